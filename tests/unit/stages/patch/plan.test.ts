import { describe, expect, test } from 'vitest';
import type { Project } from '../../../../src/core/types/project.ts';
import { planChanges } from '../../../../src/stages/patch/index.ts';
import { dialectFor } from '../../../../src/warehouse/list.ts';
import {
  accepted,
  doc,
  notNull,
  planFor,
  projectOf,
  proposalFor,
  proposed,
  SCHEMA,
  unique,
  valueOf,
} from './support.ts';

const ORDERS = 'models:\n  - name: orders\n';
const entryOf = (plan: { proposedYaml: string }) => valueOf(plan.proposedYaml).models[0];

describe('the form of a test', () => {
  const failing = proposed(
    {
      type: 'relationships',
      column: 'id',
      to: 'model.shop.customers',
      field: 'id',
      where: 'id > 0',
    },
    'warn',
  );
  const args = { to: "ref('customers')", field: 'id' };
  const config = { where: 'id > 0', severity: 'warn' };

  test.each([
    ['1.5.9', undefined, 'tests', false],
    ['1.7.19', undefined, 'tests', false],
    ['1.8.0', undefined, 'data_tests', false],
    ['1.10.4', true, 'data_tests', false],
    ['1.10.5', undefined, 'data_tests', false],
    ['1.10.7', true, 'data_tests', true],
    ['1.10.8', undefined, 'data_tests', true],
    ['1.10.15', false, 'data_tests', false],
    ['1.11.0b1', undefined, 'data_tests', true],
    ['2.0.0-preview.9', false, 'data_tests', true],
  ])('dbt %s with the flag %s takes %s, nested: %s', async (dbtVersion, flag, key, nested) => {
    const flags = flag === undefined ? {} : { require_generic_test_arguments_property: flag };
    const plan = await planFor(
      ORDERS,
      { tests: [failing] },
      { dbtVersion, projectFile: { flags } },
    );
    const relationships = nested ? { arguments: args, config } : { ...args, config };
    expect(entryOf(plan).columns).toEqual([{ name: 'id', [key]: [{ relationships }] }]);
  });

  test('a column keeps its own key, whatever the rest of the file uses', async () => {
    const yaml = `${ORDERS}    data_tests: [a]\n    columns:\n      - {name: x, data_tests: [unique]}\n      - {name: id, tests: [unique]}\n`;
    const plan = await planFor(ORDERS, { tests: [notNull('id')] }, { onDisk: yaml });
    expect(entryOf(plan).columns[1]).toEqual({ name: 'id', tests: ['unique', 'not_null'] });
  });

  test('model tests go before the columns, with the package where there is one', async () => {
    const tests = [proposed({ type: 'unique_combination', columns: ['a', 'b'] })];
    const plan = await planFor(
      `${ORDERS}    columns:\n      - name: a\n`,
      { tests },
      { packages: ['dbt_utils'] },
    );
    expect(plan.proposedYaml).toBe(`${ORDERS}    data_tests:
      - dbt_utils.unique_combination_of_columns:
          arguments:
            combination_of_columns: [a, b]
    columns:
      - name: a
`);
  });

  const columns = ['order', 'UserId', 'total'].map((name) =>
    dialectFor('postgres').column(name, ''),
  );

  test('new columns come in the model’s order, quoted where they must be', async () => {
    const plan = await planFor(ORDERS, {
      columns,
      tests: ['total', 'UserId', 'order'].map(unique),
    });
    expect(entryOf(plan).columns.map(({ name, quote }: any) => [name, quote])).toEqual([
      ['order', true],
      ['UserId', true],
      ['total', undefined],
    ]);
  });

  test('a listed column that lacks `quote: true` is tested from the model', async () => {
    const yaml = `${ORDERS}    columns:\n      - name: order\n`;
    expect(entryOf(await planFor(yaml, { columns, tests: [unique('order')] }))).toEqual({
      name: 'orders',
      data_tests: [{ unique: { arguments: { column_name: '"order"' } } }],
      columns: [{ name: 'order' }],
    });
  });

  test('what the file already has is not written again', async () => {
    const parts = { tests: [failing, unique('id')], docs: [doc(null, 'All.'), doc('id', 'Key.')] };
    const first = await planFor(ORDERS, parts);
    const second = await planFor(ORDERS, parts, { onDisk: first.proposedYaml });
    expect(second.changes).toEqual([]);
    expect(second.unplaced).toHaveLength(4);
  });
});

describe('Jinja', () => {
  test('in a description is made inert, and a doc call is kept', async () => {
    const docs = [
      doc(null, "{{ env_var('A') }} {%- if x %} {# c #} {{{"),
      doc('a', 'Text.', "{{ doc('a') }}"),
      doc('b', 'Text.', "{{ doc('b') }}{{ run_query('x') }}"),
    ];
    const entry = entryOf(await planFor(ORDERS, { docs }));
    expect(entry.description).toBe("{ { env_var('A') }} { %- if x %} { # c #} { { {");
    expect(entry.columns.map((column: any) => column.description)).toEqual([
      "{{ doc('a') }}",
      'Text.',
    ]);
  });

  test.each([
    accepted('a', ['{{ 1 }}']),
    accepted('a', ["env_var('KEY')"]),
    notNull('{{ 1 }}'),
    proposed({ type: 'not_null', column: 'a', where: '{% if x %}' }),
    proposed({ type: 'relationships', column: 'a', to: "x') ~ env_var('KEY", field: 'id' }),
    proposed({ type: 'custom_sql', slug: 'a', column: null, sql: 'select \'{{ var("x") }}\'' }),
  ])('in a test keeps it out of the patch: $spec', async (unsafe) => {
    const plan = await planFor(ORDERS, { tests: [unsafe] });
    expect(plan).toMatchObject({
      changes: [],
      unplaced: [unsafe],
      notes: [expect.stringContaining('Jinja')],
    });
  });
});

describe('a versioned model', () => {
  const models = Object.fromEntries(
    [1, 2].map((version) => [
      `orders_v${version}`,
      { sql: 'select 1 as id', name: 'orders', version },
    ]),
  );
  const yaml = (top = '') =>
    `${ORDERS}${top}    columns:\n      - name: id\n    versions:\n      - v: 1\n      - v: 2\n`;

  test('gets tests that run on its own version alone', async () => {
    const parts = { tests: [unique('id'), notNull('extra')], docs: [doc('id', 'Key.')] };
    expect(entryOf(await planFor(yaml(), parts, { models, model: 'v2' }))).toEqual({
      name: 'orders',
      columns: [{ name: 'id', description: 'Key.' }],
      versions: [
        { v: 1 },
        {
          v: 2,
          data_tests: [{ unique: { arguments: { column_name: 'id' } } }],
          columns: [{ name: 'extra', data_tests: ['not_null'] }],
        },
      ],
    });
  });

  test('never loses the model tests that it inherits', async () => {
    const shared = yaml('    data_tests: [{not_null: {column_name: id}}]\n');
    const plan = await planFor(shared, { tests: [unique('id')] }, { models, model: 'v2' });
    expect(plan).toMatchObject({ changes: [], notes: [expect.stringContaining('other versions')] });
  });
});

describe('a model that no file describes', () => {
  test.each([
    [{}, 'models/marts/orders.yml'],
    [{ 'models/marts/schema.yml': ['marts/a'] }, 'models/marts/schema.yml'],
    [{ 'models/marts/_a.yaml': ['marts/a'] }, 'models/marts/_orders.yaml'],
    [{ 'models/marts/docs/a.yml': ['marts/a'] }, 'models/marts/docs/orders.yml'],
    [{ 'models/core/_core__models.yml': ['core/a'] }, 'models/marts/_marts__models.yml'],
    [{ 'models/core/_core__models.yml': ['core/core'] }, 'models/marts/_marts__models.yml'],
    [{ 'models/schema.yml': ['a'] }, 'models/marts/schema.yml'],
    [{ 'models/all.yml': ['core/a', 'other/b'] }, 'models/all.yml'],
    [{ 'models/core/a.yml': ['core/a'], 'models/marts/x.yml': ['marts/b'] }, 'models/marts/x.yml'],
  ] as [Record<string, string[]>, string][])(
    'beside %j goes in %s',
    async (described, expected) => {
      const nameOf = (path: string) => path.split('/').at(-1)!;
      const paths = [...Object.values(described).flat(), 'marts/orders'];
      const models = Object.fromEntries(
        paths.map((path) => [nameOf(path), { sql: 'select 1', path: `models/${path}.sql` }]),
      );
      const files = Object.fromEntries(
        Object.entries(described).map(([file, listed]) => [
          file,
          `models:\n${listed.map((path) => `  - name: ${nameOf(path)}\n`).join('')}`,
        ]),
      );
      const plan = await planFor(null, { tests: [unique('id')] }, { models, files });
      expect(plan.changes.map(({ path }) => path)).toEqual([expected]);
    },
  );

  test('gets a file in its neighbour’s style', async () => {
    const neighbour =
      'models:\r\n- name: customers\r\n  columns:\r\n  - name: id\r\n    tests:\r\n    - unique\r\n';
    const plan = await planFor(
      null,
      { tests: [unique('id')] },
      { files: { 'models/customers.yml': neighbour } },
    );
    expect(plan).toMatchObject({
      existingYaml: null,
      proposedYaml: neighbour.replace('customers', 'orders'),
    });
  });

  test.each(['', '# nothing yet', '---\n', 'version: 2\nmodels:\n', 'sources: []'])(
    'can join a file that holds only %j',
    async (text) => {
      const plan = await planFor(
        null,
        { docs: [doc(null, 'All.')] },
        { files: { 'models/orders.yml': text } },
      );
      expect(plan.proposedYaml.startsWith(text.trimEnd())).toBe(true);
      expect(entryOf(plan)).toEqual({ name: 'orders', description: 'All.' });
    },
  );

  test('of an installed package is never edited', async () => {
    const models = { orders: { sql: 'select 1', package: 'vendor' } };
    const plan = await planFor(null, { tests: [unique('id')] }, { models });
    expect(plan).toMatchObject({ changes: [], unplaced: [unique('id')], error: null });
  });
});

describe('a singular test', () => {
  const spec = {
    type: 'custom_sql',
    slug: '../No negatives!',
    column: null,
    sql: 'select * from {{ this }} where id < 0',
  } as const;
  const tests = [{ ...proposed(spec, 'warn'), asserts: '`id` is\nnever {`{ negative' }];
  const projectFile = { 'test-paths': ['checks'] };

  test('is a marked file under the test path', async () => {
    const { testFiles } = await planFor(null, { tests }, { projectFile });
    const hash = /^checks\/orders__no_negatives_([0-9a-f]{8})\.sql$/.exec(testFiles[0]!.path)![1];
    expect(testFiles[0]!.sql).toBe(`-- signalforge:generated ${hash}
-- Passes while this holds: id is never { { negative
{{ config(severity='warn') }}

select * from {{ ref('orders') }} where id < 0
`);
  });

  test.each([
    ['select 1', true, 0],
    ['-- signalforge:generated 0\nselect 1', false, 0],
    ['\uFEFF-- signalforge:generated 0\r\nselect 1', true, 1],
  ])('over %j with force %s makes %i changes', async (content, force, changes) => {
    const { path } = (await planFor(null, { tests })).testFiles[0]!;
    const plan = await planFor(null, { tests }, { files: { [path]: content }, force });
    expect([plan.changes.length, plan.unplaced.length]).toEqual([changes, 1 - changes]);
  });
});

describe('a removal', () => {
  const removing =
    (...macros: (string | null)[]) =>
    (project: Project) => ({
      removals: project.manifest
        .testsOf('model.shop.orders')
        .filter(({ macro, where }) => macros.includes(macro) && !where),
    });

  test('deletes only the lines of that test, and a key left empty', async () => {
    const marked = `${ORDERS}    columns:
      - name: id
        tests:
          # why
-          - not_null # old
          - not_null:
              config: {where: id > 0}
-          -
-            accepted_values:
-              arguments:
-                values: [no, 01]
          - unique
      - name: a
-        tests:
          # keep me
-          - not_null
      - name: b
-        tests: [not_null]`;
    const plan = await planFor(marked.replace(/^-/gm, ''), removing('not_null', 'accepted_values'));
    expect(plan.proposedYaml).toBe(marked.replace(/\n-.*/g, ''));
  });

  test.each([
    ['{name: id, tests: [not_null, unique]}', '{name: id, tests: [unique]}'],
    ['{name: id, tests: [unique, not_null]}', '{name: id, tests: [unique]}'],
    ['{name: id, tests: [not_null]}', '{name: id}'],
    ['tests:\n          - not_null\n        name: id', 'name: id'],
  ])('turns %j into %j', async (before, after) => {
    const yaml = (column: string) => `${ORDERS}    columns:\n      - ${column}\n`;
    expect((await planFor(yaml(before), removing('not_null'))).proposedYaml).toBe(yaml(after));
  });

  test('leaves a test that an alias needs', async () => {
    const yaml = `${ORDERS}    columns:\n      - {name: a, tests: [&t not_null]}\n      - {name: b, tests: [unique, *t]}\n`;
    const plan = await planFor(yaml, removing('not_null'));
    expect(plan.proposedYaml).toBe(yaml.replace(', *t', ''));
    expect(plan.unplaced).toMatchObject([{ column: 'a' }]);
  });

  test('of a singular test deletes its file', async () => {
    const files = { 'tests/old.sql': "select * from {{ ref('orders') }}" };
    const plan = await planFor(null, removing(null), { files });
    expect(plan.changes).toMatchObject([{ path: 'tests/old.sql', after: null }]);
  });
});

describe('a file that cannot be edited', () => {
  test.each([
    ['models:\n\t- name: orders', 'models/schema.yml:2'],
    ['- a list', 'models/schema.yml'],
    [Buffer.from('models:\n  - name: orders # caf\xe9\n', 'latin1'), 'models/schema.yml:2'],
  ])('is an error for its model: %s', async (onDisk, where) => {
    const plan = await planFor(ORDERS, { tests: [unique('id')] }, { onDisk });
    expect(plan).toMatchObject({ changes: [], error: { code: 'schema-file-invalid', where } });
  });

  test('costs only the model whose edit does not read back as intended', async () => {
    const project = projectOf(['odd', 'plain']);
    const text = 'models:\n  - name: odd\n    ? columns\n    : - name: id\n  - name: plain\n';
    const proposals = ['odd', 'plain'].map((name) =>
      proposalFor(project, name, { tests: [unique('id')] }),
    );
    const plan = await planChanges({ project, proposals, read: async () => Buffer.from(text) });
    expect(plan.perModel.get('model.shop.odd')!.error?.message).toContain(
      'cannot be edited safely',
    );
    expect(valueOf(String(plan.changes[0]!.after)).models).toEqual([
      { name: 'odd', columns: [{ name: 'id' }] },
      { name: 'plain', columns: [{ name: 'id', data_tests: ['unique'] }] },
    ]);
  });

  test('is refused past the size limit', async () => {
    const project = projectOf(['orders']);
    const proposals = [proposalFor(project, 'orders', {})];
    const read = async () => Buffer.from(ORDERS);
    const { perModel } = await planChanges({ project, proposals, read, maxYamlBytes: 5 });
    expect([...perModel.values()]).toMatchObject([
      { error: { code: 'input-too-large', where: SCHEMA } },
    ]);
  });
});
