import type { Value } from '../../../core/types/query.ts';
import type { DraftedTest } from '../../../core/types/tests.ts';
import { code, joinWords } from '../../../core/words.ts';
import { conditionsMet } from '../../../sql/rows.ts';
import { isCall, isConstant, isLiteral, membership, required } from '../../../sql/values.ts';
import { dedupeWindow } from './grain/key.ts';
import { rowTest } from './guesses.ts';
import { differs, restate } from './restate.ts';
import { trueOfEveryRun } from '../every-run/settings.ts';
import type { Output, StudiedModel } from './studied-model.ts';
import { slugOf } from './wording.ts';

const MAX_OF_A_KIND = 4;

/** An output that is one aggregate of a group, perhaps with its gaps filled by zero. */
interface Summary {
  readonly name: string;
  readonly sql: string;
  readonly isExact: boolean;
  readonly aggregate: Extract<Value, { kind: 'aggregate' }>;
}

/** What must hold within each row, given how the SQL makes it. */
export function draftInvariants(studied: StudiedModel): readonly DraftedTest[] {
  const summaries = studied.outputs.flatMap((output) => summaryOf(output) ?? []);
  return [filtersHold(studied), extremesInOrder(summaries), partsAddUp(summaries)].flatMap(
    (tests) => tests.slice(0, MAX_OF_A_KIND),
  );
}

function summaryOf({ column, value }: Output): Summary | null {
  const [filled, fallback] = value && isCall(value, 'coalesce') ? value.args : [];
  const inner = isLiteral(fallback, 0) ? filled : value;
  const aggregate = inner && required(inner);
  if (aggregate?.kind !== 'aggregate') return null;
  const isExact = column.kind === 'integer' || column.kind === 'decimal';
  return { name: column.name, sql: column.sql, isExact, aggregate };
}

/** A filter on columns that reach the output can be checked there. */
function filtersHold({ model, query, outputs }: StudiedModel): readonly DraftedTest[] {
  if (!query) return [];
  const columns = new Map(outputs.map(({ value, column }) => [value, column]));
  const tests = conditionsMet(query.rows).flatMap((condition) => {
    const [first, second] = condition.args;
    const isListed = (membership(condition)?.values.length ?? 0) > 1;
    const isNullCheck = isCall(condition, 'not') && first !== undefined && isCall(first, 'is_null');
    const isJoinKey = isCall(condition, 'eq') && second !== undefined && !isConstant(second);
    if (isListed || isNullCheck || isJoinKey || isConstant(condition)) return [];
    // `row_number = 1` is there to make a key unique, and the key's own test says so better.
    if (dedupeWindow(condition)) return [];

    const read: string[] = [];
    const text = restate(condition, model, (value) => {
      const column = isConstant(value) ? undefined : columns.get(value);
      if (column) read.push(column.name);
      return column?.sql ?? null;
    });
    if (text === null) return [];
    const slug = slugOf(read[0] ?? '', 'meets_filter');
    return rowTest(slug, `not (${text})`, `every row has ${code(text)}`, 'the SQL filters on it');
  });
  return trueOfEveryRun(tests, model);
}

function extremesInOrder(summaries: readonly Summary[]): readonly DraftedTest[] {
  const byOperand = (name: string): [Value | undefined, Summary][] =>
    summaries
      .filter(({ aggregate }) => aggregate.name === name)
      .map((summary) => [summary.aggregate.args[0], summary]);
  const greatest = new Map(byOperand('max'));
  return byOperand('min').flatMap(([operand, least]) => {
    const most = greatest.get(operand);
    if (most?.aggregate.over !== least.aggregate.over) return [];
    return rowTest(
      slugOf(least.name, 'not_above', most.name),
      `${least.sql} > ${most.sql}`,
      `${code(least.name)} never exceeds ${code(most.name)}`,
      'they are the least and the greatest of the same values',
    );
  });
}

/** A pivot's columns add up to its total until the data gains a category that it does not list. */
function partsAddUp(summaries: readonly Summary[]): readonly DraftedTest[] {
  const sums = summaries.filter(({ aggregate }) => aggregate.name === 'sum' && !aggregate.distinct);
  const partsByTerm = new Map<Value, { part: Summary; split: Value }[]>();
  for (const part of sums) {
    const [term] = part.aggregate.args;
    const [condition, amount] = term?.kind === 'case' && term.args.length === 3 ? term.args : [];
    const split = condition && membership(condition)?.tested;
    if (amount && split)
      partsByTerm.set(amount, [...(partsByTerm.get(amount) ?? []), { part, split }]);
  }
  return sums.flatMap((total) => {
    const found = total.aggregate.args.flatMap((term) => partsByTerm.get(term) ?? []);
    const parts = found.map(({ part }) => part);
    if (parts.length < 2 || new Set(found.map(({ split }) => split)).size > 1) return [];
    const sum = parts.map(({ sql }) => `coalesce(${sql}, 0)`).join('\n    + ');
    const names =
      parts.length > 5
        ? `its ${parts.length} parts`
        : joinWords(parts.map(({ name }) => code(name)));
    return rowTest(
      slugOf(total.name, 'is_sum_of_parts'),
      differs(
        `(${sum})`,
        total.sql,
        [total, ...parts].every(({ isExact }) => isExact),
      ),
      `${code(total.name)} is the sum of ${names}`,
      'the SQL splits it by category',
    );
  });
}
