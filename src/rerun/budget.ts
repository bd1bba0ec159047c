import type { Warehouse } from '../core/types/warehouse.ts';

export const LEAST_BYTES_BILLED = 10 * 2 ** 20;

/** Seconds of warehouse time, shared by all the models of a run. */
export interface TimeBudget {
  secondsLeft(): number;
  /** The clock runs only while some work is under way, so waiting for an LLM costs nothing. */
  timed<T>(work: () => Promise<T>): Promise<T>;
  /** Seconds on a clock that never stops. */
  now(): number;
}

/** What one stage may still spend on re-running models, over the whole run. */
export interface RerunBudget extends TimeBudget {
  /** Takes the bytes if that many are left. */
  takeBytes(bytes: number): boolean;
}

export function createTimeBudget(
  totalSeconds: number,
  now: () => number = () => performance.now() / 1000,
): TimeBudget {
  let spent = 0;
  let running = 0;
  let since = 0;
  return {
    now,
    secondsLeft: () => totalSeconds - spent - (running ? now() - since : 0),
    async timed(work) {
      if (running++ === 0) since = now();
      try {
        return await work();
      } finally {
        if (--running === 0) spent += now() - since;
      }
    },
  };
}

export function createRerunBudget(
  limits: { readonly max_bytes: number; readonly total_budget_seconds: number },
  now?: () => number,
): RerunBudget {
  let bytesLeft = limits.max_bytes;
  return {
    ...createTimeBudget(limits.total_budget_seconds, now),
    takeBytes(bytes) {
      if (bytes > bytesLeft) return false;
      bytesLeft -= bytes;
      return true;
    },
  };
}

/**
 * Takes what a dry run says that the statement bills, less any bytes taken ahead for it. Gives
 * those bytes, or the limit that it would pass: the budget's, or that on one query.
 */
export async function takeBytesFor(
  sql: string,
  warehouse: Warehouse,
  budget: RerunBudget,
  prepaid = 0,
): Promise<number | 'bytes' | 'query-bytes'> {
  const bytes = await warehouse.estimateBytes(sql);
  if (bytes === null) return 0;
  if (bytes > (warehouse.maxBytesPerQuery ?? Infinity)) return 'query-bytes';
  const billed = Math.max(bytes, LEAST_BYTES_BILLED);
  return budget.takeBytes(Math.max(0, billed - prepaid)) ? billed : 'bytes';
}
