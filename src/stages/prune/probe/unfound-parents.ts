import { code, joinWords } from '../../../core/words.ts';
import type { FullBuild } from '../../../rerun/full-build.ts';

/** A project's own `ref` or `source` can give a parent a name that nothing leads back from. */
export function unfoundParentNotes({ model, inputs }: FullBuild): string[] {
  const override = model.node.build.macros.find(({ name }) => name === 'ref' || name === 'source');
  const unfound = model.parents.filter((parent) => !inputs.some(({ table }) => table === parent));
  if (!override || unfound.length === 0) return [];
  const names = joinWords(unfound.map(({ node }) => code(node.name)));
  return [
    `No fault was tried in ${names}: the project’s own ${code(override.name)} gives a name that is not in the manifest.`,
  ];
}
