import { describe, expect, test } from 'vitest';
import { loadedProject, makeProject } from '../../support/project.ts';

const EVENTS = '"shop"."main"."events"';
const PLAIN = `select e.id from ${EVENTS} e`;
const [FROM, TO] = ["'2026-03-01 00:00:00+00:00'", "'2026-03-02 00:00:00+00:00'"];
const REF =
  '{% macro ref() %}{{ return(builtins.ref(*varargs).include(database=false)) }}{% endmacro %}';

function made(compiled: string | null, { files = {}, config = {}, source = '' } = {}) {
  return makeProject({
    build: false,
    models: {
      events: { sql: 'select 1 as id', config: { event_time: 'at' } },
      child: "select e.id from {{ ref('events') }} e",
    },
    editManifest({ nodes, macros }) {
      const child = nodes['model.shop.child'];
      Object.assign(child, { compiled_code: compiled, path: 'child.sql', created_at: 0 });
      child.raw_code = source || child.raw_code;
      Object.assign(child.config, config);
      for (const [name, sql] of Object.entries(files))
        macros[`macro.shop.${name}`] = { macro_sql: sql, original_file_path: 'macros/own.sql' };
    },
  });
}
const manifestOf = async (...given: Parameters<typeof made>) =>
  (await (await made(...given)).load()).manifest;
const childOf = async (...given: Parameters<typeof made>) =>
  (await manifestOf(...given)).ref('child')!;

describe('what dbt adds for a sample', () => {
  test.each([
    `(select * from ${EVENTS} where at >= ${FROM} and at < ${TO})`,
    `(select * from ${EVENTS} where at >= ${FROM} and at < ${TO}) _dbt_et_filter_subq_events`,
    `(select * from ${EVENTS} where cast(at as timestamp) >= ${FROM} and cast(at as timestamp) < ${TO})`,
    `(select * from ${EVENTS} where at >= to_timestamp_tz(${FROM}) and at < to_timestamp_tz(${TO}))`,
    `(select * from (select * from ${EVENTS} where false limit 0) where at >= ${FROM})`,
  ])('is taken out: %s', async (from) => {
    const child = await childOf(PLAIN.replace(EVENTS, from));
    expect([child.compiledCode, child.build.window]).toEqual([PLAIN, 'sample']);
  });

  test('is told from the author’s own filter', async () => {
    const sql = `select 1 from (select * from ${EVENTS} where at >= ${FROM}) e`;
    const child = await childOf(sql, { source: sql.replace(FROM, "'{{ run_started_at }}'") });
    expect([child.compiledCode, child.build.window]).toEqual([sql, null]);
  });

  test('is known from the run results where the SQL is gone', async () => {
    const project = await made(null);
    const results = ['events', 'child'].map((name) => ({
      unique_id: `model.shop.${name}`,
      status: 'success',
    }));
    project.write(
      'target/run_results.json',
      JSON.stringify({ args: { which: 'build', sample: {} }, results }),
    );
    const { manifest } = await project.load();
    expect(manifest.models().map(({ build }) => build.window)).toEqual(['sample', null]);
  });
});

test('a microbatch model’s SQL is one batch’s, for all time', async () => {
  const project = await made(null, {
    config: { materialized: 'incremental', incremental_strategy: 'microbatch' },
  });
  const batch = PLAIN.replace(
    EVENTS,
    `(select * from ${EVENTS} where at >= ${FROM} and at < ${TO})`,
  );
  project.write('target/compiled/shop/models/child/child_2026-03-01.sql', batch);
  project.write('target/compiled/shop/models/child/child_extra.sql', 'select 2');
  const child = (await project.load()).manifest.ref('child')!;
  expect([child.compiledCode, child.build.window]).toEqual([PLAIN, 'batches']);
});

test.each([
  ['select e.id from "main"."events" e', PLAIN],
  ['select e.id from "events" e', PLAIN],
  ['select e.id from "prod"."events" e', 'select e.id from "shop"."prod"."events" e'],
  ['select a, main.events from x, "main"."events"', `select a, main.events from x, ${EVENTS}`],
  [
    'with events as (select 1 from main.events) select 1 from events',
    `with events as (select 1 from ${EVENTS}) select 1 from events`,
  ],
])('a name that the project’s ref() shortened is whole again: %s', async (compiled, expected) => {
  expect((await childOf(compiled, { files: { ref: REF } })).compiledCode).toBe(expected);
});

describe('what redefines a generic test', () => {
  const recipe = (otherwise: string) => `{% macro get_where_subquery(relation) -%}
    {% set where = config.get('where') %}
    {% if where %}
      {% if "__day__" in where %}{% set where = where | replace("__day__", "current_date") %}{% endif %}
      {%- set filtered -%}(select * from {{ relation }} where {{ where }}) dbt_subquery{%- endset -%}
      {% do return(filtered) %}
    {%- else -%}{% do return(${otherwise}) %}{%- endif -%}
  {%- endmacro %}`;
  const limiting = `{% macro ref() %}{{ return('(select * from ' ~ builtins.ref(*varargs) ~ ' limit 9)') }}{% endmacro %}`;

  test.each([
    [{ test_unique: '' }, ['unique', 'unique', undefined]],
    [{ duckdb__test_unique: '' }, ['duckdb__test_unique', 'duckdb__test_unique', undefined]],
    [
      { bigquery__test_unique: '', test_unique_where: '', ref: REF },
      [undefined, undefined, undefined],
    ],
    [{ get_where_subquery: recipe('relation') }, [undefined, 'get_where_subquery', undefined]],
    [
      { get_where_subquery: recipe('live(relation)') },
      ['get_where_subquery', 'get_where_subquery', undefined],
    ],
    [{ ref: limiting }, ['ref', 'ref', 'ref']],
  ])('case %#: unfiltered, filtered and singular', async (files, expected) => {
    const { redefinitionOf } = await manifestOf(null, { files });
    const found = [
      redefinitionOf('unique', false),
      redefinitionOf('unique', true),
      redefinitionOf(null, false),
    ];
    expect(found.map((each) => each?.macro)).toEqual(expected);
  });
});

test('a description varies if it holds any Jinja but doc()', async () => {
  const described = (text: string) =>
    `models:\n  - name: orders\n    columns:\n      - {name: a, description: "${text}"}`;
  const varies = async (written: string) => {
    const project = await makeProject({
      build: false,
      models: { orders: 'select 1' },
      files: { 'models/s.yml': described('In ci.') },
    });
    project.write('models/s.yml', described(written));
    return (await project.load()).manifest.ref('orders')!.declaredColumns[0]!.descriptionVaries;
  };
  expect(await varies('In ci.')).toBe(false);
  expect(await varies('In {{ target.name }}." ]'), 'in a damaged file').toBe(true);
  for (const jinja of [
    '{{ target.name }}',
    "{{ env_var('STAGE') }}",
    "{{ doc(var('block')) }}",
    '{% if true %}ci{% endif %}',
  ])
    expect(await varies(`In ${jinja}.`), jinja).toBe(true);
});

test('a package’s description is read where the package is installed', async () => {
  const yaml = (text: string) =>
    `models: [{name: theirs, columns: [{name: a, description: "${text}"}]}]`;
  const project = await makeProject({
    build: false,
    projectFile: { 'packages-install-path': 'vendor' },
    models: { theirs: { sql: 'select 1', package: 'crm' } },
    files: { 'models/s.yml': yaml('In ci.') },
  });
  project.write('vendor/crm/models/s.yml', yaml('In {{ target.name }}.'));
  expect((await project.load()).manifest.ref('theirs')!.declaredColumns[0]!.descriptionVaries).toBe(
    true,
  );
});

test('of two docs blocks with the same text, the one that was called is kept', async () => {
  const { manifest } = await loadedProject({
    dbtVersion: '1.7.0',
    models: { orders: 'select 1' },
    files: {
      'models/docs.md': '{% docs one %}Same.{% enddocs %}{% docs two %}Same.{% enddocs %}',
      'models/s.yml': `models: [{name: orders, columns: [{name: a, description: "{{ doc('two') }}"}]}]`,
    },
  });
  expect(manifest.ref('orders')!.declaredColumns[0]!.docCall).toBe("{{ doc('two') }}");
});
