import type { ModelChange } from '../../core/types/change.ts';
import type { Edit } from './causes/edits.ts';
import { signatureOf } from './regressions/structure.ts';
import { resolvedQuery, type Sides } from './sides.ts';
import { hunksBetween, sizeOf } from './sql/hunks.ts';
import type { SqlReader } from './sql/template.ts';

/** By lineage: the output columns whose expression differs, and whether the edit decides rows. */
export function touchedBy({ models }: Sides, edits: readonly Edit[]): ModelChange['touched'] {
  const [before, after] = [resolvedQuery(models.before), resolvedQuery(models.after)];
  if (!before || !after) return null;
  const written = edits.flatMap(({ columns }) => columns.map((name) => name.toLowerCase()));
  const columns = models.after.columns
    .map(({ name }) => name)
    .filter((name) => {
      const [old, now] = [before.column(name), after.column(name)];
      return (
        !old ||
        !now ||
        signatureOf(old) !== signatureOf(now) ||
        written.includes(name.toLowerCase())
      );
    });
  return { columns, rows: edits.some(({ part }) => part !== 'column') };
}

/** Whether a fault takes back most of one of the edit's hunks. */
export function undoesEdit(base: string, sql: string, variant: string, reader: SqlReader): boolean {
  const distance = (from: string): number => sizeOf(hunksBetween(base, from, reader));
  const nearer = distance(sql) - distance(variant);
  if (nearer <= 0) return false;
  const fault = hunksBetween(sql, variant, reader).map(({ before }) => before);
  const overlapped = hunksBetween(base, sql, reader).filter(({ after }) =>
    fault.some(({ start, end }) => start <= after.end && end >= after.start),
  );
  return nearer * 3 >= sizeOf(overlapped);
}
