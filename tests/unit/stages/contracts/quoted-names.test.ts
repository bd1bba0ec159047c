import { expect, test } from 'vitest';
import { findDrift } from '../../../../src/stages/contracts/index.ts';
import { orphansPlan } from '../../../../src/stages/contracts/rules/foreign-key.ts';
import { schemaFile } from '../../../support/anthropic-run.ts';
import { offlineModel } from '../../../support/offline-model.ts';
import { loadedProject } from '../../../support/project.ts';

const project = await loadedProject({
  models: { orders: 'select 1 as id', customers: 'select 1 as id' },
  files: schemaFile({ name: 'customers', columns: [{ name: '"Their Id"', tests: ['unique'] }] }),
});

test('the tests of a missing column are counted where YAML has its name in quotes', async () => {
  const model = await offlineModel(project, 'customers');
  const [missing] = findDrift({ ...model, columnsFrom: 'warehouse' }, new Map());
  expect(missing?.what).toContain('1 test on `"Their Id"` cannot run.');
});

test('a foreign key reads a field as YAML spells it in quotes', async () => {
  const model = await offlineModel(project, 'orders');
  const plan: any = orphansPlan(model, ['id'], project.manifest.ref('customers')!, ['their id']);
  expect(plan.sql({ self: 'orders', node: () => 'customers' })).toContain('"Their Id" as key_0');
});
