import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { parse } from 'yaml';
import { jinjaOf } from '../../core/jinja-text.ts';
import type { EditedFile, EditedNode } from '../../core/types/change.ts';
import type { ChangeSet, DbtNode, Project } from '../../core/types/project.ts';
import { recordOf } from '../../core/values.ts';
import { effectOfCode } from '../changes/code-files.ts';
import { changesInProject, type ProjectChange } from '../changes/project-changes.ts';
import { PROJECT_FILE } from '../settings.ts';
import { byUniqueId, ownModels } from '../select.ts';

const textOf = (bytes: Uint8Array | null): string => new TextDecoder().decode(bytes ?? undefined);

function varsOf(projectFile: string): unknown {
  try {
    return recordOf(parse(projectFile)).vars;
  } catch {
    return null;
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

  async function read(
    change: ProjectChange,
  ): Promise<EditedFile & { inProject: string; basePath: string | null }> {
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
  function add(node: DbtNode, file: Awaited<ReturnType<typeof read>>, isUncertain = false): void {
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

  for (const change of inProject.filter(({ removed }) => !removed)) {
    if (change.path === PROJECT_FILE) {
      const file = await read(change);
      if (file.basePath === null || isDeepStrictEqual(varsOf(file.before), varsOf(file.after)))
        continue;
      for (const model of ownModels(project).filter(readsVariables)) add(model, file, true);
    }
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
