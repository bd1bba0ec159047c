import type { Measurements } from '../../core/types/checks.ts';
import type { ModelContext } from '../../core/types/model.ts';
import type { ModelReport } from '../../core/types/report.ts';
import { belongsTo, existingIds, existingLabel, type RunnableTest } from './existing.ts';

/** How the project's own tests did, so that a later run can tell what is new. */
export function ownResults(
  model: ModelContext,
  existing: readonly RunnableTest[],
  measurements: Measurements,
): ModelReport['own_tests'] {
  const ids = existingIds(model.existingTests);
  return existing
    .filter(({ test }) => belongsTo(test, model))
    .map(({ test }) => {
      const measurement = measurements.get(test.uniqueId);
      return {
        artifact_id: ids.get(test) ?? test.uniqueId,
        label: existingLabel(test),
        failures: measurement?.status === 'measured' ? (measurement.value ?? 0) : null,
      };
    });
}
