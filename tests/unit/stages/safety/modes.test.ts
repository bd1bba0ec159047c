import { expect, test } from 'vitest';
import {
  anthropicForTest,
  generate,
  ordersProject,
  schemaFile,
} from '../../../support/anthropic-run.ts';
import { customTest } from '../../../support/anthropic.ts';

const why = 'scripted';
const PEOPLE = {
  sources: {
    people: `select i as person_id, 'p' || i || '@mail.test' as email,
      case when i = 1 then 'Quixote' when i % 2 = 0 then 'gold' else 'basic' end as plan,
      ['north', 'south'][i % 2 + 1] as region, 'Note by Zelig' || i as note,
      date '2020-01-01' + i::int as joined_on, to_json({'k': 'inside'}) as extra from range(1, 41) t(i)`,
  },
  models: { people: "select * from {{ source('raw', 'people') }}" },
};
const projectIn = (mode: string, more = {}) =>
  ordersProject({ safety: { mode, sample_size: 40 } }, { ...PEOPLE, ...more });

test('aggregate-only sends counts, ranges and common categories, and no rare value or row', async () => {
  const llm = await anthropicForTest();
  const { warnings } = await generate(await projectIn('aggregate-only'), llm.env);
  expect(llm.calls[0]!.task.data).toEqual({
    row_count: 40,
    columns: [
      { name: 'person_id', nulls: 0, distinct: 40, min: 1, max: 40 },
      {
        name: 'plan',
        nulls: 0,
        distinct: 3,
        categories: ['basic', 'gold'],
        categories_complete: false,
      },
      {
        name: 'region',
        nulls: 0,
        distinct: 2,
        categories: ['north', 'south'],
        categories_complete: true,
      },
      { name: 'note', nulls: 0, distinct: 40 },
      { name: 'joined_on', nulls: 0, distinct: 40, min: '2020-01-02', max: '2020-02-10' },
    ],
  });
  expect(warnings).toEqual([]);
});

test('sample sends the same rows on every run, to the drafter only, and warns once', async () => {
  const models = { ...PEOPLE.models, again: PEOPLE.models.people };
  const project = await ordersProject(
    { safety: { mode: 'sample', sample_size: 7 } },
    { ...PEOPLE, models },
  );
  const llm = await anthropicForTest();
  const { warnings } = await generate(project, llm.env);
  expect(llm.calls[0]!.task.data.sample.rows).toHaveLength(7);
  expect(
    llm.calls.filter(({ raw }) => raw.includes('Zelig')).map(({ purpose }) => purpose),
  ).toEqual(['draft', 'draft']);
  expect(llm.calls.map(({ raw }) => raw).join()).not.toMatch(/mail\.test|inside/);
  expect(warnings).toHaveLength(1);
  expect((await generate(project, llm.env)).report.usage.llm_calls).toBe(0);
});

test('whatever repeats a sampled value is dropped, and the reason does not repeat it', async () => {
  const llm = await anthropicForTest({
    reply: ({ purpose }, scripted) =>
      purpose !== 'draft'
        ? undefined
        : {
            ...scripted,
            descriptions: [
              { column: 'note', text: 'Free text, such as one by Zelig12.' },
              { column: 'joined_on', text: 'For example 2020-01-17.' },
              { column: 'Quixote', text: 'A plan.' },
              { column: 'region', text: 'Either north or south.' },
            ],
            tests: [
              {
                type: 'accepted_values',
                column: 'plan',
                values: ['basic', 'gold', 'Quixote'],
                why,
              },
              { type: 'accepted_values', column: 'region', values: ['north', 'south'], why },
              { type: 'unique', column: 'note', why: 'I saw QUIXOTE once' },
              customTest('no_quixote', 'select * from {{ this }} where false'),
              customTest('plans', "select * from {{ this }} where plan = 'Quixote'"),
            ],
          },
  });
  const { report, entries, entry } = await generate(await projectIn('sample'), llm.env);
  expect(JSON.stringify(report)).not.toMatch(/quixote|zelig|2020-01-17/i);
  expect(entries.filter((each) => each.why.includes('sampled rows'))).toHaveLength(7);
  expect(entry('column.region.description')?.tier).toBe('kept');
  expect(entry('test.column.region.accepted_values')?.failures).toBe(0);
});

test('skip_draft keeps a column, and a neighbouring model, out of every request', async () => {
  const skip = { meta: { signalforge: { skip_draft: true } } };
  const files = schemaFile(
    {
      name: 'people',
      columns: [
        {
          name: 'region',
          description: 'Sales patch.',
          config: skip,
          data_tests: [
            { accepted_values: { values: ['north', 'south'] } },
            { not_null: { name: 'north_is_filled' } },
            { 'acme.one_of': { name: 'only_north_and_south' } },
          ],
        },
      ],
    },
    { name: 'payroll', description: 'Who earns what.', config: skip },
  );
  const models = {
    people: "select person_id, region from {{ source('raw', 'people') }}",
    payroll: "select * from {{ ref('people') }}",
  };
  const llm = await anthropicForTest();
  const { entries } = await generate(await projectIn('sample', { files, models }), llm.env);
  expect(llm.calls).toHaveLength(2);
  expect(llm.calls.map(({ raw }) => raw).join()).not.toMatch(
    /region|north|Sales patch|payroll|earns/,
  );
  expect(entries.map(({ column }) => column)).not.toContain('region');
});

test('values that dbt pasted into the compiled SQL, and credentials, are not sent', async () => {
  const llm = await anthropicForTest();
  const editManifest = ({ nodes }: any) => {
    const node = nodes['model.shop.people'];
    node.raw_code += ` -- ${llm.env.ANTHROPIC_API_KEY} {{ dbt_utils.get_column_values(this, 'plan') }}`;
    node.compiled_code += " -- ['Quixote']";
  };
  await generate(await projectIn('schema-only', { editManifest }), llm.env);
  expect(llm.calls[0]!.context.sql).toContain('*** {{ dbt_utils.get_column_values');
  expect(llm.calls.map(({ raw }) => raw).join()).not.toMatch(/Quixote|sk-ant/);
});

const PLANS = `{% macro plans() %}{{ return(run_query('select plan from raw.people').rows) }}{% endmacro %}`;

test.each([
  ['a macro of the project', 'people', '{{ plans() }}'],
  ['a call to the adapter', 'people', "{{ adapter.execute('select 1', fetch=true) }}"],
  ['an ephemeral parent', 'base', "{{ run_query('select 1') }}"],
])('values that reach the compiled SQL through %s are not sent', async (_, reader, call) => {
  const models = {
    base: { sql: PEOPLE.models.people, materialized: 'ephemeral' },
    people: "select person_id, {{ 1 + 1 }} as two from {{ ref('base') }}",
  };
  const editManifest = ({ nodes }: any) => {
    nodes[`model.shop.${reader}`].raw_code += ` -- ${call}`;
    nodes['model.shop.people'].compiled_code += " -- ['Quixote']";
  };
  const files = { 'macros/plans.sql': PLANS };
  const project = await projectIn('schema-only', { models, files, editManifest });
  const llm = await anthropicForTest();
  await generate(project, llm.env, { selection: { by: 'model', model: 'people' } });
  expect(llm.calls.map(({ purpose }) => purpose)).toContain('grade');
  expect(llm.calls.map(({ raw }) => raw).join()).not.toContain('Quixote');
});

test('a value that dbt pasted into a filter is in no blind spot', async () => {
  const sql = (plans: string) =>
    `select person_id, plan, region from {{ source('raw', 'people') }} where plan not in (${plans})`;
  const editManifest = ({ nodes }: any) => {
    nodes['model.shop.people'].raw_code = sql('{{ plans() }}');
  };
  const more = { models: { people: sql("'Quixote'") }, files: { 'macros/plans.sql': PLANS } };
  const llm = await anthropicForTest();
  const { report } = await generate(
    await projectIn('schema-only', {
      ...more,
      editManifest,
      config: { safety: { mode: 'schema-only' } },
    }),
    llm.env,
  );
  expect(JSON.stringify(report)).toContain('the filter `plan not in (');
  expect(
    JSON.stringify([report, llm.calls.map(({ raw }) => raw)]).match(/.{0,80}Quixote/g),
  ).toBeNull();
});
