import type { JoinRows, Rows, TableRows, Value } from '../../../../core/types/query.ts';
import type { DraftedTest } from '../../../../core/types/tests.ts';
import type { TypeKind } from '../../../../core/types/warehouse.ts';
import { inputsOf, stepsIn } from '../../../../sql/rows.ts';
import { isCall, isLiteral, partsOf, required } from '../../../../sql/values.ts';
import { covers } from '../grain/carriers.ts';
import { sidesOf } from '../grain/joins.ts';
import type { KeyContext } from '../grain/key.ts';
import { looksLikeMeasure } from '../names.ts';
import type { Output, StudiedModel } from '../studied-model.ts';
import { isUnfiltered, keepsEachRow, parentOf, realConditions } from './parent.ts';
import { totalTests, type Total } from './totals-sql.ts';

const MAX_SUMMED = 12;
const MAX_COPIED = 3;
const EXACT: readonly TypeKind[] = ['integer', 'decimal'];
const NUMERIC: readonly TypeKind[] = [...EXACT, 'float', 'unknown'];

/** A column whose total is the sum or count of `term` over the rows beneath its aggregates. */
interface Additive {
  readonly operation: 'sum' | 'count';
  readonly term: Value;
  /** The rows that its aggregates run over, outermost first. */
  readonly summed: readonly Rows[];
}

function additive(value: Value, summed: readonly Rows[] = []): Additive {
  const [operand, fallback] = value.args;
  const fillsZero = isCall(value, 'coalesce') && isLiteral(fallback, 0);
  if (operand && (value.kind === 'optional' || fillsZero || isCall(value, 'zeroifnull'))) {
    return additive(operand, summed);
  }
  if (operand && value.kind === 'aggregate' && !value.distinct && value.args.length === 1) {
    const within = [...summed, value.over];
    if (value.name === 'sum') return additive(operand, within);
    if (value.name === 'count')
      return { operation: 'count', term: required(operand), summed: within };
  }
  return { operation: 'sum', term: value, summed };
}

/** The one table that the term is read from. `count(*)` counts the rows that drive its group. */
function tableOf({ term, summed }: Additive): TableRows | null {
  const tables = new Set(
    partsOf([term]).flatMap((part) => (part.kind === 'column' ? [part.table] : [])),
  );
  if (tables.size > 0) return tables.size === 1 ? ([...tables][0] ?? null) : null;
  let rows = summed.at(-1);
  while (rows && rows.kind !== 'table') rows = inputsOf(rows)[0];
  return rows ?? null;
}

/** The filters between a table and the output, if each row that meets them counts exactly once. */
function filtersOnWay(
  rows: Rows,
  table: TableRows,
  measure: Additive,
  context: KeyContext,
): readonly Value[] | null {
  if (rows === table) return [];
  const next = inputsOf(rows).find((input) => stepsIn(input).includes(table));
  const below = next ? filtersOnWay(next, table, measure, context) : null;
  if (!next || !below) return null;
  switch (rows.kind) {
    case 'filter':
      return [...below, ...realConditions(rows.conditions)];
    case 'group':
      return rows.by === 'group by' && measure.summed.includes(rows.input) ? below : null;
    case 'join':
      return (next === sidesOf(rows).main ? keepsEachRow : takesEachRow)(rows, context)
        ? below
        : null;
    default:
      return null;
  }
}

/** Whether each joined row is meant to land on one row of the driving side, as payments on orders. */
function takesEachRow(join: JoinRows, context: KeyContext): boolean {
  const { main, mainValues } = sidesOf(join);
  const key = context.keyOf(main, []);
  const isPlain = join.type !== 'filter' && join.conditions.length === join.pairs.length;
  const isWhole = isUnfiltered(drivingRows(main, context));
  return (
    isPlain && isWhole && key !== null && key.values.length > 0 && covers(mainValues, key.values)
  );
}

function drivingRows(rows: Rows, context: KeyContext): Rows {
  const isKept = rows.kind === 'join' && keepsEachRow(rows, context);
  return isKept ? drivingRows(sidesOf(rows).main, context) : rows;
}

/** Totals that the SQL carries over from a parent: its sums and counts, and copied amounts. */
export function draftTotals(
  studied: StudiedModel,
  rows: Rows,
  context: KeyContext,
): readonly DraftedTest[] {
  const measures = studied.outputs.flatMap((output) =>
    output.value && NUMERIC.includes(output.column.kind)
      ? [{ output, measure: additive(output.value) }]
      : [],
  );
  const draft = (wanted: typeof measures, most: number): Total[] => {
    const totals: Total[] = [];
    for (const { output, measure } of wanted) {
      const total = totals.length < most && totalOf(output, measure, studied, rows, context);
      if (total) totals.push(total);
    }
    return totals;
  };
  const summed = measures.filter(({ measure }) => measure.summed.length > 0);
  const copied = measures.filter(
    ({ output: { column }, measure }) =>
      measure.summed.length === 0 && column.kind !== 'unknown' && looksLikeMeasure(column.name),
  );
  // Plain sums first: they are the ones that a reader would check by hand.
  const plainness = ({ measure }: (typeof measures)[number]): number => measure.term.args.length;
  return totalTests([
    ...draft(
      summed.toSorted((a, b) => plainness(a) - plainness(b)),
      MAX_SUMMED,
    ),
    ...draft(
      copied.filter(({ measure }) => measure.term.kind === 'column'),
      MAX_COPIED,
    ),
  ]);
}

function totalOf(
  { column }: Output,
  measure: Additive,
  studied: StudiedModel,
  rows: Rows,
  context: KeyContext,
): Total | null {
  const table = tableOf(measure);
  const parent = table && parentOf(table, studied);
  const filters = table && filtersOnWay(rows, table, measure, context);
  const conditions = parent && filters && parent.restate(filters);
  const [term] = parent?.restate([measure.term]) ?? [];
  if (!parent || !conditions || term === undefined) return null;

  const countsRows = measure.operation === 'count' && measure.term.kind === 'literal';
  const aggregate = `${measure.operation}(${countsRows ? '*' : term})`;
  return { column, isExact: EXACT.includes(column.kind), aggregate, parent, conditions };
}
