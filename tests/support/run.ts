import { spawn, type ChildProcess } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

export const ROOT = join(import.meta.dirname, '..', '..');

/** SIGNALFORGE_FROM_SOURCE=1 skips the bundle, for a quick loop while developing. */
export function entry(name: 'cli' | 'action'): string {
  return process.env.SIGNALFORGE_FROM_SOURCE
    ? join(ROOT, 'src', name, 'main.ts')
    : join(ROOT, 'dist', `${name}.js`);
}

const scratchRoot = realpathSync(mkdtempSync(join(tmpdir(), 'signalforge-test-')));
export const restoreScratch = () => mkdirSync(scratchRoot, { recursive: true, mode: 0o700 });
export const removeScratch = () => rmSync(scratchRoot, { recursive: true, force: true });
process.once('exit', removeScratch);

export const scratchDir = () => mkdtempSync(join(scratchRoot, 'dir-'));

/** A test that wants real dbt names it. A folder that also holds other tools has to stay. */
const PATH_WITHOUT_DBT = (process.env.PATH ?? '')
  .split(delimiter)
  .filter(
    (folder) =>
      !existsSync(join(folder, 'dbt')) ||
      ['sh', 'git', 'npm'].some((tool) => existsSync(join(folder, tool))),
  )
  .join(delimiter);

/** No key, proxy or profile of the developer's reaches the child, and no client probes a cloud. */
export function isolatedEnv(extra: Record<string, string> = {}): Record<string, string> {
  return {
    PATH: PATH_WITHOUT_DBT,
    HOME: scratchRoot,
    NODE_COMPILE_CACHE: join(ROOT, '.cache', 'node'),
    METADATA_SERVER_DETECTION: 'none',
    SNOWFLAKE_DISABLE_PLATFORM_DETECTION: 'true',
    DBT_SEND_ANONYMOUS_USAGE_STATS: 'false',
    DO_NOT_TRACK: '1',
    ...extra,
  };
}

export interface RunOptions {
  cwd?: string;
  env?: Record<string, string>;
  onStart?: (child: ChildProcess) => void;
}

export interface Finished {
  code: number | null;
  stdout: string;
  stderr: string;
}

/** Asynchronous, so that stand-ins in this process can answer the child. */
export function run(command: string, args: string[], options: RunOptions = {}): Promise<Finished> {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, {
      cwd: options.cwd ?? scratchRoot,
      env: isolatedEnv(options.env),
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    let stdout = '';
    let stderr = '';
    child.stdout.setEncoding('utf8').on('data', (chunk) => (stdout += chunk));
    child.stderr.setEncoding('utf8').on('data', (chunk) => (stderr += chunk));
    child.on('error', reject).on('close', (code) => resolve({ code, stdout, stderr }));
    options.onStart?.(child);
  });
}

export const runCli = (args: string[], options?: RunOptions) =>
  run(process.execPath, [entry('cli'), ...args], options);
