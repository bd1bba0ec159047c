import { tuneWebAssembly } from './core/wasm-flags.ts';

const BUILTINS = [
  'child_process',
  'crypto',
  'fs/promises',
  'perf_hooks',
  'readline/promises',
  'worker_threads',
  'zlib',
];

/** Node's own modules come precompiled, but only until one of V8's flags changes. */
function prepare(): void {
  for (const name of BUILTINS) process.getBuiltinModule(name);
  tuneWebAssembly();
}

// The bundler takes one entry. Both programs hang from this one, and so share their chunks.
export function action(): Promise<unknown> {
  // Naming the class loads Node's `fetch`.
  void Response;
  prepare();
  return import('./action/main.ts');
}

export function cli(): Promise<unknown> {
  prepare();
  return import('./cli/main.ts');
}

/** The command line with no process of its own, so that tests can load the bundle just once. */
export const commandLine = (): Promise<unknown> => import('./cli/command-line.ts');
