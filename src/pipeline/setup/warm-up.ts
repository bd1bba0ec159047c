import type { DbtNode, Manifest } from '../../core/types/project.ts';
import { loadSqlParser } from '../../sql/parser.ts';
import { dialectFor, isAdapter, WAREHOUSES } from '../../warehouse/list.ts';

/** Warming up blocks this thread, so it waits until dbt has been started. */
const DBT_STARTED_MS = 250;
/** The parser is compiled as it is used, and a few models reach most of it. */
const MOST_PARSED = 5;

async function warmUp(manifest: Manifest, models: readonly DbtNode[]): Promise<void> {
  const parser = await loadSqlParser();
  const { adapterType } = manifest;
  const ids = new Set(models.flatMap(({ uniqueId, parentIds }) => [uniqueId, ...parentIds]));
  for (const id of [...ids].slice(0, MOST_PARSED)) {
    const sql = manifest.node(id)?.compiledCode;
    if (sql) parser.parse(sql, dialectFor(adapterType));
  }
  if (isAdapter(adapterType)) WAREHOUSES[adapterType].preload?.();
}

/** Loads the parser and the warehouse's driver while there is nothing to do but wait for dbt. */
export function warmingUp<T>(
  manifest: Manifest,
  models: readonly DbtNode[],
  dbt: Promise<T>,
): Promise<T> {
  // Whoever needs them meets the same failure, and reports it.
  const timer = setTimeout(
    () => void warmUp(manifest, models).catch(() => undefined),
    DBT_STARTED_MS,
  );
  return dbt.finally(() => clearTimeout(timer));
}
