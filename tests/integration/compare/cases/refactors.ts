import { editsOf, type Case } from '../case.ts';
import type { Words } from '../words.ts';
import {
  BY_STATUS,
  CUSTOMERS,
  EVENTS,
  incremental,
  JOINED,
  NEEDS_DBT,
  NET,
  ORDERS,
} from './models.ts';

const FROM_ORDERS = "from {{ ref('stg_orders') }}";
// Engines drop the order of a subquery that has no limit.
const REVERSED = "from (select * from {{ ref('stg_orders') }} order by order_id desc limit 1000) o";

function rewrites(): Case[] {
  const orders = editsOf({ '@orders': ORDERS });
  const joined = editsOf({ '@orders': JOINED });
  const customers = editsOf({ '@customers': CUSTOMERS });
  const events = editsOf({ '@events': EVENTS });
  const lookup = "left join {{ ref('stg_customers') }} c\n  on c.customer_id = o.customer_id";
  const paid = 'left join paid p\n  on p.order_id = o.order_id';
  return [
    editsOf({ '@orders': ORDERS, '@statuses': BY_STATUS })(
      'rows are sorted',
      "'void'",
      "'void'\norder by amount desc",
    ),
    events('rows with no key are sorted', "') }}", "') }}\norder by seconds desc, page"),
    orders('columns are reordered', '  status,\n  amount,', '  amount,\n  status,'),
    events('columns with no key are reordered', '  kind,\n  page,', '  page,\n  kind,'),
    orders('a comment is added', "'void'", "'void' -- it's never billed; see finance"),
    orders('a name is put in capitals', '  status,', '  STATUS,'),
    orders('a CTE is extracted', ORDERS, `with kept as (\n${ORDERS}\n)\n\nselect * from kept`),
    orders('a filter is restated', "status <> 'void'", "not status in ('void')"),
    orders(
      'a filter becomes a union',
      "where status <> 'void'",
      `where status = 'placed'\nunion all\n${ORDERS} and status <> 'placed'`,
    ),
    editsOf({ '@events': "select * from {{ ref('stg_events') }}" })(
      'a star is spelled out',
      '*',
      'kind, page, seconds',
    ),
    joined('joins are reordered', `${lookup}\n${paid}`, `${paid}\n${lookup}`),
    joined(
      'coalesce becomes case',
      'coalesce(p.paid_total, 0)',
      'case when p.paid_total is null then 0 else p.paid_total end',
    ),
    customers('grouping by position', 'group by customer_id', 'group by 1'),
    editsOf({ '@kinds': "select distinct kind, page\nfrom {{ ref('stg_events') }}" })(
      'distinct becomes group by',
      "distinct kind, page\nfrom {{ ref('stg_events') }}",
      "kind, page\nfrom {{ ref('stg_events') }}\ngroup by kind, page",
    ),
    editsOf(NET)('a macro is restated', '{{ column }} - 1', '-1 + {{ column }}'),
    editsOf({ '@orders': incremental('') })(
      'an incremental model is restated',
      "status <> 'void'",
      "not status = 'void'",
    ),
    {
      name: 'a filter moves into a new model',
      files: { '@orders': ORDERS },
      added: { '@kept': `select * ${FROM_ORDERS} where status <> 'void'` },
      edits: [['@orders', "stg_orders') }}\nwhere status <> 'void'", "@kept') }}"]],
    },
  ];
}

function floats(sql: Words): Case[] {
  const weights = (columns: string, rest = '') =>
    editsOf({ '@weights': `select ${columns}\n${FROM_ORDERS}${rest}` });
  const totals = 'sum(weight) as total, avg(weight) as mean';
  const zero = `weight * cast(0 as ${sql.float})`;
  return [
    weights(`status, ${totals}`, '\ngroup by status')(
      'floats are summed in another order',
      FROM_ORDERS,
      REVERSED,
    ),
    weights(`is_gift, ${totals}`, '\ngroup by is_gift')(
      'floats are summed in another order, with no key',
      FROM_ORDERS,
      REVERSED,
    ),
    weights('order_id, weight * 0.1 * 3 as share')(
      'a float product is regrouped',
      '* 0.1 * 3',
      '* 3 / 10',
    ),
    weights('status, weight / 3 + weight / 7 as share')(
      'a float sum is regrouped, with no key',
      'weight / 3 + weight / 7',
      'weight * 10 / 21',
    ),
    weights(`order_id, ${zero} as nothing`)('zero becomes negative zero', zero, `-(${zero})`),
  ];
}

function clocks(sql: Words): Case[] {
  const beside = (name: string, value: string, options: Partial<Case>, key = 'order_id') =>
    editsOf({
      '@orders': `select\n  ${key},\n  ${value} as extra\n${FROM_ORDERS}\nwhere quantity > 1`,
    })(name, 'quantity > 1', 'quantity >= 2', options);
  const open = { open: ['extra'] };
  const random = { random: ['extra'] };
  const context = { ...open, notOn: NEEDS_DBT };
  const fixed = { notOn: NEEDS_DBT };
  const text = (value: string) => `cast('${value}' as ${sql.text})`;
  return [
    beside('a clock', sql.now, open),
    beside('a clock, with no key', sql.now, open, 'status'),
    beside('today’s date', 'current_date', open),
    beside('a random number', sql.random, random),
    beside('a random number, with no key', sql.random, random, 'status'),
    beside('a random id', sql.uuid, random),
    beside('a rare random flag', `${sql.random} < 0.02`, open),
    beside('run_started_at', "cast('{{ run_started_at }}' as timestamp)", context),
    beside('run_started_at, formatted', text('{{ run_started_at.strftime("%H%M%S") }}'), context),
    beside('run_started_at, with no key', text('{{ run_started_at }}'), context, 'status'),
    beside('invocation_id', text('{{ invocation_id }}'), context),
    beside('invocation_id, hashed', "md5('{{ invocation_id }}' || status)", context),
    beside('Jinja’s own clock', text('{{ modules.datetime.datetime.now() }}'), context),
    beside('the target’s name', text('{{ target.name }}'), fixed),
    beside('the model’s own name', text('{{ this.schema }}.{{ this.name }}'), fixed),
    beside('a value from --vars', "{{ var('least_quantity', 1) }}", fixed),
    editsOf({
      '@orders': `${ORDERS}\n{% if target.name == 'ci' %}\n  and order_id <= 40\n{% endif %}`,
    })('a filter that only CI has', '<= 40', '< 41', fixed),
    editsOf({
      '@orders': `{% set rows = run_query('select max(quantity) from ' ~ ref('stg_orders')) %}
${ORDERS} and quantity < {{ rows[0][0] if execute else 0 }}`,
    })('SQL made from a query', "status <> 'void'", "not status = 'void'", fixed),
    {
      name: 'a parent’s clock and run_started_at, read by an edited child',
      files: {
        '@orders': `select order_id, ${sql.now} as loaded_at, ${text('{{ run_started_at }}')} as started\n${FROM_ORDERS}\nwhere quantity > 1`,
        '@copy': "select * from {{ ref('@orders') }}",
      },
      edits: [
        ['@orders', '> 1', '>= 2'],
        ['@copy', '*', 'order_id, loaded_at, started'],
      ],
      open: ['loaded_at', 'started'],
      ...fixed,
    },
  ];
}

function openOrders(sql: Words): Case[] {
  const id = `cast(order_id as ${sql.text})`;
  const grouped = (value: string, key = 'status') =>
    editsOf(
      {
        '@groups': `select ${key}, count(*) as order_count, ${value} as extra\n${FROM_ORDERS}\ngroup by ${key}`,
      },
      { open: ['extra'] },
    );
  const reversing = [FROM_ORDERS, REVERSED] as const;
  const firstOfEach = `with ranked as (
  select status, quantity, amount,
    row_number() over (partition by status order by quantity) as place
  ${FROM_ORDERS}
)
select status, quantity, amount from ranked where place = 1`;
  return [
    grouped(sql.joined(id))('an unordered string_agg', 'count(*)', 'count(order_id)'),
    grouped(sql.joined(id))('an unordered string_agg, fed in another order', ...reversing),
    grouped(sql.joined(id), 'is_gift')('an unordered string_agg, with no key', ...reversing),
    grouped('array_agg(order_id)')('an unordered array_agg, fed in another order', ...reversing),
    grouped('array_agg(distinct quantity)')(
      'a distinct array_agg, fed in another order',
      ...reversing,
    ),
    editsOf(
      {
        '@groups': `with lists as (
  select status, ${sql.joined(id)} as order_ids
  ${FROM_ORDERS}
  group by status
)
select status, order_ids as extra from lists`,
        '@copy': "select * from {{ ref('@groups') }}",
      },
      { open: ['extra'] },
    )('an unordered string_agg inside a CTE', ...reversing),
    editsOf({ '@statuses': firstOfEach })('a dedupe with ties', ...reversing, { open: ['amount'] }),
    editsOf({
      '@orders': `select order_id, row_number() over (order by quantity) as place\n${FROM_ORDERS}`,
    })('a row_number with ties', ...reversing, { open: ['place'] }),
    editsOf({
      '@orders': `select order_id, first_value(amount) over (partition by status order by quantity) as opening\n${FROM_ORDERS}`,
    })('a first_value with ties', ...reversing, { open: ['opening'] }),
    editsOf({ '@orders': `select order_id, quantity\n${FROM_ORDERS}\norder by quantity\nlimit 5` })(
      'a limit with ties',
      ...reversing,
      { open: ['order_id'] },
    ),
    editsOf({ '@orders': `select order_id, amount\n${FROM_ORDERS}\nlimit 5` })(
      'a limit with no order',
      ...reversing,
      { open: ['order_id', 'amount'] },
    ),
  ];
}

/** Edits that keep the meaning. */
export const refactors = (sql: Words): Case[] =>
  [...rewrites(), ...floats(sql), ...clocks(sql), ...openOrders(sql)].map((each) => ({
    ...each,
    noEffect: true,
  }));
