import type { Call } from './anthropic.ts';

/** For `ordersProject`: line 3 divides by 10, so every `amount` is wrong. */
export const WRONG_UNIT_SQL = `select
  order_id,
  cents / 10 as amount,
  status
from {{ source('raw', 'orders') }}
where cents > 0`;

export const WRONG_UNIT = {
  line: 3,
  code: '  cents / 10 as amount,',
  what: 'Scripted: `amount` is ten times too large.',
  query: `select o.* from {{ this }} o join {{ source('raw', 'orders') }} r using (order_id)
where abs(o.amount - r.cents / 100) > 0.001`,
  columns: ['amount'],
  fix: 'Divide by 100.',
  replacement: '  cents / 100 as amount,',
};

export const raising = (...concerns: object[]) => ({
  reply: ({ purpose }: Call) => (purpose === 'concerns' ? { concerns } : undefined),
});
