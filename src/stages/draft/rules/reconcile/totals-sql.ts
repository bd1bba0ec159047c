import type { DraftedTest } from '../../../../core/types/tests.ts';
import type { Column } from '../../../../core/types/warehouse.ts';
import { code } from '../../../../core/words.ts';
import { differs } from '../restate.ts';
import { slugOf, someColumns } from '../wording.ts';
import type { Expectation } from './additive.ts';
import { reconciliation, whereClause, whereWords } from './parent.ts';
import { aliasOf, type Some } from './parts.ts';
import type { ParentMeasure } from './path.ts';

/** A column whose sum equals `aggregate` over the parent's rows that meet the conditions. */
export interface Total extends ParentMeasure, Expectation {
  readonly column: Column;
}

export const sourceSql = ({ parent, conditions }: ParentMeasure): string =>
  parent.reference + whereClause(conditions);
export const sourceWords = ({ parent, conditions }: ParentMeasure): string =>
  code(parent.name) + whereWords(conditions);

export function mismatch(actual: string, expected: string, total: Total): string {
  const { isExact, mayBeFloat, rounding } = total;
  if (rounding === 0) return differs(actual, expected, isExact && !mayBeFloat);
  return `${differs(actual, expected, false)} + parent_rows * ${Number(rounding.toFixed(6))}`;
}

export const rowsIfRounded = (totals: readonly Total[], separator: string): string =>
  totals.some(({ rounding }) => rounding > 0) ? `,${separator}count(*) as parent_rows` : '';

/** An accepted or declined test is known again by these, whether it compares totals or keys. */
export function nameOfTotals([{ column, parent }, second]: Some<Total>): {
  slug: string;
  column: string | null;
} {
  return second
    ? { slug: slugOf('totals_match', parent.name), column: null }
    : { slug: slugOf(column.name, 'matches', parent.name), column: column.name };
}

function singleSql(total: Total): string {
  return `with expected as (
    select coalesce(${total.aggregate}, 0) as total${rowsIfRounded([total], ' ')} from ${sourceSql(total)}
),

actual as (
    select coalesce(sum(${total.column.sql}), 0) as total from {{ this }}
)

select actual.total as actual_total, expected.total as expected_total
from actual
cross join expected
where ${mismatch('actual.total', 'expected.total', total)}`;
}

function combinedSql(totals: Some<Total>): string {
  const select = (side: string, aggregateOf: (total: Total) => string): string =>
    totals
      .map(
        (total, at) =>
          `        coalesce(${aggregateOf(total)}, 0) as ${aliasOf(side, total.column, at)}`,
      )
      .join(',\n');
  const mismatches = totals.map((total, at) =>
    mismatch(aliasOf('actual', total.column, at), aliasOf('expected', total.column, at), total),
  );
  return `with expected as (
    select
${select('expected', ({ aggregate }) => aggregate)}${rowsIfRounded(totals, '\n        ')}
    from ${sourceSql(totals[0])}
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
}

function testOf(totals: Some<Total>): DraftedTest {
  const [first, second] = totals;
  const expected = first.aggregate === 'count(*)' ? 'the number of rows' : code(first.aggregate);
  const claim = second
    ? `${someColumns(totals.map(({ column }) => column))} add up to their totals`
    : `${code(first.column.name)} adds up to ${expected}`;
  return reconciliation(
    { ...nameOfTotals(totals), sql: second ? combinedSql(totals) : singleSql(first) },
    `${claim} in ${sourceWords(first)}`,
    'the SQL counts each of those rows once',
    totals.some(({ needsMatches }) => needsMatches),
  );
}

export function totalTest(totals: Some<Total>): DraftedTest {
  const asExact = (total: Total): Total => ({ ...total, mayBeFloat: false });
  const [first, ...others] = totals;
  return { ...testOf(totals), formerly: testOf([asExact(first), ...others.map(asExact)]).spec };
}
