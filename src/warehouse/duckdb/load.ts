import { exec } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import type * as DuckDbApi from '@duckdb/node-api';
import { messageOf, SignalForgeError } from '../../core/errors.ts';
import type { Host } from '../../core/types/host.ts';
import { DUCKDB_PACKAGE, DUCKDB_VERSION, pinnedLockfile } from './pinned.ts';

export type DuckDb = typeof DuckDbApi;

const INSTALL = 'npm ci --ignore-scripts --include=optional --no-audit --no-fund';
const INSTALL_TIMEOUT_MS = 180_000;

/** Not an import: the native package is too large to bundle. Null where it is not installed. */
function requireFrom(location: string): DuckDb | null {
  try {
    return createRequire(location)(DUCKDB_PACKAGE) as DuckDb;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'MODULE_NOT_FOUND') return null;
    throw error;
  }
}

export function preloadDuckDb(): void {
  requireFrom(import.meta.url);
}

/** Installs beside `dir` and renames, so that no job ever sees half an install. */
async function install(dir: string, host: Host): Promise<void> {
  await mkdir(dirname(dir), { recursive: true });
  const staging = await mkdtemp(`${dir}-`);
  try {
    const lockfile = pinnedLockfile();
    await writeFile(join(staging, 'package.json'), JSON.stringify(lockfile.packages['']));
    await writeFile(join(staging, 'package-lock.json'), JSON.stringify(lockfile));
    const options = { cwd: staging, env: host.env, signal: host.signal };
    await promisify(exec)(INSTALL, { ...options, timeout: INSTALL_TIMEOUT_MS });
    // npm passes over an optional package that fails to download or to match its hash.
    const bindings = ['', '-musl'].map((libc) => `node-bindings-${platformName()}${libc}`);
    if (!bindings.some((name) => existsSync(join(staging, 'node_modules', '@duckdb', name)))) {
      throw new Error(`npm fetched no DuckDB library for ${platformName()}.`);
    }
    await rename(staging, dir).catch((error: unknown) => {
      if (!existsSync(dir)) throw error;
    });
  } finally {
    await rm(staging, { recursive: true, force: true });
  }
}

const platformName = (): string => `${process.platform}-${process.arch}`;

/** The installed package, or on an Actions runner the pinned one from the tool cache. */
export async function loadDuckDb(host: Host, from: string = import.meta.url): Promise<DuckDb> {
  const installed = requireFrom(from);
  if (installed) return installed;

  const toolCache = host.env.RUNNER_TOOL_CACHE;
  if (!toolCache) {
    throw new SignalForgeError('warehouse-connection', 'DuckDB’s driver is not installed.', {
      fix: `Run \`npm install ${DUCKDB_PACKAGE}@${DUCKDB_VERSION}\` where SignalForge is installed.`,
    });
  }
  const dir = join(toolCache, 'signalforge-duckdb', DUCKDB_VERSION, platformName());
  try {
    if (!existsSync(dir)) await install(dir, host);
    const cached = requireFrom(join(dir, 'package.json'));
    if (!cached) throw new Error(`${dir} is incomplete; delete it.`);
    return cached;
  } catch (error) {
    const what = `DuckDB’s driver could not be installed: ${messageOf(error).trim()}`;
    throw new SignalForgeError('warehouse-connection', what, {
      fix: 'Check that the runner has npm (actions/setup-node adds it) and can reach its registry, then run the job again.',
      cause: error,
    });
  }
}
