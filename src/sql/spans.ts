// Polyglot counts code points, and JavaScript strings count UTF-16 units.
import { isFields } from './ast.ts';
import type { Edit } from './tokens/pieces.ts';

export function utf16Offsets(sql: string): (codePoints: number) => number {
  if (!/[\u{10000}-\u{10FFFF}]/u.test(sql)) return (codePoints) => codePoints;
  const offsets = [0];
  let offset = 0;
  for (const character of sql) offsets.push((offset += character.length));
  return (codePoints) => offsets[codePoints] ?? sql.length;
}

const codePointsIn = (text: string): number => [...text].length;

/** Moves the spans of a tree that was parsed from `sql` with `edits` to where they are in `sql`. */
export function restoreSpans(tree: unknown, sql: string, edits: readonly Edit[]): void {
  const shifts = edits
    .toSorted((a, b) => a.start - b.start)
    .map(({ start, end, text }) => ({
      at: codePointsIn(sql.slice(0, start)),
      by: codePointsIn(text) - codePointsIn(sql.slice(start, end)),
    }));
  const restored = (position: number): number =>
    shifts.reduce((moved, { at, by }) => (moved > at ? Math.max(at, moved - by) : moved), position);

  function visit(value: unknown): void {
    if (typeof value !== 'object' || value === null) return;
    const span = isFields(value) ? value.span : null;
    if (isFields(span) && typeof span.start === 'number' && typeof span.end === 'number') {
      Object.assign(span, { start: restored(span.start), end: restored(span.end) });
    }
    Object.values(value).forEach(visit);
  }
  visit(tree);
}
