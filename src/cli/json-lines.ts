import { reachableFrom } from '../core/graph.ts';
import type { DataChange } from '../core/types/data-change.ts';
import type { Report } from '../core/types/report.ts';

/** The model's own change first, then those that it leads to. */
function changesFrom(modelId: string, changes: readonly DataChange[]): DataChange[] {
  return reachableFrom(
    changes.filter((change) => change.model_unique_id === modelId),
    (parent) => changes.filter((change) => change.changed_parents.includes(parent.model_unique_id)),
  );
}

/** Scripts take every line for a model, so data changes go inside those lines. */
export function jsonLines({ models, estimates, data_changes }: Report): object[] {
  const lines = models.map((model) => ({
    ...model,
    data_changes: changesFrom(model.model_unique_id, data_changes),
  }));
  return [...lines, ...estimates];
}
