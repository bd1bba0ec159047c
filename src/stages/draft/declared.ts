import type { DbtNode, DeclaredColumn, Manifest } from '../../core/types/project.ts';
import type { TestSpec } from '../../core/types/tests.ts';
import { unquoted } from '../../core/words.ts';
import { uniqueColumnsOf } from './key-columns.ts';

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
  const tested = testedSpecs(node, manifest).map((spec) => uniqueColumnsOf(spec) ?? []);
  const constrained = node.constraints.filter(({ type }) => type === 'unique');
  return [...tested, ...constrained.map(({ columns }) => columns)].filter((set) => set.length > 0);
}

const declaredByName = new WeakMap<DbtNode, Map<string, DeclaredColumn>>();

/** A column's entry in the node's YAML, which may hold the name in another case or in quotes. */
export function declaredColumn(node: DbtNode, column: string): DeclaredColumn | undefined {
  const index =
    declaredByName.get(node) ??
    new Map(node.declaredColumns.map((each) => [nameKey(each.name), each]));
  declaredByName.set(node, index);
  return index.get(nameKey(column));
}

export const nameKey = (name: string): string => unquoted(name).toLowerCase();
