import type { Check } from '../../../core/types/checks.ts';
import type { ProbeResult } from '../../../core/types/probe.ts';
import type { Row } from '../../../core/types/warehouse.ts';
import { FEW_VALUES } from '../../../rerun/copies.ts';
import { ran, type Runner, type Stop } from '../../../rerun/runner.ts';
import { unpacked } from '../../../rerun/short-fingerprint.ts';
import type { Fault } from './faults/fault.ts';
import { variantOf, type Setting } from './variant.ts';

/** Why a fault showed nothing. `invalid`: the model's SQL itself fails with it. */
export type FaultStop = Stop | 'invalid' | 'rows';

/** The run with no fault, by which a faulty one is bounded. */
export interface CleanRun {
  readonly setting: Setting;
  readonly checks: readonly Check[];
  readonly seconds: number;
  readonly outputRows: number;
  /** Rows times columns, read and written. */
  readonly values: number;
}

/** A fault that makes the model this many times slower or longer has exploded a join. */
const MOST_GROWTH = 20;
const LEAST_TIMEOUT_SECONDS = 10;
const LEAST_ROWS = 200_000;
const LEAST_MEMORY_BYTES = 2 ** 28;
const BYTES_A_VALUE = 128;
/** Each step gives four times the memory. */
const MOST_MEMORY_STEPS = 4;

/** The other stops leave no doubt: such a fault fails the build, or floods it. */
export function countUntried(stops: readonly FaultStop[]): ProbeResult['untried'] {
  const among = (...some: FaultStop[]): number =>
    stops.filter((stop) => some.includes(stop)).length;
  return {
    overBudget: among('seconds', 'bytes'),
    refused: among('error', 'resources', 'query-bytes', 'timeout'),
  };
}

/** A faulty run stops at this many rows. */
export function rowLimit({ outputRows }: CleanRun): number {
  return Math.max(LEAST_ROWS, outputRows * MOST_GROWTH);
}

/** A power of two, so that models of a like size share a cap and run side by side. */
function likelyMemory({ values }: CleanRun): number {
  return 2 ** Math.ceil(Math.log2(Math.max(LEAST_MEMORY_BYTES, values * BYTES_A_VALUE)));
}

/** Runs the model and its checks once for each fault, bounded in time, rows and memory. */
export async function runFaults(
  faults: readonly Fault[],
  clean: CleanRun,
  runner: Runner,
): Promise<Map<Fault, Row | FaultStop>> {
  const { checks, outputRows } = clean;
  const { columns } = clean.setting;
  const setting = { ...clean.setting, isTiny: outputRows * columns.length <= FEW_VALUES };
  const timeout = Math.max(LEAST_TIMEOUT_SECONDS, clean.seconds * MOST_GROWTH);
  const outcomes = new Map<Fault, Row | FaultStop>();
  const stoppedBy = (stop: Stop): Fault[] => faults.filter((fault) => outcomes.get(fault) === stop);
  let memory = likelyMemory(clean);
  const run = (some: readonly Fault[], watching: readonly Check[]): ReturnType<Runner['many']> =>
    runner.many(
      some.map((fault) => variantOf(setting, watching, fault, rowLimit(clean))),
      timeout,
      memory,
    );

  for (let step = 0, open = faults; open.length > 0; step++) {
    const results = await run(open, checks);
    open.forEach((fault, at) => {
      const outcome = results[at] ?? 'error';
      outcomes.set(fault, ran(outcome) ? unpacked(outcome, columns) : outcome);
    });
    open = stoppedBy('memory');
    if (open.length === 0 || step === MOST_MEMORY_STEPS) break;
    // The cap was a guess. It stands only if the model with no fault fits in half of it.
    if ((await runner.one(variantOf(setting, checks, null), timeout, memory / 2)) !== 'memory')
      break;
    memory *= 4;
  }

  // Either the faulty SQL is refused, or only one of the checks on it.
  const refused = stoppedBy('error');
  const alone = checks.length === 0 ? refused.map(() => 'error' as const) : await run(refused, []);
  refused.forEach((fault, at) => {
    const outcome = alone[at] ?? 'error';
    if (!ran(outcome)) outcomes.set(fault, outcome === 'error' ? 'invalid' : outcome);
  });
  return outcomes;
}
