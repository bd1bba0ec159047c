import { resolve } from 'node:path';
import { loadConfig } from '../../core/config/load.ts';
import type { Config } from '../../core/config/schema.ts';
import { messageOf, SignalForgeError } from '../../core/errors.ts';
import type { StateDir } from '../../core/state-dir.ts';
import type { Host } from '../../core/types/host.ts';
import type { ChangeSet, Project } from '../../core/types/project.ts';
import { findReach } from '../../dbt/changes/reach.ts';
import { readDotEnv } from '../../dbt/dot-env.ts';
import { gitChanges } from '../../dbt/git.ts';
import { readProjectFile, type DbtFlags } from '../../dbt/project-file.ts';
import { loadProject } from '../../dbt/project.ts';
import { parseVars } from '../../dbt/vars.ts';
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

function dbtFlagsOf(request: RunRequest, host: Host): DbtFlags {
  const profilesDir = absolute(request.profilesDir, host);
  return { cwd: host.cwd, profilesDir, target: request.target, vars: parseVars(request.vars) };
}

export async function loadRequestedProject(
  request: RunRequest,
  { dir }: Location,
  host: Host,
): Promise<Project> {
  const manifestPath = absolute(request.manifest, host);
  const project = await loadProject({
    ...dbtFlagsOf(request, host),
    dir,
    manifestPath,
    env: host.env,
  });
  for (const warning of project.warnings) host.warn(warning);
  return project;
}

/** Null where the models are named outright. */
export async function requestedChanges(
  request: RunRequest,
  location: Location,
  host: Host,
): Promise<ChangeSet | null> {
  const { selection } = request;
  if (selection.by !== 'git' && selection.by !== 'changes') return null;
  const changes =
    selection.by === 'git'
      ? await gitChanges(location.repoRoot, selection.base)
      : selection.changes;
  // A project file that cannot be read is an error only once a change is known to concern it.
  const { variables: dotEnv } = await readDotEnv(host.env, host.cwd, location.dir);
  const flags = { ...dbtFlagsOf(request, host), dotEnv, artifactsDir: 'target' };
  const file = await readProjectFile(location.dir, host.env, flags).catch((error: unknown) => {
    host.warn(`Local packages and linked folders are not looked at. ${messageOf(error)}`);
    return null;
  });
  if (file === null) return changes;
  const folders = [file.modelPaths, file.testPaths, file.macroPaths, file.otherPaths].flat();
  const context = { env: { ...host.env, ...file.dotEnv }, vars: file.vars };
  const reach = await findReach(location, folders, changes, context);
  for (const warning of reach.warnings) host.warn(warning);
  return { ...changes, reach };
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
