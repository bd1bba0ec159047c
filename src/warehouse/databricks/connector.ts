import { QueryError, SignalForgeError } from '../../core/errors.ts';
import type { Host } from '../../core/types/host.ts';
import type { Target } from '../../core/types/project.ts';
import { code, joinWords } from '../../core/words.ts';
import { noRowsOf, type ConnectorFactory, type Driver } from '../driver.ts';
import { createApi } from './api.ts';
import { readDatabricksProfile, type DatabricksProfile } from './profile.ts';
import { runStatement, type Result, type StatementOptions } from './statements.ts';

/** One cluster of a SQL warehouse runs ten statements at once, and queues the rest. */
const CONCURRENCY = 8;
/** A serverless warehouse starts in seconds, and the others in about five minutes. */
const START_MINUTES = 15;
const WORTH_SAYING_MS = 30_000;

type Run = (sql: string, options: StatementOptions) => Promise<Result>;

/** Any statement starts a stopped warehouse. This one takes the wait, and no test's timeout does. */
async function waitForWarehouse(
  run: Run,
  signal: AbortSignal,
  target: Target,
  host: Host,
): Promise<void> {
  let said = false;
  const onPending = (waitedMs: number): void => {
    if (said || waitedMs < WORTH_SAYING_MS) return;
    said = true;
    host.warn(`The SQL warehouse is starting or busy. Waiting up to ${START_MINUTES} minutes.`);
  };
  try {
    await run('select 1', { signal, purpose: 'describe', onPending });
  } catch (error) {
    if (!signal.aborted) throw error;
    const what = `The SQL warehouse did not start within ${START_MINUTES} minutes.`;
    const fix = 'See its state under SQL Warehouses in the workspace, then run again.';
    throw new SignalForgeError('warehouse-connection', what, { where: target.file, fix });
  }
}

/**
 * The target's schema does not exist until dbt builds in it, and a workspace may have no
 * `hive_metastore`. dbt writes every name in full, so queries can do without either default.
 */
function defaultsToTry(profile: DatabricksProfile): DatabricksProfile[] {
  const noSchema = { ...profile, schema: undefined };
  return [profile, noSchema, { ...noSchema, catalog: undefined }];
}

async function firstThatRuns(
  runners: readonly Run[],
  attempt: (run: Run) => Promise<void>,
): Promise<Run> {
  let failure: unknown;
  for (const run of runners) {
    try {
      await attempt(run);
      return run;
    } catch (error) {
      if (!(error instanceof QueryError) || error.failure === 'backend') throw error;
      failure = error;
    }
  }
  throw failure;
}

function warnOfSessionProperties({ sessionProperties }: DatabricksProfile, host: Host): void {
  if (sessionProperties.length === 0) return;
  host.warn(
    `Queries run without the target’s ${code('session_properties')} (${joinWords(sessionProperties.map(code))}), since Databricks’ API has no sessions. If they change results, set them in the workspace’s SQL configuration parameters too.`,
  );
}

export const databricksConnector: ConnectorFactory = (target, context) => {
  const profile = readDatabricksProfile(target, context);
  const { host } = context;
  return {
    concurrency: CONCURRENCY,
    sessions: 0,
    startSeconds: START_MINUTES * 60,
    async connect(signal): Promise<Driver> {
      const closed = new AbortController();
      const api = createApi(profile, target, host, closed.signal);
      const runners = defaultsToTry(profile).map(
        (defaults): Run =>
          (sql, options) =>
            runStatement(api, defaults, sql, options),
      );
      const run = await firstThatRuns(runners, (each) =>
        waitForWarehouse(each, signal, target, host),
      );
      warnOfSessionProperties(profile, host);
      return {
        query: async (sql, job) => (await run(sql, job)).rows,
        describe: async (from, job) => (await run(noRowsOf(from), job)).columns,
        createTemp: () => Promise.resolve(null),
        dropTemp: () => Promise.resolve(),
        close: () => Promise.resolve(closed.abort()),
      };
    },
  };
};
