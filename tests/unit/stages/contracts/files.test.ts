import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { encodeText } from '../../../../src/core/text.ts';
import { typesAgree } from '../../../../src/stages/contracts/column-types.ts';
import { loadContracts } from '../../../../src/stages/contracts/index.ts';
import { nodesNamed } from '../../../../src/stages/contracts/match.ts';
import { likelyRenames } from '../../../../src/stages/contracts/renames.ts';
import { ruleText } from '../../../../src/stages/contracts/rules/wording.ts';
import { dialectFor } from '../../../../src/warehouse/list.ts';
import { loadedProject } from '../../../support/project.ts';
import { ROOT, scratchDir } from '../../../support/run.ts';

function load(files: Record<string, string | Uint8Array>) {
  const root = scratchDir();
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  return loadContracts(root);
}

const rulesIn = async (files: Parameters<typeof load>[0]) =>
  (await load(files)).flatMap(({ rules }) =>
    rules.map((rule) => `${rule.line}: ${ruleText(rule)}`),
  );

const odcs = (property: string, status = 'active') =>
  `apiVersion: v3.0.2\nkind: DataContract\nstatus: ${status}\nschema:\n  - name: orders\n    properties:\n      - ${property}\n`;
const foundational = (field: string, status = 'Active') =>
  `status: ${status}\ntables:\n  - data_source: {table_name: orders}\n    fields:\n      - ${field}\n`;

test.each([
  ['a.odcs.yaml', odcs('{name: id, required: maybe}'), 7, 'required must be true or false'],
  ['a.odcs.yaml', odcs('{required: true}'), 7, 'name is missing'],
  ['a.odcs.yaml', odcs('{name: id, quality: [{type: sql}]}'), 7, 'query is missing'],
  ['a.odcs.yaml', odcs('{name: id, quality: [{mustBeBetween: 4}]}'), 7, 'must be a list'],
  ['a.odcs.yaml', odcs('name: id').replace('v3.0.2', 'v2.2.0'), 1, 'version 3'],
  ['a.odcs.yaml', odcs('name: id\n        name: twice'), 8, 'given twice'],
  ['a.odcs.yaml', '', 1, 'the file is empty'],
  [
    'a.fd.yml',
    foundational('{name: id, quality_thresholds: {completeness: 120}}'),
    5,
    'from 0 to 100',
  ],
  ['a.fd.yml', 'status: Active\ntables: orders\n', 2, 'tables must be a list'],
  ['a.fd.yml', 'status: Active\n\ttables: []\n', 2, 'tab'],
  [
    'a.fd.yml',
    foundational('{name: d, constraints: {value_range: {min: 01/02/2024}}}'),
    5,
    '2024-01-31',
  ],
  [
    'a.fluid.yaml',
    'fluidVersion: 0.5.7\nexposes:\n  - binding: {location: {table: }}',
    3,
    'is empty',
  ],
  ['a.fluid.yaml', 'fluidVersion: 0.5.7\n', 1, 'exposes is missing'],
])('%s holding %j is refused at line %i', async (file, text, line, problem) => {
  await expect(load({ [file]: text })).rejects.toMatchObject({
    code: 'contract-invalid',
    where: `${file}:${line}`,
    message: expect.stringContaining(problem),
  });
});

test('the problems of all files are listed at once', async () => {
  const files = { 'a.fd.yml': foundational('{nullable: 3}'), 'b.odcs.yml': '[' };
  await expect(load(files)).rejects.toMatchObject({ violations: { length: 3 } });
});

test('a contract that is not in force has no rules, and still marks what is sensitive', async () => {
  const files = {
    'a.fd.yml': foundational('{name: a, sensitive: yes}', 'Draft'),
    'b.odcs.yaml': odcs('{name: b, classification: Restricted}', 'retired'),
    'dbt_packages/vendor/c.fd.yml': 'broken',
  };
  expect(await load(files)).toMatchObject([
    { rules: [], sensitive: ['a'] },
    { rules: [], sensitive: ['b'] },
  ]);
});

test('a status that may be a slip is listed', async () => {
  const files = { 'a.fd.yml': foundational('name: a', 'Activ') };
  expect(await rulesIn(files)).toEqual(['1: the whole contract']);
});

test('a file as Windows saves it, with quoted flags and stray spaces, reads the same', async () => {
  const plain = foundational(
    '{name: id, nullable: false, quality_thresholds: {completeness: 99.5}}',
  );
  const saved = foundational(
    '{name: " id ", nullable: "FALSE", quality_thresholds: {completeness: 99.5%}}',
    'ACTIVE',
  );
  const bytes = encodeText(saved.replaceAll('\n', ' \r\n'), { encoding: 'utf-16le', bom: true });
  expect(await rulesIn({ 'A.FD.YML': bytes })).toEqual([
    '5: `id` must exist',
    '5: `id` must not be null',
    '5: the share of non-null values in `id` must be at least 99.5%',
  ]);
  expect(await rulesIn({ 'a.fd.yml': plain })).toEqual(await rulesIn({ 'a.fd.yml': bytes }));
});

test('older spellings and unknown keys are read, not dropped', async () => {
  const fluid =
    'fluidVersion: 0.4.0\nexposes:\n  - location: {properties: {table: orders}}\n    schema: [{name: id, nullable: false}]\n';
  const files = {
    'a.odcs.yaml': odcs(
      '{name: n, logicalTypeOptions: {minimum: 0, exclusiveMinimum: true, uniqueItems: true}}',
    ),
    'b.fd.yml': foundational('{name: n, constraints: {patern: x}}'),
    'c.fluid.yml': fluid,
  };
  expect((await rulesIn(files)).filter((rule) => !rule.endsWith('must exist'))).toEqual([
    '7: `n` must be above 0',
    '7: `uniqueItems` on `n`',
    '5: `patern` on `n`',
    '4: `id` must not be null',
  ]);
});

test.each([
  ['orders', 'marts', ['model.shop.orders']],
  ['ORDERS', null, ['model.shop.orders']],
  ['orders', 'raw', ['source.shop.raw.orders']],
  ['accounts', 'finance', ['model.shop.finance_accounts']],
  ['sales_accounts', null, ['model.shop.sales_accounts']],
  ['people', null, ['model.shop.people.v2']],
  ['people_v1', null, ['model.shop.people.v1']],
])('the table %s in the schema %s is %j', async (table, schema, expected) => {
  const sql = 'select 1 as id';
  const { manifest } = await loadedProject({
    sources: { orders: sql },
    models: {
      orders: sql,
      finance_accounts: { sql, alias: 'accounts', schema: 'ci_finance' },
      sales_accounts: { sql, alias: 'accounts', schema: 'ci_sales' },
      people_v1: { sql, name: 'people', version: 1 },
      people_v2: { sql, name: 'people', version: 2 },
    },
  });
  expect(nodesNamed(manifest, table, schema).map(({ uniqueId }) => uniqueId)).toEqual(expected);
});

test.each([
  ['bigquery', 'int', 'INT64', true],
  ['bigquery', 'varchar(10)', 'STRING', true],
  ['bigquery', 'datetime', 'TIMESTAMP', false],
  ['postgres', 'float', 'double precision', true],
  ['postgres', 'timestamptz', 'timestamp with time zone', true],
  ['postgres', 'date', 'timestamp without time zone', false],
  ['postgres', 'mood', 'text', null],
  ['snowflake', 'integer', 'NUMBER', true],
  ['snowflake', 'number(10, 2)', 'NUMBER(38,0)', false],
  ['duckdb', 'number', 'DOUBLE', true],
  ['duckdb', 'numeric', 'DOUBLE', false],
] as const)('on %s, %s and %s agree: %s', (adapter, declared, built, expected) => {
  expect(typesAgree(declared, built, dialectFor(adapter))).toBe(expected);
});

test.each([
  [['total_order_amount'], ['customer_lifetime_value'], ['customer_lifetime_value']],
  [['total_order_amount'], ['first_name', 'last_name'], []],
  [
    ['custmer_id', 'amount'],
    ['amount_usd', 'customer_id', 'note'],
    ['customer_id', 'amount_usd'],
  ],
])('with %j gone and %j new, the likely renames are to %j', (gone, added, expected) => {
  expect([...likelyRenames(gone, added, () => true).values()]).toEqual(expected);
});

test('the examples in the manual load, and every rule in them can be checked', async () => {
  const page = readFileSync(join(ROOT, 'docs/reference/contract-formats.md'), 'utf8');
  const examples = [
    ...page.matchAll(/`(\*\.\w+\.ya?ml|catalog-info\.yaml)`\s+```yaml\n([^`]+)```/g),
  ];
  const set = await load(
    Object.fromEntries(examples.map(([, name, text]) => [name!.replace('*', 'a'), text!])),
  );
  expect(set.map(({ table, owner }) => `${table} ${owner}`)).toEqual([
    'orders Finance',
    'orders Platform',
    'orders Payments',
    'orders group:sales',
  ]);
  expect(set.flatMap(({ rules }) => rules.map(({ assertion }) => assertion.kind))).not.toContain(
    'unsupported',
  );
});
