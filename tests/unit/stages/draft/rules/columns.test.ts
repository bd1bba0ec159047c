import { beforeAll, expect, test } from 'vitest';
import type { Project } from '../../../../../src/core/types/project.ts';
import type { TestType } from '../../../../../src/core/types/tests.ts';
import { draftByRules } from '../../../../../src/stages/draft/rules/index.ts';
import { offlineModel } from '../../../../support/offline-model.ts';
import { loadedProject } from '../../../../support/project.ts';
import { shop } from './shop.ts';

const YAML = `
models:
  - name: stg_customers
    columns:
      - {name: customer_id, description: The primary key.}
      - {name: name, description: As the customer typed it.}
      - {name: country, description: Where they live.}
  - name: stg_orders
    columns:
      - name: status
        description: '{{ doc("status") }}'
        tests: [{accepted_values: {values: [open, paid, void]}}]
      - {name: amount, description: In cents.}
  - name: stg_payments
    columns:
      - name: order_id
        tests: [not_null, {relationships: {to: "ref('raw_orders')", field: id}}]`;

const MODELS = {
  middle: 'select * from @stg_orders',
  orders: `
    select o.order_id, o.customer_id, o.status, o.placed_on, o.amount * 2 as amount, 'web' as channel,
      c.customer_id as buyer_id, c.name, c.country as buyer_country, upper(c.name) as loud_name,
      coalesce(c.country, 'none') as region,
      case when o.amount > 50 then 'big' else 'rock ''n'' roll' end as size,
      case when o.amount > 50 then 1 else 0 end as is_big,
      case when o.amount > 50 then 'yes' end as note,
      case o.status when 'open' then 'a' when 'paid' then 'b' when 'void' then 'c' end as stage,
      case when o.amount > 50 then '{{ var("tier", "gold") }}' else 'plain' end as tier
    from @middle o left join @stg_customers c on o.customer_id = c.customer_id`,
  takings:
    "select payment_id, order_id, method from @stg_payments where method in ('card', 'cash')",
  stg_refunds: 'select order_id from @stg_payments group by 1',
  refunded:
    'select o.order_id from @stg_orders o left join @stg_refunds r on r.order_id = o.order_id',
};

let project: Project;
beforeAll(async () => {
  const files = {
    'models/schema.yml': YAML,
    'models/docs.md': '{% docs status %}How far it has got.{% enddocs %}',
  };
  project = await loadedProject(shop(MODELS, { files }));
});

async function drafted(model: string, type: TestType): Promise<Record<string, any>> {
  const { tests } = draftByRules(await offlineModel(project, model));
  const wanted = tests.filter(({ spec }) => spec.type === type);
  return Object.fromEntries(
    wanted.map(({ spec, tentative }: any) => [spec.column, { ...spec, tentative }]),
  );
}

test('not_null goes on keys and on filled or computed values, never on literals, attributes or gaps', async () => {
  const tests = Object.values(await drafted('orders', 'not_null'));
  const columns = (tentative?: true) =>
    tests.filter((t) => t.tentative === tentative).map((t) => t.column);
  expect(columns()).toEqual(['order_id', 'region', 'size', 'stage', 'tier']);
  expect(columns(true)).toEqual(['customer_id', 'amount']);
});

test('a null in a foreign key is a finding only where the parent forbids it', async () => {
  expect((await drafted('takings', 'not_null')).order_id).toMatchObject({ tentative: undefined });
});

test('categories come from CASE, IN and an ancestor’s test, but not from flags or variables', async () => {
  const tests = {
    ...(await drafted('orders', 'accepted_values')),
    ...(await drafted('takings', 'accepted_values')),
  };
  expect(Object.fromEntries(Object.values(tests).map((t) => [t.column, t.values]))).toEqual({
    status: ['open', 'paid', 'void'],
    size: ['big', "rock ''n'' roll"],
    stage: ['a', 'b', 'c'],
    method: ['card', 'cash'],
  });
});

test('a foreign key comes from a join, from a parent’s test, or tentatively from its name', async () => {
  expect((await drafted('orders', 'relationships')).customer_id).toMatchObject({
    to: 'model.shop.stg_customers',
    field: 'customer_id',
    tentative: undefined,
  });
  expect((await drafted('takings', 'relationships')).order_id).toMatchObject({
    to: 'seed.shop.raw_orders',
    field: 'id',
  });
  expect((await drafted('stg_orders', 'relationships')).customer_id).toMatchObject({
    to: 'model.shop.stg_customers',
    tentative: true,
  });
});

test('a join to an optional child is not taken for a foreign key', async () => {
  expect(await drafted('refunded', 'relationships')).toEqual({});
});

test('descriptions are inherited only by untouched columns that keep their role', async () => {
  expect(draftByRules(await offlineModel(project, 'orders')).docs).toMatchObject([
    {
      column: 'status',
      text: 'How far it has got.',
      docCall: expect.stringMatching(/doc\(.status.\)/),
    },
    { column: 'name', text: 'As the customer typed it.', author: 'rules' },
  ]);
});
