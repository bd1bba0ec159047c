import type { Rows, Value } from '../../../../core/types/query.ts';
import type { DraftedTest } from '../../../../core/types/tests.ts';
import type { Column, TypeKind } from '../../../../core/types/warehouse.ts';
import { code, joinWords } from '../../../../core/words.ts';
import { required } from '../../../../sql/values.ts';
import { momentOf } from '../days.ts';
import type { KeyContext } from '../grain/key.ts';
import type { Output, StudiedModel } from '../studied-model.ts';
import { slugOf } from '../wording.ts';
import { reconciliation } from './parent.ts';
import { aliasOf } from './parts.ts';
import { inParent, type Measure, type ParentMeasure } from './path.ts';
import { sourceSql, sourceWords } from './totals-sql.ts';

const ORDERED: readonly TypeKind[] = ['date', 'timestamp', 'integer', 'decimal', 'float'];
const MOST_IN_A_TEST = 4;

/** The least or greatest value of a column is that of a term in the parent. */
interface Extreme extends ParentMeasure {
  readonly column: Column;
  readonly end: string;
}

function beneath(value: Value, end: string, summed: readonly Rows[] = []): Measure {
  const inner = required(value);
  const [operand, second] = inner.args;
  return inner.kind === 'aggregate' && inner.name === end && operand && !second
    ? beneath(operand, end, [...summed, inner.over])
    : { term: inner, summed };
}

/** A `min` or `max`, or the day of a timestamp: a coarser date moves the last of those. */
function endOf({ column, value }: Output, { model }: StudiedModel): string | null {
  const inner = value && ORDERED.includes(column.kind) ? required(value) : null;
  if (inner?.kind === 'aggregate') return /^(min|max)$/.test(inner.name) ? inner.name : null;
  const operand = inner && momentOf(inner);
  const source =
    operand?.kind === 'column' &&
    model.parents
      .find(({ node }) => node.uniqueId === operand.table.nodeId)
      ?.columns.find(({ name }) => name.toLowerCase() === operand.name.toLowerCase());
  return source && source.kind === 'timestamp' ? 'max' : null;
}

function extremesTest(first: Extreme, extremes: readonly Extreme[]): DraftedTest {
  const alias = (side: string, { column }: Extreme, at: number): string =>
    aliasOf(side, column, at);
  const select = (side: string, valueOf: (extreme: Extreme) => string): string =>
    extremes
      .map((each, at) => `${each.end}(${valueOf(each)}) as ${alias(side, each, at)}`)
      .join(', ');
  const mismatches = extremes.map((each, at) => {
    const [actual, expected] = [alias('actual', each, at), alias('expected', each, at)];
    return `${actual} <> ${expected} or (${actual} is null and ${expected} is not null)`;
  });
  const sql = `with expected as (
    select ${select('expected', ({ term }) => term)}
    from ${sourceSql(first)}
),

actual as (
    select ${select('actual', ({ column }) => column.sql)}
    from {{ this }}
)

select *
from actual
cross join expected
where ${mismatches.join('\n    or ')}`;
  const named = joinWords(extremes.map(({ end, column }) => code(`${end}(${column.name})`)));
  return reconciliation(
    { slug: slugOf(first.column.name, 'extremes_match', first.parent.name), sql, column: null },
    `${named} ${extremes.length > 1 ? 'match' : 'matches'} ${sourceWords(first)}`,
    'the SQL takes it over all of those rows',
    first.needsMatches,
  );
}

/** The earliest first order is the parent's earliest order. One test for all over the same rows. */
export function draftExtremes(
  studied: StudiedModel,
  rows: Rows,
  context: KeyContext,
): readonly DraftedTest[] {
  const extremes = studied.outputs.flatMap((output): Extreme[] => {
    const end = endOf(output, studied);
    const found =
      end && output.value && inParent(beneath(output.value, end), rows, studied, context);
    return end && found ? [{ ...found, end, column: output.column }] : [];
  });
  return extremes.flatMap((extreme) => {
    const alike = extremes.filter((other) => sourceSql(other) === sourceSql(extreme));
    return alike[0] === extreme ? [extremesTest(extreme, alike.slice(0, MOST_IN_A_TEST))] : [];
  });
}
