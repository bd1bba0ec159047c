import type { Column, Dialect } from '../../core/types/warehouse.ts';
import type { Period, VolumeSettings, VolumeSpec } from '../../core/types/volume.ts';
import { code } from '../../core/words.ts';

export const VOLUME_TEST = 'row_count_anomaly_by_period';

const LONGEST_LOOKBACK = 2000;

export const PERIODS_A_WEEK: Readonly<Record<Period, number>> = { hour: 168, day: 7, week: 1 };

/** A count this near the usual is never an alarm, so a history that never varies has some slack. */
export const LEAST_MARGIN = 0.25;

/** Makes the median absolute deviation comparable with a standard deviation. */
export const MAD_SCALE = 1.4826;

export function volumeSpec(
  column: Column,
  dialect: Dialect,
  given: Partial<VolumeSettings> = {},
): VolumeSpec {
  return {
    type: VOLUME_TEST,
    date_column: column.name,
    period: given.period ?? 'day',
    lookback_periods: given.lookback_periods ?? 28,
    method: given.method ?? 'mad',
    seasonality: given.seasonality ?? 'none',
    threshold: given.threshold ?? 3,
    min_samples_per_bucket: given.min_samples_per_bucket ?? 3,
    days: { ofColumn: dialect.dayNumber(column.sql), ofToday: dialect.dayNumber('current_date') },
  };
}

/** How many periods before the judged one each of its comparisons lies. */
export function comparedWith({
  period,
  lookback_periods: lookback,
  seasonality,
}: VolumeSettings): number[] {
  const step = seasonality === 'dow' ? PERIODS_A_WEEK[period] : 1;
  return Array.from({ length: Math.floor(lookback / step) }, (_, index) => (index + 1) * step);
}

/** A clause on why the test could never judge anything; null where it can. */
export function problemWithVolume(spec: VolumeSpec, { name, kind }: Column): string | null {
  const { period, method, threshold, lookback_periods: lookback } = spec;
  if (!['date', 'timestamp', 'unknown'].includes(kind))
    return `${code(name)} is not a date or timestamp`;
  if (period === 'hour' && kind === 'date') return `${code(name)} has no hours`;
  if (threshold <= 0 || threshold >= (method === 'percentile' ? 50 : 100))
    return 'its threshold is out of range';
  if (lookback < 1 || lookback > LONGEST_LOOKBACK) return 'its lookback is out of range';
  const least = spec.min_samples_per_bucket;
  return least < 1 || least > comparedWith(spec).length
    ? 'its lookback holds fewer periods than it needs'
    : null;
}
