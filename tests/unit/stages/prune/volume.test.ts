import { DuckDBInstance } from '@duckdb/node-api';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { sqlAsOf } from '../../../../src/checks/volume/as-of.ts';
import { PERIODS_A_WEEK, volumeSpec } from '../../../../src/checks/volume/settings.ts';
import { volumeTestSql } from '../../../../src/checks/volume/sql.ts';
import { METHODS, PERIODS, SEASONALITIES } from '../../../../src/core/types/volume.ts';
import { isAlarm, usualRange } from '../../../../src/stages/prune/volume/replay.ts';
import { dialectFor } from '../../../../src/warehouse/list.ts';

const dialect = dialectFor('duckdb');
const DAY = '2024-05-15';

test('the replay and the written SQL give the same verdict', async () => {
  const connection = await (await DuckDBInstance.create()).connect();
  const verdicts = new Set<boolean>();
  const settings = fc.record({
    period: fc.constantFrom(...PERIODS),
    method: fc.constantFrom(...METHODS),
    seasonality: fc.constantFrom(...SEASONALITIES),
    threshold: fc.constantFrom(1, 3, 20),
  });
  const counts = fc.array(fc.oneof(fc.integer({ min: 12, max: 30 }), fc.nat(40)), {
    minLength: 3,
    maxLength: 12,
    size: 'max',
  });
  const property = fc.asyncProperty(settings, counts, async (given, rows) => {
    const step = given.seasonality === 'dow' ? PERIODS_A_WEEK[given.period] : 1;
    const spec = volumeSpec(dialect.column('seen', 'timestamp'), dialect, {
      ...given,
      lookback_periods: 8 * step,
    });
    const values = rows.map((total, index) => `(${index * step}, ${total})`).join(', ');
    const from = `(select timestamp '${DAY} 00:30:00' - back * interval 1 ${spec.period} as seen, unnest(range(total))
      from (values ${values}) counts (back, total)) events`;
    const result = await connection.runAndReadAll(
      sqlAsOf(volumeTestSql(spec, 'seen', from), spec.period, DAY),
    );

    const history = new Map(
      rows.flatMap((total, index) => (total > 0 ? [[1 + index * step, total] as const] : [])),
    );
    const replayed = isAlarm(rows[0]!, usualRange(history, 1, spec));
    verdicts.add(replayed);
    expect(result.getRows().length).toBe(Number(replayed));
  });
  await fc.assert(property, { seed: 18, numRuns: 120 });
  expect(verdicts.size).toBe(2);
});
