import { resolve } from 'node:path';
import { loadConfig } from '../../core/config/load.ts';
import type { Config } from '../../core/config/schema.ts';
import { SignalForgeError } from '../../core/errors.ts';
import type { StateDir } from '../../core/state-dir.ts';
import type { Host } from '../../core/types/host.ts';
import type { ChangeSet, Project } from '../../core/types/project.ts';
import { gitChanges } from '../../dbt/git.ts';
import { loadProject } from '../../dbt/project.ts';
import type { RunRequest } from '../request.ts';
import type { Location } from './locate.ts';

export function absolute(path: string | undefined, host: Host): string | undefined {
  return path === undefined ? undefined : resolve(host.cwd, path);
}

export async function loadRequestedConfig(
  request: RunRequest,
  { dir }: Location,
  host: Host,
): Promise<Config> {
  const file = absolute(request.config, host);
  const { config, warnings } = await loadConfig({
    projectDir: dir,
    file,
    overrides: request.overrides,
  });
  for (const warning of warnings) host.warn(warning);
  return config;
}

export function loadRequestedProject(
  request: RunRequest,
  { dir }: Location,
  host: Host,
): Promise<Project> {
  return loadProject({ dir, manifestPath: absolute(request.manifest, host), env: host.env });
}

/** Null where the models are named outright. */
export async function requestedChanges(
  { selection }: RunRequest,
  { repoRoot }: Location,
): Promise<ChangeSet | null> {
  if (selection.by === 'git') return gitChanges(repoRoot, selection.base);
  return selection.by === 'changes' ? selection.changes : null;
}

/** All that was read before any model is looked at. */
export interface RunInputs {
  readonly request: RunRequest;
  readonly host: Host;
  readonly location: Location;
  readonly config: Config;
  readonly project: Project;
  readonly changes: ChangeSet | null;
  readonly stateDir: StateDir;
  readonly runId: string;
  /** Records an error that leaves the rest of the review standing. */
  readonly recordError: (error: SignalForgeError) => void;
}
