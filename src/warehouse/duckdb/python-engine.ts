import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { z } from 'zod';
import { withoutOurCredentials } from '../../core/child-env.ts';
import { SignalForgeError } from '../../core/errors.ts';
import type { Host } from '../../core/types/host.ts';
import type { RawRow } from '../driver.ts';
import { isoTimestamp } from '../values.ts';
import type { Engine, EngineOptions } from './engine.ts';
import type { Command } from './find-python.ts';
import { PYTHON_SCRIPT } from './python-script.ts';

/** A launcher such as `uv run` may have an environment to make first. */
const START_TIMEOUT_MS = 60_000;
const EXIT_TIMEOUT_MS = 2500;

const replySchema = z.object({
  id: z.number(),
  error: z.string().optional(),
  version: z.string().default(''),
  names: z.array(z.string()).default([]),
  forms: z.array(z.enum(['number', 'timestamp', 'bytes', 'text', 'plain'])).default([]),
  rows: z.array(z.array(z.union([z.string(), z.boolean(), z.null()]))).default([]),
});
type Reply = z.infer<typeof replySchema>;

/** A Python process that has imported DuckDB. */
export interface Python {
  readonly duckdbVersion: string;
  open(path: string, options: EngineOptions): Promise<Engine>;
  stop(): Promise<void>;
}

/** A launcher may print lines of its own. */
function replyIn(line: string): Reply | undefined {
  try {
    return replySchema.parse(JSON.parse(line));
  } catch {
    return undefined;
  }
}

function rowsOf({ names, forms, rows }: Reply): RawRow[] {
  const valueOf = (value: string | boolean | null, at: number): unknown => {
    if (typeof value !== 'string') return value;
    // Numbers travel as text, since JSON has no infinity.
    if (forms[at] === 'number') return Number(value.replace('inf', 'Infinity'));
    return forms[at] === 'timestamp' ? isoTimestamp(value) : value;
  };
  return rows.map((row) =>
    Object.fromEntries(names.map((name, at) => [name, valueOf(row[at] ?? null, at)])),
  );
}

/** Rejects, with Python's last words, where the command does not start or has no DuckDB. */
export async function startPython(
  [program, ...words]: Command,
  cwd: string,
  host: Host,
): Promise<Python> {
  const child = spawn(program, [...words, '-c', PYTHON_SCRIPT], {
    cwd,
    env: withoutOurCredentials(host.env),
    windowsHide: true,
  });
  const waiting = new Map<number, (reply: Reply) => void>();
  let lastId = 0;
  let said = '';
  child.stderr.on('data', (chunk: Buffer) => (said = (said + chunk.toString()).slice(-2000)));
  // A write to a process that has ended fails; `ended` reports that.
  child.stdin.on('error', () => undefined);
  createInterface({ input: child.stdout }).on('line', (line) => {
    const reply = replyIn(line);
    if (reply) waiting.get(reply.id)?.(reply);
  });
  const ended = new Promise<string>((resolve) => {
    child.on('error', (error) => resolve(error.message));
    child.on('close', (exit, signal) =>
      resolve(signal ?? (said.trim().split('\n').at(-1) || `exit code ${exit}`)),
    );
  });
  let endedBy: string | undefined;
  void ended.then((why) => {
    endedBy = why;
    for (const [id, settle] of waiting) settle(replySchema.parse({ id }));
  });

  async function replyTo(id: number): Promise<Reply> {
    const reply = endedBy ?? (await new Promise<Reply>((resolve) => waiting.set(id, resolve)));
    waiting.delete(id);
    if (typeof reply === 'string' || endedBy !== undefined) {
      throw new SignalForgeError('warehouse-connection', `DuckDB’s Python stopped: ${endedBy}`, {
        fix: 'If the machine ran out of memory, set `memory_limit` under the target’s `settings`. Then run again.',
        cause: endedBy,
      });
    }
    if (reply.error !== undefined) throw new Error(reply.error);
    return reply;
  }

  const send = (request: object): void => void child.stdin.write(`${JSON.stringify(request)}\n`);
  function ask(request: object): Promise<Reply> {
    send({ ...request, id: ++lastId });
    return replyTo(lastId);
  }

  /** Closes the pipes too: a launcher's own child would hold them open. */
  function kill(): void {
    child.kill('SIGKILL');
    for (const pipe of child.stdio) pipe?.destroy();
  }

  async function stop(): Promise<void> {
    child.stdin.end();
    const timer = setTimeout(kill, EXIT_TIMEOUT_MS);
    await ended;
    clearTimeout(timer);
  }

  const engine: Engine = {
    async connect() {
      const { id: on } = await ask({ do: 'connect' });
      return {
        run: async (sql, only) => rowsOf(await ask({ do: 'run', on, sql, only })),
        interrupt: () => send({ do: 'interrupt', on }),
      };
    },
    close: stop,
  };

  const tooSlow = AbortSignal.any([host.signal, AbortSignal.timeout(START_TIMEOUT_MS)]);
  tooSlow.addEventListener('abort', kill);
  const { version } = await replyTo(0)
    .catch(() => Promise.reject(new Error(endedBy)))
    .finally(() => tooSlow.removeEventListener('abort', kill));
  return {
    duckdbVersion: version,
    async open(path, { access_mode: mode, ...options }) {
      await ask({ do: 'open', path, options, readOnly: mode === 'READ_ONLY' });
      return engine;
    },
    stop,
  };
}
