import { readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { isMissingFile } from '../../core/files.ts';
import { once, onceEach } from '../../core/lazy.ts';
import { LIMITS } from '../../core/limits.ts';
import { decodeText } from '../../core/text.ts';
import { listOf, recordOf, stringsOf, type Fields } from '../../core/values.ts';
import { parseYaml } from '../../core/yaml.ts';
import { PROJECT_FILE } from '../settings.ts';

export interface DescribedNode {
  readonly name: string;
  readonly packageName: string;
  readonly patchPath: string | null;
}

/**
 * Gives a column's description as the YAML has it, unrendered: one for each entry that may be its.
 * Null where the file is there and cannot be read.
 */
export type DescriptionReader = (node: DescribedNode, column: string) => string[] | null;

/** Empty for a file that is missing, or has nothing in it that is `wanted`. Null for a damaged one. */
function yamlIn(file: string, wanted: RegExp): Fields | null {
  try {
    if (statSync(file).size > LIMITS.yamlBytes) return null;
    const { text } = decodeText(readFileSync(file), file);
    return wanted.test(text)
      ? recordOf(parseYaml(text, { file, code: 'schema-file-invalid' }).value)
      : {};
  } catch (error) {
    return isMissingFile(error) ? {} : null;
  }
}

/** Only a file with Jinja in it can say more than the manifest does. */
function entriesIn(file: string): Fields[] | null {
  const root = yamlIn(file, /\{[{%]/);
  if (root === null) return null;
  const tables = listOf(root.sources).flatMap((source) => listOf(recordOf(source).tables));
  return [root.models, root.seeds, root.snapshots, tables].flatMap(listOf).map(recordOf);
}

function packagesFolderOf(projectDir: string): string {
  const settings = yamlIn(join(projectDir, PROJECT_FILE), /packages-install-path/);
  return stringsOf(settings?.['packages-install-path'])[0] ?? 'dbt_packages';
}

/** An entry named by Jinja may be anyone's. */
function named(entries: readonly Fields[], name: string): Fields[] {
  const exact = entries.filter((entry) => String(entry.name) === name);
  return exact.length > 0 ? exact : entries.filter((entry) => /\{[{%]/.test(String(entry.name)));
}

export function descriptionReader(projectDir: string, projectName: string): DescriptionReader {
  const entriesOf = onceEach(entriesIn);
  const packagesFolder = once(() => packagesFolderOf(projectDir));
  return ({ name, packageName, patchPath }, column) => {
    if (patchPath === null) return [];
    const installed = packageName === projectName ? [] : [packagesFolder(), packageName];
    const entries = entriesOf(resolve(projectDir, ...installed, patchPath));
    if (entries === null) return null;
    const columns = named(entries, name)
      .flatMap((entry) => [entry, ...listOf(entry.versions).map(recordOf)])
      .flatMap((holder) => listOf(holder.columns).map(recordOf));
    return named(columns, column).flatMap(({ description }) => stringsOf(description));
  };
}
