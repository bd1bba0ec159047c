import type { Value } from '../../../core/types/query.ts';
import type { DraftedTest } from '../../../core/types/tests.ts';
import { code, count, joinWords } from '../../../core/words.ts';
import { isCall, isConstant, partsOf, resultsOf } from '../../../sql/values.ts';
import { rowTest } from './guesses.ts';
import { looksLikeMeasure } from './names.ts';
import { differs, restate } from './restate.ts';
import { trueOfEveryRun } from '../every-run/settings.ts';
import type { Output, StudiedModel } from './studied-model.ts';
import { slugOf } from './wording.ts';

const DURATION = /(^|_)(days|hours|minutes|mins|seconds|secs|duration|time_to)(_|$)/i;
const START = /(^|_)(created?|start(ed)?|open(ed)?|begin|first|placed|ordered)(_|$)/i;
const END = /(^|_)(end(ed)?|closed?|resolved|completed|finished|last|delivered|shipped)(_|$)/i;
const MOST_IN_A_TEST = 4;

/** Time from a start to an end. Until a due date, or since a plan, it may well be negative. */
function isElapsed({ column, value }: Output): boolean {
  if (!value || !DURATION.test(column.name) || !/^(integer|decimal|float)$/.test(column.kind))
    return false;
  const read = partsOf([value]).flatMap((part) => (part.kind === 'column' ? [part.name] : []));
  return (
    read.some((name) => START.test(name)) &&
    read.some((name) => END.test(name)) &&
    !read.some((name) => /due|plan|expect|target/i.test(name))
  );
}

function durations({ outputs }: StudiedModel): DraftedTest[] {
  const columns = outputs
    .filter(isElapsed)
    .slice(0, MOST_IN_A_TEST)
    .map(({ column }) => column);
  const [first, second] = columns;
  if (!first) return [];
  const test = rowTest(
    slugOf(first.name, 'not_negative'),
    columns.map(({ sql }) => `${sql} < 0`).join('\n    or '),
    `${joinWords(columns.map(({ name }) => code(name)))} ${second ? 'are' : 'is'} never negative`,
    'it is the time from a start to an end',
  );
  return [{ ...test, restsOnData: true }];
}

/** The value as SQL over the model's other columns. */
function inOutputs(value: Value, { model, outputs }: StudiedModel): string | null {
  const named = (part: Value): string | null =>
    isConstant(part) ? null : (outputs.find((output) => output.value === part)?.column.sql ?? null);
  return isConstant(value) ? null : restate(value, model, named);
}

function preferredValue({ column, value }: Output, studied: StudiedModel): DraftedTest[] {
  const [first, second] = value && isCall(value, 'coalesce') ? value.args : [];
  const preferred = first && second && !isConstant(second) ? inOutputs(first, studied) : null;
  if (preferred === null) return [];
  const asserts = `${code(column.name)} is ${code(preferred)} wherever that is set`;
  const slug = slugOf(column.name, 'prefers', preferred);
  return [
    rowTest(slug, `${column.sql} <> (${preferred})`, asserts, 'its COALESCE takes that first'),
  ];
}

/** One branch is enough to notice swapped labels; all of them would be a copy of the CASE. */
function firstLabel({ column, value }: Output, studied: StudiedModel): DraftedTest[] {
  const [when, then] = value?.kind === 'case' ? value.args : [];
  const isLabel = (result: Value): boolean =>
    result.kind === 'literal' && typeof result.value === 'string';
  if (!value || !when || !then || !isLabel(then) || resultsOf(value).filter(isLabel).length < 2)
    return [];
  const [condition, label] = [inOutputs(when, studied), restate(then, studied.model, () => null)];
  if (condition === null || label === null) return [];
  return [
    rowTest(
      slugOf(column.name, 'is', label),
      `(${condition}) and ${column.sql} <> ${label}`,
      `${code(column.name)} is ${code(label)} wherever ${code(condition)}`,
      'its CASE says so',
    ),
  ];
}

/** Amounts that are others added or subtracted, as `net` is `gross - fee`. */
function identities(studied: StudiedModel): DraftedTest[] {
  const found = studied.outputs.flatMap(({ column, value }) => {
    const isAmount = looksLikeMeasure(column.name) && /^(integer|decimal|float)$/.test(column.kind);
    if (!value || !isAmount || !isCall(value, 'add', 'sub')) return [];
    const others = studied.outputs.filter((output) => output.value !== value);
    const formula = inOutputs(value, { ...studied, outputs: others });
    return formula === null ? [] : { column, formula };
  });
  const [first, second] = found;
  if (!first) return [];
  const tested = found.slice(0, MOST_IN_A_TEST);
  const failing = tested.map(({ column, formula }) =>
    differs(column.sql, `(${formula})`, column.kind !== 'float'),
  );
  const more = second
    ? `, and ${count(tested.length - 1, 'more amount adds', 'more amounts add')} up`
    : '';
  return [
    rowTest(
      slugOf(first.column.name, 'adds_up'),
      failing.join('\n    or '),
      `${code(first.column.name)} is ${code(first.formula)}${more}`,
      'the SQL computes it so',
    ),
  ];
}

/** What a formula promises of each row. One of each kind, since they come close to repeating it. */
export function draftFormulas(studied: StudiedModel): readonly DraftedTest[] {
  const firstOf = (draft: typeof firstLabel): DraftedTest[] =>
    studied.outputs.flatMap((output) => draft(output, studied)).slice(0, 1);
  const tests = [
    ...durations(studied),
    ...identities(studied),
    ...firstOf(preferredValue),
    ...firstOf(firstLabel),
  ];
  return trueOfEveryRun(tests, studied.model);
}
