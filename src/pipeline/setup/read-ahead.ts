import type { DbtNode } from '../../core/types/project.ts';
import type { EarlyServices } from './services.ts';

/** More would hold up the comparison's queries, whose time is limited. */
const MOST_TABLES = 32;

/** Starts to sign in and to read the tables' columns, which on a distant warehouse takes seconds. */
export function readAhead({ dialect, findTable }: EarlyServices, models: readonly DbtNode[]): void {
  // dbt may be about to run, and needs the file's lock.
  if (dialect.traits.runsInProcess) return;
  const ids = new Set(models.flatMap(({ parentIds, uniqueId }) => [...parentIds, uniqueId]));
  // Whoever needs a table meets the same failure, and reports it.
  for (const id of [...ids].slice(0, MOST_TABLES)) findTable(id).catch(() => undefined);
}
