import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { parseEnv } from 'node:util';
import { SignalForgeError } from '../core/errors.ts';
import type { Env } from '../core/types/host.ts';
import { isRecord, recordOf, type Fields } from '../core/values.ts';
import { readYamlFile } from '../core/yaml-file.ts';
import { parseYaml } from '../core/yaml.ts';

export const PROJECT_FILE = 'dbt_project.yml';

/** `${NAME}` and `${NAME:-default}`, which dbt's loader fills in. */
const REFERENCE = /\$\{([^}:]+)(?::-([^}]*))?\}/g;

/** dbt takes each of its settings from the environment under two names. */
export function dbtSetting(env: Env, name: string): string | undefined {
  return env[`DBT_ENGINE_${name}`] || env[`DBT_${name}`] || undefined;
}

/** The nearest folder that holds `name`, starting with `start` itself. */
export function folderAbove(start: string, name: string): string | null {
  for (let dir = resolve(start); ; dir = dirname(dir)) {
    if (existsSync(join(dir, name))) return dir;
    if (dir === dirname(dir)) return null;
  }
}

/**
 * The variables in the nearest `.env` that the environment lacks, which dbt reads from 1.12. Only
 * dbt's own files are rendered with them: a pull request can add that file.
 */
export async function readDotEnv(env: Env, ...folders: readonly string[]): Promise<Env> {
  const folder = folders.map((each) => folderAbove(each, '.env')).find((each) => each !== null);
  const text = folder ? await readFile(join(folder, '.env'), 'utf8').catch(() => '') : '';
  const given = parseEnv(text);
  const filled = (value: string, depth = 0): string =>
    value.replace(REFERENCE, (_whole, name: string, fallback = '') => {
      const own = depth < 3 ? given[name] : undefined;
      return env[name] ?? (own === undefined ? String(fallback) : filled(own, depth + 1));
    });
  const added = Object.entries(given).filter(([name]) => env[name] === undefined);
  return Object.fromEntries(added.map(([name, value = '']) => [name, filled(value)]));
}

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
  const yaml = await readYamlFile({ file: join(dir, 'vars.yml'), code: 'project-invalid' });
  return recordOf(recordOf(yaml?.value).vars);
}
