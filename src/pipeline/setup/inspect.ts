import { SignalForgeError } from '../../core/errors.ts';
import type { Host } from '../../core/types/host.ts';
import { loadTarget } from '../../dbt/profiles.ts';
import { readProjectFile } from '../../dbt/project.ts';
import { locateProject, type Location } from './locate.ts';

export interface Inspection extends Location {
  readonly name: string;
  /** Null where the profile is missing or cannot be read here. */
  readonly adapter: string | null;
}

/** What can be learnt of a project before dbt has run. It may be above or below the current folder. */
export async function inspectProject(
  { projectDir }: { readonly projectDir?: string | undefined },
  host: Host,
): Promise<Inspection> {
  const location = await locateProject({ projectDir, search: 'up' }, host).catch(
    (error: unknown) => {
      if (projectDir !== undefined || !(error instanceof SignalForgeError)) throw error;
      return locateProject({ search: 'down' }, host);
    },
  );
  const { name, profileName } = await readProjectFile(location.dir, host.env);
  const { cwd, env, secrets } = host;
  const target = await loadTarget({
    project: { dir: location.dir, profileName },
    cwd,
    env,
    secrets,
  }).catch(() => null);
  return { ...location, name, adapter: target?.type ?? null };
}
