import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { jinjaOf } from '../../core/jinja-text.ts';
import type { EditedFile, EditedNode } from '../../core/types/change.ts';
import type { ChangeSet, DbtNode, Project } from '../../core/types/project.ts';
import { recordOf, type Fields } from '../../core/values.ts';
import { parseYaml } from '../../core/yaml.ts';
import { effectOfCode } from '../changes/code-files.ts';
import { changesInProject, type ProjectChange } from '../changes/project-changes.ts';
import { byUniqueId, ownModels } from '../select.ts';
import { isBeforeDbt112, PROJECT_FILE } from '../settings.ts';
import { VARS_FILE } from '../vars.ts';

interface ReadFile extends EditedFile {
  readonly inProject: string;
  /** Its path in the base's project; null where the change adds it. */
  readonly basePath: string | null;
}

const textOf = (bytes: Uint8Array | null): string => new TextDecoder().decode(bytes ?? undefined);

/** A side that cannot be read may have held any variables. */
function varsDiffer({ path, before, after }: EditedFile): boolean {
  const varsIn = (text: string): Fields =>
    recordOf(recordOf(parseYaml(text, { file: path, code: 'project-invalid' }).value).vars);
  try {
    return !isDeepStrictEqual(varsIn(before), varsIn(after));
  } catch {
    return true;
  }
}

/** The models and seeds whose SQL or rows may differ from the base's. */
export async function findEdited(
  project: Project,
  changes: ChangeSet,
  projectPath: string,
): Promise<EditedNode[]> {
  const { manifest } = project;
  const inProject = changesInProject(changes, projectPath);

  /** The change that has the base's side of a file: for a renamed one, that of its old path. */
  function baseSideOf(change: ProjectChange): ProjectChange {
    const previous = changes.files.find(({ path }) => path === change.repoPath)?.previousPath;
    return inProject.find(({ repoPath }) => repoPath === previous) ?? change;
  }

  async function read(change: ProjectChange): Promise<ReadFile> {
    const old = baseSideOf(change);
    const before = await old.readBase();
    const after = await readFile(join(project.dir, change.path)).catch(() => null);
    const sides = { before: textOf(before), after: textOf(after) };
    return {
      path: change.repoPath,
      inProject: change.path,
      ...sides,
      basePath: before && old.path,
    };
  }

  const edited = new Map<string, EditedNode>();
  function add(node: DbtNode, file: ReadFile, isUncertain = false): void {
    const known = edited.get(node.uniqueId);
    const isOwn = file.inProject.normalize() === node.path.normalize();
    const others = known?.files ?? [];
    edited.set(node.uniqueId, {
      node,
      basePath: isOwn ? file.basePath : known ? known.basePath : node.path,
      files: isOwn ? [file, ...others] : [...others, file],
      isUncertain: isUncertain && (known?.isUncertain ?? true),
    });
  }

  async function nodeIdsOf(change: ProjectChange): Promise<readonly string[]> {
    const defined = manifest.definedIn(change.path).filter(({ enabled }) => enabled);
    const defines = (type: string): boolean => defined.some((each) => each.resourceType === type);
    if (defines('seed')) return defined.map(({ uniqueId }) => uniqueId);
    if (
      !defines('model') &&
      !defines('macro') &&
      !(change.inPackage && change.path.endsWith('.sql'))
    )
      return [];
    const effect = await effectOfCode(project, change);
    return 'stale' in effect ? [] : effect.nodeIds;
  }

  const varsFiles = isBeforeDbt112(manifest) ? [PROJECT_FILE] : [PROJECT_FILE, VARS_FILE];
  for (const change of inProject) {
    if (varsFiles.includes(change.path)) {
      const file = await read(change);
      const isNewProject = change.path === PROJECT_FILE && file.basePath === null;
      if (isNewProject || !varsDiffer(file)) continue;
      for (const model of ownModels(project).filter(readsVariables)) add(model, file, true);
    }
    if (change.removed) continue;
    const nodes = (await nodeIdsOf(change)).flatMap((id) => manifest.node(id) ?? []);
    if (nodes.length === 0) continue;
    const file = await read(change);
    for (const node of nodes) add(node, file);
  }
  return [...edited.values()].sort((a, b) => byUniqueId(a.node, b.node));
}

function readsVariables(model: DbtNode): boolean {
  return /\bvar\s*\(/.test(jinjaOf(model));
}
