import type { Column, Dialect, Row } from '../core/types/warehouse.ts';
import { sameName } from '../core/words.ts';

/** Floats add up differently in another order; a real change is far larger than this. */
const FLOAT_TOLERANCE = 1e-9;

/** Postgres selects at most 1,664 columns, and a fingerprint takes up to three for each. */
export const MOST_FINGERPRINTED = 400;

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

/** DuckDB hashes 0 and -1 alike as HUGEINT, the type of any integer sum. Their text differs. */
export function hashable({ sql, type }: Column, dialect: Dialect): string {
  const isWide = /hugeint|^decimal\((19|[23]\d)/i.test(type);
  return isWide ? dialect.toText(`sf_rows.${sql}`) : `sf_rows.${sql}`;
}

/**
 * One row that sums up a table whatever its order. No value from it is ever shown. With a `key`,
 * it also shows values that only moved between rows.
 */
export function fingerprintSql(
  from: string,
  columns: readonly Column[],
  dialect: Dialect,
  key: readonly Column[] = [],
): string {
  const keys = key.map((column) => hashable(column, dialect));
  const weight = keys.length > 0 ? ` * (1 + mod(${dialect.hash(keys)}, 97))` : '';
  const measures = columns.flatMap((column, at) => {
    const value = `sf_rows.${column.sql}`;
    const sums =
      column.kind === 'float'
        ? [`sum(${value}${weight}) as sum_${at}`, `sum(abs(${value})${weight}) as size_${at}`]
        : [`sum(${dialect.hash([...keys, hashable(column, dialect)])}) as sum_${at}`];
    return [`count(${value}) as filled_${at}`, ...sums];
  });
  return `select ${['count(*) as output_rows', ...measures].join(', ')} from ${from} sf_rows`;
}

/** The fingerprint of a table with `columns`, as if it had only `wanted`, in that order. */
export function withColumns(row: Row, columns: readonly Column[], wanted: readonly Column[]): Row {
  const measures = wanted.flatMap(({ name }, at) => {
    const from = columns.findIndex((column) => sameName(column.name, name));
    return ['filled', 'sum', 'size'].map(
      (kind) => [`${kind}_${at}`, row[`${kind}_${from}`] ?? null] as const,
    );
  });
  return { output_rows: row.output_rows ?? 0, ...Object.fromEntries(measures) };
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
