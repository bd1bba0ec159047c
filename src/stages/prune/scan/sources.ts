import { nodesRead } from '../../../checks/index.ts';
import type { Check, Sources } from '../../../core/types/checks.ts';
import type { Table, TableFinder } from '../../../core/types/model.ts';

/** Finds the other tables that checks read. They are never sampled: that would invent orphans. */
export async function resolveSources(
  from: string,
  checks: readonly Check[],
  findTable: TableFinder,
): Promise<{ sources: Sources; blockerOf: (check: Check) => Table | undefined }> {
  const found = await Promise.all([...new Set(checks.flatMap(nodesRead))].map(findTable));
  const tables = new Map(found.flatMap((table) => (table ? [[table.node.uniqueId, table]] : [])));
  return {
    sources: { self: from, node: (id) => tables.get(id)?.from ?? id },
    blockerOf: (check) =>
      nodesRead(check)
        .map((id) => tables.get(id))
        .find((table) => table?.from === null),
  };
}
