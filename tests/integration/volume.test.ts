import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sqlAsOf } from '../../src/checks/volume/as-of.ts';
import { volumeSpec } from '../../src/checks/volume/settings.ts';
import { volumeTestSql } from '../../src/checks/volume/sql.ts';
import { review } from '../support/review.ts';
import { dateOf, events, LAST_DAY, volumeEntry } from '../support/volume-cases.ts';
import { openTarget, SCAN } from '../support/warehouse.ts';
import { projectOn, START } from './support/engines.ts';
import { runDbt } from './support/tools.ts';

const config = { probe: { enabled: false }, prune: { test_timeout_seconds: 120 } };
const OTHER_SETTINGS = [
  { period: 'hour', method: 'zscore', seasonality: 'dow', lookback_periods: 504 },
  { period: 'week', method: 'percentile' },
  { period: 'day', method: 'min_max', seasonality: 'dow' },
] as const;
const ADAPTERS = Object.keys(START) as (keyof typeof START)[];

/** The raw table is an ephemeral model, which can hold no test, so `name` is first in its line. */
const line = (name: string, sql: string) => ({
  [`raw_${name}`]: { sql, materialized: 'ephemeral' },
  [name]: `select * from {{ ref('raw_${name}') }}`,
});

test.each(ADAPTERS)(
  'a volume test passes on a usual day and warns on a halved one, on %s',
  async (adapter) => {
    const engine = await START[adapter]();
    try {
      const rows = (keep?: string) => events(adapter, dateOf(LAST_DAY), keep);
      const project = await projectOn(engine, {
        models: { ...line('usual', rows()), ...line('halved', rows('back > 0 or n < 10')) },
        config,
      });
      const { report } = await review(
        project,
        'generate',
        '--select',
        'usual,halved',
        '--as-of',
        LAST_DAY,
      );
      expect(
        Object.fromEntries(report.models.map((model) => [model.model_name, volumeEntry(model)])),
      ).toMatchObject({
        usual: { reason: 'guards', failures: 0, why: expect.stringContaining('47 of 47') },
        halved: {
          reason: 'kept',
          failures: 1,
          why: expect.stringContaining('10 rows for 2024-05-15'),
        },
      });

      const { warehouse } = openTarget(engine.profile);
      const { dialect } = warehouse;
      const halved = `${(await project.load()).manifest.ref('halved')!.relationName} events`;
      for (const settings of OTHER_SETTINGS) {
        const spec = volumeSpec(
          dialect.column(dialect.fold('created_at'), 'timestamp'),
          dialect,
          settings,
        );
        const alarmsOn = async (day: string) =>
          (
            await warehouse.query(
              sqlAsOf(volumeTestSql(spec, 'created_at', halved), spec.period, day),
              SCAN,
            )
          ).length;
        expect([await alarmsOn('2024-05-08'), await alarmsOn(LAST_DAY)], settings.method).toEqual([
          0, 1,
        ]);
      }
      await warehouse.close();
    } finally {
      await engine.stop();
    }
  },
);

/** What each table has become, ten days after its test was written. `back` 1 is yesterday. */
const LATER = {
  same: ['true', 'pass'],
  nearly_same: ['back <> 1 or n < 19', 'pass'],
  today_unfinished: ['back > 0', 'pass'],
  halved: ['back <> 1 or n < 10', 'warn'],
  silent: ['back > 4', 'warn'],
  emptied: ['false', 'pass'],
} as const;

test.each(['duckdb', 'postgres'] as const)(
  'dbt runs the written test on later days, on %s',
  async (adapter) => {
    const engine = await START[adapter]();
    try {
      const names = Object.keys(LATER);
      const written = new Date(Date.now() - 11 * 86_400_000).toISOString().slice(0, 10);
      const project = await projectOn(engine, {
        models: Object.assign(
          {},
          ...names.map((name) => line(name, events(adapter, dateOf(written)))),
        ),
        config: { ...config, llm: { exclude_tests: ['unique', 'not_null', 'custom_sql'] } },
      });
      await review(project, 'generate', '--select', names.join(), '--as-of', written, '--write');
      for (const [name, [keep]] of Object.entries(LATER)) {
        project.write(`models/raw_${name}.sql`, events(adapter, 'current_date', keep));
      }

      const built = await runDbt(project.dir, ['build']);
      expect(built.code, built.stdout).toBe(0);
      const { results } = JSON.parse(
        readFileSync(join(project.dir, 'target', 'run_results.json'), 'utf8'),
      );
      const statusOf = (name: string) =>
        results.find(({ unique_id }: any) =>
          unique_id.startsWith(`test.shop.${name}__row_count_anomaly`),
        )?.status;
      expect(names.map(statusOf)).toEqual(Object.values(LATER).map(([, status]) => status));
    } finally {
      await engine.stop();
    }
  },
);
