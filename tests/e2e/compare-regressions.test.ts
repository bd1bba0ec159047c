import { beforeAll, describe, expect, it } from 'vitest';
import { edit, reviewPairs, source } from '../support/compare.ts';

const REFUNDED = `select
  o.order_id,
  o.customer_id,
  o.amount,
  coalesce(r.refunded, 0) as refunded
from ${source('orders')} o
left join ${source('refunds')} r
  on r.order_id = o.order_id`;

const PLANNED = `select
  o.order_id,
  p.plan
from ${source('orders')} o
left join ${source('plans')} p
  on p.customer_id = o.customer_id
  and p.is_current`;

const KEYLESS = PLANNED.replace('o.order_id,', 'o.status,');

const BY_STATUS = `select
  o.status,
  sum(o.amount) as amount
from ${source('orders')} o
left join ${source('refunds')} r on r.order_id = o.order_id
group by 1`.replace('o.status', "o.status = 'open' as is_open");

const BY_CUSTOMER = `select
  customer_id,
  sum(amount) as amount
from ${source('orders')}
group by 1`;

const CUSTOMERS = `select customer_id, region\nfrom ${source('customers')}`;
const flip = ([before, after]: [string, string]): [string, string] => [after, before];
const ON = '  on r.order_id = o.order_id';

/** The kind of regression, and the line that causes it. */
const REGRESSIONS: Record<string, [[string, string], string, number]> = {
  inner_join: [edit(REFUNDED, ['left join', 'join']), 'rows-lost', 7],
  filled_by_loss: [
    edit(REFUNDED.replace('o.amount', 'r.refund_id'), ['left join', 'join']),
    'rows-lost',
    7,
  ],
  optional_filter: [edit(REFUNDED, [ON, `${ON}\nwhere r.refunded > 3`]), 'rows-lost', 9],
  new_inner_join: [
    edit(PLANNED, ['left join', `join ${source('refunds')} r using (order_id)\nleft join`]),
    'rows-lost',
    5,
  ],
  fan_out: [edit(PLANNED, ['\n  and p.is_current', '']), 'key-repeats', 6],
  keyless_fan_out: [edit(KEYLESS, ['\n  and p.is_current', '']), 'rows-repeat', 6],
  wider_group: [
    edit(BY_CUSTOMER, ['sum(amount) as amount', 'amount'], ['by 1', 'by 1, 2']),
    'key-repeats',
    5,
  ],
  lost_default: [edit(REFUNDED, ['coalesce(r.refunded, 0)', 'r.refunded']), 'nulls', 5],
  missed_match: [edit(PLANNED, ['p.is_current', 'p.is_current and p.plan_id > 2']), 'nulls', 7],
  short_total: [edit(BY_STATUS, ['left join', 'join']), 'total', 5],
  wrong_link: [edit(REFUNDED, ['o.customer_id', 'o.order_id as customer_id']), 'orphans', 3],
  fewer_customers: [edit(CUSTOMERS, ['}}', "}}\nwhere region <> 'region 1'"]), 'orphans', 3],
  no_rows: [edit(REFUNDED, [ON, `${ON}\nwhere o.amount < 0`]), 'emptied', 9],
};

const CHANGES: Record<string, [string, string]> = {
  driving_filter: edit(REFUNDED, [ON, `${ON}\nwhere o.status <> 'void'`]),
  anti_join: edit(REFUNDED, [ON, `${ON}\nwhere r.order_id is null`]),
  tolerant_filter: edit(REFUNDED, [ON, `${ON}\nwhere r.refunded > 3 or r.refunded is null`]),
  rewritten: edit(REFUNDED, ['o.amount', 'o.amount * 100 as amount']),
  asked_for_nulls: edit(REFUNDED, ['o.amount', 'nullif(o.amount, 3) as amount']),
  new_column: edit(REFUNDED, ['o.amount', 'o.amount,\n  o.status']),
  mended_fan_out: flip(REGRESSIONS.fan_out![0]),
  mended_keyless: flip(REGRESSIONS.keyless_fan_out![0]),
  mended_join: flip(REGRESSIONS.inner_join![0]),
  mended_total: flip(REGRESSIONS.short_total![0]),
  finer_grain: edit(
    BY_CUSTOMER,
    ['customer_id,', 'customer_id,\n  amount > 100 as is_large,'],
    ['by 1', 'by 1, 2'],
  ),
};

const linkTo = (model: string, parent: string) => `  - name: ${model}
    columns:
      - name: customer_id
        data_tests: [{relationships: {to: "ref('${parent}')", field: customer_id}}]\n`;

let review: Awaited<ReturnType<typeof reviewPairs>>;
beforeAll(async () => {
  const regressions = Object.entries(REGRESSIONS).map(([name, [pair]]) => [name, pair]);
  review = await reviewPairs(
    { ...Object.fromEntries(regressions), ...CHANGES },
    {
      models: {
        customers: CUSTOMERS,
        linked_orders: `select order_id, customer_id from ${source('orders')}`,
        below_fan_out: "select order_id, plan from {{ ref('fan_out') }}",
      },
      files: {
        'models/links.yml': `models:\n${linkTo('wrong_link', 'customers')}${linkTo('linked_orders', 'fewer_customers')}`,
      },
    },
  );
});

const proposed = (model: string) =>
  review.report.models
    .find(({ model_name }) => model_name === model)!
    .entries.filter(({ in_patch }) => in_patch);

it.each(Object.entries(REGRESSIONS))('%s is a regression, on its line', (name, [, kind, line]) => {
  expect(review.of(name).regressions).toMatchObject([
    { kind, location: { path: `models/${name}.sql`, line } },
  ]);
});

it.each(Object.keys(CHANGES))('%s is a change, and no regression', (name) => {
  expect(review.of(name)).toMatchObject({ status: 'changed', regressions: [] });
});

it('says a regression once, where it is caused', () => {
  expect(review.of('below_fan_out')).toMatchObject({
    edited: false,
    rows_after: 110,
    regressions: [],
  });
  expect(review.of('below_fan_out').causes).toMatchObject([
    { location: { path: 'models/fan_out.sql', line: 6 } },
  ]);
  expect(review.stdout).toContain(
    '**`inner_join` loses 80 of its 100 rows.** It had one row for each row of `orders`.',
  );
  expect(review.stdout).toContain(
    '**Cause:** The join to `refunds` became inner. See `inner_join.sql:7`.',
  );
  expect(review.code).toBe(0);
});

describe('the proposal', () => {
  it.each([
    ['inner_join', 'custom_sql'],
    ['wider_group', 'unique'],
    ['lost_default', 'not_null'],
    ['short_total', 'custom_sql'],
    ['no_rows', 'row_count_between'],
  ])('for %s has the %s test that would have caught it', (model, test_type) => {
    const guard = { test_type, why: expect.stringContaining('would have caught') };
    expect(proposed(model)).toContainEqual(expect.objectContaining(guard));
  });

  it('does not pin the wider key', () => {
    expect(proposed('wider_group').map(({ test_type }) => test_type)).not.toContain(
      'unique_combination',
    );
  });

  it('sets aside the test that holds only with the regression, and no other', () => {
    const { entries } = review.report.models.find(
      ({ model_name }) => model_name === 'filled_by_loss',
    )!;
    const pinning = entries.filter(({ why }) => why.includes('only with the regression'));
    expect(pinning).toMatchObject([{ test_type: 'not_null', column: 'refund_id' }]);
  });

  it('makes no finding of a regression', () => {
    const quiet = ['inner_join', 'wider_group', 'lost_default', 'short_total'];
    const models = review.report.models.filter(({ model_name }) => quiet.includes(model_name));
    expect(models.map(({ findings }) => findings)).toEqual([[], [], [], []]);
  });
});
