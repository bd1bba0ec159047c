import { differences } from '../count/tally.ts';
import type { Evidence, FoundRegression } from './evidence.ts';
import { ownOrphans } from './orphans.ts';
import { emptied, keyRepeats, rowsLost, rowsRepeat } from './rows.ts';
import { newNulls, totalBreaks } from './values.ts';

export type { Evidence, FoundRegression };
export { orphansElsewhere } from './orphans.ts';
export { pinningTests, provedGuards } from './tests.ts';

/** The gravest first. */
const RULES: readonly ((
  evidence: Evidence,
) => FoundRegression | null | Promise<FoundRegression | null>)[] = [
  emptied,
  keyRepeats,
  rowsLost,
  rowsRepeat,
  newNulls,
  totalBreaks,
  ownOrphans,
];

/** What held on the base and the edit broke without plainly asking to. One line is blamed once. */
export async function findRegressions(evidence: Evidence): Promise<FoundRegression[]> {
  const found: FoundRegression[] = [];
  if (differences(evidence.counted.tally) === 0) return found;
  let { steps } = evidence;
  for (const rule of RULES) {
    const next = steps.length > 0 ? await rule({ ...evidence, steps }) : null;
    if (!next) continue;
    found.push(next);
    if (next.regression.kind === 'emptied') break;
    const cause = next.regression.cause?.toLowerCase() ?? '';
    steps = steps.filter(({ clause }) => !cause.startsWith(clause.toLowerCase()));
  }
  return found;
}
