import { DuckDBInstance } from '@duckdb/node-api';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import type { TestSpec } from '../../../../../src/core/types/tests.ts';
import { splice } from '../../../../../src/sql/tokens/pieces.ts';
import type { Fault } from '../../../../../src/stages/prune/probe/faults/fault.ts';
import { listFaults } from '../../../../../src/stages/prune/probe/faults/index.ts';
import { probeModel } from '../../../../../src/stages/prune/probe/index.ts';
import { prepareProbe, type PreparedProbe } from '../../../../../src/stages/prune/probe/prepare.ts';
import {
  notNull,
  relationships,
  requestFor,
  sameRowsAs,
  unique,
  withClients,
} from '../../../../support/probe.ts';
import { makeProject } from '../../../../support/project.ts';

/** Each test, with plain SQL for it that shares nothing with the product. */
const TESTS: Record<string, [TestSpec, string]> = {
  key: [unique('order_id'), 'select count(order_id) > count(distinct order_id) from built'],
  keyFilled: [notNull('order_id'), 'select count(*) > count(order_id) from built'],
  totalFilled: [notNull('total'), 'select count(*) > count(total) from built'],
  known: [
    relationships('order_id', 'seed.shop.orders'),
    'select count(*) > 0 from built anti join orders using (order_id) where order_id is not null',
  ],
  listed: [
    { type: 'accepted_values', column: 'status', values: ['new', 'paid'], quote: true },
    `select count(*) > 0 from built where status not in ('new', 'paid')`,
  ],
  rows: [sameRowsAs('orders'), 'select count(*) <> (select count(*) from orders) from built'],
};

const table = (names: string, rows: unknown[][]) =>
  `select * from (values ${rows.map((row) => `(${row.map(String).join(', ')})`).join(', ')}) t(${names})`;
const statuses = fc.array(fc.constantFrom(`'new'`, `'paid'`), { minLength: 15, maxLength: 22 });
const items = fc.array(fc.tuple(fc.nat(22), fc.nat(5)), { minLength: 20, maxLength: 40 });
const models = fc
  .tuple(
    fc.constantFrom('', 'distinct'),
    fc.constantFrom('i.total', 'coalesce(i.total, 0)', 'case when i.total > 2 then 1 else 0 end'),
    fc.constantFrom('left', 'left', 'left', 'inner', 'full'),
    fc.constantFrom('sum(price) as total from % group by 1', 'price as total from %'),
    fc.option(fc.constantFrom(`where o.status = 'paid'`, 'where i.total is not null'), { freq: 2 }),
  )
  .map(
    ([distinct, total, join, side, filter]) =>
      `select ${distinct} o.order_id, o.status, ${total} as total from {{ ref('orders') }} o ${join} join
      (select order_id, ${side.replace('%', "{{ ref('items') }}")}) i on o.order_id = i.order_id ${filter ?? ''}`,
  );

/** Writes the fault into real tables, builds the model on them, and runs the tests. */
async function buildForReal(db: any, sql: string, fault?: Fault) {
  const first = async (query: string) => (await db.runAndReadAll(query)).getRowsJson();
  await db.run('begin');
  if (fault?.change) {
    const { name } = fault.change.input.table.node;
    await db.run(`create or replace table ${name} as select * from ${fault.change.apply(name)}`);
  }
  await db.run(`create or replace table built as ${splice(sql, fault?.edits ?? [])}`);
  const verdicts = Object.values(TESTS).map(([, query]) => `(${query})`);
  const [failed] = await first(`select ${verdicts.join(', ')}`);
  const rows = await first('select * from built order by all');
  await db.run('rollback');
  return { rows, failing: Object.keys(TESTS).filter((_, at) => failed[at]) };
}

test('every fault changes the output, and a test catches it exactly when it turns from pass to fail', async () => {
  let catches = 0;
  await fc.assert(
    fc.asyncProperty(statuses, items, models, async (orderRows, itemRows, sql) => {
      const shop = await makeProject({
        seeds: {
          orders: table(
            'order_id, status',
            orderRows.map((status, id) => [id, status]),
          ),
          items: table(
            'item_id, order_id, price',
            itemRows.map((row, id) => [id, ...row]),
          ),
        },
        models: { built: sql },
      });
      const specs = Object.fromEntries(Object.entries(TESTS).map(([id, [spec]]) => [id, spec]));
      const { result, prepared } = await withClients(shop, 'built', {}, async (clients) => ({
        result: await probeModel(requestFor(clients, specs)),
        prepared: (await prepareProbe(clients)) as PreparedProbe,
      }));
      const faults = listFaults(prepared.build, prepared.inputs);
      const compiled = prepared.build.model.node.compiledCode!;

      const instance = await DuckDBInstance.create(shop.databasePath, { threads: '1' });
      const db = await instance.connect();
      try {
        const clean = await buildForReal(db, compiled);
        for (const { id, caughtBy } of result.faults) {
          const faulty = await buildForReal(
            db,
            compiled,
            faults.find((fault) => fault.id === id),
          );
          expect(faulty.rows).not.toEqual(clean.rows);
          expect(caughtBy).toEqual(faulty.failing.filter((name) => !clean.failing.includes(name)));
          catches += caughtBy.length;
        }
      } finally {
        db.closeSync();
        instance.closeSync();
      }
    }),
    { numRuns: 16 },
  );
  expect(catches).toBeGreaterThan(30);
});
