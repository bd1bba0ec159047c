import type { ModelContext } from '../../../core/types/model.ts';
import type { ExistingTest } from '../../../core/types/project.ts';
import { code } from '../../../core/words.ts';
import { differs } from '../../../rerun/fingerprint.ts';
import { namedLikeKey } from '../../../rerun/keys.ts';
import type { RunnableTest } from '../existing.ts';
import { aimAt, withSafeguardsLost, type Aim } from './aimed.ts';
import { runExperiment, type Experiment, type Observation } from './experiment.ts';
import { nodeName, type Fault } from './faults/fault.ts';
import { listFaults } from './faults/index.ts';
import { columnShape, inheritedTest } from './inherited.ts';
import type { PreparedProbe } from './prepare.ts';
import { catchUpstream } from './upstream.ts';

/** What the faults showed of one test. */
export interface Evidence {
  /** The faults that make it fail, the most telling first. */
  readonly catches: readonly Fault[];
  /** Those of them that no parent's test catches first. */
  readonly ownCatches: readonly Fault[];
  /** Every fault that bears on it ran, and it reads nothing that they missed. */
  readonly exhaustive: boolean;
  readonly tried: number;
}

/** Why the SQL alone says that the test cannot fail. The faults must agree before it is believed. */
export function whyItCannotFail({ spec, where }: ExistingTest, model: ModelContext): string | null {
  const column = spec?.type === 'not_null' ? columnShape(model, spec.column) : undefined;
  if (!column?.traced || column.nullableByJoin || column.passthrough) return null;
  // A key is worth its test however it is made.
  if (namedLikeKey(column.name)) return null;
  // A filter that matches no row today hides every fault from the test.
  if (where !== null || model.node.materialized === 'incremental') return null;
  const what = column.literal ? 'is a constant' : 'is computed in a way that gives no null';
  return `${code(column.name)} ${what}`;
}

export function redundancy(test: ExistingTest, model: ModelContext): string | null {
  const inherited = test.spec && inheritedTest(model, test.spec);
  if (!inherited || (test.severity === 'error' && inherited.test.severity === 'warn')) return null;
  const { parent, test: theirs } = inherited;
  return (
    `${code(test.column ?? '')} is copied unchanged from ${nodeName(parent)}, ` +
    `whose own ${code(theirs.macro ?? theirs.name)} test on ${code(theirs.column ?? '')} catches the same faults first.`
  );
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

export async function gatherEvidence(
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
