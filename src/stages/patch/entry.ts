import type { DbtNode } from '../../core/types/project.ts';
import { listOf } from '../../core/values.ts';
import { sameName, unquoted } from '../../core/words.ts';
import { hasJinja } from './jinja.ts';
import { TESTS_KEYS } from './yaml/style.ts';
import { asMapping, valueAt, type Mapping, type Path } from './yaml/value.ts';

/** Where one model, or one version of it, is described in a file's value. It may not be yet. */
export interface ModelEntry {
  readonly path: Path;
  readonly versionPath: Path | null;
  /** The versions that read the same entry, this one left out. */
  readonly otherVersions: readonly Mapping[];
}

export interface ColumnEntry {
  readonly path: Path;
  /** Null where the file does not list the column yet. */
  readonly listed: Mapping | null;
  readonly sharedByVersions: boolean;
}

export function findModelEntry(root: unknown, node: DbtNode): ModelEntry {
  const models = listOf(valueAt(root, ['models'])).map(asMapping);
  const found = models.findIndex(({ name }) => String(name) === node.name);
  const path = ['models', found === -1 ? models.length : found];
  const versions = listOf(models[found]?.versions).map(asMapping);
  const own = versions.findIndex(({ v }) => isVersion(v, node.version));
  return {
    path,
    versionPath: own === -1 ? null : [...path, 'versions', own],
    otherVersions: versions.filter((_, index) => index !== own),
  };
}

function isVersion(written: unknown, version: string | null): boolean {
  return typeof written === 'number' ? written === Number(version ?? NaN) : written === version;
}

const isNamedByJinja = (entry: unknown): boolean => hasJinja(String(asMapping(entry).name));

/** Whether the manifest has an entry from this file that only dbt could tell from the others. */
export function isHiddenByJinja(root: unknown, model: ModelEntry, node: DbtNode): boolean {
  if (valueAt(root, model.path) === undefined) {
    return node.patchPath !== null && listOf(valueAt(root, ['models'])).some(isNamedByJinja);
  }
  return model.versionPath === null && model.otherVersions.some(({ v }) => hasJinja(String(v)));
}

/** Whether a version takes this column from the list that all versions share. */
function inherits(version: Mapping, column: unknown): boolean {
  const filter = listOf(version.columns)
    .map(asMapping)
    .find((item) => 'include' in item || 'exclude' in item);
  if (!filter) return true;
  const included = !Array.isArray(filter.include) || filter.include.includes(column);
  return included && !listOf(filter.exclude).includes(column);
}

/**
 * The last first: of a column listed twice, dbt runs the tests of both and reads the rest from the
 * last. This runs for every edit of a wide model, so it does as little as it can for each column.
 */
function indexesOfColumn(columns: readonly unknown[], name: string): number[] {
  const indexesWhere = (matches: (other: unknown) => boolean): number[] => {
    const found: number[] = [];
    for (let index = columns.length - 1; index >= 0; index -= 1) {
      if (matches((columns[index] as Mapping | null)?.name)) found.push(index);
    }
    return found;
  };
  const exact = indexesWhere((other) => other === name);
  if (exact.length > 0) return exact;
  const bare = unquoted(name);
  return indexesWhere((other) => typeof other === 'string' && sameName(unquoted(other), bare));
}

/** The entries that list a column for this model, the one that dbt prefers first. */
export function listingsOf(root: unknown, model: ModelEntry, name: string): ColumnEntry[] {
  const listing = (holder: Path): ColumnEntry[] => {
    const columns = listOf(valueAt(root, [...holder, 'columns']));
    return indexesOfColumn(columns, name).map((index) => {
      const listed = asMapping(columns[index]);
      const sharedByVersions =
        holder === model.path && model.otherVersions.some((other) => inherits(other, listed.name));
      return { path: [...holder, 'columns', index], listed, sharedByVersions };
    });
  };
  if (model.versionPath === null) return listing(model.path);
  const version = asMapping(valueAt(root, model.versionPath));
  return [
    ...listing(model.versionPath),
    ...listing(model.path).filter(({ listed }) => inherits(version, listed?.name)),
  ];
}

/** Whether the manifest has a column that the file can only have listed under a Jinja name. */
export function isListedByJinja(
  root: unknown,
  model: ModelEntry,
  node: DbtNode,
  name: string,
): boolean {
  const listed = [model.path, model.versionPath ?? model.path].flatMap((holder) =>
    listOf(valueAt(root, [...holder, 'columns'])),
  );
  return (
    listed.some(isNamedByJinja) &&
    node.declaredColumns.some((each) => sameName(unquoted(each.name), name))
  );
}

/** The place for a column that is not listed. Other versions may lack it, so it goes under this one. */
export function newColumnEntry(root: unknown, model: ModelEntry): ColumnEntry {
  const list = [...(model.versionPath ?? model.path), 'columns'];
  const path = [...list, listOf(valueAt(root, list)).length];
  return { path, listed: null, sharedByVersions: false };
}

/** The key that holds an entry's tests. dbt refuses an entry with both. */
export function testsKeyOf(holder: unknown): string | undefined {
  const entry = asMapping(holder);
  const present = TESTS_KEYS.filter((key) => key in entry);
  return present.find((key) => listOf(entry[key]).length > 0) ?? present[0];
}

export function testsOf(holder: unknown): readonly unknown[] {
  return listOf(asMapping(holder)[testsKeyOf(holder) ?? '']);
}

/**
 * The entry whose model-level tests this model runs. A version's own list replaces the shared
 * one, so it reads the shared list only while it has none.
 */
export function modelTestsHolder(
  root: unknown,
  model: ModelEntry,
): { readonly path: Path; readonly sharedByVersions: boolean } {
  const hasOwn = (version: unknown): boolean => testsKeyOf(version) !== undefined;
  const { path, versionPath } = model;
  const nothingToInherit = testsOf(valueAt(root, path)).length === 0;
  if (versionPath && (nothingToInherit || hasOwn(valueAt(root, versionPath)))) {
    return { path: versionPath, sharedByVersions: false };
  }
  return { path, sharedByVersions: !model.otherVersions.every(hasOwn) };
}
