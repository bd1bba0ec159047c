import { expect, test } from 'vitest';
import { dialectFor } from '../../../src/warehouse/list.ts';
import { createTables } from '../../../src/warehouse/tables.ts';
import { loadedProject } from '../../support/project.ts';

test('an unquoted relation is not mistaken for a longer name that starts with it', async () => {
  const { manifest } = await loadedProject({
    adapter: 'snowflake',
    lastCommand: 'compile',
    models: { orders_base: 'select 1 id', orders: "select * from {{ ref('orders_base') }}" },
  });
  const orders = manifest.ref('orders')!;
  expect(orders.compiledCode).toContain(orders.relationName);
  const tables = createTables({
    manifest,
    state: null,
    dialect: dialectFor('snowflake'),
    warehouse: { describe: async () => [] } as any,
    scrub: (message) => message,
    onOutage: () => undefined,
  });
  expect((await tables.forReview(orders)).readFrom).toBe('compiled-sql');
});
