import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { createSecrets } from '../src/core/secrets.ts';
import { runPipeline } from '../src/pipeline/run.ts';
import { runDbt, toolPath } from '../tests/integration/support/tools.ts';
import { commitFiles } from '../tests/support/github-git.ts';
import { isolatedEnv, scratchDir } from '../tests/support/run.ts';
import {
  answerIn,
  buildOrders,
  compiled,
  editsOf,
  expectAnswer,
  MODEL,
  PROJECT,
  secondsToBuild,
  timed,
  type Answer,
} from './orders.ts';
import { median, seconds, succeeded, type Row } from './timing.ts';

const ROUNDS = 3;
const TIMES_FASTER = 3;
const MOST_BUILDS = 1.5;
/** Names a checkout of dbt-labs/dbt-audit-helper. */
const AUDIT_HELPER = 'SIGNALFORGE_AUDIT_HELPER';

const COLUMNS = 'order_id customer_id country status quantity amount net ordered_on'.split(' ');
const FILES = {
  'dbt_project.yml': stringify({
    ...PROJECT,
    dispatch: [{ macro_namespace: 'audit_helper', search_order: ['bench', 'audit_helper'] }],
  }),
  'signalforge.yml': stringify({
    probe: { enabled: false },
    prune: { total_budget_seconds: 0.001, test_timeout_seconds: 600 },
    compare: { total_budget_seconds: 3000 },
  }),
  // The package has no form of this macro for DuckDB, so it gets the one it has for Postgres.
  'macros/audit.sql': `{% macro duckdb___count_num_rows_in_status() %}
  {{ audit_helper.postgres___count_num_rows_in_status() }}
{% endmacro %}`,
};

const auditAnalysis = (head: string) => `{% set base %}${MODEL}{% endset %}
{% set head %}${head}{% endset %}
{{ audit_helper.compare_and_classify_query_results(base, head, ['order_id'], ${JSON.stringify(COLUMNS)}) }}`;

async function audit(dir: string, sql: string): Promise<{ time: number; answer: Answer }> {
  const { time, rows } = await timed(dir, sql);
  const count = (status: string) =>
    Number(
      rows.find((row) => row.dbt_audit_row_status === status)?.dbt_audit_num_rows_in_status ?? 0,
    );
  return {
    time,
    answer: { added: count('added'), removed: count('removed'), modified: count('modified') },
  };
}

/** From source, for the stage's own time: dbt's compiling of the base is a stage before it. */
async function compare(dir: string): Promise<{ time: number; answer: Answer }> {
  let time = NaN;
  const { report } = await runPipeline(
    {
      command: 'generate',
      selection: { by: 'git', base: 'main' },
      search: 'up',
      dbtCommand: await toolPath('dbt'),
    },
    {
      cwd: dir,
      env: isolatedEnv(),
      secrets: createSecrets(),
      signal: new AbortController().signal,
      progress(progress) {
        if (progress.event === 'stage-done' && progress.stage === 'compare')
          time = progress.seconds;
      },
      warn: console.error,
      alert: console.error,
    },
  );
  return { time, answer: answerIn(report) };
}

export async function benchCompare(rows = 5_000_000): Promise<Row[]> {
  const auditHelper = process.env[AUDIT_HELPER];
  const dir = scratchDir();
  for (const part of auditHelper ? ['dbt_project.yml', 'macros'] : []) {
    cpSync(join(auditHelper!, part), join(dir, 'dbt_packages/audit_helper', part), {
      recursive: true,
    });
  }
  await buildOrders(dir, rows, FILES);

  const results: Row[] = [];
  for (const { edit, head, answer } of editsOf(rows)) {
    const analysis = auditHelper ? { 'analyses/audit.sql': auditAnalysis(head) } : {};
    commitFiles(dir, { 'models/orders.sql': head, ...analysis });
    if (auditHelper) succeeded(await runDbt(dir, ['compile', '--select', 'audit']));
    succeeded(await runDbt(dir, ['run', '--select', 'orders']));

    const times = { ours: [] as number[], build: [] as number[], audit: [] as number[] };
    for (let round = 0; round < ROUNDS; round++) {
      const ours = await compare(dir);
      expectAnswer('SignalForge', ours.answer, answer);
      times.ours.push(ours.time);
      times.build.push(await secondsToBuild(dir));
      if (!auditHelper) continue;
      const theirs = await audit(dir, compiled(dir, 'analyses/audit.sql'));
      expectAnswer('dbt-audit-helper', theirs.answer, answer);
      times.audit.push(theirs.time);
    }

    const [ours, build, theirs] = [median(times.ours), median(times.build), median(times.audit)];
    const work = {
      work: `Compare ${rows.toLocaleString('en')} rows: ${edit}`,
      ours: seconds(ours),
    };
    results.push(
      {
        ...work,
        beside: `One build: ${seconds(build)}`,
        result: `${(ours / build).toFixed(2)} builds`,
        target: `${MOST_BUILDS} builds`,
        met: ours / build <= MOST_BUILDS,
      },
      {
        ...work,
        beside: `dbt-audit-helper: ${auditHelper ? seconds(theirs) : `set ${AUDIT_HELPER}`}`,
        result: auditHelper ? `${(theirs / ours).toFixed(1)} times faster` : '',
        target: `${TIMES_FASTER} times`,
        met: auditHelper ? theirs / ours >= TIMES_FASTER : null,
      },
    );
  }
  return results;
}
