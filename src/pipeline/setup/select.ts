import { resolve } from 'node:path';
import { withAncestors } from '../../core/ancestry.ts';
import { SignalForgeError } from '../../core/errors.ts';
import { metaWarnings } from '../../core/meta.ts';
import type { DbtNode, Manifest, Project } from '../../core/types/project.ts';
import type { Report } from '../../core/types/report.ts';
import { code, count } from '../../core/words.ts';
import { changedModels } from '../../dbt/changed.ts';
import { loadState } from '../../dbt/project.ts';
import { findModel, ownModels, selectModels } from '../../dbt/select.ts';
import { skipsDraft } from '../../stages/safety/index.ts';
import { findCatalog, type RunCatalog } from '../catalog/index.ts';
import { coveredByChange } from './contracts.ts';
import type { RunInputs } from './inputs.ts';

export interface Selected {
  readonly models: readonly DbtNode[];
  readonly notReviewed: Report['not_reviewed'];
  readonly notes: string[];
  readonly catalog: RunCatalog | null;
  /** The base branch's manifest, where one was given. */
  readonly state: Manifest | null;
}

async function matching({
  request: { selection },
  project,
  changes,
  location,
  config,
}: RunInputs): Promise<{
  models: readonly DbtNode[];
  errors: readonly SignalForgeError[];
  unseen?: readonly DbtNode[];
}> {
  if (selection.by === 'model')
    return { models: [findModel(project, selection.model)], errors: [] };
  if (selection.by === 'selector')
    return { models: selectModels(project, selection.expression), errors: [] };
  if (changes === null) {
    return {
      models: ownModels(project),
      errors: [],
    };
  }
  const { models, unseen, stale } = await changedModels(
    project,
    changes,
    location.projectPath,
    config.diff.existing_schema_size_limit_bytes,
  );
  if (stale.length === 0) return { models, unseen, errors: [] };
  const what = `The manifest is stale for ${count(stale.length, 'changed file')}, which went unreviewed.`;
  const violations = stale.map(({ path, why }) => `${code(path)} ${why}`);
  return { models, unseen, errors: [new SignalForgeError('manifest-stale', what, { violations })] };
}

export async function select(inputs: RunInputs): Promise<Selected> {
  const { request, host } = inputs;
  const { models: matched, unseen = [], errors } = await matching(inputs);
  const covered = await coveredByChange(inputs);
  const models = [...new Set([...matched, ...covered.models])];
  const state =
    request.state === undefined ? null : await loadState(resolve(host.cwd, request.state));
  errors.forEach(inputs.recordError);
  // A parent's marks pass to its children.
  const marked = new Set(models.flatMap((model) => withAncestors(model, inputs.project.manifest)));
  for (const warning of [...marked].flatMap(metaWarnings)) host.warn(warning);
  const optedOut = request.command === 'prune-existing' ? [] : models.filter(skipsDraft);
  const wanted = models.filter((model) => !optedOut.includes(model));
  const limit = request.maxModels ?? wanted.length;
  const because = (why: string) => (model: DbtNode) => ({ model: model.name, why });
  return {
    models: wanted.slice(0, limit),
    notReviewed: [
      ...unseen.map(
        because(
          `It is in a submodule or linked folder that changed as a whole; name it with ${code('select')}.`,
        ),
      ),
      ...optedOut.map(because(`Left out by ${code('meta.signalforge.skip_draft')}.`)),
      ...wanted
        .slice(limit)
        .map(because(`Past the limit of ${count(limit, 'model')} (${code('max-models')}).`)),
    ],
    notes: covered.notes,
    catalog: await findCatalog(inputs, state),
    state,
  };
}

/** The unique ids behind `prune.trusted_models`. A typo there would silently trust nothing. */
export function trustedIds(project: Project, names: readonly string[]): ReadonlySet<string> {
  const ids = new Set<string>();
  const violations: string[] = [];
  for (const name of names) {
    try {
      ids.add(findModel(project, name).uniqueId);
    } catch (error) {
      if (!(error instanceof SignalForgeError)) throw error;
      violations.push(error.message);
    }
  }
  if (violations.length === 0) return ids;
  const what = `${code('prune.trusted_models')} lists a model that cannot be found.`;
  throw new SignalForgeError('config-invalid', what, { violations });
}
