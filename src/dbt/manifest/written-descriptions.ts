import { readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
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

/** Gives a column's description as the YAML has it, unrendered: one for each entry that may be its. */
export type DescriptionReader = (node: DescribedNode, column: string) => string[];

/** Empty for a file that cannot be read, or that has nothing in it that is `wanted`. */
function yamlIn(file: string, wanted: RegExp): Fields {
  try {
    if (statSync(file).size > LIMITS.yamlBytes) return {};
    const { text } = decodeText(readFileSync(file), file);
    return wanted.test(text)
      ? recordOf(parseYaml(text, { file, code: 'schema-file-invalid' }).value)
      : {};
  } catch {
    return {};
  }
}

/** Only a file with Jinja in it can say more than the manifest does. */
function entriesIn(file: string): Fields[] {
  const root = yamlIn(file, /\{[{%]/);
  const tables = listOf(root.sources).flatMap((source) => listOf(recordOf(source).tables));
  return [root.models, root.seeds, root.snapshots, tables].flatMap(listOf).map(recordOf);
}

function packagesFolderOf(projectDir: string): string {
  const settings = yamlIn(join(projectDir, PROJECT_FILE), /packages-install-path/);
  return stringsOf(settings['packages-install-path'])[0] ?? 'dbt_packages';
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
    const columns = named(entriesOf(resolve(projectDir, ...installed, patchPath)), name)
      .flatMap((entry) => [entry, ...listOf(entry.versions).map(recordOf)])
      .flatMap((holder) => listOf(holder.columns).map(recordOf));
    return named(columns, column).flatMap(({ description }) => stringsOf(description));
  };
}
