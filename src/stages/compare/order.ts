import type { DbtNode, Manifest } from '../../core/types/project.ts';

/** The edited nodes and all below them: each after its parents, and otherwise the nearest first. */
export function inOrder(edited: readonly DbtNode[], manifest: Manifest): DbtNode[] {
  const reached = new Map(edited.map((node) => [node.uniqueId, node]));
  for (const id of reached.keys()) {
    for (const child of manifest.children(id)) reached.set(child.uniqueId, child);
  }
  const depths = new Map<string, number>();
  function depthOf(node: DbtNode): number {
    if (!depths.has(node.uniqueId)) {
      // Set first, so that a manifest with a cycle ends too.
      depths.set(node.uniqueId, 0);
      const parents = node.parentIds.flatMap((id) => reached.get(id) ?? []);
      depths.set(node.uniqueId, Math.max(0, ...parents.map((parent) => depthOf(parent) + 1)));
    }
    return depths.get(node.uniqueId) ?? 0;
  }
  return [...reached.values()].sort((a, b) => depthOf(a) - depthOf(b));
}
