import { checkOf } from '../../../checks/index.ts';
import { SignalForgeError } from '../../../core/errors.ts';
import type { Decided } from '../../../core/types/outcome.ts';
import type { Candidate } from '../../../core/types/tests.ts';
import type { Row } from '../../../core/types/warehouse.ts';
import type { TestedModel } from '../request.ts';
import { captureFailingRows } from '../scan/failing-rows.ts';

async function failingRowsById(
  { clients: { scanner, config }, model }: TestedModel,
  failing: readonly Candidate[],
  sensitiveColumns: () => ReadonlySet<string>,
): Promise<ReadonlyMap<string, readonly Row[]>> {
  const { from } = model;
  if (scanner === null || from === null || config.prune.capture_failure_rows === 0)
    return new Map();
  const sensitive = sensitiveColumns();
  const shown = model.columns.filter(({ name, kind }) => !sensitive.has(name) && kind !== 'struct');
  const captures = failing.map(
    async ({ id, spec }) =>
      [id, await captureFailingRows(scanner, from, checkOf(id, spec, model), shown)] as const,
  );
  return new Map(await Promise.all(captures));
}

/** Appends each verdict to prune.jsonl. If that fails the verdicts still stand, and the tier is 3. */
export async function auditVerdicts(
  tested: TestedModel,
  decided: readonly Decided[],
  failing: readonly Candidate[] = [],
  sensitiveColumns: () => ReadonlySet<string> = () => new Set(),
): Promise<void> {
  const { clients, model } = tested;
  try {
    const captured = await failingRowsById(tested, failing, sensitiveColumns);
    const records = decided.map(
      ({ entry: { artifact_id, test_type, tier, reason, failures, sampled, why } }) => ({
        model_unique_id: model.node.uniqueId,
        ...{ artifact_id, test_type, tier, reason, failures, sampled, why },
        sample_failures: captured.get(artifact_id) ?? null,
      }),
    );
    await clients.stateDir.audit('prune', ...records);
  } catch (error) {
    if (!(error instanceof SignalForgeError)) throw error;
    clients.recordError(error);
  }
}
