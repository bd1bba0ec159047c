import { decodeText } from '../../core/text.ts';
import type { DbtNode } from '../../core/types/project.ts';
import type { FileReader } from '../../core/types/proposal.ts';
import { listOf } from '../../core/values.ts';
import { parseYaml } from '../../core/yaml.ts';
import { once, onceEach } from '../../core/lazy.ts';
import { asMapping, valueAt } from './yaml/value.ts';

/**
 * Finds the file that holds a model's entry now. It may have been written or moved since dbt last
 * ran, and dbt refuses a project that describes a model twice.
 */
export function entryFinder(
  listYaml: () => Promise<readonly string[]>,
  read: FileReader,
): (node: DbtNode) => Promise<string | null> {
  const paths = once(listYaml);
  // A file that cannot be read holds no entry that dbt could read.
  const textOf = onceEach((path) =>
    read(path)
      .then((bytes) => (bytes ? decodeText(bytes, path).text : ''))
      .catch(() => ''),
  );
  const modelsIn = onceEach((path) =>
    textOf(path)
      .then((text) => parseYaml(text, { file: path, code: 'schema-file-invalid' }).value)
      .then((root) => listOf(valueAt(root, ['models'])).map((each) => String(asMapping(each).name)))
      .catch((): string[] => []),
  );

  return async ({ name }) => {
    for (const path of await paths()) {
      if ((await textOf(path)).includes(name) && (await modelsIn(path)).includes(name)) return path;
    }
    return null;
  };
}
