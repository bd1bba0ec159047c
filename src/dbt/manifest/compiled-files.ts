import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, posix } from 'node:path';
import { reachableFrom } from '../../core/graph.ts';
import { own, recordOf, stringsOf, type Fields } from '../../core/values.ts';
import {
  dependenciesOf,
  isEphemeral,
  packageOfId,
  projectRelative,
  type RawManifest,
} from './raw.ts';

/**
 * Each dbt command writes the manifest afresh, so after `dbt run` and `dbt test` it holds no
 * model's SQL. The file under `compiled/` still does, and is current if it was written after
 * dbt last parsed the node, which partial parsing does only when something it uses has changed.
 */
export function compiledFileOf(raw: RawManifest, uniqueId: string): string | null {
  const entry = recordOf(own(raw.nodes, uniqueId));
  const [source = '', name = ''] = stringsOf([entry.original_file_path, entry.path]).map(
    projectRelative,
  );
  // The tests of one YAML file go in a folder named after it.
  const path = posix.basename(source) === posix.basename(name) ? source : `${source}/${name}`;
  if (path.split('/').includes('..')) return null;
  const whole = join(dirname(raw.file), 'compiled', packageOfId(uniqueId), path);
  const inBatches = recordOf(entry.config).incremental_strategy === 'microbatch';
  try {
    const file = inBatches ? newest([whole, ...batchFilesOf(whole)]) : whole;
    const isCurrent = statSync(file).mtimeMs / 1000 >= lastParsed(raw, uniqueId);
    return isCurrent ? readFileSync(file, 'utf8') || null : null;
  } catch {
    return null;
  }
}

const writtenAt = (file: string): number =>
  statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? -1;

const newest = (files: readonly string[]): string =>
  files.reduce((best, file) => (writtenAt(file) >= writtenAt(best) ? file : best));

/** A microbatch model has a file for each batch, in a folder named after it. */
function batchFilesOf(file: string): string[] {
  const folder = file.replace(/\.\w+$/, '');
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  const isBatch = (name: string): boolean =>
    name.startsWith(`${basename(folder)}_`) && /_\d{4}[\dT :+-]*\.\w+$/.test(name);
  return readdirSync(folder)
    .filter(isBatch)
    .sort()
    .map((name) => join(folder, name));
}

/** In seconds. Ephemeral ancestors count, because their SQL is part of the node's. */
function lastParsed(raw: RawManifest, uniqueId: string): number {
  const entryOf = (id: string): Fields => recordOf(own(raw.nodes, id));
  const inlined = reachableFrom([uniqueId], (id) =>
    dependenciesOf(entryOf(id), 'nodes').filter((parent) => isEphemeral(entryOf(parent))),
  );
  return Math.max(
    ...inlined.map(entryOf).map(({ created_at: at }) => (typeof at === 'number' ? at : Infinity)),
  );
}
