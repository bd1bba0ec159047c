import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeProposals } from '../../src/stages/patch/index.ts';
import { dialectFor } from '../../src/warehouse/list.ts';
import { makeProject } from '../support/project.ts';
import {
  accepted,
  doc,
  notNull,
  proposalFor,
  proposed,
  unique,
} from '../unit/stages/patch/support.ts';
import { runDbt } from './support/tools.ts';

const VALUES = ['no', 'on', '01', '1e3', '12:30', 'a: b', 'é # ü', '\u0085'];
const HOSTILE = 'A | b ``` <img> @team ::error:: {{ env_var("NOPE") }} {% if %} {# c\nsecond: line';
const INERT = HOSTILE.replace('{{', '{ {').replace('{%', '{ %').replace('{#', '{ #');

const SCHEMA = `\uFEFFmodels:
- name: orders
  description: ""
  columns:
  - name: group
  - {name: answer, data_tests: []}
- name: flow
  columns: []
- name: people
  columns:
  - name: id
  versions:
  - v: 1
  - v: 2`.replaceAll('\n', '\r\n');

test('real dbt reads what the patch writes as it was meant, and builds green', async () => {
  const made = await makeProject({
    models: {
      orders: `select 1 as id, 1 as "order", 1 as "group", 'no' as answer union all select 1, 2, 2, '01'`,
      flow: 'select 1 as id',
      fresh: 'select 1 as id',
      people_v1: { sql: 'select 1 as id union all select 1', name: 'people', version: 1 },
      people_v2: { sql: 'select 1 as id, 1 as extra', name: 'people', version: 2 },
    },
    files: {
      'models/schema.yml': SCHEMA,
      'models/docs.md': '{% docs key %}From a block.{% enddocs %}',
    },
  });
  const project = await made.load();
  const columns = ['id', 'order', 'group', 'answer'].map((name) =>
    dialectFor('duckdb').column(name, ''),
  );
  const toPeople = (column: string) =>
    proposed({ type: 'relationships', column, to: 'model.shop.people.v2', field: 'id' });
  const keyDoc = (column: string) => doc(column, 'Text.', "{{ doc('key') }}");
  const proposals = [
    proposalFor(project, 'orders', {
      columns,
      docs: [doc(null, HOSTILE), keyDoc('id')],
      tests: [
        proposed({ type: 'unique', column: 'id' }, 'warn'),
        proposed({ type: 'row_count_between', min: 5, max: null }, 'warn'),
        proposed({ type: 'unique_combination', columns: ['id', 'order'] }),
        unique('order'),
        unique('group'),
        accepted('answer', VALUES),
      ],
    }),
    proposalFor(project, 'flow', { tests: [toPeople('id')], docs: [doc('id', HOSTILE)] }),
    proposalFor(project, 'fresh', { tests: [notNull('id')] }),
    proposalFor(project, 'v2', {
      tests: [unique('id'), toPeople('extra')],
      docs: [doc(null, HOSTILE), keyDoc('extra')],
    }),
  ];
  await writeProposals({ project, proposals });
  rmSync(join(made.dir, 'target'), { recursive: true });

  const { code, stdout } = await runDbt(made.dir, ['build']);
  expect(stdout).toMatch(/PASS=13 WARN=2 ERROR=0/);
  expect(stdout).not.toMatch(/deprecat/i);
  expect(code).toBe(0);

  const { manifest } = await made.load();
  const node = (id: string) => manifest.node(`model.shop.${id}`)!;
  const described = (id: string, name: string) =>
    node(id).declaredColumns.find((one) => one.name === name)!.description;
  expect([
    node('orders').description,
    node('people.v2').description,
    described('flow', 'id'),
  ]).toEqual([INERT, INERT, INERT]);
  expect([described('orders', 'id'), described('people.v2', 'extra')]).toEqual([
    'From a block.',
    'From a block.',
  ]);
  expect(manifest.testsOf('model.shop.people.v1')).toEqual([]);
  // Read back as the same tests, so that the next review does not propose them again.
  const specs = ['orders', 'people.v2'].flatMap((id) =>
    manifest.testsOf(`model.shop.${id}`).map(({ spec }) => spec),
  );
  expect(specs).toEqual(
    expect.arrayContaining(
      [unique('group'), unique('order'), accepted('answer', VALUES)].map(({ spec }) => spec),
    ),
  );
  expect(
    manifest
      .testsOf('model.shop.people.v2')
      .map(({ column }) => column)
      .sort(),
  ).toEqual(['extra', 'id']);
});
