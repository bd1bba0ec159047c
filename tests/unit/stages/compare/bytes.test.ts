import { afterEach, expect, it, vi } from 'vitest';
import { SignalForgeError } from '../../../../src/core/errors.ts';
import { runPipeline } from '../../../../src/pipeline/run.ts';
import { editedProject, source, type Edited } from '../../../support/compare.ts';
import { testHost } from '../../../support/warehouse.ts';

const GIGABYTE = 1e9;

const connection = vi.hoisted(() => ({ queriesLeft: Infinity }));
afterEach(() => void (connection.queriesLeft = Infinity));

// Real DuckDB as if it were remote: priced as BigQuery is, by the columns that a query's result
// needs, and behind a connection that can be lost.
vi.mock('../../../../src/warehouse/index.ts', async (original) => {
  const real = await original<typeof import('../../../../src/warehouse/index.ts')>();
  const openWarehouse: typeof real.openWarehouse = (target, context) => {
    const warehouse = real.openWarehouse(target, context);
    return {
      ...warehouse,
      maxBytesPerQuery: Infinity,
      estimateBytes: async (sql) => new Set(sql.match(/sf_rows\.\w+/g)).size * GIGABYTE,
      async query(...args) {
        if (connection.queriesLeft-- > 0) return warehouse.query(...args);
        throw new SignalForgeError('warehouse-connection', 'The connection was lost.');
      },
    };
  };
  return { ...real, openWarehouse };
});

async function review({ project, state }: Edited) {
  const request = { command: 'generate', search: 'up', state, dbtCommand: 'none' } as const;
  const { host } = testHost({ cwd: project.dir });
  const { report } = await runPipeline(
    { ...request, selection: { by: 'git', base: 'main' } },
    host,
  );
  return report;
}

async function comparedWithin(max_bytes: number) {
  const sql = `select order_id, customer_id, status, weight, amount from ${source('orders')}`;
  const report = await review(
    await editedProject(
      { config: { compare: { max_bytes } }, models: { orders: sql } },
      { models: { orders: sql.replace('amount', 'amount + 1 as amount') } },
    ),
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

it('keeps what was compared, at whichever query the connection is lost', async () => {
  const sql = `select o.order_id, r.refunded from ${source('orders')} o
left join ${source('refunds')} r on r.order_id = o.order_id`;
  const edited = await editedProject(
    { config: { compare: { max_bytes: 1000 * GIGABYTE } }, models: { orders: sql } },
    { models: { orders: sql.replace('left join', 'join') } },
  );
  const results = new Set<string>();
  for (let answered = 0; answered < 8; answered += 1) {
    connection.queriesLeft = answered;
    const { data_changes: changes } = await review(edited);
    results.add(changes[0]?.regressions[0]?.kind ?? changes[0]?.status ?? 'nothing');
  }
  expect([...results]).toEqual(['not-compared', 'rows-lost']);
});
