import type { Client, QueryConfig, QueryResult } from 'pg';
import type { Target } from '../../core/types/project.ts';
import { cancellable, type Job, type RawRow } from '../driver.ts';
import type { Connections } from './connections.ts';
import { queryFailure } from './errors.ts';
import type { PostgresProfile } from './profile.ts';

const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;

/** Gives the first statement's result, or the first failure. */
export type Transaction = (
  mode: 'read only' | 'read write',
  job: Job,
  statements: readonly [string, ...string[]],
) => Promise<QueryResult<RawRow>>;

/** The extended protocol takes one statement only, so no text can end the transaction. */
function single(client: Client, text: string): Promise<QueryResult<RawRow>> {
  return client.query({ text, queryMode: 'extended' } as QueryConfig);
}

/** Every setting is local to the transaction, which a connection pooler keeps together. */
function settingsSql({ preamble }: PostgresProfile, job: Job): string {
  const timeoutMs = Math.min(Math.ceil(job.timeoutSeconds * 1000), LONGEST_TIMEOUT_MS);
  return [
    ...preamble,
    `set local statement_timeout = ${Math.max(timeoutMs, 1)}`,
    'set local datestyle = iso',
    // Compiling a query of hundreds of expressions takes longer than running it.
    'set local jit = off',
    'select pg_backend_pid() as pid',
  ].join('; ');
}

/**
 * A whole transaction is sent at once, and so costs one round trip. After a statement fails, the
 * server refuses the rest and takes the commit as a rollback.
 */
export function transactions(
  connections: Connections,
  profile: PostgresProfile,
  target: Target,
): Transaction {
  return (mode, job, [first, ...others]) =>
    connections.use(job.inSession, async (client) => {
      let settings: Promise<QueryResult<{ pid: number }>> | undefined;
      let cancelling: Promise<void> | undefined;

      async function send(): Promise<QueryResult<RawRow>> {
        // By itself, so that no mistake in the settings can leave the statements outside it.
        const begun = client.query(`begin ${mode}`);
        settings = client.query(settingsSql(profile, job));
        const result = single(client, first);
        const rest = others.map((sql) => single(client, sql));
        const ended = client.query(job.inSession ? 'commit' : 'rollback');
        for (const answer of await Promise.allSettled([begun, settings, result, ...rest, ended])) {
          if (answer.status === 'rejected') throw answer.reason;
        }
        return result;
      }

      function cancel(): void {
        cancelling = settings?.then(
          (results) => connections.cancel(Number([results].flat().at(-1)?.rows[0]?.pid)),
          () => undefined,
        );
      }

      try {
        return await cancellable(job.signal, cancel, send);
      } catch (error) {
        throw job.signal.reason === error ? error : queryFailure(error, target);
      } finally {
        // A cancel that landed late would hit the connection's next query.
        await cancelling;
      }
    });
}
