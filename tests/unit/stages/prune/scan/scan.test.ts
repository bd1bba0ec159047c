import { expect, test } from 'vitest';
import { checkOf } from '../../../../../src/checks/index.ts';
import { QueryError } from '../../../../../src/core/errors.ts';
import type { Warehouse } from '../../../../../src/core/types/warehouse.ts';
import { createTimeBudget } from '../../../../../src/rerun/budget.ts';
import { scanModel } from '../../../../../src/stages/prune/scan/scan.ts';
import { notNull, unique, withClients } from '../../../../support/probe.ts';
import { makeProject } from '../../../../support/project.ts';

/** Every key is there twice, and every tenth row has no note. */
const EVENTS =
  'select i % 10000 as id, i as row_id, nullif(i % 10, 0) as note from range(20000) t(i)';

/** Real DuckDB, but too slow for any test that reads the whole table. */
const slow = (warehouse: Warehouse): Warehouse => ({
  ...warehouse,
  materialise: () => Promise.resolve(null),
  query: (sql, options) =>
    /is null|group by/.test(sql) && !sql.includes('mod(')
      ? Promise.reject(new QueryError('timeout', 'too slow'))
      : warehouse.query(sql, options),
});

async function scanSlowly(scope: string) {
  const project = await makeProject({ models: { events: EVENTS } });
  const config = { prune: { scope, sample_size: 2000 } };
  return withClients(project, 'events', { config, wrap: slow }, async ({ model, ...clients }) => {
    const scanner = {
      ...clients,
      config: clients.config.prune,
      budget: createTimeBudget(600),
      scrub: (message: string) => message,
      onOutage: () => undefined,
    };
    const checks = [checkOf('key', unique('id'), model), checkOf('note', notNull('note'), model)];
    const { rows, measurements } = await scanModel(scanner, {
      table: model,
      checks,
      grain: ['row_id'],
    });
    return { rows, key: measurements.get('key') as any, note: measurements.get('note') as any };
  });
}

test('auto samples what ran out of time, keeping both copies of each sampled key', async () => {
  const { rows, key, note } = await scanSlowly('auto');
  expect([rows, key.sampled, note.sampled]).toEqual([20000, true, true]);
  // One key in ten. A sample of rows would hold both copies of one in a hundred.
  expect(key.value).toBeGreaterThan(800);
  expect(key.failingRows).toBe(2 * key.value);
  expect(note.value / note.rows).toBeCloseTo(0.1, 1);
});

test('full never samples', async () => {
  const { key, note } = await scanSlowly('full');
  const why = 'it ran past `prune.test_timeout_seconds`';
  expect([key, note]).toEqual(Array(2).fill({ status: 'unmeasured', cause: 'budget', why }));
});

test('queries that are still waiting when the budget runs out are never sent', async () => {
  const project = await makeProject({ models: { events: EVENTS } });
  await withClients(project, 'events', {}, async ({ warehouse }) => {
    const sent = (): number => warehouse.usage().queries;
    const before = sent();
    const options = {
      timeoutSeconds: 30,
      purpose: 'scan',
      remainingSeconds: () => (sent() > before + 1 ? 0 : 30),
    } as const;
    const results = await Promise.allSettled(
      Array.from({ length: 10 }, () => warehouse.query('select 1 as one', options)),
    );
    expect([sent() - before, results.filter(({ status }) => status === 'rejected').length]).toEqual(
      [2, 8],
    );
  });
});
