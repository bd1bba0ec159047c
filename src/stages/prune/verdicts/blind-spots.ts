import type { ProbedFault } from '../../../core/types/probe.ts';
import { count } from '../../../core/words.ts';

/** These give wrong figures that look right. Other changes of value only a copy of the SQL could see. */
const MISCOUNTS = [
  'duplicated-rows',
  'join-condition-dropped',
  'filter-dropped',
  'distinct-removed',
  'aggregate-changed',
  'window-order-reversed',
  'partition-column-lost',
];

/** No test can know of rows that never arrived, and the others are unlikely as written. */
const NEVER_LISTED = [
  'lost-rows',
  'stray-filter',
  'new-category',
  'comparison-changed',
  'date-coarsened',
  'wrong-column',
];

function isWorthReading({ kind, harm, cte, isFarFetched }: ProbedFault, source: string): boolean {
  // An empty table needs no test to be noticed.
  if (NEVER_LISTED.includes(kind) || isFarFetched || harm === 'emptied') return false;
  const isInMacro = cte !== null && !source.toLowerCase().includes(cte.toLowerCase());
  return !isInMacro && (harm === 'rows' || MISCOUNTS.includes(kind));
}

/** Both point at the same join. */
const familyOf = ({ kind }: ProbedFault): string => (kind === 'null-key' ? 'orphaned-key' : kind);

function sentenceOf({ condition, effect, untriedTests = [] }: ProbedFault): string {
  const start = `${condition.replace(/^if/, 'If')}, ${effect} and no test`;
  return untriedTests.length === 0
    ? `${start} would fail.`
    : `${start} that was tried would fail (${count(untriedTests.length, 'other was', 'others were')} not).`;
}

/** Of the uncaught faults, worst first: the worst of each kind that the author of `source` can act on. */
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
