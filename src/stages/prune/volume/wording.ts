import type { VolumeSettings } from '../../../core/types/volume.ts';
import { code, count, formatNumber } from '../../../core/words.ts';
import {
  isQuietEnough,
  LEAST_SHARE_CAUGHT,
  PERIODS_AN_ALARM,
  WARM_UP,
  type Replay,
  type UsualRange,
} from './replay.ts';

export function replaySentence({ settings, periods, alarms, losses, caught }: Replay): string {
  const { period, method, seasonality } = settings;
  const how = `${code(method)}${seasonality === 'dow' ? ', by day of the week' : ''}`;
  const catches = `${formatNumber(caught)} of ${formatNumber(losses)}`;
  return `Replayed over ${count(periods, period)} (${how}), it raises ${count(alarms, 'alarm')}, and catches the loss of half the ${period}’s rows in ${catches}.`;
}

export function shortfallSentence(best: Replay): string {
  const bar = isQuietEnough(best)
    ? `it must catch ${LEAST_SHARE_CAUGHT * 100}%`
    : `it may raise 1 alarm in ${PERIODS_AN_ALARM}`;
  return `${replaySentence(best)} No other method does well enough: ${bar}.`;
}

export function tooLittleHistory({ period }: VolumeSettings): string {
  const needed = count(WARM_UP[period] + PERIODS_AN_ALARM + 2, period);
  return `Too little recent history to replay it, which takes ${needed}.`;
}

/** Such as "40 rows for 2024-01-31, where about 100 are usual". */
export function anomalyText(rows: number, judged: string, { typical }: UsualRange): string {
  const usual = Math.round(typical);
  return `${rows === 0 ? 'no rows' : count(rows, 'row')} for ${judged}, where about ${formatNumber(usual)} ${usual === 1 ? 'is' : 'are'} usual`;
}
