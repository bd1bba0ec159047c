import type { Sides } from '../sides.ts';
import { SIDES, type Side, type Variation } from '../sql/versions.ts';
import type { Columns } from './columns.ts';
import {
  countKeys,
  holdsOnBoth,
  likelyKeys,
  previewKey,
  type CountedKey,
  type Key,
  type KeyCount,
} from './keys.ts';
import { tally, type Matching, type Tally } from './tally.ts';

/** One count of a model's differences, and how it was made. */
export interface Round {
  readonly tally: Tally;
  readonly columns: Columns;
  readonly key: Key;
  /** Each likely key that was tried, the likeliest first. */
  readonly keys: readonly CountedKey[];
  readonly variation: Variation;
}

export function matchingOf(
  { comparer, pair }: Sides,
  { columns, key, variation }: Pick<Round, 'columns' | 'key' | 'variation'>,
): Matching {
  const on = (side: Side): string => comparer.versions.query(pair[side].sql, side, variation);
  return { sql: { before: on('before'), after: on('after') }, columns, key };
}

/**
 * Counting distinct keys costs a query, and on a large model a third of the comparison. The join can
 * prove the key instead: a repeated key that has a match multiplies rows, and the others are counted.
 * Null where the key turns out not to hold.
 */
async function provedByJoin(
  { comparer }: Sides,
  matching: Matching,
): Promise<{ counted: CountedKey; tally: Tally } | null> {
  const { queries, dialect, warehouse } = comparer;
  const { key, sql } = matching;
  // Where bytes are billed, a further query costs more than it saves.
  const preview =
    warehouse.maxBytesPerQuery === null && (await previewKey(key, sql, queries, dialect));
  if (!preview || !preview.seemsToHold) return null;
  const found = await tally({ ...matching, checksKey: true }, queries, dialect);
  const isProved =
    SIDES.every((side) => found.rows[side] === (preview.rows[side] ?? found.rows[side])) &&
    found.unmatchedKeys === found.added + found.removed;
  const whole = (rows: number): KeyCount => ({ rows, nulls: 0, distinct: rows });
  return isProved
    ? {
        counted: { key, before: whole(found.rows.before), after: whole(found.rows.after) },
        tally: found,
      }
    : null;
}

/** Matches rows on the likeliest key that holds on both sides, and else as bags. */
export async function countOnce(
  sides: Sides,
  columns: Columns,
  variation: Variation,
): Promise<Round> {
  const { queries, dialect, insight } = sides.comparer;
  const { sql } = matchingOf(sides, { columns, key: [], variation });
  const by = (key: Key): Promise<Tally> => tally({ sql, columns, key }, queries, dialect);
  const likely = likelyKeys(sides.models, columns.shared, insight);

  // The first is nearly always right, and each further one costs a count of distinct values.
  const proved = likely[0] && (await provedByJoin(sides, { sql, columns, key: likely[0] }));
  const keys = proved
    ? [proved.counted]
    : await countKeys(likely.slice(0, 1), sql, queries, dialect);
  const first = keys.find(holdsOnBoth)?.key;
  let best = first && { key: first, tally: proved?.tally ?? (await by(first)) };
  // An edit to the key's own expression makes every row look new.
  const isPoor = ({ added, removed, rows }: Tally): boolean =>
    Math.min(added, removed) * 2 > Math.min(rows.before, rows.after);
  if (!best || isPoor(best.tally)) {
    const others = await countKeys(likely.slice(1), sql, queries, dialect);
    keys.push(...others);
    for (const { key } of others.filter(holdsOnBoth)) {
      const counted = await by(key);
      if (!best || counted.added < best.tally.added) best = { key, tally: counted };
      if (!isPoor(best.tally)) break;
    }
  }
  return { ...(best ?? { key: [], tally: await by([]) }), keys, variation, columns };
}
