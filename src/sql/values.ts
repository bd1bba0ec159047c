import { reachableFrom } from '../core/graph.ts';
import type { Value, ValueOf } from '../core/types/query.ts';
import type { ColumnRef } from '../core/types/shape.ts';
import type { Scalar } from '../core/types/tests.ts';

export function isCall(value: Value, ...names: readonly string[]): boolean {
  return value.kind === 'call' && names.includes(value.name);
}

/** The values and all that they are computed from, each once. */
export function partsOf(values: Iterable<Value>): readonly Value[] {
  return reachableFrom(values, ({ args }) => args);
}

/** Values share their parts, so an unremembered walk down them can take exponential time. */
export function perValue<T>(work: (value: Value) => T): (value: Value) => T {
  const known = new WeakMap<Value, T>();
  return (value) => {
    if (!known.has(value)) known.set(value, work(value));
    return known.get(value) as T;
  };
}

/** The value as it was before any outer join. */
export function required(value: Value): Value {
  return value.kind === 'optional' ? (value.args[0] ?? value) : value;
}

export function refOf(value: Value): ColumnRef | null {
  if (value.kind !== 'column' || value.table.nodeId === null) return null;
  return { nodeId: value.table.nodeId, column: value.name };
}

/** The parent column that the value copies unchanged. */
export const passthroughOf: (value: Value) => ColumnRef | null = perValue(copiedColumn);

function copiedColumn(value: Value): ColumnRef | null {
  const inner = required(value);
  if (inner.kind !== 'union') return refOf(inner);
  const [first = null, ...others] = inner.args.map(passthroughOf);
  const agree = others.every(
    (ref) => ref?.nodeId === first?.nodeId && ref?.column === first?.column,
  );
  return agree ? first : null;
}

const VOLATILE = /random|uuid|^rand$|^nextval$|^seq\d$|^unnest$|^field$|generat|^range$/;

/** The same on every row. */
export const isConstant: (value: Value) => boolean = perValue((value) => {
  const isPure = value.kind === 'case' || (value.kind === 'call' && !VOLATILE.test(value.name));
  return value.kind === 'literal' || (isPure && value.args.every(isConstant));
});

export function isLiteral(value: Value | undefined, expected: Scalar | null): boolean {
  return value?.kind === 'literal' && value.value === expected;
}

/** The WHEN conditions of a CASE. */
export function whensOf(value: Value): readonly Value[] {
  return value.args.slice(0, -1).filter((_arg, at) => at % 2 === 0);
}

/** What a CASE can give, its ELSE last. */
export function resultsOf(value: Value): readonly Value[] {
  return value.args.filter((_arg, at) => at % 2 === 1 || at === value.args.length - 1);
}

const NULL_TESTS = ['is_null', 'is_true', 'is_false', 'null_safe_eq', 'null_safe_neq', 'exists'];

/** Whether a row that an outer join left unmatched makes it null. */
export const isNullableByJoin: (value: Value) => boolean = perValue(inheritsJoinNulls);

function inheritsJoinNulls(value: Value): boolean {
  if (value.kind === 'optional') return true;
  if (value.kind === 'case') return resultsOf(value).some(isNullableByJoin);
  if (value.kind === 'aggregate' || value.kind === 'window') {
    const isCount = /count|rank|row_number|ntile/.test(value.name);
    return !isCount && value.args.slice(0, 1).some(isNullableByJoin);
  }
  if (isCall(value, 'coalesce')) return value.args.every(isNullableByJoin);
  return !isCall(value, 'zeroifnull', ...NULL_TESTS) && value.args.some(isNullableByJoin);
}

/** `tested = 'a'` or `tested in ('a', 'b')`, or several of those joined by OR. */
export function membership(condition: Value): { tested: Value; values: readonly Scalar[] } | null {
  if (isCall(condition, 'or')) {
    const [a, b] = condition.args.map(membership);
    return a && b && a.tested === b.tested ? { ...a, values: [...a.values, ...b.values] } : null;
  }
  if (!isCall(condition, 'eq', 'in')) return null;
  const isReversed = isCall(condition, 'eq') && condition.args[0]?.kind === 'literal';
  const [tested, ...options] = isReversed ? condition.args.toReversed() : condition.args;
  const values = options.flatMap((option) =>
    option.kind === 'literal' ? (option.value ?? []) : [],
  );
  return tested && values.length > 0 && values.length === options.length
    ? { tested, values }
    : null;
}

/** Reads the categories of values on rows that are known to meet the conditions. */
export function categoryReader(
  conditions: readonly Value[],
): (value: Value) => readonly Scalar[] | null {
  const known = new Map<Value, readonly Scalar[] | null>();
  for (const { tested, values } of conditions.flatMap((item) => membership(item) ?? [])) {
    const earlier = known.get(tested);
    known.set(
      tested,
      [...new Set(values)].filter((value) => earlier?.includes(value) ?? true),
    );
  }

  function categoriesOf(value: Value): readonly Scalar[] | null {
    if (value.kind === 'literal') return value.value === null ? [] : [value.value];
    if (!known.has(value)) {
      const lists = alternativesOf(value)?.map(categoriesOf);
      const isClosed = lists?.every((list) => list !== null);
      known.set(
        value,
        lists && isClosed ? [...new Set(lists.flatMap((list) => list ?? []))] : null,
      );
    }
    return known.get(value) ?? null;
  }
  return categoriesOf;
}

/** The values of which this one is always one. */
function alternativesOf(value: Value): readonly Value[] | null {
  if (value.kind === 'case') return resultsOf(value);
  if (value.kind === 'optional' || value.kind === 'union') return value.args;
  if (value.kind === 'aggregate' && ['min', 'max', 'any_value'].includes(value.name)) {
    return value.args.slice(0, 1);
  }
  if (isCall(value, 'coalesce')) return value.args;
  return value.kind === 'call' && keepsLiteral(value) ? value.args : null;
}

/** As `cast(null as date)` and `cast('web' as text)` do. */
function keepsLiteral({ name, detail, args: [operand] }: ValueOf<'call'>): boolean {
  if (name !== 'cast' || operand?.kind !== 'literal') return false;
  const isText = typeof operand.value === 'string' && /char|text|string/.test(detail ?? '');
  return isText || operand.value === null;
}
