import { expect } from 'vitest';
import { sqlAsOf } from '../../../src/checks/volume/as-of.ts';
import { volumeSpec } from '../../../src/checks/volume/settings.ts';
import { volumeTestSql } from '../../../src/checks/volume/sql.ts';
import type { Adapter } from '../../../src/warehouse/list.ts';
import { review } from '../../support/review.ts';
import { dateOf, events, LAST_DAY, volumeEntry } from '../../support/volume-cases.ts';
import { openTarget, SCAN } from '../../support/warehouse.ts';
import { projectOn, type Engine } from '../support/engines.ts';

export const config = { probe: { enabled: false }, prune: { test_timeout_seconds: 120 } };
const OTHER_SETTINGS = [
  { period: 'hour', method: 'zscore', seasonality: 'dow', lookback_periods: 504 },
  { period: 'week', method: 'percentile' },
  { period: 'day', method: 'min_max', seasonality: 'dow' },
] as const;

/** The raw table is an ephemeral model, which can hold no test, so `name` is first in its line. */
export const line = (name: string, sql: string) => ({
  [`raw_${name}`]: { sql, materialized: 'ephemeral' },
  [name]: `select * from {{ ref('raw_${name}') }}`,
});

/** A volume test passes on a usual day and warns on a halved one. */
export async function expectVolumeVerdicts(engine: Engine): Promise<void> {
  const adapter = engine.profile.type as Adapter;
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
}
