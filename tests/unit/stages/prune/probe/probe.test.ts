import { beforeAll, describe, expect, test } from 'vitest';
import {
  chooseCover,
  createProposals,
  probeModel,
} from '../../../../../src/stages/prune/probe/index.ts';
import {
  custom,
  faultOf,
  notNull,
  probe,
  relationships,
  requestFor,
  sameRowsAs,
  SHOP,
  unique,
  withClients,
} from '../../../../support/probe.ts';
import { makeProject, type TestProject } from '../../../../support/project.ts';

const REFUNDED = `select o.order_id, o.customer_id, o.status, coalesce(r.refunded, 0) as refunded
  from {{ ref('orders') }} o left join {{ ref('refunds') }} r on o.order_id = r.order_id; -- done`;

const SCHEMA = `
models:
  - name: tested
    columns:
      - {name: order_id, tests: [{unique: {config: {where: "order_id < 0"}}}, not_null]}
      - name: customer_id
        tests: [unique, {relationships: {to: "ref('customers')", field: customer_id}}]
`;

let shop: TestProject;
beforeAll(async () => {
  shop = await makeProject({
    seeds: SHOP,
    models: {
      refunded: REFUNDED.replace('; -- done', ' -- done'),
      tested: `select * from {{ ref('orders') }}`,
      of_tested: `select t.order_id, t.customer_id, c.name from {{ ref('tested') }} t
        left join {{ ref('customers') }} c using (customer_id)`,
      priced: `select order_id, amount, amount / 4 as tax, amount / 2 as net from {{ ref('orders') }}`,
      taxed: `select r.refund_id, p.tax from {{ ref('refunds') }} r join {{ ref('priced') }} p using (order_id)`,
      sibling: `select order_id from {{ ref('refunds') }}`,
      refund_copy: `select refund_id, order_id from {{ ref('refunds') }}`,
      child: `select order_id from {{ ref('refunded') }}`,
      inlined: {
        sql: `select * from {{ ref('orders') }} where status <> 'void'`,
        materialized: 'ephemeral',
      },
      of_inlined: `select order_id from {{ ref('inlined') }} where amount > 30`,
      clocked: `select order_id, random() as drawn, uuid() as token from {{ ref('orders') }} where order_id > 0`,
      limited: `select * from {{ ref('orders') }} limit 20`,
      fanned: `select c.customer_id from {{ ref('customers') }} c join {{ ref('orders') }} using (customer_id)`,
      growing: { sql: `select order_id from {{ ref('orders') }}`, materialized: 'incremental' },
      snake: { sql: `select * from {{ ref('orders') }}`, python: 'def model(dbt, session): pass' },
    },
    files: { 'models/schema.yml': SCHEMA },
    editManifest({ nodes }) {
      nodes['model.shop.refunded'].compiled_code += '\n; -- the end';
      const growing = nodes['model.shop.growing'];
      growing.raw_code += `{% if is_incremental() %} where amount > {{ var('n') }} + 1 {% endif %}`;
      growing.compiled_code += ` where amount > 9999 + 1`;
      nodes['model.shop.child'].config.materialized = 'incremental';
      nodes['model.shop.child'].compiled_code +=
        ` where order_id > (select max(order_id) from "shop"."main"."child")`;
    },
  });
});

describe('the probe', () => {
  test('says exactly what a fault does and which checks catch it', async () => {
    const checks = {
      key: unique('order_id'),
      filled: notNull('refunded'),
      rows: sameRowsAs('orders'),
    };
    const result = await probe(shop, 'refunded', checks);
    expect(faultOf(result, 'the join to `refunds` became inner')).toMatchObject({
      effect: '150 rows would vanish',
      effectWithoutCounts: 'rows would vanish',
      caughtBy: ['rows'],
    });
    expect(faultOf(result, '`coalesce` in `refunded`')).toMatchObject({
      effect: '`refunded` would be null in 150 more rows',
      caughtBy: ['filled'],
    });
    expect(faultOf(result, '`refunds` held some rows twice').caughtBy).toEqual(['key', 'rows']);
    expect(result.faults[0]?.kind).toBe('join-swapped');
    expect(result.note).toBeNull();
  });

  test('shows a reconciliation the same faulty parent as the model', async () => {
    const result = await probe(shop, 'refunded', { rows: sameRowsAs('orders') });
    expect(faultOf(result, '`orders` lost some rows').caughtBy).toEqual([]);
    expect(faultOf(result, '`orders` held some rows twice').caughtBy).toEqual([]);
  });

  test('mixes up two numbers of a joined parent', async () => {
    expect(faultOf(await probe(shop, 'taxed'), '`tax` read `net` in place of `tax`').effect).toBe(
      'values of `tax` would change',
    );
  });

  test('draws the same faults whichever tests there are', async () => {
    const words = async (specs = {}) =>
      (await probe(shop, 'refunded', specs)).faults.map(
        ({ condition, effect }) => condition + effect,
      );
    expect(await words({ key: unique('order_id') })).toEqual(await words());
  });

  test('draws evenly across kinds up to max_faults', async () => {
    const { faults } = await probe(shop, 'refunded', {}, { config: { probe: { max_faults: 5 } } });
    expect(new Set(faults.map(({ kind }) => kind)).size).toBe(5);
    expect(faults).toHaveLength(5);
  });

  test('credits a parent’s test only where it passes today and fails under the fault', async () => {
    const result = await probe(shop, 'of_tested');
    const upstream = (words: string) => faultOf(result, words).caughtUpstreamBy;
    const lookup = '`relationships` from `customer_id` to `customers` in `tested`';
    expect(upstream('`order_id` were null')).toBe('`not_null` on `order_id` in `tested`');
    expect(upstream('unknown `customer_id`')).toBe(lookup);
    expect(upstream('`customers` lost some rows')).toBe(lookup);
    expect(upstream('`tested` held some rows twice')).toBeNull();
  });

  test('credits a test proposed for a parent, but not as caught before', async () => {
    const candidate = {
      id: 'key',
      spec: unique('order_id'),
      basis: 'guess',
      author: 'rules',
      rationale: '',
    } as const;
    const cover = await withClients(shop, 'of_inlined', {}, async (clients) => {
      const { model } = clients;
      const parent = model.parents[0]!.node;
      const proposals = createProposals([model.node, parent]);
      expect(proposals.parentsFirst).toEqual([parent, model.node]);
      const proposedUpstream = proposals.upstreamOf(model.node);
      const probing = probeModel({
        ...requestFor(clients, { key: candidate.spec }),
        proposedUpstream,
      });
      proposals.publish(parent, [candidate]);
      return chooseCover({
        model,
        result: await probing,
        existingIds: [],
        candidates: [candidate],
      });
    });
    expect(cover).toMatchObject({ caughtBefore: 0, caughtAfter: 1 });
    expect(cover.credits.get('key')).toMatchObject({
      outcome: 'redundant',
      by: 'the proposed `unique` on `order_id` in `inlined`',
    });
  });

  test('gives no catch against a table that a real build would have rebuilt too', async () => {
    const result = await probe(shop, 'refund_copy', {
      stale: relationships('order_id', 'model.shop.sibling'),
      sound: relationships('order_id', 'seed.shop.orders'),
    });
    expect(faultOf(result, 'unknown `order_id`').caughtBy).toEqual(['sound']);
    const withChild = await probe(shop, 'refunded', { rows: sameRowsAs('child') });
    expect(withChild.probedIds.has('rows')).toBe(false);
  });

  test('faults an ephemeral parent’s rows, and not its SQL', async () => {
    const result = await probe(shop, 'of_inlined', { key: unique('order_id') });
    expect(faultOf(result, '`inlined` held some rows twice').caughtBy).toEqual(['key']);
    expect(result.faults.filter(({ condition }) => condition.includes('void'))).toEqual([]);
  });

  test.each(['growing', 'child'])('runs the incremental model %s as a full build', async (name) => {
    const result = await probe(shop, name, { key: unique('order_id') });
    expect(faultOf(result, 'held some rows twice').caughtBy).toEqual(['key']);
  });

  test('sets aside random columns and the checks that read them', async () => {
    const lucky = custom('select * from {{ this }} where drawn > 0.9999999');
    const result = await probe(shop, 'clocked', { lucky, key: unique('order_id') });
    expect([...result.probedIds]).toEqual(['key']);
    expect(result.faults.map(({ kind }) => kind)).not.toContain('filter-dropped');
    expect(result.note).toContain('Set aside `drawn` and `token`');
  });

  test.each([
    ['limited', 'a LIMIT with no ORDER BY'],
    ['snake', 'a Python model'],
  ])('does not probe %s, and says why', async (name, why) => {
    const result = await probe(shop, name, { key: unique('order_id') });
    expect(result).toEqual({
      faults: [],
      probedIds: new Set(),
      note: expect.stringContaining(why),
    });
  });

  test('gives no catch to a check that fails today', async () => {
    const result = await probe(shop, 'fanned', { key: unique('customer_id') });
    expect(result.faults.flatMap(({ caughtBy }) => caughtBy)).toEqual([]);
    expect(result.probedIds.size).toBe(0);
  });

  test('loses only the check that the warehouse refuses', async () => {
    const checks = {
      a: unique('order_id'),
      bad: custom('select nope from {{ this }}'),
      b: notNull('status'),
    };
    expect([...(await probe(shop, 'refunded', checks)).probedIds]).toEqual(['a', 'b']);
  });
});
