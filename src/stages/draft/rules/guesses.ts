import type { DraftedTest, TestSpec } from '../../../core/types/tests.ts';

/** A guess that is a finding if a few rows fail it. */
export function guess(spec: TestSpec, rationale: string): DraftedTest {
  return { spec, rationale, basis: 'guess', author: 'rules' };
}

/** A guess that is simply wrong if any row fails it. */
export function tentative(spec: TestSpec, rationale: string): DraftedTest {
  return { ...guess(spec, rationale), tentative: true };
}

/** A tentative test that fails on each row where the condition `failing` is true. */
export function rowTest(
  slug: string,
  failing: string,
  asserts: string,
  rationale: string,
): DraftedTest {
  const sql = `select *\nfrom {{ this }}\nwhere ${failing}`;
  return { ...tentative({ type: 'custom_sql', slug, sql, column: null }, rationale), asserts };
}
