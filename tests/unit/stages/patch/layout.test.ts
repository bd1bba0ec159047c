import { describe, expect, test } from 'vitest';
import { decodeText, encodeText } from '../../../../src/core/text.ts';
import { accepted, doc, notNull, planFor, unique, valueOf } from './support.ts';

/** Lines that start with `+` are those the patch must add; all others must stay. */
function sides(marked: string) {
  const lines = marked.replace(/^\n/, '').split('\n');
  return {
    before: lines.filter((line) => !line.startsWith('+')).join('\n'),
    after: lines.map((line) => line.replace(/^\+/, '')).join('\n'),
  };
}

const ADDITIONS = { tests: [unique('id'), notNull('total')], docs: [doc('id', 'The key.')] };

const LAYOUTS: Record<string, string> = {
  'comments and blank lines': `
# Owned by finance
models:
  - name: orders # the mart
    columns:
      - name: id
+        description: The key.
        tests:
          - not_null # always
+          - unique
        # - unique was flaky

      # Money
      - name: tax
+
+      - name: total
+        tests:
+          - not_null

  # Next
  - name: customers
`,
  'four spaces': `
models:
    - name: orders
      columns:
          - name: id
+            description: The key.
            data_tests:
                - not_null
+                - unique
+          - name: total
+            data_tests:
+                - not_null
`,
  'wide dashes': `
models:
-   name: orders
+    columns:
+    -   name: id
+        description: The key.
+        data_tests:
+        -   unique
+    -   name: total
+        data_tests:
+        -   not_null
`,
  'lists that are not indented': `
models:
- name: orders
  columns:
  - name: id
+    description: The key.
+    data_tests:
+    - unique
+  - name: total
+    data_tests:
+    - not_null
- name: customers
`,
  'a key with no value': `
models:
  - name: orders
    columns: # to do
+      - name: id
+        description: The key.
+        data_tests:
+          - unique
+      - name: total
+        data_tests:
+          - not_null
    config: {tags: [a]}
`,
  'block text with curly quotes, and no final newline': `
models:
  - name: orders
    description: |+
      It’s “big” 😀
      # not a comment

+    columns:
+      - name: id
+        description: The key.
+        data_tests:
+          - unique
+      - name: total
+        data_tests:
+          - not_null
  - name: customers`,
  'names in another case, and an anchor that is only read': `
base: &base
  config: {tags: [a]}
models:
  - name: orders
    <<: *base
    columns:
      - name: ID
+        description: The key.
+        data_tests:
+          - unique
      - &unused
        name: Total
        description: "{{ doc('total') }}"
+        data_tests:
+          - not_null`,
};

describe.each(Object.entries(LAYOUTS))('a file with %s', (_, marked) => {
  const { before, after } = sides(marked);
  const files = { 'models/docs.md': '{% docs total %}Sum{% enddocs %}' };

  test('gains only the new lines', async () => {
    expect((await planFor(before, ADDITIONS, { files })).proposedYaml).toBe(after);
  });

  test.each([
    ['utf-8', true],
    ['utf-16le', true],
    ['utf-16be', false],
  ] as const)('stays CRLF and %s', async (encoding, bom) => {
    const saved = (text: string) => encodeText(text.replaceAll('\n', '\r\n'), { encoding, bom });
    const plan = await planFor(before, ADDITIONS, { files, onDisk: saved(before) });
    expect(decodeText(plan.changes[0]!.after!, '')).toEqual(decodeText(saved(after), ''));
  });
});

const column = (body: string) => `models:\n  - name: orders\n    columns:\n      - ${body}\n`;

test.each([
  ['{name: id, tests: [not_null]}', '{name: id, tests: [not_null, unique], description: The key.}'],
  [
    '{name: id, description: "", tests: []}',
    '{name: id, description: "The key.", tests: [unique]}',
  ],
  ["{name: id, description: '', tests: ~}", "{name: id, description: 'The key.', tests: [unique]}"],
  [
    'name: id\n        description:\n        tests: [\n          not_null, # why\n        ]',
    'name: id\n        description: The key.\n        tests: [\n          not_null, # why\n          unique,\n        ]',
  ],
  [
    'name: id\n        description: null\n        tests: null # none',
    'name: id\n        description: The key.\n        tests: # none\n          - unique',
  ],
])('fills %j in its own style', async (before, after) => {
  const plan = await planFor(column(before), { tests: [unique('id')], docs: ADDITIONS.docs });
  expect(plan.proposedYaml).toBe(column(after));
});

test('fills an empty list of columns between its brackets', async () => {
  const plan = await planFor('models:\n  - name: orders\n    columns: []\n', ADDITIONS);
  expect(plan.proposedYaml).toBe(`models:
  - name: orders
    columns: [
      {name: id, description: The key., data_tests: [unique]},
      {name: total, data_tests: [not_null]}]
`);
});

test('writes bare tests on one line where the file does', async () => {
  const plan = await planFor(column('name: id\n        tests: [unique]'), {
    tests: [notNull('total')],
  });
  expect(plan.proposedYaml).toContain('      - name: total\n        tests: [not_null]\n');
});

test('quotes what YAML 1.1 would read as something else', async () => {
  const values = ['no', 'on', '01', '1_000', '12:30', 'null', '~', '2020-01-01', 'a, b', '', 'ok'];
  const plan = await planFor(null, { tests: [accepted('off', [...values, 1, true, 1e21])] });
  const [entry] = valueOf(plan.proposedYaml).models[0].columns;
  expect(entry.name).toBe('off');
  expect(entry.data_tests[0].accepted_values.arguments.values).toEqual([...values, 1, true, 1e21]);
});

describe('anchors', () => {
  const yaml = `models:
  - name: customers
    columns:
      - &id
        name: id
      - name: a
        tests: &strict [not_null]
      - &base
        name: b
        tests: [not_null]
  - name: orders
    columns:
      - *id
      - name: a
        tests: *strict
      - <<: *base
        name: c
`;

  test.each([
    ['orders', 'id'],
    ['orders', 'a'],
    ['orders', 'c'],
    ['customers', 'id'],
    ['customers', 'a'],
  ])('%s.%s is shared, so its test goes under the model', async (model, name) => {
    const plan = await planFor(yaml, { tests: [unique(name), unique('free')] }, { model });
    expect(plan.notes).toEqual([]);
    const entry = `  - name: ${model}\n`;
    const underModel = `    tests:\n      - unique:\n          arguments:\n            column_name: ${name}\n`;
    expect(plan.proposedYaml.replace('      - name: free\n        tests: [unique]\n', '')).toBe(
      yaml.replace(entry, entry + underModel),
    );
  });

  test('an alias takes a description through a merge key, and the anchor stays as it is', async () => {
    const plan = await planFor(yaml, { docs: [doc('id', 'Own.')] });
    expect(plan.proposedYaml).toBe(
      yaml.replace('- *id\n', '- <<: *id\n        description: Own.\n'),
    );
    const flow = yaml.replace(/columns:\n {6}- \*id[^]*/, 'columns: [*id]\n');
    expect((await planFor(flow, { docs: [doc('id', 'Own.')] })).proposedYaml).toBe(
      flow.replace('[*id]', '[{<<: *id, description: Own.}]'),
    );
  });

  test('a blank description that a merge brings is overridden', async () => {
    const blank = yaml.replace('name: b\n', 'name: b\n        description: ""\n');
    const [customers, orders] = valueOf(
      (await planFor(blank, { docs: [doc('c', 'Own.')] })).proposedYaml,
    ).models;
    expect([customers.columns[2].description, orders.columns[2].description]).toEqual(['', 'Own.']);
  });

  test('a description is not put on an anchor, where other models would get it too', async () => {
    const plan = await planFor(yaml, { docs: [doc('id', 'Own.')] }, { model: 'customers' });
    expect(plan.changes).toEqual([]);
    expect(plan.notes).toEqual([
      'Not in the patch, because its place in `models/schema.yml` is shared through a YAML anchor: the description of `id`.',
    ]);
  });

  test('a key that the merge does not bring can be added', async () => {
    const plan = await planFor(yaml, { docs: [doc('c', 'Own.')] });
    expect(plan.proposedYaml).toBe(`${yaml}        description: Own.\n`);
  });
});

test('of a column listed twice, the last is described and the tests of both count', async () => {
  const yaml = column('name: id\n        tests: [unique]\n      - name: id');
  const plan = await planFor(yaml, { tests: [unique('id')], docs: [doc('id', 'The key.')] });
  expect(plan.proposedYaml).toBe(`${yaml}        description: The key.\n`);
  expect(plan.unplaced).toEqual([unique('id')]);
});

describe('a comment in a flow list', () => {
  const listing = (items: string) => column(`name: id\n        tests: [${items}\n        ]`);

  test.each([
    ['\n          not_null # why', '\n          not_null, # why\n          unique'],
    ['not_null # why', 'not_null, # why\n                unique'],
    ['a, not_null, # why', 'a, not_null, # why\n                unique,'],
  ])('stays beside its test: %j', async (before, after) => {
    const plan = await planFor(listing(before), { tests: [unique('id')] });
    expect(plan.proposedYaml).toBe(listing(after));
  });

  test.each([
    ['unique', '\n          # two\n          not_null # b'],
    ['not_null', '\n          unique, # a\n          # two'],
  ])('goes only with its own test, %s', async (macro, after) => {
    const before = listing('\n          unique, # a\n          # two\n          not_null # b');
    const plan = await planFor(before, ({ manifest }) => ({
      removals: manifest.testsOf('model.shop.orders').filter((each) => each.macro === macro),
    }));
    expect(plan.proposedYaml).toBe(listing(after));
  });
});

describe('a block of text that ends the file with no line break', () => {
  test.each(['|', '>', '|+', '|2'])(
    'under %s keeps its value, as additions go above it',
    async (mark) => {
      const last = `      # Money\n      - name: total\n        description: ${mark}\n          In euros.`;
      const yaml = `models:\n  - name: orders\n    columns:\n${last}`;
      const { proposedYaml } = await planFor(yaml, ADDITIONS);
      const columns = valueOf(proposedYaml).models[0].columns;
      expect(columns).toEqual([
        { name: 'id', description: 'The key.', data_tests: ['unique'] },
        { name: 'total', data_tests: ['not_null'], description: 'In euros.' },
      ]);
      expect(proposedYaml).toContain('# Money\n      - name: total');
    },
  );

  test('stays last when another model is added', async () => {
    const yaml = 'models:\n  - name: customers\n    description: |\n      People.';
    const { proposedYaml } = await planFor(yaml, { tests: [unique('id')] });
    expect(
      valueOf(proposedYaml).models.map((model: any) => model.description ?? model.name),
    ).toEqual(['orders', 'People.']);
  });

  test('is not made by a removal', async () => {
    const kept = column('name: id\n        description: |\n          The key.');
    const plan = await planFor(`${kept}        tests: [unique]`, ({ manifest }) => ({
      removals: manifest.testsOf('model.shop.orders'),
    }));
    expect(plan.proposedYaml).toBe(kept);
  });
});
