import { join } from 'node:path';
import { SignalForgeError } from '../core/errors.ts';
import { isRecord, recordOf, type Fields } from '../core/values.ts';
import { readYamlFile } from '../core/yaml-file.ts';
import { parseYaml } from '../core/yaml.ts';

export const VARS_FILE = 'vars.yml';

/** Reads `--vars` as dbt does: a YAML mapping. */
export function parseVars(text: string | undefined): Fields {
  if (text === undefined) return {};
  let value: unknown;
  try {
    value = parseYaml(text, { file: '--vars', code: 'usage' }).value;
  } catch {
    // The parser's message would quote the text, which may hold a password.
  }
  if (isRecord(value)) return value;
  throw new SignalForgeError('usage', '--vars (the vars input) is not a YAML mapping.', {
    fix: 'Give it as to dbt, with a space after each colon: `{schema: ci, days: 3}`.',
  });
}

/** `vars.yml` of dbt 1.12, which dbt_project.yml may read and a profile may not. */
export async function readVarsFile(dir: string): Promise<Fields> {
  const file = join(dir, VARS_FILE);
  const yaml = await readYamlFile({ file, code: 'project-invalid' });
  if (!yaml?.value) return {};
  const { vars } = recordOf(yaml.value);
  if (vars === null || isRecord(vars)) return vars ?? {};
  const where = `${file}:${yaml.lineOf(['vars'])}`;
  const what = `${where}: expected names and values under \`vars:\`.`;
  throw new SignalForgeError('project-invalid', what, { where });
}
