import { isSourceLabel } from '../../../../core/source-labels.ts';
import type { Rows, TableRows, Value } from '../../../../core/types/query.ts';
import type { DraftedTest } from '../../../../core/types/tests.ts';
import { code } from '../../../../core/words.ts';
import { stepsIn } from '../../../../sql/rows.ts';
import { sidesOf } from '../grain/joins.ts';
import { dedupeWindow, varying, type KeyContext } from '../grain/key.ts';
import { isIntermediate, isScratch } from '../names.ts';
import { allOf } from '../restate.ts';
import type { StudiedModel } from '../studied-model.ts';
import { keyWords, slugOf } from '../wording.ts';
import {
  keepsEachRow,
  parentOf,
  partitionOf,
  realConditions,
  reconciliation,
  whereClause,
  whereWords,
  type Parent,
} from './parent.ts';
import { needsMatches } from './path.ts';

/** The model has a row for each row of `table` that meets `before`, or for each group of them. */
interface Counted {
  readonly table: TableRows;
  readonly before: readonly Value[];
  readonly groups: readonly Value[] | null;
  /** Conditions on the one row that was kept of each group. */
  readonly after: readonly Value[];
}

/** `isGrouped`: a GROUP BY follows, which takes back the rows that a left join adds. */
function counted(rows: Rows, context: KeyContext, isGrouped = false): Counted | null {
  switch (rows.kind) {
    case 'table':
      return { table: rows, before: [], groups: null, after: [] };
    case 'join':
      return (isGrouped && rows.type === 'left') || keepsEachRow(rows, context)
        ? counted(sidesOf(rows).main, context, isGrouped)
        : null;
    case 'filter':
      return filtered(rows.input, realConditions(rows.conditions), context);
    case 'group': {
      const input = counted(rows.input, context, true);
      const groups = context.keyOf(rows, [])?.values ?? [];
      return input && input.after.length === 0 && isCoarser(groups, input)
        ? { ...input, groups }
        : null;
    }
    default:
      return null;
  }
}

function isCoarser(groups: readonly Value[], input: Counted): boolean {
  return groups.length > 0 && groups.every((value) => input.groups?.includes(value) ?? true);
}

function filtered(rows: Rows, conditions: readonly Value[], context: KeyContext): Counted | null {
  const input = counted(rows, context);
  if (!input) return null;
  const [window, second] = conditions.flatMap((condition) => dedupeWindow(condition) ?? []);
  const others = conditions.filter((condition) => !dedupeWindow(condition));
  if (!window) {
    const list = input.groups ? 'after' : 'before';
    return { ...input, [list]: [...input[list], ...others] };
  }
  const groups = varying(partitionOf(window, context), []);
  const numbered =
    second || input.groups || groups.length === 0 ? null : counted(window.over, context);
  if (numbered?.table !== input.table) return null;
  // A filter that comes after the numbering can remove the one row that a group keeps.
  const later = input.before.filter((condition) => !numbered.before.includes(condition));
  return { ...numbered, groups, after: [...later, ...others] };
}

/** Then the parent cannot tell the keys of two sources apart. */
function labelsSourcesItself(table: TableRows, { outputs }: StudiedModel): boolean {
  const hasLabel = outputs.some(({ column }) => isSourceLabel(column.name));
  return hasLabel && ![...table.columns.keys()].some(isSourceLabel);
}

/** Counts that say no more than the SQL does, or would race with the loader. */
function isIdle(rows: Rows, count: Counted, parent: Parent, { model }: StudiedModel): boolean {
  const kinds = stepsIn(rows).map(({ kind }) => kind);
  if (kinds.includes('join')) return false;
  // A scratch view shows the source as it is now, and a table as it was when it was built.
  const isLive = isScratch(parent.name) && model.node.materialized === 'table';
  const isInternal = isIntermediate(model.node.name);
  return count.groups === null ? isLive : isInternal && !kinds.includes('filter');
}

/** One row for each row, or each key, of the parent that drives the model. */
export function draftRowCount(
  studied: StudiedModel,
  rows: Rows,
  context: KeyContext,
): DraftedTest | null {
  const count = counted(rows, context);
  const parent = count && parentOf(count.table, studied);
  if (!count || !parent || (count.groups && labelsSourcesItself(count.table, studied))) return null;
  if (isIdle(rows, count, parent, studied)) return null;
  const before = parent.restate(count.before);
  const groups = parent.restate(count.groups ?? []);
  const after = parent.restate(count.after);
  if (!before || !groups || !after) return null;

  const each = groups.length > 0 ? `${keyWords(groups)} in` : 'row of';
  const asserts = `one row for each ${each} ${code(parent.name)}${whereWords([...before, ...after])}`;
  const slug = slugOf('rows_match', parent.name);
  const sql =
    after.length > 0
      ? boundsSql(parent, before, groups, after)
      : countSql(parent, before, groups, '<>');
  return reconciliation(
    { slug, sql, column: null },
    asserts,
    'nothing in the SQL should add or lose rows',
    needsMatches(count.table, rows),
  );
}

/** Left joins that may add rows on purpose still lose none. */
export function draftRowFloor(
  studied: StudiedModel,
  rows: Rows,
  context: KeyContext,
): DraftedTest[] {
  const count = rows.kind === 'join' ? counted(rows, context, true) : null;
  const parent = count?.groups === null ? parentOf(count.table, studied) : null;
  const conditions = count && parent?.restate(count.before);
  if (!count || !parent || !conditions) return [];
  return [
    reconciliation(
      {
        slug: slugOf('keeps_all', parent.name),
        sql: countSql(parent, conditions, [], '<'),
        column: null,
      },
      `no fewer rows than ${code(parent.name)}${whereWords(conditions)}`,
      'its joins keep the rows that find no match',
      needsMatches(count.table, rows),
    ),
  ];
}

function countSql(
  parent: Parent,
  conditions: readonly string[],
  groups: readonly string[],
  isWrong: '<>' | '<',
): string {
  const source = `${parent.reference}${whereClause(conditions)}`;
  const keys = groups.map((key, at) => (/^\w+$/.test(key) ? key : `${key} as key_${at + 1}`));
  const expected =
    groups.length > 0
      ? `parent_keys as (
    select distinct ${keys.join(', ')}
    from ${source}
),

expected as (
    select count(*) as row_count from parent_keys
)`
      : `expected as (
    select count(*) as row_count from ${source}
)`;
  return `with ${expected},

actual as (
    select count(*) as row_count from {{ this }}
)

select actual.row_count as actual_rows, expected.row_count as expected_rows
from actual
cross join expected
where actual.row_count ${isWrong} expected.row_count`;
}

/** Whichever copy of a key is kept, the key stays if all its copies pass and goes if none does. */
function boundsSql(
  parent: Parent,
  before: readonly string[],
  groups: readonly string[],
  after: readonly string[],
): string {
  const passes = `case when ${allOf(after)} then 1 else 0 end`;
  return `with parent_keys as (
    select
        min(${passes}) as all_copies_pass,
        max(${passes}) as any_copy_passes
    from ${parent.reference}${whereClause(before)}
    group by ${groups.join(', ')}
),

expected as (
    select sum(all_copies_pass) as fewest_rows, sum(any_copy_passes) as most_rows from parent_keys
),

actual as (
    select count(*) as row_count from {{ this }}
)

select actual.row_count as actual_rows, expected.fewest_rows, expected.most_rows
from actual
cross join expected
where actual.row_count not between expected.fewest_rows and expected.most_rows`;
}
