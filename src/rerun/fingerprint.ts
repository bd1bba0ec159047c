import type { Column, Dialect, Row } from '../core/types/warehouse.ts';

/** Floats add up differently in another order; a real change is far larger than this. */
const FLOAT_TOLERANCE = 1e-9;

export interface ColumnChange {
  readonly column: Column;
  /** How many more rows are null; negative for fewer. */
  readonly moreNulls: number;
}

/** How one run's output differs from another's. */
export interface Difference {
  readonly rowsBefore: number;
  readonly rowsAfter: number;
  readonly columns: readonly ColumnChange[];
}

/** One row that sums up a table whatever its order. No value from it is ever shown. */
export function fingerprintSql(from: string, columns: readonly Column[], dialect: Dialect): string {
  const measures = columns.flatMap(({ sql, kind }, at) => {
    const value = `sf_rows.${sql}`;
    const sums =
      kind === 'float'
        ? [`sum(${value}) as sum_${at}`, `sum(abs(${value})) as size_${at}`]
        : [`sum(${dialect.hash([value])}) as sum_${at}`];
    return [`count(${value}) as filled_${at}`, ...sums];
  });
  return `select ${['count(*) as output_rows', ...measures].join(', ')} from ${from} sf_rows`;
}

function sameValues(before: Row, after: Row, at: number, column: Column): boolean {
  const keys = [`sum_${at}`, `size_${at}`];
  // Single precision floats are summed in single precision by Postgres.
  const tolerance = /^(real|float4)$/i.test(column.type) ? 1e-4 : FLOAT_TOLERANCE;
  const slack = column.kind === 'float' ? tolerance * Number(before[`size_${at}`]) : 0;
  return keys.every(
    (key) =>
      Object.is(before[key], after[key]) ||
      Math.abs(Number(before[key]) - Number(after[key])) < slack,
  );
}

export function differenceBetween(before: Row, after: Row, columns: readonly Column[]): Difference {
  const nulls = (row: Row, at: number): number =>
    Number(row.output_rows) - Number(row[`filled_${at}`]);
  return {
    rowsBefore: Number(before.output_rows),
    rowsAfter: Number(after.output_rows),
    columns: columns.flatMap((column, at) => {
      const moreNulls = nulls(after, at) - nulls(before, at);
      return moreNulls === 0 && sameValues(before, after, at, column)
        ? []
        : [{ column, moreNulls }];
    }),
  };
}

export function differs({ rowsBefore, rowsAfter, columns }: Difference): boolean {
  return rowsBefore !== rowsAfter || columns.length > 0;
}

/** The columns that differ between two runs of the same SQL. Null where nothing in it is steady. */
export function unstableColumns(
  first: Row,
  second: Row,
  columns: readonly Column[],
): Column[] | null {
  const { rowsBefore, rowsAfter, columns: changed } = differenceBetween(first, second, columns);
  if (rowsBefore !== rowsAfter || changed.length === columns.length) return null;
  return changed.map(({ column }) => column);
}
