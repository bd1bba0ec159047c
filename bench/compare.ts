import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { stringify } from 'yaml';
import { createSecrets } from '../src/core/secrets.ts';
import { runPipeline } from '../src/pipeline/run.ts';
import { runDbt, toolPath } from '../tests/integration/support/tools.ts';
import { commitFiles } from '../tests/support/github-git.ts';
import { isolatedEnv, run, scratchDir } from '../tests/support/run.ts';
import { median, seconds, succeeded, type Row } from './timing.ts';

const ROUNDS = 3;
const TIMES_FASTER = 3;
const MOST_BUILDS = 1.5;
/** Names a checkout of dbt-labs/dbt-audit-helper. */
const AUDIT_HELPER = 'SIGNALFORGE_AUDIT_HELPER';

const COLUMNS = 'order_id customer_id country status quantity amount net ordered_on'.split(' ');
const MODEL = `select
  o.order_id,
  o.customer_id,
  c.country,
  o.status,
  o.quantity,
  o.amount,
  o.amount - o.discount as net,
  cast(o.ordered_at as date) as ordered_on
from {{ ref('stg_orders') }} o
left join {{ ref('stg_customers') }} c on c.customer_id = o.customer_id
`;

const EDITS = {
  'an edited expression': MODEL.replace('- o.discount', '- coalesce(o.discount, 0)'),
  'a join made inner': MODEL.replace('left join', 'join'),
};

type Answer = Record<'added' | 'removed' | 'modified', number | null>;

/** One order in 50 has a null discount, and one in 101 a customer who is not listed. */
function projectFiles(rows: number): Record<string, string> {
  const keyed = (name: string, key: string) => ({
    name,
    columns: [{ name: key, data_tests: ['unique', 'not_null'] }],
  });
  return {
    '.gitignore': 'target\nlogs\ndbt_packages\nanalyses\n*.duckdb\n.user.yml\n',
    'dbt_project.yml': stringify({
      name: 'bench',
      profile: 'bench',
      models: { '+materialized': 'table' },
      dispatch: [{ macro_namespace: 'audit_helper', search_order: ['bench', 'audit_helper'] }],
    }),
    'profiles.yml': stringify({
      bench: { target: 'dev', outputs: { dev: { type: 'duckdb', path: 'bench.duckdb' } } },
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
    'models/stg_customers.sql': `select n as customer_id, ['NL', 'DE', 'FR', 'US'][1 + n % 4] as country
from generate_series(1, 100000) as t(n)`,
    'models/stg_orders.sql': `select
  n as order_id,
  case when n % 101 = 0 then -1 else 1 + (n * 7919) % 100000 end as customer_id,
  ['placed', 'shipped', 'returned'][1 + n % 3] as status,
  1 + n % 5 as quantity,
  cast((n * 31) % 50000 / 100 as decimal(12, 2)) as amount,
  case when n % 50 <> 0 then cast(n % 7 as decimal(12, 2)) end as discount,
  timestamp '2025-01-01' + to_seconds(n * 6) as ordered_at
from generate_series(1, ${rows}) as t(n)`,
    'models/orders.sql': MODEL,
    'models/schema.yml': stringify({
      version: 2,
      models: [keyed('stg_orders', 'order_id'), keyed('stg_customers', 'customer_id')],
    }),
  };
}

const auditAnalysis = (head: string) => `{% set base %}${MODEL}{% endset %}
{% set head %}${head}{% endset %}
{{ audit_helper.compare_and_classify_query_results(base, head, ['order_id'], ${JSON.stringify(COLUMNS)}) }}`;

/** Times one statement on a new connection, since SignalForge too starts with nothing cached. */
async function timed(dir: string, sql: string, cleanUp = 'select 1') {
  const instance = await DuckDBInstance.create(join(dir, 'bench.duckdb'), {
    autoinstall_known_extensions: 'false',
  });
  const connection = await instance.connect();
  try {
    const started = performance.now();
    const rows = (await connection.runAndReadAll(sql)).getRowObjectsJson();
    const time = (performance.now() - started) / 1000;
    await connection.run(cleanUp);
    return { time, rows };
  } finally {
    connection.closeSync();
    instance.closeSync();
  }
}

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
  const [item] = report.data_changes;
  if (item?.status !== 'changed') throw new Error(JSON.stringify(item ?? report.errors));
  const answer = {
    added: item.rows_added,
    removed: item.rows_removed,
    modified: item.rows_modified,
  };
  return { time, answer };
}

function expectAnswer(who: string, answer: Answer, expected: Answer): void {
  if (JSON.stringify(answer) === JSON.stringify(expected)) return;
  throw new Error(`${who} found ${JSON.stringify(answer)}, not ${JSON.stringify(expected)}`);
}

export async function benchCompare(rows = 5_000_000): Promise<Row[]> {
  const auditHelper = process.env[AUDIT_HELPER];
  const dir = scratchDir();
  const compiled = (path: string) => readFileSync(join(dir, 'target/compiled/bench', path), 'utf8');
  succeeded(await run('git', ['init', '--initial-branch=main'], { cwd: dir }));
  commitFiles(dir, projectFiles(rows));
  for (const part of auditHelper ? ['dbt_project.yml', 'macros'] : []) {
    cpSync(join(auditHelper!, part), join(dir, 'dbt_packages/audit_helper', part), {
      recursive: true,
    });
  }
  succeeded(await runDbt(dir, ['run']));
  succeeded(await run('git', ['checkout', '-b', 'change'], { cwd: dir }));

  const expected: Record<keyof typeof EDITS, Answer> = {
    'an edited expression': { added: 0, removed: 0, modified: Math.floor(rows / 50) },
    'a join made inner': { added: 0, removed: Math.floor(rows / 101), modified: 0 },
  };
  const results: Row[] = [];
  for (const [edit, answer] of Object.entries(expected)) {
    const head = EDITS[edit as keyof typeof EDITS];
    const analysis = auditHelper ? { 'analyses/audit.sql': auditAnalysis(head) } : {};
    commitFiles(dir, { 'models/orders.sql': head, ...analysis });
    if (auditHelper) succeeded(await runDbt(dir, ['compile', '--select', 'audit']));
    succeeded(await runDbt(dir, ['run', '--select', 'orders']));

    const times = { ours: [] as number[], build: [] as number[], audit: [] as number[] };
    for (let round = 0; round < ROUNDS; round++) {
      const ours = await compare(dir);
      expectAnswer('SignalForge', ours.answer, answer);
      times.ours.push(ours.time);
      const build = `create table built as ${compiled('models/orders.sql')}`;
      times.build.push((await timed(dir, build, 'drop table built')).time);
      if (!auditHelper) continue;
      const theirs = await audit(dir, compiled('analyses/audit.sql'));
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
