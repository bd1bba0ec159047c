import { columnsOf } from '../../../checks/index.ts';
import type { ModelChange } from '../../../core/types/change.ts';
import type { Regression } from '../../../core/types/data-change.ts';
import type { TestSpec } from '../../../core/types/tests.ts';
import { sameName } from '../../../core/words.ts';
import type { SharedColumn } from '../count/columns.ts';
import type { Counted } from '../count/index.ts';
import { isUnique } from '../count/keys.ts';
import type { Sides } from '../sides.ts';
import { failuresOn, type Evidence, type FoundRegression } from './evidence.ts';

// The tests that would have caught a regression, and those that would keep it in place.

/** For each regression, the first of its tests that is seen to pass on the base and fail now. */
export async function provedGuards(
  { comparer, models }: Sides,
  found: readonly FoundRegression[],
): Promise<ModelChange['guards']> {
  const tests = [...new Set(found.flatMap((each) => each.tests))];
  const specs = tests.map(({ spec }) => spec);
  const [old, now] = await Promise.all([
    failuresOn(comparer, models.before, 'before', specs),
    failuresOn(comparer, models.after, 'after', specs),
  ]);
  const proved = tests.flatMap((test, at) =>
    old[at] === 0 && now[at] ? [{ test, failures: now[at] }] : [],
  );
  return [
    ...new Set(found.flatMap((each) => proved.find(({ test }) => each.tests.includes(test)) ?? [])),
  ];
}

/** Whether the comparison's own counts show that the test passes on the base. */
function isSeenToPass(spec: TestSpec, { keys, tally, sample, variation }: Counted): boolean {
  if (sample !== null || variation.sql || (spec.type !== 'unique' && spec.type !== 'not_null'))
    return false;
  // One whose type changed was counted through a cast.
  const isTested = ({ name, before, after }: SharedColumn): boolean =>
    name === spec.column && before.type === after.type;
  return spec.type === 'unique'
    ? keys.some(({ key, before }) => key.every(isTested) && isUnique(before))
    : tally.columns.some(({ column, nulls }) => isTested(column) && nulls.before === 0);
}

/** Of tests that pass now: those that fail on the base, and any key that widens a broken one. */
export async function pinningTests(
  { comparer, models, counted }: Evidence,
  regressions: readonly Regression[],
  specs: readonly TestSpec[],
): Promise<TestSpec[]> {
  if (regressions.length === 0) return [];
  const widens = (spec: TestSpec): boolean =>
    spec.type === 'unique_combination' &&
    regressions.some(
      ({ kind, columns }) =>
        kind === 'key-repeats' && columns.every((a) => spec.columns.some((b) => sameName(a, b))),
    );
  const onBase = specs.filter(
    (spec) =>
      !isSeenToPass(spec, counted) &&
      (columnsOf(spec) ?? []).every((name) =>
        models.before.columns.some((column) => sameName(column.name, name)),
      ),
  );
  const failures = await failuresOn(comparer, models.before, 'before', onBase);
  return specs.filter((spec) => widens(spec) || failures[onBase.indexOf(spec)]);
}
