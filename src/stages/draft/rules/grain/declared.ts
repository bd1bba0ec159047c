import type { DbtNode, Manifest } from '../../../../core/types/project.ts';
import type { TestSpec } from '../../../../core/types/tests.ts';

/** What the node's own tests assert of all its rows. */
export function testedSpecs(node: DbtNode, manifest: Manifest): readonly TestSpec[] {
  return manifest
    .testsOf(node.uniqueId)
    .flatMap(({ spec, where, attachedTo }) =>
      spec && !where && !spec.where && attachedTo === node.uniqueId ? [spec] : [],
    );
}

export function primaryKeyOf(node: DbtNode): readonly string[] | null {
  const columns = node.constraints
    .filter((constraint) => constraint.type === 'primary_key')
    .flatMap((constraint) => constraint.columns);
  return columns.length > 0 ? [...new Set(columns)] : null;
}

/** Every set of columns that a test or constraint says is unique. */
export function uniqueSetsOf(node: DbtNode, manifest: Manifest): readonly (readonly string[])[] {
  const tested = testedSpecs(node, manifest).flatMap((spec) => {
    if (spec.type === 'unique') return [[spec.column]];
    return spec.type === 'unique_combination' ? [spec.columns] : [];
  });
  const constrained = node.constraints.filter(({ type }) => type === 'unique');
  return [...tested, ...constrained.map(({ columns }) => columns)].filter((set) => set.length > 0);
}
