import type { DataChange } from '../core/types/data-change.ts';
import type { ModelContext } from '../core/types/model.ts';
import { raiseConcerns, type ModelEdit, type Raised } from '../stages/concerns/index.ts';
import { promptContextOf } from '../stages/draft/index.ts';
import { clearModel } from '../stages/safety/index.ts';
import type { BaseSide } from './base.ts';
import { llmFor, type Services } from './setup/services.ts';

/** What the run knows of the change as a whole. */
export interface Changed {
  readonly edited: BaseSide['edited'];
  readonly comparisons: readonly DataChange[];
}

function editOf(
  { changes, config }: Services,
  { node }: ModelContext,
  changed: Changed,
): ModelEdit | null {
  const edit = changed.edited.find((each) => each.node.uniqueId === node.uniqueId);
  const comparison = changed.comparisons.find((each) => each.model_unique_id === node.uniqueId);
  if (edit && edit.files.length > 0) return { files: edit.files, comparison };
  // Edits were looked for, and it is under review for its YAML alone.
  const isUnedited = !edit && changes !== null && config.compare.enabled;
  return isUnedited ? { files: [], comparison } : null;
}

/** The concerns stage. `marked` names the columns that a contract marks as sensitive. */
export function concernsAbout(
  services: Services,
  model: ModelContext,
  marked: readonly string[],
  changed: Changed,
): Promise<Raised> {
  const edit = editOf(services, model, changed);
  // The request holds the diff, so a sensitive name that only the diff has must be hidden too.
  const shownSql = edit?.files.flatMap(({ before, after }) => [before, after]) ?? [];
  const { drafter: llm } = llmFor(services, model, clearModel(services, model, marked, shownSql));
  return raiseConcerns(services, {
    model,
    llm,
    edit,
    setting: (briefing) => promptContextOf(model, briefing),
    pullRequest: services.request.pullRequest ?? null,
  });
}
