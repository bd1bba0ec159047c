import { execFile, execFileSync } from 'node:child_process';
import { chownSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import pg from 'pg';
import { isolatedEnv } from '../../support/run.ts';
import { postgresPrograms } from './postgres-programs.ts';
import { freePort, LOOPBACK, startServer } from './server.ts';

export interface Postgres {
  /** A target for profiles.yml. */
  readonly profile: {
    type: 'postgres';
    host: string;
    port: number;
    user: string;
    password: string;
    dbname: string;
    schema: string;
  };
  /** Runs one or more statements as the superuser; gives the last one's rows. */
  sql(text: string): Promise<any[]>;
  stop(): Promise<void>;
}

export interface PostgresOptions {
  /** Written into the data folder before the server starts, such as `pg_hba.conf`. */
  readonly files?: Record<string, string>;
  readonly settings?: Record<string, string>;
}

const PASSWORD = 'loopback-only-password';

/** Postgres refuses to run as root. */
function unprivilegedUser(): { uid?: number; gid?: number } {
  if (process.getuid?.() !== 0) return {};
  const id = (flag: string) => Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' }));
  return { uid: id('-u'), gid: id('-g') };
}

/** A real, empty server on loopback. Stop it in `afterAll`. */
export async function startPostgres(options: PostgresOptions = {}): Promise<Postgres> {
  const user = unprivilegedUser();
  // Not in the checkout, which may lie in a home folder that `nobody` cannot enter.
  const dir = mkdtempSync(join(tmpdir(), 'signalforge-postgres-'));
  const handOver = (path: string) => user.uid && chownSync(path, user.uid, user.gid!);
  const write = (path: string, content: string) => {
    writeFileSync(path, content, { mode: 0o600 });
    handOver(path);
  };
  const remove = () => rmSync(dir, { recursive: true, force: true });
  const bin = await postgresPrograms(join(dir, 'programs')).catch((error) => {
    remove();
    throw error;
  });
  handOver(dir);
  const data = join(dir, 'data');
  const spawnOptions = { ...user, cwd: dir, env: isolatedEnv() };

  write(join(dir, 'password'), PASSWORD);
  const login = ['--username=postgres', '--pwfile=password', '--auth=scram-sha-256'];
  const layout = ['--pgdata', data, '--encoding=UTF8', '--locale=C', '--no-sync'];
  await promisify(execFile)(join(bin, 'initdb'), [...login, ...layout], spawnOptions);
  for (const [name, content] of Object.entries(options.files ?? {})) {
    write(join(data, name), content);
  }

  const port = await freePort();
  const connection = { host: LOOPBACK, port, user: 'postgres', password: PASSWORD };
  async function sql(text: string) {
    const client = new pg.Client({ ...connection, database: 'postgres', ssl: false });
    await client.connect();
    try {
      return [await client.query(text)].flat().at(-1)!.rows;
    } finally {
      await client.end();
    }
  }

  const settings = Object.entries({
    port,
    listen_addresses: LOOPBACK,
    unix_socket_directories: '',
    fsync: 'off',
    ...options.settings,
  }).flatMap(([name, value]) => ['-c', `${name}=${value}`]);
  const stopServer = await startServer(
    [join(bin, 'postgres'), '-D', data, ...settings],
    () => sql('select 1'),
    spawnOptions,
  );
  return {
    profile: { type: 'postgres', ...connection, dbname: 'postgres', schema: 'public' },
    sql,
    async stop() {
      await stopServer();
      remove();
    },
  };
}
