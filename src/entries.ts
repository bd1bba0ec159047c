import { tuneWebAssembly } from './core/wasm-flags.ts';

const BOTH_USE = [
  'child_process',
  'crypto',
  'fs/promises',
  'perf_hooks',
  'readline/promises',
  'worker_threads',
  'zlib',
];
const ACTION_USES = ['assert', 'http2', 'https'];

/** Node's own modules come precompiled, but only until one of V8's flags changes. */
function prepare(builtins: readonly string[]): void {
  for (const name of builtins) process.getBuiltinModule(name);
  tuneWebAssembly();
}

// The bundler takes one entry. Both programs hang from this one, and so share their chunks.
export function action(): Promise<unknown> {
  prepare([...BOTH_USE, ...ACTION_USES]);
  return import('./action/main.ts');
}

export function cli(): Promise<unknown> {
  prepare(BOTH_USE);
  return import('./cli/main.ts');
}

/** The command line with no process of its own, so that tests can load the bundle just once. */
export const commandLine = (): Promise<unknown> => import('./cli/command-line.ts');
