import { beforeAll, expect, test } from 'vitest';
import type { Report } from '../../src/core/types/report.ts';
import { makeProject } from '../support/project.ts';
import { review } from '../support/review.ts';

const source = (name: string) => `{{ source('raw', '${name}') }}`;
const staged = (thing: string) => `select id as ${thing}_id, note from ${source(`${thing}s`)}`;

let report: Report;
beforeAll(async () => {
  const project = await makeProject({
    sources: {
      shifts: 'select i // 3 as id, i as note from range(60) r(i)',
      visits: 'select i % 50 as id, i % 50 as note from range(60) r(i)',
      tickets: 'select i % 399 as id, i as note from range(400) r(i)',
      pets: 'select i as id, i as note from range(30) r(i)',
      owners: 'select i // 2 as pet_id, i as age from range(60) r(i)',
    },
    models: {
      stg_shifts: staged('shift'),
      stg_visits: staged('visit'),
      stg_tickets: staged('ticket'),
      dim_pets: `select id as pet_id, age from ${source('pets')} left join ${source('owners')} on pet_id = id`,
    },
    config: { probe: { enabled: false } },
  });
  ({ report } = await review(project, 'generate', '--select', 'path:models'));
});

const model = (name: string) => report.models.find(({ model_name }) => model_name === name)!;

test('a key that only a name suggests is a wrong guess where many different rows share it', () => {
  const { findings, entries } = model('stg_shifts');
  expect(findings).toEqual([]);
  expect(entries.filter(({ in_patch }) => in_patch)).toEqual([]);
  expect(entries[0]?.reason).toBe('contradicted');
  expect(entries[0]?.why).toContain('repeats in 60 of 60 rows, and only its name');
});

test.each([
  ['the rows are copies', 'stg_visits'],
  ['repeats are rare', 'stg_tickets'],
  ['it holds in the parent', 'dim_pets'],
])('it is a finding where %s', (_why, name) => {
  expect(model(name).findings).toMatchObject([{ grain: true }]);
});
