import { beforeAll, expect, test } from 'vitest';
import { replaceReferences } from '../../../../../src/checks/references.ts';
import type { Project } from '../../../../../src/core/types/project.ts';
import { loadSqlParser } from '../../../../../src/sql/parser.ts';
import { draftByRules } from '../../../../../src/stages/draft/rules/index.ts';
import { ADAPTERS, dialectFor } from '../../../../../src/warehouse/list.ts';
import { offlineModel } from '../../../../support/offline-model.ts';
import { makeProject, type TestProject } from '../../../../support/project.ts';
import { shop } from './shop.ts';

const PAID =
  'p as (select order_id, sum(paid) as paid, count(*) as n from @stg_payments group by 1)';

/** A model, and all that its SQL is taken to imply. */
const CASES: Record<string, [sql: string, asserts: string[]]> = {
  orders: [
    `with ${PAID} select o.order_id, amount, coalesce(paid, 0) as paid, n
     from @stg_orders o join @stg_customers c using (customer_id) left join p using (order_id)`,
    [
      'one row for each row of stg_orders',
      'paid and n match stg_payments for each order_id',
      'paid matches sum(paid) in stg_payments for each order_id',
      'n matches count(*) in stg_payments for each order_id',
      'amount adds up to sum(amount) in stg_orders',
    ],
  ],
  live: [
    "select order_id, status from @stg_orders where 1 = 1 and (status <> 'void' or amount < -1)",
    ["one row for each row of stg_orders where (status <> 'void') or (amount < -1)"],
  ],
  large: [
    'select customer_id, sum(amount) as spend from @stg_orders group by 1 having sum(amount) > 350',
    ['every row has spend > 350'],
  ],
  customers: [
    `select c.customer_id, sum(o.amount) as spend, avg(o.amount) as mean, count(distinct status) as kinds,
       min(placed_on) as first_on, max(placed_on) as last_on
     from @stg_customers c left join @stg_orders o using (customer_id) group by 1`,
    [
      'one row for each customer_id in stg_customers',
      'spend, kinds, first_on and last_on match stg_orders for each customer_id',
      'spend matches sum(amount) in stg_orders for each customer_id',
      'kinds matches count(distinct status) in stg_orders for each customer_id',
      'first_on matches min(placed_on) in stg_orders for each customer_id',
      'last_on matches max(placed_on) in stg_orders for each customer_id',
      'first_on never exceeds last_on',
    ],
  ],
  pivoted: [
    `select order_id, sum(paid) as paid, sum(paid) filter (where method = 'card') as card,
       sum(case when method = 'cash' then paid else 0 end) as cash from @stg_payments group by 1`,
    [
      'one row for each order_id in stg_payments',
      'paid, card and cash add up to their totals in stg_payments',
      'paid adds up to sum(paid) in stg_payments',
      "card adds up to sum(case when method = 'card' then paid end) in stg_payments",
      "cash adds up to sum(case when method = 'cash' then paid else 0 end) in stg_payments",
      'paid is the sum of card and cash',
    ],
  ],
  deduped: [
    `with n as (select *, row_number() over (partition by id order by price desc) as rn from @raw_prices)
     select id, price from n where rn = 1 and is_listed`,
    [
      'one row for each id in raw_prices where is_listed',
      'the row of raw_prices with the greatest price wins for each id',
    ],
  ],
  daily: [
    "select cast(placed_on as date) as day, count(*) as n from @stg_orders where status not in ('void') group by 1",
    [
      "one row for each cast(placed_on as date) in stg_orders where status not in ('void')",
      "n adds up to the number of rows in stg_orders where status not in ('void')",
    ],
  ],
  looked_up: [
    'select payment_id, o.amount from @stg_payments left join @stg_orders o using (order_id)',
    ['one row for each row of stg_payments'],
  ],
  inner_to_summary: [
    `with ${PAID} select order_id, paid from @stg_orders join p using (order_id)`,
    ['paid matches sum(paid) in stg_payments for each order_id'],
  ],
  order_payments: [
    'select payment_id, method from @stg_orders left join @stg_payments using (order_id)',
    ['no fewer rows than stg_orders'],
  ],
  by_day: [
    "select cast(date_trunc('day', placed_on) as date) as day, max(amount) as top from @stg_orders group by 1",
    ['one row for each cast(placed_on as date) in stg_orders', 'max(top) matches stg_orders'],
  ],
  netted: [
    'select amount, customer_id as fee, amount - customer_id as net_amount from @stg_orders limit 5',
    ['net_amount is amount - fee'],
  ],
  filtered_by_join: [
    "with c as (select * from @stg_customers where country = 'NL') select order_id, amount from @stg_orders join c using (customer_id)",
    [],
  ],
  limited: ['select order_id, amount from @stg_orders limit 3', []],
  by_variable: ["select order_id from @stg_orders where amount > {{ var('least', 25) }}", []],
  by_target: [
    "select order_id from @stg_orders {% if var('dev', false) %} limit 1 {% endif %}",
    [],
  ],
  switched: [
    "select order_id {% if var('amounts', true) %} , amount {% endif %} from @stg_orders",
    ['one row for each row of stg_orders'],
  ],
  below_switch: [
    'select s.*, o.status from @switched s left join @stg_orders o using (order_id)',
    ['one row for each row of switched'],
  ],
  starred: ['select * from @stg_orders', ['one row for each row of stg_orders']],
  labelled_here: ["select distinct customer_id, 'shop' as source_relation from @stg_orders", []],
  orders_tmp: ['select * from @stg_orders', []],
  stored: [
    "{{ config(materialized='table') }} select order_id from @orders_tmp where status <> 'void'",
    [],
  ],
  int_statuses: ['select distinct status from @stg_orders', []],
  looped: [
    `select order_id, sum(paid) as paid {% for method in var('methods', ['card']) %}
       , sum(case when method = '{{ method }}' then paid end) as {{ method }}_paid {% endfor %}
     from @stg_payments group by 1`,
    ['one row for each order_id in stg_payments', 'paid adds up to sum(paid) in stg_payments'],
  ],
  by_clock: ['select order_id from @stg_orders where placed_on < current_date', []],
  appended: ["{{ config(materialized='incremental') }} select order_id from @stg_orders", []],
};

let built: TestProject;
let project: Project;
beforeAll(async () => {
  built = await makeProject(
    shop(Object.fromEntries(Object.entries(CASES).map(([name, [sql]]) => [name, sql]))),
  );
  project = await built.load();
});

async function customTests(name: string) {
  const model = await offlineModel(project, name);
  return draftByRules(model).tests.flatMap(({ spec, asserts, basis }) => {
    if (spec.type !== 'custom_sql') return [];
    const sqlOn = (rows: string) =>
      replaceReferences(spec.sql, model.node, project.manifest, (node) =>
        node === model.node ? `(${rows.replaceAll('$model', name)})` : node.name,
      );
    return [{ asserts: asserts!.replaceAll('`', ''), basis, sqlOn }];
  });
}

test.each(Object.entries(CASES))(
  '%s gets the tests that its SQL implies',
  async (name, [, asserts]) => {
    const tests = await customTests(name);
    expect(tests.map((drafted) => drafted.asserts)).toEqual(asserts);
    const parser = await loadSqlParser();
    for (const { sqlOn, basis, asserts } of tests) {
      const sql = sqlOn('select * from $model');
      expect(await built.query(sql)).toEqual([]);
      for (const adapter of ADAPTERS)
        expect(parser.parse(sql, dialectFor(adapter))).toHaveLength(1);
      // Those that look at values and not at counts have their bugs in values.test.ts.
      if (basis !== 'reconciliation' || / (match|matches|wins) /.test(asserts)) continue;
      const doubled = await built.query(sqlOn('from $model union all from $model'));
      expect(doubled).toHaveLength(asserts.startsWith('no fewer') ? 0 : 1);
      expect(await built.query(sqlOn('from $model limit 0'))).toHaveLength(1);
    }
  },
);

test('a float total forgives rounding and not a cent', async () => {
  const { sqlOn } = (await customTests('pivoted'))[2]!;
  const offBy = (error: number) =>
    built.query(sqlOn(`select sum(paid) + ${error} as paid from $model`));
  expect(await offBy(1e-7)).toEqual([]);
  expect(await offBy(0.01)).toHaveLength(1);
});

test.each([
  ['rounding', 'paid + 1e-7 as paid', false],
  ['a cent', 'paid + 0.01 as paid', true],
  ['a lost default', 'null::double as paid', true],
  ['amounts on the wrong keys', 'lag(paid, 1, 0) over (order by order_id) as paid', true],
])('a figure checked key by key, with %s', async (_what, column, fails) => {
  const { sqlOn } = (await customTests('orders'))[1]!;
  const failing = await built.query(sqlOn(`select * replace (${column}) from $model`));
  expect(failing.length > 0).toBe(fails);
});

test('a figure checked key by key still holds when the model leaves keys out', async () => {
  const { sqlOn } = (await customTests('orders'))[1]!;
  expect(await built.query(sqlOn('from $model where order_id % 2 = 0'))).toEqual([]);
});

test('a figure checked key by key remembers the total that it replaces, for declined ids', async () => {
  const { tests } = draftByRules(await offlineModel(project, 'inner_to_summary'));
  expect(tests.find(({ asserts }) => asserts?.includes('for each'))?.formerly).toMatchObject({
    slug: 'paid_matches_stg_payments',
    sql: expect.stringContaining('as actual_total'),
  });
});
