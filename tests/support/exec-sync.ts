import { execFileSync, spawn } from 'node:child_process';
import { mkdtempSync, readFileSync } from 'node:fs';
import type { Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isolatedEnv } from './run.ts';

export interface ExecOptions {
  cwd: string;
  /** Laid over `isolatedEnv`. */
  env?: Record<string, string>;
  input?: string | Buffer;
}

const quote = (word: string) => `'${word.replaceAll("'", "'\\''")}'`;

/** A shell that runs one line at a time, and ends when this process does. */
function startShell() {
  const dir = mkdtempSync(join(tmpdir(), 'signalforge-shell-'));
  const [pipe, errors] = [join(dir, 'stdout'), join(dir, 'stderr')];
  execFileSync('mkfifo', [pipe]);
  const child = spawn('sh', { env: isolatedEnv(), stdio: ['pipe', 'ignore', 'ignore'] });
  child.unref();
  (child.stdin as Socket).unref();
  child.stdin.write(`trap ${quote(`rm -r ${quote(dir)}`)} EXIT\n`);

  return (line: string): Buffer => {
    const withStatus = `(${line}) </dev/null 2>${quote(errors)}; printf '\\n%s' $?`;
    child.stdin.write(`{ ${withStatus}; } >${quote(pipe)}\n`);
    const printed = readFileSync(pipe);
    const end = printed.lastIndexOf('\n');
    if (printed.toString('utf8', end + 1) === '0') return printed.subarray(0, end);
    throw new Error(`Command failed: ${line}\n${readFileSync(errors, 'utf8')}`);
  };
}

let shell: ReturnType<typeof startShell> | undefined;

/**
 * Gives what the program printed, and throws if it fails. Forking a test worker that has grown large
 * costs ten times what a run of git does, so there a small shell does the forking.
 */
export function execSync(program: string, args: string[], options: ExecOptions): Buffer {
  const { cwd, env = {}, input } = options;
  if (!process.env.VITEST || process.platform === 'win32' || input !== undefined) {
    const all = { cwd, env: isolatedEnv(env), input, maxBuffer: 1 << 28, stdio: 'pipe' } as const;
    return execFileSync(program, args, all);
  }
  const variables = Object.entries(env).map(([name, value]) => `${name}=${quote(value)}`);
  const words = [...variables, ...[program, ...args].map(quote)];
  shell ??= startShell();
  return shell(`cd ${quote(cwd)} && ${words.join(' ')}`);
}
