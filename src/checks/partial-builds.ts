import type { Build } from '../core/types/build.ts';
import type { DbtNode, Manifest } from '../core/types/project.ts';

const lineages = new WeakMap<DbtNode, readonly DbtNode[]>();

/** The node and all that it is built from, nearest first. */
export function withAncestors(node: DbtNode, manifest: Manifest): readonly DbtNode[] {
  const known = lineages.get(node);
  if (known) return known;
  const nodes = new Set([node]);
  for (const { parentIds } of nodes) {
    for (const parent of parentIds.flatMap((id) => manifest.node(id) ?? [])) nodes.add(parent);
  }
  lineages.set(node, [...nodes]);
  return [...nodes];
}

/** The model, this one or an ancestor, whose inputs dbt narrowed; its table then lacks rows. */
export function narrowedAt(
  node: DbtNode,
  manifest: Manifest,
  window: NonNullable<Build['window']>,
): DbtNode | undefined {
  return withAncestors(node, manifest).find(({ build }) => build.window === window);
}
