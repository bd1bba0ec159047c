import type { FollowUps } from '../../core/types/llm.ts';
import type { Candidate, Draft } from '../../core/types/tests.ts';
import type { PruneRequest } from './request.ts';
import { measure } from './scan/measure.ts';
import { checksOf, probed, type TestRun } from './test-run.ts';
import { passes } from './verdicts/evidence.ts';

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
export async function repaired(request: PruneRequest, run: TestRun): Promise<TestRun> {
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

/** The LLM sees the surviving faults once; what it answers is proved like any other candidate. */
export async function withBlindSpotsClosed(request: PruneRequest, run: TestRun): Promise<TestRun> {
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
export async function withArguedTried(request: PruneRequest, run: TestRun): Promise<TestRun> {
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
