import type { Asset, Catalog, Edge } from './catalog.ts';

export interface Reached {
  readonly asset: Asset;
  /** False where the catalog does not say which columns it takes. */
  readonly certain: boolean;
}

export interface Start extends Reached {
  /** In lower case. Null for the whole asset, which reaches every reader. */
  readonly columns: readonly string[] | null;
}

function across({ columns, certain }: Start, edge: Edge): Start | null {
  const asset = edge.to;
  if (columns === null) return { asset, columns, certain };
  if (edge.columns === null) return { asset, columns: null, certain: false };
  const fed = edge.columns.filter(({ from }) =>
    from.some((name) => columns.some((column) => name === column || name.startsWith(`${column}.`))),
  );
  return fed.length === 0 ? null : { asset, columns: fed.map(({ to }) => to), certain };
}

/**
 * What lies downstream of the starts, outside dbt. It stops at dbt's own tables: the project's
 * lineage knows better which of them are reached, and those are among the starts. `found` is
 * filled as it goes, so that an outage midway loses nothing.
 */
export async function assetsReached(
  catalog: Catalog,
  starts: readonly Start[],
  isDbts: (asset: Asset) => boolean,
  found: Map<string, Reached>,
): Promise<void> {
  const seen = new Set<string>();
  const record = (asset: Asset, certain: boolean): void =>
    void found.set(asset.id, { asset, certain: certain || found.get(asset.id)?.certain === true });

  // One at a time, since each reply also holds the edges of the next few.
  const queue = [...starts];
  for (const from of queue) {
    const key = JSON.stringify([from.asset.id, from.columns?.toSorted(), from.certain]);
    if (seen.has(key)) continue;
    seen.add(key);
    for (const edge of await catalog.edgesFrom(from.asset)) {
      const next = isDbts(edge.to) ? null : across(from, edge);
      if (next === null) continue;
      record(next.asset, next.certain);
      if (edge.pipeline) record(edge.pipeline, next.certain);
      queue.push({ ...next, columns: next.columns && [...new Set(next.columns)] });
    }
  }
}
