import { testsAKey } from '../../../checks/index.ts';
import type { Measurement } from '../../../core/types/checks.ts';
import type { Candidate, TestType } from '../../../core/types/tests.ts';
import type { Measured } from './evidence.ts';

/** Unmeasured tests that stay out of the patch: one that cannot run would stop `dbt build`, and a guess may be wrong. */
export function isUnsafeToPropose(test: Candidate, measurement: Measurement): boolean {
  if (measurement.status === 'measured') return false;
  // With no rows to look at, nothing speaks for what the rules merely guessed.
  const isIdle = test.author === 'rules' && test.basis === 'guess';
  return (
    measurement.cause === 'query-error' ||
    (measurement.cause === 'empty' && isIdle) ||
    test.basis === 'reconciliation' ||
    (test.tentative === true && test.basis === 'guess')
  );
}

/** A repeat shows within a few rows; an occasional null or orphan takes many more. */
const ROWS_TO_BELIEVE: Partial<Record<TestType, number>> = {
  not_null: 50,
  unique: 10,
  unique_combination: 10,
  relationships: 50,
};
/** A few rows of CI data all find their match, or end after they start, where a few of production's do not. */
const ROWS_TO_BELIEVE_DATA = 50;

/** Whether a guessed test passed on so few rows that it may have been luck. */
export function mayPassByChance(
  { basis, tentative, restsOnData, spec }: Candidate,
  { rows }: Measured,
): boolean {
  if (tentative !== true) return false;
  if (restsOnData) return rows < ROWS_TO_BELIEVE_DATA;
  return basis === 'guess' && rows < (ROWS_TO_BELIEVE[spec.type] ?? 0);
}

/** Whether it passed on too little for its failure to be allowed to break a build. */
export function isUnproven({ spec }: Candidate, { sampled, rows }: Measured): boolean {
  // One row cannot repeat, so it is no more evidence for a key than none.
  return sampled || (testsAKey(spec) && rows === 1);
}
