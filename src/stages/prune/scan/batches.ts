import { QueryError } from '../../../core/errors.ts';

export type Outcomes<Item, Result> = Map<Item, Result | QueryError>;

/** Postgres allows 1,664 columns in a select list; other engines slow down before that. */
const MAX_ITEMS_A_QUERY = 1000;

/** These would fail again in each half, whichever items it held. */
const FAILS_ANY_HALF: readonly QueryError['failure'][] = [
  'timeout',
  'missing-relation',
  'partition-filter',
];

/** Runs many items in one query. If that fails it bisects, so that one bad item costs only itself. */
export async function runFused<Item, Result>(
  items: readonly Item[],
  run: (batch: readonly Item[]) => Promise<readonly Result[]>,
): Promise<Outcomes<Item, Result>> {
  if (items.length === 0) return new Map();
  if (items.length <= MAX_ITEMS_A_QUERY) {
    try {
      const results = await run(items);
      return new Map(items.map((item, index) => [item, results[index] as Result]));
    } catch (error) {
      if (!(error instanceof QueryError)) throw error;
      if (items.length === 1 || FAILS_ANY_HALF.includes(error.failure)) {
        return new Map(items.map((item) => [item, error]));
      }
    }
  }
  const middle = Math.ceil(items.length / 2);
  const halves = await Promise.all([
    runFused(items.slice(0, middle), run),
    runFused(items.slice(middle), run),
  ]);
  return new Map(halves.flatMap((half) => [...half]));
}
