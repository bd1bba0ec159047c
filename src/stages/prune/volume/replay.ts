import {
  comparedWith,
  LEAST_MARGIN,
  MAD_SCALE,
  PERIODS_A_WEEK,
} from '../../../checks/volume/settings.ts';
import { sum } from '../../../core/lists.ts';
import { METHODS, type Period, type VolumeSettings } from '../../../core/types/volume.ts';

/** Rows by how many periods ago they arose. 1 is the period judged; one with no rows is absent. */
export type History = ReadonlyMap<number, number>;

export interface UsualRange {
  readonly typical: number;
  readonly low: number;
  readonly high: number;
}

export interface Replay {
  readonly settings: VolumeSettings;
  readonly periods: number;
  readonly alarms: number;
  /** The periods that had rows to lose, and those in which losing half raises an alarm. */
  readonly losses: number;
  readonly caught: number;
}

/** A test may raise one alarm in this many periods, so it takes as many to tell. */
export const PERIODS_AN_ALARM = 30;
export const LEAST_SHARE_CAUGHT = 0.9;

/** Four weeks of hours, so that every weekday is met. */
export const MOST_REPLAYED: Readonly<Record<Period, number>> = { hour: 672, day: 90, week: 90 };
/** The first periods only serve as history for the next. */
export const WARM_UP: Readonly<Record<Period, number>> = { hour: 504, day: 21, week: 8 };

const ascending = (values: readonly number[]): number[] => values.toSorted((a, b) => a - b);

function median(sorted: readonly number[]): number {
  const middle = sorted.slice(Math.ceil(sorted.length / 2) - 1, Math.floor(sorted.length / 2) + 1);
  return sum(middle) / middle.length;
}

function rangeBy({ method, threshold }: VolumeSettings, sorted: readonly number[]): UsualRange {
  const around = (typical: number, margin: number): UsualRange => ({
    typical,
    low: typical - margin,
    high: typical + margin,
  });
  if (method === 'zscore') {
    const mean = sum(sorted) / sorted.length;
    const squares = sum(sorted.map((value) => (value - mean) ** 2));
    return around(mean, threshold * Math.sqrt(squares / Math.max(1, sorted.length - 1)));
  }
  const typical = median(sorted);
  if (method === 'mad') {
    const gaps = ascending(sorted.map((value) => Math.abs(value - typical)));
    return around(typical, threshold * MAD_SCALE * median(gaps));
  }
  const place =
    method === 'percentile' ? Math.max(1, Math.ceil((threshold * sorted.length) / 100)) : 1;
  return { typical, low: sorted[place - 1] ?? typical, high: sorted.at(-place) ?? typical };
}

/** What the written test's SQL works out, for any period. Null where it would not judge. */
export function usualRange(
  history: History,
  ago: number,
  settings: VolumeSettings,
): UsualRange | null {
  const earlier = ascending(
    comparedWith(settings).flatMap((back) => history.get(ago + back) ?? []),
  );
  if (earlier.length < settings.min_samples_per_bucket) return null;
  const { typical, low, high } = rangeBy(settings, earlier);
  return {
    typical,
    low: Math.min(low, (1 - LEAST_MARGIN) * typical),
    high: Math.max(high, (1 + LEAST_MARGIN) * typical),
  };
}

export function isAlarm(rows: number, range: UsualRange | null): boolean {
  return range !== null && (rows === 0 || rows < range.low || rows > range.high);
}

/**
 * The periods to replay, all before the one judged. If rows have stopped coming, that is one
 * outage and not many false alarms, so the replay ends before the last period that had any.
 */
function replayedPeriods(history: History, period: Period): number[] {
  const known = [...history.keys()].filter((ago) => ago >= 1);
  if (known.length === 0) return [];
  const newest = Math.min(...known) + 1;
  // The oldest period may be only part of one.
  const oldest = Math.max(...known) - 1 - WARM_UP[period];
  const length = Math.min(MOST_REPLAYED[period], Math.max(0, oldest - newest + 1));
  return Array.from({ length }, (_, index) => newest + index);
}

export function replay(history: History, settings: VolumeSettings): Replay {
  const tried = replayedPeriods(history, settings.period).map((ago) => ({
    rows: history.get(ago) ?? 0,
    range: usualRange(history, ago, settings),
  }));
  const withRows = tried.filter(({ rows }) => rows > 0);
  return {
    settings,
    periods: tried.length,
    alarms: tried.filter(({ rows, range }) => isAlarm(rows, range)).length,
    losses: withRows.length,
    caught: withRows.filter(({ rows, range }) => isAlarm(Math.floor(rows / 2), range)).length,
  };
}

export const isQuietEnough = ({ alarms, periods }: Replay): boolean =>
  alarms * PERIODS_AN_ALARM <= periods;

export function earnsItsPlace(result: Replay): boolean {
  const { losses, caught } = result;
  return isQuietEnough(result) && losses > 0 && caught >= LEAST_SHARE_CAUGHT * losses;
}

/** The drafted settings first, then each method with and without the day of the week. */
export function alternatives(drafted: VolumeSettings): VolumeSettings[] {
  const { period, lookback_periods: lookback } = drafted;
  // A weekday comes round only four times in 28 days, which is few to tell its spread by.
  const weekly =
    period === 'week'
      ? []
      : [4, 8].map((weeks) => ({
          seasonality: 'dow' as const,
          lookback_periods: Math.max(lookback, weeks * PERIODS_A_WEEK[period]),
        }));
  const seasons = [{ seasonality: 'none' as const }, ...weekly];
  return [
    drafted,
    ...METHODS.flatMap((method) => seasons.map((season) => ({ ...drafted, ...season, method }))),
  ];
}

/** Of those that earn their place, or else of all, the first with the fewest mistakes. */
export function bestReplay(history: History, drafted: VolumeSettings): Replay {
  const replays = alternatives(drafted).map((settings) => replay(history, settings));
  const earning = replays.filter(earnsItsPlace);
  const mistakes = ({ alarms, losses, caught }: Replay): number => alarms + losses - caught;
  return (earning.length > 0 ? earning : replays).reduce((best, each) =>
    mistakes(each) < mistakes(best) ? each : best,
  );
}
