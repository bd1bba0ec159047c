import type { Measurement, Measurements } from '../../core/types/checks.ts';
import type { Decided, ModelOutcome } from '../../core/types/outcome.ts';
import { existingIds, existingLabel, sortExisting, type RunnableTest } from './existing.ts';
import { probeExisting } from './probe/existing-tests.ts';
import { probeClients, type TestedModel } from './request.ts';
import { measure } from './scan/measure.ts';
import { unmeasuredTests } from './skipped.ts';
import { auditVerdicts } from './verdicts/audit.ts';
import { decideExisting, type Verdict } from './verdicts/decide.ts';
import { verdictEntry } from './verdicts/entries.ts';
import { passes } from './verdicts/evidence.ts';
import { failingExisting, findingsOf } from './verdicts/findings.ts';
import { NOT_PROBED } from './verdicts/index.ts';

async function probePassing(
  tested: TestedModel,
  runnable: readonly RunnableTest[],
  measurements: Measurements,
): Promise<ReadonlyMap<string, Verdict>> {
  const probing = probeClients(tested);
  const tests = runnable.filter(({ check }) => passes(measurements.get(check.id)));
  if (probing === null || tests.length === 0) return new Map();
  const verdicts = await probeExisting({ ...probing, tests, grain: tested.grain });
  return new Map(
    [...verdicts].map(([id, { verdict, why }]) => [
      id,
      { reason: verdict === 'unproven' ? 'kept-without-evidence' : verdict, why },
    ]),
  );
}

const queryFailed = (measurement: Measurement): boolean =>
  measurement.status === 'unmeasured' && measurement.cause === 'query-error';

/** Gives the project's own tests their verdicts, and proposes removing those that do no work. */
export async function pruneExistingTests(
  tested: TestedModel,
  { runnable, skipped }: ReturnType<typeof sortExisting>,
): Promise<ModelOutcome> {
  const { clients, model } = tested;
  const { node, columns } = model;
  const { rows, measurements } = await measure(
    tested,
    runnable.map(({ check }) => check),
  );
  const probed = await probePassing(tested, runnable, measurements);

  const ids = existingIds(model.existingTests);
  const circumstances = {
    config: clients.config.prune,
    trusted: clients.trusted.has(node.uniqueId),
  };
  const decided: Decided[] = [];
  for (const { test } of runnable) {
    const measurement = measurements.get(test.uniqueId);
    if (measurement && !queryFailed(measurement)) {
      const head = {
        artifact_id: ids.get(test) ?? test.uniqueId,
        test_type: test.spec?.type ?? test.macro ?? 'custom_sql',
        column: test.column,
        label: existingLabel(test),
        author: 'project' as const,
      };
      const entry = verdictEntry(
        head,
        decideExisting(test, measurement, probed.get(test.uniqueId), circumstances),
        measurement,
      );
      decided.push({ entry, proposed: entry.tier === 'dropped' ? test : null });
    }
  }
  await auditVerdicts(tested, decided);

  const removals = runnable
    .map(({ test }) => test)
    .filter((test) => decided.some(({ proposed }) => proposed === test));
  const failing = failingExisting(
    runnable.filter(({ test }) => !removals.includes(test)),
    tested,
    measurements,
  );
  return {
    model,
    drafter: 'none',
    rows,
    decided,
    proposal: { node, columns, tests: [], docs: [], removals },
    findings: (await findingsOf(tested, failing, measurements)).findings,
    skipped_tests: [
      ...skipped,
      // The others have an entry that says why; a gate needs them named here too.
      ...unmeasuredTests(runnable, measurements).filter(
        ({ reason }) => reason === 'query-failed' || clients.config.gate.findings,
      ),
    ],
    probe: NOT_PROBED,
    drift: [],
    contract_rules: [],
    notes: [],
    gradeSidecar: null,
  };
}
