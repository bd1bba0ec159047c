import type { ProbedFault } from '../../../core/types/probe.ts';

/** These give wrong figures that look right. Other changes of value only a copy of the SQL could see. */
const MISCOUNTS = [
  'duplicated-rows',
  'join-condition-dropped',
  'filter-dropped',
  'distinct-removed',
  'aggregate-changed',
];

function isWorthReading({ kind, harm, cte }: ProbedFault, source: string): boolean {
  // No test can know of rows that never arrived, and an empty table needs no test to be noticed.
  if (kind === 'lost-rows' || harm === 'emptied') return false;
  const isInMacro = cte !== null && !source.toLowerCase().includes(cte.toLowerCase());
  return !isInMacro && (harm === 'rows' || MISCOUNTS.includes(kind));
}

/** Kinds that point at the same join or filter as another. */
const SAME_AS: Readonly<Record<string, string>> = {
  'null-key': 'orphaned-key',
  'comparison-changed': 'filter-dropped',
};

const familyOf = ({ kind }: ProbedFault): string => SAME_AS[kind] ?? kind;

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
      const declined = why ? ` The LLM wrote none: ${why}.` : '';
      return `${spot.condition.replace(/^if/, 'If')}, ${spot.effect} and no test would fail.${declined}`;
    });
}
