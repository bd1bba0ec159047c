import { beforeAll, expect, test } from 'vitest';
import type { Report } from '../../src/core/types/report.ts';
import { makeProject } from '../support/project.ts';
import { review } from '../support/review.ts';

const [SALES, SHOPS] = ['sales', 'shops'].map((name) => `{{ source('raw', '${name}') }}`);

let report: Report;
beforeAll(async () => {
  const project = await makeProject({
    sources: {
      sales: `select i as id, i % 3 as shop_id, 100 + i as amount,
        timestamp '2026-01-02 10:00' + to_days(i::int) as sold_at from range(6) r(i)`,
      shops: "select i as shop_id, 'shop ' || i as name from range(3) r(i)",
    },
    models: {
      fct_sales: `select id as sale_id, amount, name from ${SALES} left join ${SHOPS} using (shop_id)`,
      stg_sales: `select id as sale_id, amount from ${SALES}`,
      sale_days: `select id, cast(sold_at as date) as sold_on from ${SALES}`,
      named: `select id, name from ${SALES} left join ${SHOPS} using (shop_id)`,
      latest: `select shop_id, sold_at from ${SALES} qualify row_number() over (partition by shop_id order by sold_at desc) = 1`,
    },
  });
  ({ report } = await review(project, 'generate', '--select', 'path:models'));
});

const proposed = (name: string) =>
  report.models
    .find(({ model_name }) => model_name === name)!
    .entries.filter(({ in_patch }) => in_patch)
    .map(({ label, why }) => `${label}: ${why}`.replaceAll('`', ''));

test.each([
  ['fct_sales', /^amount adds up.*a hundred times too large/],
  ['sale_days', /^max\(sold_on\) matches.*first of its month/],
  ['latest', /greatest sold_at wins.*were reversed/],
  ['named', /^one row for each row.*stray filter/],
])('%s keeps the test that only a fault in values or a hidden loss needs', (name, words) => {
  expect(proposed(name)).toContainEqual(expect.stringMatching(words));
});

test('an amount that is only renamed needs no total', () => {
  expect(proposed('stg_sales').join()).not.toContain('adds up');
});
