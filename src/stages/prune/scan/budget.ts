/** Seconds of warehouse time, shared by all models. Time spent waiting for the LLM is free. */
export interface TimeBudget {
  remainingSeconds(): number;
  spend<T>(work: () => Promise<T>): Promise<T>;
}

export function createTimeBudget(totalSeconds: number): TimeBudget {
  let spentMs = 0;
  let running = 0;
  let busySince = 0;
  return {
    remainingSeconds: () =>
      totalSeconds - (spentMs + (running > 0 ? performance.now() - busySince : 0)) / 1000,
    async spend(work) {
      if (running++ === 0) busySince = performance.now();
      try {
        return await work();
      } finally {
        if (--running === 0) spentMs += performance.now() - busySince;
      }
    },
  };
}
