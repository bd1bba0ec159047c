import { stringify } from 'yaml';
import type { Words } from './words.ts';

/** The Lehmer generator: the same numbers on every machine. */
function seeded(seed: number) {
  const below = (limit: number) => (seed = (seed * 48271) % 2147483647) % limit;
  const pick = <T>(...choices: T[]) => choices[below(choices.length)]!;
  return { below, pick };
}

type Value = string | number | boolean | null;

function selectOf(types: Record<string, string>, rows: Value[][]): string {
  const literal = (value: Value) => (typeof value === 'string' ? `'${value}'` : String(value));
  const columns = Object.entries(types);
  const select = (row: Value[]) =>
    columns.map(([name, type], index) => `cast(${literal(row[index]!)} as ${type}) as ${name}`);
  return rows.map((row) => `select ${select(row).join(', ')}`).join('\nunion all ');
}

/** Each source table, as a query. Nulls, empty text, repeats and orphans are all deliberate. */
export function rawTables({ text, integer, money, float }: Words): Record<string, string> {
  const { below, pick } = seeded(20261221);
  const rows = (count: number, make: (n: number) => Value[]) =>
    Array.from({ length: count }, (_, index) => make(index + 1));
  const day = () => `2025-0${1 + below(3)}-1${below(5)}`;
  const cents = (limit: number) => (1 + below(limit)) / 100;
  return {
    customers: selectOf(
      { customer_id: integer, label: text, country: text, tier: text },
      rows(20, (n) => [
        n,
        pick('Shop ', 'shop-', 'Café ') + n + pick('', '', ' '),
        pick('NL', 'DE', 'FR', null),
        pick('gold', 'basic', 'basic'),
      ]),
    ),
    orders: selectOf(
      {
        order_id: integer,
        customer_id: integer,
        status: text,
        amount: money,
        discount: money,
        quantity: integer,
        weight: float,
        ordered_on: 'date',
        shipped_at: 'timestamp',
        is_gift: 'boolean',
        note: text,
      },
      rows(80, (n) => [
        n,
        n % 13 === 0 ? null : pick(1 + below(17), 1 + below(17), 1 + below(17), 21 + below(2)),
        pick('placed', 'shipped', 'shipped', 'returned', 'void'),
        cents(20000),
        pick(null, 0, cents(900)),
        1 + below(5),
        (1 + below(9000)) / 7,
        day(),
        pick(null, `${day()} 1${below(10)}:30:0${below(10)}.${100000 + below(900000)}`),
        pick(true, false, false, null),
        pick(null, '', 'null', 'rush', 'Rush', 'a,b'),
      ]),
    ),
    payments: selectOf(
      { payment_id: integer, order_id: integer, method: text, paid: money },
      rows(90, (n) => [n, 1 + below(70), pick('card', 'card', 'cash', 'voucher'), cents(9000)]),
    ),
    events: selectOf(
      { kind: text, page: text, seconds: integer },
      rows(70, () => [
        pick('view', 'view', 'click'),
        pick('home', 'cart', null),
        pick(1, 2, 9, null),
      ]),
    ),
  };
}

const TABLES = ['customers', 'orders', 'payments', 'events'];

/** Models that every case may read, and that no pull request edits. */
export const STAGING = Object.fromEntries(
  TABLES.map((table) => [`stg_${table}`, `select * from {{ source('raw', '${table}') }}\n`]),
);

export const PROPERTIES = stringify({
  version: 2,
  sources: [{ name: 'raw', schema: 'raw', tables: TABLES.map((name) => ({ name })) }],
  models: ['customer', 'order', 'payment'].map((thing) => ({
    name: `stg_${thing}s`,
    columns: [{ name: `${thing}_id`, data_tests: ['unique', 'not_null'] }],
  })),
});

/** Drafted tests get no time to run, and no limit cuts the comparison short. */
export const CONFIG = stringify({
  probe: { enabled: false },
  prune: { total_budget_seconds: 0.001, test_timeout_seconds: 600 },
  compare: { max_downstream: 1000, total_budget_seconds: 3000 },
});
