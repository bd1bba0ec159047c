/** Runs the work once nothing of another kind is running. */
export type Turns = <T>(kind: unknown, work: () => Promise<T>) => Promise<T>;

/** Work of one kind runs side by side, and kinds take turns in the order that they came. */
export function createTurns(): Turns {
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

const ignore = (): void => undefined;
