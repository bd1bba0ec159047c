import { asSignalForgeError, type SignalForgeError } from '../../core/errors.ts';
import type { Host } from '../../core/types/host.ts';
import { listLocalPackages } from '../../dbt/changes/local-packages.ts';
import { findModel, selectModels } from '../../dbt/select.ts';
import { idleContracts, loadContracts } from '../../stages/contracts/index.ts';
import type { RunRequest } from '../request.ts';
import { loadRequestedConfig, loadRequestedProject } from '../setup/inputs.ts';
import type { Location } from '../setup/locate.ts';
import { trustedIds } from '../setup/select.ts';

/** Every problem with the config, the manifest and the contracts at once, with no network. */
export async function lint(
  request: RunRequest,
  location: Location,
  host: Host,
): Promise<{ errors: SignalForgeError[]; notes: string[] }> {
  const errors: SignalForgeError[] = [];
  async function attempt<T>(step: () => T | Promise<T>): Promise<T | null> {
    try {
      return await step();
    } catch (error) {
      errors.push(asSignalForgeError(error));
      return null;
    }
  }

  const config = await attempt(() => loadRequestedConfig(request, location, host));
  const project = await attempt(() => loadRequestedProject(request, location, host));
  const contracts = (await attempt(() => loadContracts(location.repoRoot))) ?? [];
  if (project === null) return { errors, notes: [] };
  const context = { env: { ...host.env, ...project.dotEnv }, vars: project.vars };
  await attempt(() =>
    listLocalPackages(project.dir, { ...context, warn: (text) => host.warn(text) }),
  );
  // Not an error: a repository may hold the contracts of other projects too.
  const notes = idleContracts(contracts, contracts, project.manifest);
  for (const note of notes) host.warn(note);
  const { selection } = request;
  if (config) await attempt(() => trustedIds(project, config.prune.trusted_models));
  if (selection.by === 'model') await attempt(() => findModel(project, selection.model));
  if (selection.by === 'selector') await attempt(() => selectModels(project, selection.expression));
  return { errors, notes };
}
