import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import lockfile from 'proper-lockfile';
import { hash8 } from '../../../src/core/hash.ts';
import { ROOT, run, type Finished } from '../../support/run.ts';

/** One virtual environment each, since the emulators need different DuckDB and sqlglot versions. */
export type Toolset = 'dbt' | 'dbt-duckdb2' | 'linters' | 'bigquery' | 'databricks' | 'snowflake';

const TOOLSET_OF = { dbt: 'dbt', actionlint: 'linters', zizmor: 'linters' } as const;
const VENVS = join(ROOT, '.cache', 'venvs');
const exec = promisify(execFile);

async function findPython(): Promise<string> {
  const isRecent = ['-c', 'import sys; sys.exit(not (3, 11) <= sys.version_info < (3, 14))'];
  const candidates = [process.env.PYTHON, 'python3', 'python3.13', 'python3.12', 'python3.11'];
  for (const python of candidates) {
    if (python && (await exec(python, isRecent).catch(() => null))) return python;
  }
  throw new Error('The integration tests need Python 3.11 to 3.13. Put it on PATH, or set PYTHON.');
}

async function create(dir: string, requirements: string): Promise<void> {
  console.error(`Installing ${requirements} into ${dir}`);
  rmSync(dir, { recursive: true, force: true });
  await exec(await findPython(), ['-m', 'venv', dir]);
  // Wheels only: a source build may run anything and download more. A requirements file may except one.
  const install = ['-m', 'pip', 'install', '--quiet', '--only-binary', ':all:', '-r', requirements];
  // Python compiles a module when it is first imported, and most never are.
  await exec(join(dir, 'bin', 'python'), [...install, '--no-compile']);
}

/** The toolset's virtual environment, made on first use and kept until its requirements change. */
export async function venv(toolset: Toolset): Promise<string> {
  const requirements = join(import.meta.dirname, '..', 'requirements', `${toolset}.txt`);
  // A virtual environment holds its own path, so a moved checkout needs a new one.
  const dir = join(VENVS, `${toolset}-${hash8(ROOT + readFileSync(requirements, 'utf8'))}`);
  const done = join(dir, 'installed');
  if (existsSync(done)) return dir;

  mkdirSync(VENVS, { recursive: true });
  const retries = { retries: 600, minTimeout: 1000, maxTimeout: 1000 };
  const release = await lockfile.lock(dir, { realpath: false, stale: 60_000, retries });
  try {
    if (!existsSync(done)) {
      await create(dir, requirements);
      writeFileSync(done, '');
    }
  } finally {
    await release();
  }
  return dir;
}

export async function pythonOf(toolset: Toolset): Promise<string> {
  return join(await venv(toolset), 'bin', 'python');
}

export async function toolPath(tool: keyof typeof TOOLSET_OF): Promise<string> {
  return join(await venv(TOOLSET_OF[tool]), 'bin', tool);
}

/** Real dbt, run in `dir` with the profiles.yml there. Resolves whatever its exit code. */
export async function runDbt(
  dir: string,
  args: string[],
  env: Record<string, string> = {},
): Promise<Finished> {
  return run(await toolPath('dbt'), args, {
    cwd: dir,
    env: { DBT_PROFILES_DIR: dir, DBT_USE_COLORS: 'false', DBT_LOG_LEVEL_FILE: 'none', ...env },
  });
}
