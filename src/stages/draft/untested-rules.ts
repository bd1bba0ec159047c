import { hash8 } from '../../core/hash.ts';
import type { Draft } from '../../core/types/tests.ts';

/** With no LLM, a rule in prose yields no test, and the review has to say so. */
export function untestedRules(
  rules: readonly { readonly column: string | null; readonly rule: string }[],
): Draft {
  const rejected = rules.map(({ column, rule }) => ({
    artifactId: `${column === null ? 'test.model' : `test.column.${column}`}.custom_sql.${hash8(rule)}`,
    testType: 'custom_sql' as const,
    column,
    reason: 'invalid' as const,
    why: `The business rule “${rule}” needs an LLM to become a test.`,
  }));
  return { tests: [], docs: [], rejected };
}
