import { realpath } from 'node:fs/promises';
import { relative, sep } from 'node:path';
import type { Host } from '../../core/types/host.ts';
import { findProjectDir } from '../../dbt/find-project.ts';
import { findRepoRoot } from '../../dbt/git.ts';
import type { RunRequest } from '../request.ts';

export interface Location {
  readonly dir: string;
  readonly repoRoot: string;
  /** The project's folder relative to the repository's root; empty at the root. */
  readonly projectPath: string;
}

export async function locateProject(
  request: Pick<RunRequest, 'projectDir' | 'search' | 'repoRoot'>,
  host: Host,
): Promise<Location> {
  const found = await findProjectDir({
    cwd: host.cwd,
    projectDir: request.projectDir,
    search: request.search,
    env: host.env,
  });
  // git answers with real paths, so both sides of the comparison must be real.
  const dir = await realpath(found);
  const repoRoot = await realpath(request.repoRoot ?? (await findRepoRoot(dir)) ?? dir);
  return { dir, repoRoot, projectPath: relative(repoRoot, dir).split(sep).join('/') };
}
