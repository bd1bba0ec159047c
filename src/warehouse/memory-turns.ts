import { QueryError } from '../core/errors.ts';

/** Runs a query that wants this cap on memory, or none. `run` is told the cap to run under. */
export type MemoryTurns = <T>(
  wanted: number | undefined,
  run: (cap: number | undefined) => Promise<T>,
) => Promise<T>;

/** Changing the cap takes about as long as a query on a few rows. */
const QUICK_MS = 60;

const ignore = (): void => undefined;
const ranOut = (error: unknown): boolean =>
  error instanceof QueryError && error.failure === 'memory';

/** Work of one kind runs side by side, and kinds take turns in the order that they came. */
function createTurns(): <T>(kind: unknown, work: () => Promise<T>) => Promise<T> {
  let last: { kind: unknown; start: Promise<unknown>; work: Promise<unknown>[] } | undefined;
  return (kind, work) => {
    if (last === undefined || last.kind !== kind) {
      last = { kind, start: Promise.allSettled(last?.work ?? []), work: [] };
    }
    const result = last.start.then(work);
    last.work.push(result.then(ignore, ignore));
    return result;
  };
}

/** For an engine with one cap for all the queries that are running. */
export function createMemoryTurns(now: () => number = () => performance.now()): MemoryTurns {
  const turns = createTurns();
  const uncapped = { queries: 0, ms: 0 };
  let latestCap: number | undefined;
  let started = 0;
  let finished = 0;

  return async (wanted, run) => {
    let hadCompany = (): boolean => false;
    const under = (cap: number | undefined, kind: unknown = cap): ReturnType<typeof run> => {
      latestCap = cap;
      return turns(kind, () => {
        const [others, place, began] = [started - finished, ++started, now()];
        hadCompany = () => others > 0 || started > place;
        return run(cap).finally(() => {
          finished += 1;
          if (wanted !== undefined) return;
          uncapped.queries += 1;
          uncapped.ms += now() - began;
        });
      });
    };

    // While queries are quick, one that needs no cap first tries to fit under the one that is set.
    const first = wanted ?? (uncapped.ms < uncapped.queries * QUICK_MS ? latestCap : undefined);
    try {
      return await under(first);
    } catch (error) {
      if (!ranOut(error)) throw error;
      if (first !== wanted) return under(wanted);
      // The memory may have gone to the others.
      if (hadCompany()) return under(wanted, Symbol('alone'));
      throw error;
    }
  };
}
