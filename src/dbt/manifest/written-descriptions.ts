import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { onceEach } from '../../core/lazy.ts';
import { LIMITS } from '../../core/limits.ts';
import { decodeText } from '../../core/text.ts';
import { listOf, recordOf, stringsOf, type Fields } from '../../core/values.ts';
import { parseYaml } from '../../core/yaml.ts';

export interface DescribedNode {
  readonly name: string;
  readonly packageName: string;
  readonly patchPath: string | null;
}

/** Gives a column's description as the YAML has it, unrendered: one for each entry that may be its. */
export type DescriptionReader = (node: DescribedNode, column: string) => string[];

/** Only a file with Jinja in it can say more than the manifest does, so no other is parsed. */
function entriesIn(file: string): Fields[] {
  try {
    if (statSync(file).size > LIMITS.yamlBytes) return [];
    const { text } = decodeText(readFileSync(file), file);
    if (!/\{[{%]/.test(text)) return [];
    const root = recordOf(parseYaml(text, { file, code: 'schema-file-invalid' }).value);
    const tables = listOf(root.sources).flatMap((source) => listOf(recordOf(source).tables));
    return [root.models, root.seeds, root.snapshots, tables].flatMap(listOf).map(recordOf);
  } catch {
    return [];
  }
}

/** An entry named by Jinja may be anyone's. */
function named(entries: readonly Fields[], name: string): Fields[] {
  const exact = entries.filter((entry) => String(entry.name) === name);
  return exact.length > 0 ? exact : entries.filter((entry) => /\{[{%]/.test(String(entry.name)));
}

export function descriptionReader(projectDir: string, projectName: string): DescriptionReader {
  const entriesOf = onceEach(entriesIn);
  return ({ name, packageName, patchPath }, column) => {
    if (patchPath === null || patchPath.split('/').includes('..')) return [];
    const installed = packageName === projectName ? [] : ['dbt_packages', packageName];
    const columns = named(entriesOf(join(projectDir, ...installed, patchPath)), name)
      .flatMap((entry) => [entry, ...listOf(entry.versions).map(recordOf)])
      .flatMap((holder) => listOf(holder.columns).map(recordOf));
    return named(columns, column).flatMap(({ description }) => stringsOf(description));
  };
}
