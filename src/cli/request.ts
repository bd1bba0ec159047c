import { existsSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import type { RunRequest } from '../pipeline/request.ts';
import { inspectProject } from '../pipeline/commands/inspect.ts';
import { hostOf, type CliContext } from './context.ts';
import type { Flags } from './flags.ts';

export interface Invocation extends Pick<RunRequest, 'command' | 'selection'> {
  readonly flags: Flags;
  /** Flags that were given and have no effect. */
  readonly ignored: readonly string[];
}

/** The Python tool reads a relative path from the project, so look there before the shell's folder. */
async function preferProject(
  path: string | undefined,
  { projectDir }: Flags,
  context: CliContext,
): Promise<string | undefined> {
  if (path === undefined || isAbsolute(path)) return path;
  const host = hostOf(context, { quiet: true });
  // The pipeline reports a project that cannot be read.
  const project = await inspectProject({ projectDir }, host).catch(() => null);
  return project && existsSync(join(project.dir, path)) ? join(project.dir, path) : path;
}

export async function requestOf(invocation: Invocation, context: CliContext): Promise<RunRequest> {
  const { command, selection, flags } = invocation;
  const { projectDir, target, state, write, force, dryRun } = flags;
  const { mode, minScore, scope, sampleStrategy } = flags;
  return {
    command,
    selection,
    search: 'up',
    projectDir,
    target,
    state,
    vars: flags.vars,
    dbtCommand: flags.dbtCommand,
    asOf: flags.asOf,
    previous: flags.previous,
    expectNoChange: flags.expectNoChange,
    write,
    force,
    dryRun,
    manifest: await preferProject(flags.manifest, flags, context),
    config: await preferProject(flags.config, flags, context),
    schema: await preferProject(flags.schema, flags, context),
    profilesDir: flags.profilesDir,
    overrides: { mode, minScore, scope, sampleStrategy },
    noGrade: flags.grade === false,
    noCache: flags.cache === false,
  };
}
