import { isSourceLabel } from '../../../../core/source-labels.ts';
import type { Rows, Value, ValueOf } from '../../../../core/types/query.ts';
import type { DraftedTest } from '../../../../core/types/tests.ts';
import { code, joinWords } from '../../../../core/words.ts';
import { drivingTable, stepsIn } from '../../../../sql/rows.ts';
import { isConstant, required } from '../../../../sql/values.ts';
import { dedupeWindow, type KeyContext } from '../grain/key.ts';
import { looksLikeKey } from '../names.ts';
import { outputOf, type Output, type StudiedModel } from '../studied-model.ts';
import { slugOf } from '../wording.ts';
import { partitionOf, reconciliation, whereClause } from './parent.ts';
import { inParent } from './path.ts';

/** A column that the model copies from the row that was kept, and that tells it from the others. */
function witnessOf(window: ValueOf<'window'>, { outputs }: StudiedModel): Output | undefined {
  const table = drivingTable(window.over);
  const copies = outputs.filter(({ column, value }) => {
    const inner = value && required(value);
    const isOwn = inner?.kind === 'column' && inner.table === table;
    const isComparable = /^(string|integer|decimal|date|timestamp|uuid)$/.test(column.kind);
    return (
      isOwn && isComparable && !window.partition.includes(inner) && !isSourceLabel(column.name)
    );
  });
  return (
    copies.find(({ value }) => value && required(value) === window.order[0]?.value) ??
    copies.find(({ column }) => looksLikeKey(column.name)) ??
    copies[0]
  );
}

function newestTest(
  window: ValueOf<'window'>,
  studied: StudiedModel,
  context: KeyContext,
): DraftedTest[] {
  const [order] = window.order;
  const witness = witnessOf(window, studied);
  const found = order && inParent({ term: order.value, summed: [] }, window.over, studied, context);
  if (!order || !found || !witness?.value || isConstant(order.value)) return [];
  const partition = partitionOf(window, context).filter((value) => !isConstant(value));
  const shown = partition.flatMap((value) => shownAs(value, studied, context) ?? []);
  const [kept, ...keys] = found.parent.restate([required(witness.value), ...partition]) ?? [];
  if (kept === undefined || keys.length === 0 || shown.length < keys.length) return [];

  const source = found.parent.reference + whereClause(found.conditions);
  const on = (pair: (key: string, at: number) => string): string =>
    keys.map((_key, at) => pair(`key_${at + 1}`, at)).join(' and ');
  const columns = keys.map((key, at) => `${key} as key_${at + 1}`).join(', ');
  const partitioned = keys.map((_key, at) => `key_${at + 1}`).join(', ');
  const sql = `with candidates as (
    select ${columns}, ${kept} as kept, ${found.term} as ranked_by
    from ${source}
),

best as (
    select ${partitioned}, ${order.descending ? 'max' : 'min'}(ranked_by) as ranked_by
    from candidates
    group by ${partitioned}
)

select ${shown.map(({ column }) => `actual.${column.sql}`).join(', ')}
from {{ this }} actual
inner join best
    on ${on((key, at) => `best.${key} = actual.${shown[at]?.column.sql}`)}
left join candidates
    on ${on((key) => `candidates.${key} = best.${key}`)}
    and candidates.ranked_by = best.ranked_by
    and candidates.kept = actual.${witness.column.sql}
where best.ranked_by is not null and actual.${witness.column.sql} is not null and candidates.kept is null`;
  const each = joinWords(keys.filter((key) => !isSourceLabel(key)).map(code));
  return [
    reconciliation(
      {
        slug: slugOf(order.descending ? 'last' : 'first', 'row_wins', found.parent.name),
        sql,
        column: null,
      },
      `the row of ${code(found.parent.name)} with the ${order.descending ? 'greatest' : 'least'} ${code(found.term)} wins for each ${each}`,
      'the SQL keeps one row for each',
    ),
  ];
}

function shownAs(value: Value, studied: StudiedModel, context: KeyContext): Output | undefined {
  const [name] = context.outputsFor(value);
  return outputOf(value, studied) ?? studied.outputs.find(({ column }) => column.name === name);
}

/** Where the SQL keeps one row for each key, it is the newest, or whichever its order puts first. */
export function draftNewestWins(
  studied: StudiedModel,
  rows: Rows,
  context: KeyContext,
): readonly DraftedTest[] {
  const conditions = stepsIn(rows).flatMap((step) =>
    step.kind === 'filter' || step.kind === 'join' ? step.conditions : [],
  );
  const windows = new Set(conditions.flatMap((condition) => dedupeWindow(condition) ?? []));
  return [...windows].flatMap((window) => newestTest(window, studied, context));
}
