// Models that several lists of cases start from.

export const ORDERS = `select
  order_id,
  customer_id,
  status,
  amount,
  discount,
  quantity,
  ordered_on,
  shipped_at,
  is_gift,
  note
from {{ ref('stg_orders') }}
where status <> 'void'`;

export const JOINED = `with paid as (
  select
    order_id,
    sum(paid) as paid_total
  from {{ ref('stg_payments') }}
  group by order_id
)

select
  o.order_id,
  o.amount,
  c.country,
  coalesce(p.paid_total, 0) as paid_total
from {{ ref('stg_orders') }} o
left join {{ ref('stg_customers') }} c
  on c.customer_id = o.customer_id
left join paid p
  on p.order_id = o.order_id`;

export const CUSTOMERS = `select
  customer_id,
  count(*) as order_count,
  sum(amount) as spent,
  max(ordered_on) as last_ordered_on
from {{ ref('stg_orders') }}
where customer_id is not null
group by customer_id`;

export const EVENTS = `select
  kind,
  page,
  seconds
from {{ ref('stg_events') }}`;

export const BY_STATUS = `select
  status,
  count(*) as order_count,
  sum(amount) as revenue
from {{ ref('@orders') }}
group by status`;

export const incremental = (config: string) => `{{ config(materialized='incremental'${config}) }}
select
  order_id,
  status,
  amount
from {{ ref('stg_orders') }}
where status <> 'void'
{% if is_incremental() %}
  and order_id > (select max(order_id) from {{ this }})
{% endif %}`;

export const EPHEMERAL = {
  '@orders': `{{ config(materialized='ephemeral') }}\n${ORDERS}`,
  '@orders_rows': "select * from {{ ref('@orders') }}",
};

export const NET = {
  '@net.macro': `{% macro @net(column) %}
  {{ column }} - 1
{% endmacro %}`,
  '@orders': `select
  order_id,
  status,
  {{ @net('amount') }} as amount
from {{ ref('stg_orders') }}`,
};

export const FEES = {
  '@fees.csv': 'status,fee,stage\nplaced,1,open\nshipped,3,done\nreturned,7,done',
  '@orders': `select
  o.order_id,
  f.fee,
  f.stage
from {{ ref('stg_orders') }} o
left join {{ ref('@fees') }} f on f.status = o.status`,
};

export const NEEDS_DBT = {
  bigquery: 'only dbt loads a seed or sets its context, and no adapter is installed',
  databricks: 'only dbt loads a seed or sets its context, and no adapter is installed',
  snowflake: 'only dbt loads a seed or sets its context, and no adapter is installed',
};
