import type { Measurements } from '../../core/types/checks.ts';
import type { RunnableTest, SkippedTest } from './existing.ts';

/** The project's tests that were sent to the warehouse and gave no result. */
export function unmeasuredTests(
  tests: readonly RunnableTest[],
  measurements: Measurements,
): SkippedTest[] {
  return tests.flatMap(({ test: { name }, check }) => {
    const measurement = measurements.get(check.id);
    // dbt passes a test on an empty table, so nothing is hidden there.
    if (measurement?.status !== 'unmeasured' || measurement.cause === 'empty') return [];
    return measurement.cause === 'query-error'
      ? [{ name, reason: 'query-failed', why: `Its query failed: ${measurement.why}` }]
      : [{ name, reason: 'not-run', why: `Not run: ${measurement.why.replace(/\.$/, '')}.` }];
  });
}
