import type { Rows, Value } from '../../../../core/types/query.ts';
import type { DraftedTest } from '../../../../core/types/tests.ts';
import type { Column, TypeKind } from '../../../../core/types/warehouse.ts';
import { code } from '../../../../core/words.ts';
import { required } from '../../../../sql/values.ts';
import type { KeyContext } from '../grain/key.ts';
import type { Output, StudiedModel } from '../studied-model.ts';
import { keyWords, someColumns } from '../wording.ts';
import {
  additive,
  expectationOf,
  fillsZero,
  isCopiedAmount,
  NUMERIC,
  type Expectation,
} from './additive.ts';
import { attached, type Attached } from './attached.ts';
import { reconciliation } from './parent.ts';
import { aliasOf, firstOfEachParent, wholesAndParts, type Some } from './parts.ts';
import type { Measure } from './path.ts';
import { mismatch, nameOfTotals, rowsIfRounded, sourceSql, sourceWords } from './totals-sql.ts';

const MOST_OF_A_PARENT = 12;
const MOMENTS: readonly TypeKind[] = ['date', 'timestamp'];

/** A column that is `aggregate` of the parent's rows with the same key. */
interface Figure extends Attached, Expectation {
  readonly column: Column;
  /** The SQL gives zero where there are no such rows, so a null is wrong too. */
  readonly isFilled: boolean;
}

const isMoment = ({ column }: Figure): boolean => MOMENTS.includes(column.kind);

interface Reading {
  readonly measure: Measure;
  readonly expectation: (termSql: string) => Expectation;
}

function readingOf(column: Column, value: Value, { model }: StudiedModel): Reading | null {
  const sum = additive(value, model.node);
  const isNumber = NUMERIC.includes(column.kind);
  if (isNumber && (sum.summed.length > 0 || isCopiedAmount(column, sum)))
    return { measure: sum, expectation: (term) => expectationOf(column, sum, term) };

  const { term: aggregate, divisor, rounding } = sum;
  const [operand, second] = aggregate.args;
  if (aggregate.kind !== 'aggregate' || !operand || second || divisor !== 1) return null;
  const isKnown = aggregate.distinct ? /^count$/ : /^(min|max)$/;
  if (!isKnown.test(aggregate.name) || !(isNumber || MOMENTS.includes(column.kind))) return null;
  return {
    measure: { term: required(operand), summed: [aggregate.over] },
    expectation: (term) => ({
      aggregate: `${aggregate.name}(${aggregate.distinct ? 'distinct ' : ''}${term})`,
      isExact: rounding === 0,
      rounding,
    }),
  };
}

function wrongSql(figure: Figure, expected: string): string {
  const actual = figure.column.sql;
  const isLoose = !figure.isExact || figure.mayBeFloat || figure.rounding > 0;
  if (isMoment(figure) || (figure.isFilled && !isLoose))
    return `${actual} is distinct from ${expected}`;
  return figure.isFilled
    ? `${actual} is null or ${mismatch(actual, expected, figure)}`
    : mismatch(`coalesce(${actual}, 0)`, expected, figure);
}

function perKeySql(figures: Some<Figure>): string {
  const [first] = figures;
  const keys = first.keys.map(({ output: { column }, inParent }, at) => ({
    actual: `actual.${column.sql}`,
    alias: aliasOf('key', column, at),
    inParent,
  }));
  const named = figures.map((figure, at) => ({
    figure,
    alias: aliasOf('expected', figure.column, at),
  }));
  const expected = [
    ...keys.map(({ inParent, alias }) => `${inParent} as ${alias}`),
    ...named.map(({ figure, alias }) => `${figure.aggregate} as ${alias}`),
  ];
  const isRounded = figures.some(({ rounding }) => rounding > 0);
  const compared = [
    ...new Set([
      ...keys.map(({ actual }) => actual),
      ...figures.map(({ column }) => `actual.${column.sql}`),
    ]),
    ...named.map(({ figure, alias }) =>
      isMoment(figure) ? `expected.${alias}` : `coalesce(expected.${alias}, 0) as ${alias}`,
    ),
    ...(isRounded ? ['coalesce(expected.parent_rows, 0) as parent_rows'] : []),
  ];
  return `with expected as (
    select
        ${expected.join(',\n        ')}${rowsIfRounded(figures, '\n        ')}
    from ${sourceSql(first)}
    group by ${keys.map((_key, at) => at + 1).join(', ')}
),

compared as (
    select
        ${compared.join(',\n        ')}
    from {{ this }} actual
    left join expected
        on ${keys.map(({ alias, actual }) => `expected.${alias} = ${actual}`).join('\n        and ')}
)

select *
from compared
where ${named.map(({ figure, alias }) => wrongSql(figure, alias)).join('\n    or ')}`;
}

function perKeyTest(figures: Some<Figure>): DraftedTest {
  const [first, second] = figures;
  const claim = second
    ? `${someColumns(figures.map(({ column }) => column))} match`
    : `${code(first.column.name)} matches ${code(first.aggregate)} in`;
  const each = keyWords(first.keys.map(({ output }) => output.column.name));
  return reconciliation(
    { ...nameOfTotals(figures), sql: perKeySql(figures) },
    `${claim} ${sourceWords(first)} for each ${each}`,
    'the SQL joins those rows to it by that key',
    first.needsMatches,
  );
}

/** Figures that a join brings in, checked key by key. `covered` are the columns that this tests. */
export function draftPerKey(
  studied: StudiedModel,
  rows: Rows,
  context: KeyContext,
): { tests: readonly DraftedTest[]; covered: readonly Column[] } {
  const figureOf = ({ column, value }: Output): Figure[] => {
    const reading = value && readingOf(column, value, studied);
    const found = reading && attached(reading.measure, rows, studied, context);
    if (!value || !reading || !found) return [];
    return [{ ...found, ...reading.expectation(found.term), column, isFilled: fillsZero(value) }];
  };
  const figures = studied.outputs.flatMap(figureOf);
  const rowsOf = (figure: Figure): string =>
    [
      sourceSql(figure),
      ...figure.keys.flatMap((key) => [key.inParent, key.output.column.name]),
    ].join();
  const tested = firstOfEachParent(figures, MOST_OF_A_PARENT);
  return {
    tests: wholesAndParts(tested, rowsOf, perKeyTest, studied.model),
    covered: figures.map(({ column }) => column),
  };
}
