import type { BigQuery, TableMetadata } from '@google-cloud/bigquery';
import { QueryError } from '../../core/errors.ts';
import { sha256 } from '../../core/hash.ts';
import type { Host } from '../../core/types/host.ts';
import type { Target } from '../../core/types/project.ts';
import {
  noRowsOf,
  type ConnectorFactory,
  type Driver,
  type Job,
  type StoredColumn,
} from '../driver.ts';
import { logIn } from './auth.ts';
import { classify, isRetryable } from './errors.ts';
import { createJobs, type Session, type Statement } from './jobs.ts';
import { readBigQueryProfile, type BigQueryProfile } from './profile.ts';
import { columnsOf } from './rows.ts';
import { endSession } from './session.ts';

const CONCURRENCY = 8;
const TABLE_PATH = /^([\w.:-]+)\.(\w+)\.([^.()]+)$/;

/** From the table's metadata; null where `from` is not a table's full name. */
async function storedColumns(client: BigQuery, from: string): Promise<StoredColumn[] | null> {
  const [, projectId, dataset, table] = TABLE_PATH.exec(from.replaceAll('`', '')) ?? [];
  if (!dataset || !table) return null;
  const [metadata] = (await client.dataset(dataset, { projectId }).table(table).getMetadata()) as [
    TableMetadata,
    unknown,
  ];
  return columnsOf(metadata.schema?.fields ?? []);
}

async function connect(profile: BigQueryProfile, target: Target, host: Host): Promise<Driver> {
  const [{ BigQuery }, { authClient, projectId }] = await Promise.all([
    import('@google-cloud/bigquery'),
    logIn(profile, target, host),
  ]);
  const client = new BigQuery({
    authClient,
    projectId,
    location: profile.location,
    apiEndpoint: profile.api_endpoint,
    retryOptions: { autoRetry: true, maxRetries: 2, retryableErrorFn: isRetryable },
  });
  const jobs = createJobs(client, profile);
  const estimates = new Map<string, number | null>();
  let session: Session | undefined;

  const statementOf = (sql: string, job: Job): Statement => ({
    sql,
    session: job.inSession ? session : undefined,
  });
  const classified = <T>(work: Promise<T>): Promise<T> =>
    work.catch((error: unknown) => Promise.reject(classify(error, target)));

  /** BigQuery has no read-only session, so a free dry run vouches for each query first. */
  async function vet(sql: string, job: Job): Promise<number | null> {
    const key = sha256(sql);
    const known = estimates.get(key);
    if (known !== undefined) return known;
    const { query, totalBytesProcessed } = await jobs.dryRun(statementOf(sql, job), job);
    if (query?.statementType !== 'SELECT') throw new QueryError('other', 'Only a SELECT may run.');
    const bytes = query.totalBytesProcessed ?? totalBytesProcessed;
    const estimate = bytes === undefined ? null : Number(bytes);
    estimates.set(key, estimate);
    return estimate;
  }

  async function describe(from: string, job: Job): Promise<StoredColumn[]> {
    try {
      const { query } = await classified(jobs.dryRun(statementOf(noRowsOf(from), job), job));
      return columnsOf(query?.schema?.fields ?? []);
    } catch (error) {
      const needsFilter = error instanceof QueryError && error.failure === 'partition-filter';
      const stored = needsFilter ? await storedColumns(client, from) : null;
      if (stored) return stored;
      throw error;
    }
  }

  async function createTemp(name: string, sql: string, job: Job): Promise<string | null> {
    await vet(sql, job);
    // A job of its own: were the first table to fail, its session would never be named.
    if (!session) await jobs.run({ sql: 'select 1', onSession: (made) => (session = made) }, job);
    if (!session) return null;
    await jobs.run({ sql: `create temp table ${name} as ${sql}`, session }, job);
    return `_SESSION.${name}`;
  }

  return {
    query: (sql, job) => classified(vet(sql, job).then(() => jobs.run(statementOf(sql, job), job))),
    describe: (from, job) => classified(describe(from, job)),
    estimateBytes: (sql, job) => classified(vet(sql, job)),
    createTemp: (name, sql, job) => classified(createTemp(name, sql, job)),
    async dropTemp(table, job) {
      await classified(jobs.run({ sql: `drop table if exists ${table}`, session }, job));
    },
    async close() {
      if (session) await endSession(session, { jobs, projectId, host });
    },
  };
}

export const bigqueryConnector: ConnectorFactory = (target, context) => {
  const profile = readBigQueryProfile(target, context);
  return {
    concurrency: CONCURRENCY,
    maxBytesPerQuery: profile.maximum_bytes_billed,
    connect: () => connect(profile, target, context.host),
  };
};
