import { beforeAll, expect, test } from 'vitest';
import { stringify } from 'yaml';
import type { Warehouse } from '../../../../../src/core/types/warehouse.ts';
import { faultOf, notNull, probe, SHOP } from '../../../../support/probe.ts';
import { makeProject, type TestProject } from '../../../../support/project.ts';

const THREE = `(values ('new'), ('paid'), ('void')) known(status)`;
const ONLY_THREE = { accepted_values: { values: [3] } };

/** A child of `sales`, and a test of its column `x` that a new status breaks. */
const REACHED: Record<string, [string, unknown]> = {
  renamed: [
    `select status as x from SALES`,
    { accepted_values: { values: ['new', 'paid', 'void'] } },
  ],
  cased: [`select case when length(status) < 5 then 1 end as x from SALES`, 'not_null'],
  joined: [
    `select k.status as x from SALES s left join (from ${THREE}) k on k.status = s.status`,
    'not_null',
  ],
  filtered: [`select null::int as x from SALES where length(status) > 5`, 'not_null'],
  grouped: [`select count(*) as x from (select 1 from SALES group by status) g`, ONLY_THREE],
  distinct: [`select count(*) as x from (select distinct status from SALES) d`, ONLY_THREE],
  unioned: [
    `select count(*) as x from (select status from SALES union select 'new') u`,
    ONLY_THREE,
  ],
  windowed: [
    `select max(n) as x from (select dense_rank() over (order by status) as n from SALES) w`,
    ONLY_THREE,
  ],
  limited: [
    `select null::int as x from (select status from SALES except select * from ${THREE}) e`,
    'not_null',
  ],
  unnested: [
    `select count(*) as x from (select unnest(string_split(status, '_')) from SALES) u`,
    { accepted_values: { values: [200] } },
  ],
  looked_up: [
    `select (select count(*) from (select distinct status from SALES) d) as x`,
    ONLY_THREE,
  ],
};
const SPARED: Record<string, [string, unknown]> = {
  other_column: [
    `select order_id as x, upper(status) as status from SALES where amount > 9`,
    'unique',
  ],
  other_key: [`select customer_id as x, max(status) as status from SALES group by 1`, 'unique'],
};

let shop: TestProject;
beforeAll(async () => {
  const cases = Object.entries({ ...REACHED, ...SPARED });
  const models = cases.flatMap(([name, [sql]]) => [
    [`sales_${name}`, `select * from {{ ref('orders') }}`],
    [`below_${name}`, sql.replace('SALES', `{{ ref('sales_${name}') }}`)],
  ]);
  const tests = cases.map(([name, [, test]]) => ({
    name: `below_${name}`,
    columns: [{ name: 'x', data_tests: [test] }],
  }));
  shop = await makeProject({
    seeds: SHOP,
    models: Object.fromEntries(models),
    files: { 'models/schema.yml': stringify({ models: tests }) },
  });
});

async function newStatusIn(name: string) {
  const sent: string[] = [];
  const wrap = (warehouse: Warehouse): Warehouse => ({
    ...warehouse,
    query: (sql, options) => (sent.push(sql), warehouse.query(sql, options)),
  });
  const result = await probe(shop, `sales_${name}`, { key: notNull('order_id') }, { wrap });
  const wasRun = sent.some((sql) => sql.includes('signalforge_new') && sql.includes('sf_below'));
  return { ...faultOf(result, '`status` took a new value'), wasRun };
}

test.each(Object.keys(REACHED))(
  'a changed column reaches a descendant’s test: %s',
  async (name) => {
    expect(await newStatusIn(name)).toMatchObject({
      caughtDownstreamBy: expect.stringContaining(`below_${name}`),
      wasRun: true,
    });
  },
);

test.each(Object.keys(SPARED))(
  'a test that it cannot reach is settled with no query: %s',
  async (name) => {
    expect(await newStatusIn(name)).toMatchObject({
      caughtDownstreamBy: undefined,
      untriedTests: expect.not.arrayContaining([expect.stringContaining(`below_${name}`)]),
      wasRun: false,
    });
  },
);
