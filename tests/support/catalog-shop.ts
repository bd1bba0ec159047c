import type { CatalogAsset } from './openmetadata.ts';
import type { ProjectSpec } from './project.ts';

export const ORDERS =
  "select order_id, amount, shoe as footwear, town from {{ source('raw', 'orders') }}";

/** `orders` has a repeated key. Its `footwear` comes from a column that only the catalog calls sensitive. */
export const CATALOG_SHOP: ProjectSpec = {
  config: { probe: { enabled: false } },
  sources: {
    orders: `select least(i, 98) as order_id, i as amount, 'canary-' || i % 2 as shoe, 'town-' || i % 2 as town from range(100) t(i)`,
  },
  models: { orders: ORDERS, wide: "select * from {{ ref('orders') }}" },
  files: {
    'models/orders.yml': `models:
  - name: orders
    columns: [{name: order_id, description: Ours., data_tests: [unique]}, {name: amount}, {name: footwear}, {name: town}]`,
  },
};

const table = (name: string) => `warehouse.shop.main.${name}`;

export const CATALOG_ASSETS: Record<string, CatalogAsset> = {
  'warehouse.shop.raw.orders': {
    columns: { shoe: { tag: 'PII.Sensitive' }, town: { tag: 'PII.NonSensitive' } },
  },
  [table('orders')]: {
    columns: {
      order_id: { description: 'Theirs.' },
      amount: { description: '<p>Cents &amp; tax, as {{ env_var("X") }} has it.</p>' },
    },
    contract: {
      schema: [
        { name: 'orders', logicalType: 'object', properties: [{ name: 'amount', required: true }] },
      ],
      quality: [{ type: 'library', metric: 'duplicateValues', column: 'order_id', mustBe: 0 }],
    },
    feeds: {
      [table('wide')]: {},
      'crm.app.public.towns': { columns: { town: 'name' }, pipeline: 'airflow.sync' },
      'looker.old': {},
    },
  },
  // The dashboard is further from `orders` than one reply goes.
  [table('wide')]: { feeds: { 'bi.db.x.step_1': { columns: { amount: 'cents' } } } },
  'bi.db.x.step_1': { feeds: { 'bi.db.x.step_2': { columns: { cents: 'cents' } } } },
  'bi.db.x.step_2': { feeds: { 'looker.7': { columns: { cents: 'revenue' } } } },
  'crm.app.public.towns': {},
  'airflow.sync': { type: 'pipeline', owners: ['Growth'] },
  'looker.7': { type: 'dashboard', displayName: 'Revenue', owners: ['@finance'] },
  'looker.old': { type: 'dashboard', deleted: true },
};
