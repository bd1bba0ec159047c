export const PERIODS = ['hour', 'day', 'week'] as const;
export const METHODS = ['mad', 'zscore', 'percentile', 'min_max'] as const;
export const SEASONALITIES = ['none', 'dow'] as const;

export type Period = (typeof PERIODS)[number];

/** The parameters of `row_count_anomaly_by_period`, under the Python tool's names. */
export interface VolumeSettings {
  readonly period: Period;
  readonly lookback_periods: number;
  readonly method: (typeof METHODS)[number];
  /** `dow` compares a period only with those a whole number of weeks before it. */
  readonly seasonality: (typeof SEASONALITIES)[number];
  /** Deviations for `mad` and `zscore`; the percent cut from each end for `percentile`. */
  readonly threshold: number;
  readonly min_samples_per_bucket: number;
}

export interface VolumeSpec extends VolumeSettings {
  readonly type: 'row_count_anomaly_by_period';
  readonly date_column: string;
  /** The warehouse's SQL for the days since 1970: of the column, and of `current_date`. */
  readonly days: { readonly ofColumn: string; readonly ofToday: string };
}
