import { isCollection, isNode, isPair, isScalar, type Pair, type YAMLMap } from 'yaml';

/** Replaces the text from `start` up to `end`. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Splices at one offset land in the order given. */
export function applySplices(text: string, splices: readonly Splice[]): string {
  const parts: string[] = [];
  let copied = 0;
  for (const splice of splices.toSorted((a, b) => a.start - b.start)) {
    parts.push(text.slice(copied, splice.start), splice.text);
    copied = Math.max(copied, splice.end);
  }
  return parts.join('') + text.slice(copied);
}

export const insertion = (at: number, text: string): Splice => ({ start: at, end: at, text });
export const deletion = (start: number, end: number): Splice => ({ start, end, text: '' });

export function startOf(item: unknown): number {
  if (isPair(item)) return startOf(item.key);
  return isNode(item) ? (item.range?.[0] ?? 0) : 0;
}

/** Just past the last character of the value. A block's own range also takes in what follows it. */
export function endOf(item: unknown): number {
  if (isPair(item)) return endOf(item.value ?? item.key);
  if (isCollection(item) && !item.flow) return endOf(item.items.at(-1));
  return isNode(item) ? (item.range?.[1] ?? 0) : 0;
}

export function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}

/** The offset of the line break that ends the line, or the end of the text. */
export function lineEnd(text: string, offset: number): number {
  const newline = text.indexOf('\n', offset);
  if (newline === -1) return text.length;
  return text[newline - 1] === '\r' ? newline - 1 : newline;
}

export function lastLineEnd(text: string, item: unknown): number {
  return lineEnd(text, endOf(item) - 1);
}

export function columnOf(text: string, offset: number): number {
  return offset - lineStart(text, offset);
}

export function beginsLine(text: string, offset: number): boolean {
  return text.slice(lineStart(text, offset), offset).trim() === '';
}

/** The column where the line's content starts, past its indentation and list dashes. */
export function contentColumn(text: string, offset: number): number {
  const before = text.slice(lineStart(text, offset), offset);
  return /^ *(?:- +)*/.exec(before)?.[0].length ?? 0;
}

export function keyOf(pair: Pair): string | null {
  return isScalar(pair.key) && typeof pair.key.value === 'string' ? pair.key.value : null;
}

/** Leaves out keys that `<<:` brings in. Of two equal keys the last counts, as in dbt. */
export function ownPair(map: YAMLMap, key: string): Pair | undefined {
  return map.items.findLast((pair) => keyOf(pair) === key);
}
