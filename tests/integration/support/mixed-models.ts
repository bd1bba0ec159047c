/** Models of a library's loans, each built in a way that one run in CI does not show in full. */
const LOANS = "{{ ref('stg_loans') }}";
const TODAY = `cast('{{ var("day") }}' as date)`;
const fees = (filter = '') =>
  `select member_id, sum(fee) as fee from ${LOANS}\n${filter}\ngroup by 1`;
const daily = (filter = '') =>
  `select lent_on, member_id, sum(fee) as fee from ${LOANS}\n${filter}\ngroup by 1, 2`;
const loans = (more = '') =>
  `select loan_id, member_id, fee, lent_on, updated_on${more} from ${LOANS}`;
const balances = `select ${TODAY} as taken_on, member_id, sum(fee) as fee from ${LOANS} group by 1, 2`;
const sized = (arm = '') =>
  loans(
    `, case ${arm} when fee > 20 then 'large' when fee > 10 then 'medium' else 'small' end as size`,
  );
const config = (settings: string) => `{{ config(${settings}) }}\n`;
const incremental = (settings = '') => config(`materialized='incremental'${settings}`);
const newer = (column: string, operator: string) =>
  `\n{% if is_incremental() %} where ${column} ${operator} (select max(${column}) from {{ this }}) {% endif %}`;
const inProd = (sql: string) => `{% if target.name == 'prod' %} ${sql} {% endif %}`;
const inCi = (sql: string) => `{% if target.name != 'prod' %} ${sql} {% endif %}`;
const hooked = (sql: string) => config(`materialized='table', post_hook="${sql}"`);

/** All have `member_id` and `fee`. */
export const MODELS: Record<string, string> = {
  plain: fees(),
  looked_up: `select l.loan_id, l.member_id, l.fee, m.branch from ${LOANS} l left join {{ ref('dim_members') }} m on m.member_id = l.member_id`,
  filter_in_macro: fees("{{ recent_outside_prod('lent_on', '2026-03-02') }}"),
  filter_by_flag: `{% set small = target.name != 'prod' %}\n${fees("{% if small %} where lent_on >= '2026-03-02' {% endif %}")}`,
  filter_by_switch: fees('{% if is_production() %} where fee > 5 {% endif %}'),
  filter_inline: fees(`{{ "where fee > 5" if env_var('STAGE') == 'ci' }}`),
  one_day_in_ci: daily(inCi("where lent_on = '2026-03-01'")),
  label_in_prod: sized(inProd("when fee > 30 then 'huge'")),
  scaled_in_prod: fees().replace('sum(fee)', `sum(fee ${inProd('* 100')})`),
  column_in_ci: loans(inCi(', coalesce(fee, 0) + 1 as padded_fee')),
  union_in_prod: `${fees()}\n${inProd(`union all select member_id, 0 from {{ ref('stg_members') }}`)}`,
  appended: incremental(", incremental_strategy='append'") + balances,
  appended_by_date: incremental() + loans() + newer('lent_on', '>'),
  appended_with_overlap: incremental() + loans() + newer('lent_on', '>='),
  appended_on_change: incremental() + loans() + newer('updated_on', '>'),
  replaced_by_day:
    incremental(", incremental_strategy='delete+insert', unique_key='taken_on'") + balances,
  cleared_by_hook: incremental(`, pre_hook="{{ clear_day(this) }}"`) + balances,
  merged: incremental(", unique_key='loan_id'") + loans(),
  appended_in_prod:
    config("materialized='incremental' if target.name == 'prod' else 'table'") + balances,
  in_batches:
    incremental(
      ", incremental_strategy='microbatch', event_time='last_at', begin='2026-03-01', batch_size='day'",
    ) +
    `select member_id, max(lent_at) as last_at, sum(fee) as fee from {{ ref('stg_visits') }} group by 1`,
  hook_deletes: hooked('delete from {{ this }} where fee > 1000') + loans(),
  hook_inserts:
    hooked(inProd("insert into {{ this }} (loan_id, size) values (-1, 'unknown')")) + sized(),
  hook_updates: hooked("update {{ this }} set size = 'waived' where fee > 1000") + sized(),
  from_snapshot: `select loan_id, member_id, fee from {{ ref('loan_history') }}`,
};

/** Each day brings new loans and changes some fees, and production has a few very large ones. */
export const COMMON_FILES: Record<string, string> = {
  'models/stg_loans.sql': `${config("materialized='table'")}with raw as (
  select i, date '2026-03-01' + (i // 200)::int as lent_on, {{ var('large_fees') }} and i % 97 = 0 as is_large
  from range(1, 1000) t(i)
)
select i as loan_id, 1 + i % 90 as member_id,
  1 + (i * 7 + (i % 10 = 0)::int * day(${TODAY})) % 40 + is_large::int * 5000 as fee,
  lent_on, case when i % 10 = 0 then ${TODAY} else lent_on end as updated_on
from raw where lent_on <= ${TODAY}`,
  'models/stg_visits.sql': `${config("materialized='table', event_time='lent_at'")}select i as visit_id, 1 + i % 90 as member_id, i % 7 as fee,
  timestamp '2026-03-01' + to_days((i // 90)::int) + to_minutes(i % 90) as lent_at from range(0, 450) t(i)`,
  'models/stg_members.sql': `${config("materialized='table', event_time='joined_at'")}select i as member_id, 'branch ' || i % 4 as branch,
  case when i <= 5 then timestamp '2025-01-01' else timestamp '2026-03-01' end as joined_at from range(1, 101) t(i)`,
  'models/dim_members.sql': "select member_id, branch from {{ ref('stg_members') }}",
  'snapshots/loan_history.sql': `{% snapshot loan_history %}
${config("target_schema='main', unique_key='loan_id', strategy='check', check_cols=['fee']")}select loan_id, member_id, fee from ${LOANS}
{% endsnapshot %}`,
  'models/staging.yml': `groups:
  - {name: finance, owner: {name: Finance}}
models:
  - name: stg_loans
    columns:
      - {name: loan_id, description: "Issued at the desk. {{ doc('ids') }}", data_tests: [unique, not_null]}
      - {name: member_id, description: Who borrowed it.}
      - {name: fee, description: "Charged in {{ env_var('STAGE') }}-only coins."}
  - name: stg_members
    columns:
      - {name: member_id, data_tests: [unique, not_null]}
`,
  'models/docs.md': '{% docs ids %}Never reused.{% enddocs %}',
  'macros/helpers.sql': `{% macro is_production() %}{{ return(target.name == 'prod') }}{% endmacro %}
{% macro recent_outside_prod(column, since) %}
  {% if not is_production() %} where {{ column }} >= '{{ since }}' {% endif %}
{% endmacro %}
{% macro clear_day(relation) %}
  {% if is_incremental() %} delete from {{ relation }} where taken_on = '{{ var("day") }}' {% endif %}
{% endmacro %}`,
};

/** Ways to describe a model. Each takes its name and gives a whole file. */
export const ENTRIES: Record<string, (name: string) => string | null> = {
  none: () => null,
  private: (name) => `models:\n  - name: ${name}\n    config: {group: finance, access: private}\n`,
  jinja_name: (name) => `models:\n  - name: "{{ var('other', '${name}') }}"\n`,
  aliased: (name) =>
    `seeds: []\nanchors:\n  - &member\n    name: member_id\nmodels:\n  - name: ${name}\n    columns:\n      - *member\n`,
  listed_twice: (name) =>
    `models:\n  - name: ${name}\n    columns:\n      - name: member_id\n      - name: member_id\n`,
  flow_comment: (name) =>
    `models:\n  - name: ${name}\n    columns: [\n      {name: fee} # audited\n    ]\n`,
  open_end: (name) => `models:\n  - name: ${name}\n    description: |\n      Written by hand.`,
  added_since_build: (name) => `models:\n  - name: ${name}\n    description: New.\n`,
};

/** Macros that change the whole project. */
export const OVERRIDES: Record<string, string> = {
  ref: '{% macro ref() %}{% do return(builtins.ref(*varargs, **kwargs).include(database=false)) %}{% endmacro %}',
  not_null: `{% test not_null(model, column_name) %}
select * from {{ model }} where coalesce(cast({{ column_name }} as varchar), '') in ('', 'small')
{% endtest %}`,
  accepted_values: `{% macro default__test_accepted_values(model, column_name, values, quote=True) %}
select * from {{ model }} where {{ column_name }} not in ('{{ values | join("', '") | upper }}')
{% endmacro %}`,
  get_where_subquery: `{% macro get_where_subquery(relation) %}
{% set where = config.get('where') %}
{% if where %}{% do return('(select * from ' ~ relation ~ ' where ' ~ where | replace('__cheap__', 'fee < 9') ~ ') rows_kept') %}
{% else %}{% do return(relation) %}{% endif %}
{% endmacro %}`,
};
