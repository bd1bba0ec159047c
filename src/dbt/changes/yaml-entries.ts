import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { SignalForgeError } from '../../core/errors.ts';
import { decodeText } from '../../core/text.ts';
import type { DbtNode, Project } from '../../core/types/project.ts';
import { isRecord, listOf, recordOf, type Fields } from '../../core/values.ts';
import { checkSchemaSize, readYamlFile } from '../../core/yaml-file.ts';
import { parseYaml } from '../../core/yaml.ts';
import { ownModels } from '../select.ts';
import { isIgnoredByDbt } from './ignored.ts';
import { isUnder, type ProjectChange } from './project-changes.ts';

/**
 * The models whose own entry differs from the base's. Values are compared, across all changed
 * files, so a comment, a new layout or a move to another file changes nothing.
 */
export async function modelsWithChangedEntries(
  project: Project,
  changes: readonly ProjectChange[],
  maxBytes: number,
): Promise<DbtNode[]> {
  if (changes.length === 0) return [];
  const models = ownModels(project);
  const describing = new Set(models.map((model) => model.patchPath?.normalize()));
  const before = new Map<string, Fields>();
  const after = new Map<string, Fields>();

  for (const change of changes) {
    const { path } = change;
    if (!describing.has(path.normalize())) {
      if (!isUnder(path, project.modelPaths) || (await isIgnoredByDbt(project.dir, path))) continue;
    }
    const file = resolve(project.dir, path);
    if (!change.removed)
      checkSchemaSize((await stat(file).catch(() => null))?.size ?? 0, maxBytes, path);
    const options = { file, maxBytes, code: 'schema-file-invalid' } as const;
    const head = change.removed ? null : await readYamlFile(options);
    collectEntries(head?.value, after);
    collectEntries(await baseValue(change, maxBytes), before);
  }

  return models.filter(
    (model) =>
      !isDeepStrictEqual(
        entryFor(model, before.get(model.name)),
        entryFor(model, after.get(model.name)),
      ),
  );
}

/** A base that cannot be read describes nothing: the change may be what mends it. */
async function baseValue({ path, readBase }: ProjectChange, maxBytes: number): Promise<unknown> {
  const bytes = await readBase();
  if (bytes === null) return null;
  try {
    return parseYaml(decodeText(bytes, path).text, {
      file: path,
      maxBytes,
      code: 'schema-file-invalid',
    }).value;
  } catch (error) {
    if (error instanceof SignalForgeError) return null;
    throw error;
  }
}

function collectEntries(file: unknown, entries: Map<string, Fields>): void {
  for (const entry of listOf(recordOf(file).models).filter(isRecord)) {
    entries.set(String(entry.name), entry);
  }
}

/** Of a versioned model's entry, the part that all versions share and this version's own. */
function entryFor({ version }: DbtNode, entry: Fields | undefined): Fields | undefined {
  if (!entry || version === null) return entry;
  const own = listOf(entry.versions).find((item) => String(recordOf(item).v) === version);
  return { ...entry, latest_version: null, versions: own };
}
