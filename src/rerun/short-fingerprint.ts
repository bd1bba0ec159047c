import type { Column, Dialect, Row, TypeKind } from '../core/types/warehouse.ts';
import { hashable } from './fingerprint.ts';

/** One of these can hash as null does, and would not be counted. */
const NESTED_KINDS: readonly TypeKind[] = ['array', 'struct', 'other', 'unknown'];

const isFloat = ({ kind }: Column): boolean => kind === 'float';

/**
 * A query for the same figures as `fingerprintSql`, packed into one text. It is quicker to plan and
 * slower to run, so it suits few rows. Null where the engine or a column does not allow it.
 */
export function shortFingerprintSql(
  from: string,
  columns: readonly Column[],
  dialect: Dialect,
): string | null {
  const { shortcuts } = dialect.traits;
  if (!shortcuts || columns.some(({ kind }) => NESTED_KINDS.includes(kind))) return null;
  return shortcuts.sumColumns(
    columns.filter((column) => !isFloat(column)).map((column) => hashable(column, dialect)),
    columns.filter(isFloat).map(({ sql }) => `sf_rows.${sql}`),
    from,
  );
}

const numberIn = (text: string | undefined): number | null =>
  text === undefined ? null : Number(text.replace('inf', 'Infinity'));

/** The row as `fingerprintSql` would have given it. One that it did give stays as it is. */
export function unpacked(row: Row, columns: readonly Column[]): Row {
  const { sums, ...rest } = row;
  if (sums === undefined) return row;
  const lines = (sums === null ? [] : String(sums).split('\n')).map((line) => line.split(' '));
  const byPlace = new Map(lines.map(([place, ...figures]) => [Number(place), figures]));
  const next = { hashed: 0, floats: 0 };
  const measures = columns.flatMap((column, at): [string, number | null][] => {
    const figures = byPlace.get(isFloat(column) ? next.floats++ : next.hashed++) ?? [];
    const [filled, sum, size] = isFloat(column) ? figures.slice(2) : figures;
    return [
      [`filled_${at}`, Number(filled ?? 0)],
      [`sum_${at}`, numberIn(sum)],
      ...(isFloat(column) ? [[`size_${at}`, numberIn(size)] as [string, number | null]] : []),
    ];
  });
  return { ...rest, ...Object.fromEntries(measures) };
}
