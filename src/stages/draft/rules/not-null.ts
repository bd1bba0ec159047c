import { columnOf } from '../../../checks/index.ts';
import type { Value } from '../../../core/types/query.ts';
import type { DraftedTest, TestSpec } from '../../../core/types/tests.ts';
import { code } from '../../../core/words.ts';
import { conditionsMet } from '../../../sql/rows.ts';
import {
  categoryReader,
  isCall,
  isConstant,
  isNullableByJoin,
  perValue,
  resultsOf,
} from '../../../sql/values.ts';
import { everyRunOf } from '../every-run/index.ts';
import { guess, rowTest, tentative } from './guesses.ts';
import { mappingOf } from './mapping.ts';
import { looksLikeKey } from './names.ts';
import { isNull, optionalFinder } from './optional.ts';
import type { Output, StudiedModel } from './studied-model.ts';
import { someColumns } from './wording.ts';

const TIDYING = ['cast', 'lower', 'upper', 'trim', 'initcap', 'field', 'at_time_zone'];
const MAY_GIVE_NULL = /^(nullif|safe_divide|lag|lead|nth_value|subquery)$/;
const PATTERN_DEPTH = 3;

/** `not_null` on keys, and where the SQL fills, filters or computes a value. */
export function draftNotNull(studied: StudiedModel): readonly DraftedTest[] {
  const conditions = studied.query ? conditionsMet(studied.query.rows) : [];
  const filtered = new Set(conditions.flatMap((condition) => nullsRemovedBy(condition) ?? []));
  const isOptional = optionalFinder(studied);
  const outputs = studied.outputs.filter((output) => !output.isGrain);
  const tests = onePerLoop(outputs, studied).flatMap((output) => {
    const test = notNullTest(output, filtered, studied);
    return !test || (test.tentative && isOptional(output)) ? [] : [test];
  });
  return withDefaultsTogether(tests, studied);
}

/** An expression's outline, whichever columns and constants it takes. */
function patternOf(value: Value, depth = PATTERN_DEPTH): string {
  const name = 'name' in value && value.kind !== 'column' ? value.name : value.kind;
  const args = depth > 0 ? value.args.map((arg) => patternOf(arg, depth - 1)) : [];
  return `${name}(${args.join()})`;
}

/** Columns that one Jinja loop writes break together, so the first can stand for all. */
function onePerLoop(outputs: readonly Output[], { model }: StudiedModel): readonly Output[] {
  const written = new Set(model.node.rawCode.toLowerCase().split(/\W+/));
  const patterns = new Set<string>();
  return outputs.filter(({ column: { name }, value }) => {
    const isGenerated = /^\w+$/.test(name) && !written.has(name.toLowerCase());
    if (!value || !isGenerated || isParentsColumn(value) || looksLikeKey(name)) return true;
    const pattern = patternOf(value);
    const isFirst = !patterns.has(pattern);
    patterns.add(pattern);
    return isFirst;
  });
}

function nullsRemovedBy(condition: Value): Value | undefined {
  const [negated] = isCall(condition, 'not') ? condition.args : [];
  return negated && isCall(negated, 'is_null') ? negated.args[0] : undefined;
}

function notNullTest(
  { column, value, origins }: Output,
  filtered: ReadonlySet<Value>,
  studied: StudiedModel,
): DraftedTest | null {
  const spec: TestSpec = { type: 'not_null', column: column.name };
  if (value && filtered.has(value)) return guess(spec, 'the SQL filters out its nulls');
  if (value && (isConstant(value) || isNullableByJoin(value))) return null;
  if (looksLikeKey(column.name)) {
    const [origin] = origins;
    const isTested = origin && studied.testsOn(origin).some(({ type }) => type === 'not_null');
    if (isTested)
      return guess(spec, `it is a key that ${code(origin.node.name)} tests as never null`);
    return tentative(spec, 'it is a key');
  }
  if (!value || isParentsColumn(value)) return null;
  if (isFilled(value)) {
    // A flag or a sum whose CASE has an ELSE is not null by its very form.
    const couldLapse =
      fillsGaps(value) || categoriesOf(value).some((each) => typeof each === 'string');
    return couldLapse ? guess(spec, 'the SQL gives it a value on every row') : null;
  }
  if (isFullMapping(value))
    return guess(spec, 'a value that its CASE does not list would leave it null');
  return isNullByDesign(value) ? null : tentative(spec, 'the SQL computes it');
}

/** A parent's column, at most tidied. */
export const isParentsColumn: (value: Value) => boolean = perValue((value) => {
  if (value.kind === 'union' || isCall(value, ...TIDYING)) {
    return value.args.every((arg) => arg.kind === 'literal' || isParentsColumn(arg));
  }
  return value.kind === 'column' || value.kind === 'either' || value.kind === 'untraced';
});

const isFilled: (value: Value) => boolean = perValue((value) => {
  if (value.kind === 'literal') return value.value !== null;
  if (value.kind === 'case') return resultsOf(value).every(isFilled);
  if (isCall(value, 'coalesce')) return value.args.some(isFilled);
  if (isCall(value, 'cast', 'round', 'add', 'sub', 'mul')) return value.args.every(isFilled);
  return isCall(value, 'zeroifnull');
});

/** A default for what a join or a parent leaves null. */
function fillsGaps(value: Value): boolean {
  return isCall(value, 'coalesce', 'zeroifnull');
}

const categoriesOf = (value: Value): readonly unknown[] => categoryReader([])(value) ?? [];

/** Defaults are lost one at a time, and each would take a test of its own: one test holds them all. */
function withDefaultsTogether(tests: readonly DraftedTest[], studied: StudiedModel): DraftedTest[] {
  const { whyUnproven } = everyRunOf(studied.model);
  const defaults = studied.outputs.flatMap(({ column, value }) => {
    const test = tests.find(({ spec }) => columnOf(spec) === column.name);
    return test && value && fillsGaps(value) && !looksLikeKey(column.name) ? { test, column } : [];
  });
  const lasting = defaults.filter(({ test }) => whyUnproven(test) === null);
  const [first, second] = lasting;
  const others = tests.filter((test) => !defaults.some((each) => each.test === test));
  if (!first) return others;
  if (!second) return tests.filter((test) => test === first.test || others.includes(test));
  const columns = lasting.map(({ column }) => column);
  const together = rowTest(
    'defaults_are_filled',
    columns.map(({ sql }) => `${sql} is null`).join('\n    or '),
    `${someColumns(columns)} get their defaults, and are never null`,
    first.test.rationale,
  );
  return [...others, together];
}

/** With only two values listed, the rest may well be meant to stay null. */
function isFullMapping(value: Value): boolean {
  const listed = mappingOf(value)?.values ?? [];
  return listed.length > 2 && resultsOf(value).slice(0, -1).every(isFilled);
}

const isNullByDesign: (value: Value) => boolean = perValue((value) => {
  if (value.kind === 'case') {
    return value.args.length === 3 && resultsOf(value).some((result) => isNull(result));
  }
  if ('name' in value && value.kind !== 'column' && MAY_GIVE_NULL.test(value.name)) return true;
  const isCount = value.kind === 'aggregate' && value.name === 'count';
  return !isCount && value.args.some(isNullByDesign);
});
