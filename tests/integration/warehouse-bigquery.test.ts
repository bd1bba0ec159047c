import { afterAll, beforeAll, expect, test } from 'vitest';
import { runPipeline } from '../../src/pipeline/run.ts';
import { confineToLoopback, openTarget, SCAN, testHost } from '../support/warehouse.ts';
import { projectOn, series, START, type Engine } from './support/engines.ts';
import { entryOf, NO_PROBE, reviewModel } from './support/review.ts';

confineToLoopback();

const ROWS = series('bigquery', 40);
let engine: Engine;
beforeAll(async () => void (engine = await START.bigquery()));
afterAll(() => engine.stop());

test.each([
  ['compares text with a number', "select 1 from unnest([1]) n where n = '1'"],
  ['leaves UNION bare', 'select 1 union select 2'],
  ['casts to another engine’s type', 'select cast(1 as varchar)'],
])('the analyzer refuses SQL that %s', async (_name, sql) => {
  await expect(openTarget(engine.profile).warehouse.query(sql, SCAN)).rejects.toThrow();
  expect(engine.jobs!().at(-1)).toMatchObject({ sql, refused: expect.any(String) });
});

test('a table that requires a partition filter asks for one, and is tested with it', async () => {
  const project = await projectOn(engine, {
    models: {
      events: `select mod(n, 38) as event_id, date_add(date '2026-01-01', interval n day) as partition_day from ${ROWS}`,
    },
  });
  const without = await reviewModel(project, 'events', NO_PROBE);
  expect(entryOf(without, 'unique', 'event_id')).toMatchObject({
    tier: 'kept-uncertain',
    why: expect.stringContaining('prune.partition_filter'),
  });
  const partition_filter = { column: 'partition_day', op: '>', value: '2026-01-02' };
  const filtered = await reviewModel(project, 'events', { prune: { partition_filter } });
  expect(entryOf(filtered, 'unique', 'event_id')).toMatchObject({ failures: 1, sampled: true });
});

test('a scan past maximum_bytes_billed bills nothing and names the limit', async () => {
  const project = await projectOn(engine, {
    profile: { ...engine.profile, maximum_bytes_billed: 1000 },
    models: { visits: `select n as visit_id from ${ROWS}` },
  });
  const model = await reviewModel(project, 'visits', {});
  expect(model.usage.bytes_billed).toBe(0);
  expect(entryOf(model, 'unique', 'visit_id')).toMatchObject({
    tier: 'kept-uncertain',
    why: expect.stringContaining('maximum_bytes_billed'),
  });
});

test('structs, arrays and a struct named like its table give valid SQL at every stage', async () => {
  const project = await projectOn(engine, {
    models: {
      stg_shops: `select n as shop_id, [n, n + 1] as tills, to_json(n) as extra,
        struct(if(n > 3, 'Oslo', null) as city, mod(n, 30) as code) as shops from ${ROWS}`,
      shops:
        "select s.shop_id, s.tills, s.extra, s.shops from {{ ref('stg_shops') }} s where s.shop_id > 0",
    },
    files: {
      'models/shops.yml': `models:
  - name: shops
    columns:
      - { name: shops.city, data_tests: [not_null] }
      - { name: shops.code, data_tests: [unique] }
`,
    },
  });
  const start = engine.jobs!().length;
  const existing = await reviewModel(project, 'shops', {}, 'prune-existing');
  expect(entryOf(existing, 'not_null', 'shops.city').failures).toBe(3);
  expect(entryOf(existing, 'unique', 'shops.code').failures).toBe(10);
  const sampled = {
    prune: { scope: 'sample', sample_size: 20 },
    safety: { mode: 'aggregate-only' },
  };
  const { probe } = await reviewModel(project, 'shops', sampled);
  const refused = engine.jobs!()
    .slice(start)
    .filter((job) => job.refused ?? job.failed);
  expect(refused.map(({ sql, refused, failed }) => ({ sql, refused, failed }))).toEqual([]);
  expect(probe.faults, String(probe.note)).toBeGreaterThan(0);
});

/** Reviews the model, and expects BigQuery to have taken every job that was no dry run. */
async function reviewWithoutRefusal(...args: Parameters<typeof reviewModel>) {
  const start = engine.jobs!().length;
  const model = await reviewModel(...args);
  const jobs = engine.jobs!().slice(start);
  const refused = jobs.filter((job) => job.failed ?? (!job.dryRun && job.refused));
  expect(refused.map(({ sql, refused, failed }) => ({ sql, refused, failed }))).toEqual([]);
  return model;
}

test('a pseudo-column serves as the partition filter, and survives the faults in its table', async () => {
  const project = await projectOn(engine, {
    models: {
      hits: `select mod(n, 38) as hit_id, timestamp_add(timestamp '2026-01-01', interval n day) as ingested_at from ${ROWS}`,
      late_hits: {
        built: false,
        sql: `with late as (select h.* from {{ ref('hits') }} h where h._partitiontime > '2026-01-03')
          select * from late union all select * from {{ ref('hits') }} where _PARTITIONTIME < '2026-01-01'`,
      },
    },
  });
  const partition_filter = { column: '_PARTITIONTIME', op: '>', value: '2026-01-02' };
  const filtered = await reviewWithoutRefusal(project, 'hits', {
    ...NO_PROBE,
    prune: { partition_filter },
  });
  expect(entryOf(filtered, 'unique', 'hit_id')).toMatchObject({ failures: 1, sampled: true });

  const { probe } = await reviewWithoutRefusal(project, 'late_hits', {});
  expect(probe).toMatchObject({ note: null });
  expect(probe.faults).toBeGreaterThan(2);
});

test('a model with WITH RECURSIVE and a function in its sql_header is tested and probed', async () => {
  const sql_header = 'create temp function deeper(level int64) returns int64 as (level + 1);';
  const project = await projectOn(engine, {
    models: {
      staff: `select n as staff_id, nullif(div(n, 2), 0) as boss_id from ${ROWS}`,
      chain: {
        built: false,
        config: { sql_header },
        sql: `with recursive levels as (
            select staff_id, 0 as depth from {{ ref('staff') }} where boss_id is null
            union all
            select s.staff_id, depth + 1 from {{ ref('staff') }} s join levels on s.boss_id = levels.staff_id
          )
          select staff_id, deeper(depth) as depth from levels`,
      },
    },
  });
  const model = await reviewWithoutRefusal(project, 'chain', { probe: { max_faults: 3 } });
  expect(model).toMatchObject({ tested_on: 'compiled-sql', rows: 40, kept_uncertain_count: 0 });
  expect(model.probe.faults, String(model.probe.note)).toBeGreaterThan(0);
});

test('the estimate holds a ceiling for the comparison, from dry runs alone', async () => {
  const sql = "select n as ride_id, n * 2 as fare from {{ ref('stg_rides') }}";
  const project = await projectOn(engine, {
    git: true,
    config: NO_PROBE,
    models: {
      stg_rides: `select n from ${ROWS}`,
      rides: sql,
      fares: "select sum(fare) as fares from {{ ref('rides') }}",
    },
  });
  const state = project.saveState();
  await project.update({ models: { rides: sql.replace('* 2', '* 3') } });
  async function jobsOf(command: 'estimate' | 'generate') {
    const start = engine.jobs!().length;
    const request = { command, search: 'up', state, dbtCommand: 'none' } as const;
    const { host } = testHost({ cwd: project.dir });
    const { report } = await runPipeline(
      { ...request, selection: { by: 'git', base: 'main' } },
      host,
    );
    return {
      report,
      run: engine.jobs!()
        .slice(start)
        .filter(({ dryRun }) => !dryRun),
    };
  }

  const [estimated, real] = [await jobsOf('estimate'), await jobsOf('generate')];
  const [{ compare_bytes, warehouse_bytes }] = estimated.report.estimates;
  expect(estimated.run).toEqual([]);
  expect(compare_bytes).toBeGreaterThan(0);
  expect(real.report.data_changes.map(({ status }) => status)).toEqual(['changed', 'changed']);
  expect(real.report.usage.bytes_billed).toBeLessThanOrEqual(warehouse_bytes!);
});
