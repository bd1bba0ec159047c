import { checkMentions, holdsOnSubset, nodesRead } from '../../../checks/index.ts';
import { speaksAtFirstFailure } from '../../../checks/thresholds.ts';
import type { Check } from '../../../core/types/checks.ts';
import type { Column } from '../../../core/types/warehouse.ts';
import { differenceBetween, unstableColumns, type Difference } from '../../../rerun/fingerprint.ts';
import type { Obstacle } from '../../../rerun/full-build.ts';
import { ran, type Stop } from '../../../rerun/runner.ts';
import { shrinkInputs, type Shrinking } from '../../../rerun/shrink.ts';
import { failures, runBaseline, type Baseline } from './baseline.ts';
import { rowLimit, runFaults, type FaultStop } from './fault-runs.ts';
import type { Fault } from './faults/fault.ts';
import { obstacleFor, shrinkingNotes, unstableNotes } from './notes.ts';
import type { PreparedProbe } from './prepare.ts';
import { findRelations, variantOf, type Setting } from './variant.ts';
import { readsPastProbe, readsStaleTable } from './what-checks-read.ts';

/** What one fault did. */
export interface Observation {
  readonly fault: Fault;
  readonly difference: Difference;
  /** It was stopped at the limit on rows, so there are more than `difference` says. */
  readonly cutShort: boolean;
  /** Ids of the checks that pass without it and fail with it. */
  readonly caughtBy: readonly string[];
  /** Ids of the checks that fail without it, and fail more with it. */
  readonly worsens: readonly string[];
}

export interface Experiment {
  readonly setting: Setting;
  /** One for each fault that ran. */
  readonly observations: readonly Observation[];
  /** The checks that pass with no fault and whose results can be trusted. */
  readonly probedIds: ReadonlySet<string>;
  /** One for each fault that did not run. */
  readonly stops: readonly FaultStop[];
  readonly notes: readonly string[];
  /** The columns that differ with no fault. */
  readonly unstable: readonly Column[];
}

interface Start {
  readonly setting: Setting;
  readonly baseline: Baseline;
  readonly seconds: number;
}

/** A parent this many times `prune.sample_size` is cut down without first timing the whole. */
const SHRINK_FACTOR = 10;

/** The clean run, on whole parents where the faults would then fit the time left. */
async function start(
  prepared: PreparedProbe,
  checks: readonly Check[],
  runs: number,
): Promise<Start | Stop> {
  const { build, inputs, columns, pseudoColumns, config, budget, runner, samples, copies } =
    prepared;
  const relations = await findRelations(build, checks, prepared.findTable);
  const readable = checks.filter((check) =>
    nodesRead(check).every((id) => relations.has(id) || id === build.model.node.uniqueId),
  );

  async function cleanRun(shrinking: Shrinking): Promise<Start | Stop> {
    await samples.keep(shrinking, runs);
    const setting = { build, columns, relations, shrinking, samples, copies, pseudoColumns };
    const began = budget.now();
    const baseline = await runBaseline(readable, (some) => variantOf(setting, some, null), runner);
    return typeof baseline === 'string'
      ? baseline
      : { setting, baseline, seconds: budget.now() - began };
  }

  const { scope, sample_size: sampleSize } = config.prune;
  const shrinking =
    scope === 'full' ? new Map<string, string>() : shrinkInputs(build, inputs, sampleSize);
  const huge = inputs.some(({ rows }) => (rows ?? 0) > sampleSize * SHRINK_FACTOR);
  if (shrinking.size === 0 || huge || scope === 'sample') return cleanRun(shrinking);
  const whole = await cleanRun(new Map());
  const slow =
    typeof whole === 'string'
      ? whole === 'timeout' || whole === 'resources'
      : whole.seconds * runs > budget.secondsLeft();
  return slow ? cleanRun(shrinking) : whole;
}

function valuesRead({ inputs, config }: PreparedProbe, { shrinking }: Setting): number {
  return inputs.reduce((sum, { table, rows }) => {
    const kept = shrinking.has(table.node.uniqueId) ? config.prune.sample_size : (rows ?? 0);
    return sum + kept * table.columns.length;
  }, 0);
}

/** Whether a failure of the check under this fault would be a failure in a real build too. */
function failsInRealBuild(check: Check, fault: Fault | null, { build }: PreparedProbe): boolean {
  const { model } = build;
  const modelId = model.node.uniqueId;
  const parentId = fault?.change?.input.table.node.uniqueId;
  if (parentId === undefined) {
    const test = model.existingTests.find(({ uniqueId }) => uniqueId === check.id);
    return (!test || speaksAtFirstFailure(test)) && !readsStaleTable(check, modelId, model, []);
  }
  const current = [modelId, ...model.node.parentIds];
  return (
    !readsStaleTable(check, parentId, model, current) && !readsPastProbe(check, parentId, model)
  );
}

/**
 * Runs the model once for each fault, between two clean runs. Whatever differs between those two,
 * be it a clock, a random number or a load in progress, is no fault's doing and is set aside.
 */
export async function runExperiment(
  prepared: PreparedProbe,
  allChecks: readonly Check[],
  faults: readonly Fault[],
): Promise<Experiment | Obstacle> {
  const { runner, columns, build } = prepared;
  const eligible = allChecks.filter((check) => failsInRealBuild(check, null, prepared));
  const runs = faults.length + 1;
  let started = await start(prepared, eligible, runs);
  // SQL can name a parent in a way that does not lead to its copy, such as `schema.table.column`.
  if (started === 'error' && prepared.copies.size > 0)
    started = await start({ ...prepared, copies: new Map() }, eligible, runs);
  if (typeof started === 'string') return obstacleFor(started);
  const { setting, baseline, seconds } = started;
  const { checks, row: clean } = baseline;
  if (Number(clean.output_rows) === 0) return { obstacle: 'its SQL gives no rows' };

  const runCleanAgain = await runner.reserve(variantOf(setting, checks, null));
  if (typeof runCleanAgain === 'string') return obstacleFor(runCleanAgain);
  const outputRows = Number(clean.output_rows);
  const values = outputRows * columns.length + valuesRead(prepared, setting);
  const cleanRun = { setting, checks, seconds, outputRows, values };
  const outcomes = await runFaults(faults, cleanRun, runner);
  const cleanAgain = await runCleanAgain();
  if (!ran(cleanAgain)) return obstacleFor(cleanAgain);

  const unstable = unstableColumns(clean, cleanAgain, columns);
  if (unstable === null) return { obstacle: 'its output changed between two runs with no fault' };
  const before = (check: Check): number => failures(clean, checks, check);
  const steady = checks.filter(
    (check) =>
      before(check) === failures(cleanAgain, checks, check) &&
      !unstable.some(({ name }) => checkMentions(check, name)),
  );
  const seen = faults.map((fault): Observation | FaultStop => {
    const row = outcomes.get(fault) ?? 'error';
    if (typeof row === 'string') return row;
    const cutShort = Number(row.output_rows) >= rowLimit(cleanRun);
    const difference = differenceBetween(clean, row, columns);
    const changed = difference.columns.filter(({ column }) => !unstable.includes(column));
    const alarmed = (cutShort ? steady.filter(holdsOnSubset) : steady).filter(
      (check) =>
        failures(row, checks, check) > before(check) && failsInRealBuild(check, fault, prepared),
    );
    // Part of the rows can show that a fault is caught, but not that it is missed.
    if (cutShort && alarmed.length === 0) return 'rows';
    return {
      fault,
      cutShort,
      difference: { ...difference, columns: changed },
      caughtBy: alarmed.filter((check) => before(check) === 0).map(({ id }) => id),
      worsens: alarmed.filter((check) => before(check) > 0).map(({ id }) => id),
    };
  });
  return {
    setting,
    observations: seen.filter((each) => typeof each !== 'string'),
    probedIds: new Set(steady.filter((check) => before(check) === 0).map(({ id }) => id)),
    stops: seen.filter((each) => typeof each === 'string'),
    notes: [...shrinkingNotes(build, setting.shrinking), ...unstableNotes(unstable)],
    unstable,
  };
}
