import { startPostgres } from '../../tests/integration/support/postgres.ts';
import { runDbt, toolPath } from '../../tests/integration/support/tools.ts';
import { commitFiles } from '../../tests/support/github-git.ts';
import { run, runCli, scratchDir } from '../../tests/support/run.ts';
import { contentOf, wholeReport } from '../reports.ts';
import { seconds, succeeded, type Row } from '../timing.ts';
import { startSlowProxy, type SlowProxy } from './proxy.ts';
import { baseFiles, EDITED_MODELS, editedFiles } from './shop.ts';

const ROUND_TRIP_MS = 1000;
const MOST_SECONDS = 60;
/** As many queries at once as BigQuery and Snowflake get. */
const THREADS = 8;

/** The whole command, with dbt's compiling of the base and its parsing of the patch. */
async function review(dir: string) {
  const args = ['review', '--base', 'main', '--quiet', '--dbt-command', await toolPath('dbt')];
  const started = performance.now();
  succeeded(await runCli(args, { cwd: dir }));
  const time = (performance.now() - started) / 1000;
  const report = wholeReport(dir);
  const compared = report.data_changes.filter(
    ({ status, partial }) => ['changed', 'identical'].includes(status) && !partial,
  );
  const probed = report.models.filter(({ probe }) => probe && probe.faults > 0);
  if (compared.length !== EDITED_MODELS || probed.length !== EDITED_MODELS)
    throw new Error(`${compared.length} models were compared, and ${probed.length} probed`);
  return { time, report };
}

async function measure(proxy: SlowProxy, profile: object): Promise<Row> {
  const dir = scratchDir();
  succeeded(await run('git', ['init', '--initial-branch=main'], { cwd: dir }));
  commitFiles(dir, baseFiles({ ...profile, port: proxy.port, threads: THREADS }));
  succeeded(await run('git', ['checkout', '-b', 'change'], { cwd: dir }));
  commitFiles(dir, editedFiles());
  succeeded(await runDbt(dir, ['build']));

  const near = await review(dir);
  proxy.roundTripMs = ROUND_TRIP_MS;
  const far = await review(dir);
  if (contentOf(far.report) !== contentOf(near.report))
    throw new Error('The delay changed the review');
  return {
    work: `A pull request of ${EDITED_MODELS} models on Postgres, ${seconds(ROUND_TRIP_MS / 1000)} added to each round trip`,
    ours: seconds(far.time),
    beside: `With no delay: ${seconds(near.time)}`,
    result: `${far.report.usage.warehouse_queries} queries`,
    target: `under ${MOST_SECONDS} s`,
    met: far.time < MOST_SECONDS,
  };
}

export async function benchRemote(): Promise<Row[]> {
  const postgres = await startPostgres();
  const proxy = await startSlowProxy(postgres.profile.port);
  try {
    return [await measure(proxy, postgres.profile)];
  } finally {
    proxy.close();
    await postgres.stop();
  }
}
