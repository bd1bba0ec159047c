import type { ModelContext } from '../../core/types/model.ts';
import type { DbtNode } from '../../core/types/project.ts';
import type { TableContract } from './rules/rule.ts';

/** Where lineage is unknown, all of a model that reads a sensitive column counts as sensitive. */
type Marked = ReadonlySet<string> | 'all';

/** The names that a contract marks, on the model or above it, and those derived from them. */
export function sensitiveNames(
  { node: start, project, lineage, columns, parents }: ModelContext,
  contractsOf: (node: DbtNode) => readonly TableContract[],
): string[] {
  const byNode = new Map<string, Marked>();
  const isAny = (marked: Marked): boolean => marked === 'all' || marked.size > 0;
  const has = (marked: Marked, name: string): boolean =>
    marked === 'all' || marked.has(name.toLowerCase());

  function markedIn(nodeId: string): Marked {
    const node = project.manifest.node(nodeId);
    const known = byNode.get(nodeId);
    if (known || !node) return known ?? new Set();
    const own = contractsOf(node).flatMap(({ sensitive }) => sensitive);
    const derived = node.parentIds.some((id) => isAny(markedIn(id))) ? derivedIn(nodeId) : [];
    const names = derived && [...own, ...derived].map((name) => name.toLowerCase());
    byNode.set(nodeId, names ? new Set(names) : 'all');
    return markedIn(nodeId);
  }

  function derivedIn(nodeId: string): string[] | null {
    const shape = lineage.shapeOf(nodeId);
    if (!shape?.allColumnsKnown) return null;
    return shape.columns
      .filter(
        ({ traced, sources }) =>
          !traced || sources.some((source) => has(markedIn(source.nodeId), source.column)),
      )
      .map(({ name }) => name);
  }

  // The parents' names stand in the model's SQL too.
  const names = [{ node: start, columns }, ...parents].flatMap((table) => {
    const marked = markedIn(table.node.uniqueId);
    if (marked !== 'all') return [...marked];
    const own = contractsOf(table.node).flatMap(({ sensitive }) => sensitive);
    return table.node === start ? [...own, ...columns.map(({ name }) => name)] : own;
  });
  return [...new Set(names)];
}
