import type { DbtNode } from '../../../../core/types/project.ts';
import type { Rows, Value } from '../../../../core/types/query.ts';
import type { DraftedTest } from '../../../../core/types/tests.ts';
import type { TypeKind } from '../../../../core/types/warehouse.ts';
import { isCall, isLiteral, required } from '../../../../sql/values.ts';
import type { KeyContext } from '../grain/key.ts';
import { looksLikeMeasure } from '../names.ts';
import type { StudiedModel } from '../studied-model.ts';
import { isWrittenOut } from '../written.ts';
import { inParent, type Measure } from './path.ts';
import { totalTests, type Total } from './totals-sql.ts';

const MOST_SUMMED_OF_A_PARENT = 12;
const MOST_COPIED_OF_A_PARENT = 3;
const EXACT: readonly TypeKind[] = ['integer', 'decimal'];
const NUMERIC: readonly TypeKind[] = [...EXACT, 'float', 'unknown'];
/** The scale of a cast is not known here. Coarser than cents, the total will not hold today. */
const DECIMALS_OF_A_CAST = 2;

/** A column whose total is the sum or count of `term`, divided by `divisor`. */
interface Additive extends Measure {
  readonly operation: 'sum' | 'count';
  readonly divisor: number;
  /** The most that rounding can move the total, for each of the parent's rows. */
  readonly rounding: number;
}

type Outer = Omit<Additive, 'operation' | 'term'>;

function decimalsKept(value: Value): number | null {
  if (value.kind !== 'call') return null;
  if (value.name === 'cast')
    return /dec|numeric|number|float|double|real/.test(value.detail ?? '')
      ? DECIMALS_OF_A_CAST
      : null;
  const [, places] = value.args;
  if (value.name !== 'round' || (places && places.kind !== 'literal')) return null;
  return Number(places?.value ?? 0);
}

function additive(value: Value, node: DbtNode, outer: Outer): Additive {
  const [operand, second] = value.args;
  const plain: Additive = { ...outer, operation: 'sum', term: value };
  if (!operand) return plain;
  const inner = (change: Partial<Outer>): Additive =>
    additive(operand, node, { ...outer, ...change });
  const fillsZero = isCall(value, 'coalesce') && isLiteral(second, 0);
  if (value.kind === 'optional' || fillsZero || isCall(value, 'zeroifnull')) return inner({});
  if (isCall(value, 'neg')) return inner({ divisor: -outer.divisor });
  const by = isCall(value, 'div') && second?.kind === 'literal' ? second.value : null;
  if (typeof by === 'number' && by !== 0 && isWrittenOut(by, node))
    return inner({ divisor: outer.divisor * by });
  const decimals = decimalsKept(value);
  if (decimals !== null) return inner({ rounding: outer.rounding + 0.5 / 10 ** decimals });
  if (value.kind !== 'aggregate' || value.distinct || second) return plain;
  const summed = [...outer.summed, value.over];
  if (value.name === 'sum') return inner({ summed });
  return value.name === 'count'
    ? { ...outer, operation: 'count', term: required(operand), summed }
    : plain;
}

function aggregateSql({ operation, term, divisor }: Additive, termSql: string): string {
  const countsRows = operation === 'count' && term.kind === 'literal';
  const size = Math.abs(divisor);
  const division = size === 1 ? '' : ` / ${Number.isInteger(size) ? size.toFixed(1) : size}`;
  return `${divisor < 0 ? '-' : ''}${operation}(${countsRows ? '*' : termSql})${division}`;
}

function firstOfEachParent(totals: readonly Total[], most: number): Total[] {
  return totals.filter(
    ({ parent }, at) =>
      totals.slice(0, at).filter((other) => other.parent.name === parent.name).length < most,
  );
}

/** Totals that the SQL carries over from a parent: its sums and counts, and copied amounts. */
export function draftTotals(
  studied: StudiedModel,
  rows: Rows,
  context: KeyContext,
): readonly DraftedTest[] {
  const measures = studied.outputs.flatMap(({ column, value }) => {
    if (!value || !NUMERIC.includes(column.kind)) return [];
    const start = { summed: [], divisor: 1, rounding: 0 };
    return { column, measure: additive(value, studied.model.node, start) };
  });
  const totalsOf = (wanted: typeof measures): Total[] =>
    wanted.flatMap(({ column, measure }) => {
      const found = inParent(measure, rows, studied, context);
      if (!found) return [];
      const isExact = EXACT.includes(column.kind) && Math.abs(measure.divisor) === 1;
      // A quotient of exact numbers is rounded too, on some warehouses to six decimals.
      const rounding = measure.rounding + (Math.abs(measure.divisor) === 1 ? 0 : 0.000001);
      return { ...found, column, isExact, rounding, aggregate: aggregateSql(measure, found.term) };
    });
  const summed = measures
    .filter(({ measure }) => measure.summed.length > 0)
    // Plain sums first: they are the ones that a reader would check by hand.
    .sort((a, b) => a.measure.term.args.length - b.measure.term.args.length);
  const copied = measures.filter(
    ({ column, measure }) =>
      measure.summed.length === 0 &&
      measure.term.kind === 'column' &&
      column.kind !== 'unknown' &&
      looksLikeMeasure(column.name),
  );
  return totalTests([
    ...firstOfEachParent(totalsOf(summed), MOST_SUMMED_OF_A_PARENT),
    ...firstOfEachParent(totalsOf(copied), MOST_COPIED_OF_A_PARENT),
  ]);
}
