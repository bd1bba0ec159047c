import { expect, test } from 'vitest';
import { configSchema } from '../../../../src/core/config/schema.ts';
import type { ModelContext } from '../../../../src/core/types/model.ts';
import { createLineage } from '../../../../src/sql/lineage.ts';
import { loadSqlParser } from '../../../../src/sql/parser.ts';
import { businessRules } from '../../../../src/stages/safety/business-rules.ts';
import { sensitiveColumns } from '../../../../src/stages/safety/index.ts';
import { hiddenNames } from '../../../../src/stages/safety/hidden-names.ts';
import { policyFor } from '../../../../src/stages/safety/policy.ts';
import { traceSensitivity } from '../../../../src/stages/safety/sensitivity.ts';
import { dialectFor } from '../../../../src/warehouse/list.ts';
import { schemaFile } from '../../../support/anthropic-run.ts';
import { loadedProject, type ProjectSpec } from '../../../support/project.ts';

const config = configSchema.parse({});
const STAFF = "select id, pay, town from {{ source('raw', 'people') }}";

/** The model `m`, whose columns are as the warehouse would list them. */
async function modelOf(spec: ProjectSpec, columns: string[]): Promise<ModelContext> {
  const project = await loadedProject({ sources: { people: 'select 1' }, ...spec });
  const { manifest } = project;
  const dialect = dialectFor('duckdb');
  const parser = await loadSqlParser();
  const node = manifest.ref('m')!;
  return {
    node,
    project,
    dialect,
    columns: columns.map((name) => dialect.column(name, 'VARCHAR')),
    parents: node.parentIds.map((id) => ({ node: manifest.node(id)!, columns: [] })),
    lineage: createLineage({
      manifest,
      parser,
      dialect: dialectFor('duckdb'),
      columnsOf: () => null,
    }),
  } as unknown as ModelContext;
}

async function sensitiveIn(spec: ProjectSpec, columns: string[], extra: string[] = []) {
  return [...sensitiveColumns(await modelOf(spec, columns), config, extra)];
}

const SIGNALS = [
  { tags: ['PII'] },
  { meta: { contains_pii: true } },
  { meta: { contains_pii: 'restricted' } },
  { meta: { signalforge: { sample: false } } },
].flatMap((signal) => [signal, { config: signal }]);

test.each(SIGNALS)('%j marks a column, or every column of a model', async (signal) => {
  const marked = (model: object) =>
    sensitiveIn({ models: { m: STAFF }, files: schemaFile({ name: 'm', ...model }) }, [
      'id',
      'pay',
    ]);
  expect(await marked({ columns: [{ name: 'PAY', ...signal }] })).toEqual(['pay']);
  expect(await marked({ config: 'config' in signal ? signal.config : signal })).toEqual([
    'id',
    'pay',
  ]);
});

test('a signal that is switched off marks nothing', async () => {
  const columns = [{ name: 'pay', meta: { contains_pii: 'false', signalforge: { sample: true } } }];
  const files = schemaFile({ name: 'm', columns });
  expect(await sensitiveIn({ models: { m: STAFF }, files }, ['id', 'pay'])).toEqual([]);
});

const payIsPii = schemaFile({ name: 'staff', columns: [{ name: 'pay', tags: ['pii'] }] });

test('sensitivity follows aliases, stars and expressions through every ancestor', async () => {
  const models = {
    staff: STAFF,
    renamed: "select id, pay as wage, town from {{ ref('staff') }}",
    starred: { sql: "select * from {{ ref('renamed') }}", materialized: 'ephemeral' },
    m: `with banded as (select *, wage / 10 as tens from {{ ref('starred') }})
      select id, town, case when tens > 5 then 'high' end as band from banded`,
  };
  const model = await modelOf({ models, files: payIsPii }, ['id', 'town', 'band']);
  expect([...sensitiveColumns(model, config)]).toEqual(['band']);
  const names = hiddenNames(model, traceSensitivity(model, config, []), []);
  expect(new Set(names)).toEqual(new Set(['pay', 'wage', 'tens', 'band']));
});

test('a name that matches a pattern taints what is made from it, with no YAML at all', async () => {
  const m =
    "select id, split_part(work_email, '@', 2) as employer from {{ source('raw', 'people') }}";
  expect(await sensitiveIn({ models: { m } }, ['id', 'employer'])).toEqual(['employer']);
});

test('a string that ends in a backslash hides no sensitive name after it', async () => {
  const m = `select replace(path, '\\', '/') as folder, work_email as contact, 'x' as kind
    from {{ source('raw', 'people') }}`;
  expect(await sensitiveIn({ models: { m } }, ['folder', 'contact', 'kind'])).toEqual(['contact']);
});

test('a skipped column is skipped under its name in quotes too', async () => {
  const columns = [{ name: '"pay"', meta: { signalforge: { skip_draft: true } } }];
  const files = schemaFile({ name: 'm', columns });
  const model = await modelOf({ models: { m: STAFF }, files }, ['id', 'pay']);
  const { isSkipped } = policyFor(model, config, [], []).briefing;
  const names = ['pay', '"pay"', 'id'];
  expect(names.filter((name) => isSkipped(model.node.uniqueId, name))).toEqual(['pay', '"pay"']);
});

test.each([
  ['SQL that does not parse', "select id, pay as wage from {{ ref('staff') }} ??? ("],
  [
    'a Python model',
    { sql: "select id from {{ ref('staff') }}", python: 'def model(dbt, s): ...' },
  ],
])('%s that reads a sensitive column gives up no value, here or downstream', async (_, opaque) => {
  const here = { staff: STAFF, m: opaque };
  const downstream = { staff: STAFF, opaque, m: "select id from {{ ref('opaque') }}" };
  expect(await sensitiveIn({ models: here, files: payIsPii }, ['id', 'wage'])).toEqual([
    'id',
    'wage',
  ]);
  expect(await sensitiveIn({ models: downstream, files: payIsPii }, ['id'])).toEqual(['id']);
  expect(await sensitiveIn({ models: here }, ['id', 'wage'])).toEqual([]);
});

test('a whole row packed into one column is as sensitive as its columns', async () => {
  const m = "select id, cast(s as varchar) as packed from {{ ref('staff') }} s";
  const spec = { models: { staff: STAFF, m }, files: payIsPii };
  expect(await sensitiveIn(spec, ['id', 'packed'])).toEqual(['packed']);
});

test('a copy of a column that a contract marks is withheld with it', async () => {
  const m = "select id, pay as wage, pay + 1 as raised from {{ source('raw', 'people') }}";
  expect(await sensitiveIn({ models: { m } }, ['id', 'wage', 'raised'], ['wage'])).toEqual([
    'wage',
    'raised',
  ]);
});

test('a struct with a sensitive field is withheld', async () => {
  const m = "select id, contact from {{ source('raw', 'people') }}";
  const found = await sensitiveIn({ models: { m } }, ['id', 'contact', 'contact.email']);
  expect(found).toEqual(['contact', 'contact.email']);
});

test('a sensitive field inside a list of structs is found in the type', async () => {
  const sources = { people: "select 1 as id, [{'email': 'a'}] as contacts" };
  const m = "select id, cast(contacts as varchar) as flat from {{ source('raw', 'people') }}";
  expect(await sensitiveIn({ sources, models: { m }, catalog: true }, ['id', 'flat'])).toEqual([
    'flat',
  ]);
});

test('business rules are read from a string, a list, or a sentence that YAML took for a mapping', async () => {
  const rules = (business_rules: unknown) => ({ meta: { signalforge: { business_rules } } });
  const columns = [{ name: 'PAY', config: rules(['never negative', { Note: 'in euros' }, ' ']) }];
  const files = schemaFile({ name: 'm', config: rules('one row a person'), columns });
  expect(businessRules(await modelOf({ models: { m: STAFF }, files }, ['pay']))).toEqual([
    { column: null, rule: 'one row a person' },
    { column: 'pay', rule: 'never negative' },
    { column: 'pay', rule: 'Note: in euros' },
  ]);
});
