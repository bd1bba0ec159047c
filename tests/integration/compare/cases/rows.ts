import { editsOf, type Case } from '../case.ts';
import type { Words } from '../words.ts';
import { CUSTOMERS, EVENTS, JOINED, ORDERS } from './models.ts';

const LATEST = `with ranked as (
  select
    order_id,
    method,
    paid,
    row_number() over (partition by order_id order by payment_id desc) as place
  from {{ ref('stg_payments') }}
)

select order_id, method, paid
from ranked
where place = 1`;

const RUNNING = `select
  order_id,
  sum(amount) over (partition by customer_id order by order_id) as running_total,
  lag(status) over (order by order_id) as previous_status
from {{ ref('stg_orders') }}`;

const DAILY = `select
  ordered_on,
  status,
  sum(quantity) as units
from {{ ref('stg_orders') }}
group by ordered_on, status`;

const BY_COUNTRY = `select
  country,
  count(*) as customer_count
from {{ ref('stg_customers') }}
group by country`;

const PAYMENTS_BY_ORDER = `select
  order_id,
  method
from {{ ref('stg_payments') }}`;

export function rowEdits(): Case[] {
  const orders = editsOf({ '@orders': ORDERS });
  const filter = (name: string, to: string, options = {}) =>
    orders(name, "where status <> 'void'", to, options);
  const joined = editsOf({ '@orders': JOINED });
  const customers = editsOf({ '@customers': CUSTOMERS });
  const latest = editsOf({ '@orders': LATEST });
  const running = editsOf({ '@orders': RUNNING });
  return [
    filter('a filter is narrowed', "where status = 'shipped'"),
    filter('a filter is swapped for another', "where status <> 'placed'"),
    orders('a filter is deleted', "\nwhere status <> 'void'", ''),
    filter('a filter drops nulls by accident', "where status <> 'void' and note <> 'rush'"),
    filter('a filter empties the model', "where status = 'lost'"),
    editsOf({ '@orders': ORDERS.replace("<> 'void'", "= 'lost'") })(
      'an empty model fills',
      'lost',
      'placed',
    ),
    filter('a filter that no row meets', "where status not in ('void', 'lost')", {
      noEffect: true,
    }),
    filter('a limit is left in', "where status <> 'void'\norder by order_id\nlimit 10"),
    orders('every key shifts', '  order_id,', '  order_id + 5 as order_id,'),
    joined('a left join becomes inner', 'left join paid', 'join paid'),
    joined('a lookup join becomes inner', "left join {{ ref('stg_c", "inner join {{ ref('stg_c"),
    joined(
      'a join becomes full, and keys null',
      "left join {{ ref('stg_c",
      "full join {{ ref('stg_c",
    ),
    joined('a join uses the wrong column', '= o.customer_id', '= o.order_id'),
    joined('a join gains a condition', '= o.customer_id', "= o.customer_id and c.tier = 'gold'"),
    joined('a filter on the optional side', '= o.order_id', "= o.order_id\nwhere c.tier = 'basic'"),
    joined('a join fans out', 'group by order_id', 'group by order_id, method'),
    joined('a coalesce is dropped', 'coalesce(p.paid_total, 0)', 'p.paid_total'),
    joined('a filter inside a CTE', '  group by', "  where method <> 'voucher'\n  group by"),
    {
      name: 'a fan-out is mended',
      files: { '@orders': JOINED.replace('by order_id', 'by order_id, method') },
      edits: [['@orders', ', method', '']],
    },
    customers('a count skips nulls', 'count(*)', 'count(discount)'),
    customers('a count becomes distinct', 'count(*)', 'count(distinct status)'),
    customers('a maximum becomes a minimum', 'max(', 'min('),
    customers(
      'a having is added',
      'group by customer_id',
      'group by customer_id\nhaving count(*) > 3',
    ),
    customers(
      'a filter changes groups and totals',
      'is not null',
      "is not null and status = 'placed'",
    ),
    latest('a dedupe keeps the first row', 'payment_id desc', 'payment_id'),
    latest('a dedupe keeps two rows', 'place = 1', 'place <= 2'),
    running('a window loses its partition', 'partition by customer_id ', ''),
    running('lag becomes lead', 'lag(', 'lead('),
  ];
}

export function keyEdits(sql: Words): Case[] {
  const events = editsOf({ '@events': EVENTS });
  const from = "from {{ ref('stg_events') }}";
  const daily = editsOf({ '@daily': DAILY });
  const countries = editsOf({ '@countries': BY_COUNTRY });
  const repeated = editsOf({ '@orders': PAYMENTS_BY_ORDER });
  const customers = editsOf({ '@customers': CUSTOMERS });
  const pair = (left: string, right: string) => `  ${left} as first_part, ${right} as second_part`;
  const pairs = (before: string) => editsOf({ '@pairs': `select\n${before}\n${from}` });
  return [
    events('no key: a filter', from, `${from}\nwhere seconds > 1`),
    events('no key: a value changes', '  seconds', '  seconds * 2 as seconds'),
    events('no key: nulls are filled', '  page,', "  coalesce(page, 'home') as page,"),
    events('no key: repeats are dropped', 'select', 'select distinct'),
    events(
      'no key: every row is doubled',
      from,
      `${from}\ncross join (select 1 as n union all select 2) two`,
    ),
    events('no key: a column is added', '  kind,', '  kind,\n  upper(kind) as code,'),
    events('no key: a column is removed', '  page,\n', ''),
    events(
      'no key: two values trade places',
      '  kind,',
      "  case kind when 'view' then 'click' else 'view' end as kind,",
    ),
    editsOf({ '@events': EVENTS.replace('  kind,', `  kind,\n  ${sql.random} as draw,`) })(
      'no key: a filter beside a random value',
      from,
      `${from}\nwhere page = 'cart'`,
      { random: ['draw'] },
    ),
    pairs(pair("'ab'", "'c'"))(
      'no key: text moves between columns',
      pair("'ab'", "'c'"),
      pair("'a'", "'bc'"),
    ),
    pairs(pair('page', 'kind'))(
      'no key: two columns are swapped',
      pair('page', 'kind'),
      pair('kind', 'page'),
    ),
    editsOf({
      '@totals':
        "select\n  sum(quantity) as units,\n  count(*) as order_count\nfrom {{ ref('stg_orders') }}",
    })('a model of one row', 'sum(quantity)', 'sum(quantity - 1)'),
    daily('a key of two columns: a value changes', 'sum(quantity)', 'sum(least(quantity, 4))'),
    daily('a key of two columns: a filter', 'group by', 'where quantity > 2\ngroup by'),
    countries('a null key on both sides: a value changes', 'count(*)', 'count(distinct tier)'),
    countries('a null key on the base only', 'group by', 'where country is not null\ngroup by'),
    customers('a null key on the head only', 'where customer_id is not null\n', ''),
    customers('a key is widened', 'group by customer_id', 'group by customer_id, status'),
    repeated(
      'a repeated key: a value changes',
      '  method',
      "  replace(method, 'cash', 'card') as method",
    ),
    repeated('a repeated key: a filter', "') }}", "') }}\nwhere paid > 30"),
    editsOf({ '@orders': ORDERS })(
      'a key collapses',
      '  order_id,',
      '  mod(order_id, 50) as order_id,',
    ),
    editsOf({ '@orders': ORDERS })('the key is removed', '  order_id,\n', ''),
    editsOf({ '@orders': ORDERS })('the key is renamed', '  order_id,', '  order_id as id,'),
    editsOf({ '@customers': "select\n  label,\n  tier\nfrom {{ ref('stg_customers') }}" })(
      'unique text is trimmed',
      '  label,',
      '  trim(label) as label,',
    ),
  ];
}
