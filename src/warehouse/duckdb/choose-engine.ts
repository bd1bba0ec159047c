import { open } from 'node:fs/promises';
import { messageOf, SignalForgeError } from '../../core/errors.ts';
import { code } from '../../core/words.ts';
import type { WarehouseContext } from '../driver.ts';
import type { Engine, EngineOptions } from './engine.ts';
import { findPythons } from './find-python.ts';
import { loadDuckDb } from './load.ts';
import { openInNode } from './node-engine.ts';
import { DUCKDB_VERSION } from './pinned.ts';
import { startPython } from './python-engine.ts';

export interface EngineRequest {
  readonly path: string;
  readonly options: EngineOptions;
  /** Every local file that will be opened or attached. */
  readonly files: readonly string[];
  /** Extensions are installed for one version of DuckDB, so only dbt's own finds them. */
  readonly usesExtensions: boolean;
}

export const NAME_DBT =
  'Put the `dbt` that built it on PATH, or name it with --dbt-command (the dbt-command input), such as `uv run dbt`.';

const HEADER_BYTES = 84;
const TOO_NEW = /version number|newer version of DuckDB|storage version/i;

const isNewer = (version: string, than: string): boolean =>
  minor(version).localeCompare(minor(than), 'en', { numeric: true }) > 0;
const minor = (version: string): string => version.split('.', 2).join('.');

/** The version of DuckDB that made the file, which its header names. */
async function writerOf(file: string): Promise<string | undefined> {
  const handle = await open(file).catch(() => null);
  if (handle === null) return undefined;
  try {
    const { buffer } = await handle.read(Buffer.alloc(HEADER_BYTES));
    return /^[^]{8}DUCK[^]{40}v(\d+\.\d+\.\d+)/.exec(buffer.toString('latin1'))?.[1];
  } catch {
    return undefined;
  } finally {
    await handle.close();
  }
}

/** The engine of the first Python that will do, or else why each did not. */
async function openInPython(
  { path, options }: EngineRequest,
  writer: string | undefined,
  { host, projectDir, dbtCommand = [] }: WarehouseContext,
): Promise<Engine | string[]> {
  const refusals: string[] = [];
  for (const command of findPythons({ dbtCommand, cwd: host.cwd, env: host.env })) {
    if (host.signal.aborted) break;
    const refuse = (why: string): void => void refusals.push(`${code(command.join(' '))}: ${why}`);
    const python = await startPython(command, projectDir, host).catch((error: unknown) =>
      refuse(messageOf(error)),
    );
    if (!python) continue;
    try {
      if (!writer || !isNewer(writer, python.duckdbVersion))
        return await python.open(path, options);
    } catch (error) {
      if (!TOO_NEW.test(messageOf(error))) {
        await python.stop();
        throw error;
      }
    }
    await python.stop();
    refuse(`it has DuckDB ${python.duckdbVersion}`);
  }
  return refusals;
}

function noPython(
  path: string,
  writer: string | undefined,
  refusals: readonly string[],
): SignalForgeError {
  const by = writer ? `DuckDB ${writer}` : 'a newer DuckDB';
  const what = `The DuckDB database ${code(path)} needs ${by}, and the Python that runs dbt was not found.`;
  return new SignalForgeError('warehouse-connection', what, {
    violations: refusals,
    fix: NAME_DBT,
  });
}

/** npm's driver starts sooner and needs no Python. dbt's own engine takes over where it falls short. */
export async function openEngine(
  request: EngineRequest,
  context: WarehouseContext,
): Promise<Engine> {
  const { path, options, files, usesExtensions } = request;
  const writer = (await Promise.all(files.map(writerOf)))
    .filter((version) => version !== undefined)
    .filter((version) => isNewer(version, DUCKDB_VERSION))
    .sort((a, b) => Number(isNewer(b, a)) - Number(isNewer(a, b)))[0];
  let python = writer || usesExtensions ? await openInPython(request, writer, context) : undefined;
  if (python && !Array.isArray(python)) return python;
  try {
    // A newer DuckDB can be told to write the older format.
    return await openInNode(await loadDuckDb(context.host), path, options);
  } catch (error) {
    const tooNew = TOO_NEW.test(messageOf(error));
    const noDriver = error instanceof SignalForgeError;
    if (!tooNew && !noDriver) throw error;
    python ??= await openInPython(request, writer, context);
    if (!Array.isArray(python)) return python;
    throw tooNew || writer ? noPython(path, writer, python) : error;
  }
}
