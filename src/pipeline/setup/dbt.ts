import { existsSync } from 'node:fs';
import { dirname, isAbsolute, resolve } from 'node:path';
import type { Target } from '../../core/types/project.ts';
import { stringsOf } from '../../core/values.ts';
import type { DbtSetup } from '../../dbt/command/index.ts';
import { loadTarget } from '../../dbt/profiles.ts';
import { absolute, type RunInputs } from './inputs.ts';

const NAMES_A_FILE = /(^|_)path$|^keyfile$|^ssl(cert|key|rootcert)$/;

/**
 * The folder that the user ran dbt in, as the profile's relative paths show it. From any other,
 * dbt would miss a key file, or make a new and empty database.
 */
function workDirOf(target: Target, folders: readonly string[]): string | undefined {
  const paths = Object.entries(target.settings)
    .flatMap(([key, value]) => (NAMES_A_FILE.test(key) ? stringsOf(value) : []))
    .filter((path) => path !== '' && !isAbsolute(path));
  return folders.find((folder) => paths.some((path) => existsSync(resolve(folder, path))));
}

/** How to run the user's dbt, with the same profiles.yml as our own connection. */
export async function dbtSetup({ request, host, project, location }: RunInputs): Promise<DbtSetup> {
  const { cwd, env, secrets } = host;
  const profilesDir = absolute(request.profilesDir, host);
  const { target } = request;
  // A profile that we cannot read is reported when we connect, and dbt may yet read it.
  const found = await loadTarget({ project, profilesDir, target, cwd, env, secrets }).catch(
    () => null,
  );
  return {
    ...location,
    command: request.dbtCommand,
    project,
    profilesDir: found ? dirname(found.file) : profilesDir,
    workDir: found ? workDirOf(found, [cwd, project.dir, dirname(found.file)]) : undefined,
    target,
    host,
  };
}
