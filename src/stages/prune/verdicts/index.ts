import { testLabel, testsAKey } from '../../../checks/index.ts';
import type { ModelContext } from '../../../core/types/model.ts';
import type { Decided, ModelOutcome } from '../../../core/types/outcome.ts';
import type { ModelReport } from '../../../core/types/report.ts';
import type { Candidate } from '../../../core/types/tests.ts';
import { code, count, joinWords } from '../../../core/words.ts';
import { existingLabel } from '../existing.ts';
import type { PruneClients, PruneRequest } from '../request.ts';
import type { TestRun } from '../test-run.ts';
import { auditVerdicts } from './audit.ts';
import { blindSpotSentences } from './blind-spots.ts';
import { decide, type Circumstances } from './decide.ts';
import { decidedTest } from './entries.ts';
import { fails } from './evidence.ts';
import { failingExisting, findingsOf, type Failing } from './findings.ts';
import { faultConcerns, idsConcerning, touchedIn } from './focus.ts';

function decideTests(
  { clients, model, existing }: PruneRequest,
  run: TestRun,
  failingKeys: readonly Candidate[],
): Decided[] {
  const { config, trusted } = clients;
  const labels = new Map([
    ...existing.map(({ test }) => [test.uniqueId, `the existing ${existingLabel(test)}`] as const),
    ...run.tests.map(
      ({ id, spec, asserts }) => [id, asserts ? `“${asserts}”` : testLabel(spec)] as const,
    ),
  ]);
  const circumstances: Circumstances = {
    config: config.prune,
    trusted: trusted.has(model.node.uniqueId),
    brokenGrain: failingKeys.map(({ spec }) => testLabel(spec))[0],
    ruledOut: run.ruledOut,
    faults: run.probe?.result.faults.length ?? 0,
    nameOf: (test) => labels.get(test) ?? test,
  };
  return run.tests.flatMap((test) => {
    const measurement = run.measurements.get(test.id);
    if (!measurement) return [];
    const verdict = decide(test, measurement, run.probe?.cover.credits.get(test.id), circumstances);
    return [decidedTest(test, verdict, measurement, config.diff.failing_test_severity)];
  });
}

export const NOT_PROBED: ModelReport['probe'] = {
  faults: 0,
  caught_before: 0,
  caught_after: 0,
  blind_spots: [],
  note: null,
};

/** `all` starts with those that concern the edit. */
function blindSpotsOf(
  { probe }: TestRun,
  { model, followUps }: PruneRequest,
): { near: string[]; all: string[] } {
  const touched = touchedIn(model);
  const spots = probe?.cover.blindSpots ?? [];
  const near = spots.filter((spot) => touched && faultConcerns(spot, touched));
  const sentences = (faults: typeof spots): string[] =>
    blindSpotSentences(faults, model.node.rawCode, followUps?.whyNoTestFor);
  return { near: sentences(near), all: sentences([...new Set([...near, ...spots])]) };
}

export function focusOf(
  run: TestRun,
  request: PruneRequest,
  decided: readonly Decided[],
): ModelReport['focus'] {
  const touched = touchedIn(request.model);
  if (!touched) return undefined;
  return {
    artifact_ids: idsConcerning(decided, touched, request.model),
    blind_spots: blindSpotsOf(run, request).near,
  };
}

export function probeSummary(run: TestRun, request: PruneRequest): ModelReport['probe'] {
  if (run.probe === null) return NOT_PROBED;
  const { result, cover } = run.probe;
  return {
    faults: result.faults.length,
    caught_before: cover.caughtBefore,
    caught_after: cover.caughtAfter,
    blind_spots: blindSpotsOf(run, request).all,
    note: result.note,
  };
}

function warnIfLittleKept(
  { config, host }: PruneClients,
  model: ModelContext,
  tests: readonly Decided[],
): void {
  const threshold = config.prune.min_kept_rate_warn;
  const kept = tests.filter(({ entry }) => entry.tier !== 'dropped').length;
  if (threshold === undefined || tests.length === 0 || kept / tests.length > threshold) return;
  host.warn(
    `${code(model.node.name)} kept ${kept} of ${count(tests.length, 'drafted test')}, at or below ${code('prune.min_kept_rate_warn')}.`,
  );
}

const MAX_NAMED = 3;

function failingNotes(failing: readonly Failing[]): string[] {
  if (failing.length === 0) return [];
  const named = failing.slice(0, MAX_NAMED).map(({ test }) => testLabel(test.spec, test.asserts));
  const more = failing.length > MAX_NAMED ? [`${failing.length - MAX_NAMED} more`] : [];
  return [
    `Of its own tests, ${count(failing.length, 'fails', 'fail')} today: ${joinWords([...named, ...more])}.`,
  ];
}

/** Gives each candidate its verdict, and each failure its finding. */
export async function giveVerdicts(
  request: PruneRequest,
  run: TestRun,
): Promise<
  { tests: Decided[] } & Pick<ModelOutcome, 'findings' | 'causes' | 'failing_tests' | 'notes'>
> {
  const { clients, model, existing } = request;
  const ownFailing = failingExisting(existing, request, run.measurements);
  const brokenGrain = ownFailing.filter(({ test }) => test.basis === 'grain');
  // dbt already reports the project's failing tests, so only a broken key becomes a finding: we can
  // name the join behind it. With the gate on all do, or a test accepted as a warning would pass it.
  const ownFindings = clients.config.gate.findings ? ownFailing : brokenGrain;
  const others = ownFailing.filter((each) => !ownFindings.includes(each));
  const failingKeys = [
    ...brokenGrain.map(({ test }) => test),
    ...run.tests.filter(
      ({ id, basis }) =>
        basis === 'grain' && !run.ruledOut.has(id) && fails(run.measurements.get(id)),
    ),
  ].filter(({ spec }) => testsAKey(spec));
  const tests = decideTests(request, run, failingKeys);
  const failing = run.tests.filter(({ id }) =>
    tests.some(({ entry }) => entry.artifact_id === id && entry.reason === 'kept'),
  );
  const found = await findingsOf(
    request,
    [...ownFindings, ...failing.map((test) => ({ test, checkId: test.id }))],
    run.measurements,
  );
  warnIfLittleKept(clients, model, tests);
  await auditVerdicts(request, tests, failing, request.sensitiveColumns);
  return { tests, ...found, failing_tests: others.length, notes: failingNotes(others) };
}
