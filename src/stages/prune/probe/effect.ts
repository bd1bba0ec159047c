import type { ProbedFault } from '../../../core/types/probe.ts';
import { code, count, joinWords } from '../../../core/words.ts';
import type { ColumnChange, Difference } from '../../../rerun/fingerprint.ts';

const COLUMNS_NAMED = 3;

export interface Effect {
  readonly effect: string;
  readonly effectWithoutCounts: string;
}

function names(changes: readonly ColumnChange[]): string {
  const all = changes.map(({ column }) => code(column.name));
  if (all.length <= COLUMNS_NAMED) return joinWords(all);
  const named = all.slice(0, COLUMNS_NAMED - 1);
  return joinWords([...named, count(all.length - named.length, 'other column')]);
}

export function describeEffect({ rowsBefore, rowsAfter, columns }: Difference): Effect {
  const rows = Math.abs(rowsAfter - rowsBefore);
  if (rowsAfter < rowsBefore) {
    const lost = rowsAfter === 0 ? 'every row' : count(rows, 'row');
    return { effect: `${lost} would vanish`, effectWithoutCounts: 'rows would vanish' };
  }
  if (rowsAfter > rowsBefore) {
    return {
      effect: `${count(rows, 'extra row')} would appear`,
      effectWithoutCounts: 'extra rows would appear',
    };
  }
  if (columns.some((change) => change.moreNulls <= 0)) {
    const effect = `values of ${names(columns)} would change`;
    return { effect, effectWithoutCounts: effect };
  }
  const moreNulls = Math.max(...columns.map((change) => change.moreNulls));
  const emptied = names(columns.filter((change) => change.moreNulls === moreNulls));
  return {
    effect: `${emptied} would be null in ${count(moreNulls, 'more row')}`,
    effectWithoutCounts: `${emptied} would be null in more rows`,
  };
}

export function kindOfHarm({ rowsBefore, rowsAfter }: Difference): ProbedFault['harm'] {
  if (rowsAfter === rowsBefore) return 'values';
  return rowsAfter === 0 ? 'emptied' : 'rows';
}

/** Wrong rows are worse than wrong values, and each is worse the more of the model it touches. */
export function harmOf({ rowsBefore, rowsAfter, columns }: Difference): number {
  const rows = Math.abs(rowsAfter - rowsBefore);
  if (rows > 0) return 1 + rows / Math.max(rowsBefore, rowsAfter);
  return columns.length / (columns.length + 10) / 2;
}
