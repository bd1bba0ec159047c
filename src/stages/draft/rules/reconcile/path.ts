import type { JoinRows, Rows, TableRows, Value } from '../../../../core/types/query.ts';
import { inputsOf, stepsIn } from '../../../../sql/rows.ts';
import { isCall, isLiteral, isNullableByJoin, partsOf, whensOf } from '../../../../sql/values.ts';
import { covers } from '../grain/carriers.ts';
import { sidesOf } from '../grain/joins.ts';
import type { KeyContext } from '../grain/key.ts';
import type { StudiedModel } from '../studied-model.ts';
import { isUnfiltered, keepsEachRow, parentOf, realConditions, type Parent } from './parent.ts';

/** An expression over a parent's rows, beneath the aggregates that take it to the output. */
export interface Measure {
  readonly term: Value;
  /** The rows that its aggregates run over, outermost first. */
  readonly summed: readonly Rows[];
}

/** A measure as a test reads it in the parent. */
export interface ParentMeasure {
  readonly parent: Parent;
  readonly conditions: readonly string[];
  readonly term: string;
  /** A row of the parent that found no match in a join would be missing from it. */
  readonly needsMatches: boolean;
}

/** The one table that the term is read from. `count(*)` counts the rows that drive its group. */
export function tableOf({ term, summed }: Measure): TableRows | null {
  const tables = new Set(
    partsOf([term]).flatMap((part) => (part.kind === 'column' ? [part.table] : [])),
  );
  if (tables.size > 0) return tables.size === 1 ? ([...tables][0] ?? null) : null;
  let rows = summed.at(-1);
  while (rows && rows.kind !== 'table') rows = inputsOf(rows)[0];
  return rows ?? null;
}

/** The steps from the output down to the table. */
export function pathTo(table: TableRows, rows: Rows): readonly Rows[] {
  const next = inputsOf(rows).find((input) => stepsIn(input).includes(table));
  return next ? [rows, ...pathTo(table, next)] : [];
}

/** Whether a join on the way drops those of the table's rows that find no match. */
export function needsMatches(table: TableRows, rows: Rows): boolean {
  return pathTo(table, rows).some(
    (step) =>
      step.kind === 'join' &&
      (step.type === 'inner' || stepsIn(sidesOf(step).other).includes(table)),
  );
}

/** Whether the condition cannot be true of a row that an outer join left unmatched. */
function needsMatch(condition: Value): boolean {
  if (isCall(condition, 'and')) return condition.args.some(needsMatch);
  if (isCall(condition, 'or')) return condition.args.every(needsMatch);
  const [negated] = isCall(condition, 'not') ? condition.args : [];
  const [tested = condition] = negated && isCall(negated, 'is_null') ? negated.args : [];
  return isNullableByJoin(tested);
}

/** As `case when status = 'paid' then 1 else 0 end` does, where `status` is from a left join. */
function addsNothingUnmatched(term: Value): boolean {
  if (term.kind !== 'case') return isNullableByJoin(term);
  const fallback = term.args.at(-1);
  return (isLiteral(fallback, 0) || isLiteral(fallback, null)) && whensOf(term).every(needsMatch);
}

/** The filters between a table and the output, if each row that meets them counts exactly once. */
function filtersOnWay(
  rows: Rows,
  table: TableRows,
  measure: Measure,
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

/** Null unless each of the parent's rows that meets the conditions reaches `rows` exactly once. */
export function inParent(
  measure: Measure,
  rows: Rows,
  studied: StudiedModel,
  context: KeyContext,
): ParentMeasure | null {
  const table = tableOf(measure);
  const parent = table && parentOf(table, studied);
  const filters = table && filtersOnWay(rows, table, measure, context);
  const conditions = parent && filters && parent.restate(filters);
  const [term] = parent?.restate([measure.term], addsNothingUnmatched(measure.term)) ?? [];
  if (!table || !parent || !conditions || term === undefined) return null;
  return { parent, conditions, term, needsMatches: needsMatches(table, rows) };
}
