import type { GroupRows, Rows, UnionRows, Value, ValueOf } from '../../../../core/types/query.ts';
import { conditionsMet, stepsIn } from '../../../../sql/rows.ts';
import { partsOf, perValue, required } from '../../../../sql/values.ts';
import { carriedWithin, indexCarriers } from './carriers.ts';
import { varying, type Key, type KeyContext } from './key.ts';

const REASONS: Readonly<Record<GroupRows['by'], string>> = {
  'group by': 'the SQL groups by it',
  distinct: 'the SQL selects it DISTINCT',
  'distinct on': 'the SQL selects DISTINCT ON it',
};

/** DISTINCT over more columns than this removes copies; it does not say what a row is. */
const MAX_DISTINCT_KEYS = 3;

/** Grouping by `customer_id, name` gives one row for each `customer_id`. */
export function groupKey(group: GroupRows, context: KeyContext): Key | null {
  const conditions = conditionsMet(group.input);
  const steps = stepsIn(group.input);
  const carried = carriedWithin(group.input);
  // Grouping one table by its `id` and more says that the `id` repeats there.
  const trustsNames = steps.some((step) => step.kind === 'join');

  let values = withoutDerived(varying(group.keys, conditions));
  for (const step of group.by === 'distinct on' ? [] : steps) {
    const key = values.length > 1 ? context.keyOf(step, conditions) : null;
    if (!key || key.atRisk || key.doubted || (key.guessed && !trustsNames)) continue;
    const carriersOf = indexCarriers(values, (value) => value, carried);
    const needed = key.values.map((value) => carriersOf(value)[0]);
    if (needed.includes(undefined)) continue;
    const own = new Set(stepsIn(step));
    values = values.filter((value) => needed.includes(value) || !isFixedBy(value, step, own));
  }
  if (group.by === 'distinct' && values.length > MAX_DISTINCT_KEYS) return null;
  return { values, reason: REASONS[group.by], grouped: group.by !== 'distinct on' };
}

/** Whether one row of the step settles the value. */
function isFixedBy(value: Value, step: Rows, own: ReadonlySet<Rows>): boolean {
  return partsOf([value]).every((part) => {
    if (part.kind === 'column') return own.has(part.table);
    if (part.kind === 'aggregate') return own.has(part.over) && part.over !== step;
    if (part.kind === 'window') return own.has(part.over);
    const isMade = part.kind === 'untraced' || (part.kind === 'call' && part.name === 'field');
    return !isMade && (part.kind !== 'union' || [...own].some((rows) => rows.kind === 'union'));
  });
}

/** Leaves out what is computed from the other keys, such as the month of a day. */
function withoutDerived(keys: readonly Value[]): readonly Value[] {
  const given = new Set(keys.map(required));
  const isSettled = (value: Value): boolean =>
    value.kind === 'literal' || given.has(required(value)) || isDerived(required(value));
  const isDerived: (value: Value) => boolean = perValue((value) => {
    if (value.kind === 'window')
      return isSameForPartition(value) && value.partition.every(isSettled);
    const isPure = value.kind === 'case' || (value.kind === 'call' && value.name !== 'field');
    return isPure && value.args.length > 0 && value.args.every(isSettled);
  });
  return keys.filter((key) => !isDerived(required(key)));
}

/** With an ORDER BY, which adds to its arguments, an aggregate runs on from row to row. */
function isSameForPartition({ name, args, partition }: ValueOf<'window'>): boolean {
  const isUnordered = args.length <= partition.length + 1;
  return (
    /^(first_value|median|within_group|percentile_\w+)$/.test(name) ||
    (isUnordered && /^(min|max|sum|avg)$/.test(name))
  );
}

/** Branches with the same key, and a column that says which branch a row came from. */
export function unionKey(union: UnionRows, context: KeyContext): Key | null {
  const columns = union.columns.filter((column) => column.kind === 'union');
  const label = columns.find(({ args }) => {
    const labels = args.map((arg) => (arg.kind === 'call' ? (arg.args[0] ?? arg) : arg));
    return labels.every(({ kind }) => kind === 'literal') && new Set(labels).size === args.length;
  });
  if (!label) return null;

  const values = new Set<Value>();
  for (const [at, branch] of union.branches.entries()) {
    const key = context.keyOf(branch, []);
    if (!key) return null;
    const valueOf = (column: Value): Value => column.args[at] ?? column;
    const carriersOf = indexCarriers(columns, valueOf, carriedWithin(branch));
    for (const value of key.values) {
      const [column] = carriersOf(value);
      if (!column) return null;
      values.add(column);
    }
  }
  return { values: [...values, label], reason: 'each branch of its union has that key' };
}
