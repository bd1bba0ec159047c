import { beforeAll, describe, expect, test } from 'vitest';
import type { Project } from '../../../../../src/core/types/project.ts';
import { draftByRules, grainOf } from '../../../../../src/stages/draft/rules/index.ts';
import { offlineModel } from '../../../../support/offline-model.ts';
import { loadedProject } from '../../../../support/project.ts';
import { shop } from './shop.ts';

type Case = [why: string, model: string, sql: string, grain: string | null];

const FOUND: Case[] = [
  [
    'the pair that a table links',
    'stg_product_tags',
    'select * from @product_tags',
    'product_id tag_id',
  ],
  [
    'a pair whose name is cut short',
    'stg_prof_course',
    'select price as professor_id, valid_to as course_id from @raw_prices',
    'professor_id course_id',
  ],
  [
    'the number of a line under its header',
    'stg_invoice_lines',
    'select price as id, valid_to as invoice_id, is_listed as line_number from @raw_prices',
    'invoice_id line_number',
  ],
  [
    'the source of a row, though there is one today',
    'sourced',
    "select order_id, cast('' as text) as source_relation from @stg_orders",
    'order_id source_relation',
  ],
  [
    'the label of a union whose branches have no key',
    'dim_rates',
    "select price as rate_id, 'eu' as region from @raw_prices union all select price, 'us' from @raw_prices",
    'rate_id region',
  ],
  [
    'a key through integer division',
    'halves',
    'select order_id // 2 as half, order_id % 2 as odd, count(*) as n from @stg_orders group by 1, 2',
    'half odd',
  ],
  ['the day of a calendar', 'time_spine', 'select date_day from range(2) r(date_day)', 'date_day'],
  [
    'a parent’s key under another name',
    'sales',
    'select order_id as sale_no, amount from @stg_orders',
    'sale_no',
  ],
  [
    'a key that is cast',
    'texts',
    'select cast(order_id as varchar) as ref, amount from @stg_orders',
    'ref',
  ],
  [
    'GROUP BY by position',
    'by_day',
    "select customer_id, date_trunc('month', placed_on) as month, count(*) n from @stg_orders group by 1, 2",
    'customer_id month',
  ],
  [
    'GROUP BY ALL',
    'by_all',
    "select status, 'x' as label, sum(amount) + 1 as n from @stg_orders group by all",
    'status',
  ],
  [
    'a group without what its key settles',
    'spend',
    'select c.customer_id, c.name, sum(amount) s from @stg_customers c left join @stg_orders o using (customer_id) group by 1, 2',
    'customer_id',
  ],
  [
    'a group without what is computed from it',
    'by_year',
    'select placed_on, year(placed_on) y, count(*) n from @stg_orders group by 1, 2',
    'placed_on',
  ],
  [
    'a group that keeps what its key does not settle',
    'mix',
    'select o.order_id, p.method, sum(paid) s from @stg_orders o join @stg_payments p using (order_id) group by 1, 2',
    'order_id method',
  ],
  [
    'DISTINCT',
    'pairs',
    'select distinct customer_id, status from @stg_orders',
    'customer_id status',
  ],
  [
    'DISTINCT ON',
    'firsts',
    'select distinct on (customer_id) * from @stg_orders order by customer_id',
    'customer_id',
  ],
  [
    'QUALIFY',
    'lasts',
    'select * from @stg_orders qualify row_number() over (partition by customer_id order by order_id) = 1',
    'customer_id',
  ],
  [
    'a flag for the latest row',
    'flagged',
    'with f as (select *, row_number() over (partition by id order by price) = 1 as is_first from @raw_prices) select id, price from f where is_first',
    'id',
  ],
  [
    'a group fixed to one value',
    'open_spend',
    "with g as (select customer_id, status, count(*) n from @stg_orders group by 1, 2) select * from g where status = 'open'",
    'customer_id',
  ],
  [
    'a surrogate key',
    'prices',
    'select md5(id || valid_from::varchar) as price_key, id, price from @raw_prices',
    'price_key',
  ],
  [
    'a hash of the whole group',
    'hashed',
    "select md5(customer_id || '-' || status) as row_key, customer_id, status, count(*) n from @stg_orders group by 2, 3",
    'row_key',
  ],
  [
    'the right side of a self-join left out',
    'linked',
    'select b.order_id as other_id, a.order_id as own_id from @stg_orders a join @stg_orders b on a.customer_id = b.order_id',
    'own_id',
  ],
  [
    'a right join',
    'righted',
    'select p.payment_id, o.order_id from @stg_orders o right join @stg_payments p on o.order_id = p.order_id',
    'payment_id',
  ],
  [
    'a join written in WHERE',
    'commas',
    'select o.order_id, c.customer_id from @stg_orders o, @stg_customers c where o.customer_id = c.customer_id',
    'order_id',
  ],
  [
    'a full join on both keys',
    'merged',
    'with p as (select order_id, sum(paid) s from @stg_payments group by 1) select order_id, s, amount from @stg_orders full join p using (order_id)',
    'order_id',
  ],
  [
    'a labelled union',
    'ledger',
    "select order_id as id, 'order' as kind from @stg_orders union all select payment_id, 'payment' from @stg_payments",
    'id kind',
  ],
  [
    'a cross join',
    'grid',
    'with d as (select distinct placed_on from @stg_orders) select customer_id, placed_on from @stg_customers cross join d',
    'customer_id placed_on',
  ],
  [
    'a join meant to add rows',
    'order_payments',
    'select o.order_id, p.payment_id from @stg_orders o join @stg_payments p using (order_id)',
    'payment_id',
  ],
  [
    'unique_key',
    'loads',
    "{{ config(materialized='incremental', unique_key='tag_id') }} select max(tag_id) as tag_id from @product_tags group by product_id",
    'tag_id',
  ],
  [
    'the key, where unique_key is a partition',
    'parted',
    "{{ config(materialized='incremental', unique_key='placed_on') }} select * from @stg_orders",
    'order_id',
  ],
];

const BROKEN: Case[] = [
  [
    'a GROUP BY column that is not selected',
    'takings',
    'select order_id, sum(paid) s from @stg_payments group by order_id, method',
    'order_id',
  ],
  [
    'a join to a child table',
    'fct_orders',
    'select o.*, p.payment_id from @stg_orders o left join @stg_payments p using (order_id)',
    'order_id',
  ],
  [
    'a summary grouped too finely',
    'revenue',
    'with p as (select order_id, sum(paid) s from @stg_payments group by order_id, method) select o.order_id, s from @stg_orders o left join p using (order_id)',
    'order_id',
  ],
  [
    'a lookup in a history',
    'priced',
    'select o.order_id, p.price from @stg_orders o join @raw_prices p on p.id = o.customer_id',
    'order_id',
  ],
  [
    'a lost DISTINCT',
    'dim_customers',
    'select customer_id, status from @stg_orders',
    'customer_id',
  ],
  [
    'an attribute in GROUP BY',
    'customers',
    'select customer_id, status, count(*) n from @stg_orders group by 1, 2',
    'customer_id',
  ],
];

const DOUBTED: Case[] = [
  [
    'a join to a child in a model not named after the key',
    'margins',
    'select o.order_id, p.method from @stg_orders o left join @stg_payments p using (order_id)',
    'order_id',
  ],
  [
    'a model named after a join',
    'int_orders_with_payments',
    'select o.order_id, p.paid from @stg_orders o join @stg_payments p using (order_id)',
    'order_id',
  ],
  [
    'a name that only ends in the key’s',
    'returning_customers',
    'select customer_id, amount from @stg_orders',
    'customer_id',
  ],
  ['the child of a doubted model', 'from_margins', 'select * from @margins', 'order_id'],
];

const UNKNOWN: Case[] = [
  [
    'a calendar for each customer',
    'customer_date_spine',
    'select customer_id, date_day from @stg_customers, range(2) r(date_day)',
    null,
  ],
  [
    'a group by a hidden key',
    'baskets',
    'select customer_id, sum(amount) s from @stg_orders group by customer_id, placed_on',
    null,
  ],
  ['a history', 'stg_prices', 'select id as price_id, price, valid_from from @raw_prices', null],
  [
    'a join to a bridge table',
    'tagged',
    'select o.order_id, t.tag_id from @stg_orders o join @product_tags t on t.product_id = o.customer_id',
    null,
  ],
  [
    'the slots of a schedule',
    'stg_schedules',
    'select id as schedule_id, price as start_time from @raw_prices',
    null,
  ],
  [
    'a union that is named after its id',
    'dim_people',
    'select id as person_id from @raw_customers union all select id from @raw_orders',
    null,
  ],
  ['a model that drops its key', 'amounts', 'select customer_id, amount from @stg_orders', null],
  [
    'a join that may be meant to add rows',
    'report',
    'select o.order_id, p.payment_id from @stg_orders o join @stg_payments p using (order_id)',
    null,
  ],
  [
    'a model of parts',
    'order_lines',
    'select o.order_id, p.paid from @stg_orders o join @stg_payments p using (order_id)',
    null,
  ],
  ['UNNEST', 'spread', 'select order_id, n from @stg_orders, unnest([1, 2]) u(n)', null],
  [
    'UNNEST in the select list',
    'listed_orders',
    'select order_id, unnest([1, 2]) n from @stg_orders',
    null,
  ],
  [
    'a join to a range of days',
    'active_orders',
    'select order_id, d from @stg_orders join generate_series(1, 3) g(d) on d <= amount',
    null,
  ],
  ['ROLLUP', 'rolled', 'select status, count(*) n from @stg_orders group by rollup (status)', null],
  [
    'an unlabelled union',
    'stacked',
    'select order_id as id from @stg_orders union all select payment_id from @stg_payments',
    null,
  ],
  [
    'a group by nearly every column',
    'wide',
    `select a, b, c, d, e, f, g, h, i, count(*) as n from (values (1, 2, 3, 4, 5, 6, 7, 8, 9)) t(a, b, c, d, e, f, g, h, i) group by all`,
    null,
  ],
  ['a single row', 'one', 'select max(order_id) as one_id from @stg_orders', null],
];

describe('with no tests and no YAML', () => {
  let project: Project;
  beforeAll(async () => {
    const cases = [...FOUND, ...BROKEN, ...DOUBTED, ...UNKNOWN];
    project = await loadedProject(
      shop(Object.fromEntries(cases.map(([, name, sql]) => [name, sql]))),
    );
  });
  const check = async (...[, name, , grain]: Case) =>
    expect(grainOf(await offlineModel(project, name))?.join(' ') ?? null).toBe(grain);

  test.each(FOUND)('the grain follows %s', check);
  test.each(BROKEN)('the intended grain survives %s', check);
  test.each(UNKNOWN)('no grain is claimed for %s', check);

  test.each(DOUBTED)('the key is only a guess for %s', async (_why, name, _sql, column) => {
    const model = await offlineModel(project, name);
    expect(grainOf(model)).toBeNull();
    const [first] = draftByRules(model).tests;
    expect(first).toMatchObject({ spec: { type: 'unique', column }, basis: 'guess' });
    expect(first?.tentative).toBeUndefined();
  });

  test('a single key is pinned as unique and never null, and a composite as a combination', async () => {
    const pinned = async (name: string) =>
      draftByRules(await offlineModel(project, name))
        .tests.filter(({ basis }) => basis === 'grain')
        .map(({ spec }) => spec);
    expect(await pinned('stg_orders')).toEqual([
      { type: 'unique', column: 'order_id' },
      { type: 'not_null', column: 'order_id' },
    ]);
    expect(await pinned('pairs')).toEqual([
      { type: 'unique_combination', columns: ['customer_id', 'status'] },
    ]);
  });
});

test('what the project declares outranks names, but a unique attribute is not the key', async () => {
  const yaml = `
models:
  - name: contracted
    constraints: [{type: primary_key, columns: [product_id, tag_id]}]
  - name: stg_customers
    columns: [{name: name, tests: [unique]}]
  - name: tested
    columns: [{name: tag_id, tests: [unique, not_null]}]`;
  const models = {
    contracted: 'select * from @product_tags',
    tested: 'select * from @product_tags',
    child: 'select tag_id as label from @tested',
  };
  const project = await loadedProject(shop(models, { files: { 'models/schema.yml': yaml } }));
  const grain = async (name: string) => grainOf(await offlineModel(project, name));
  expect(await grain('stg_customers')).toEqual(['customer_id']);
  expect(await grain('child')).toEqual(['label']);
  expect(await grain('contracted')).toEqual(['product_id', 'tag_id']);
});
