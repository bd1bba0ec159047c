import { markdownCell, markdownText } from './escape.ts';

/** What a review gives up to fit, first to last. */
const SHEDDING_ORDER = [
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

export type Importance = (typeof SHEDDING_ORDER)[number] | 'always';

/** A whole piece of Markdown: it opens and closes its own fences and folds. */
export interface Block {
  readonly importance: Importance;
  readonly text: string;
  /** Blocks in a row that share this stand in one fold, and are shed one by one. */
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

/** Sheds whole blocks, the least important and the latest first, and then ends with `notice`. */
export function fitBlocks(blocks: readonly Block[], maxBytes: number, notice: string): string {
  let size = blocks.reduce((sum, each) => sum + sizeOfBlock(each), 0);
  if (size <= maxBytes) return joinBlocks(blocks);
  size += sizeOf(notice);
  const kept = new Set(blocks);
  const sheddable = SHEDDING_ORDER.flatMap((importance) =>
    blocks.filter((each) => each.importance === importance).reverse(),
  );
  // One block that could never fit must not take everything less important with it.
  const oversized = sheddable.filter(({ text }) => sizeOf(text) > maxBytes * 0.9);
  for (const each of [...oversized, ...sheddable]) {
    if (size <= maxBytes) break;
    if (kept.delete(each)) size -= sizeOfBlock(each);
  }
  return joinBlocks([...kept, ...block('always', notice)]);
}

/** `summary` is our own words: Markdown is not rendered there. */
export function fold(summary: string, body: string): string {
  return `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
}

export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
  return [
    line(header),
    line(header.map(() => '---')),
    ...rows.map((row) => line(row.map(markdownCell))),
  ].join('\n');
}

export function bullets(sentences: readonly string[]): string {
  return sentences.map((sentence) => `- ${markdownText(sentence)}`).join('\n');
}
