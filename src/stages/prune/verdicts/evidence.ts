import type { Measurement } from '../../../core/types/checks.ts';
import type { TestSpec } from '../../../core/types/tests.ts';
import { code, count, formatNumber } from '../../../core/words.ts';

export type Measured = Extract<Measurement, { status: 'measured' }>;

export const passes = (measurement: Measurement | undefined): measurement is Measured =>
  measurement?.status === 'measured' && !measurement.value;

export const fails = (measurement: Measurement | undefined): measurement is Measured =>
  measurement?.status === 'measured' && Boolean(measurement.value);

export function failureRate({ value, failingRows, rows }: Measured): number {
  return Math.min(1, (failingRows ?? value ?? 0) / Math.max(rows, 1));
}

export function percent(share: number): string {
  if (share > 0 && share < 0.001) return 'under 0.1%';
  return `${Number((share * 100).toFixed(1))}%`;
}

export function rowsExamined({ rows, sampled }: Measured): string {
  return count(rows, sampled ? 'sampled row' : 'row');
}

/** Such as "12 of 3,000 rows". */
export function failingShare(measured: Measured): string {
  return `${formatNumber(measured.failingRows ?? measured.value ?? 0)} of ${rowsExamined(measured)}`;
}

export function failureSentence(spec: TestSpec | null, measured: Measured): string {
  if (measured.uncounted)
    return `Its ${code('fail_calc')} is past its threshold on ${rowsExamined(measured)}`;
  const value = measured.value ?? 0;
  const share = failingShare(measured);
  switch (spec?.type) {
    case 'not_null':
      return `Null in ${share}`;
    case 'unique':
      return `${count(value, 'value repeats', 'values repeat')}, in ${share}`;
    case 'unique_combination':
      return `${count(value, 'combination repeats', 'combinations repeat')}, in ${share}`;
    case 'accepted_values':
      return `${count(value, 'other value')} in ${share}`;
    case 'relationships':
      return `No parent for ${share}`;
    case 'row_count_between':
      return `The model has ${rowsExamined(measured)}`;
    default:
      return `Returns ${count(value, 'failing row')}; the model has ${rowsExamined(measured)}`;
  }
}
