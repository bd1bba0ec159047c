import { diffArrays } from 'diff';

/** Lines `oldStart` up to `oldEnd` give way to `newStart` up to `newEnd`, counted from 0. */
export interface Replacement {
  readonly oldStart: number;
  readonly oldEnd: number;
  readonly newStart: number;
  readonly newEnd: number;
}

/**
 * The time of a plain diff grows with the square of the changes. Lines that occur once on each
 * side, such as the names of models, first cut the files into small pieces.
 */
export function replacements(before: readonly string[], after: readonly string[]): Replacement[] {
  const found: Replacement[] = [];
  const inAfter = soleOccurrences(after);
  let [oldStart, newStart] = [0, 0];
  const compareUpTo = (oldEnd: number, newEnd: number): void => {
    if (oldEnd > oldStart || newEnd > newStart) {
      found.push(...comparePiece(before, after, { oldStart, oldEnd, newStart, newEnd }));
    }
    [oldStart, newStart] = [oldEnd + 1, newEnd + 1];
  };
  for (const [line, oldIndex] of soleOccurrences(before)) {
    const newIndex = inAfter.get(line) ?? -1;
    if (oldIndex >= oldStart && newIndex >= newStart) compareUpTo(oldIndex, newIndex);
  }
  compareUpTo(before.length, after.length);
  return found;
}

/** Each line's position, or -1 for a line that repeats. */
function soleOccurrences(lines: readonly string[]): Map<string, number> {
  const positions = new Map<string, number>();
  lines.forEach((line, index) => positions.set(line, positions.has(line) ? -1 : index));
  return positions;
}

function comparePiece(
  before: readonly string[],
  after: readonly string[],
  piece: Replacement,
): Replacement[] {
  if (piece.oldStart === piece.oldEnd || piece.newStart === piece.newEnd) return [piece];
  const parts = diffArrays(
    before.slice(piece.oldStart, piece.oldEnd),
    after.slice(piece.newStart, piece.newEnd),
  );
  const found: Replacement[] = [];
  let { oldStart, newStart } = piece;
  for (const part of parts) {
    const oldEnd = oldStart + (part.added ? 0 : part.count);
    const newEnd = newStart + (part.removed ? 0 : part.count);
    if (part.added || part.removed) found.push({ oldStart, oldEnd, newStart, newEnd });
    [oldStart, newStart] = [oldEnd, newEnd];
  }
  return found;
}
