import { isSourceLabel } from '../../../core/source-labels.ts';
import type { Rows, Value, ValueOf } from '../../../core/types/query.ts';
import type { DraftedTest } from '../../../core/types/tests.ts';
import { code, joinWords } from '../../../core/words.ts';
import { isCall, isConstant } from '../../../sql/values.ts';
import { sidesOf } from './grain/joins.ts';
import { dedupeWindow } from './grain/key.ts';
import { tentative } from './guesses.ts';
import { withoutSourceLabels } from './names.ts';
import { realConditions } from './reconcile/parent.ts';
import { trueOfEveryRun } from '../every-run/settings.ts';
import { outputOf, type Output, type StudiedModel } from './studied-model.ts';
import { slugOf } from './wording.ts';

/** A window whose partition and order can be seen in the output, with all of its rows. */
interface Sequence {
  readonly made: Output['column'];
  readonly keys: readonly string[];
  /** "for each `order_id`". */
  readonly each: string;
  readonly order: Output['column'];
  readonly descending: boolean;
}

interface Claim {
  /** A HAVING condition that is true of a partition that breaks it. */
  readonly broken: string;
  readonly asserts: string;
}

function keepsRowsOf(rows: Rows, earlier: Rows): boolean {
  if (rows === earlier) return true;
  if (rows.kind === 'filter')
    return realConditions(rows.conditions).length === 0 && keepsRowsOf(rows.input, earlier);
  return rows.kind === 'join' && rows.type === 'left' && keepsRowsOf(sidesOf(rows).main, earlier);
}

function sequenceOf(
  window: ValueOf<'window'>,
  made: Output,
  studied: StudiedModel,
): Sequence | null {
  const [first] = window.order;
  const order = first && outputOf(first.value, studied);
  const partition = window.partition
    .filter((value) => !isConstant(value))
    .map((value) => outputOf(value, studied));
  const isWhole = studied.query !== null && keepsRowsOf(studied.query.rows, window.over);
  if (!first || !order || !isWhole || !partition.every((key) => key !== undefined)) return null;
  const labels = studied.outputs.filter(({ column }) => isSourceLabel(column.name));
  const keys = [...new Set([...partition, ...labels])].map(({ column }) => column);
  const names = withoutSourceLabels(keys.map(({ name }) => name));
  if (names.length === 0 || order.column.kind === 'boolean') return null;
  return {
    made: made.column,
    keys: keys.map(({ sql }) => sql),
    each: `for each ${joinWords(names.map(code))}`,
    order: order.column,
    descending: first.descending,
  };
}

/** Exactly one row is first, and none comes before it. */
function firstIsWrong({ order, descending }: Sequence, isFirst: string): string {
  const end = descending ? 'max' : 'min';
  return `count(case when ${isFirst} then 1 end) <> 1
    or ${end}(case when ${isFirst} then ${order.sql} end) <> ${end}(${order.sql})`;
}

function claimOf(value: Value, window: ValueOf<'window'>, sequence: Sequence): Claim | null {
  const { made, order, descending, each } = sequence;
  const first = `the ${descending ? 'greatest' : 'least'} ${code(order.name)} ${each}`;
  if (value !== window && window.name === 'row_number') {
    if (made.kind !== 'boolean') return null;
    return {
      broken: firstIsWrong(sequence, made.sql),
      asserts: `${code(made.name)} marks one row, with ${first}`,
    };
  }
  if (window.name === 'row_number') {
    const broken = `${firstIsWrong(sequence, `${made.sql} = 1`)}\n    or max(${made.sql}) <> count(*)`;
    return { broken, asserts: `${code(made.name)} counts from 1, starting at ${first}` };
  }
  if (!/^(lead|lag)$/.test(window.name) || window.args[0] !== window.order[0]?.value) return null;
  const isLater = (window.name === 'lead') !== descending;
  const crossed = `count(case when ${made.sql} ${isLater ? '<' : '>'} ${order.sql} then 1 end) > 0`;
  const isOpenEnded = value === window && window.args.every(({ kind }) => kind !== 'literal');
  return {
    broken: isOpenEnded ? `${crossed}\n    or count(${made.sql}) = count(*)` : crossed,
    asserts: `${code(made.name)} is never ${isLater ? 'before' : 'after'} ${code(order.name)}${isOpenEnded ? `, and is null once ${each}` : ''}`,
  };
}

function windowIn(value: Value): ValueOf<'window'> | null {
  const [first, fallback] = isCall(value, 'coalesce') ? value.args : [value];
  if (first?.kind !== 'window') return dedupeWindow(value);
  return !fallback || (isConstant(fallback) && first.name !== 'row_number') ? first : null;
}

/** What a window promises of each partition: one current row, a count from 1, periods in order. */
export function draftSequences(studied: StudiedModel): readonly DraftedTest[] {
  const tests = studied.outputs.flatMap((output) => {
    const { column, value } = output;
    const window = value && windowIn(value);
    const sequence = window && sequenceOf(window, output, studied);
    const claim = value && window && sequence && claimOf(value, window, sequence);
    if (!sequence || !claim) return [];
    const keys = sequence.keys.join(', ');
    const sql = `select ${keys}\nfrom {{ this }}\ngroup by ${keys}\nhaving ${claim.broken}`;
    const slug = slugOf(column.name, 'follows', sequence.order.name);
    const spec = { type: 'custom_sql', slug, sql, column: column.name } as const;
    return { ...tentative(spec, 'a window in the SQL makes it so'), asserts: claim.asserts };
  });
  return trueOfEveryRun(tests, studied.model);
}
