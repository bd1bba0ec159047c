import { repaired, withArguedTried, withBlindSpotsClosed } from './follow-ups.ts';
import { testsThatPin } from './regressions.ts';
import type { PruneRequest } from './request.ts';
import { measure } from './scan/measure.ts';
import { checksOf, chosenIn, probed, warningIds, type TestRun } from './test-run.ts';
import { testsOfWrongKey } from './verdicts/wrong-key.ts';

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
