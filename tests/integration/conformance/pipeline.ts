import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { stringify } from 'yaml';
import type { Report } from '../../../src/core/types/report.ts';
import type { Adapter } from '../../../src/warehouse/list.ts';
import { runAction } from '../../support/action.ts';
import type { ProjectSpec, TestProject } from '../../support/project.ts';
import { projectOn, series, type Engine } from '../support/engines.ts';
import { configText, entryOf, NO_PROBE, reviewModel } from '../support/review.ts';

const STATUS =
  "case when mod(n, 3) = 0 then 'placed' when mod(n, 3) = 1 then 'shipped' else 'returned' end";
const FANNED_OUT = `select o.order_id, o.customer_id, coalesce(p.amount, 0) as amount
from {{ ref('stg_orders') }} o
left join {{ ref('stg_payments') }} p on p.order_id = o.order_id`;

/** 600 orders of 50 customers. The first 12 orders were paid twice; order 600 has no customer. */
function shop(adapter: Adapter): ProjectSpec {
  const accepted = (values: string[]) => ({ accepted_values: { arguments: { values } } });
  const toCustomers = {
    relationships: { arguments: { to: "ref('stg_customers')", field: 'customer_id' } },
  };
  const keyed = { name: 'stg_orders', columns: [{ name: 'order_id', data_tests: ['unique'] }] };
  const tested = {
    name: 'tested',
    columns: [
      { name: 'order_id', data_tests: ['unique', 'not_null'] },
      { name: 'customer_id', data_tests: ['unique', 'not_null', toCustomers] },
      { name: 'status', data_tests: ['unique', 'not_null', accepted(['placed'])] },
    ],
  };
  return {
    git: true,
    models: {
      stg_customers: `select n as customer_id from ${series(adapter, 50)}`,
      stg_orders: `select n as order_id, case when n < 600 then mod(n, 50) + 1 end as customer_id,
        ${STATUS} as status from ${series(adapter, 600)}`,
      stg_payments: `select n as payment_id, mod(n - 1, 600) + 1 as order_id, n * 2 as amount
        from ${series(adapter, 612)}`,
      orders: FANNED_OUT,
      orders_view: { sql: FANNED_OUT, materialized: 'view' },
      orders_ephemeral: { sql: FANNED_OUT, materialized: 'ephemeral' },
      orders_unbuilt: { sql: FANNED_OUT, built: false },
      customers: `with totals as (
          select customer_id, count(distinct order_id) as order_count, sum(amount) as spent
          from {{ ref('orders_ephemeral') }} where amount > 10 group by customer_id
        )
        select c.customer_id, coalesce(t.order_count, 0) as order_count, t.spent,
          case when t.spent > 7300 then 'high' else 'low' end as tier
        from {{ ref('stg_customers') }} c left join totals t on t.customer_id = c.customer_id`,
      tested: "select * from {{ ref('stg_orders') }}",
    },
    files: { 'models/tested.yml': stringify({ version: 2, models: [keyed, tested] }) },
  };
}

/** What every warehouse must do for the pipeline. */
export function pipelineConformance(adapter: Adapter, start: () => Promise<Engine>): void {
  let engine: Engine;
  let project: TestProject;

  const existing = (prune: object = {}) =>
    reviewModel(
      project,
      'tested',
      { ...NO_PROBE, prune: { keep: 'failing', ...prune } },
      'prune-existing',
    );

  beforeAll(async () => {
    engine = await start();
    project = await projectOn(engine, shop(adapter));
  });
  afterAll(() => engine.stop());

  test.each([
    ['orders', 'relation'],
    ['orders_view', 'relation'],
    ['orders_ephemeral', 'compiled-sql'],
    ['orders_unbuilt', 'compiled-sql'],
  ])('finds the duplicated key of %s', async (name, testedOn) => {
    const model = await reviewModel(project, name, NO_PROBE);
    expect(model).toMatchObject({ tested_on: testedOn, rows: 612, kept_uncertain_count: 0 });
    expect(entryOf(model, 'unique', 'order_id')).toMatchObject({ reason: 'kept', failures: 12 });
  });

  test('counts eight tests in two queries, and one more for the relationship', async () => {
    const model = await existing();
    const counts = model.entries.map((each) => [`${each.column} ${each.test_type}`, each.failures]);
    expect(Object.fromEntries(counts)).toEqual({
      'order_id unique': 0,
      'order_id not_null': 0,
      'customer_id unique': 50,
      'customer_id not_null': 1,
      'customer_id relationships': 0,
      'status unique': 3,
      'status not_null': 0,
      'status accepted_values': 2,
    });
    expect(model.usage.warehouse_queries).toBe(3);
  });

  test('samples the same rows under both strategies, says so, and invents no orphans', async () => {
    const sample = (strategy: string) =>
      existing({ scope: 'sample', sample_size: 40, sample_strategy: strategy });
    const kept = await sample('materialised');
    expect((await sample('oneshot')).entries).toEqual(kept.entries);
    for (const entry of kept.entries) {
      expect(entry).toMatchObject({ sampled: true, why: expect.stringMatching(/sample/) });
    }
    expect(entryOf(kept, 'relationships', 'customer_id').failures).toBe(0);
    expect(entryOf(kept, 'accepted_values', 'status').failures).toBe(2);
  });

  test('reads only the rows that the partition filter admits', async () => {
    const model = await existing({ partition_filter: { column: 'order_id', op: '<=', value: 55 } });
    expect(entryOf(model, 'not_null', 'customer_id').failures).toBe(0);
    expect(entryOf(model, 'unique', 'customer_id').failures).toBe(5);
  });

  test('finds a deferred parent under the name that its children use', async () => {
    const original = project.read('target/manifest.json');
    onTestFinished(() => project.write('target/manifest.json', original));
    const manifest = JSON.parse(original);
    const parent = manifest.nodes['model.shop.stg_customers'];
    parent.relation_name = parent.relation_name.replace(engine.schema, 'unbuilt');
    parent.compiled_code = null;
    project.write('target/manifest.json', JSON.stringify(manifest));
    expect(entryOf(await existing(), 'relationships', 'customer_id').failures).toBe(0);
  });

  test('runs the probe on joins, aggregates and an ephemeral parent', async () => {
    const { probe, kept_uncertain_count } = await reviewModel(project, 'customers', {});
    expect(kept_uncertain_count).toBe(0);
    expect(probe.faults).toBeGreaterThan(2);
    expect(probe.caught_after).toBeGreaterThan(0);
  });

  test('judges existing tests with the probe', async () => {
    const model = await reviewModel(project, 'tested', {}, 'prune-existing');
    expect(model.kept_uncertain_count).toBe(0);
    expect(entryOf(model, 'unique', 'order_id').reason).toBe('guards');
  });

  test('estimates without running a query', async () => {
    const { usage, estimates } = await reviewModel(project, 'orders', {}, 'estimate');
    expect(usage.warehouse_queries).toBe(0);
    expect(Boolean(estimates[0]!.warehouse_bytes)).toBe(adapter === 'bigquery');
  });

  test('the Action posts a review and a passing check', async () => {
    project.write('signalforge.yml', configText({}));
    const baseSha = project.commit();
    project.git('checkout', '--quiet', '-b', 'change');
    project.write('README.md', 'Changed.\n');
    const repo = { root: project.root, baseSha, headSha: project.commit() };
    const run = await runAction({ repo, inputs: { select: 'orders' } });
    const report: Report = run.report;
    expect(run.code, run.log).toBe(0);
    expect(run.check).toMatchObject({ conclusion: 'success' });
    expect(report.usage.warehouse).toBe(adapter);
    expect(report.models[0]!.findings[0]).toMatchObject({ grain: true, column: 'order_id' });
    expect(run.review).toMatch(/order_id[^]*\b12\b/);
    expect(/billed/.test(run.review)).toBe(adapter === 'bigquery');
    expect(project.git('status', '--porcelain')).toBe('');
  });

  if (adapter !== 'bigquery') return;

  test('every statement above passed Google’s analyzer, with a byte limit and labels', () => {
    const jobs = engine.jobs!();
    const unexpected = jobs.filter(
      (job) => job.failed ?? job.refused?.match(/^(?!Not found.*unbuilt)/),
    );
    expect(unexpected.map(({ sql, refused, failed }) => ({ sql, refused, failed }))).toEqual([]);
    const purposes = new Set(jobs.map((job) => job.config.labels.signalforge_purpose));
    expect([...purposes]).toEqual(expect.arrayContaining(['describe', 'scan', 'probe']));
    const limits = new Set(jobs.map((job) => job.config.query.maximumBytesBilled));
    expect([...limits]).toEqual(['1000000000']);
  });
}
