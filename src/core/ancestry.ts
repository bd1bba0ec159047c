import { reachableFrom } from './graph.ts';
import type { DbtNode, Manifest } from './types/project.ts';

export function parentsOf(node: DbtNode, manifest: Manifest): DbtNode[] {
  return node.parentIds.flatMap((id) => manifest.node(id) ?? []);
}

/** The unique ids of all that these nodes are built from, nearest first. */
export function ancestorsOf(nodes: readonly DbtNode[], manifest: Manifest): ReadonlySet<string> {
  const parents = nodes.flatMap(({ parentIds }) => parentIds);
  return new Set(reachableFrom(parents, (id) => manifest.node(id)?.parentIds ?? []));
}

const known = new WeakMap<DbtNode, readonly DbtNode[]>();

/** The node and all that it is built from, nearest first. */
export function withAncestors(node: DbtNode, manifest: Manifest): readonly DbtNode[] {
  const nodes = known.get(node) ?? [
    node,
    ...[...ancestorsOf([node], manifest)].flatMap((id) => manifest.node(id) ?? []),
  ];
  known.set(node, nodes);
  return nodes;
}
