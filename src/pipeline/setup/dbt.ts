import { dirname } from 'node:path';
import type { DbtSetup } from '../../dbt/command/index.ts';
import { loadTarget } from '../../dbt/profiles.ts';
import { absolute, type RunInputs } from './inputs.ts';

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
    target,
    host,
  };
}
