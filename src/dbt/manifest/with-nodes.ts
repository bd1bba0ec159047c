import type { DbtNode, Manifest } from '../../core/types/project.ts';

/** The manifest with some of its nodes changed. */
export function withNodes(manifest: Manifest, changed: readonly DbtNode[]): Manifest {
  if (changed.length === 0) return manifest;
  const byId = new Map(changed.map((node) => [node.uniqueId, node]));
  const current = <T extends DbtNode | undefined>(node: T): T | DbtNode =>
    (node && byId.get(node.uniqueId)) ?? node;
  return {
    ...manifest,
    node: (id) => current(manifest.node(id)),
    models: () => manifest.models().map(current),
    nodes: () => manifest.nodes().map(current),
    named: (name) => manifest.named(name).map(current),
    children: (id) => manifest.children(id).map(current),
    ref: (name, options) => current(manifest.ref(name, options)),
  };
}
