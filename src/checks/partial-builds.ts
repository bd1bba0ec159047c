import { withAncestors } from '../core/ancestry.ts';
import type { Build } from '../core/types/build.ts';
import type { DbtNode, Manifest } from '../core/types/project.ts';

/** The model, this one or an ancestor, whose inputs dbt narrowed; its table then lacks rows. */
export function narrowedAt(
  node: DbtNode,
  manifest: Manifest,
  window: NonNullable<Build['window']>,
): DbtNode | undefined {
  return withAncestors(node, manifest).find(({ build }) => build.window === window);
}
