import { createRequire } from 'node:module';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { isolatedEnv, ROOT, runCli, type Finished } from './run.ts';

type Module = typeof import('../../src/cli/command-line.ts');

function load(): Promise<Module> {
  if (process.env.SIGNALFORGE_FROM_SOURCE) return import('../../src/cli/command-line.ts');
  const bundle = join(ROOT, 'dist', 'index.js');
  // As dist/cli.js does. Node loads the bundle itself, so Vitest does not rewrite it.
  Object.assign(globalThis, { __filename: bundle });
  return createRequire(import.meta.url)(bundle).commandLine();
}

/**
 * The command line of dist/, in this process, since most of a small run is its start. For tests of
 * what a review finds on DuckDB. Signals, the environment and other services need `runCli`.
 */
export async function runInWorker(args: string[], { cwd }: { cwd: string }): Promise<Finished> {
  if (process.env.SIGNALFORGE_SPAWN) return runCli(args, { cwd });
  const { openCommandLine } = await load();
  const [out, err] = [new PassThrough(), new PassThrough()];
  const printed = Promise.all([text(out), text(err)]);
  const around = { cwd: () => cwd, env: isolatedEnv(), stdout: out, stderr: err };
  const code = await openCommandLine(args, around).run(new AbortController().signal);
  out.end();
  err.end();
  const [stdout, stderr] = await printed;
  return { code, stdout, stderr };
}
