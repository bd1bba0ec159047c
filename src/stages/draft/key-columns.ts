import { columnsOf, testsAKey } from '../../checks/index.ts';
import type { TestSpec } from '../../core/types/tests.ts';
import { sameName } from '../../core/words.ts';

export function includesAll(names: readonly string[], wanted: readonly string[]): boolean {
  return wanted.every((name) => names.some((other) => sameName(other, name)));
}

/** The columns that a test says are unique; null for any other kind of test. */
export function uniqueColumnsOf(spec: TestSpec | null): readonly string[] | null {
  return spec && testsAKey(spec) ? columnsOf(spec) : null;
}

export function uniquenessOf(columns: readonly string[]): TestSpec {
  const [column = '', second] = columns;
  return second ? { type: 'unique_combination', columns } : { type: 'unique', column };
}
