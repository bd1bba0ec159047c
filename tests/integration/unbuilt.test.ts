import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli, scratchDir } from '../support/run.ts';
import { runDbt, toolPath } from './support/tools.ts';

const FILES = {
  'dbt_project.yml': 'name: shop\nprofile: shop\ntarget-path: "out/{{ target.name }}"\n',
  'profiles.yml': `shop:
  target: ci
  outputs:
    ci: {type: duckdb, path: "{{ var('file') }}.duckdb", schema: ci}
    prod: {type: duckdb, path: "{{ var('file') }}.duckdb", schema: prod}
`,
  'models/stg_orders.sql': 'select i as order_id, i % 9 as customer_id from range(90) t(i)',
  'models/customers.sql':
    "select customer_id, count(*) as orders from {{ ref('stg_orders') }} group by 1",
  'models/repeats.sql': "select customer_id from {{ ref('stg_orders') }}",
};
const CHANGES = {
  'models/repeats.sql':
    "select distinct customer_id from {{ ref('stg_orders') }} where customer_id > 0",
  'models/schema.yml': `models: [{name: customers, columns: [{name: customer_id, data_tests: [unique]}]}]
unit_tests:
  - name: keeps_both
    model: repeats
    given: [{input: "ref('stg_orders')", rows: [{customer_id: 1}, {customer_id: 1}]}]
    expect: {rows: [{customer_id: 1}, {customer_id: 1}]}
`,
};

test('slim CI: a YAML-only change and a model behind a failed unit test are both tested', async () => {
  const cwd = scratchDir();
  function write(files: Record<string, string>): void {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(cwd, path)), { recursive: true });
      writeFileSync(join(cwd, path), text);
    }
  }
  async function dbt(line: string, code = 0): Promise<void> {
    const done = await runDbt(cwd, [...line.split(' '), '--vars', 'file: shop']);
    expect(done.code, done.stdout).toBe(code);
  }
  async function review(dbtCommand: string) {
    const args = 'generate -s customers,repeats --state out/prod --dry-run --format json'.split(
      ' ',
    );
    const done = await runCli([...args, '--dbt-command', dbtCommand], { cwd });
    expect(done.code, done.stderr).toBe(0);
    return done.stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
  }
  const deferring = '--defer --state out/prod';
  write(FILES);
  await dbt('run --target prod');
  write(CHANGES);
  await dbt(`build --select state:modified+ ${deferring}`, 1);

  const why = 'dbt skipped it after the unit test `keeps_both` failed';
  const fromState = { tested_on: 'compiled-sql', rows: 9, probe: { note: null } };
  expect(await review(await toolPath('dbt'))).toMatchObject([
    fromState,
    { tested_on: 'compiled-sql', rows: 8, notes: expect.arrayContaining([`${why}.`]) },
  ]);

  const [customers, repeats] = await review('none');
  expect([customers, repeats]).toMatchObject([fromState, { tested_on: 'nowhere' }]);
  expect(customers.probe.faults).toBeGreaterThan(0);
  const [, remedy] = new RegExp(`^${why}.* Run \`dbt (.*?)\``).exec(repeats.notes[0])!;
  await dbt(`${remedy} ${deferring}`);
  expect(await review('none')).toMatchObject([fromState, { tested_on: 'compiled-sql', rows: 8 }]);
});
