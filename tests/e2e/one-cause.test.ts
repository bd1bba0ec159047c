import { beforeAll, expect, test } from 'vitest';
import type { Report } from '../../src/core/types/report.ts';
import { renderReview } from '../../src/stages/report/markdown/index.ts';
import { makeProject } from '../support/project.ts';
import { review } from '../support/review.ts';

const raw = (name: string) => `{{ source('raw', '${name}') }}`;
const priced = (thing: string) =>
  `select t.id as ${thing}_id, p.price from ${raw(`${thing}s`)} t left join ${raw('prices')} p on p.sku = t.sku`;

let report: Report;
let markdown: string;
beforeAll(async () => {
  const things = 'select i as id, i as sku from range(200) r(i)';
  const project = await makeProject({
    sources: {
      guests: 'select i % 199 as id, i % 199 as age from range(200) r(i)',
      hosts: 'select i % 199 as id, nullif(i % 199, 5) as age from range(200) r(i)',
      orders: things,
      quotes: things,
      prices: 'select i % 200 as sku, i as price from range(201) r(i)',
    },
    models: {
      dim_guests: "select * from {{ ref('stg_guests') }}",
      stg_guests: `select id as guest_id, age from ${raw('guests')}`,
      stg_hosts: `select id as host_id, age from ${raw('hosts')}`,
      fct_orders: priced('order'),
      fct_quotes: priced('quote'),
      paid_orders: "select order_id from {{ ref('fct_orders') }} where price >= 0",
    },
    files: {
      'models/schema.yml':
        'models: [{name: stg_hosts, columns: [{name: age, data_tests: [not_null]}]}]',
    },
    config: { probe: { enabled: false } },
  });
  ({ report } = await review(project, 'generate', '--select', 'path:models'));
  markdown = renderReview(report, { maxChars: 60_000 });
});

test('one cause is one finding, on the model nearest to it, and another cause is another', () => {
  const found = report.models.flatMap(({ model_name, findings }) =>
    findings.map(({ also_in }) => [model_name, also_in ?? []]),
  );
  expect(Object.fromEntries(found)).toEqual({
    stg_guests: ['dim_guests'],
    fct_orders: ['fct_quotes', 'paid_orders'],
    stg_hosts: [],
  });
  expect(markdown).toContain('**Also in:** `fct_quotes` and `paid_orders`.');
});

test('the headline counts the project’s own failing tests', () => {
  expect(markdown.split('\n')[0]).toContain('3 findings and 1 failing test in 6 models');
});
