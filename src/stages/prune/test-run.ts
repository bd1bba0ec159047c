import { draftedCheck } from '../../checks/index.ts';
import { failsBuildAtOnce } from '../../checks/thresholds.ts';
import { SignalForgeError } from '../../core/errors.ts';
import type { Check, Measurements } from '../../core/types/checks.ts';
import type { ModelContext } from '../../core/types/model.ts';
import type { Cover, ProbeResult } from '../../core/types/probe.ts';
import type { Candidate, Candidates } from '../../core/types/tests.ts';
import { chooseCover, probeModel, wholeOf } from './probe/index.ts';
import { guardsAmong } from './regressions.ts';
import { probeClients, type PruneRequest } from './request.ts';
import { decideFailing } from './verdicts/decide.ts';
import { isUnproven, mayPassByChance } from './verdicts/doubts.ts';
import { fails, passes } from './verdicts/evidence.ts';

/** The candidates so far, and all that is known of them. */
export interface TestRun extends Candidates {
  readonly rows: number | null;
  readonly measurements: Measurements;
  /** The tests of a wrongly guessed key, and those that pin a regression, by id, each with why. */
  readonly ruledOut: ReadonlyMap<string, string>;
  readonly probe: { readonly result: ProbeResult; readonly cover: Cover } | null;
}

export function checksOf(tests: readonly Candidate[], model: ModelContext): Check[] {
  return tests.map(({ id, spec }) => draftedCheck(id, spec, model));
}

export function chosenIn({ tests, probe }: TestRun): Candidate[] {
  return tests.filter(({ id }) => probe?.cover.credits.get(id)?.outcome === 'chosen');
}

/** The passing tests, existing or drafted, that would warn and let the build go on. */
export function warningIds(
  { clients, existing }: Pick<PruneRequest, 'clients' | 'existing'>,
  { tests, measurements }: TestRun,
): string[] {
  const unproven = tests.filter((test) => {
    const measurement = measurements.get(test.id);
    return passes(measurement) && isUnproven(test, measurement);
  });
  return [
    ...existing.filter(({ test }) => !failsBuildAtOnce(test)).map(({ check }) => check.id),
    ...(clients.config.diff.failing_test_severity === 'warn' ? unproven.map(({ id }) => id) : []),
  ];
}

export async function probed(
  request: PruneRequest,
  run: TestRun,
  aimedAt?: readonly Candidate[],
): Promise<TestRun> {
  const { clients, model, existing, proposals, guards } = request;
  const { config } = clients;
  const probing = probeClients(request);
  if (probing === null || !run.rows) return run;
  const tests = run.tests.filter(({ id }) => !run.ruledOut.has(id));
  const inPlay = aimedAt && [...chosenIn(run), ...aimedAt];
  const believed = (inPlay ?? tests).filter((test) => {
    const measurement = run.measurements.get(test.id);
    return passes(measurement) && !mayPassByChance(test, measurement);
  });
  const candidates = believed.filter((test) => !wholeOf(test, believed));
  const passing = existing
    .map(({ check }) => check)
    .filter(({ id }) => passes(run.measurements.get(id)));
  // A fault that makes a failing test fail further is no blind spot.
  const findings = tests.filter((test) => {
    const measurement = run.measurements.get(test.id);
    const policy = { config: config.prune, trusted: clients.trusted.has(model.node.uniqueId) };
    return fails(measurement) && decideFailing(test, measurement, policy).reason === 'kept';
  });
  const failing = [
    ...existing.map(({ check }) => check).filter(({ id }) => fails(run.measurements.get(id))),
    ...checksOf(
      [
        ...new Set([
          ...findings,
          ...guardsAmong({ model, guards }, run).map(({ candidate }) => candidate),
        ]),
      ],
      model,
    ),
  ];
  const failingIds = failing.map(({ id }) => id);
  try {
    const checks = [...passing, ...checksOf(candidates, model), ...failing];
    const result = await probeModel({
      ...probing,
      checks,
      aimedAt: aimedAt?.map(({ id, spec }) => ({ spec, check: draftedCheck(id, spec, model) })),
      proposedUpstream: proposals.upstreamOf(model.node),
    });
    const cover = chooseCover({
      model,
      result,
      existingIds: passing.map(({ id }) => id),
      candidates: believed,
      room: config.probe.max_tests - findings.length,
      accepted: run.accepted ?? 0,
      failingIds,
      warningIds: warningIds({ clients, existing }, run),
      chosenIds: chosenIn(run).map(({ id }) => id),
    });
    return { ...run, probe: { result, cover } };
  } catch (error) {
    if (!(error instanceof SignalForgeError)) throw error;
    clients.recordError(error);
    return run;
  }
}
