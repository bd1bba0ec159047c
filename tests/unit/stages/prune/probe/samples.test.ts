import { beforeAll, expect, test } from 'vitest';
import type { Warehouse } from '../../../../../src/core/types/warehouse.ts';
import { probeModel } from '../../../../../src/stages/prune/probe/index.ts';
import {
  faultOf,
  notNull,
  requestFor,
  sameRowsAs,
  unique,
  withClients,
} from '../../../../support/probe.ts';
import { makeProject, type TestProject } from '../../../../support/project.ts';

let shop: TestProject;
beforeAll(async () => {
  shop = await makeProject({
    models: {
      orders: `select i as order_id, i % 40 as customer_id, i % 7 as shop_id from range(3000) t(i)`,
      shown: `select orders.order_id, customer_id, shop_id from {{ ref('orders') }}`,
    },
    // The fault touches some of the first orders, but none that is in the sample.
    files: {
      'models/schema.yml': `models:
  - name: orders
    columns:
      - { name: order_id, data_tests: [unique, not_null] }
      - { name: customer_id, data_tests: [not_null: { config: { where: order_id < 20 } }] }
`,
    },
  });
});

const CHECKS = { key: unique('order_id'), who: notNull('customer_id'), all: sameRowsAs('orders') };

function probeWith(prune: object, changed: Partial<Warehouse> = {}) {
  const sent: string[] = [];
  const wrap = (warehouse: Warehouse): Warehouse => ({
    ...warehouse,
    query: (sql, options) => (sent.push(sql), warehouse.query(sql, options)),
    ...changed,
  });
  const config = { prune: { sample_size: 200, ...prune } };
  return withClients(shop, 'shown', { config, wrap }, async (clients) => {
    const result = await probeModel(requestFor(clients, CHECKS));
    const left = await clients.warehouse.query(
      `select table_name from duckdb_tables() where table_name like 'signalforge%'`,
      { timeoutSeconds: 60, purpose: 'scan' },
    );
    return { result, left, sent, stored: sent.filter((sql) => sql.includes('signalforge_temp')) };
  });
}

test('a stored sample gives what one drawn afresh does, and is dropped', async () => {
  const kept = await probeWith({});
  const afresh = await probeWith({ sample_strategy: 'oneshot' });
  const refused = await probeWith({}, { materialise: () => Promise.resolve(null) });
  expect(kept.stored.length).toBeGreaterThan(kept.result.faults.length);
  expect([kept.left, afresh.stored]).toEqual([[], []]);
  expect(kept.result).toEqual(afresh.result);
  expect(refused.result).toEqual(afresh.result);

  const onWhole = (sql: string) =>
    /null else sf_input.customer_id/.test(sql) && !kept.stored.includes(sql);
  expect(kept.sent.filter(onWhole)).toHaveLength(1);
  const faults = ['rows twice', '`order_id` were null', '`customer_id` were null', 'lost some'];
  expect(faults.map((words) => faultOf(kept.result, words).caughtUpstreamBy)).toEqual([
    '`unique` on `order_id` in `orders`',
    '`not_null` on `order_id` in `orders`',
    '`not_null` on `customer_id` in `orders`',
    null,
  ]);
});
