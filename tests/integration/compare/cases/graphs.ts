import { editsOf, type Case } from '../case.ts';
import { BY_STATUS, EPHEMERAL, FEES, incremental, NEEDS_DBT, NET, ORDERS } from './models.ts';

const CHAIN = {
  '@orders': ORDERS,
  '@statuses': BY_STATUS,
  '@busy_statuses': "select status, revenue from {{ ref('@statuses') }} where order_count > 12",
};

const DIAMOND = {
  '@orders': ORDERS,
  '@amounts': "select order_id, amount from {{ ref('@orders') }}",
  '@units': "select order_id, quantity from {{ ref('@orders') }} where quantity > 1",
  '@order_facts': `select a.order_id, a.amount, u.quantity
from {{ ref('@amounts') }} a
left join {{ ref('@units') }} u on u.order_id = a.order_id`,
};

const NARROW = ["<> 'void'", "<> 'void' and quantity < 4"] as const;
const CAP = ['  quantity,', '  least(quantity, 3) as quantity,'] as const;
const SHOUT = ['  status,', "  replace(status, 'placed', 'PLACED') as status,"] as const;

const chain = editsOf(CHAIN);
const diamond = editsOf(DIAMOND);
const macro = editsOf({ ...NET, '@statuses': BY_STATUS });
const seed = editsOf(FEES, { notOn: NEEDS_DBT });
const appended = editsOf({ '@orders': incremental(''), '@statuses': BY_STATUS });

const RENAME: Case = {
  name: 'a rename across two models',
  files: {
    '@orders': ORDERS,
    '@statuses': BY_STATUS,
    '@report': "select * from {{ ref('@statuses') }}",
  },
  edits: [
    ['@orders', '  amount,', '  amount as gross,'],
    ['@statuses', 'sum(amount)', 'sum(gross)'],
  ],
};

export const GRAPH_EDITS: Case[] = [
  chain('a filter reaches two levels down', ...NARROW),
  chain('a value reaches two levels down', ...SHOUT),
  chain('a change stops at a child that does not read it', ...CAP),
  editsOf({ '@orders': ORDERS, '@copy': "select * from {{ ref('@orders') }}" })(
    'a new column passes through a star',
    '  status,',
    '  status,\n  weight,',
  ),
  editsOf({ ...CHAIN, '@orders': `{{ config(materialized='view') }}\n${ORDERS}` })(
    'a view',
    ...NARROW,
  ),
  editsOf({
    '@orders': ORDERS,
    '@pairs': `with orders as (select * from {{ ref('@orders') }})
select a.order_id, b.quantity as next_quantity
from orders a
left join {{ ref('@orders') }} b on b.order_id = a.order_id + 1 -- the next order`,
  })('a child reads its parent twice, and ends in a comment', ...CAP),
  diamond('a diamond, through both arms', ...NARROW),
  diamond('a diamond, through one arm', ...CAP),
  RENAME,
  {
    ...RENAME,
    name: 'a rename across two models, with a slip',
    edits: [RENAME.edits[0]!, ['@statuses', 'sum(amount)', 'sum(gross - discount)']],
  },
  {
    name: 'a parent and its grandchild are edited, and the model between is not',
    files: CHAIN,
    edits: [
      ['@orders', ...NARROW],
      ['@busy_statuses', '> 12', '> 2'],
    ],
  },
  {
    name: 'a child undoes its parent’s edit',
    files: { '@orders': ORDERS, '@units': "select order_id, quantity from {{ ref('@orders') }}" },
    edits: [
      ['@orders', '  quantity,', '  quantity + 1 as quantity,'],
      ['@units', 'quantity', 'quantity - 1 as quantity'],
    ],
  },
  {
    name: 'a model moves onto a new parent',
    files: { '@orders': ORDERS },
    added: { '@large_orders': "select * from {{ ref('stg_orders') }} where amount > 50" },
    edits: [['@orders', 'stg_orders', '@large_orders']],
  },
  macro('a macro', '- 1', '- 2'),
  editsOf({
    '@cap.macro': '{% macro @cap() %}\n  4\n{% endmacro %}',
    '@capped.macro': '{% macro @capped(column) %}least({{ column }}, {{ @cap() }}){% endmacro %}',
    '@orders': "select order_id, {{ @capped('quantity') }} as units from {{ ref('stg_orders') }}",
    '@events': "select kind, {{ @capped('seconds') }} as seconds from {{ ref('stg_events') }}",
  })('a macro inside a macro, in two models', '  4', '  2'),
  editsOf({
    '@orders': `{% set methods = ['card', 'cash'] %}
{# One column for each method. #}
select
  order_id,
  {% for method in methods %}
  sum(case when method = '{{ method }}' then paid else 0 end) as {{ method }}_paid,
  {% endfor %}
  count(*) as payment_count
from {{ ref('stg_payments') }}
group by order_id`,
  })('a line below a Jinja loop', 'count(*)', 'count(distinct method)'),
  editsOf({
    '@orders': `{% set floor = 2 %}\n${ORDERS} and quantity >= {{ floor }}`,
  })('a Jinja variable', '= 2', '= 3'),
  editsOf(
    { '@orders': `${ORDERS} and quantity >= {{ var('least_quantity', 1) }}` },
    { notOn: NEEDS_DBT },
  )('a model that reads --vars', ...CAP),
  seed('a seed’s value', 'shipped,3', 'shipped,4'),
  seed('a seed gains a row', 'returned,7,done', 'returned,7,done\nvoid,0,done'),
  seed('a seed loses a row', 'placed,1,open\n', ''),
  seed('a seed repeats its key', 'placed,1,open', 'placed,1,open\nplaced,2,open'),
  seed('a seed’s cell is emptied', 'returned,7,done', 'returned,,done'),
  appended('an incremental model: a value', ...SHOUT),
  appended('an incremental model: a filter', ...NARROW),
  editsOf({
    '@orders': ORDERS,
    '@history': incremental(", unique_key='order_id'").replace('stg_orders', '@orders'),
  })('an incremental model downstream', ...NARROW),
  appended('an incremental branch', 'max(order_id)', 'max(order_id) + 1', {
    noEffect: true,
    incrementalBranch: true,
  }),
  editsOf({ ...EPHEMERAL, '@statuses': BY_STATUS })('an ephemeral model', ...NARROW),
  editsOf({
    '@source_orders': ORDERS,
    '@orders': "{{ config(materialized='ephemeral') }}\nselect * from {{ ref('@source_orders') }}",
    '@orders_rows': EPHEMERAL['@orders_rows'],
    '@statuses': BY_STATUS,
  })('an ephemeral model downstream', ...SHOUT),
  {
    name: 'a child of an ephemeral model',
    files: { ...EPHEMERAL, '@statuses': BY_STATUS },
    edits: [['@statuses', 'count(*)', 'count(note)']],
  },
];

/** Only edited models are built in CI: their parents, and their children, are production's. */
export const SLIM_CI_EDITS: Case[] = [
  chain('unbuilt children', ...NARROW),
  diamond('an unbuilt diamond', ...CAP),
  RENAME,
  macro('a macro', '- 1', '- 2'),
  seed('a seed', 'shipped,3', 'shipped,4'),
  appended('an incremental model, built once', ...SHOUT),
  {
    name: 'a deferred parent',
    files: CHAIN,
    edits: [['@statuses', 'count(*)', 'count(note)']],
  },
  {
    // In CI the grandchild is built on production's copy of the model between.
    name: 'a deferred model between two edited ones',
    files: CHAIN,
    edits: [
      ['@orders', ...NARROW],
      ['@busy_statuses', '> 12', '> 2'],
    ],
  },
];
