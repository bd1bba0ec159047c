import type { BigQuery, TableField, TableMetadata } from '@google-cloud/bigquery';
import { QueryError, SignalForgeError } from '../../core/errors.ts';
import type { Target } from '../../core/types/project.ts';
import {
  noRowsOf,
  type ConnectorFactory,
  type Driver,
  type Job,
  type RawRow,
  type StoredColumn,
  type WarehouseContext,
} from '../driver.ts';
import { logIn } from './auth.ts';
import { classify, isRetryable } from './errors.ts';
import { createJobs, type Session, type Statement } from './jobs.ts';
import { readBigQueryProfile, type BigQueryProfile } from './profile.ts';
import { columnsOf } from './rows.ts';
import { endSession } from './session.ts';
import { createVet } from './vet.ts';

const CONCURRENCY = 8;
/** A session runs one query at a time. */
const SESSIONS = 4;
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

async function connect(
  profile: BigQueryProfile,
  target: Target,
  context: WarehouseContext,
): Promise<Driver> {
  const { host, sqlHeaders = () => [] } = context;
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
  const vet = createVet(jobs, sqlHeaders);
  const sessions = new Map<Job['session'], Session>();

  /** One job's failure ends all work only if BigQuery cannot run even `select 1`. */
  async function retrying<T>(
    job: Job,
    work: () => Promise<T>,
    retries = profile.job_retries,
  ): Promise<T> {
    try {
      return await work();
    } catch (thrown) {
      const error = classify(thrown, target);
      if (!(error instanceof QueryError) || error.failure !== 'backend' || job.signal.aborted)
        throw error;
      const isUp = await jobs.run({ sql: 'select 1' }, job).then(
        () => true,
        () => job.signal.aborted,
      );
      if (!isUp) {
        const details = { where: target.file, cause: thrown };
        throw new SignalForgeError(
          'warehouse-connection',
          `BigQuery failed: ${error.message}`,
          details,
        );
      }
      if (retries === 0) throw error;
      return retrying(job, work, retries - 1);
    }
  }

  async function run(sql: string, job: Job, onFields?: Statement['onFields']): Promise<RawRow[]> {
    const session = sessions.get(job.session);
    const { text } = await vet(sql, session, job);
    return jobs.run({ sql: text(session !== undefined), session, onFields }, job);
  }

  async function fieldsOf(sql: string, job: Job): Promise<readonly TableField[]> {
    let { fields } = await vet(sql, sessions.get(job.session), job);
    if (!fields) await run(sql, job, (found) => (fields = found));
    return fields ?? [];
  }

  async function describe(from: string, job: Job): Promise<StoredColumn[]> {
    try {
      return columnsOf(await retrying(job, () => fieldsOf(noRowsOf(from), job)));
    } catch (error) {
      const needsFilter = error instanceof QueryError && error.failure === 'partition-filter';
      const stored = needsFilter ? await retrying(job, () => storedColumns(client, from)) : null;
      if (stored) return stored;
      throw error;
    }
  }

  async function createTemp(name: string, sql: string, job: Job): Promise<string | null> {
    const { text } = await vet(sql, sessions.get(job.session), job);
    // A job of its own: were the first table to fail, its session would never be named.
    const onSession = (made: Session): void => void sessions.set(job.session, made);
    if (!sessions.has(job.session)) await jobs.run({ sql: 'select 1', onSession }, job);
    const session = sessions.get(job.session);
    if (!session) return null;
    await jobs.run({ sql: text(true, `create temp table ${name} as `), session }, job);
    return `_SESSION.${name}`;
  }

  return {
    query: (sql, job) => retrying(job, () => run(sql, job)),
    describe,
    estimateBytes: async (sql, job) =>
      (await retrying(job, () => vet(sql, sessions.get(job.session), job))).bytes,
    createTemp: (name, sql, job) => retrying(job, () => createTemp(name, sql, job)),
    async dropTemp(table, job) {
      const statement = {
        sql: `drop table if exists ${table}`,
        session: sessions.get(job.session),
      };
      await retrying(job, () => jobs.run(statement, job));
    },
    async close() {
      await Promise.all(
        [...sessions.values()].map((each) => endSession(each, { jobs, projectId, host })),
      );
    },
  };
}

export const bigqueryConnector: ConnectorFactory = (target, context) => {
  const profile = readBigQueryProfile(target, context);
  return {
    concurrency: CONCURRENCY,
    sessions: SESSIONS,
    maxBytesPerQuery: profile.maximum_bytes_billed,
    connect: () => connect(profile, target, context),
  };
};
