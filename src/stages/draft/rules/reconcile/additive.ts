import type { DbtNode } from '../../../../core/types/project.ts';
import type { Value } from '../../../../core/types/query.ts';
import type { Column, TypeKind } from '../../../../core/types/warehouse.ts';
import { isCall, isLiteral, required } from '../../../../sql/values.ts';
import { looksLikeMeasure } from '../names.ts';
import { isWrittenOut } from '../../every-run/written.ts';
import type { Measure } from './path.ts';

const EXACT: readonly TypeKind[] = ['integer', 'decimal'];
export const NUMERIC: readonly TypeKind[] = [...EXACT, 'float', 'unknown'];
const MONEY = /amount|subtotal|price|discount|revenue|cost|tax|fee|spen[dt]|balance/i;
/** The scale of a cast is not known here. Coarser than cents, the total will not hold today. */
const DECIMALS_OF_A_CAST = 2;
/** A quotient of exact numbers is rounded too, on some warehouses to six decimals. */
const ROUNDING_OF_A_QUOTIENT = 0.000001;

/** A column whose total is the sum or count of `term`, divided by `divisor`. */
export interface Additive extends Measure {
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

export function fillsZero(value: Value): boolean {
  return (isCall(value, 'coalesce') && isLiteral(value.args[1], 0)) || isCall(value, 'zeroifnull');
}

/** Looks beneath the sums, defaults, divisions and rounding that take a term to the output. */
export function additive(
  value: Value,
  node: DbtNode,
  outer: Outer = { summed: [], divisor: 1, rounding: 0 },
): Additive {
  const [operand, second] = value.args;
  const plain: Additive = { ...outer, operation: 'sum', term: value };
  if (!operand) return plain;
  const inner = (change: Partial<Outer>): Additive =>
    additive(operand, node, { ...outer, ...change });
  if (value.kind === 'optional' || fillsZero(value)) return inner({});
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

/** An amount that the model takes from a parent's row as it is, or rescaled. */
export function isCopiedAmount({ name, kind }: Column, { summed, term }: Additive): boolean {
  return (
    summed.length === 0 && term.kind === 'column' && kind !== 'unknown' && looksLikeMeasure(name)
  );
}

/** How a test computes the measure in the parent, and how closely the column must agree. */
export interface Expectation {
  readonly aggregate: string;
  readonly isExact: boolean;
  /** Money that is whole in CI's seeds may be a float in production, so it gets a tolerance. */
  readonly mayBeFloat?: boolean;
  /** The most that rounding can move the total, for each of the parent's rows. */
  readonly rounding: number;
}

export function expectationOf(column: Column, measure: Additive, termSql: string): Expectation {
  const { operation, term, divisor } = measure;
  const countsRows = operation === 'count' && term.kind === 'literal';
  const size = Math.abs(divisor);
  const division = size === 1 ? '' : ` / ${Number.isInteger(size) ? size.toFixed(1) : size}`;
  return {
    aggregate: `${divisor < 0 ? '-' : ''}${operation}(${countsRows ? '*' : termSql})${division}`,
    isExact: EXACT.includes(column.kind) && size === 1,
    mayBeFloat: column.kind === 'integer' && operation === 'sum' && MONEY.test(column.name),
    rounding: measure.rounding + (size === 1 ? 0 : ROUNDING_OF_A_QUOTIENT),
  };
}
