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
  ])('%s.%s is shared, so its test is left out and the rest is placed', async (model, name) => {
    const plan = await planFor(yaml, { tests: [unique(name), unique('free')] }, { model });
    expect(plan.unplaced).toEqual([unique(name)]);
    expect(plan.notes).toEqual([
      `Not in the patch, because its place in \`models/schema.yml\` is shared through a YAML anchor: \`unique\` on \`${name}\`.`,
    ]);
    expect(plan.proposedYaml.replace('      - name: free\n        tests: [unique]\n', '')).toBe(
      yaml,
    );
  });

  test('a key that the merge does not bring can be added', async () => {
    const plan = await planFor(yaml, { docs: [doc('c', 'Own.')] });
    expect(plan.proposedYaml).toBe(`${yaml}        description: Own.\n`);
  });
});
