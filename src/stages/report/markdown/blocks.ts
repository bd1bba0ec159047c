import { fold } from './elements.ts';

/** What is cut from a review that is too long, first to last. */
const CUT_ORDER = [
  'dropped',
  'graph',
  'detail',
  'diff',
  'proposal',
  'model',
  'note',
  'problem',
  'error',
] as const;

export type Importance = (typeof CUT_ORDER)[number] | 'always';

/** A whole piece of Markdown: it opens and closes its own fences and folds. */
export interface Block {
  readonly importance: Importance;
  readonly text: string;
  /** Blocks in a row that share this stand in one fold, and are cut one by one. */
  readonly fold?: { readonly summary: string };
}

const SEPARATOR = '\n\n';
const sizeOf = (text: string): number => Buffer.byteLength(text) + SEPARATOR.length;

export function block(importance: Importance, text: string | null | undefined | false): Block[] {
  return text ? [{ importance, text }] : [];
}

export function folded(summary: string, blocks: readonly Block[]): Block[] {
  const shared = { summary };
  return blocks.map((each) => ({ ...each, fold: shared }));
}

/** Each block of a fold is charged for its tags, since any of them may be the last one left. */
const sizeOfBlock = ({ text, fold: within }: Block): number =>
  sizeOf(within ? fold(within.summary, text) : text);

function joinBlocks(blocks: readonly Block[]): string {
  const texts = blocks.flatMap(({ text, fold: within }, at) => {
    if (!within) return [text];
    if (blocks[at - 1]?.fold === within) return [];
    const inside = blocks.filter((other) => other.fold === within).map((other) => other.text);
    return [fold(within.summary, inside.join(SEPARATOR))];
  });
  return `${texts.join(SEPARATOR)}\n`;
}

/** Cuts whole blocks, the least important and the latest first, and then ends with `notice`. */
export function fitBlocks(blocks: readonly Block[], maxBytes: number, notice: string): string {
  let size = blocks.reduce((sum, each) => sum + sizeOfBlock(each), 0);
  if (size <= maxBytes) return joinBlocks(blocks);
  size += sizeOf(notice);
  const kept = new Set(blocks);
  const cuttable = CUT_ORDER.flatMap((importance) =>
    blocks.filter((each) => each.importance === importance).reverse(),
  );
  // One block that could never fit must not take everything less important with it.
  const oversized = cuttable.filter(({ text }) => sizeOf(text) > maxBytes * 0.9);
  for (const each of [...oversized, ...cuttable]) {
    if (size <= maxBytes) break;
    if (kept.delete(each)) size -= sizeOfBlock(each);
  }
  return joinBlocks([...kept, ...block('always', notice)]);
}
