import type { ProbedFault } from '../../../core/types/probe.ts';
import { count } from '../../../core/words.ts';

/** Mistakes in which rows there are, as real fixes mend them. A test of the key or the count would see each. */
const OF_ROWS = [
  'join-swapped',
  'join-condition-dropped',
  'filter-dropped',
  'duplicated-rows',
  'null-key',
  'orphaned-key',
  'distinct-removed',
  'partition-column-lost',
];

/** These count rows twice, or count rows that were meant to be left out. Other values only a copy of the SQL could check. */
const MISCOUNTS = ['duplicated-rows', 'join-condition-dropped'];

function isWorthReading({ kind, harm, cte, isFarFetched }: ProbedFault, source: string): boolean {
  // An empty table needs no test to be noticed.
  if (isFarFetched || harm === 'emptied') return false;
  const isInMacro = cte !== null && !source.toLowerCase().includes(cte.toLowerCase());
  return !isInMacro && (harm === 'rows' ? OF_ROWS : MISCOUNTS).includes(kind);
}

/** One test would close all the spots that lose rows, one all that add them, and one all that miscount. */
const familyOf = ({ harm, effectWithoutCounts }: ProbedFault): string =>
  harm === 'rows' ? effectWithoutCounts : harm;

function sentenceOf({ condition, effect, untriedTests = [] }: ProbedFault): string {
  const start = `${condition.replace(/^if/, 'If')}, ${effect} and no test`;
  return untriedTests.length === 0
    ? `${start} would fail.`
    : `${start} that was tried would fail (${count(untriedTests.length, 'other was', 'others were')} not).`;
}

/** Of the uncaught faults, worst first: the worst of each family that the author of `source` can act on. */
export function blindSpotSentences(
  uncaught: readonly ProbedFault[],
  source: string,
  whyNoTestFor?: (spot: ProbedFault) => string | undefined,
): string[] {
  const spots = uncaught.filter((fault) => isWorthReading(fault, source));
  return spots
    .filter((spot) => spots.find((other) => familyOf(other) === familyOf(spot)) === spot)
    .map((spot) => {
      const why = whyNoTestFor?.(spot);
      return sentenceOf(spot) + (why ? ` The LLM wrote none: ${why}.` : '');
    });
}
