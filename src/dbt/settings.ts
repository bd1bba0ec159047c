import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Env } from '../core/types/host.ts';
import type { Manifest } from '../core/types/project.ts';

export const PROJECT_FILE = 'dbt_project.yml';

/** dbt takes each of its settings from the environment under two names. */
export function dbtSetting(env: Env, name: string): string | undefined {
  return env[`DBT_ENGINE_${name}`] || env[`DBT_${name}`] || undefined;
}

/** Such a dbt reads neither `.env` nor vars.yml. */
export function isBeforeDbt112({ dbtVersion }: Manifest): boolean {
  return /^1\.(\d|1[01])\./.test(dbtVersion);
}

/** The nearest folder that holds `name`, starting with `start` itself. */
export function folderAbove(
  start: string,
  name: string,
  isThere: (path: string) => boolean = existsSync,
): string | null {
  for (let dir = resolve(start); ; dir = dirname(dir)) {
    if (isThere(join(dir, name))) return dir;
    if (dir === dirname(dir)) return null;
  }
}
