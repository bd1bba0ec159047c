import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { startAnthropic } from '../support/anthropic.ts';
import {
  CONTRACT_FILES,
  contractModels,
  HIDDEN_VALUES,
  RULES_A_MODEL,
  surprises,
} from '../support/contract-cases.ts';
import { makeProject, type TestProject } from '../support/project.ts';
import { runInWorker } from '../support/run-in-worker.ts';
import { runCli } from '../support/run.ts';

const config = { probe: { enabled: false } };

async function run(project: TestProject, args: string[], env?: Record<string, string>) {
  const [line, cwd] = [[...args, '--format', 'markdown'], project.dir];
  const result = await (env ? runCli(line, { cwd, env }) : runInWorker(line, { cwd }));
  return { ...result, report: JSON.parse(project.read('.signalforge/report.json')) };
}

describe('contract files', () => {
  test('each kind of rule holds on good data, and on bad data trips the gate', async () => {
    const project = await makeProject({
      models: contractModels('duckdb'),
      files: CONTRACT_FILES,
      config,
    });
    const { code, stdout, report } = await run(project, ['generate', '--select', 'good,bad']);

    expect(report.models.flatMap(surprises)).toEqual([]);
    expect(report.models.map((model: any) => model.contract_rules.length)).toEqual([
      RULES_A_MODEL,
      RULES_A_MODEL,
    ]);
    expect([code, report.errors.map((error: any) => error.code)]).toEqual([2, ['gate-contracts']]);
    expect(stdout).toContain(
      '`bad` breaks its contract: `id` must not be null.** It is null on 1 of 3 rows.',
    );
    expect(stdout).toMatch(/`contracts\/bad\.odcs\.yaml:\d+`, owned by Payments/);
    expect(
      stdout + JSON.stringify(report.models.map((model: any) => model.contract_rules)),
    ).not.toMatch(HIDDEN_VALUES);
  });

  test('what cannot be checked is listed, and never passed', async () => {
    const contract = `apiVersion: v3.1.0
kind: DataContract
status: active
slaProperties: [{property: latency, value: 1, unit: h}]
schema:
  - name: orders
    quality:
      - {type: text, description: Looks right}
      - {type: custom, engine: soda, implementation: x}
      - {metric: entropy, mustBe: 1}
      - {type: sql, query: "select count(*) from read_text('scratch.txt')", mustBe: 0}
      - {type: sql, query: "select count(*) from payroll", mustBe: 0}
      - {type: sql, query: "select 1; drop table orders", mustBe: 1}
      - {type: sql, query: "select max(nothing) from orders", mustBe: 1}
      - {type: sql, query: "select max(id) from orders where id < 0", mustBe: 1}
`;
    const project = await makeProject({ files: { 'a.odcs.yaml': contract }, config, git: true });
    await project.update({ models: { orders: 'select 1 as id, now() as loaded_at' } });
    const { code, report } = await run(project, ['review', '--base', 'main']);

    expect(code).toBe(0);
    const whys = [
      /nothing to run/,
      /`soda`/,
      /cannot check/,
      /`read_text`/,
      /`payroll`/,
      /one statement/,
      /not be measured/,
      /no value/,
      /CI build/,
    ];
    expect(report.models[0].contract_rules).toMatchObject(
      whys.map((why) => ({ status: 'unchecked', why: expect.stringMatching(why) })),
    );
  });

  test('a malformed contract is tier 1, with its file and line', async () => {
    const contract =
      'status: Active\ntables:\n  - data_source: {table_name: orders}\n    timeliness:\n      max_latency: soon\n';
    const files = { 'contracts/orders.fd.yaml': contract };
    const project = await makeProject({ models: { orders: 'select 1 as id' }, files });
    const { code, stderr } = await runCli(['generate', 'orders'], { cwd: project.dir });
    expect(code).toBe(1);
    expect(stderr).toContain(
      'contracts/orders.fd.yaml:5: tables[0].timeliness.max_latency must be a time',
    );
  });

  test('a field marked sensitive upstream reaches the LLM by neither name nor value', async () => {
    const contract =
      'status: Draft\ntables:\n  - data_source: {table_name: people}\n    fields: [{name: shoe_size, sensitive: true}]\n';
    const project = await makeProject({
      sources: { signups: "select 1 as id, 'canary-47' as shoe_size, 'plain-value' as town" },
      models: {
        people: "select id, shoe_size, town from {{ source('raw', 'signups') }}",
        orders: "select id, upper(shoe_size) as footwear, town from {{ ref('people') }}",
      },
      files: { 'people.fd.yml': contract },
      config,
    });
    const llm = await startAnthropic();
    await run(project, ['generate', 'orders', '--mode', 'sample'], llm.env).finally(() =>
      llm.close(),
    );
    const sent = JSON.stringify(llm.calls);
    expect(sent).toContain('plain-value');
    expect(sent).not.toMatch(/canary-47|shoe_size|footwear/i);
  });

  const corpus = process.env.SIGNALFORGE_CORPUS;
  test.skipIf(!corpus)('every contract in the corpus loads, and is judged', async () => {
    const models = {
      Air_Quality: "select 1 as UniqueID, 600::float as DataValue, 'n/a' as air_quality_status",
    };
    const project = await makeProject({ models, config });
    cpSync(join(corpus!, 'contracts'), join(project.dir, 'contracts'), { recursive: true });
    const { report } = await run(project, ['generate', 'Air_Quality']);
    const others = report.models[0].contract_rules.filter(({ status }: any) => status !== 'holds');
    expect(others.map(({ file, status }: any) => `${file} ${status}`)).toEqual([
      'contracts/column-accuracy.odcs.yaml violated',
      'contracts/column-custom.odcs.yaml unchecked',
      'contracts/column-custom.odcs.yaml unchecked',
    ]);
  });
});

test('drift is reported, and fails the run only with its gate', async () => {
  const yaml = `models:
  - name: orders
    constraints: [{type: check, expression: total > 0}]
    columns:
      - {name: ID, data_type: INT64, constraints: [{type: primary_key}]}
      - {name: total, data_type: varchar}
      - {name: customer_name, data_tests: [not_null]}
      - {name: address.city}
      - {name: "id + total"}
  - name: unbuilt
    columns: [{name: id}]
`;
  const orders =
    "select 1 as id, 0.5 * range as total, 'a' as customer_full_name, {'city': 'x'} as address from range(2)";
  const project = await makeProject({
    models: { orders, unbuilt: { sql: 'select id from nowhere', built: false } },
    files: { 'models/schema.yml': yaml },
    config,
  });
  const { code, report } = await run(project, ['generate', '--select', 'orders,unbuilt']);

  expect([code, report.errors]).toEqual([0, []]);
  expect(report.models[0].drift.map(({ severity, what }: any) => `${severity}: ${what}`)).toEqual([
    'critical: The YAML lists `customer_name`, which the model does not build. It builds `customer_full_name`, which is not listed: probably a rename. 1 test on `customer_name` cannot run.',
    expect.stringMatching(
      /^critical: The YAML gives `total` the type `varchar`, and the model builds it as `DECIMAL/,
    ),
    'warning: The `primary_key` constraint on `ID` does not hold: 1 value repeats.',
    'warning: The `check` constraint does not hold: `total > 0` is false on 1 row.',
    'info: The model builds `customer_full_name`, which the YAML does not list.',
  ]);
  expect(report.models[0].skipped_tests).toMatchObject([{ reason: 'missing-column' }]);
  expect(report.models[1].drift).toEqual([]);

  project.write('signalforge.yml', 'gate: {drift: true}\nprobe: {enabled: false}');
  expect((await run(project, ['generate', 'orders'])).code).toBe(2);
});

test('renaming a column names the models, the exposure and its owner, and fails only with the gate', async () => {
  const project = await makeProject({
    sources: { orders: 'select 1 as id, 5 as cents' },
    models: {
      orders: "select id, cents as amount from {{ source('raw', 'orders') }}",
      wide: "select * from {{ ref('orders') }}",
      ids: "select id from {{ ref('orders') }}",
    },
    files: {
      'models/exposures.yml': `exposures:
  - {name: revenue, type: dashboard, owner: {name: '@finance'}, depends_on: ["ref('wide')"]}
  - {name: counts, type: dashboard, owner: {name: Ops}, depends_on: ["ref('ids')"]}`,
    },
    config,
    git: true,
  });
  const state = project.saveState();
  await project.update({
    models: { orders: "select id, cents as total from {{ source('raw', 'orders') }}" },
  });
  const review = ['review', '--base', 'main'];

  expect((await run(project, review)).report.breaking).toEqual([]);
  const { code, stdout, report } = await run(project, [...review, '--state', state]);
  expect(code).toBe(0);
  expect(report.breaking).toMatchObject([
    {
      kind: 'column-renamed',
      severity: 'breaking',
      what: '`orders` renames `amount` to `total`.',
      impact: 'Model `wide`; exposure `revenue` (owner: @finance).',
    },
  ]);
  expect(stdout).toMatch(/<details>[^]*```mermaid[^]*exposure revenue/);

  project.write('signalforge.yml', 'gate: {breaking: true}\nprobe: {enabled: false}');
  const gated = await run(project, [...review, '--state', state]);
  expect([gated.code, gated.report.errors[0].code]).toEqual([2, 'gate-breaking']);
});
