import { rmSync } from 'node:fs';
import { copyFile, mkdir, mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { messageOf, SignalForgeError } from '../../core/errors.ts';
import type { Host } from '../../core/types/host.ts';
import type { Manifest, Project } from '../../core/types/project.ts';
import { readLastCommand, type LastCommand } from '../last-command.ts';
import { readManifest } from '../manifest/index.ts';
import { dbtEnvironment } from './environment.ts';
import { runProcess, type Ended } from './process.ts';
import { copyRepository, type Layout, type Replacements } from './scratch.ts';
import { dbtWords } from './words.ts';

export type { Replacements };

/** The user's own dbt, and what it needs to run as they ran it. */
export interface DbtSetup extends Layout {
  /** `--dbt-command`. */
  readonly command: string | undefined;
  readonly project: Project;
  /** The folder of the profiles.yml in use, where that is known. */
  readonly profilesDir: string | undefined;
  /** The folder to run it in, where that may not be the project's. */
  readonly workDir?: string | undefined;
  /** For a project whose last command named none. */
  readonly target: string | undefined;
  readonly host: Host;
}

export interface DbtRun {
  /** The command and its own flags, such as `['compile', '--select', 'orders']`. */
  readonly args: readonly string[];
  readonly replacements: Replacements;
  readonly timeoutSeconds: number;
}

export type DbtResult =
  | { readonly how: 'succeeded'; readonly manifest: Manifest }
  /** `output` may quote the warehouse's values; credentials are hidden. */
  | { readonly how: 'forbidden' | 'missing' | 'timeout' | 'failed'; readonly output: string };

const PARSE_CACHE = 'partial_parse.msgpack';

function deferralFlags({ deferral }: LastCommand, projectDir: string): string[] {
  if (deferral === null) return [];
  const favor = deferral.favorsState ? ['--favor-state'] : [];
  return ['--defer', '--state', resolve(projectDir, deferral.state), ...favor];
}

function settingsFlags(setup: DbtSetup, last: LastCommand, args: readonly string[]): string[] {
  const { vars } = setup.project;
  const flag = (name: string, value: string | undefined): string[] => (value ? [name, value] : []);
  return [
    ...flag('--profiles-dir', setup.profilesDir),
    ...flag('--profile', last.profile),
    ...flag('--target', last.target ?? setup.target),
    ...flag('--vars', Object.keys(vars).length > 0 ? JSON.stringify(vars) : undefined),
    ...(args[0] === 'parse' ? [] : deferralFlags(last, setup.project.dir)),
  ];
}

async function runIn(
  scratch: string,
  words: readonly string[],
  setup: DbtSetup,
  { args, replacements, timeoutSeconds }: DbtRun,
): Promise<Ended> {
  const { project, host } = setup;
  const [copy, target] = [join(scratch, 'repository'), join(scratch, 'target')];
  await copyRepository(setup, copy, replacements);
  await mkdir(target);
  // With the user's parse cache, dbt reads only the replaced files again.
  await copyFile(join(project.artifactsDir, PARSE_CACHE), join(target, PARSE_CACHE)).catch(
    () => undefined,
  );
  return runProcess({
    words: [
      ...words,
      ...args,
      ...['--project-dir', join(copy, setup.projectPath), '--target-path', target],
      ...['--log-path', join(scratch, 'logs')],
      ...settingsFlags(setup, await readLastCommand(project.artifactsDir), args),
    ],
    // Relative paths in the profile, and launchers such as `uv run`, need the real folder.
    cwd: setup.workDir ?? project.dir,
    env: dbtEnvironment(host.env),
    timeoutSeconds,
    signal: host.signal,
  });
}

/**
 * Runs dbt on a scratch copy of the project with some files replaced, with the target, variables
 * and deferral of the user's last command. It throws only when the run is cancelled. On DuckDB a
 * command that connects needs the file's lock, so it must not overlap our own connection.
 */
export async function runDbtOnCopy(setup: DbtSetup, run: DbtRun): Promise<DbtResult> {
  const { host } = setup;
  const words = dbtWords(setup.command, host.cwd);
  if (words === null) return { how: 'forbidden', output: '' };
  let scratch: string | undefined;
  const remove = (): void => {
    if (scratch) rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
  };
  process.on('exit', remove);
  try {
    scratch = await mkdtemp(join(tmpdir(), 'signalforge-dbt-'));
    const { how, output } = await runIn(scratch, words, setup, run);
    if (how === 'cancelled') throw new SignalForgeError('cancelled', 'The run was cancelled.');
    if (how !== 'succeeded') return { how, output: host.secrets.hide(output) };
    const manifest = await readManifest(join(scratch, 'target', 'manifest.json'));
    return manifest ? { how, manifest } : { how: 'failed', output: 'It wrote no manifest.' };
  } catch (error) {
    if (host.signal.aborted) throw error;
    return { how: 'failed', output: host.secrets.hide(messageOf(error)) };
  } finally {
    process.off('exit', remove);
    remove();
  }
}
