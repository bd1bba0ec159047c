import { expect, it, vi } from 'vitest';
import { runPipeline } from '../../../../src/pipeline/run.ts';
import { editedProject, source } from '../../../support/compare.ts';
import { testHost } from '../../../support/warehouse.ts';

const GIGABYTE = 1e9;

// Real DuckDB, priced as BigQuery is: by the columns that a query's result needs.
vi.mock('../../../../src/warehouse/index.ts', async (original) => {
  const real = await original<typeof import('../../../../src/warehouse/index.ts')>();
  const openWarehouse: typeof real.openWarehouse = (target, context) => ({
    ...real.openWarehouse(target, context),
    maxBytesPerQuery: Infinity,
    estimateBytes: async (sql) => new Set(sql.match(/sf_rows\.\w+/g)).size * GIGABYTE,
  });
  return { ...real, openWarehouse };
});

async function comparedWithin(max_bytes: number) {
  const sql = `select order_id, customer_id, status, weight, amount from ${source('orders')}`;
  const { project, state } = await editedProject(
    { config: { compare: { max_bytes } }, models: { orders: sql } },
    { models: { orders: sql.replace('amount', 'amount + 1 as amount') } },
  );
  const request = { command: 'generate', search: 'up', state, dbtCommand: 'none' } as const;
  const { host } = testHost({ cwd: project.dir });
  const { report } = await runPipeline(
    { ...request, selection: { by: 'git', base: 'main' } },
    host,
  );
  expect(report.exit_tier).toBe(0);
  return report.data_changes[0];
}

it('compares the key and the edited columns where all would bill too much', async () => {
  expect(await comparedWithin(4.5 * GIGABYTE)).toMatchObject({
    ...{ status: 'changed', partial: true, rows_modified: 100 },
    why: expect.stringContaining('only `order_id` and `amount` of its 5 columns'),
  });
});

it('names the limit where even those would', async () => {
  const why = expect.stringContaining('`compare.max_bytes`');
  expect(await comparedWithin(GIGABYTE)).toMatchObject({ status: 'not-compared', why });
});
