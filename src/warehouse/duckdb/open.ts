import { randomUUID } from 'node:crypto';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { DuckDBConnection, DuckDBInstance } from '@duckdb/node-api';
import { messageOf, SignalForgeError } from '../../core/errors.ts';
import type { Target } from '../../core/types/project.ts';
import { code } from '../../core/words.ts';
import { singleQuoted } from '../../sql/quoting.ts';
import type { WarehouseContext } from '../driver.ts';
import { loadDuckDb, type DuckDb } from './load.ts';
import {
  attachSql,
  findDatabase,
  IN_MEMORY,
  secretSql,
  settingSql,
  type DuckDbProfile,
} from './profile.ts';

export interface OpenDatabase {
  readonly api: DuckDb;
  readonly instance: DuckDBInstance;
  connect(): Promise<DuckDBConnection>;
}

const NO_DOWNLOADS = { autoinstall_known_extensions: 'false' };

const OPEN_FAILURES = [
  {
    pattern: /Could not set lock|being used by another process|already open in/i,
    what: 'is locked by another process',
    fix: 'Wait for dbt to finish and close whatever has the file open (a SQL editor, a notebook), then run again.',
  },
  {
    pattern: /version number|newer version of DuckDB|storage version/i,
    what: 'was written by a DuckDB that this driver (1.5) cannot read',
    fix: 'Pin `duckdb<2` where dbt is installed (`pip install dbt-duckdb "duckdb<2"`), delete the file and run `dbt build` again.',
  },
  {
    pattern: /not a valid DuckDB database|corrupt|Could not read enough bytes/i,
    what: 'is damaged, or is not a DuckDB file',
    fix: 'Correct `path` in profiles.yml, or delete the file and run `dbt build` again.',
  },
];

function openFailure(error: unknown, path: string, target: Target): SignalForgeError {
  if (error instanceof SignalForgeError) return error;
  const known = OPEN_FAILURES.find(({ pattern }) => pattern.test(messageOf(error)));
  const problem = known?.what ?? `cannot be opened: ${messageOf(error).replace(/\.$/, '')}`;
  const what = `The DuckDB database ${code(path)} ${problem}.`;
  return new SignalForgeError('warehouse-connection', what, {
    where: target.file,
    fix: known?.fix,
    cause: error,
  });
}

function inMemoryFailure(target: Target): SignalForgeError {
  return new SignalForgeError(
    'warehouse-connection',
    `The target ${code(target.name)} is an in-memory DuckDB database, so what dbt built is gone.`,
    {
      where: target.file,
      fix: 'Give the target a file, such as `path: ci.duckdb`, and run `dbt build` again.',
    },
  );
}

/** A failure here only warns: tables that dbt has built can be read without any of these. */
async function applyExtras(
  connection: DuckDBConnection,
  profile: DuckDbProfile,
  warn: (message: string) => void,
): Promise<string[]> {
  const attempt = (sql: string, subject: string): Promise<boolean> =>
    connection.run(sql).then(
      () => true,
      (error: unknown) => {
        const [reason] = messageOf(error).split('\n');
        warn(`DuckDB goes on without ${subject}: ${reason}`);
        return false;
      },
    );
  for (const name of profile.extensions) {
    await attempt(`load ${singleQuoted(name)}`, `the extension ${code(name)}`);
  }
  const accepted: string[] = [];
  for (const setting of Object.entries(profile.settings)) {
    if (setting[0].toLowerCase() in NO_DOWNLOADS) continue;
    const sql = settingSql(setting);
    if (await attempt(sql, `the setting ${code(setting[0])}`)) accepted.push(sql);
  }
  for (const [index, secret] of profile.secrets.entries()) {
    await attempt(secretSql(secret, index), `secret ${index + 1} of the profile`);
  }
  return accepted;
}

export async function openDatabase(
  profile: DuckDbProfile,
  target: Target,
  context: WarehouseContext,
): Promise<OpenDatabase> {
  const { host, projectDir } = context;
  const inMemory = profile.path.startsWith(IN_MEMORY);
  if (inMemory && profile.attach.length === 0) throw inMemoryFailure(target);
  const findFile = (path: string): string => findDatabase(path, target, context);
  const path = inMemory ? IN_MEMORY : findFile(profile.path);

  const api = await loadDuckDb(host);
  const configured = Object.entries(profile.config_options).map(
    ([name, value]) => [name, String(value)] as const,
  );
  const instance = await api.DuckDBInstance.create(path, {
    temp_directory: join(tmpdir(), `signalforge-${randomUUID()}`),
    ...Object.fromEntries(configured),
    ...NO_DOWNLOADS,
    access_mode: inMemory ? 'READ_WRITE' : 'READ_ONLY',
  }).catch((error: unknown) => {
    throw openFailure(error, path, target);
  });

  const first = await instance.connect();
  try {
    const settings = await applyExtras(first, profile, (message) => host.warn(message));
    for (const attached of profile.attach) {
      if (attached.path.startsWith(IN_MEMORY)) continue;
      await first.run(attachSql(attached, findFile)).catch((error: unknown) => {
        throw openFailure(error, attached.alias ?? attached.path, target);
      });
    }
    // Views over files, such as read_csv('data/x.csv'), hold paths relative to the project.
    const preamble = [settingSql(['file_search_path', projectDir]), ...settings];
    const connect = async (): Promise<DuckDBConnection> => {
      const connection = await instance.connect();
      // Some settings are global and cannot be set twice; those already hold.
      for (const sql of preamble) await connection.run(sql).catch(() => undefined);
      return connection;
    };
    return { api, instance, connect };
  } catch (error) {
    instance.closeSync();
    throw error;
  } finally {
    first.closeSync();
  }
}
