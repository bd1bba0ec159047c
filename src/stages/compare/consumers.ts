import type { DataChange } from '../../core/types/data-change.ts';
import { findAffected } from '../../sql/impact/affected.ts';
import type { Comparer } from './sides.ts';
import type { Visited } from './walk.ts';

/** Exposures and metrics on a changed model, and those behind its children that went uncompared. */
export function consumersOf(
  each: Visited,
  all: readonly Visited[],
  { project }: Comparer,
): DataChange['consumers'] {
  if (each.item.status !== 'changed' || !each.evidence) return [];
  const { uniqueId } = each.node;
  const { lineage } = each.evidence.models.after;
  const { manifest } = project;
  const reached = (
    nodeId: string,
    column: string | null,
    withModels: boolean,
  ): DataChange['consumers'] =>
    findAffected({ manifest, lineage, nodeId, column, isSpared: () => !withModels })
      .filter(({ kind }) => kind !== 'model')
      .map(({ kind, name, owner, certain }) => ({
        kind,
        name,
        owner,
        certain: certain && !withModels,
      }));
  const rowsMoved = Boolean(each.item.rows_added) || Boolean(each.item.rows_removed);
  const columns = (each.item.columns ?? []).filter(
    ({ status }) => status !== 'unstable' && status !== 'added',
  );
  const direct = (rowsMoved ? [null] : columns.map(({ name }) => name)).flatMap((column) =>
    reached(uniqueId, column, false),
  );
  const unknown = all.filter(
    ({ item, changedParents }) =>
      item.status === 'not-compared' && changedParents.includes(uniqueId),
  );
  const found = [
    ...direct,
    ...(rowsMoved || columns.length > 0 ? unknown : []).flatMap(({ node }) =>
      reached(node.uniqueId, null, true),
    ),
  ];
  return found.filter(
    (one, at) => found.findIndex(({ kind, name }) => kind === one.kind && name === one.name) === at,
  );
}
