import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { startPostgres } from '../tests/integration/support/postgres.ts';
import { runDbt } from '../tests/integration/support/tools.ts';
import { runCli, scratchDir } from '../tests/support/run.ts';
import { seconds, sideBySide, succeeded, type Row } from './timing.ts';

const ROWS = 5_000_000;
const TESTS = 100;
const times = <T>(count: number, make: (index: number) => T) =>
  Array.from({ length: count }, (_, index) => make(index));

/** Text keys are those that `dbt_utils.generate_surrogate_key` makes. */
const KEYS = {
  integer: (number: string) => number,
  text: (number: string) => `md5(cast(${number} as text))`,
};
type Keys = keyof typeof KEYS;

/** 50 columns, each with `not_null`: 5 `unique`, 5 `relationships` and 40 `accepted_values` besides. */
const columnsWith = (keys: Keys) => [
  ...times(5, (i) => ({ name: `key_${i}`, sql: KEYS[keys](`n + ${i}`), test: 'unique' })),
  ...times(5, (i) => ({
    name: `account_${i}`,
    sql: `1 + (n + ${i}) % 1000`,
    test: { relationships: { arguments: { to: "ref('accounts')", field: 'account_id' } } },
  })),
  ...times(40, (i) => ({
    name: `status_${i}`,
    sql: `case (n + ${i}) % 3 when 0 then 'open' when 1 then 'paid' else 'void' end`,
    test: { accepted_values: { arguments: { values: ['open', 'paid', 'void'] } } },
  })),
];

function writeProject(profile: object, keys: Keys): string {
  const dir = scratchDir();
  const all = columnsWith(keys);
  const series = (rows: number) => `generate_series(1, ${rows}) as t(n)`;
  const columns = all.map(({ name, test }) => ({ name, data_tests: ['not_null', test] }));
  const files = {
    'dbt_project.yml': stringify({
      name: 'bench',
      profile: 'bench',
      models: { '+materialized': 'table' },
    }),
    'profiles.yml': stringify({
      bench: { target: 'dev', outputs: { dev: { ...profile, threads: 4 } } },
    }),
    // Counts only, as `dbt test` gives, and never from a sample.
    'signalforge.yml': stringify({
      prune: { keep: 'failing', scope: 'full', test_timeout_seconds: 600 },
    }),
    'models/accounts.sql': `select n as account_id from ${series(1000)}`,
    'models/events.sql': `select ${all.map(({ name, sql }) => `${sql} as ${name}`).join(', ')} from ${series(ROWS)}`,
    'models/schema.yml': stringify({ version: 2, models: [{ name: 'events', columns }] }),
  };
  mkdirSync(join(dir, 'models'));
  for (const [path, content] of Object.entries(files)) writeFileSync(join(dir, path), content);
  return dir;
}

async function compare(engine: string, dir: string, target: number, rounds: number): Promise<Row> {
  async function ours() {
    const { stdout } = succeeded(
      await runCli(['prune-existing', 'events', '--format', 'json'], { cwd: dir }),
    );
    const { rows, entries } = JSON.parse(stdout);
    const passed = entries.filter((entry: any) => entry.failures === 0 && !entry.sampled).length;
    if (rows !== ROWS || passed !== TESTS)
      throw new Error(`${passed} tests passed on ${rows} rows`);
  }
  const [dbt, mine] = (await sideBySide(
    rounds,
    async () => succeeded(await runDbt(dir, ['test'])),
    ours,
  )) as [number, number];
  return {
    work: `100 built-in tests on 5 million rows, ${engine}`,
    ours: seconds(mine),
    beside: `\`dbt test\`: ${seconds(dbt)}`,
    result: `${(dbt / mine).toFixed(1)} times faster`,
    target: `${target} times`,
    met: dbt / mine >= target,
  };
}

export async function benchScanOnDuckDb(): Promise<Row[]> {
  const rows: Row[] = [];
  for (const keys of ['integer', 'text'] as const) {
    const dir = writeProject({ type: 'duckdb', path: 'bench.duckdb' }, keys);
    succeeded(await runDbt(dir, ['run']));
    rows.push(await compare(`DuckDB, ${keys} keys`, dir, 5, 3));
  }
  return rows;
}

export async function benchScanOnPostgres(): Promise<Row[]> {
  const postgres = await startPostgres();
  try {
    const dir = writeProject(postgres.profile, 'integer');
    succeeded(await runDbt(dir, ['run']));
    await postgres.sql('vacuum analyze');
    return [await compare('Postgres', dir, 2, 1)];
  } finally {
    await postgres.stop();
  }
}
