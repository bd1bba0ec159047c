import type { Measurements } from '../../core/types/checks.ts';
import type { ModelOutcome } from '../../core/types/outcome.ts';
import type { Rejected } from '../../core/types/tests.ts';
import { sortExisting } from './existing.ts';
import { withGuards } from './regressions.ts';
import { ownResults } from './own-results.ts';
import type { PruneRequest } from './request.ts';
import { runTests } from './run-tests.ts';
import { unmeasuredTests } from './skipped.ts';
import { decidedDoc, decidedRejection } from './verdicts/entries.ts';
import { focusOf, giveVerdicts, probeSummary } from './verdicts/index.ts';
import { isVolumeTest, pruneVolumeTest } from './volume/index.ts';

export interface Pruned extends Omit<ModelOutcome, 'drift' | 'contract_rules' | 'gradeSidecar'> {
  /** Those of the `alongside` checks among them. */
  readonly measurements: Measurements;
}

const isByLlm = ({ author }: { readonly author: string }): boolean => author === 'llm';

/** An LLM can make one slip many times, in one reply or over several. */
function saidOnce(rejected: readonly Rejected[]): Rejected[] {
  const lineOf = ({ artifactId, testType, column, reason, why }: Rejected): string => {
    // Two custom tests are two ideas, even where both are refused in the same words.
    const isSlip = reason === 'invalid' && testType !== 'custom_sql';
    return JSON.stringify([isSlip ? null : artifactId, testType, column, why]);
  };
  return [...new Map(rejected.map((each) => [lineOf(each), each])).values()];
}

/** Scans, probes, and gives each drafted test its verdict. */
export async function pruneDrafts(given: Omit<PruneRequest, 'existing'>): Promise<Pruned> {
  const { model, followUps } = given;
  const { runnable: existing, skipped } = sortExisting(model.existingTests, model);
  const probed = given.candidates.tests.filter((test) => !isVolumeTest(test));
  const request = { ...given, existing, candidates: { ...given.candidates, tests: probed } };
  const run = await runTests(request);
  const { tests, ...found } = await giveVerdicts(request, run);
  const volume = await pruneVolumeTest(
    request,
    given.candidates.tests.find(isVolumeTest),
    run.rows,
  );

  const rejections = saidOnce(run.rejected).map((each) =>
    decidedRejection(each, followUps ? 'llm' : 'rules'),
  );
  const decided = [
    ...withGuards(request, run, tests),
    ...volume.decided,
    ...run.docs.map(decidedDoc),
    ...rejections,
  ];
  const proposed = decided.flatMap((each) => each.proposed ?? []);
  return {
    model,
    drafter:
      followUps && [...given.candidates.tests, ...run.tests, ...run.docs].some(isByLlm)
        ? followUps.provider
        : 'rules',
    rows: run.rows,
    decided,
    proposal: {
      node: model.node,
      columns: model.columns,
      tests: proposed.filter((each) => 'basis' in each),
      docs: proposed.filter((each) => 'text' in each),
      removals: [],
    },
    ...found,
    findings: [...found.findings, ...volume.findings],
    focus: focusOf(run, request, decided),
    own_tests: ownResults(model, existing, run.measurements),
    skipped_tests: [...skipped, ...unmeasuredTests(existing, run.measurements)].filter(
      // dbt runs these itself, so they matter only where a gate counts on us to.
      ({ reason }) => reason === 'missing-column' || given.clients.config.gate.findings,
    ),
    probe: probeSummary(run, request),
    measurements: run.measurements,
  };
}
