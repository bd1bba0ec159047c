import type { Check } from '../../../core/types/checks.ts';
import type { Row } from '../../../core/types/warehouse.ts';
import { ran, type Runner, type Stop } from '../../../rerun/runner.ts';
import type { Rerun } from '../../../rerun/staged.ts';

export interface Baseline {
  /** Those that ran, in the order of the row's `c0` to `cN`. */
  readonly checks: readonly Check[];
  readonly row: Row;
}

export function failures(row: Row, checks: readonly Check[], check: Check): number {
  return Math.abs(Number(row[`c${checks.indexOf(check)}`] ?? 0));
}

/**
 * Runs with no fault. A check that the warehouse refuses costs only itself. `likely` gives the
 * faulty runs that follow if every check passes.
 */
export async function runBaseline(
  checks: readonly Check[],
  sqlFor: (checks: readonly Check[]) => Rerun,
  runner: Runner,
  likely: () => readonly string[] = () => [],
): Promise<Baseline | Stop> {
  const row = await runner.oneAndAhead(sqlFor(checks), likely);
  if (ran(row)) return { checks, row };
  if (checks.length === 0 || row === 'seconds' || row === 'bytes') return row;
  const bare = await runner.one(sqlFor([]));
  if (!ran(bare)) return bare;

  async function runnable(suspects: readonly Check[]): Promise<Check[]> {
    if (suspects.length === 1) return [];
    const half = Math.ceil(suspects.length / 2);
    const found: Check[] = [];
    for (const some of [suspects.slice(0, half), suspects.slice(half)]) {
      found.push(...(ran(await runner.one(sqlFor(some))) ? some : await runnable(some)));
    }
    return found;
  }

  const sound = await runnable(checks);
  const again = sound.length === 0 ? bare : await runner.one(sqlFor(sound));
  return ran(again) ? { checks: sound, row: again } : again;
}
