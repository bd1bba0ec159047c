import { beforeAll, describe, expect, test } from 'vitest';
import { configSchema } from '../../../../../src/core/config/schema.ts';
import { QueryError } from '../../../../../src/core/errors.ts';
import type { Warehouse } from '../../../../../src/core/types/warehouse.ts';
import { createRerunBudget } from '../../../../../src/rerun/budget.ts';
import { differenceBetween, differs } from '../../../../../src/rerun/fingerprint.ts';
import { probeModel } from '../../../../../src/stages/prune/probe/index.ts';
import { dialectFor } from '../../../../../src/warehouse/list.ts';
import {
  faultOf,
  notNull,
  probe,
  requestFor,
  sameRowsAs,
  unique,
  withClients,
} from '../../../../support/probe.ts';
import { makeProject, type TestProject } from '../../../../support/project.ts';

const GB = 1e9;
const CHECKS = { key: unique('order_id'), paid: notNull('paid'), rows: sameRowsAs('orders') };

let shop: TestProject;
beforeAll(async () => {
  shop = await makeProject({
    seeds: {
      orders: 'select i as id, i % 7 as size from range(3000) t(i)',
      payments:
        'select i as payment_id, i % 3000 as order_id, 1 + i % 5 as paid from range(6000) t(i)',
    },
    models: {
      paid: `select o.id as order_id, sum(p.paid) as paid from {{ ref('orders') }} o
        left join {{ ref('payments') }} p on o.id = p.order_id group by o.id`,
    },
    files: {
      'seeds/schema.yml':
        'seeds: [{name: payments, columns: [{name: payment_id, tests: [unique]}]}]',
    },
  });
});

/** DuckDB's answers with BigQuery's billing: 1 GB a query, or a re-run, which is two of them. */
function billed(log: string[], changes: Partial<Warehouse> = {}) {
  return (real: Warehouse): Warehouse => ({
    ...real,
    dialect: { ...real.dialect, traits: dialectFor('bigquery').traits },
    estimateBytes: async (sql) => (sql.includes('sf_run') ? GB / 2 : GB),
    query: (sql, options) => (log.push(sql), real.query(sql, options)),
    ...changes,
  });
}

const probeBilled = (config: object, wrap: (real: Warehouse) => Warehouse) =>
  withClients(shop, 'paid', { config, wrap }, (clients) => probeModel(requestFor(clients, CHECKS)));

test('a distant warehouse tries a parent’s faults in one statement with its clean run', async () => {
  const log: string[] = [];
  const distant = (real: Warehouse): Warehouse => ({
    ...real,
    dialect: { ...real.dialect, traits: dialectFor('postgres').traits },
    query: (sql, options) => (log.push(sql), real.query(sql, options)),
  });
  expect(await probeBilled({}, distant)).toEqual(await probe(shop, 'paid', CHECKS));
  const ofParent = log.filter((sql) => !/sf_print|input_rows/.test(sql));
  expect(ofParent).toEqual([expect.stringContaining('1 as sf_index')]);
});

describe('a warehouse that bills by bytes', () => {
  test('gets several faults a query, with the same result', async () => {
    const log: string[] = [];
    const batched = await probeBilled({}, billed(log));
    expect(batched).toEqual(await probe(shop, 'paid', CHECKS));
    expect(log.filter((sql) => sql.includes('sf_output')).length).toBeLessThan(
      batched.faults.length,
    );
  });

  test('is never billed past max_bytes, and the note says what was left out', async () => {
    const log: string[] = [];
    const { faults, note } = await probeBilled({ probe: { max_bytes: 5 * GB } }, billed(log));
    expect(log).toHaveLength(5);
    expect(faults.length).toBeGreaterThan(0);
    expect(note).toMatch(/Left out \d+ faults?: `probe.max_bytes` was used up/);
  });

  test('gets no query that the dry run puts over maximum_bytes_billed', async () => {
    const log: string[] = [];
    const result = await probeBilled({}, billed(log, { maxBytesPerQuery: GB / 2 - 1 }));
    expect(log).toEqual([]);
    expect(result.note).toContain('`maximum_bytes_billed`');
    expect(result.probedIds.size).toBe(0);
  });

  test('calls no fault a blind spot while a parent’s test is still untried', async () => {
    const estimateBytes = async (sql: string) => (/sf_run|input_rows/.test(sql) ? 1 : 100 * GB);
    const { faults, note } = await probeBilled({}, billed([], { estimateBytes }));
    expect(faults.map(({ condition }) => condition)).not.toContain(
      'if `payments` held some rows twice',
    );
    expect(note).toContain('`probe.max_bytes` was used up');
  });

  test('loses only the fault that it refuses', async () => {
    const estimateBytes = async (sql: string) => {
      if (/ max \(/.test(sql)) throw new QueryError('other', 'No matching signature');
      return 1;
    };
    const all = (await probe(shop, 'paid', CHECKS)).faults;
    const { faults } = await probeBilled({}, billed([], { estimateBytes }));
    expect(faults).toEqual(all.filter(({ kind }) => kind !== 'aggregate-changed'));
    expect(faults).toHaveLength(all.length - 1);
  });
});

describe('the time budget', () => {
  /** A clock on which each query takes one second. */
  function slowly(config: object) {
    let seconds = 0;
    const wrap = (real: Warehouse): Warehouse => ({
      ...real,
      query: (sql, options) => real.query(sql, options).finally(() => (seconds += 1)),
    });
    return probe(shop, 'paid', CHECKS, { config, wrap, now: () => seconds });
  }

  test('stops the faults when it is spent, and says so', async () => {
    const { faults, note } = await slowly({ probe: { total_budget_seconds: 4 } });
    expect(faults.length).toBeGreaterThan(0);
    expect(note).toMatch(/Left out \d+ faults: `probe.total_budget_seconds` was used up/);
  });

  test('shrinks the parents where the faults would not fit', async () => {
    const config = { probe: { total_budget_seconds: 10 }, prune: { sample_size: 1000 } };
    expect((await slowly(config)).note).toContain('a sample of `orders` and `payments`');
    expect((await slowly({ ...config, probe: {} })).note).toBeNull();
  });

  test('counts work done side by side once, and waiting not at all', async () => {
    let now = 0;
    const budget = createRerunBudget(configSchema.parse({}).probe, () => now);
    await Promise.all(
      [1, 2].map(() => budget.timed(async () => await Promise.resolve().then(() => (now = 5)))),
    );
    now = 100;
    expect(budget.secondsLeft()).toBe(115);
  });
});

test('shrunk parents still match, so each check still passes and catches', async () => {
  const result = await probe(shop, 'paid', CHECKS, { config: { prune: { sample_size: 400 } } });
  expect(result.note).toContain('a sample of `orders` and `payments`');
  expect([...result.probedIds]).toEqual(['key', 'paid', 'rows']);
  expect(faultOf(result, '`id` were null').caughtBy).toContain('rows');
});

test('floats summed in another order are the same output, and a cent is not', () => {
  const columns = [{ name: 'x', sql: 'x', quoted: false, type: 'DOUBLE', kind: 'float' as const }];
  const print = (sum: number) => ({ output_rows: 3, filled_0: 3, sum_0: sum, size_0: sum });
  expect(differs(differenceBetween(print(0.1 + 0.2 + 0.3), print(0.3 + 0.2 + 0.1), columns))).toBe(
    false,
  );
  expect(differs(differenceBetween(print(50000), print(50000.01), columns))).toBe(true);
});
