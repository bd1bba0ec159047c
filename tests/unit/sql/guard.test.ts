import { describe, expect, test } from 'vitest';
import type { DbtNode, Manifest } from '../../../src/core/types/project.ts';
import { allowedFunctions } from '../../../src/sql/guard/functions.ts';
import { guardSql } from '../../../src/sql/guard/index.ts';
import { loadSqlParser } from '../../../src/sql/parser.ts';
import { ADAPTERS, dialectFor, type Adapter } from '../../../src/warehouse/list.ts';

const parser = await loadSqlParser();
const self = { uniqueId: 'model.shop.orders', name: 'orders' } as DbtNode;
const manifest = {
  ref: (name: string, options?: { package?: string; version?: string }) =>
    ['orders', 'customers'].includes(name) &&
    (options?.package ?? 'shop') === 'shop' &&
    (options?.version ?? '2') === '2'
      ? self
      : undefined,
  source: (source: string, table: string) =>
    `${source}.${table}` === 'crm.accounts' ? self : undefined,
} as Manifest;

/** `$T` stands for the model. */
const guard = (adapter: Adapter, sql: string) =>
  guardSql(sql.replaceAll('$T', '{{ this }}'), {
    parser,
    manifest,
    self,
    dialect: dialectFor(adapter),
  });

const ORDINARY = [
  'select * from $T where amount < 0',
  'select * from $T where shipped_at < ordered_at;',
  "select id from $T where status = 'it''s; drop table x -- fine' or note like '%(a)%'",
  "-- don't ship twice\nselect id /* the key */ from $T group by id having count(*) > 1",
  "select o.id from $T o left join {{ ref('customers') }} c on o.customer_id = c.id where c.id is null",
  `select id from {{ref("shop", "customers", v=2)}} except distinct select id from {{ source('crm', 'accounts') }}`,
  'select * from $T where abs(coalesce(total, 0) - (net + tax)) > 0.01 and not (a in (1, 2))',
  'with a as (select sum(x) as n from $T), B as (select * from A) select * from b where n <> 0',
  'with a as (select id from $T) select id from a union all select id from a',
  'select * from $T o where not exists (select 1 from $T p where p.id = o.parent_id)',
  'select * from (select lag(d) over (partition by k order by d) as p, d from $T) s where p > d',
  'select * from $T where cast(x as numeric(10, 2)) not between 0 and 1 or d > current_date',
  'select case when a is null then 1 else 0 end from $T where extract(year from d) < 2000',
  'select (select count(*) from $T) as n, a is distinct from b, t.into from $T t limit 5',
  'select copy, show_id, "größe" from $T',
];

const ORDINARY_IN: Record<Adapter, string[]> = {
  duckdb: [
    "select * exclude (a) from $T where not regexp_matches(code, '^\\d{3}$') qualify row_number() over (partition by a) > 1",
    "select count(*) filter (where a), s.b.c from $T where date_diff('day', a, b) > 1 and d > now() - interval 1 day",
    "with v(a) as (values ('x'), ('y')) select * from $T, unnest(tags) as u(tag), v",
  ],
  postgres: [
    "select * from $T where code !~ '^[A-Z]+$' and j->>'a' = any(array['b']) and d::date > now() - interval '1 day'",
    'select percentile_cont(0.5) within group (order by a) from $T, (values (1), (2)) v(n)',
  ],
  bigquery: [
    "select `a b` from $T, unnest(items) i where not regexp_contains(i.sku, r'^\\d+$')",
    "select safe.parse_date('%Y', a), tags[safe_offset(0)] from $T where date_diff(a, b, day) > 1 and safe_divide(a, b) > 1",
  ],
  databricks: [
    'select `a b`, `c``d`, "text" from $T qualify row_number() over (partition by a order by b) > 1',
    'select item.sku from $T t lateral view outer explode(t.items) e as item where item.n < 0',
    'select k from $T lateral view explode(m) as k, v lateral view posexplode(v) p as i, x',
    'select * from $T t, lateral explode(t.tags) as e(tag), lateral variant_explode(t.v) w',
    'select explode(m) as (k, v) from $T',
    "select raw:a.b[0]::string, raw:['x y'], variant_get(v, '$.a', 'int') from $T",
    "select address.city, m['k'], a[0].b, named_struct('a', 1).a, cast(a as array<struct<b:int>>) from $T",
    'select * from $T where exists(a, x -> x < 0) or aggregate(a, 0, (s, x) -> s + x) <> total',
    "select * except (a) from $T where !paid and a <=> b and c rlike r'^\\d+$' and d > timestamp_ntz '2024-01-01'",
    "select a from $T left anti join {{ ref('customers') }} using (a) where datediff(day, b, c) > 1",
  ],
  snowflake: [
    "select iff(a, 1, 0), v:a.b::string from $T where datediff(day, a, b) > 1 and not a rlike 'x.*'",
    'select f.value from $T t, lateral flatten(input => t.tags) f where div0(a, b) > 1',
  ],
};

const REFUSED: [string, RegExp][] = [
  ['', /parsed/],
  ['delete from $T', /not a SELECT/],
  ['update $T set a = 1', /not a SELECT/],
  ['insert into $T select * from $T', /not a SELECT/],
  ['create table x as select * from $T', /not a SELECT/],
  ['drop table $T', /not a SELECT/],
  ['select * into copy_of from $T', /writes/],
  ['select * from $T for update', /locks/],
  ['with d as (delete from $T returning *) select * from d', /not a SELECT|parsed/],
  ['select 1 from $T; drop table $T', /more than one/],
  ['select 1 from $T; select 2', /more than one/],
  ['select 1) a, (select 2', /parentheses/],
  ['select * from secrets', /reads `secrets`/],
  ['select * from information_schema.tables', /information_schema.tables/],
  ['select (select max(a) from other.secrets) from $T', /other.secrets/],
  ['select * from $T, secrets', /secrets/],
  ['select * from ($T a join secrets b on true)', /secrets/],
  ['select * from $T order by (select a from secrets)', /secrets/],
  ['select sum(a) over (order by (select 1 from secrets)) from $T', /secrets/],
  ['with secrets as (select * from secrets) select * from secrets', /secrets/],
  ['with a as (select * from b), b as (select 1) select * from a', /reads `b`/],
  ['select * from (with s as (select 1) select * from s) x, s', /reads `s`/],
  ['with s as (select 1) select * from other.s', /other.s/],
  ['with recursive r as (select 1 union all select 1 from r) select * from r', /recursive/],
  ['select * from sf_guarded_relation', /uses the name/],
  ['select my_udf(a) from $T', /calls `my_udf`/],
  ['select my_udf /* */ (a) from $T', /calls `my_udf`/],
  ['select evil.lower(a) from $T', /calls/],
  ['select my_udf(a) from $T as my_udf(a)', /calls `my_udf`/],
  ['select * from $T_backup', /joins other text/],
  ['select * from other.$T', /joins other text/],
  ['select $T from $T', /Jinja/],
  ['select \'{{ env_var("KEY") }}\' from $T', /Jinja/],
  ['select "$T" from $T', /Jinja/],
  ['select 1 from $T -- {{ run_query("drop table x") }}', /Jinja/],
  ['{% set x = 1 %} select 1 from $T', /Jinja/],
  ['select 1 {# x #} from $T', /Jinja/],
  ["select * from {{ ref('orders') ~ 'x' }}", /Jinja/],
  ["select * from {{ ref(var('x')) }}", /Jinja/],
  ['select * from {{ this.schema }}', /Jinja/],
  ["select 'a\\', (select 1 from secrets) --' from $T", /backslash/],
  ['select $$a$$ from $T', /read safely/],
  ['select 1 /* /* */ , (select 1 from secrets) -- */', /read safely/],
  ['select 1 -- a\r, (select 1 from secrets)', /read safely/],
  ["select 'open from $T", /read safely/],
  ['select 1\0 from $T', /control/],
  [`select ${'('.repeat(500)}1${')'.repeat(500)}`, /deeply/],
  [`select ${'1 + '.repeat(5000)}1`, /longer/],
];

const REFUSED_IN: Record<Adapter, string[]> = {
  duckdb: [
    "select * from read_csv('scratch/a.csv')",
    "select * from 'scratch/a.csv'",
    'select * from "http://127.0.0.1:9/a.parquet"',
    "select * from $T where a in (select content from read_text('scratch/a'))",
    "select * from query('select 1')",
    "select * from glob('scratch/*')",
    "select getenv('HOME')",
    "select ('HOME').getenv()",
    "select current_setting('threads')",
    'select * from duckdb_secrets()',
    'select * from (describe secrets)',
    'select * from (show tables)',
    'select (from secrets) from $T',
    'select * from range(10000000000)',
    "copy (select * from $T) to 'scratch/a.csv'",
    "attach 'scratch/b.duckdb'",
    'install httpfs',
    'pragma version',
  ],
  postgres: [
    "select pg_read_file('scratch/a')",
    `select "pg_read_file"('scratch/a')`,
    `select U&"pg\\005fsleep"(1)`,
    "select ('scratch/a'::text).pg_read_file",
    "select f.pg_read_file from unnest(array['scratch/a']) f",
    "select f.pg_read_file from lower('scratch/a') f",
    "select * from dblink('host=127.0.0.1', 'select 1') as t(a int)",
    "select query_to_xml('select 1', true, true, '')",
    "select set_config('role', 'none', false), nextval('s')",
    'select distinct on (a) pg_sleep(a) from $T',
    'select exists (table secrets)',
    'with "Secrets" as (select 1) select * from Secrets',
    'select 1 operator(evil.+) 2',
  ],
  bigquery: [
    "select * from external_query('c', 'select 1')",
    'select * from `other.dataset.secrets`',
    'select `project.dataset.remote`(a) from $T',
    'select * from ml.predict(model m, table $T)',
    'select net.safe.lower(a) from $T',
    "select '''a', (select 1 from secrets) --''' from $T",
    "select 1 # '\n, (select 1 from secrets) -- '",
    'select @@project_id',
    'select * from $T for system_time as of (select max(t) from secrets)',
    "export data options (uri = 'scratch/a') as select * from $T",
    "execute immediate 'select 1'",
  ],
  databricks: [
    "select * from read_files('scratch/a.csv')",
    'select * from csv.`scratch/a.csv`',
    'select * from delta.`scratch/a`',
    'with delta as (select 1) select * from delta.`scratch/a`',
    'select * from $T where a in (select a from parquet.`scratch/a`)',
    "select reflect('java.lang.Math', 'abs', a) from $T",
    "select try_reflect('java.lang.Math', 'abs', a) from $T",
    "select `reflect`('java.lang.Math', 'abs', a) from $T",
    "select java_method('java.lang.Math', 'abs', a) from $T",
    "select secret('scope', 'key'), try_secret('scope', 'key')",
    "select transform(a, x -> secret('scope', x)) from $T",
    "select x from $T lateral view explode(array(secret('scope', 'key'))) as x",
    'select x from $T lateral view my_udtf(a) as x',
    "select http_request(conn => 'c', method => 'GET', path => '/')",
    "select ai_query('endpoint', a) from $T",
    'select ai_gen(a), ai_summarize(a) from $T',
    'select * from ai_forecast(table($T))',
    'select main.tools.lower(a) from $T',
    "select * from identifier('secrets')",
    "select * from table_changes('secrets', 1)",
    'select * from range(10000000000)',
    'select explode(sequence(1, 10000000000))',
    "select transform(a) using 'cat' from $T",
    "from $T reduce a using 'cat'",
    "select '${env:HOME}' from $T",
    'select :name from $T',
    'select /*+ repartition(100000) */ a from $T',
    "select 1 -- \\\n'\n, (select 1 from secrets) -- '",
    'with a as (select 1) insert overwrite $T select * from a',
    'from $T insert overwrite table secrets select *',
  ],
  snowflake: [
    'select * from @scratch_stage',
    "select * from identifier('secrets')",
    "select * from table('secrets')",
    'select * from table(result_scan(last_query_id()))',
    'select system$wait(1)',
    "select get_ddl('table', 'secrets')",
    'select s.nextval from $T',
    "select 1 // '\n, (select 1 from secrets) -- '",
    'with "secrets" as (select 1) select * from secrets',
    'call wipe()',
  ],
};

describe.each(ADAPTERS)('the guard for %s', (adapter) => {
  test.each([...ORDINARY, ...ORDINARY_IN[adapter]])('passes %s', (sql) => {
    expect(guard(adapter, sql)).toEqual({ ok: true });
  });

  test.each(REFUSED.map(([sql, why]) => ({ title: JSON.stringify(sql.slice(0, 70)), sql, why })))(
    'refuses $title',
    ({ sql, why }) => {
      expect(guard(adapter, sql)).toEqual({ ok: false, why: expect.stringMatching(why) });
    },
  );

  test.each(REFUSED_IN[adapter])('refuses %s', (sql) => {
    expect(guard(adapter, sql).ok).toBe(false);
  });

  test('passes a call to every allowed function', () => {
    const forms = ['', 'a', 'a, b', 'a, b, c', 'a as date', 'day from a'];
    const refused = [...allowedFunctions(dialectFor(adapter))].filter((name) =>
      forms.every((form) => !guard(adapter, `select ${name}(${form}) from $T`).ok),
    );
    expect(refused).toEqual([]);
  });
});

test.each([
  ["{{ ref('refunds') }}", 'refunds'],
  ["{{ ref('orders', v=3) }}", 'orders'],
  ["{{ source('crm', 'leads') }}", 'crm.leads'],
])('names the node that the manifest lacks in %s', (reference, missingNode) => {
  expect(guard('duckdb', `select * from ${reference}`)).toMatchObject({ ok: false, missingNode });
});

test('still works after the longest chain of operators that it lets the parser see', () => {
  guard('duckdb', `select ${'a + '.repeat(1990)}1`);
  guard('duckdb', `select ${'not '.repeat(3900)}a`);
  guard('duckdb', `select ${'['.repeat(1900)}1${']'.repeat(1900)}`);
  expect(guard('duckdb', 'select 2 from $T')).toEqual({ ok: true });
});
