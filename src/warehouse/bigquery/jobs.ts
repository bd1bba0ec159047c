import { randomUUID } from 'node:crypto';
import type {
  BigQuery,
  Job as RemoteJob,
  JobMetadata,
  Query,
  QueryResultsOptions,
  TableField,
} from '@google-cloud/bigquery';
import { cancellable, type Job, type RawRow } from '../driver.ts';
import { alreadyExists } from './errors.ts';
import type { BigQueryProfile } from './profile.ts';
import { plainRow } from './rows.ts';

type Statistics = NonNullable<JobMetadata['statistics']>;

export interface Session {
  readonly id: string;
  readonly location: string | undefined;
}

export interface Statement {
  readonly sql: string;
  readonly session?: Session;
  /** Starts a session, and is told of it as soon as BigQuery names it. */
  readonly onSession?: (session: Session) => void;
  readonly onFields?: (fields: readonly TableField[]) => void;
}

export interface Jobs {
  dryRun(statement: Statement, job: Job): Promise<Statistics>;
  run(statement: Statement, job: Job): Promise<RawRow[]>;
}

async function readRows(
  remote: RemoteJob,
  { onFields }: Statement,
  signal: AbortSignal,
): Promise<RawRow[]> {
  let rows: RawRow[] = [];
  // The client answers an unfinished job with the same request to make again.
  let next: QueryResultsOptions | null | undefined = { autoPaginate: false };
  while (next) {
    signal.throwIfAborted();
    const options: QueryResultsOptions = { ...next };
    const [page, following, response] = await remote.getQueryResults(options);
    const fields = response?.schema?.fields ?? [];
    onFields?.(fields);
    rows = rows.concat((page as RawRow[]).map((row) => plainRow(row, fields)));
    next = following;
  }
  return rows;
}

export function createJobs(client: BigQuery, profile: BigQueryProfile): Jobs {
  /** Every job, dry or real, is built here, so none can lack the byte limit or the labels. */
  function request({ sql, session, onSession }: Statement, job: Job): Query {
    return {
      query: sql,
      location: session?.location ?? profile.location,
      reservation: profile.reservation,
      maximumBytesBilled: String(profile.maximum_bytes_billed),
      labels: { tool: 'signalforge', signalforge_purpose: job.purpose },
      ...(session && { connectionProperties: [{ key: 'session_id', value: session.id }] }),
      ...(onSession && { createSession: true }),
    };
  }

  async function start(statement: Statement, job: Job): Promise<RemoteJob> {
    job.signal.throwIfAborted();
    const jobId = `signalforge_${randomUUID()}`;
    const options = request(statement, job);
    // BigQuery stops the job itself should this process be killed.
    const jobTimeoutMs = Math.ceil(job.timeoutSeconds * 1000);
    try {
      const [remote] = await client.createQueryJob({ ...options, jobId, jobTimeoutMs });
      return remote;
    } catch (error) {
      // The first try got through and its answer was lost.
      if (alreadyExists(error)) return client.job(jobId, { location: options.location });
      throw error;
    }
  }

  function noteSession(remote: RemoteJob, statement: Statement): void {
    const id = (remote.metadata as JobMetadata).statistics?.sessionInfo?.sessionId;
    if (id) statement.onSession?.({ id, location: remote.location });
  }

  return {
    async dryRun(statement, job) {
      const [, metadata] = await client.createQueryJob({
        ...request(statement, job),
        dryRun: true,
      });
      return metadata.statistics ?? {};
    },
    async run(statement, job) {
      const remote = await start(statement, job);
      noteSession(remote, statement);
      let cancelling: Promise<unknown> | undefined;
      const cancel = (): void => void (cancelling = remote.cancel().catch(() => undefined));
      try {
        if (job.signal.aborted) cancel();
        const rows = await cancellable(job.signal, cancel, () =>
          readRows(remote, statement, job.signal),
        );
        const [metadata] = (await remote.getMetadata()) as [JobMetadata, unknown];
        noteSession(remote, statement);
        job.onBilled(Number(metadata.statistics?.query?.totalBytesBilled ?? 0));
        return rows;
      } finally {
        await cancelling;
      }
    },
  };
}
