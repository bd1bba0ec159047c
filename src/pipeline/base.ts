import { ancestorsOf } from '../core/ancestry.ts';
import { asSignalForgeError } from '../core/errors.ts';
import type { Base, EditedNode } from '../core/types/change.ts';
import type { ChangeSet } from '../core/types/project.ts';
import { code } from '../core/words.ts';
import { findEdited, loadBase } from '../dbt/base/index.ts';
import { createRerunBudget, type RerunBudget } from '../rerun/budget.ts';
import { stagesOf } from './progress.ts';
import { dbtSetup } from './setup/dbt.ts';
import type { RunInputs } from './setup/inputs.ts';
import type { Selected } from './setup/select.ts';
import { warmingUp } from './setup/warm-up.ts';

/** What a run has to compare: the base's SQL, or why it has none. */
export type BaseSide = { readonly edited: readonly EditedNode[] } & (
  | { readonly base: Base; readonly budget: RerunBudget }
  | { readonly base: null; readonly why: string }
);

const NO_BASE: BaseSide = { edited: [], base: null, why: '' };
/** The rest of the budget is kept for comparing with `state`, should dbt hang. */
const DBT_SHARE_OF_TIME = 2 / 3;

/** Where models are named outright, the edits that count are those in them or above them. */
async function editsInScope(
  inputs: RunInputs,
  { models }: Selected,
  changes: ChangeSet,
): Promise<EditedNode[]> {
  const edited = await findEdited(inputs.project, changes, inputs.location.projectPath);
  if (inputs.changes !== null) return edited;
  const above = ancestorsOf(models, inputs.project.manifest);
  return edited.filter(({ node }) => models.includes(node) || above.has(node.uniqueId));
}

/** Has dbt compile the base. On DuckDB that needs the file's lock, so it comes before we connect. */
export async function findBaseSide(inputs: RunInputs, selected: Selected): Promise<BaseSide> {
  const { config, request, host } = inputs;
  const changes = inputs.changes ?? request.changes;
  if (!changes || !(config.compare.enabled || request.expectNoChange)) return NO_BASE;
  let edited: readonly EditedNode[] = selected.models.map((node) => ({
    node,
    basePath: node.path,
    files: [],
    isUncertain: false,
  }));
  try {
    edited = await editsInScope(inputs, selected, changes);
    const switchedOff = (['compare', 'prune'] as const).find((key) => !config[key].enabled);
    if (switchedOff)
      return { edited, base: null, why: `${code(`${switchedOff}.enabled`)} is false.` };
    // With no edit to compare, the base's manifest still shows what the change breaks.
    const mayBreak =
      selected.models.length > 0 ||
      changes.files.some(({ status, path }) => status === 'removed' && path.endsWith('.sql'));
    if (edited.length === 0 && (selected.state !== null || !mayBreak)) return NO_BASE;

    const budget = createRerunBudget(config.compare);
    const reserve = config.compare.total_budget_seconds * (1 - DBT_SHARE_OF_TIME);
    const loading = {
      setup: await dbtSetup(inputs),
      changes,
      edited,
      reviewed: selected.models,
      state: selected.state,
      maxDownstream: config.compare.max_downstream,
      secondsLeft: () => budget.secondsLeft() - reserve,
    };
    const base = await stagesOf(host, null)('base', 'compiling it with dbt', () =>
      budget.timed(() => warmingUp(inputs.project.manifest, selected.models, loadBase(loading))),
    );
    return { edited, base, budget };
  } catch (thrown) {
    const error = asSignalForgeError(thrown);
    if (error.code === 'cancelled') throw error;
    return {
      edited,
      base: null,
      why: host.secrets.hide(`The base could not be read. ${error.message} ${error.fix}`),
    };
  }
}
