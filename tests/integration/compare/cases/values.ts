import { editsOf, type Case } from '../case.ts';
import type { Words } from '../words.ts';
import { ORDERS } from './models.ts';

/** One computed column beside the key. */
function valueEdit(name: string, from: string, to: string, options = {}): Case {
  const sql = `select\n  order_id,\n  ${from} as result\nfrom {{ ref('stg_orders') }}`;
  return editsOf({ '@orders': sql })(name, `  ${from} as`, `  ${to} as`, options);
}

const only = (warehouse: string, why: string) => ({
  notOn: Object.fromEntries(
    ['duckdb', 'postgres', 'bigquery', 'snowflake', 'databricks']
      .filter((other) => other !== warehouse)
      .map((other) => [other, why]),
  ),
});

export function columnEdits(sql: Words): Case[] {
  const orders = editsOf({ '@orders': ORDERS });
  const rewrite = (name: string, column: string, expression: string, options = {}) =>
    orders(name, `  ${column}`, `  ${expression} as ${column}`, options);
  const money = (value: string) => `cast(${value} as ${sql.money})`;
  return [
    rewrite('a discount is subtracted', 'amount', money('amount - coalesce(discount, 0)')),
    rewrite('a nullable discount is subtracted', 'amount', money('amount - discount')),
    rewrite('nulls become zero', 'discount', money('coalesce(discount, 0)')),
    rewrite('zeros become null', 'discount', money('nullif(discount, 0)')),
    rewrite('one row changes', 'quantity', 'case when order_id = 2 then 99 else quantity end'),
    rewrite('a status is renamed', 'status', "replace(status, 'placed', 'open')"),
    rewrite('only the case of letters changes', 'note', 'lower(note)'),
    rewrite('empty text becomes null', 'note', "nullif(note, '')"),
    rewrite('null becomes the word null', 'note', "coalesce(note, 'null')"),
    rewrite('text gains a trailing space', 'note', "note || ' '"),
    rewrite('a flag is negated', 'is_gift', 'not is_gift'),
    rewrite('a null flag becomes false', 'is_gift', 'coalesce(is_gift, false)'),
    rewrite('a date moves a day', 'ordered_on', sql.nextDay('ordered_on')),
    rewrite('a column becomes all null', 'customer_id', `cast(null as ${sql.integer})`),
    rewrite('a cap that no row reaches', 'quantity', 'least(quantity, 100)', { noEffect: true }),
    orders('a column is added', '  status,', '  status,\n  weight,'),
    orders('a column is removed', '  discount,\n', ''),
    orders('a column is renamed', '  quantity,', '  quantity as units,'),
    rewrite('a number becomes text', 'quantity', `cast(quantity as ${sql.text})`),
    rewrite('money is cut to an integer', 'amount', `cast(floor(amount) as ${sql.integer})`),
    {
      name: 'two edits, each to its own column',
      files: { '@orders': ORDERS },
      edits: [
        ['@orders', '  status,', '  upper(status) as status,'],
        ['@orders', '  is_gift,', '  quantity > 3 as is_gift,'],
      ],
      effective: [0, 1],
    },
    {
      name: 'two edits, of which one has no effect',
      files: { '@orders': ORDERS },
      edits: [
        ['@orders', '  status,', '  trim(status) as status,'],
        ['@orders', "<> 'void'", "<> 'void' and quantity > 1"],
      ],
      effective: [1],
    },
    editsOf({
      '@orders': `select
  order_id,
  quantity as ${sql.quote('Unit Count')},
  status as ${sql.quote('order')}
from {{ ref('stg_orders') }}`,
    })('columns whose names need quotes', '  quantity as', '  mod(quantity, 4) as'),
    editsOf({
      '@orders': `select
  order_id,
  quantity as n,
  status as side,
  amount as base,
  discount as head
from {{ ref('stg_orders') }}`,
    })('columns named as a comparison might name its own', '  discount as', '  amount as'),
    editsOf({
      '@orders': `select
  order_id,
  ${sql.random} as draw,
  ${sql.now} as loaded_at,
  quantity
from {{ ref('stg_orders') }}`,
    })(
      'a real change beside a clock and a random value',
      '  quantity',
      '  least(quantity, 4) as quantity',
      {
        open: ['loaded_at'],
        random: ['draw'],
      },
    ),
  ];
}

export function typeEdits(sql: Words): Case[] {
  const { array, object, struct } = sql;
  const big = (value: string) => `cast(${value} as ${sql.bigint})`;
  const float = (value: string) => `cast(${value} as ${sql.float})`;
  const plus = (value: string) => `amount + cast('${value}' as ${sql.money})`;
  const nan = `case when quantity = 1 then ${float("'NaN'")} else weight end`;
  const capped = 'least(quantity, 3)';
  const lists = editsOf(
    {
      '@customers': `select
  customer_id,
  ${sql.joined('status', 'order by order_id')} as statuses,
  ${sql.joined(`cast(quantity as ${sql.text})`)} as quantities
from {{ ref('stg_orders') }}
where customer_id is not null
group by customer_id`,
    },
    { open: ['quantities'] },
  );
  const keyless = (value: string) =>
    editsOf({ '@orders': `select\n  status,\n  ${value} as result\nfrom {{ ref('stg_orders') }}` });
  const sums = editsOf({
    '@customers': `select
  customer_id,
  sum(case when quantity = 1 then 0 else 0 end) as balance
from {{ ref('stg_orders') }}
where order_id <= 3 and customer_id is not null
group by customer_id`,
  });
  return [
    valueEdit('a float is scaled', 'weight', 'weight * 2.2'),
    valueEdit('a float changes in its fifth digit', 'weight', 'weight * 1.0001'),
    valueEdit('a float gains a cent on ten thousand', 'weight + 10000', 'weight + 10000.01'),
    valueEdit('tiny floats double', 'weight * 1e-15', 'weight * 2e-15'),
    valueEdit('huge floats double', 'weight * 1e200', 'weight * 2e200'),
    valueEdit('floats change sign', 'weight', 'case when is_gift then -weight else weight end'),
    valueEdit('floats become NaN', 'weight', nan),
    valueEdit(
      'NaN stays while others change',
      nan,
      nan.replace('else', 'when quantity = 2 then 0 else'),
    ),
    valueEdit(
      'floats become infinite',
      'weight',
      `case when quantity = 1 then ${float("'Infinity'")} else weight end`,
    ),
    valueEdit(
      'integers past 2^53 change by one',
      `${big('9007199254740992')} + quantity * 4`,
      `${big('9007199254740992')} + quantity * 4 + mod(order_id, 2)`,
    ),
    valueEdit('a large decimal gains a cent', plus('9000000000.00'), plus('9000000000.01')),
    sums('an integer sum goes from 0 to -1', 'else 0 end', 'else -1 end'),
    valueEdit(
      'a timestamp loses its microseconds',
      'shipped_at',
      "date_trunc('milliseconds', shipped_at)",
      { notOn: { bigquery: 'date_trunc takes other arguments' } },
    ),
    valueEdit('a JSON value changes', object("'n', quantity"), object(`'n', ${capped}`)),
    valueEdit('a JSON key is renamed', object("'n', quantity"), object("'units', quantity")),
    valueEdit(
      'a nested JSON value changes',
      object(`'item', ${object("'status', status")}`),
      object(`'item', ${object("'status', replace(status, 'void', 'gone')")}`),
    ),
    valueEdit(
      'JSON becomes null',
      object("'n', quantity"),
      `case when is_gift then ${object("'n', quantity")} end`,
    ),
    valueEdit('an array element changes', array('quantity, 7'), array(`${capped}, 7`)),
    valueEdit('an array grows', array('status'), array('status, status')),
    valueEdit('a written-out array is reversed', array('quantity, 3'), array('3, quantity')),
    valueEdit('text moves between array elements', array("'a,b', 'c'"), array("'a', 'b,c'")),
    valueEdit(
      'a struct field changes',
      struct({ units: 'quantity', state: 'status' }),
      struct({ units: capped, state: 'status' }),
    ),
    valueEdit(
      'a null inside a struct is filled',
      struct({ remark: 'note' }),
      struct({ remark: "coalesce(note, '')" }),
    ),
    valueEdit(
      'an array of structs changes',
      array(struct({ units: 'quantity' })),
      array(struct({ units: capped })),
    ),
    valueEdit(
      'a map changes',
      "map(['n'], [quantity])",
      `map(['n'], [${capped}])`,
      only('duckdb', 'it has no maps'),
    ),
    lists('an ordered string_agg is reversed', 'order by order_id', 'order by order_id desc'),
    keyless(object("'n', quantity"))('JSON changes, with no key', 'quantity', capped),
    keyless(array('quantity, 7'))('an array changes, with no key', 'quantity', capped),
    keyless(struct({ units: 'quantity' }))('a struct changes, with no key', 'quantity', capped),
    keyless(`${float('quantity')} / 7`)('floats change, with no key', 'quantity', capped),
  ];
}
