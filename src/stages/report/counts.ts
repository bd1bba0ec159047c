import type { Entry, ModelReport } from '../../core/types/report.ts';
import { count, joinWords } from '../../core/words.ts';

export const isTest = (entry: Entry): boolean => entry.test_type !== null;
export const isDropped = (entry: Entry): boolean => entry.tier === 'dropped';

export const seriousDrift = ({ drift }: ModelReport): ModelReport['drift'] =>
  drift.filter(({ severity }) => severity !== 'info');

export function total<T>(items: readonly T[], amount: (item: T) => number): number {
  return items.reduce((sum, item) => sum + amount(item), 0);
}

/** Such as "2 findings", for each amount that is not zero. */
export function nonZeroCounts(amounts: readonly [number, string][]): string[] {
  return amounts.filter(([amount]) => amount > 0).map(([amount, noun]) => count(amount, noun));
}

/** Such as "3 tests and 2 descriptions"; empty where the patch changes nothing. */
export function proposalCounts(models: readonly ModelReport[]): string {
  const entries = models.flatMap((model) => model.entries.filter((entry) => entry.in_patch));
  const tests = entries.filter(isTest).length;
  return joinWords(
    nonZeroCounts([
      [tests, 'test'],
      [entries.length - tests, 'description'],
    ]),
  );
}

/** Counting its rows is not enough: every test may still have run out of time or bytes. */
export function wasTested({ rows, entries }: ModelReport): boolean {
  const tried = entries.filter(
    ({ reason, failures }) => failures !== null || reason === 'kept-without-evidence',
  );
  return Boolean(rows) && (tried.length === 0 || tried.some(({ failures }) => failures !== null));
}
