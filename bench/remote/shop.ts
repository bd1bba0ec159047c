import { stringify } from 'yaml';

/** By name: the key that the project tests, and the SQL. */
const STAGING: Record<string, [key: string, sql: string]> = {
  stg_customers: [
    'customer_id',
    `select n as customer_id, 'Customer ' || n as name,
  (array['NL', 'DE', 'FR', 'US'])[1 + n % 4] as country
from generate_series(1, 200) as t(n)`,
  ],
  stg_products: [
    'product_id',
    `select n as product_id, (array['food', 'tools', 'toys'])[1 + n % 3] as category,
  cast(5 + n as numeric(12, 2)) as price
from generate_series(1, 40) as t(n)`,
  ],
  stg_orders: [
    'order_id',
    `select n as order_id, case when n % 101 = 0 then -1 else 1 + (n * 7919) % 190 end as customer_id,
  (array['placed', 'shipped', 'returned'])[1 + n % 3] as status,
  date '2025-01-01' + n % 90 as ordered_on
from generate_series(1, 1000) as t(n)`,
  ],
  stg_order_items: [
    'item_id',
    `select n as item_id, 1 + n % 1000 as order_id, 1 + (n * 7) % 37 as product_id, 1 + n % 4 as quantity,
  case when n % 50 <> 0 then cast(n % 3 as numeric(12, 2)) end as discount
from generate_series(1, 2000) as t(n)`,
  ],
  stg_payments: [
    'payment_id',
    `select n as payment_id, 1 + (n * 3) % 950 as order_id,
  (array['card', 'cash', 'gift'])[1 + n % 3] as method, cast(n % 200 as numeric(12, 2)) as amount
from generate_series(1, 1200) as t(n)`,
  ],
};

interface Mart {
  readonly sql: string;
  /** The text that the pull request replaces, and with what. */
  readonly edit: [string, string];
  readonly key?: string;
}

/** Seven read the staging models, two read those, and one reads these in turn. */
const MARTS: Record<string, Mart> = {
  order_totals: {
    key: 'order_id',
    sql: `select i.order_id, count(*) as items,
  sum(i.quantity * p.price - i.discount) as total
from {{ ref('stg_order_items') }} i
join {{ ref('stg_products') }} p on p.product_id = i.product_id
group by i.order_id`,
    edit: ['- i.discount', '- coalesce(i.discount, 0)'],
  },
  order_payments: {
    key: 'order_id',
    sql: `select o.order_id, count(p.payment_id) as payments,
  coalesce(sum(p.amount), 0) as paid
from {{ ref('stg_orders') }} o
left join {{ ref('stg_payments') }} p on p.order_id = o.order_id
group by o.order_id`,
    edit: ['sum(p.amount)', "sum(case when p.method <> 'gift' then p.amount end)"],
  },
  product_sales: {
    key: 'product_id',
    sql: `select p.product_id, p.category,
  coalesce(sum(i.quantity), 0) as units
from {{ ref('stg_products') }} p
left join {{ ref('stg_order_items') }} i on i.product_id = p.product_id
group by p.product_id, p.category`,
    edit: ['left join', 'join'],
  },
  customer_activity: {
    key: 'customer_id',
    sql: `select c.customer_id, c.country, count(o.order_id) as orders,
  min(o.ordered_on) as first_ordered_on
from {{ ref('stg_customers') }} c
left join {{ ref('stg_orders') }} o on o.customer_id = c.customer_id
group by c.customer_id, c.country`,
    edit: ['as first_ordered_on', 'as first_ordered_on,\n  max(o.ordered_on) as last_ordered_on'],
  },
  daily_payments: {
    sql: `select o.ordered_on, p.method, sum(p.amount) as amount
from {{ ref('stg_payments') }} p
join {{ ref('stg_orders') }} o on o.order_id = p.order_id
where p.amount > 0
group by o.ordered_on, p.method`,
    edit: ['p.amount > 0', "p.amount > 0 and o.status <> 'returned'"],
  },
  country_returns: {
    sql: `select c.country, count(*) as orders,
  sum(case when o.status = 'returned' then 1 else 0 end) as returns
from {{ ref('stg_orders') }} o
join {{ ref('stg_customers') }} c on c.customer_id = o.customer_id
group by c.country`,
    edit: [
      "sum(case when o.status = 'returned' then 1 else 0 end)",
      "count(*) filter (where o.status = 'returned')",
    ],
  },
  category_days: {
    sql: `select o.ordered_on, p.category,
  sum(i.quantity) as units
from {{ ref('stg_order_items') }} i
join {{ ref('stg_orders') }} o on o.order_id = i.order_id
join {{ ref('stg_products') }} p on p.product_id = i.product_id
group by o.ordered_on, p.category`,
    edit: ['sum(i.quantity)', "sum(case when o.status = 'returned' then 0 else i.quantity end)"],
  },
  orders: {
    key: 'order_id',
    sql: `select o.order_id, o.customer_id, o.status, o.ordered_on, t.total, p.paid,
  case when p.paid >= t.total then 'paid' else 'open' end as payment_status
from {{ ref('stg_orders') }} o
left join {{ ref('order_totals') }} t on t.order_id = o.order_id
left join {{ ref('order_payments') }} p on p.order_id = o.order_id`,
    edit: ["else 'open'", "when p.paid > 0 then 'partial' else 'open'"],
  },
  category_sales: {
    sql: `select s.category, count(*) as products,
  sum(s.units * p.price) as revenue
from {{ ref('product_sales') }} s
join {{ ref('stg_products') }} p on p.product_id = s.product_id
group by s.category`,
    edit: ['sum(s.units * p.price)', 'round(sum(s.units * p.price) / 1.21, 2)'],
  },
  customers: {
    key: 'customer_id',
    sql: `select c.customer_id, c.name, count(o.order_id) as orders,
  coalesce(sum(o.total), 0) as lifetime_value
from {{ ref('stg_customers') }} c
left join {{ ref('orders') }} o on o.customer_id = c.customer_id
group by c.customer_id, c.name`,
    edit: ['= c.customer_id', "= c.customer_id and o.status <> 'returned'"],
  },
};

export const EDITED_MODELS = Object.keys(MARTS).length;

const modelFiles = <T>(models: Record<string, T>, sqlOf: (model: T) => string) =>
  Object.fromEntries(
    Object.entries(models).map(([name, model]) => [`models/${name}.sql`, `${sqlOf(model)}\n`]),
  );

export function baseFiles(target: object): Record<string, string> {
  const keys = [
    ...Object.entries(STAGING).map(([name, [key]]) => ({ name, key })),
    ...Object.entries(MARTS).map(([name, { key }]) => ({ name, key })),
  ];
  return {
    '.gitignore': 'target\nlogs\n.user.yml\n',
    'dbt_project.yml': stringify({
      name: 'shop',
      profile: 'shop',
      models: { '+materialized': 'table' },
    }),
    'profiles.yml': stringify({ shop: { target: 'ci', outputs: { ci: target } } }),
    'models/schema.yml': stringify({
      version: 2,
      models: keys.map(({ name, key }) => ({
        name,
        columns: key ? [{ name: key, data_tests: ['unique', 'not_null'] }] : [],
      })),
    }),
    ...modelFiles(STAGING, ([, sql]) => sql),
    ...modelFiles(MARTS, ({ sql }) => sql),
  };
}

export const editedFiles = () => modelFiles(MARTS, ({ sql, edit }) => sql.replace(...edit));
