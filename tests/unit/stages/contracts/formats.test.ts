import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { loadSqlParser } from '../../../../src/sql/parser.ts';
import { secondsInWindow } from '../../../../src/stages/contracts/formats/values.ts';
import { contractFor, loadContracts } from '../../../../src/stages/contracts/index.ts';
import { matchContracts } from '../../../../src/stages/contracts/match.ts';
import { ruleText } from '../../../../src/stages/contracts/rules/wording.ts';
import { offlineModel } from '../../../support/offline-model.ts';
import { loadedProject } from '../../../support/project.ts';
import { scratchDir } from '../../../support/run.ts';

function load(files: Record<string, string | Uint8Array>) {
  const root = scratchDir();
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  return loadContracts(root);
}

async function rulesIn(files: Parameters<typeof load>[0]) {
  return (await load(files))
    .flatMap(({ rules }) => rules)
    .filter(({ assertion }) => assertion.kind !== 'exists')
    .map(
      (rule) =>
        `${rule.file}:${rule.line} ${ruleText(rule)}${'why' in rule.assertion ? ' (unchecked)' : ''}`,
    );
}

const fluid = (body: string) => `fluidVersion: 0.7.2\n${body}\n`;
const odcs = (body: string) => `apiVersion: v3.1.0\nkind: DataContract\nstatus: active\n${body}\n`;

test('a $ref is followed through folders and pointers, and each rule keeps its own file and line', async () => {
  expect(
    await rulesIn({
      'p/a.fluid.yaml': fluid(
        'sovereignty: {$ref: gone.yaml}\nexposes: [{$ref: "parts/b.fluid.yaml#/ports/0"}]',
      ),
      'p/parts/b.fluid.yaml': `ports:
  - binding: {location: {table: t}}
    contract:
      schema:
        - $ref: ../../shared/id.json
          required: true
        - $ref: '#/local'
local: {name: n, type: int}`,
      'shared/id.json': '{\n"name": "id",\n"type": "int"\n}',
    }),
  ).toEqual([
    'shared/id.json:3 `id` must be of type `int`',
    'p/parts/b.fluid.yaml:6 `id` must not be null',
    'p/parts/b.fluid.yaml:8 `n` must be of type `int`',
  ]);
});

test.each([
  ['../b.yaml', 'is outside the repository'],
  ['x/../../b.yaml', 'is outside the repository'],
  ['/b.yaml', 'is not a path relative'],
  ['https://example.invalid/b.yaml', 'is not a path relative'],
  ['gone.yaml', 'does not exist'],
  ['notes.txt', 'is not a YAML or JSON file'],
  ['b.yaml#/none', 'names nothing'],
  ['b.yaml#/loop', 'leads back to itself'],
  ['b.yaml#/0', 'expands past'],
])('the $ref %s %s', async (reference, problem) => {
  const tenOf = (level: number) => `${level}: [${Array(10).fill(`{$ref: '#/${level + 1}'}`)}]`;
  const files = {
    'a.fluid.yaml': fluid(`exposes: [{$ref: '${reference}'}]`),
    'b.yaml': `loop: {$ref: '#/loop'}\n${[0, 1, 2, 3, 4].map(tenOf).join('\n')}\n5: [${Array(200).fill(1)}]`,
    'notes.txt': 'a: 1',
  };
  await expect(load(files)).rejects.toMatchObject({
    code: 'contract-invalid',
    message: expect.stringContaining(problem),
  });
});

const port = (id: string, table?: string) =>
  `{exposeId: ${id}, ${table ? `binding: {location: {table: ${table}}},` : ''} contract: {schema: [{name: ${id}}]}}`;
const build = (model: string, outputs: string, engine = 'dbt') =>
  `{engine: ${engine}, properties: {model: ${model}}, outputs: [${outputs}]}`;

test.each([
  ['its build', build('fct', 'a'), port('a', 'other'), ['`a` must exist']],
  ['its build, with no table', build('fct', ''), port('a'), ['`a` must exist']],
  [
    'its table, where the build names no model',
    build('shop', 'a'),
    port('a', 'fct'),
    ['`a` must exist'],
  ],
  ['no other engine’s build', build('fct', 'a', 'python'), port('a', 'x'), []],
  [
    'the one output left over',
    build('fct', 'a, b'),
    `${port('a', 'other')}, ${port('b', 'x')}`,
    ['`b` must exist'],
  ],
  [
    'the output of its name',
    build('fct', 'a, b'),
    `${port('a', 'fct')}, ${port('b', 'x')}`,
    ['`a` must exist'],
  ],
  [
    'no guess',
    build('fct', 'a, b'),
    `${port('a', 'x')}, ${port('b', 'y')}`,
    ['the contract of `x`', 'the contract of `y`'],
  ],
])('a FLUID contract finds its model by %s', async (_, builds, exposes, expected) => {
  const { manifest } = await loadedProject({ models: { fct: 'select 1', other: 'select 1' } });
  const set = await load({ 'a.fluid.yml': fluid(`builds: [${builds}]\nexposes: [${exposes}]`) });
  const contracts = matchContracts(set, manifest).contractsOf(manifest.ref('fct')!);
  expect(contracts.flatMap(({ rules }) => rules.map(ruleText))).toEqual(expected);
});

test('in every format, a rule that is not understood is listed', async () => {
  const rules = await rulesIn({
    'a.fd.yml':
      'status: Active\ntables:\n  - data_source: {table_name: t}\n    volume: {min: 1}\n    fields: [{name: id, description: x, unique: true}]',
    'b.fluid.yml': fluid(`exposes:
  - binding: {location: {table: t}}
    contract:
      schema: [{name: id, requierd: true, validationRules: [{type: range, constraint: small}]}]
      dq:
        rules:
          - {id: drifts, type: drift_detection, selector: id}
          - {id: percent, type: completeness, selector: id, threshold: 95}
          - {id: nowhere, type: uniqueness}`),
    'c.odcs.yml': odcs(
      'slaProperties: [{property: latency, value: 1, unit: d, element: gone.at}]\nschema: [{name: t, qualty: [1], properties: [{name: id, enum: [a]}]}]',
    ),
    'catalog-info.yaml':
      'spec: {mesh: {specific: {table: t}, dataContract: {schema: [{name: id, constraint: SORTED}], checks: [1]}}}',
  });
  expect(rules.filter((rule) => !rule.endsWith('(unchecked)'))).toEqual([]);
  expect(rules.map((rule) => /`(.+?)`/.exec(rule)![1]).join(' ')).toBe(
    'unique volume range requierd drifts percent nowhere enum latency qualty SORTED checks',
  );
});

test('ODCS relationships are read by id, by name and from another file', async () => {
  const rules = await rulesIn({
    'a.odcs.yml': odcs(`schema:
  - {id: p, name: people, physicalName: dim_people, properties: [{id: k, name: key, physicalName: person_id}]}
  - name: visits
    properties:
      - name: who
        relationships:
          - to: schema/p/properties/k
          - to: people.key
          - to: crm/b.yaml#/schema/acc/properties/acc_id
          - to: schema/p/properties/none
          - to: https://example.invalid/b.yaml#/schema/acc/properties/acc_id`),
    'crm/b.yaml': 'schema: [{id: acc, name: accounts, properties: [{id: acc_id, name: id}]}]',
  });
  expect(rules).toEqual([
    'a.odcs.yml:10 `who` must be found in `dim_people.person_id`',
    'a.odcs.yml:11 `who` must be found in `dim_people.person_id`',
    'a.odcs.yml:12 `who` must be found in `accounts.id`',
    'a.odcs.yml:13 a relationship on `who` (unchecked)',
    'a.odcs.yml:14 a relationship on `who` (unchecked)',
  ]);
});

test('Witboost ports are read from descriptors and from any document of a Backstage file', async () => {
  const contract = `dataContract: {schema: [{name: a, constraint: UNIQUE, tags: [{tagFQN: PII.Sensitive}]}, {name: b, tags: [{tagFQN: PII.NonSensitive}]}]}`;
  const files = {
    'catalog-info.yaml': `kind: System\n---\nspec:\n  owner: sales\n  mesh:\n    specific: {viewName: v, tableName: t}\n    ${contract}\n`,
    'descriptor.yaml': `dataProductOwner: tom\nname: x\nname: y\ncomponents:\n  - kind: workload\n  - specific: {table: u}\n    ${contract}\n`,
    'old/catalog-info.yaml': Buffer.from('owner: Andr\xe9', 'latin1'),
    'service/catalog-info.yaml': '# dataContract: one day\n\t- not YAML',
  };
  expect(await load(files)).toMatchObject([
    { lookups: [{ table: 'v' }, { table: 't' }], owner: 'sales', sensitive: ['a'] },
    { table: 'u', owner: 'tom', sensitive: ['a'] },
  ]);
  expect(await rulesIn(files)).toEqual([
    'catalog-info.yaml:7 `a` must be unique',
    'descriptor.yaml:7 `a` must be unique',
  ]);
});

test.each([
  ['PT6H', 21_600],
  ['6h', 21_600],
  ['PT90M', 5400],
  ['P1M', 2_592_000],
  ['P1DT12H', 129_600],
  ['P', undefined],
])('the window %s is %s seconds', (text, seconds) => {
  expect(secondsInWindow(text)).toBe(seconds);
});

test.each([
  [
    'a.odcs.yaml',
    odcs(`schema: [{name: t, properties: [
      {name: a, items: {classification: restricted}},
      {name: b, items: {properties: [{name: x, items: {tags: [pii]}}]}},
      {name: c, items: {properties: [{name: x, classification: public}]}}]}]`),
  ],
  [
    'a.fluid.yaml',
    fluid(`exposes: [{exposeId: t, contract: {schema: [
      {name: a, sensitivity: pii}, {name: b, tags: [pii]}, {name: c, tags: [non-pii]}]}}]`),
  ],
])('%s marks a column by its tags, or by what its items hold', async (file, text) => {
  expect(await load({ [file]: text })).toMatchObject([{ sensitive: ['a', 'b'] }]);
});

test.each([
  ['select count(*) from (select id from t union all select id from t) u', true],
  ['select count(*) from t union all select max(salary) from t order by 1 desc limit 1', false],
])('the result of `%s` is shown: %s', async (query, isShown) => {
  const rule = `{type: sql, query: "${query}", mustBe: 0}`;
  const set = await load({ 'a.odcs.yaml': odcs(`schema: [{name: t, quality: [${rule}]}]`) });
  const project = await loadedProject({ models: { t: 'select 1 as id, 90210 as salary' } });
  const options = { parser: await loadSqlParser(), ciBuild: false };
  const { checks, evaluate } = contractFor(set, await offlineModel(project, 't'), options);
  const measured = {
    status: 'measured',
    value: 90210,
    failingRows: null,
    rows: 1,
    sampled: false,
  } as const;
  const [result] = evaluate(new Map(checks.map(({ id }) => [id, measured])));
  expect([result!.status, result!.why.includes('90,210')]).toEqual(['violated', isShown]);
});
