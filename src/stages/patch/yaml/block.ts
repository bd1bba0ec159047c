import { isSeq, type Pair, type YAMLMap, type YAMLSeq } from 'yaml';
import {
  beginsLine,
  columnOf,
  deletion,
  insertion,
  lastLineEnd,
  lineEnd,
  lineStart,
  startOf,
  type Splice,
} from './positions.ts';
import { indented } from './render.ts';
import type { Style } from './style.ts';

/**
 * New lines below an item. They go in ahead of its line break, each with a break of its own in
 * front, so a file with no final newline stays so.
 */
export function linesAfter(
  text: string,
  item: unknown,
  added: { readonly lines: readonly string[]; readonly column: number },
  style: Style,
): Splice[] {
  if (added.lines.length === 0) return [];
  const at = pastDeeperComments(text, lastLineEnd(text, item), added.column);
  const lineBreak = /^\r?\n/.exec(text.slice(at, at + 2))?.[0] ?? style.lineBreak;
  const lines = indented(added.lines, added.column);
  return [insertion(at, lines.map((line) => lineBreak + line).join(''))];
}

/** New lines above the first item of a list, and above the comments that lead up to it. */
export function linesBeforeList(
  text: string,
  list: YAMLSeq,
  lines: readonly string[],
  style: Style,
): Splice[] {
  let at = lineStart(text, startOf(list));
  while (at > 0 && /^ *#/.test(text.slice(lineStart(text, at - 1), at)))
    at = lineStart(text, at - 1);
  const added = indented(lines, columnOf(text, startOf(list)));
  return [insertion(at, added.map((line) => line + style.lineBreak).join(''))];
}

/** A comment indented under an item belongs to that item, and stays with it. */
function pastDeeperComments(text: string, offset: number, column: number): number {
  const comments = new RegExp(`(?:(?:\\r?\\n[ \\t]*)*?\\r?\\n {${column + 1},}#[^\\r\\n]*)*`, 'y');
  comments.lastIndex = offset;
  return offset + (comments.exec(text)?.[0].length ?? 0);
}

function deleteLines(text: string, from: number, end: number): Splice {
  return deletion(lineEnd(text, lineStart(text, from) - 1), end);
}

export function removeBlockItem(text: string, list: YAMLSeq, item: unknown): Splice {
  const dash = `${' '.repeat(columnOf(text, startOf(list)))}-`;
  let start = lineStart(text, startOf(item));
  while (start > 0 && !text.startsWith(dash, start)) start = lineStart(text, start - 1);
  return deleteLines(text, start, lastLineEnd(text, item));
}

/** Comments on lines of their own between the items of its list stay. */
export function removeBlockPair(text: string, map: YAMLMap, pair: Pair): Splice[] {
  const start = startOf(pair);
  if (!beginsLine(text, start)) {
    // The key shares its line with a list's dash, which the next key takes over.
    return [deletion(start, startOf(map.items[map.items.indexOf(pair) + 1]))];
  }
  const { value } = pair;
  if (!isSeq(value) || value.flow) return [deleteLines(text, start, lastLineEnd(text, pair))];
  return [
    deleteLines(text, start, lineEnd(text, start)),
    ...value.items.map((item) => removeBlockItem(text, value, item)),
  ];
}
