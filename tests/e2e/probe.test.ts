import { beforeAll, describe, expect, test } from 'vitest';
import type { ModelReport } from '../../src/core/types/report.ts';
import { SHOP } from '../support/probe.ts';
import { makeProject, type ProjectSpec, type TestProject } from '../support/project.ts';
import { runInWorker } from '../support/run-in-worker.ts';

const MODELS = {
  stg_orders: `select * from {{ ref('orders') }}`,
  stg_refunds: `select * from {{ ref('refunds') }}`,
  fct_orders: `select o.order_id, o.customer_id, o.amount, 'web' as channel,
      coalesce(r.refunded, 0) as refunded
    from {{ ref('stg_orders') }} o
    left join {{ ref('stg_refunds') }} r on o.order_id = r.order_id`,
};

const shop = (spec: ProjectSpec = {}) => makeProject({ seeds: SHOP, models: MODELS, ...spec });

async function review(project: TestProject, ...args: string[]) {
  const { code, stdout, stderr } = await runInWorker([...args, '--format', 'json'], {
    cwd: project.dir,
  });
  return { code, stderr, report: JSON.parse(stdout) as ModelReport };
}

const testsIn = ({ entries }: ModelReport) => entries.filter(({ test_type }) => test_type !== null);
const kept = (report: ModelReport) => testsIn(report).filter(({ tier }) => tier !== 'dropped');

describe('generate', () => {
  let project: TestProject;
  let report: ModelReport;
  beforeAll(async () => {
    project = await shop();
    ({ report } = await review(project, 'generate', 'fct_orders', '--write'));
  });

  test('gives each kept test the fault that it catches', () => {
    expect(kept(report).map(({ why }) => why)).toEqual(
      kept(report).map(() => expect.stringContaining('Fails if ')),
    );
    expect(kept(report).find(({ label }) => label.startsWith('one row for each'))?.why).toContain(
      'the join to `stg_refunds` became inner',
    );
  });

  test('proposes no not_null on a literal or a copied attribute', () => {
    const filled = kept(report).filter(({ test_type }) => test_type === 'not_null');
    expect(filled.map(({ column }) => column).sort()).toEqual([
      'customer_id',
      'order_id',
      'refunded',
    ]);
  });

  test('reports the faults caught before and after, and what is left', () => {
    const { faults, caught_before, caught_after, blind_spots } = report.probe;
    expect(caught_before).toBe(0);
    expect(caught_after).toBeGreaterThan(faults / 2);
    expect(caught_after).toBeLessThan(faults);
    expect(blind_spots.join()).not.toContain('lost some rows');
  });

  test('proposes nothing once the proposal is accepted', async () => {
    const paths = [report.schema_path!, ...report.proposed_test_files.map(({ path }) => path)];
    await project.update({
      files: Object.fromEntries(paths.map((path) => [path, project.read(path)])),
    });
    const again = (await review(project, 'generate', 'fct_orders')).report;
    expect(again.unified_diff).toBe('');
    expect(again.probe).toMatchObject({
      faults: report.probe.faults,
      caught_before: report.probe.caught_after,
    });
  });
});

test('gate.min_fault_coverage fails a model whose tests catch too little', async () => {
  const project = await shop({ config: { gate: { min_fault_coverage: 0.5 } } });
  const { code, stderr } = await review(project, 'generate', 'fct_orders');
  expect(code).toBe(2);
  expect(stderr).toMatch(/catch 0 of \d+ simulated faults/);
});

test('with the probe off, no passing test is said to have caught nothing', async () => {
  const project = await shop({ config: { probe: { enabled: false } } });
  const { report } = await review(project, 'generate', 'fct_orders');
  const dropped = testsIn(report).filter(({ reason }) => reason === 'always-passes');
  expect(dropped.length).toBeGreaterThan(0);
  for (const { why } of dropped) expect(why).toContain('no fault was tried');
});

test('prune-existing removes only what is covered upstream or cannot fail', async () => {
  const schema = `models:
  - name: stg_orders
    columns:
      - name: order_id
        tests: [unique, not_null]
      - name: customer_id
        tests: [not_null]
  - name: fct_orders
    columns:
${['order_id', 'customer_id', 'amount', 'channel', 'refunded']
  .map((name) => `      - name: ${name}\n        tests:\n          - not_null\n`)
  .join('')}`;
  const project = await shop({ files: { 'models/schema.yml': schema } });
  const { report } = await review(project, 'prune-existing', 'fct_orders');
  expect(Object.fromEntries(report.entries.map(({ column, reason }) => [column, reason]))).toEqual({
    order_id: 'guards',
    customer_id: 'redundant',
    amount: 'guards',
    channel: 'always-passes',
    refunded: 'guards',
  });
  expect(project.read('models/schema.yml')).toBe(schema);
});
