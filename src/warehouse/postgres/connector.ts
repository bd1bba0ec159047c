import type { Client, QueryConfig, QueryResult } from 'pg';
import type { Target } from '../../core/types/project.ts';
import {
  cancellable,
  noRowsOf,
  type ConnectorFactory,
  type Driver,
  type Job,
  type RawRow,
} from '../driver.ts';
import { openConnections, type Connections } from './connections.ts';
import { forbidsTempTables, queryFailure } from './errors.ts';
import { readPostgresProfile, type PostgresProfile } from './profile.ts';

const CONCURRENCY = 4;
const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;
const TYPE_NAMES = `
  select format_type(id, modifier) as type
  from unnest($1::oid[], $2::int[]) with ordinality as field (id, modifier, place)
  order by place`;

/** The extended protocol takes one statement only, so no text can end the transaction. */
function single(client: Client, text: string): Promise<QueryResult<RawRow>> {
  return client.query({ text, queryMode: 'extended' } as QueryConfig);
}

function createDriver(connections: Connections, profile: PostgresProfile, target: Target): Driver {
  /** Every setting is local to the transaction, which a connection pooler keeps together. */
  async function begin(client: Client, mode: string, job: Job): Promise<number> {
    const timeoutMs = Math.min(Math.ceil(job.timeoutSeconds * 1000), LONGEST_TIMEOUT_MS);
    const statements = [
      `begin ${mode}`,
      ...profile.preamble,
      `set local statement_timeout = ${Math.max(timeoutMs, 1)}`,
      'set local datestyle = iso',
      // Compiling a query of hundreds of expressions takes longer than running it.
      'set local jit = off',
      'select pg_backend_pid() as pid',
    ];
    const results = [await client.query<{ pid: number }>(statements.join('; '))].flat();
    return Number(results.at(-1)?.rows[0]?.pid);
  }

  function transaction<T>(
    mode: 'read only' | 'read write',
    job: Job,
    work: (client: Client) => Promise<T>,
  ): Promise<T> {
    return connections.use(job.inSession, async (client) => {
      let cancelling: Promise<void> | undefined;
      try {
        const pid = await begin(client, mode, job);
        const cancel = (): void => void (cancelling = connections.cancel(pid));
        const result = await cancellable(job.signal, cancel, () => work(client));
        await client.query(job.inSession ? 'commit' : 'rollback');
        return result;
      } catch (error) {
        await client.query('rollback').catch(() => undefined);
        throw queryFailure(error, target);
      } finally {
        // A cancel that landed late would hit the connection's next query.
        await cancelling;
      }
    });
  }

  return {
    query: (sql, job) =>
      transaction('read only', job, async (client) => (await single(client, sql)).rows),
    describe: (from, job) =>
      transaction('read only', job, async (client) => {
        const { fields } = await single(client, noRowsOf(from));
        const { rows } = await client.query<{ type: string }>(TYPE_NAMES, [
          fields.map((field) => field.dataTypeID),
          fields.map((field) => field.dataTypeModifier),
        ]);
        return fields.map(({ name }, index) => ({ name, type: rows[index]?.type ?? '' }));
      }),
    async createTemp(name, sql, job) {
      try {
        await transaction('read write', job, async (client) => {
          // The query itself runs only once the transaction is read-only.
          await single(client, `create temporary table ${name} as ${sql}\nwith no data`);
          await client.query('set transaction read only');
          await single(client, `insert into pg_temp.${name} ${sql}`);
          await client.query(`analyze pg_temp.${name}`);
        });
        return name;
      } catch (error) {
        if (error instanceof Error && forbidsTempTables(error.cause)) return null;
        throw error;
      }
    },
    async dropTemp(table, job) {
      const drop = `drop table if exists pg_temp.${table}`;
      await transaction('read write', job, (client) => client.query(drop));
    },
    close: () => connections.close(),
  };
}

export const postgresConnector: ConnectorFactory = (target, context) => {
  const profile = readPostgresProfile(target, context);
  return {
    concurrency: CONCURRENCY,
    connect: async () => createDriver(await openConnections(profile, target), profile, target),
  };
};
