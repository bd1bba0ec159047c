import { beforeAll, expect, test } from 'vitest';
import { replaceReferences } from '../../../../../src/checks/references.ts';
import type { Project } from '../../../../../src/core/types/project.ts';
import { loadSqlParser } from '../../../../../src/sql/parser.ts';
import { draftByRules } from '../../../../../src/stages/draft/rules/index.ts';
import { ADAPTERS, dialectFor } from '../../../../../src/warehouse/list.ts';
import { offlineModel } from '../../../../support/offline-model.ts';
import { makeProject, type TestProject } from '../../../../support/project.ts';
import { shop } from './shop.ts';

const NUMBERED = 'row_number() over (partition by customer_id order by amount desc)';

/** A model, a test that it must get, and the edits that must fail that test. */
const CASES: Record<string, [sql: string, asserts: string, ...bugs: [string, string][]]> = {
  dollars: [
    'select order_id, round(cast(sum(paid) / 100 as numeric(18, 4)), 2) as paid from @stg_payments group by 1',
    'paid adds up to sum(paid) / 100.0 in stg_payments',
    [' / 100', ''],
    ['sum(', '-sum('],
  ],
  spans: [
    'select customer_id, min(amount) as least, max(amount) as most from @stg_orders group by 1',
    'min(least) and max(most) match stg_orders',
    ['min(', 'max('],
    ['max(amount)', 'max(amount) * 100'],
  ],
  largest: [
    `select customer_id, amount from @stg_orders qualify ${NUMBERED} = 1`,
    'the row of stg_orders with the greatest amount wins for each customer_id',
    ['desc', 'asc'],
  ],
  largest_joined: [
    `with top as (select * from @stg_orders qualify ${NUMBERED} = 1)
     select c.customer_id, top.order_id from @stg_customers c left join top on top.customer_id = c.customer_id`,
    'the row of stg_orders with the greatest amount wins for each customer_id',
    ['desc', 'asc'],
  ],
  flagged: [
    `select *, ${NUMBERED} = 1 as is_top from @stg_orders`,
    'is_top marks one row, with the greatest amount for each customer_id',
    ['desc', 'asc'],
    ['partition by customer_id', ''],
  ],
  ranked: [
    `select *, ${NUMBERED} as place from @stg_orders`,
    'place counts from 1, starting at the greatest amount for each customer_id',
    ['desc', 'asc'],
    ['partition by customer_id', ''],
  ],
  periods: [
    'select customer_id, amount, lead(amount) over (partition by customer_id order by amount asc) as until from @stg_orders',
    'until is never before amount, and is null once for each customer_id',
    [' asc', ' desc'],
    ['partition by customer_id', ''],
  ],
  preferred: [
    'select id, valid_to, coalesce(valid_to, price) as ends from @raw_prices',
    'ends is valid_to wherever that is set',
    ['valid_to, price', 'price, valid_to'],
  ],
  sized: [
    "select amount, case when amount > 50 then 'big' else 'small' end as size from @stg_orders",
    "size is 'big' wherever amount > 50",
    ["'big' else 'small'", "'small' else 'big'"],
  ],
  stays: [
    "select date_diff('day', started_on, ended_on) as days_stayed from @visits",
    'days_stayed is never negative',
    ['started_on, ended_on', 'ended_on, started_on'],
  ],
  visit_days: [
    'select cast(seen_at as date) as seen_on from @visits',
    'max(seen_on) matches visits',
    ['cast(seen_at as date)', "date_trunc('month', seen_at)"],
  ],
  calendar: [
    `select p.price, count(o.order_id) as lines from @raw_prices p left join @stg_orders o on o.amount < p.price group by 1`,
    'one row for each price in raw_prices',
    ['left join', 'join'],
  ],
  customer_days: [
    `select d.date_day, c.customer_id, count(o.order_id) as orders
     from @date_spine d cross join @stg_customers c
     left join @stg_orders o on o.customer_id = c.customer_id and o.placed_on + o.order_id::int = d.date_day
     where d.date_day > date '2026-01-01' group by 1, 2`,
    'date_day skips no day for any customer_id',
    ['left join', 'join'],
  ],
  order_months: [
    `select date_trunc('month', d.date_day) as date_month, count(o.order_id) as orders
     from @date_spine d left join @stg_orders o on o.placed_on + o.order_id::int * 70 = d.date_day group by 1`,
    'date_month skips no month',
    ['left join', 'join'],
  ],
  order_payments: [
    'select o.order_id, p.payment_id from @stg_orders o left join @stg_payments p on p.order_id = o.order_id',
    'no order_id of stg_orders is lost',
    ['left join', 'join'],
  ],
};

const LOOKUP = `select o.order_id, o.amount
  {% if var('using_customers', true) %}, coalesce(c.name, '') as name {% endif %}
  from @stg_orders o
  {% if var('using_customers', true) %} left join @stg_customers c on c.customer_id = o.customer_id {% endif %}`;

const SWITCHED: Record<string, [sql: string, asserts: string[]]> = {
  by_lookup: [
    LOOKUP,
    ['one row for each row of stg_orders', 'amount adds up to sum(amount) in stg_orders'],
  ],
  by_inner_join: [LOOKUP.replace('left join', 'join'), []],
  by_filter: [
    `${LOOKUP} where true {% if var('live', false) %} and status <> 'void' {% endif %}`,
    [],
  ],
  by_column: [
    "select order_id, {{ 'amount' if var('priced', true) else 'null' }} as amount from @stg_orders",
    ['one row for each row of stg_orders'],
  ],
  by_formula: [
    "select order_id, {% if var('cents', false) %} amount / 100 {% else %} amount {% endif %} as amount from @stg_orders",
    ['one row for each row of stg_orders'],
  ],
};

let built: TestProject;
let project: Project;
beforeAll(async () => {
  const models = Object.entries({ ...CASES, ...SWITCHED }).map(([name, [sql]]) => [name, sql]);
  const visits = `select date '2026-01-02' as started_on, date '2026-01-09' as ended_on, timestamp '2026-01-05 10:00' as seen_at`;
  const date_spine = "select date '2026-01-01' + i::int as date_day from range(400) r(i)";
  const busy_days = `select d.date_day, count(*) as orders
    from @date_spine d join @stg_orders o on o.placed_on = d.date_day group by 1`;
  built = await makeProject(shop({ ...Object.fromEntries(models), visits, date_spine, busy_days }));
  project = await built.load();
});

async function customTests(name: string) {
  const model = await offlineModel(project, name);
  return draftByRules(model).tests.flatMap(({ spec, asserts }) => {
    if (spec.type !== 'custom_sql') return [];
    const on = (rows: string) =>
      `with tested as (${rows.replaceAll('@', '')}) select * from (
        ${replaceReferences(spec.sql, model.node, project.manifest, (node) => (node === model.node ? 'tested' : node.name))}) t`;
    return { asserts: asserts!.replaceAll('`', ''), on };
  });
}

test.each(Object.entries(CASES))(
  '%s gets a test that its bugs fail',
  async (name, [sql, asserts, ...bugs]) => {
    const tests = await customTests(name);
    expect(tests.map((each) => each.asserts)).toContain(asserts);
    const { on } = tests.find((each) => each.asserts === asserts)!;
    expect(await built.query(on(sql))).toEqual([]);
    for (const [right, wrong] of bugs)
      expect(await built.query(on(sql.replace(right, wrong)))).not.toEqual([]);
    const parser = await loadSqlParser();
    for (const adapter of ADAPTERS)
      expect(parser.parse(on('select 1'), dialectFor(adapter))).toHaveLength(1);
  },
);

test('a model that keeps only the days with a match may skip some', async () => {
  expect((await customTests('busy_days')).map(({ asserts }) => asserts).join()).not.toContain(
    'skips',
  );
});

test.each(Object.entries(SWITCHED))(
  '%s gets the tests that hold under every setting',
  async (name, [, asserts]) => {
    expect((await customTests(name)).map((each) => each.asserts)).toEqual(asserts);
  },
);
