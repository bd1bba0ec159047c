import { isDeepStrictEqual } from 'node:util';
import type { ExistingTest } from '../../../core/types/project.ts';
import { listOf } from '../../../core/values.ts';
import { code, count } from '../../../core/words.ts';
import type { Change } from './change.ts';

export interface TestChange extends Change {
  readonly test: ExistingTest;
}

/** dbt's id for a test changes with its arguments, so tests are paired by macro and column. */
const placeOf = ({ macro, column, name }: ExistingTest): string =>
  macro === null ? `singular ${name}` : `${macro} ${column?.toLowerCase() ?? ''}`;

const sameArguments = (a: ExistingTest, b: ExistingTest): boolean =>
  isDeepStrictEqual(a.args, b.args);

/** From the closest likeness to the loosest. */
const PAIRINGS: readonly ((a: ExistingTest, b: ExistingTest) => boolean)[] = [
  (a, b) => placeOf(a) === placeOf(b) && sameArguments(a, b) && a.where === b.where,
  (a, b) => placeOf(a) === placeOf(b) && sameArguments(a, b),
  // The same assertion in another spelling, such as a package's macro for a built-in test.
  (a, b) => a.spec !== null && isDeepStrictEqual(a.spec, b.spec),
  (a, b) => a.macro === null && b.macro === null && a.rawCode.trim() === b.rawCode.trim(),
  (a, b) => placeOf(a) === placeOf(b),
];

export function testChanges(
  modelName: string,
  before: readonly ExistingTest[],
  after: readonly ExistingTest[],
): TestChange[] {
  const successors = new Map<ExistingTest, ExistingTest>();
  const unpaired = new Set(after);
  for (const matches of PAIRINGS) {
    for (const test of before.filter((old) => !successors.has(old))) {
      const successor = [...unpaired].find((now) => matches(test, now));
      if (!successor) continue;
      successors.set(test, successor);
      unpaired.delete(successor);
    }
  }

  return before.flatMap((test): TestChange[] => {
    const { column } = test;
    const on = column === null ? code(modelName) : code(`${modelName}.${column}`);
    const subject = `The test ${code(test.macro ?? test.name)} on ${on}`;
    const successor = successors.get(test);
    if (!successor) {
      return [{ test, kind: 'test-removed', column, what: `${subject} is removed or disabled.` }];
    }
    const ways = weakenings(test, successor);
    const what = `${subject} is weaker: ${ways.join('; ')}.`;
    return ways.length > 0 ? [{ test, kind: 'test-weakened', column, what }] : [];
  });
}

const numberIn = (value: unknown, absent: number): number =>
  value == null ? absent : Number(value);

/** The number of failures that a condition such as `> 10` lets pass; NaN for any other form. */
function tolerance(condition: string): number {
  const [, operator, limit] = /^\s*(!=|<>|>=|>)\s*(\d+)\s*$/.exec(condition) ?? [];
  if (operator === '>' || limit === '0') return Number(limit);
  return operator === '>=' ? Number(limit) - 1 : NaN;
}

/** Only what is certainly weaker: a changed filter or expression could go either way. */
function weakenings(old: ExistingTest, now: ExistingTest): string[] {
  const gained = (key: string): number =>
    listOf(now.args[key]).filter(
      (item) => !listOf(old.args[key]).map(String).includes(String(item)),
    ).length;
  const newValues = now.macro === 'accepted_values' ? gained('values') : 0;
  const keys = 'combination_of_columns';
  const longerKey = listOf(now.args[keys]).length - listOf(old.args[keys]).length;
  const bound = (key: string, absent: number): number =>
    numberIn(now.args[key], absent) - numberIn(old.args[key], absent);
  const ways = [
    old.severity === 'error' && now.severity === 'warn' && 'it now only warns',
    old.where === null && now.where !== null && `it now runs only where ${code(now.where)}`,
    tolerance(now.errorIf) > tolerance(old.errorIf) && `it now fails only at ${code(now.errorIf)}`,
    newValues > 0 && `it accepts ${count(newValues, 'more value')}`,
    longerKey > 0 && longerKey === gained(keys) && `its key has ${count(longerKey, 'more column')}`,
    old.macro === now.macro && bound('min_value', -Infinity) < 0 && 'its minimum is lower',
    old.macro === now.macro && bound('max_value', Infinity) > 0 && 'its maximum is higher',
  ];
  return ways.filter((way) => way !== false);
}
