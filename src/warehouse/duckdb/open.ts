import { randomUUID } from 'node:crypto';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { messageOf, SignalForgeError } from '../../core/errors.ts';
import type { Target } from '../../core/types/project.ts';
import { code } from '../../core/words.ts';
import { singleQuoted } from '../../sql/quoting.ts';
import type { WarehouseContext } from '../driver.ts';
import { placesFor } from '../settings.ts';
import { NAME_DBT, openEngine } from './choose-engine.ts';
import type { Engine, EngineConnection } from './engine.ts';
import {
  attachSql,
  findDatabase,
  IN_MEMORY,
  secretSql,
  settingSql,
  type DuckDbProfile,
} from './profile.ts';

const NO_DOWNLOADS = { autoinstall_known_extensions: 'false' };

/** Set again on a new connection, these would lift a re-run's cap. */
const CAPPED = /^set (memory_limit|max_memory|max_temp_directory_size) /i;

const OPEN_FAILURES = [
  {
    pattern: /Could not set lock|being used by another process|already open in/i,
    what: 'is locked by another process',
    fix: 'Wait for dbt to finish and close whatever has the file open (a SQL editor, a notebook), then run again.',
  },
  {
    pattern: /version number|newer version of DuckDB|storage version/i,
    what: 'was written by a newer DuckDB than the one that was found',
    fix: NAME_DBT,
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
  connection: EngineConnection,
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
): Promise<Engine> {
  const { host, projectDir } = context;
  const inMemory = profile.path.startsWith(IN_MEMORY);
  if (inMemory && profile.attach.length === 0) throw inMemoryFailure(target);
  const findFile = (path: string): string => findDatabase(path, target, context);
  const path = inMemory ? IN_MEMORY : findFile(profile.path);

  const configured = Object.entries(profile.config_options).map(
    ([name, value]) => [name, String(value)] as const,
  );
  const options = {
    temp_directory: join(tmpdir(), `signalforge-${randomUUID()}`),
    ...Object.fromEntries(configured),
    ...NO_DOWNLOADS,
    access_mode: inMemory ? 'READ_WRITE' : 'READ_ONLY',
  };
  const attachedFiles = profile.attach.flatMap((each) => placesFor(each.path, target, context));
  const files = [path, ...attachedFiles];
  const usesExtensions = profile.extensions.length > 0;
  const engine = await openEngine({ path, options, files, usesExtensions }, context).catch(
    (error: unknown) => {
      throw openFailure(error, path, target);
    },
  );

  try {
    const first = await engine.connect();
    const settings = await applyExtras(first, profile, (message) => host.warn(message));
    for (const attached of profile.attach) {
      if (attached.path.startsWith(IN_MEMORY)) continue;
      await first.run(attachSql(attached, findFile)).catch((error: unknown) => {
        throw openFailure(error, attached.alias ?? attached.path, target);
      });
    }
    // Views over files, such as read_csv('data/x.csv'), hold paths relative to dbt's working folder.
    const folders = [...new Set([host.cwd, projectDir])].join(',');
    const preamble = [
      settingSql(['file_search_path', folders]),
      ...settings.filter((sql) => !CAPPED.test(sql)),
    ];
    const connect = async (): Promise<EngineConnection> => {
      const connection = await engine.connect();
      // Some settings are global and cannot be set twice; those already hold.
      for (const sql of preamble) await connection.run(sql).catch(() => undefined);
      return connection;
    };
    return { connect, close: () => engine.close() };
  } catch (error) {
    await engine.close();
    throw error;
  }
}
