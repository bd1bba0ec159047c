import { tagsIn, withoutComments } from '../../core/jinja-text.ts';
import { indexBy } from '../../core/lazy.ts';
import type { DeclaredColumn } from '../../core/types/project.ts';
import { own, recordOf } from '../../core/values.ts';
import type { RawManifest } from './raw.ts';
import { descriptionReader, type DescribedNode } from './written-descriptions.ts';

export interface DescribedColumn {
  readonly name: string;
  readonly description: string;
  /** The blocks that the description used; older manifests do not say. */
  readonly doc_blocks: readonly unknown[] | null;
}

export type DescriptionSource = Pick<DeclaredColumn, 'docCall' | 'descriptionVaries'>;
export type DescriptionSourceFinder = (
  node: DescribedNode,
  column: DescribedColumn,
) => DescriptionSource;

const DOC_CALL = /^doc\s*\(\s*(?:['"](\w+)['"]\s*,\s*)?['"]([\w-]+)['"]\s*\)$/;

/** The manifest holds descriptions rendered. This finds the Jinja that they came from. */
export function descriptionSourceFinder(
  raw: RawManifest,
  projectDir: string | null,
): DescriptionSourceFinder {
  const readWritten = projectDir === null ? null : descriptionReader(projectDir, raw.projectName);
  const blocksWithText = indexBy(
    () => Object.keys(raw.docs),
    (id) => [String(recordOf(raw.docs[id]).block_contents).trim()],
  );
  const callTo = (packageName: string | undefined, block: string): string =>
    packageName === undefined || packageName === raw.projectName
      ? `{{ doc('${block}') }}`
      : `{{ doc('${packageName}', '${block}') }}`;

  /** A description that is exactly a docs block came from `doc()`. */
  function callWithText({ name, description, doc_blocks: used }: DescribedColumn): string | null {
    const matches = blocksWithText(description.trim()).filter((id) => used?.includes(id) ?? true);
    const id = matches.length === 1 ? matches[0] : matches.find((id) => id.endsWith(`.${name}`));
    const [, packageName, block] = /^doc\.(\w+)\.([\w-]+)$/.exec(id ?? '') ?? [];
    return block === undefined ? null : callTo(packageName, block);
  }

  /** The same text, to be read from the root project. Null if it has any Jinja but `doc()`. */
  function withDocCallsAlone(written: string, node: DescribedNode): string | null {
    let text = written;
    for (const { body, start, end } of tagsIn(written).reverse()) {
      const [, given, block] = DOC_CALL.exec(body) ?? [];
      if (block === undefined) return null;
      const defines = (name: string): boolean => Boolean(own(raw.docs, `doc.${name}.${block}`));
      const owner = given ?? [raw.projectName, node.packageName].find(defines);
      text = text.slice(0, start) + callTo(owner, block) + text.slice(end);
    }
    return text.trim();
  }

  return (node, column) => {
    if (column.description.trim() === '') return { docCall: null, descriptionVaries: false };
    const found = readWritten?.(node, column.name);
    const written = new Set(found);
    const [template] = [...written].filter((text) => tagsIn(text).length > 0);
    if (template === undefined || written.has(column.description)) {
      const docCall = callWithText(column);
      // A file that cannot be read may hold any Jinja.
      const mayHoldJinja = found === null || Boolean(column.doc_blocks?.length);
      return { docCall, descriptionVaries: docCall === null && mayHoldJinja };
    }
    const docCall =
      written.size === 1
        ? withDocCallsAlone(withoutComments(template), node)
        : callWithText(column);
    return { docCall, descriptionVaries: docCall === null };
  };
}
