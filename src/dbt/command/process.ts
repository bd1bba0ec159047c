import { spawn, spawnSync } from 'node:child_process';
import type { Env } from '../../core/types/host.ts';
import { timerMs } from '../../core/waiting.ts';

export interface ProcessRequest {
  readonly words: readonly string[];
  readonly cwd: string;
  readonly env: Env;
  readonly timeoutSeconds: number;
  readonly signal: AbortSignal;
}

export interface Ended {
  readonly how: 'succeeded' | 'failed' | 'missing' | 'timeout' | 'cancelled';
  /** The end of what it printed. */
  readonly output: string;
}

const KEPT_CHARS = 20_000;
/** A child that left the process group may hold the pipes open for ever. */
const DRAIN_MS = 500;
const ON_WINDOWS = process.platform === 'win32';

/** dbt is often started through a launcher such as `uv run`, so its whole group must go. */
function killTree(pid: number | undefined): void {
  if (pid === undefined) return;
  try {
    if (ON_WINDOWS) spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
    else process.kill(-pid, 'SIGKILL');
  } catch {
    // It has ended already.
  }
}

/** Never throws, and leaves no process behind. */
export function runProcess(request: ProcessRequest): Promise<Ended> {
  const { words, cwd, env, signal } = request;
  if (signal.aborted) return Promise.resolve({ how: 'cancelled', output: '' });
  return new Promise((resolve) => {
    const [program = '', ...args] = words;
    const child = spawn(program, args, {
      cwd,
      env,
      detached: !ON_WINDOWS,
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    let output = '';
    let stopped: Ended['how'] | undefined;
    const kill = (): void => killTree(child.pid);
    const stop = (how: Ended['how']): void => {
      stopped ??= how;
      kill();
    };
    const cancel = (): void => stop('cancelled');
    const timeoutMs = timerMs(request.timeoutSeconds);
    let timer = setTimeout(() => stop('timeout'), timeoutMs);
    function end(how: Ended['how']): void {
      clearTimeout(timer);
      signal.removeEventListener('abort', cancel);
      process.off('exit', kill);
      resolve({ how: stopped ?? how, output });
    }

    signal.addEventListener('abort', cancel);
    process.on('exit', kill);
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text: string) => {
        output = (output + text).slice(-KEPT_CHARS);
      });
    }
    child.on('error', () => end('missing'));
    child.on('exit', (status) => {
      if (!ON_WINDOWS) kill();
      clearTimeout(timer);
      const finish = (): void => end(status === 0 ? 'succeeded' : 'failed');
      timer = setTimeout(finish, DRAIN_MS);
      child.on('close', finish);
    });
  });
}
