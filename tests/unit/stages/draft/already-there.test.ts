import { expect, test } from 'vitest';
import type { ModelContext } from '../../../../src/core/types/model.ts';
import { generatedSql, isDescribed } from '../../../../src/stages/draft/already-there.ts';
import { draftByRules, promptContextOf } from '../../../../src/stages/draft/index.ts';
import { schemaFile } from '../../../support/anthropic-run.ts';
import { offlineModel } from '../../../support/offline-model.ts';
import { loadedProject } from '../../../support/project.ts';
import { shop } from './rules/shop.ts';

test.each([
  [null, 'plans'],
  ['2', 'plans_v2'],
])('the accepted tests of version %s are those named after %s', (version, stem) => {
  const sqlOf = (name: string) => `-- signalforge:generated 1f0c2a9e\nselect * from ${name}`;
  const existingTests = ['plans', 'plans_v2', 'orders'].map((name) => ({
    macro: null,
    name: `${name}__rows_1f0c2a9e`,
    rawCode: sqlOf(name),
  }));
  const model = { node: { name: 'plans', version }, existingTests } as unknown as ModelContext;
  expect(generatedSql(model)).toEqual([sqlOf(stem)]);
});

test('a description counts where YAML has the column’s name in quotes', async () => {
  const description = 'Where they live.';
  const files = schemaFile({
    name: 'stg_customers',
    columns: [{ name: '"country"', description }],
  });
  const project = await loadedProject(shop({ buyers: 'select * from @stg_customers' }, { files }));
  const model = await offlineModel(project, 'stg_customers');
  expect(isDescribed({ column: 'country' }, model)).toBe(true);
  expect(promptContextOf(model, { isSkipped: () => false, rules: [] }).columns).toContainEqual(
    expect.objectContaining({ name: 'country', description }),
  );
  const { docs } = draftByRules(await offlineModel(project, 'buyers'));
  expect(docs).toMatchObject([{ column: 'country', text: description }]);
});
