import { beforeAll, expect, test } from 'vitest';
import { renderReview } from '../../src/stages/report/markdown/index.ts';
import { edit, reviewPairs, source, type Reviewed } from '../support/compare.ts';

const ORDERS = `select
  o.order_id,
  o.status,
  o.amount,
  c.region
from {{ ref('stg_orders') }} o
left join ${source('customers')} c on c.customer_id = o.customer_id`;

const TOTALS = `select
  customer_id,
  max(amount) as largest
from {{ ref('stg_orders') }}
group by 1`;

/** Named after its orders, but meant to have a row for each order and plan. */
const BY_PLAN = `select order_id, plan from ${source('orders')} left join ${source('plans')} p on p.plan_id < 2`;

const YAML = `models:
  - name: stg_orders
    columns:
      - {name: status, description: Where the order stands.}
      - {name: weight, description: In kilograms.}`;

let review: Reviewed;
beforeAll(async () => {
  review = await reviewPairs(
    {
      fct_orders: edit(ORDERS, ['o.status,', 'o.status,\n  o.weight,']),
      sales: edit(
        ORDERS,
        ['left join', 'left outer join'],
        ['c.customer_id =', 'c.customer_id + 0 ='],
      ),
      spend: edit(TOTALS, ['max(amount)', 'sum(amount) as spent,\n  max(amount)']),
      dim_orders: edit(BY_PLAN, ['plan from', 'upper(plan) as plan from']),
    },
    {
      models: { stg_orders: `select * from ${source('orders')}` },
      files: { 'models/schema.yml': YAML },
      config: { probe: { enabled: true } },
    },
  );
});

const model = (name: string) => review.report.models.find(({ model_name }) => model_name === name)!;

function sectionOf(name: string) {
  const [, section = ''] = review.stdout.split(`#### \`${name}\``);
  const [open = '', ...folds] = section.split('####')[0]!.split('<details>');
  return { open, folds, beforeDiff: open + folds.join().split('```diff')[0] };
}

test('a new column shows its own description, once and with its id, and folds the rest into one line', () => {
  const { open, folds, beforeDiff } = sectionOf('fct_orders');
  expect(open.trim()).toBe(
    '- Description of `weight`: “In kilograms.” <sub>`column.weight.description`</sub>',
  );
  expect(beforeDiff.split('In kilograms.')).toHaveLength(2);
  expect(folds).toHaveLength(1);
  expect(folds[0]).toMatch(/^<summary>\d tests, 1 more description.* and the diff<\/summary>/);
  expect(folds[0]).toContain('<sub>`test.column.order_id.unique`</sub>');
  expect(model('fct_orders').unified_diff).toContain('unique');
});

test('a new total shows the test of it, and not that of its neighbour', () => {
  const { open, folds } = sectionOf('spend');
  expect(open).toContain('`spent` adds up to');
  expect(open).not.toContain('largest');
  expect(folds[0]).toContain('`max(largest)` matches');
});

test('an edited join shows the tests of the rows', () => {
  expect(sectionOf('sales').open).toContain('One row for each row of `stg_orders`');
});

test('a key that repeats in most rows of the base too is a wrong guess', () => {
  expect(model('dim_orders').findings).toEqual([]);
  expect(model('dim_orders').entries).toContainEqual(
    expect.objectContaining({
      reason: 'contradicted',
      why: expect.stringContaining('before this change too'),
    }),
  );
});

test('a review that must shed parts of a fold keeps the fold whole', () => {
  for (const maxChars of [2000, 3500, 5000, 7000]) {
    const text = renderReview(review.report, { maxChars });
    expect(Buffer.byteLength(text)).toBeLessThanOrEqual(maxChars);
    expect(text.split('<details>')).toHaveLength(text.split('</details>').length);
  }
});
