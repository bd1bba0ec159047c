import type { Asset, Edge } from '../catalog.ts';
import type { LineageReply, Reference } from './replies.ts';
import { columnIn } from './text.ts';

/** The most that the server gives in one reply. */
export const DEPTH = 3;

export function assetOf({ id, type, name, displayName, fullyQualifiedName }: Reference): Asset {
  const fullName = fullyQualifiedName ?? name ?? id;
  return {
    id,
    type,
    fullName,
    name: displayName || (type === 'table' ? fullName : name) || fullName,
  };
}

/** The edges of each asset that the reply has in full: not of those at its far end. */
export function edgesIn({ entity, nodes, downstreamEdges }: LineageReply): Map<string, Edge[]> {
  const alive = new Map(
    [...nodes, entity].filter(({ deleted }) => !deleted).map((node) => [node.id, assetOf(node)]),
  );
  const edgesOf = (from: Asset): Edge[] =>
    downstreamEdges.flatMap(({ fromEntity, toEntity, lineageDetails: details }) => {
      const to = fromEntity === from.id ? alive.get(toEntity) : undefined;
      if (!to) return [];
      const columns = (details?.columnsLineage ?? []).map(({ fromColumns, toColumn }) => ({
        from: fromColumns.map((column) => columnIn(from.fullName, column)),
        to: columnIn(to.fullName, toColumn ?? ''),
      }));
      const pipeline =
        details?.pipeline && !details.pipeline.deleted ? assetOf(details.pipeline) : null;
      return [{ to, pipeline, columns: columns.length > 0 ? columns : null }];
    });

  const edges = new Map<string, Edge[]>();
  let level = [assetOf(entity)];
  for (let depth = 0; depth < DEPTH; depth += 1) {
    level = level.flatMap((asset) => {
      if (edges.has(asset.id)) return [];
      const own = edgesOf(asset);
      edges.set(asset.id, own);
      return own.map(({ to }) => to);
    });
  }
  return edges;
}
