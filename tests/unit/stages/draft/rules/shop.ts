import type { ProjectSpec } from '../../../../support/project.ts';

/** A small shop with no YAML and no tests. `@name` in a model's SQL is `{{ ref('name') }}`. */
export function shop(models: Record<string, string>, more: ProjectSpec = {}): ProjectSpec {
  const staging = {
    stg_customers: 'select id as customer_id, name, country from @raw_customers',
    stg_orders: 'select id as order_id, customer_id, status, amount, placed_on from @raw_orders',
    stg_payments: 'select id as payment_id, order_id, method, paid from @raw_payments',
  };
  const withRefs = Object.entries({ ...staging, ...models }).map(([name, sql]) => [
    name,
    sql.replaceAll(/@(\w+)/g, "{{ ref('$1') }}"),
  ]);
  return {
    seeds: {
      raw_customers:
        "select i as id, 'name ' || i as name, ['NL', 'FR'][i % 2 + 1] as country from range(6) r(i)",
      raw_orders: `select i as id, i % 5 as customer_id, ['open', 'paid', 'void'][i % 3 + 1] as status,
        i * 10 as amount, date '2026-01-01' + (i % 4)::int as placed_on from range(20) r(i)`,
      raw_payments: `select i as id, i % 15 as order_id, ['card', 'cash'][i % 2 + 1] as method,
        i / 7.0 as paid from range(30) r(i)`,
      raw_prices: `select i % 3 as id, i as price, i as valid_from, nullif(i // 3, 1) as valid_to,
        i % 4 > 0 as is_listed from range(6) r(i)`,
      product_tags: 'select i % 2 as product_id, i % 3 as tag_id from range(6) r(i)',
    },
    models: Object.fromEntries(withRefs),
    catalog: true,
    ...more,
  };
}
