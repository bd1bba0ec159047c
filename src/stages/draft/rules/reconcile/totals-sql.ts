import type { DraftedTest } from '../../../../core/types/tests.ts';
import type { Column } from '../../../../core/types/warehouse.ts';
import { code, count, joinWords } from '../../../../core/words.ts';
import { differs, slugOf } from '../restate.ts';
import { reconciliation, whereClause, whereWords, type Parent } from './parent.ts';

/** A column whose sum equals `aggregate` over the parent's rows that meet the conditions. */
export interface Total {
  readonly column: Column;
  readonly isExact: boolean;
  /** The most that rounding can move the total, for each of the parent's rows. */
  readonly rounding: number;
  readonly aggregate: string;
  readonly parent: Parent;
  readonly conditions: readonly string[];
}

const RATIONALE = 'the SQL counts each of those rows once';
const MOST_NAMED = 4;

const sourceSql = ({ parent, conditions }: Total): string =>
  parent.reference + whereClause(conditions);
const sourceWords = ({ parent, conditions }: Total): string =>
  code(parent.name) + whereWords(conditions);

function mismatch(actual: string, expected: string, { isExact, rounding }: Total): string {
  if (rounding === 0) return differs(actual, expected, isExact);
  return `${differs(actual, expected, false)} + parent_rows * ${Number(rounding.toFixed(6))}`;
}

const rowsIfRounded = (totals: readonly Total[], separator: string): string =>
  totals.some(({ rounding }) => rounding > 0) ? `,${separator}count(*) as parent_rows` : '';

function singleTest(total: Total): DraftedTest {
  const { column, aggregate, parent } = total;
  const sql = `with expected as (
    select coalesce(${aggregate}, 0) as total${rowsIfRounded([total], ' ')} from ${sourceSql(total)}
),

actual as (
    select coalesce(sum(${column.sql}), 0) as total from {{ this }}
)

select actual.total as actual_total, expected.total as expected_total
from actual
cross join expected
where ${mismatch('actual.total', 'expected.total', total)}`;
  const expected = aggregate === 'count(*)' ? 'the number of rows' : code(aggregate);
  return reconciliation(
    { slug: slugOf(column.name, 'matches', parent.name), sql, column: column.name },
    `${code(column.name)} adds up to ${expected} in ${sourceWords(total)}`,
    RATIONALE,
  );
}

function combinedTest(first: Total, totals: readonly Total[]): DraftedTest {
  const aliasOf = (side: string, { column }: Total, at: number): string =>
    `${side}_${/^\w{1,50}$/.test(column.name) ? column.name : at + 1}`;
  const select = (side: string, aggregateOf: (total: Total) => string): string =>
    totals
      .map(
        (total, at) => `        coalesce(${aggregateOf(total)}, 0) as ${aliasOf(side, total, at)}`,
      )
      .join(',\n');
  const mismatches = totals.map((total, at) =>
    mismatch(aliasOf('actual', total, at), aliasOf('expected', total, at), total),
  );
  const sql = `with expected as (
    select
${select('expected', ({ aggregate }) => aggregate)}${rowsIfRounded(totals, '\n        ')}
    from ${sourceSql(first)}
),

actual as (
    select
${select('actual', ({ column }) => `sum(${column.sql})`)}
    from {{ this }}
)

select *
from actual
cross join expected
where ${mismatches.join('\n    or ')}`;
  const names = totals.map(({ column }) => code(column.name));
  const named =
    names.length > MOST_NAMED
      ? [...names.slice(0, 2), count(names.length - 2, 'other column')]
      : names;
  return reconciliation(
    { slug: slugOf('totals_match', first.parent.name), sql, column: null },
    `${joinWords(named)} add up to their totals in ${sourceWords(first)}`,
    RATIONALE,
  );
}

/** One test for all the totals over the same rows, and one for each in case some do not hold. */
export function totalTests(totals: readonly Total[]): DraftedTest[] {
  const combined = totals.flatMap((total) => {
    const alike = totals.filter((other) => sourceSql(other) === sourceSql(total));
    return alike.length > 1 && alike[0] === total ? [combinedTest(total, alike)] : [];
  });
  return [...combined, ...totals.map(singleTest)];
}
