import { othersReadBy } from '../../checks/index.ts';
import type { DbtNode, Manifest } from '../../core/types/project.ts';
import type { TestSpec } from '../../core/types/tests.ts';

/**
 * The groups whose private models a test reads. dbt lets only a member of the group read one, and
 * a test has one group: a generic test its model's, and a singular test the one that it names.
 */
export function privateGroupsOf(
  spec: TestSpec,
  node: DbtNode,
  manifest: Manifest,
): (string | null)[] {
  const others = othersReadBy(spec, node, manifest);
  const closed = [node, ...others].filter(({ access }) => access === 'private');
  return [...new Set(closed.map(({ group }) => group))];
}
