import { beforeAll, expect, test } from 'vitest';
import type { Report } from '../../src/core/types/report.ts';
import { makeProject } from '../support/project.ts';
import { review } from '../support/review.ts';

const CLIMBS = "{{ source('raw', 'climbs') }}";
/** No rule can restate the filter or the maximum, so nothing is proposed that would catch their faults. */
const LONG = `select climb_id as route_no, metres from ${CLIMBS} where sqrt(metres) > 5`;
const TALLEST = `select crag_id, max(sqrt(metres)) as tallest from ${CLIMBS} group by 1`;
const NO_SHORT = (model: string) => `select * from {{ ref('${model}') }} where metres <= 25`;

function unitTest(model: string, more: object = {}) {
  const rows = [
    { crag_id: 1, metres: '9' },
    { CRAG_ID: 1, metres: 36 },
  ];
  return {
    name: 'tallest_wins',
    given: [{ input: "source('raw', 'climbs')", rows, format: 'dict' }],
    expect: { rows: [{ tallest: 6 }], format: 'dict' },
    depends_on: { nodes: [`model.shop.${model}`] },
    ...more,
  };
}

let report: Report;
beforeAll(async () => {
  const project = await makeProject({
    sources: {
      climbs: 'select i as climb_id, i % 6 as crag_id, 10 + i as metres from range(60) r(i)',
    },
    models: {
      climbs_tmp: `select metres from ${CLIMBS}`,
      renamed: `select climb_id as route_no, metres * 3 as feet from ${CLIMBS}`,
      alone: LONG,
      guarded: LONG,
      between: { sql: "select * from {{ ref('guarded') }}", materialized: 'ephemeral' },
      grandchild: "select route_no, metres from {{ ref('between') }}",
      before_python: LONG,
      python: {
        sql: "select * from {{ ref('before_python') }}",
        python: 'def model(dbt, session): pass',
      },
      pinned: TALLEST,
      loose: TALLEST,
      overridden: LONG,
    },
    files: {
      'tests/no_short.sql': NO_SHORT('grandchild'),
      'tests/none_short.sql': NO_SHORT('python'),
    },
    editManifest(json: any) {
      json.unit_tests = {
        'unit_test.shop.pinned.a': unitTest('pinned'),
        'unit_test.shop.loose.a': unitTest('loose', { expect: { rows: [{ crag_id: 1 }] } }),
        'unit_test.shop.overridden.a': unitTest('overridden', { overrides: { vars: { a: 1 } } }),
      };
    },
  });
  ({ report } = await review(project, 'generate', '--select', 'path:models'));
});

const probe = (name: string) => report.models.find(({ model_name }) => model_name === name)!.probe;

test('a fault that a descendant’s test catches is caught, and no blind spot', () => {
  expect(probe('alone').blind_spots).toEqual([
    'If the filter `sqrt(metres) > 5` were dropped, 16 extra rows would appear and no test would fail.',
  ]);
  expect(probe('guarded').blind_spots).toEqual([]);
  expect(probe('guarded').caught_before).toBeGreaterThan(probe('alone').caught_before);
});

test('so is one that a unit test catches, on the columns that it expects', () => {
  expect(probe('pinned').faults).toBe(probe('loose').faults);
  expect(probe('pinned').caught_before).toBeGreaterThan(probe('loose').caught_before);
});

test.each(['before_python', 'overridden'])(
  'a blind spot of %s says that a test was not tried',
  (name) => {
    expect(probe(name).blind_spots).toContainEqual(
      expect.stringContaining('no test that was tried would fail (1 other was not).'),
    );
  },
);

test('nothing is said of a model that passes its rows through', () => {
  expect(probe('climbs_tmp')).toMatchObject({ faults: 0, blind_spots: [], note: null });
  expect(probe('renamed').blind_spots).toEqual([]);
});
