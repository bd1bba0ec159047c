import type { Value } from '../../../core/types/query.ts';
import type { DraftedTest } from '../../../core/types/tests.ts';
import { code, joinWords } from '../../../core/words.ts';
import { isCall, isConstant, partsOf, resultsOf } from '../../../sql/values.ts';
import { rowTest } from './invariants.ts';
import { restate, slugOf } from './restate.ts';
import { trueOfEveryRun } from './settings.ts';
import type { Output, StudiedModel } from './studied-model.ts';

const DURATION = /(^|_)(days|hours|minutes|mins|seconds|secs|duration|time_to)(_|$)/i;
const START = /(^|_)(created?|start(ed)?|open(ed)?|begin|first|placed|ordered)(_|$)/i;
const END = /(^|_)(end(ed)?|closed?|resolved|completed|finished|last|delivered|shipped)(_|$)/i;
const MOST_DURATIONS = 4;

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
    .slice(0, MOST_DURATIONS)
    .map(({ column }) => column);
  const [first, second] = columns;
  if (!first) return [];
  return [
    rowTest(
      slugOf(first.name, 'not_negative'),
      columns.map(({ sql }) => `${sql} < 0`).join('\n    or '),
      `${joinWords(columns.map(({ name }) => code(name)))} ${second ? 'are' : 'is'} never negative`,
      'it is the time from a start to an end',
    ),
  ];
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

/** What a formula promises of each row. One of each kind, since they come close to repeating it. */
export function draftFormulas(studied: StudiedModel): readonly DraftedTest[] {
  const firstOf = (draft: typeof firstLabel): DraftedTest[] =>
    studied.outputs.flatMap((output) => draft(output, studied)).slice(0, 1);
  const tests = [...durations(studied), ...firstOf(preferredValue), ...firstOf(firstLabel)];
  return trueOfEveryRun(tests, studied.model);
}
