import { columnsOf } from '../../../checks/index.ts';
import type { ModelContext } from '../../../core/types/model.ts';
import type { ExistingTest } from '../../../core/types/project.ts';
import type { TestSpec } from '../../../core/types/tests.ts';
import { code, count, sameName } from '../../../core/words.ts';
import { differs } from '../../../rerun/fingerprint.ts';
import { namedLikeKey } from '../../../rerun/keys.ts';
import { varyingSqlOf } from '../../../sql/varying.ts';
import type { RunnableTest } from '../existing.ts';
import { aimAt, withSafeguardsLost, type Aim } from './aimed.ts';
import { runExperiment, type Experiment, type Observation } from './experiment.ts';
import { nodeName, type Fault } from './faults/fault.ts';
import { listFaults } from './faults/index.ts';
import { columnShape, inheritedTest } from './inherited.ts';
import { prepareProbe, type PreparedProbe, type ProbeClients } from './prepare.ts';
import { catchUpstream } from './upstream.ts';

export interface ExistingVerdict {
  readonly verdict: 'guards' | 'always-passes' | 'redundant' | 'unproven';
  readonly why: string;
}

export interface ExistingRequest extends ProbeClients {
  /** Those that pass today. */
  readonly tests: readonly RunnableTest[];
  readonly grain: readonly string[] | null;
}

/** What the faults showed of one test. */
interface Evidence {
  /** The faults that make it fail, the most telling first. */
  readonly catches: readonly Fault[];
  /** Those of them that no parent's test catches first. */
  readonly ownCatches: readonly Fault[];
  /** Every fault that bears on it ran, and it reads nothing that they missed. */
  readonly exhaustive: boolean;
  readonly tried: number;
}

const isUniqueness = (spec: TestSpec | null): spec is TestSpec =>
  spec?.type === 'unique' || spec?.type === 'unique_combination';

/** The grain, and whatever the project's own tests treat as a key. */
function keyVerdict(
  { spec }: ExistingTest,
  { grain, model }: ExistingRequest,
): ExistingVerdict | null {
  const tested = (spec && columnsOf(spec)) ?? [];
  const within = (key: readonly string[]): boolean =>
    tested.every((column) => key.some((name) => sameName(name, column)));
  if (spec?.type !== 'not_null' && !isUniqueness(spec)) return null;
  const names = tested.map(code).join(', ');
  if (grain && within(grain))
    return { verdict: 'guards', why: `Pins the model’s grain (${names}).` };
  const keys = model.existingTests.map((test) => test.spec).filter(isUniqueness);
  const pinsKey = keys.some((key) => within(columnsOf(key) ?? []));
  return pinsKey ? { verdict: 'guards', why: `Pins a key of the model (${names}).` } : null;
}

/** Why the SQL alone says that the test cannot fail. The faults must agree before it is believed. */
function whyItCannotFail({ spec, where }: ExistingTest, model: ModelContext): string | null {
  const column = spec?.type === 'not_null' ? columnShape(model, spec.column) : undefined;
  if (!column?.traced || column.nullableByJoin || column.passthrough) return null;
  // A key is worth its test however it is made.
  if (namedLikeKey(column.name)) return null;
  // A filter that matches no row today hides every fault from the test.
  if (where !== null || model.node.materialized === 'incremental') return null;
  const what = column.literal ? 'is a constant' : 'is computed in a way that gives no null';
  return `${code(column.name)} ${what}`;
}

function redundancy(test: ExistingTest, model: ModelContext): string | null {
  const inherited = test.spec && inheritedTest(model, test.spec);
  if (!inherited || (test.severity === 'error' && inherited.test.severity === 'warn')) return null;
  const { parent, test: theirs } = inherited;
  return (
    `${code(test.column ?? '')} is copied unchanged from ${nodeName(parent)}, ` +
    `whose own ${code(theirs.macro ?? theirs.name)} test on ${code(theirs.column ?? '')} catches the same faults first.`
  );
}

/** Whether another target or variable could compute the test's column in another way. */
function variesBySetting({ column }: ExistingTest, model: ModelContext): boolean {
  const isCopied = Boolean(columnShape(model, column ?? '')?.passthrough);
  return varyingSqlOf(model.node).parts.some(
    ({ kind }) => kind === 'branch' || (kind === 'value' && !isCopied),
  );
}

function verdictFrom(test: ExistingTest, evidence: Evidence, model: ModelContext): ExistingVerdict {
  const { catches, ownCatches, exhaustive, tried } = evidence;
  // A package's test may take arguments that change its meaning, and another run other SQL.
  const isPlain =
    test.macro === test.spec?.type && !test.redefinition && !variesBySetting(test, model);
  const redundant = isPlain && redundancy(test, model);
  if (redundant && exhaustive && catches.length > 0 && ownCatches.length === 0) {
    return { verdict: 'redundant', why: redundant };
  }
  const shown = ownCatches[0] ?? catches[0];
  if (shown) return { verdict: 'guards', why: `Would fail if ${shown.condition}.` };
  // Two safeguards in the SQL hide a null input from faults that remove only one.
  const readsInput = Boolean(columnShape(model, test.column ?? '')?.sources.length);
  const reason = isPlain && exhaustive && !readsInput ? whyItCannotFail(test, model) : null;
  const faults = count(tried, 'fault');
  if (reason) {
    return {
      verdict: 'always-passes',
      why: `${reason}, and none of ${faults} in the SQL and its inputs made it fail.`,
    };
  }
  return {
    verdict: 'unproven',
    why: `None of ${faults} made it fail, but it may guard against one that the probe cannot simulate.`,
  };
}

function uniqueById(faults: readonly Fault[]): Fault[] {
  return [...new Map(faults.map((fault) => [fault.id, fault])).values()];
}

/** A test that nothing has broken yet is tried once more, with its safeguards in the SQL taken out. */
async function retryWithoutSafeguards(
  suspects: ReadonlyMap<RunnableTest, Aim>,
  possible: readonly Fault[],
  prepared: PreparedProbe,
): Promise<{ planned: Map<RunnableTest, Fault[]>; observations: readonly Observation[] }> {
  const planned = new Map(
    [...suspects].map(([runnable, aim]) => [runnable, withSafeguardsLost(aim.faults, possible)]),
  );
  const faults = uniqueById([...planned.values()].flat()).slice(
    0,
    prepared.config.probe.max_faults,
  );
  if (faults.length === 0) return { planned, observations: [] };
  const checks = [...suspects.keys()].map(({ check }) => check);
  const experiment = await runExperiment(prepared, checks, faults);
  return { planned, observations: 'obstacle' in experiment ? [] : experiment.observations };
}

async function gatherEvidence(
  tests: readonly RunnableTest[],
  prepared: PreparedProbe,
): Promise<Map<RunnableTest, Evidence> | string> {
  const { model } = prepared.build;
  const possible = listFaults(prepared.build, prepared.inputs);
  const drawn = possible.slice(0, prepared.config.probe.max_faults);
  const aims = new Map(tests.map((runnable) => [runnable, aimAt(runnable, prepared)]));
  const aimed = uniqueById([...aims.values()].flatMap(({ faults }) => faults));
  const checks = tests.map(({ check }) => check);
  const first = await runExperiment(prepared, checks, [...aimed, ...drawn]);
  if ('obstacle' in first) return first.obstacle;

  const catchesOf = (
    { check }: RunnableTest,
    { observations }: Pick<Experiment, 'observations'>,
  ): Fault[] =>
    observations
      .filter(({ caughtBy, difference }) => caughtBy.includes(check.id) && differs(difference))
      .map(({ fault }) => fault);
  const suspects = [...aims].filter(
    ([runnable]) =>
      catchesOf(runnable, first).length === 0 && whyItCannotFail(runnable.test, model),
  );
  const second = await retryWithoutSafeguards(new Map(suspects), possible, prepared);
  const observations = [...first.observations, ...second.observations];
  const ranIds = new Set(observations.map(({ fault }) => fault.id));
  const maybeRedundant = tests.filter(({ test }) => redundancy(test, model));
  const upstream = await catchUpstream(
    uniqueById(maybeRedundant.flatMap((runnable) => catchesOf(runnable, first))),
    prepared,
  );

  const probed = [...aims].filter(([{ check }]) => first.probedIds.has(check.id));
  return new Map(
    probed.map(([runnable, aim]) => {
      const bearing = [...aim.faults, ...(second.planned.get(runnable) ?? [])];
      const isAimed = ({ id }: Fault): number => Number(bearing.some((fault) => fault.id === id));
      const catches = catchesOf(runnable, { observations }).sort((a, b) => isAimed(b) - isAimed(a));
      const evidence = {
        catches,
        ownCatches: catches.filter((fault) => !upstream.caught.has(fault)),
        exhaustive: aim.complete && bearing.every(({ id }) => ranIds.has(id)),
        tried: [...drawn, ...bearing].filter(({ id }) => ranIds.has(id)).length,
      };
      return [runnable, evidence];
    }),
  );
}

/** Decides on passing tests that people wrote. Where there is any doubt, the test stays. */
export async function probeExisting(
  request: ExistingRequest,
): Promise<Map<string, ExistingVerdict>> {
  const { tests, model } = request;
  const others = tests.filter(({ test }) => keyVerdict(test, request) === null);
  const prepared = others.length === 0 ? { obstacle: '' } : await prepareProbe(request);
  const evidence =
    'obstacle' in prepared
      ? prepared.obstacle
      : await gatherEvidence(others, prepared).finally(() => prepared.samples.drop());

  function verdictOf(runnable: RunnableTest): ExistingVerdict {
    const key = keyVerdict(runnable.test, request);
    if (key) return key;
    if (typeof evidence === 'string') {
      return { verdict: 'unproven', why: `The model was not probed: ${evidence}.` };
    }
    const found = evidence.get(runnable);
    if (found) return verdictFrom(runnable.test, found, model);
    return { verdict: 'unproven', why: 'The probe cannot run it on a re-run of this model alone.' };
  }

  return new Map(tests.map((runnable) => [runnable.test.uniqueId, verdictOf(runnable)]));
}
