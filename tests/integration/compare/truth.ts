// What differs between two built tables, worked out from their rows with none of the product's code.

export type Kind = 'number' | 'float' | 'text' | 'other';

export interface Table {
  readonly columns: { name: string; type: string; kind: Kind }[];
  /** Each value as text, in which equal values are spelled alike. */
  readonly rows: Record<string, string | null>[];
}

type Row = Table['rows'][number];

const valuesOf = (row: Row, columns: string[]) => JSON.stringify(columns.map((name) => row[name]));

export const nullsIn = (table: Table, column: string) =>
  table.rows.filter((row) => row[column] === null).length;

export const columnOf = (table: Table, name: string) =>
  table.columns.find((column) => column.name === name);

export function isKey(table: Table, key: string[]): boolean {
  const complete = key.every((name) => columnOf(table, name) && nullsIn(table, name) === 0);
  return (
    complete && new Set(table.rows.map((row) => valuesOf(row, key))).size === table.rows.length
  );
}

export const sharedColumns = (before: Table, after: Table, setAside: string[]) =>
  before.columns
    .map(({ name }) => name)
    .filter((name) => columnOf(after, name) && !setAside.includes(name));

export function bagDifference(before: Table, after: Table, columns: string[]) {
  const surplus = new Map<string, number>();
  const count = (table: Table, step: number) => {
    for (const row of table.rows) {
      const values = valuesOf(row, columns);
      surplus.set(values, (surplus.get(values) ?? 0) + step);
    }
  };
  count(before, -1);
  count(after, 1);
  const total = (sign: number) =>
    [...surplus.values()].reduce((sum, each) => sum + Math.max(0, sign * each), 0);
  return { added: total(1), removed: total(-1) };
}

export function keyedDifference(before: Table, after: Table, key: string[], columns: string[]) {
  const earlier = new Map(before.rows.map((row) => [valuesOf(row, key), row]));
  const differing = after.rows.flatMap((row) => {
    const match = earlier.get(valuesOf(row, key));
    return match ? [columns.filter((name) => match[name] !== row[name])] : [];
  });
  return {
    added: after.rows.length - differing.length,
    removed: before.rows.length - differing.length,
    modified: differing.filter((names) => names.length > 0).length,
    rowsOf: (column: string) => differing.filter((names) => names.includes(column)).length,
  };
}

export function differs(before: Table, after: Table, setAside: string[]): boolean {
  const shape = ({ columns }: Table) => columns.map(({ name, kind }) => `${name} ${kind}`).sort();
  const { added, removed } = bagDifference(before, after, sharedColumns(before, after, setAside));
  return added + removed > 0 || String(shape(before)) !== String(shape(after));
}
