// One large model and two edits to it, for the benchmarks that are measured in builds of it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { stringify } from 'yaml';
import type { Report } from '../src/core/types/report.ts';
import { runDbt } from '../tests/integration/support/tools.ts';
import { commitFiles } from '../tests/support/github-git.ts';
import { run } from '../tests/support/run.ts';
import { succeeded } from './timing.ts';

export const PROJECT = { name: 'bench', profile: 'bench', models: { '+materialized': 'table' } };

export const MODEL = `select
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

export type Answer = Record<'added' | 'removed' | 'modified', number | null>;

/** One order in 50 has a null discount, and one in 101 a customer who is not listed. */
function projectFiles(rows: number): Record<string, string> {
  const keyed = (name: string, key: string) => ({
    name,
    columns: [{ name: key, data_tests: ['unique', 'not_null'] }],
  });
  return {
    '.gitignore': 'target\nlogs\ndbt_packages\nanalyses\n*.duckdb\n.user.yml\n',
    'dbt_project.yml': stringify(PROJECT),
    'profiles.yml': stringify({
      bench: { target: 'dev', outputs: { dev: { type: 'duckdb', path: 'bench.duckdb' } } },
    }),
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

/** Each edit, with what it does to a model of this many rows. */
export function editsOf(rows: number): { edit: string; head: string; answer: Answer }[] {
  const answers: Record<keyof typeof EDITS, Answer> = {
    'an edited expression': { added: 0, removed: 0, modified: Math.floor(rows / 50) },
    'a join made inner': { added: 0, removed: Math.floor(rows / 101), modified: 0 },
  };
  return Object.entries(answers).map(([edit, answer]) => ({
    edit,
    head: EDITS[edit as keyof typeof EDITS],
    answer,
  }));
}

/** Commits the project to `main`, builds it, and leaves it on a new branch. */
export async function buildOrders(dir: string, rows: number, files: Record<string, string> = {}) {
  succeeded(await run('git', ['init', '--initial-branch=main'], { cwd: dir }));
  commitFiles(dir, { ...projectFiles(rows), ...files });
  succeeded(await runDbt(dir, ['run']));
  succeeded(await run('git', ['checkout', '-b', 'change'], { cwd: dir }));
}

export const compiled = (dir: string, path: string) =>
  readFileSync(join(dir, 'target/compiled/bench', path), 'utf8');

/** Times one statement on a new connection, since SignalForge too starts with nothing cached. */
export async function timed(dir: string, sql: string, cleanUp = 'select 1') {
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

export async function secondsToBuild(dir: string): Promise<number> {
  const build = `create table built as ${compiled(dir, 'models/orders.sql')}`;
  return (await timed(dir, build, 'drop table built')).time;
}

export function answerIn({ data_changes: [item], errors }: Report): Answer {
  if (item?.status !== 'changed') throw new Error(JSON.stringify(item ?? errors));
  return { added: item.rows_added, removed: item.rows_removed, modified: item.rows_modified };
}

export function expectAnswer(who: string, answer: Answer, expected: Answer): void {
  if (JSON.stringify(answer) === JSON.stringify(expected)) return;
  throw new Error(`${who} found ${JSON.stringify(answer)}, not ${JSON.stringify(expected)}`);
}
