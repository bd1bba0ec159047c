import type { Check } from '../core/types/checks.ts';
import type { ExistingTest } from '../core/types/project.ts';
import type { TestSpec } from '../core/types/tests.ts';
import { failuresSql } from './sql.ts';

export function countsRows({ failCalc }: ExistingTest): boolean {
  return failCalc.replaceAll(' ', '').toLowerCase() === 'count(*)';
}

const atOnce = (threshold: string): boolean =>
  /^(!=0|<>0|>0|>=1)$/.test(threshold.replace(/\s/g, ''));

/** Whether one failing row makes it an error, and not only a warning. */
export function failsBuildAtOnce({ severity, errorIf }: ExistingTest): boolean {
  return severity === 'error' && atOnce(errorIf);
}

/** A test with thresholds for both warning and error may stay quiet though it finds rows. */
export function speaksAtFirstFailure(test: ExistingTest): boolean {
  return atOnce(test.warnIf) || failsBuildAtOnce(test);
}

const failsOnAnyRow = (test: ExistingTest): boolean =>
  countsRows(test) && speaksAtFirstFailure(test);

/** What its failures can be described as; null where only the test's own settings give them meaning. */
export function plainSpec(test: ExistingTest): TestSpec | null {
  return failsOnAnyRow(test) && !test.redefinition ? test.spec : null;
}

/** Gives zero where dbt would pass the test, by its `warn_if` and `error_if`. */
export function withThresholds(check: Check, test: ExistingTest): Check {
  if (failsOnAnyRow(test)) return check;
  const thresholds = test.severity === 'warn' ? [test.warnIf] : [test.warnIf, test.errorIf];
  const speaks = thresholds.map((threshold) => `failures ${threshold}`).join(' or ');
  // A `fail_calc` such as `max(salary)` is a value of the data, so it stays in the warehouse.
  const uncounted = !countsRows(test);
  return {
    id: check.id,
    where: null,
    columns: check.columns,
    plan: {
      shape: 'query',
      uncounted,
      nodeIds: check.plan.shape === 'query' ? check.plan.nodeIds : [],
      sql: (sources) => `select ${failuresSql(check, sources)} as failures`,
      calc: `max(case when ${speaks} then ${uncounted ? '1' : 'greatest(failures, 1)'} else 0 end)`,
    },
  };
}
