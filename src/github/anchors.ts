import { diffArrays } from 'diff';
import type { Location } from '../core/types/data-change.ts';
import type { DiffFile } from './changes.ts';

/** Lines of the head's file, 1-based and inclusive. */
export interface LineRange {
  readonly start: number;
  readonly end: number;
}

/** The added and context lines of each hunk: all that an inline comment can anchor on. */
export function hunksOf(patch: string | undefined): LineRange[] {
  return [...(patch ?? '').matchAll(/(?:^|\n)@@ -\d+(?:,\d+)? \+(\d+)(?:,(\d+))? @@/g)]
    .map(([, start, length = '1']) => ({
      start: Number(start),
      end: Number(start) + Number(length) - 1,
    }))
    .filter(({ start, end }) => start <= end);
}

export function hunksOfFile(files: readonly DiffFile[], path: string): LineRange[] {
  return hunksOf(files.find((file) => file.path === path)?.patch);
}

export function hunkAround(hunks: readonly LineRange[], range: LineRange): LineRange | undefined {
  return hunks.find((hunk) => hunk.start <= range.start && range.end <= hunk.end);
}

/** Where a line of the checked-out file is in the head's copy. Null where the head lacks it. */
export function lineInHead(location: Location, checkedOut: string, head: string): number | null {
  if (checkedOut === head) return location.line;
  const headLines = head.split(/\r?\n/);
  let passed = 0;
  let headPassed = 0;
  for (const part of diffArrays(checkedOut.split(/\r?\n/), headLines)) {
    if (!part.added && location.line <= passed + part.count) {
      if (!part.removed) return headPassed + location.line - passed;
      break;
    }
    if (!part.added) passed += part.count;
    if (!part.removed) headPassed += part.count;
  }
  return onlyLineWith(location.text, headLines);
}

/** The base branch may have moved or re-indented the line. */
function onlyLineWith(text: string, lines: readonly string[]): number | null {
  const trimmed = lines.map((line) => line.trim());
  const first = trimmed.indexOf(text.trim());
  return first !== -1 && first === trimmed.lastIndexOf(text.trim()) ? first + 1 : null;
}
