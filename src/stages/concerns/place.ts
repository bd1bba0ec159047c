import type { Claim } from './reply.ts';

/** Whole lines of the model's file, and the lines that would stand in their place. */
export interface LineEdit {
  /** Counted from 0. */
  readonly start: number;
  readonly before: readonly string[];
  readonly after: readonly string[];
}

export interface ClaimPlace {
  /** Counted from 0. */
  readonly line: number;
  readonly edit: LineEdit | null;
}

const linesOf = (text: string): string[] => text.replace(/^\s*\n|\s+$/g, '').split(/\r?\n/);
const indentOf = (line = ''): string => line.slice(0, line.length - line.trimStart().length);

/** Without the lines that both sides begin or end with. One line of `before` always stays. */
export function narrowed({ start, before, after }: LineEdit): LineEdit {
  const most = Math.min(before.length - 1, after.length);
  let head = 0;
  while (head < most && before[head] === after[head]) head += 1;
  let tail = 0;
  while (head + tail < most && before.at(-1 - tail) === after.at(-1 - tail)) tail += 1;
  return {
    start: start + head,
    before: before.slice(head, before.length - tail),
    after: after.slice(head, after.length - tail),
  };
}

function replacementLines(before: readonly string[], { code, replacement = '' }: Claim): string[] {
  if (replacement.trim() === '') return [];
  const [first = ''] = before;
  const isPartOfLine = before.length === 1 && first.trim() !== code.trim();
  if (isPartOfLine) return first.replace(code.trim(), () => replacement.trim()).split(/\r?\n/);
  // A quote that lost its indentation comes with a replacement that lost it too.
  const lost = indentOf(linesOf(code)[0]) === '' ? indentOf(first) : '';
  return linesOf(replacement).map((line, at) => (at === 0 && !indentOf(line) ? lost + line : line));
}

/** The quoted code decides, as LLMs miscount and a comment may have moved it since. The number breaks ties. */
export function placeOf(claim: Claim, lines: readonly string[]): ClaimPlace | null {
  const quoted = linesOf(claim.code).map((line) => line.trim());
  const [first = ''] = quoted;
  const where = (matches: (at: number) => boolean): number | undefined =>
    [...lines.keys()]
      .filter(matches)
      .sort((a, b) => Math.abs(a + 1 - claim.line) - Math.abs(b + 1 - claim.line))[0];
  const start =
    first === ''
      ? undefined
      : (where((at) => quoted.every((line, more) => lines[at + more]?.trim() === line)) ??
        where((at) => quoted.length === 1 && lines[at]?.includes(first) === true));
  if (start === undefined) {
    return lines[claim.line - 1]?.trim() ? { line: claim.line - 1, edit: null } : null;
  }
  if (claim.replacement === undefined) return { line: start, edit: null };
  const before = lines.slice(start, start + quoted.length);
  const edit = narrowed({ start, before, after: replacementLines(before, claim) });
  const changes = edit.before.join('\n') !== edit.after.join('\n');
  return changes ? { line: edit.start, edit } : { line: start, edit: null };
}
