import { specKey } from '../../checks/index.ts';
import type { Measurement, Measurements } from '../../core/types/checks.ts';
import type { Decided } from '../../core/types/outcome.ts';
import type { Candidate } from '../../core/types/tests.ts';
import type { PruneRequest } from './request.ts';
import type { TestRun } from './test-run.ts';
import { decidedTest } from './verdicts/entries.ts';
import { passes } from './verdicts/evidence.ts';

const PINS = 'It holds only with the regression, so it would make that the rule.';
const CATCHES = 'Passes on the base and fails now: it would have caught the regression.';

/** The passing tests that would keep a regression in place, by id, each with why. */
export async function testsThatPin(
  { model }: PruneRequest,
  tests: readonly Candidate[],
  measurements: Measurements,
): Promise<[string, string][]> {
  const passing = tests.filter(
    ({ id, basis }) => basis !== 'declared' && passes(measurements.get(id)),
  );
  const pinning = (await model.change?.pinning(passing.map(({ spec }) => spec))) ?? [];
  return passing.filter(({ spec }) => pinning.includes(spec)).map(({ id }) => [id, PINS]);
}

/** The candidates that would have caught a regression, each with its failures today. */
export function guardsAmong(
  { model, guards = [] }: Pick<PruneRequest, 'model' | 'guards'>,
  run: TestRun,
): { candidate: Candidate; failures: number }[] {
  return (model.change?.guards ?? []).flatMap(({ test, failures }) => {
    const candidate = [...run.tests, ...guards].find(
      ({ spec }) => specKey(spec) === specKey(test.spec),
    );
    return candidate ? [{ candidate, failures }] : [];
  });
}

/** Proposes the tests that would have caught each regression. They are no findings, and trip no gate. */
export function withGuards(
  request: PruneRequest,
  run: TestRun,
  decided: readonly Decided[],
): Decided[] {
  const { clients } = request;
  const proposed = guardsAmong(request, run).flatMap(({ candidate, failures }): Decided[] => {
    const earlier = decided.find(({ entry }) => entry.artifact_id === candidate.id);
    if (earlier?.proposed) return [];
    const measurement: Measurement = {
      status: 'measured',
      value: failures,
      failingRows: null,
      rows: run.rows ?? 0,
      sampled: false,
    };
    const severity = clients.config.diff.failing_test_severity;
    return [decidedTest(candidate, { reason: 'kept', why: CATCHES }, measurement, severity)];
  });
  const isReplaced = ({ entry }: Decided): boolean =>
    proposed.some((each) => each.entry.artifact_id === entry.artifact_id);
  return [...proposed, ...decided.filter((each) => !isReplaced(each))];
}
