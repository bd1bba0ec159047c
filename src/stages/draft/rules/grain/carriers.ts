import type { Rows, Value } from '../../../../core/types/query.ts';
import { stepsIn } from '../../../../sql/rows.ts';
import { isCall, required } from '../../../../sql/values.ts';

const HASHES = /^(md5|sha\d*|sha2_.*|md5_.*|hash|farm_fingerprint|concat|concat_ws|d_pipe)$/;
const REFORMATS = ['lower', 'upper', 'trim', 'to_hex', 'to_base64', 'to_varchar', 'coalesce'];
const LOSSLESS_TYPES = /char|text|string|int|uuid/;

export function isHash(value: Value): boolean {
  if (value.kind === 'call' && HASHES.test(value.name)) return true;
  const [operand] = value.args;
  return operand !== undefined && isReformatted(value) && isHash(operand);
}

function isReformatted(value: Value): boolean {
  if (value.kind === 'call' && value.name === 'cast')
    return LOSSLESS_TYPES.test(value.detail ?? '');
  return isCall(value, ...REFORMATS);
}

/** Gives the values that a value stands for: two rows that differ in one of them differ in it. */
export type Carried = (value: Value) => ReadonlySet<Value>;

/** Follows casts, hashes and concatenation, and the equalities of the joins in `rows`. */
export function carriedWithin(rows: Rows | null): Carried {
  const equals = new Map<Value, Value[]>();
  const link = (from: Value, to: Value): void => {
    equals.set(required(from), [...(equals.get(required(from)) ?? []), required(to)]);
  };
  for (const step of rows ? stepsIn(rows) : []) {
    if (step.kind !== 'join' || step.type === 'full') continue;
    for (const { left, right } of step.pairs) {
      if (step.type !== 'right') link(left, right);
      if (step.type !== 'left') link(right, left);
    }
  }
  return (value) => {
    const carried = new Set([required(value)]);
    for (const part of carried) {
      const isFaithful = isReformatted(part) || (part.kind === 'call' && HASHES.test(part.name));
      for (const arg of isFaithful ? part.args : []) carried.add(required(arg));
      for (const equal of equals.get(part) ?? []) carried.add(equal);
    }
    return carried;
  };
}

/** For each value, the holders that stand for it: those that are the value itself come first. */
export function indexCarriers<Holder>(
  holders: readonly Holder[],
  valueOf: (holder: Holder) => Value,
  carried: Carried,
): (value: Value) => readonly Holder[] {
  const index = new Map<Value, Holder[]>();
  for (const holder of holders) {
    for (const value of carried(valueOf(holder))) {
      const known = index.get(value);
      if (known) known.push(holder);
      else index.set(value, [holder]);
    }
  }
  return (wanted) => {
    const distance = (holder: Holder): number => {
      const value = valueOf(holder);
      if (value === wanted) return 0;
      return 1 + Number(value.kind === 'optional') * 2 + Number(isHash(value));
    };
    return (index.get(required(wanted)) ?? []).toSorted((a, b) => distance(a) - distance(b));
  };
}

/** Whether the values together stand for all that are wanted. */
export function covers(values: readonly Value[], wanted: readonly Value[]): boolean {
  const carried = new Set(values.flatMap((value) => [...carriedWithin(null)(value)]));
  return wanted.every((value) => carried.has(required(value)));
}
