import picomatch from 'picomatch';
import type { ModelContext } from '../../../core/types/model.ts';
import type { Value } from '../../../core/types/query.ts';
import {
  NUMERIC_KINDS,
  type Column,
  type Dialect,
  type TypeKind,
} from '../../../core/types/warehouse.ts';
import { sameName } from '../../../core/words.ts';
import { isCall, partsOf } from '../../../sql/values.ts';
import { resolvedQuery, statementsOn, type Sides } from '../sides.ts';
import { SIDES, type Side } from '../sql/versions.ts';

/** A column that both sides have. */
export interface SharedColumn extends Readonly<Record<Side, Column>> {
  readonly name: string;
  /** It holds another kind of value, as text does in place of a number. */
  readonly isRetyped: boolean;
  /** It is of the same kind, and wider or narrower. */
  readonly isResized: boolean;
  readonly isNumber: boolean;
  /** The relative difference that still counts as none; null for a column that must be equal. */
  readonly tolerance: number | null;
  /** The size below which the tolerance stops shrinking with the value. */
  readonly floor: number;
  /** Its value in a table aliased `sf_rows`, in a form that both sides can compare and group. */
  valueOn(side: Side): string;
}

export interface Columns {
  readonly shared: readonly SharedColumn[];
  readonly added: readonly Column[];
  readonly removed: readonly Column[];
}

const PLAIN: readonly TypeKind[] = [
  ...NUMERIC_KINDS,
  'boolean',
  'date',
  'timestamp',
  'uuid',
  'binary',
];
/** Sums of millions of floats agree to about this, whatever their order. */
const TOLERANCE = { double: 1e-10, single: 1e-5 };

const isSingle = ({ type }: Column, { traits }: Dialect): boolean =>
  traits.singleFloatTypes.includes(type.toLowerCase());
/** BigQuery's `datetime` has none, and is listed so that it differs from its `timestamp`. */
const hasZone = ({ type }: Column): boolean =>
  /with time zone|^timestamp(_?l?tz)\b|^datetime/i.test(type);

function share(before: Column, after: Column, dialect: Dialect, mayCancel: boolean): SharedColumn {
  const both = [before, after];
  const isNumber = both.every(({ kind }) => NUMERIC_KINDS.includes(kind));
  const isFloat = isNumber && both.some(({ kind }) => kind === 'float');
  const isRetyped = before.kind !== after.kind || hasZone(before) !== hasZone(after);
  // A quotient with no declared scale has as many digits as its operands happen to give it.
  const isUnscaled = both.some(({ kind, type }) => kind === 'decimal' && !type.includes('('));
  const needsRounding = isUnscaled && !dialect.traits.roundsExactDivision;
  const precision = both.some((column) => isSingle(column, dialect)) ? 'single' : 'double';
  const isPlain = PLAIN.includes(after.kind) && !isRetyped;
  const isSameText = after.kind === 'string' && before.type === after.type;
  return {
    name: after.name,
    before,
    after,
    isRetyped,
    isResized: !isRetyped && isNumber && before.type !== after.type,
    isNumber,
    tolerance: isFloat ? TOLERANCE[precision] : null,
    floor: mayCancel ? 1 : 1e-30,
    valueOn(side) {
      const column = side === 'before' ? before : after;
      const value = `sf_rows.${column.sql}`;
      if (isFloat) return `cast(${value} as ${dialect.traits.floatType})`;
      if (isNumber && needsRounding)
        return `round(cast(${value} as ${dialect.traits.exactType}), 12)`;
      return isNumber || isPlain || isSameText ? value : dialect.exactText(value, column.kind);
    },
  };
}

const SCALING = ['mul', 'div', 'neg', 'cast', 'coalesce'];

function isOnlyScaled(model: ModelContext, name: string): boolean {
  const value = resolvedQuery(model)?.column(name);
  const isPlain = (part: Value): boolean =>
    ['column', 'literal', 'optional'].includes(part.kind) || isCall(part, ...SCALING);
  return Boolean(value && partsOf([value]).every(isPlain));
}

/** Tells whether a column may be a sum, which leaves traces of its terms where it should be zero. */
function cancellingColumns(sides: Sides): (name: string) => boolean {
  const readsNoSums = SIDES.every((side) =>
    statementsOn(sides, side, true).every((sql, at) => at === 0 || !/\b(sum|avg)\s*\(/i.test(sql)),
  );
  return (name) => !readsNoSums || !SIDES.every((side) => isOnlyScaled(sides.models[side], name));
}

/** Pairs the columns by name, less those that `compare.ignore_columns` matches. */
export function pairColumns(sides: Sides): Columns {
  const { comparer, models } = sides;
  const { config, dialect } = comparer;
  const mayCancel = cancellingColumns(sides);
  const modelName = models.after.node.name;
  const matches = picomatch([...config.compare.ignore_columns], { nocase: true });
  const kept = (side: Side): Column[] =>
    models[side].columns.filter(({ name }) => !matches(name) && !matches(`${modelName}.${name}`));
  const [before, after] = [kept('before'), kept('after')];
  const twin = (column: Column, others: readonly Column[]): Column | undefined =>
    others.find(({ name }) => name === column.name) ??
    others.find(({ name }) => sameName(name, column.name));
  return {
    shared: after.flatMap((column) => {
      const old = twin(column, before);
      return old ? [share(old, column, dialect, mayCancel(column.name))] : [];
    }),
    added: after.filter((column) => !twin(column, before)),
    removed: before.filter((column) => !twin(column, after)),
  };
}

/** Never null. */
export function differSql({ tolerance, floor }: SharedColumn, a: string, b: string): string {
  if (tolerance === null) return `${a} is distinct from ${b}`;
  // The smaller size, so that an infinity is near nothing.
  const isNear = `abs(${a} - ${b}) <= ${tolerance} * (${floor} + least(abs(${a}), abs(${b})))`;
  const isNumber = (value: string): string => `abs(${value}) < 1e308`;
  return `(${a} is distinct from ${b} and not coalesce(${isNumber(a)} and ${isNumber(b)} and ${isNear}, false))`;
}

/** Equal for nearly equal floats, unless they lie across an edge; `offset` moves the edges. */
export function bucketSql(
  { tolerance, floor }: SharedColumn,
  value: string,
  offset: number,
): string {
  if (tolerance === null) return value;
  return `floor(sign(${value}) * (ln(${floor} + abs(${value})) + ${Math.abs(Math.log(floor)).toExponential()}) / ${tolerance} + ${offset})`;
}

/** One value for a whole key, and null where a part of it is. */
export function asOneValue(values: readonly string[], dialect: Dialect): string {
  if (values.length === 1) return values.join('');
  const texts = values.map((value) => dialect.toText(value));
  return texts.map((text) => `${dialect.toText(`length(${text})`)} || ':' || ${text}`).join(' || ');
}
