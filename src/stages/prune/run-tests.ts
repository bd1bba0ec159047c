import { draftedCheck } from '../../checks/index.ts';
import { failsBuildAtOnce } from '../../checks/thresholds.ts';
import { SignalForgeError } from '../../core/errors.ts';
import type { Check, Measurements } from '../../core/types/checks.ts';
import type { FollowUps } from '../../core/types/llm.ts';
import type { ModelContext } from '../../core/types/model.ts';
import type { Cover, ProbeResult } from '../../core/types/probe.ts';
import type { Candidate, Candidates, Draft } from '../../core/types/tests.ts';
import { chooseCover, probeModel, wholeOf } from './probe/index.ts';
import { guardsAmong, testsThatPin } from './regressions.ts';
import type { PruneRequest } from './request.ts';
import { measure } from './scan/measure.ts';
import { decideFailing, isUnproven, mayPassByChance } from './verdicts/decide.ts';
import { fails, passes } from './verdicts/evidence.ts';
import { testsOfWrongKey } from './verdicts/wrong-key.ts';

/** The candidates so far, and all that is known of them. */
export interface TestRun extends Candidates {
  readonly rows: number | null;
  readonly measurements: Measurements;
  /** The tests of a wrongly guessed key, and those that pin a regression, by id, each with why. */
  readonly ruledOut: ReadonlyMap<string, string>;
  readonly probe: { readonly result: ProbeResult; readonly cover: Cover } | null;
}

function checksOf(tests: readonly Candidate[], model: ModelContext): Check[] {
  return tests.map(({ id, spec }) => draftedCheck(id, spec, model));
}

async function withMore(
  request: PruneRequest,
  followUps: FollowUps,
  run: TestRun,
  draft: Draft,
): Promise<TestRun> {
  const { model } = request;
  const more = await followUps.toCandidates(draft, run.tests);
  const scan = more.tests.length > 0 ? await measure(request, checksOf(more.tests, model)) : null;
  return {
    ...run,
    tests: [...run.tests, ...more.tests],
    rejected: [...run.rejected, ...more.rejected],
    measurements: new Map([...run.measurements, ...(scan?.measurements ?? [])]),
  };
}

/** A custom test that did not compile goes back to the LLM once, and its repair takes its place. */
async function repaired(request: PruneRequest, run: TestRun): Promise<TestRun> {
  const broken = run.tests.flatMap((test) => {
    const measurement = run.measurements.get(test.id);
    const isBroken =
      test.author === 'llm' &&
      test.spec.type === 'custom_sql' &&
      measurement?.status === 'unmeasured' &&
      measurement.cause === 'query-error';
    return isBroken ? [{ test, error: measurement.why }] : [];
  });
  const { followUps } = request;
  if (followUps === null || broken.length === 0) return run;
  const repairs = await followUps.repair(broken);
  const slugOf = ({ spec }: Pick<Candidate, 'spec'>): string | null =>
    spec.type === 'custom_sql' ? spec.slug : null;
  const repairedSlugs = new Set(repairs.tests.map(slugOf));
  const replaced = new Set(
    broken.map(({ test }) => test).filter((test) => repairedSlugs.has(slugOf(test))),
  );
  return withMore(
    request,
    followUps,
    { ...run, tests: run.tests.filter((test) => !replaced.has(test)) },
    repairs,
  );
}

function chosenIn({ tests, probe }: TestRun): Candidate[] {
  return tests.filter(({ id }) => probe?.cover.credits.get(id)?.outcome === 'chosen');
}

/** The passing tests, existing or drafted, that would warn and let the build go on. */
function warningIds(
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

async function probed(
  { clients, model, existing, proposals, guards }: PruneRequest,
  run: TestRun,
  aimedAt?: readonly Candidate[],
): Promise<TestRun> {
  const { config, warehouse, parser, findTable, probeBudget: budget, probeCache: cache } = clients;
  if (warehouse === null || !config.probe.enabled || config.prune.keep === 'failing' || !run.rows)
    return run;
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
      model,
      checks,
      parser,
      warehouse,
      findTable,
      config,
      budget,
      cache,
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

/** The LLM sees the surviving faults once; what it answers is proved like any other candidate. */
async function withBlindSpotsClosed(request: PruneRequest, run: TestRun): Promise<TestRun> {
  const spots = run.probe?.cover.blindSpots ?? [];
  const { followUps } = request;
  if (followUps === null || spots.length === 0) return run;
  const extended = await withMore(request, followUps, run, await followUps.closeBlindSpots(spots));
  const added = extended.tests.slice(run.tests.length);
  if (!added.some(({ id }) => passes(extended.measurements.get(id)))) return extended;
  const again = await probed(request, extended);
  // A budget that ran out meanwhile must not erase what the first probe proved.
  const faultsIn = ({ probe }: TestRun): number => probe?.result.faults.length ?? 0;
  return faultsIn(again) < faultsIn(extended) ? extended : again;
}

/** A test that the LLM argued for is tried on faults aimed at it, before it is dropped for catching none. */
async function withArguedTried(request: PruneRequest, run: TestRun): Promise<TestRun> {
  const { probe } = run;
  const losing = run.tests.filter((test) => {
    const outcome = probe?.cover.credits.get(test.id)?.outcome;
    return outcome !== undefined && outcome !== 'chosen' && request.followUps?.arguesFor(test);
  });
  if (probe === null || losing.length === 0) return run;
  const aimed = (await probed(request, run, losing)).probe?.cover.credits;
  // Only these tests' credits change: a fault made to be caught says nothing about coverage.
  const credits = new Map(probe.cover.credits);
  for (const { id } of losing) {
    const credit = aimed?.get(id);
    if (credit?.outcome === 'chosen' || credit?.outcome === 'redundant') credits.set(id, credit);
  }
  return { ...run, probe: { ...probe, cover: { ...probe.cover, credits } } };
}

/** Scans and probes the candidates, and whatever the LLM adds to them on the way. */
export async function runTests(request: PruneRequest): Promise<TestRun> {
  const { model, existing, candidates, alongside } = request;
  const checks = [
    ...checksOf(candidates.tests, model),
    ...existing.map(({ check }) => check),
    ...alongside,
  ];
  const scan = await measure(request, checks);
  const scanned: TestRun = {
    ...candidates,
    ...scan,
    ruledOut: new Map([
      ...(await testsOfWrongKey(request, candidates.tests, scan.measurements)),
      ...(await testsThatPin(request, candidates.tests, scan.measurements)),
    ]),
    probe: null,
  };
  const run = await probed(request, await repaired(request, scanned));
  // Before the LLM is asked, so that no child waits for its answer.
  const warning = warningIds(request, run);
  request.proposals.publish(
    model.node,
    chosenIn(run).map((test) => ({ ...test, onlyWarns: warning.includes(test.id) })),
  );
  return withArguedTried(request, await withBlindSpotsClosed(request, run));
}
