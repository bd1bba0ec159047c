import type { JoinRows, Rows, TableRows, Value } from '../../../../core/types/query.ts';
import { inputsOf, stepsIn } from '../../../../sql/rows.ts';
import { partsOf } from '../../../../sql/values.ts';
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
  const [term] = parent?.restate([measure.term]) ?? [];
  return parent && conditions && term !== undefined ? { parent, conditions, term } : null;
}
