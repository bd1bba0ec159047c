import { indexBy } from '../../core/lazy.ts';
import { recordOf } from '../../core/values.ts';
import type { RawManifest } from './raw.ts';

export interface DescribedColumn {
  readonly name: string;
  readonly description: string;
  /** The blocks that the description used; older manifests do not say. */
  readonly doc_blocks: readonly unknown[] | null;
}

export type DocCallFinder = (column: DescribedColumn) => string | null;

/** The manifest holds descriptions rendered. One that is exactly a docs block came from `doc()`. */
export function docCallFinder(raw: RawManifest): DocCallFinder {
  const blocksWithText = indexBy(
    () => Object.keys(raw.docs),
    (id) => [String(recordOf(raw.docs[id]).block_contents).trim()],
  );
  return ({ name, description, doc_blocks: used }) => {
    if (description.trim() === '') return null;
    const matches = blocksWithText(description.trim()).filter((id) => used?.includes(id) ?? true);
    const id = matches.length === 1 ? matches[0] : matches.find((id) => id.endsWith(`.${name}`));
    const [, packageName, block] = /^doc\.(\w+)\.([\w-]+)$/.exec(id ?? '') ?? [];
    if (block === undefined) return null;
    return packageName === raw.projectName
      ? `{{ doc('${block}') }}`
      : `{{ doc('${packageName}', '${block}') }}`;
  };
}
