import { expect, test } from 'vitest';
import { createLineage } from '../../../src/sql/lineage.ts';
import { loadSqlParser } from '../../../src/sql/parser.ts';
import { duckdbDialect as dialect } from '../../../src/warehouse/duckdb/dialect.ts';
import { createTables } from '../../../src/warehouse/tables.ts';
import { makeProject } from '../../support/project.ts';

test('with no warehouse, a name that YAML writes in quotes is the column of that name', async () => {
  const project = await makeProject({
    seeds: { orders: 'select 1' },
    models: { shown: `select * from {{ ref('orders') }}` },
    files: {
      'models/schema.yml': `seeds: [{ name: orders, columns: [{ name: '"Order Id"' }, { name: Due Date, quote: true }] }]`,
    },
    build: false,
  });
  const { manifest } = await project.load();
  const unused = () => '';
  const options = { manifest, state: null, warehouse: null, scrub: unused, onOutage: unused };
  const orders = await createTables({ ...options, dialect }).find(manifest.ref('orders')!.uniqueId);
  expect(orders?.columns.map(({ name, sql }) => [name, sql])).toEqual([
    ['Order Id', '"Order Id"'],
    ['Due Date', '"Due Date"'],
  ]);

  const parser = await loadSqlParser();
  const lineage = createLineage({ manifest, parser, dialect, columnsOf: () => null });
  expect(lineage.queryOf(manifest.ref('shown')!.uniqueId)?.columnNames).toEqual([
    'Order Id',
    'Due Date',
  ]);
});
