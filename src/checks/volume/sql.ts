import type { SpecOf } from '../../core/types/tests.ts';
import type { Period, VolumeSettings } from '../../core/types/volume.ts';
import { comparedWith, LEAST_MARGIN, MAD_SCALE, PERIODS_A_WEEK, VOLUME_TEST } from './settings.ts';

type Spec = SpecOf<typeof VOLUME_TEST>;

/** Periods are numbered from 1970, so that a missing one is a gap in plain integers. */
function periodNumber(period: Period, days: string, moment: string): string {
  if (period === 'hour') return `(${days} * 24 + extract(hour from ${moment}))`;
  // 1970 began on a Thursday, and weeks begin on Monday.
  return period === 'week' ? `floor((${days} + 3) / 7.0)` : days;
}

export const currentPeriod = ({ period, days }: Spec): string =>
  periodNumber(period, days.ofToday, 'current_timestamp');

/** Selects `periods_ago` for each recent row. The filter is one that prunes partitions. */
export function datedRows(spec: Spec, column: string, from: string, periods: number): string {
  const days = Math.ceil(((periods + 1) * 7) / PERIODS_A_WEEK[spec.period]);
  return `select ${currentPeriod(spec)}
        - ${periodNumber(spec.period, spec.days.ofColumn, column)} as periods_ago
    from ${from}
    where cast(${column} as date) >= current_date - ${days}${spec.where ? `\n        and (${spec.where}\n        )` : ''}`;
}

const medianOf = (value: string): string =>
  `avg(case when 2 * place between samples and samples + 2 then ${value} end)`;

const ranking = (value: string): string =>
  `row_number() over (order by ${value}) as place, count(*) over () as samples`;

/** Ends in `usual`, with the columns `periods`, `typical`, `low` and `high`. */
function usualRange({ method, threshold }: VolumeSettings): string {
  const usual = (
    typical: string,
    low: string,
    high: string,
    from = 'history',
  ): string => `usual as (
    select
        count(*) as periods,
        ${typical} as typical,
        ${low} as low,
        ${high} as high
    from ${from}
)`;
  const median = medianOf('row_total');
  if (method === 'min_max') return usual(median, 'min(row_total)', 'max(row_total)');
  if (method === 'percentile') {
    return usual(
      median,
      `min(case when 100 * place >= ${threshold} * samples then row_total end)`,
      `max(case when 100 * (samples + 1 - place) >= ${threshold} * samples then row_total end)`,
    );
  }
  if (method === 'zscore') {
    const margin = `${threshold} * coalesce(stddev_samp(row_total), 0)`;
    return usual('avg(row_total)', `avg(row_total) - ${margin}`, `avg(row_total) + ${margin}`);
  }
  const margin = `${threshold} * ${MAD_SCALE} * ${medianOf('gap')}`;
  return `gaps as (
    select middle, abs(row_total - middle) as gap,
        ${ranking('abs(row_total - middle)')}
    from history
    cross join (select ${median} as middle from history) as middles
),

${usual('max(middle)', `max(middle) - ${margin}`, `max(middle) + ${margin}`, 'gaps')}`;
}

/** Gives one row if the last complete period has no rows, or far from its usual number. */
export function volumeTestSql(spec: Spec, column: string, from: string): string {
  const { period, method, seasonality, lookback_periods: lookback } = spec;
  const earlier =
    seasonality === 'dow'
      ? `in (${comparedWith(spec)
          .map((back) => back + 1)
          .join(', ')})`
      : `between 2 and ${lookback + 1}`;
  return `-- ${VOLUME_TEST}: period ${period}, method ${method}, seasonality ${seasonality}
with dated as (
    ${datedRows(spec, column, from, lookback + 1)}
),

counted as (
    select periods_ago, count(*) as row_total from dated group by periods_ago
),

latest as (
    select coalesce(sum(row_total), 0) as row_total from counted where periods_ago = 1
),

history as (
    select row_total, ${ranking('row_total')}
    from counted
    where periods_ago ${earlier}
),

${usualRange(spec)}

select latest.row_total, usual.typical
from latest
cross join usual
where usual.periods >= ${spec.min_samples_per_bucket}
    and (
        latest.row_total = 0
        or latest.row_total < least(usual.low, ${1 - LEAST_MARGIN} * usual.typical)
        or latest.row_total > greatest(usual.high, ${1 + LEAST_MARGIN} * usual.typical)
    )`;
}
