import { beforeAll, expect, test } from 'vitest';
import type { Project } from '../../../../../src/core/types/project.ts';
import type { TestType } from '../../../../../src/core/types/tests.ts';
import { draftByRules } from '../../../../../src/stages/draft/rules/index.ts';
import { draftVolume } from '../../../../../src/stages/draft/rules/volume.ts';
import { offlineModel } from '../../../../support/offline-model.ts';
import { loadedProject } from '../../../../support/project.ts';
import { shop } from './shop.ts';

const YAML = `
models:
  - name: stg_orders
    columns:
      - {name: order_id, description: Unique identifier for the object.}
      - {name: customer_id, description: 'Who placed it, if known.'}
  - name: stg_customers
    columns: [{name: customer_id, description: The natural key of the customer.}]
  - name: report
    columns: [{name: line_id, tests: [unique]}]
  - name: stg_payments
    columns: [{name: order_id, description: Foreign key to the order.}]`;

const MODELS = {
  payments: `
    select p.payment_id, p.order_id as paid_order_id, o.order_id, c.customer_id
    from @stg_payments p
    left join @stg_orders o on o.order_id = p.order_id
    left join @stg_customers c on c.customer_id = o.customer_id`,
  card_payments: 'select * from @payments where payment_id > 3',
  parties: `
    select customer_id, order_id, 1 as batch_id, amount * 2 as doubled from @stg_orders
    union all select customer_id, order_id, cast(null as int), 0 from @payments`,
  orders_tmp: 'select * from @stg_orders',
  all_orders: 'select * from @stg_orders',
  report: 'select unnest([1, 2]) as line_id from @stg_orders',
  sized: `
    select payment_id, case when paid > 1 then paid * 2 else cast(null as double) end as large
    from @stg_payments`,
  int_paid: 'select order_id, sum(paid) as paid from @stg_payments group by 1',
  paid: 'select order_id, sum(paid) as paid from @stg_payments group by 1',
  labelled: "select *, 'shop' as source_relation from @raw_prices",
  latest: `select id, price, source_relation from @labelled
    qualify row_number() over (partition by id order by price desc) = 1`,
  by_week: "select id, date_trunc('week', placed_on) as date_week from @raw_orders",
  by_date: 'select id, placed_on from @raw_orders',
  stg_prices: `select id as price_id, row_number() over (partition by id order by price desc) = 1 as is_top
    from @raw_prices`,
  by_customer: 'select customer_id, count(*) as orders from @stg_orders group by 1',
  balances: `select placed_on, case when amount > 50 then order_id else null end as order_id, count(*) as n
    from @stg_orders group by 1, 2`,
  int_shop__order_spine: 'select id, placed_on from @raw_orders',
  takings: `
    select order_id, coalesce(max(paid), 0) as largest, coalesce(max(payment_id), 0) as latest
      {% for method in ['card', 'cash'] %}
      , sum(case when method = '{{ method }}' then paid else 0 end) as {{ method }}_paid
      {% endfor %}
    from @stg_payments group by 1`,
};

let project: Project;
beforeAll(async () => {
  project = await loadedProject(shop(MODELS, { files: { 'models/schema.yml': YAML } }));
});

const draft = async (model: string) => draftByRules(await offlineModel(project, model));

async function columnsWith(model: string, type: TestType): Promise<string[]> {
  const { tests } = await draft(model);
  return tests.flatMap(({ spec }: any) => (spec.type === type ? [spec.column] : []));
}

test('not_null spares a key that is described as optional', async () => {
  expect(await columnsWith('stg_orders', 'not_null')).toEqual(['order_id']);
});

test('not_null spares a key that an ancestor’s outer join can leave empty', async () => {
  expect(await columnsWith('card_payments', 'not_null')).toEqual(['payment_id', 'paid_order_id']);
});

test('not_null spares what a union’s branch or a typed null leaves empty', async () => {
  expect(await columnsWith('parties', 'not_null')).toEqual(['doubled']);
  expect(await columnsWith('sized', 'not_null')).toEqual(['payment_id']);
});

test('not_null goes on one of the columns that a loop writes, and one test holds all the defaults', async () => {
  expect(await columnsWith('takings', 'not_null')).toEqual(['order_id', 'card_paid']);
  expect((await draft('takings')).tests.map(({ asserts }) => asserts)).toContain(
    '`largest` and `latest` get their defaults, and are never null',
  );
});

test('a key that an intermediate model groups by is pinned only if that catches a fault', async () => {
  const basesOfKey = async (model: string) =>
    (await draft(model)).tests
      .filter(({ spec }) => 'column' in spec && spec.column === 'order_id')
      .filter(({ spec }) => spec.type !== 'relationships')
      .map(({ basis }) => basis);
  expect(await basesOfKey('paid')).toEqual(['grain', 'grain']);
  expect(await basesOfKey('int_paid')).toEqual(['guess', 'guess']);
});

test('keys are counted within each source, though one source leaves its label out of a window', async () => {
  expect((await draft('latest')).tests.map(({ spec }: any) => spec.sql).join()).toContain(
    'select distinct id, source_relation',
  );
  expect((await draft('latest')).tests.map(({ formerly }: any) => formerly?.sql).join()).toContain(
    'select distinct id\n',
  );
});

test('rows are not counted by the day in a spine, or on a date that names a week', async () => {
  const volumeTests = async (model: string) =>
    draftVolume(await offlineModel(project, model)).tests;
  expect(await volumeTests('by_date')).toHaveLength(1);
  expect(await volumeTests('by_week')).toEqual([]);
  expect(await volumeTests('int_shop__order_spine')).toEqual([]);
});

test('a key whose rows are numbered and all kept is not taken for unique', async () => {
  expect(await columnsWith('stg_prices', 'unique')).toEqual([]);
});

test('a group for the rows without an optional key is no fault', async () => {
  expect(await columnsWith('by_customer', 'unique')).toEqual(['customer_id']);
  expect(await columnsWith('by_customer', 'not_null')).not.toContain('customer_id');
});

test('a part of the key that the SQL sets to null is not tested for nulls', async () => {
  expect(await columnsWith('balances', 'not_null')).toEqual(['placed_on', 'n']);
});

test('a scratch copy of a table gets no draft, though a copy that people read does', async () => {
  expect(await draft('orders_tmp')).toEqual({ tests: [], docs: [], rejected: [] });
  expect((await draft('all_orders')).docs).toHaveLength(2);
});

test('accepting a guessed unique test does not make not_null a certainty', async () => {
  expect((await draft('report')).tests).toContainEqual(
    expect.objectContaining({ spec: { type: 'not_null', column: 'line_id' }, tentative: true }),
  );
});

test('orphans are a finding where the column is described as a foreign key', async () => {
  const relationship = async (model: string) =>
    (await draft(model)).tests.find(({ spec }) => spec.type === 'relationships');
  expect(await relationship('stg_payments')).not.toHaveProperty('tentative');
  expect(await relationship('stg_orders')).toHaveProperty('tentative', true);
});

test('a key’s description travels only if it says what it is the key of', async () => {
  const described = (await draft('payments')).docs.map(({ column }) => column);
  expect(described).toContain('customer_id');
  expect(described).not.toContain('order_id');
});
