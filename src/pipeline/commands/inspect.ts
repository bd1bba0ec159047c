import { SignalForgeError } from '../../core/errors.ts';
import type { Host } from '../../core/types/host.ts';
import { outlineProfile, type ProfileOutline } from '../../dbt/profiles.ts';
import { readProjectFile } from '../../dbt/project-file.ts';
import { locateProject, type Location } from '../setup/locate.ts';

export interface Inspection extends Location {
  readonly name: string;
  /** Null where the profile is missing or cannot be read here. */
  readonly profile: ProfileOutline | null;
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
  const { cwd, env } = host;
  const project = await readProjectFile(location.dir, env, { cwd, artifactsDir: 'target' });
  const profile = await outlineProfile({ project, cwd, env }).catch(() => null);
  return { ...location, name: project.name, profile };
}
