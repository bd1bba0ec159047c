import { LIMITS } from '../core/limits.ts';
import type { ChangedFile, ChangeSet, DbtNode, Project, Reach } from '../core/types/project.ts';
import { effectOfCode } from './changes/code-files.ts';
import { changesInProject, isUnder } from './changes/project-changes.ts';
import { modelsWithChangedEntries } from './changes/yaml-entries.ts';
import { byUniqueId, ownModels } from './select.ts';

const CODE = /\.(sql|py)$/;
const SEED = /\.csv$/;
const YAML = /\.ya?ml$/;
const NOT_SOURCE = /^(\.[^.]|target\/|dbt_packages\/)/;

export interface StaleFile {
  /** Relative to the project. */
  readonly path: string;
  /** A clause that follows the path, such as "is not in the manifest". */
  readonly why: string;
}

export interface ChangedModels {
  /** By unique id. None whose own file is stale, and none of a package that is not in the repository. */
  readonly models: DbtNode[];
  /** Those in a submodule or linked folder that changed as a whole, so git names no file of it. */
  readonly unseen: DbtNode[];
  readonly stale: StaleFile[];
}

function touches(
  patterns: readonly RegExp[],
  changes: Omit<ChangeSet, 'readBase'>,
  projectPath: string,
): boolean {
  return changesInProject({ ...changes, readBase: () => Promise.resolve(null) }, projectPath).some(
    ({ path }) => patterns.some((pattern) => pattern.test(path)) && !NOT_SOURCE.test(path),
  );
}

export function touchesSeeds(changes: ChangeSet, projectPath: string): boolean {
  return touches([SEED], changes, projectPath);
}

/** Whether any model could have changed. Reads nothing. */
export function touchesProject(
  files: readonly ChangedFile[],
  projectPath: string,
  reach?: Reach,
): boolean {
  return (
    Boolean(reach?.changedFolders.length) || touches([CODE, YAML], { files, reach }, projectPath)
  );
}

export async function changedModels(
  project: Project,
  changes: ChangeSet,
  projectPath: string,
  maxYamlBytes: number = LIMITS.yamlBytes,
): Promise<ChangedModels> {
  const { manifest } = project;
  const inProject = changesInProject(changes, projectPath);
  const yamlChanges = inProject.filter(({ path }) => YAML.test(path));
  const nodeIds = (
    await modelsWithChangedEntries(project, yamlChanges, Math.max(maxYamlBytes, LIMITS.yamlBytes))
  ).map((m) => m.uniqueId);
  const stale: StaleFile[] = [];
  const localPackages = inProject.flatMap(({ inPackage }) => inPackage?.name ?? []);
  const packages = [manifest.projectName, ...localPackages];

  for (const change of inProject.filter(({ path }) => CODE.test(path))) {
    const effect = await effectOfCode(project, change);
    if ('stale' in effect) stale.push({ path: change.path, why: effect.stale });
    else nodeIds.push(...effect.nodeIds);
  }

  const stalePaths = new Set(stale.map(({ path }) => path.normalize()));
  const models = [...new Set(nodeIds)]
    .flatMap((id) => manifest.node(id) ?? [])
    .filter((node) => node.resourceType === 'model' && packages.includes(node.packageName))
    .filter((model) => !stalePaths.has(model.path.normalize()));
  const changedFolders = changes.reach?.changedFolders ?? [];
  const unseen =
    changedFolders.length === 0
      ? []
      : ownModels(project).filter(
          (model) => isUnder(model.path, changedFolders) && !models.includes(model),
        );
  return { models: models.sort(byUniqueId), unseen, stale };
}
