import { expect, test } from 'vitest';
import type { ModelContext } from '../../../../src/core/types/model.ts';
import { generatedSql } from '../../../../src/stages/draft/already-there.ts';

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
