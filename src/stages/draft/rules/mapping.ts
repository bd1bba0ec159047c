import type { Value } from '../../../core/types/query.ts';
import type { Scalar } from '../../../core/types/tests.ts';
import { isLiteral, membership, whensOf } from '../../../sql/values.ts';

/** A CASE with no ELSE that translates listed values of one expression. */
export function mappingOf(value: Value): { tested: Value; values: readonly Scalar[] } | null {
  if (value.kind !== 'case' || !isLiteral(value.args.at(-1), null)) return null;
  const tests = whensOf(value).map(membership);
  const tested = tests[0]?.tested;
  if (!tested || tests.length < 2 || tests.some((test) => test?.tested !== tested)) return null;
  return { tested, values: [...new Set(tests.flatMap((test) => test?.values ?? []))] };
}
