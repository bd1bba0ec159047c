import type { ColumnRef } from '../core/types/shape.ts';
import type { Column } from '../core/types/warehouse.ts';
import { sameName } from '../core/words.ts';
import type { FullBuild } from './full-build.ts';
import { inputColumn, type CountedInput } from './input-statistics.ts';

/** A condition on `sf_input` for each parent that is cut down, by unique id. */
export type Shrinking = ReadonlyMap<string, string>;

interface Link {
  readonly own: Column;
  readonly other: Column;
}

/** Faults pick rows by a hash’s size; a remainder keeps the sample independent of that. */
const BUCKETS = 1_000_003;

const idOf = ({ table }: CountedInput): string => table.node.uniqueId;

export function shrunk(from: string, condition: string | undefined): string {
  return condition ? `(select sf_input.* from ${from} sf_input where ${condition})` : from;
}

/** The columns on which the model joins two parents; failing that, a key that both have. */
function linkBetween(own: CountedInput, other: CountedInput, { model }: FullBuild): Link | null {
  const keyOf = (input: CountedInput, ref: ColumnRef | null): Column | undefined =>
    input.keys.find(({ name }) => ref?.nodeId === idOf(input) && sameName(name, ref.column));
  const joined = (model.shape?.joins ?? [])
    .flatMap(({ keys }) => keys)
    .flatMap(({ left, right }) => [
      { own: keyOf(own, left), other: keyOf(other, right) },
      { own: keyOf(own, right), other: keyOf(other, left) },
    ]);
  const shared = own.keys
    .filter(({ name }) => !sameName(name, 'id'))
    .map((key) => ({ own: key, other: other.keys.find(({ name }) => sameName(name, key.name)) }));
  for (const link of [...joined, ...shared]) {
    if (link.own && link.own.kind === link.other?.kind) return { own: link.own, other: link.other };
  }
  return null;
}

/**
 * Keeps a share of the driving parent, and of each other large parent the rows that join to what
 * is kept. Sampling each on its own would leave almost no pair of rows that match.
 */
export function shrinkInputs(
  build: FullBuild,
  inputs: readonly CountedInput[],
  targetRows: number,
): Shrinking {
  const { dialect } = build.model;
  const large = inputs.filter(({ rows }) => (rows ?? 0) > targetRows);
  const conditions = new Map<string, string>();
  const largest = Math.max(...large.map(({ rows }) => rows ?? 0));
  const threshold = Math.ceil((BUCKETS * targetRows) / largest);
  const [root] = large;
  const rootKey = root?.keys[0] ?? root?.table.columns[0];
  if (!root || !rootKey) return conditions;
  conditions.set(
    idOf(root),
    `mod(${dialect.hash([inputColumn(rootKey)])}, ${BUCKETS}) < ${threshold}`,
  );

  const reached = [root];
  for (const kept of reached) {
    for (const input of large.filter((other) => !reached.includes(other))) {
      const link = linkBetween(input, kept, build);
      if (!link) continue;
      const keptRows = shrunk(kept.from, conditions.get(idOf(kept)));
      const keptKeys = `select sf_kept.${link.other.sql} from ${keptRows} sf_kept`;
      conditions.set(idOf(input), `${inputColumn(link.own)} in (${keptKeys})`);
      reached.push(input);
    }
  }
  return conditions;
}
