import { readFile } from 'node:fs/promises';
import { posix, resolve } from 'node:path';
import { isGeneratedTest, testPrefixOf } from '../../core/generated-tests.ts';
import type { Definition, Project } from '../../core/types/project.ts';
import { referencedNodes } from '../references.ts';
import { collapseSpace, matchesChecksum } from './checksum.ts';
import { isIgnoredByDbt } from './ignored.ts';
import { modelsTouchedInPackage } from './package-files.ts';
import { baseText, isUnder, type ProjectChange } from './project-changes.ts';

/** The nodes that a changed file bears on, or why the manifest cannot say. */
export type Effect = { readonly nodeIds: readonly string[] } | { readonly stale: string };

const NO_EFFECT: Effect = { nodeIds: [] };
const DIFFERS: Effect = { stale: 'differs from the copy in the manifest' };

/** For a SQL or Python file: a model, a singular test or macros. */
export async function effectOfCode(project: Project, change: ProjectChange): Promise<Effect> {
  if (change.inPackage) return { nodeIds: await modelsTouchedInPackage(project, change) };
  const defined = project.manifest.definedIn(change.path);
  const text = await readFile(resolve(project.dir, change.path), 'utf8').catch(() => null);
  if (change.removed) return effectOfRemoval(project, change, text === null ? defined : []);
  // dbt builds nothing from an empty file.
  if (text?.trim() === '') return NO_EFFECT;
  if (defined.length === 0) return effectOfUnknown(project, change.path);

  const macros = defined.filter(({ resourceType }) => resourceType === 'macro');
  if (macros.length > 0) return effectOfMacros(project, change, macros, text);
  // A disabled model is checked too: the change may be the one that enables it.
  const nodes = defined.filter(({ resourceType }) => ['model', 'test'].includes(resourceType));
  const checksums = nodes.flatMap(({ checksum }) => checksum ?? []);
  if (text !== null && !checksums.every((sum) => matchesChecksum(text, sum))) return DIFFERS;
  return {
    nodeIds: nodes
      .filter(({ enabled }) => enabled)
      .flatMap((node) =>
        node.resourceType === 'test'
          ? testedBy(project, change.path, node.rawCode, node.dependsOn)
          : node.uniqueId,
      ),
  };
}

async function effectOfRemoval(
  project: Project,
  change: ProjectChange,
  defined: readonly Definition[],
): Promise<Effect> {
  if (defined.some(({ resourceType, enabled }) => resourceType === 'model' && enabled)) {
    return { stale: 'was deleted, and is still in the manifest' };
  }
  if (!isSingularTest(project, change.path)) return NO_EFFECT;
  const sql = await baseText(change);
  const read = referencedNodes(sql, project.manifest).map((node) => node.uniqueId);
  return { nodeIds: testedBy(project, change.path, sql, read) };
}

/**
 * A generated test reads a model's parents only to check that model. If they counted as changed,
 * each accepted patch would bring a review of the models one step further up.
 */
function testedBy(
  { manifest }: Project,
  path: string,
  sql: string,
  read: readonly string[],
): readonly string[] {
  if (!isGeneratedTest(sql)) return read;
  const [owner] = read
    .flatMap((id) => manifest.node(id) ?? [])
    .filter(
      (node) =>
        node.resourceType === 'model' && posix.basename(path).startsWith(testPrefixOf(node)),
    )
    .sort((a, b) => b.name.length - a.name.length);
  return owner ? [owner.uniqueId] : read;
}

async function effectOfUnknown(project: Project, path: string): Promise<Effect> {
  const expected = isUnder(path, project.modelPaths) || isSingularTest(project, path);
  if (!expected || (await isIgnoredByDbt(project.dir, path))) return NO_EFFECT;
  return { stale: 'is not in the manifest' };
}

/** Only the macros that changed count, not their neighbours in the file. */
async function effectOfMacros(
  { manifest }: Project,
  change: ProjectChange,
  macros: readonly Definition[],
  text: string | null,
): Promise<Effect> {
  const modelsCalling = (called: readonly Definition[]): string[] =>
    manifest
      .callersOf(called.map((macro) => macro.uniqueId))
      .filter((id) => id.startsWith('model.'));
  const missingFrom = (file: string): Definition[] => {
    const collapsed = collapseSpace(file);
    return macros.filter(({ rawCode }) => !collapsed.includes(collapseSpace(rawCode)));
  };
  if (modelsCalling(macros).length === 0) return NO_EFFECT;
  if (text !== null && modelsCalling(missingFrom(text)).length > 0) return DIFFERS;
  const withoutText = macros.filter(({ rawCode }) => rawCode === '');
  return { nodeIds: modelsCalling([...missingFrom(await baseText(change)), ...withoutText]) };
}

function isSingularTest({ testPaths }: Project, path: string): boolean {
  const others = testPaths.flatMap((folder) => [`${folder}/generic`, `${folder}/fixtures`]);
  return path.endsWith('.sql') && isUnder(path, testPaths) && !isUnder(path, others);
}
