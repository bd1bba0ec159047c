import { beforeAll, describe, expect, test } from 'vitest';
import { testLabel } from '../../../../src/checks/index.ts';
import type { Project } from '../../../../src/core/types/project.ts';
import { everyRunOf } from '../../../../src/stages/draft/every-run/index.ts';
import { draftByRules } from '../../../../src/stages/draft/rules/index.ts';
import { variesByRun } from '../../../../src/stages/draft/every-run/written.ts';
import { offlineModel } from '../../../support/offline-model.ts';
import { loadedProject } from '../../../support/project.ts';
import { shop } from './rules/shop.ts';

/** `source` is what the author wrote, and `sql` what it compiled to in CI. */
interface Built {
  sql: string;
  source?: string;
  config?: object;
}

const TOTALS = 'select customer_id, sum(amount) as amount from @stg_orders WHERE group by 1';
const totals = (compiled = '', written = compiled): Built => ({
  sql: TOTALS.replace('WHERE', compiled),
  source: TOTALS.replace('WHERE', written),
});
const ORDERS =
  'select order_id, placed_on, placed_on + amount::int as updated_on, amount from @stg_orders';
const BALANCES = `select current_date as taken_on, customer_id, sum(amount) as amount from @stg_orders group by 1, 2`;
const incremental = (sql: string, config = {}, branch = ''): Built => ({
  sql,
  source: `${sql} {% if is_incremental() %} ${branch} {% endif %}`,
  config: { materialized: 'incremental', ...config },
});
const newer = (comparison: string, column: string, more = '') =>
  incremental(
    ORDERS,
    {},
    `where ${column} ${comparison} (select max(${column})${more} from {{ this }})`,
  );
const inProd = (sql: string) => `{% if target.name == 'prod' %} ${sql} {% endif %}`;
const sized = (arm = '') =>
  `select order_id, case ${arm} when amount > 50 then 'large' else 'small' end as size from @stg_orders`;
const hooked = (hook: string): Built => ({
  sql: sized(),
  config: { 'post-hook': [{ sql: hook }] },
});

const KEYS: Record<string, [Built, string[]]> = {
  appended: [incremental(BALANCES), []],
  appended_despite_key: [
    incremental(ORDERS, { incremental_strategy: 'append', unique_key: 'order_id' }),
    [],
  ],
  merged: [incremental(ORDERS, { unique_key: 'order_id' }), ['order_id']],
  newer_events: [newer('>', 'placed_on'), ['order_id']],
  newer_with_comment: [
    incremental(
      ORDERS,
      {},
      "where placed_on > (select coalesce(max(placed_on), '1900-01-01') from {{ this }}) -- new\n",
    ),
    ['order_id'],
  ],
  same_day_again: [newer('>=', 'placed_on'), []],
  looks_back: [newer('>', 'placed_on', ' - 3'), []],
  changes: [newer('>', 'updated_on'), ['updated_on', 'order_id']],
  unseen: [
    incremental(ORDERS, {}, 'where order_id not in (select order_id from {{ this }})'),
    ['order_id'],
  ],
  by_day: [
    incremental(BALANCES, { incremental_strategy: 'delete+insert', unique_key: 'taken_on' }),
    ['taken_on', 'customer_id'],
  ],
  by_partition: [
    incremental(BALANCES, {
      incremental_strategy: 'insert_overwrite',
      partition_by: { field: 'taken_on' },
    }),
    ['taken_on', 'customer_id'],
  ],
  rebuilt_daily: [{ sql: BALANCES }, ['customer_id']],
  appended_in_prod: [
    {
      sql: BALANCES,
      source: `{{ config(materialized='incremental' if target.name == 'prod' else 'table') }} ${BALANCES}`,
    },
    [],
  ],
  copy_of_history: [{ sql: 'select * from @by_day' }, ['taken_on', 'customer_id']],
  history_without_day: [{ sql: 'select customer_id, amount from @by_day' }, []],
  latest_of_history: [
    {
      sql: 'select customer_id, amount from @by_day where taken_on = (select max(taken_on) from @by_day)',
    },
    ['customer_id'],
  ],
  regrouped_history: [
    { sql: 'select customer_id, max(amount) as most from @appended group by 1' },
    ['customer_id'],
  ],
  joined_to_history: [
    {
      sql: 'select o.order_id, b.amount from @stg_orders o left join @by_day b on b.customer_id = o.customer_id',
    },
    [],
  ],
  one_day_in_ci: [
    {
      sql: "select placed_on, customer_id, count(*) as n from @stg_orders where placed_on = '2026-01-01' group by 1, 2",
      source: `select placed_on, customer_id, count(*) as n from @stg_orders {% if target.name == 'ci' %} where placed_on = '2026-01-01' {% endif %} group by 1, 2`,
    },
    ['placed_on', 'customer_id'],
  ],
  union_in_prod: [{ sql: ORDERS, source: ORDERS + inProd('union all select * from old') }, []],
};

const SOURCES: Record<string, [string, boolean]> = {
  macro: ["{{ recent('placed_on') }}", true],
  macro_in_macro: ["{{ limited('placed_on') }}", true],
  flag: [
    "{% set small = target.name != 'prod' %}{% if small %} where amount > 5 {% endif %}",
    true,
  ],
  set_in_branch: [
    `{% set least = 5 %}${inProd('{% set least = 0 %}')} where amount > {{ least }}`,
    true,
  ],
  switch_macro: ['{% if is_prod() %} where amount > 5 {% endif %}', true],
  inline: [`{{ "where amount > 5" if env_var('CI', '') }}`, true],
  captured: [`{% set only %}${inProd('where amount > 5')}{% endset %} {{ only }}`, true],
  schema: ["{% if 'ci' in target.schema %} where amount > 5 {% endif %}", true],
  whole_condition: ["where {{ var('only', 'true') }}", true],
  default_of_zero: ["where amount > {{ var('least', 0) }}", true],
  warehouse: ["{% if target.type == 'duckdb' %} where amount > 5 {% endif %}", false],
  fixed_macro: ['{{ positive() }}', false],
  config: [
    "{{ config(tags=['a'] if target.name == 'ci' else [], post_hook='analyze {{ this }}') }}",
    false,
  ],
  comment: [`{# ${inProd('limit 1')} #}`, false],
};

const PIVOT =
  "select customer_id, sum(case when status = 'open' then 1 else 0 end) as open_orders from @stg_orders group by 1";
const OTHERS: Record<string, Built> = {
  sizes: { sql: sized() },
  label_in_prod: { sql: sized(), source: sized(inProd("when amount > 99 then 'huge'")) },
  scaled_in_prod: {
    ...totals(),
    source: totals().sql.replace('(amount)', `(amount ${inProd('* 100')})`),
  },
  hook_updates: hooked("update {{ this }} set size = 'free' where order_id < 0"),
  hook_in_macro: hooked('{{ add_unknown(this) }}'),
  hook_elsewhere: hooked(
    "insert into audit.runs values ('{{ this }}'); grant select, update on {{ this }} to all; insert into old.{{ this.name }} select * from {{ this }}",
  ),
  written_by_other: { sql: sized() },
  writes_other: hooked("delete from {{ ref('written_by_other') }} where order_id < 0"),
  pivot: {
    sql: PIVOT,
    source: `select customer_id {% for s in dbt_utils.get_column_values(ref('stg_orders'), 'status') %}, sum(case when status = '{{ s }}' then 1 else 0 end) as {{ s }}_orders {% endfor %} from @stg_orders group by 1`,
  },
};

const MACROS = `{% macro is_prod() %}{{ return(target.name == 'prod') }}{% endmacro %}
{% macro recent(column) %}{% if target.name != 'prod' %} where {{ column }} > '2026-01-01' {% endif %}{% endmacro %}
{% macro limited(column) %}{{ recent(column) }}{% endmacro %}
{% macro positive() %} where amount > 0 {% endmacro %}
{% macro add_unknown(relation) %}insert into {{ relation }} values (-1, 'unknown'){% endmacro %}`;

let project: Project;
beforeAll(async () => {
  const built: Record<string, Built> = {
    ...Object.fromEntries(Object.entries(KEYS).map(([name, [model]]) => [name, model])),
    ...Object.fromEntries(
      Object.entries(SOURCES).map(([name, [text]]) => [name, totals('', text)]),
    ),
    ...OTHERS,
  };
  const models = Object.fromEntries(Object.entries(built).map(([name, { sql }]) => [name, sql]));
  project = await loadedProject(
    shop(models, {
      files: { 'macros/helpers.sql': MACROS },
      editManifest({ nodes }) {
        for (const [name, { source, config }] of Object.entries(built)) {
          const node = nodes[`model.shop.${name}`];
          node.raw_code = source?.replaceAll(/@(\w+)/g, "{{ ref('$1') }}") ?? node.raw_code;
          Object.assign(node.config, config);
        }
      },
    }),
  );
});

async function lasting(name: string) {
  const model = await offlineModel(project, name);
  const { adapt, whyUnproven } = everyRunOf(model);
  return draftByRules(model)
    .tests.map(adapt)
    .filter((each) => whyUnproven(each) === null);
}

test.each(Object.entries(KEYS))('the key that %s keeps on every run', async (name, [, key]) => {
  const keys = (await lasting(name)).flatMap(({ spec }) => {
    if (spec.type === 'unique') return [spec.column];
    return spec.type === 'unique_combination' ? spec.columns : [];
  });
  expect(keys).toEqual(key);
});

test.each(Object.entries(SOURCES))('a filter by %s', async (name, [, varies]) => {
  expect(variesByRun(project.manifest.ref(name)!)).toBe(varies);
  expect((await lasting(name)).some(({ basis }) => basis === 'reconciliation')).toBe(!varies);
});

describe('what the SQL of one run promises', () => {
  const labels = async (name: string) => (await lasting(name)).map(({ spec }) => testLabel(spec));
  const LIST = '`accepted_values` on `size`';

  test.each(['sizes', 'hook_elsewhere'])('stands for %s', async (name) => {
    expect(await labels(name)).toEqual(expect.arrayContaining([LIST, '`rows_match_stg_orders`']));
  });

  test.each(['hook_updates', 'hook_in_macro'])(
    'does not for %s, but its key does',
    async (name) => {
      expect((await labels(name)).filter((label) => !label.includes('`order_id`'))).toEqual([]);
      expect(await labels(name)).toContain('`unique` on `order_id`');
    },
  );

  test('a branch inside an expression costs the tests on it, and not the row count', async () => {
    expect(await labels('label_in_prod')).toContain('`rows_match_stg_orders`');
    expect((await labels('label_in_prod')).join()).not.toContain('size');
    const reconciled = (await lasting('scaled_in_prod')).filter(
      ({ basis }) => basis === 'reconciliation',
    );
    expect(reconciled.map(({ spec }) => testLabel(spec))).toEqual(['`rows_match_stg_orders`']);
  });

  test('counts no rows that another model’s hook deletes', async () => {
    expect(await labels('written_by_other')).toContain(LIST);
    expect(await labels('written_by_other')).not.toContain('`rows_match_stg_orders`');
  });

  test('holds a pivot to its rows, and to no column that the data names', async () => {
    expect(await labels('pivot')).toContain('`rows_match_stg_orders`');
    expect((await labels('pivot')).join()).not.toContain('open_orders');
  });
});
