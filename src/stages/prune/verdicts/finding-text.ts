import { columnOf, columnsOf, queryCheck } from '../../../checks/index.ts';
import type { Check, Measurements } from '../../../core/types/checks.ts';
import type { ModelContext } from '../../../core/types/model.ts';
import type { Finding } from '../../../core/types/report.ts';
import type { JoinShape } from '../../../core/types/shape.ts';
import type { Candidate } from '../../../core/types/tests.ts';
import { code, count, joinWords } from '../../../core/words.ts';
import { failingShare, fails, rowsExamined, type Measured } from './evidence.ts';

export type FindingText = Pick<Finding, 'grain' | 'column' | 'what' | 'cause' | 'fix'>;

export interface BlamedJoin {
  readonly join: JoinShape;
  readonly repeatedKeys: number;
}

const decline = ({ id }: Candidate): string =>
  `add ${code(id)} to ${code('meta.signalforge.ignore')}`;

const blameId = (index: number): string => `join.${index}`;

/** For each join that could multiply rows, a count of the keys that its joined side repeats. */
export function blameChecks(joins: readonly JoinShape[]): Check[] {
  return joins.flatMap(({ repeatedKeysSql: sql }, index): Check[] =>
    sql === null ? [] : [queryCheck(blameId(index), sql)],
  );
}

export function blamedJoins(joins: readonly JoinShape[], measurements: Measurements): BlamedJoin[] {
  return joins.flatMap((join, index) => {
    const measurement = measurements.get(blameId(index));
    return fails(measurement) ? [{ join, repeatedKeys: measurement.value ?? 0 }] : [];
  });
}

function repeatedKeyText(
  test: Candidate,
  measured: Measured,
  model: string,
  blamed: readonly BlamedJoin[],
): Pick<FindingText, 'what' | 'cause' | 'fix'> {
  const key = joinWords((columnsOf(test.spec) ?? []).map(code));
  const repeats = `${count(measured.value ?? 0, 'key repeats', 'keys repeat')} (${failingShare(measured)})`;
  const what =
    test.basis === 'grain'
      ? `${model} should have one row per ${key}, but ${repeats}.`
      : `${model} is not unique on ${key}: ${repeats}.`;
  const [first, ...others] = blamed;
  if (!first)
    return {
      what,
      cause: null,
      fix: `Remove the duplicates here or upstream. If they are meant, ${decline(test)}.`,
    };
  const joined = code(first.join.name);
  const on = joinWords(first.join.keyNames.map(code));
  const also =
    others.length > 0
      ? ` ${joinWords(others.map(({ join }) => code(join.name)))} can multiply rows too.`
      : '';
  return {
    what,
    cause: `The join to ${joined} multiplies rows: it has several rows for ${count(first.repeatedKeys, 'value')} of ${on}.${also}`,
    fix: `Add the condition that picks one row, or reduce ${joined} to one row per ${on} before the join.`,
  };
}

export function findingText(
  test: Candidate,
  measured: Measured,
  context: ModelContext,
  blamed: readonly BlamedJoin[],
): FindingText {
  const { spec } = test;
  const model = code(context.node.name);
  const column = columnOf(spec);
  const subject = `${code(column ?? '')} in ${model}`;
  const share = failingShare(measured);
  const base = { grain: test.basis === 'grain', column, cause: null };
  switch (spec.type) {
    case 'unique':
    case 'unique_combination':
      return { ...base, ...repeatedKeyText(test, measured, model, blamed) };
    case 'not_null':
      return {
        ...base,
        what: base.grain
          ? `${code(spec.column)}, part of the key of ${model}, is null in ${share}.`
          : `${subject} is null in ${share}.`,
        fix: `Fill or filter out those rows. If null is valid here, ${decline(test)}.`,
      };
    case 'accepted_values':
      return {
        ...base,
        what: `${subject} has ${count(measured.value ?? 0, 'value')} outside the expected list (${share}).`,
        fix: 'Map the new values, or add them to the test’s list.',
      };
    case 'relationships': {
      const parent = code(context.project.manifest.node(spec.to)?.name ?? spec.to);
      return {
        ...base,
        what: `${subject} has no match in ${parent} for ${share}.`,
        fix: `Restore the missing rows of ${parent}, or filter these out. If they are meant, ${decline(test)}.`,
      };
    }
    case 'row_count_anomaly_by_period':
    case 'row_count_between':
      return {
        ...base,
        what: `${model} has ${rowsExamined(measured)}, outside the expected range.`,
        fix: 'Check its filters and joins, or change the bounds.',
      };
    case 'custom_sql':
      return {
        ...base,
        what: `${model} fails the test “${(test.asserts ?? code(spec.slug)).replace(/\.$/, '')}”${measured.uncounted ? '' : ` with ${count(measured.value ?? 0, 'failing row')}`}.`,
        fix: 'Run the test to see the rows, then fix the model or its data.',
      };
  }
}
