import { setTimeout as sleep } from 'node:timers/promises';
import { cancelled, LlmFailure } from './failures.ts';
import type { Settings } from './request.ts';

/** A longer wait is better spent by running the job again. */
const MAX_WAIT_SECONDS = 120;
const MAX_BACKOFF_SECONDS = 30;
/** After this many calls in a row have used up their retries, the service is taken to be down. */
const GIVE_UP_AFTER = 3;

export type Retrier = <T>(
  allowed: Settings['retries'],
  signal: AbortSignal,
  attempt: () => Promise<T>,
) => Promise<T>;

function backoffSeconds(retriesSoFar: number): number {
  return Math.min(MAX_BACKOFF_SECONDS, 2 ** retriesSoFar) * (0.5 + Math.random() / 2);
}

/** One for each provider of a run: a wait that one call is told to make, and a failure that lasts, hold for all. */
export function createRetrier(): Retrier {
  let lasting: LlmFailure | undefined;
  let exhaustedInARow = 0;
  let notBefore = 0;

  async function waitUntil(time: number, signal: AbortSignal): Promise<void> {
    const remaining = (): number => Math.max(time, notBefore) - Date.now();
    while (remaining() > 0 && !signal.aborted) {
      await sleep(remaining(), undefined, { signal }).catch(() => undefined);
    }
    if (signal.aborted) throw cancelled();
  }

  return async (allowed, signal, attempt) => {
    const used = { 'rate-limit': 0, server: 0, connection: 0 };
    for (let retryAt = 0; ;) {
      await waitUntil(retryAt, signal);
      if (lasting) throw lasting;
      try {
        const result = await attempt();
        exhaustedInARow = 0;
        return result;
      } catch (failure) {
        if (!(failure instanceof LlmFailure)) throw failure;
        const { retry, retryAfterSeconds = 0 } = failure.handling;
        if (failure.handling.lasting || retryAfterSeconds > MAX_WAIT_SECONDS) lasting = failure;
        if (!retry || lasting) throw failure;
        notBefore = Math.max(notBefore, Date.now() + retryAfterSeconds * 1000);
        if (used[retry] >= allowed[retry]) {
          exhaustedInARow += 1;
          if (exhaustedInARow >= GIVE_UP_AFTER) lasting = failure;
          throw failure;
        }
        const wasTold = failure.handling.retryAfterSeconds !== undefined;
        retryAt = wasTold ? 0 : Date.now() + backoffSeconds(used[retry]) * 1000;
        used[retry] += 1;
      }
    }
  };
}
