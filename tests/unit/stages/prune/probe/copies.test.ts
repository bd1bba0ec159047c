import { beforeAll, expect, test } from 'vitest';
import type { Warehouse } from '../../../../../src/core/types/warehouse.ts';
import { probeModel } from '../../../../../src/stages/prune/probe/index.ts';
import {
  faultOf,
  notNull,
  requestFor,
  sameRowsAs,
  SHOP,
  withClients,
} from '../../../../support/probe.ts';
import { makeProject, type TestProject } from '../../../../support/project.ts';

const view = (sql: string) => ({ sql, materialized: 'view' });
const ephemeral = (sql: string) => ({ sql, materialized: 'ephemeral' });

let shop: TestProject;
beforeAll(async () => {
  shop = await makeProject({
    seeds: SHOP,
    models: {
      sales: view(`select * from {{ ref('orders') }}`),
      returns: ephemeral(`select order_id, refunded from {{ ref('refunds') }}`),
      net: `select s.order_id, s.status, coalesce(r.refunded, 0) as refunded from {{ ref('sales') }} s
        left join {{ ref('returns') }} r on r.order_id = s.order_id`,
      many: view(`select i as order_id, i as visits from range(60000) t(i)`),
      visited: `select * from {{ ref('net') }} join {{ ref('many') }} using (order_id)`,
      qualified: `select main.sales.order_id from {{ ref('sales') }} where amount > 9`,
      ids: `select order_id from {{ ref('refunds') }}`,
      joined: `select main.sales.order_id from {{ ref('sales') }} join {{ ref('ids') }} using (order_id)`,
      blank: ephemeral(`select order_id, null as note from {{ ref('orders') }}`),
      noted: `select order_id, coalesce(note, 'none') as note from {{ ref('blank') }}`,
    },
    files: {
      'models/schema.yml': `models: [{ name: visited, columns: [{ name: order_id, data_tests: [unique] }] },
        { name: joined, columns: [{ name: order_id, data_tests: [unique] }] }]`,
    },
  });
});

function probeTwice(name: string, parent: string, prune: object = {}) {
  const sent: string[] = [];
  const wrap = (warehouse: Warehouse): Warehouse => ({
    ...warehouse,
    query: (sql, options) => (sent.push(sql), warehouse.query(sql, options)),
  });
  return withClients(shop, name, { config: { prune }, wrap }, async (clients) => {
    const request = requestFor(clients, { key: notNull('order_id'), all: sameRowsAs(parent) });
    await probeModel(request);
    const result = await probeModel(request);
    const tables = await clients.warehouse.query(
      `select estimated_size as size from duckdb_tables() where table_name like 'signalforge%' order by 1`,
      { timeoutSeconds: 60, purpose: 'scan' },
    );
    const runs = sent.filter((sql) => sql.includes('sf_output'));
    return { result, runs, copied: tables.map(({ size }) => size) };
  });
}

test('small parents that are no tables are copied once a run, to the same result', async () => {
  const copying = await probeTwice('net', 'sales');
  const plain = await probeTwice('net', 'sales', { sample_strategy: 'oneshot' });
  expect(copying.result).toEqual(plain.result);
  expect(plain.result.faults.some(({ caughtDownstreamBy }) => caughtDownstreamBy)).toBe(true);
  // Not the 60,000 rows that the descendant joins.
  expect([copying.copied, plain.copied]).toEqual([[50, 200], []]);
  const readsView = (sql: string) => sql.includes('."sales"');
  expect([copying.runs.some(readsView), plain.runs.every(readsView)]).toEqual([false, true]);
});

test('a parent with a bare null is not copied, as a table would make it an integer', async () => {
  const { result, copied } = await probeTwice('noted', 'blank');
  expect([copied, result.note]).toEqual([[], null]);
  expect(result.faults.length).toBeGreaterThan(2);
});

test('SQL that a copy would break is probed without', async () => {
  const copying = await probeTwice('qualified', 'sales');
  const plain = await probeTwice('qualified', 'sales', { sample_strategy: 'oneshot' });
  expect(plain.result.faults.length).toBeGreaterThan(0);
  expect(copying.result).toEqual(plain.result);
});

test('so is such a descendant', async () => {
  const { result } = await probeTwice('ids', 'customers');
  expect(faultOf(result, 'rows twice').caughtDownstreamBy).toContain('`joined`');
});
