import { isUtf8 } from 'node:buffer';
import { posix } from 'node:path';
import { decodeText } from '../../core/text.ts';
import type { FileChange } from '../../core/types/proposal.ts';
import { binaryPatch } from './binary-diff.ts';
import { replacements, type Replacement } from './line-diff.ts';

export interface DiffOptions {
  /** The project's folder relative to the repository's root. */
  readonly prefix: string;
  /** `git apply` needs at least 1. */
  readonly contextLines: number;
  /** For people, not git: a file that is not UTF-8 shows as text in place of a binary patch. */
  readonly readable?: boolean;
}

export function unifiedDiff(changes: readonly FileChange[], options: DiffOptions): string {
  return changes.map((change) => fileDiff(change, options)).join('');
}

function fileDiff({ path, before, after }: FileChange, options: DiffOptions): string {
  if (before === after || (before && after && Buffer.compare(before, after) === 0)) return '';
  const fullPath = posix.join(options.prefix, path);
  const [oldName, newName] = [gitName(`a/${fullPath}`), gitName(`b/${fullPath}`)];
  const header = [
    `diff --git ${oldName} ${newName}\n`,
    before ? '' : 'new file mode 100644\n',
    after ? '' : 'deleted file mode 100644\n',
  ].join('');

  const isText = [before, after].every((side) => !side || (isUtf8(side) && !side.includes(0)));
  if (!isText && !options.readable) return header + binaryPatch(before, after);
  const decode = (side: Uint8Array | null): Buffer => {
    if (side === null) return Buffer.alloc(0);
    if (!isText) return Buffer.from(decodeText(side, path).text);
    return Buffer.from(side.buffer, side.byteOffset, side.length);
  };
  const body = hunks(decode(before), decode(after), options.contextLines);
  if (body === '') return header;
  const end = fullPath.includes(' ') ? '\t\n' : '\n';
  const oldSide = before ? oldName + end : '/dev/null\n';
  const newSide = after ? newName + end : '/dev/null\n';
  return `${header}--- ${oldSide}+++ ${newSide}${body}`;
}

function gitName(name: string): string {
  const escaped = name.replace(/["\\]|\p{Cc}/gu, (char) =>
    [...Buffer.from(char)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join(''),
  );
  return escaped === name ? name : `"${escaped}"`;
}

const NEWLINE = 0x0a;
const BLOCK = 1024;
const SPARE_LINES = 50;

/** Leaves out the whole blocks that both sides start and end with, but for the context. */
function changedPart(
  before: Buffer,
  after: Buffer,
  context: number,
): { skippedLines: number; before: string[]; after: string[] } {
  const shortest = Math.min(before.length, after.length);
  const agree = (oldAt: number, newAt: number): boolean =>
    before.compare(after, newAt, newAt + BLOCK, oldAt, oldAt + BLOCK) === 0;
  let [head, tail] = [0, 0];
  while (head + BLOCK <= shortest && agree(head, head)) head += BLOCK;
  while (
    head + tail + BLOCK <= shortest &&
    agree(before.length - tail - BLOCK, after.length - tail - BLOCK)
  ) {
    tail += BLOCK;
  }
  // Twice the context and more: among equal lines a change can be placed further out.
  for (let line = 0; line < 2 * context + SPARE_LINES; line += 1) {
    head = head < 2 ? 0 : before.lastIndexOf(NEWLINE, head - 2) + 1;
    const next = before.indexOf(NEWLINE, before.length - tail);
    tail = next === -1 ? 0 : before.length - next - 1;
  }
  const lines = (side: Buffer): string[] =>
    side.toString('utf8', head, side.length - tail).match(/[^\n]*\n|[^\n]+/g) ?? [];
  let skippedLines = 0;
  for (let at = 0; at < head; at = before.indexOf(NEWLINE, at) + 1) skippedLines += 1;
  return { skippedLines, before: lines(before), after: lines(after) };
}

function hunks(oldBytes: Buffer, newBytes: Buffer, context: number): string {
  const { skippedLines, before, after } = changedPart(oldBytes, newBytes, context);
  const range = (start: number, end: number): string =>
    `${skippedLines + start + (end > start ? 1 : 0)},${end - start}`;

  return nearbyGroups(replacements(before, after), context)
    .map(({ span, members }) => {
      const lead = Math.min(context, span.oldStart);
      const trail = Math.min(context, before.length - span.oldEnd);
      let copied = span.oldStart - lead;
      let body = '';
      for (const member of members) {
        body += marked(' ', before.slice(copied, member.oldStart));
        body += marked('-', before.slice(member.oldStart, member.oldEnd));
        body += marked('+', after.slice(member.newStart, member.newEnd));
        copied = member.oldEnd;
      }
      const oldRange = range(span.oldStart - lead, span.oldEnd + trail);
      const newRange = range(span.newStart - lead, span.newEnd + trail);
      return `@@ -${oldRange} +${newRange} @@\n${body}${marked(' ', before.slice(copied, copied + trail))}`;
    })
    .join('');
}

interface Group {
  span: Replacement;
  readonly members: Replacement[];
}

function nearbyGroups(all: readonly Replacement[], context: number): Group[] {
  const groups: Group[] = [];
  for (const next of all) {
    const group = groups.at(-1);
    if (group && next.oldStart - group.span.oldEnd <= 2 * context) {
      group.span = { ...group.span, oldEnd: next.oldEnd, newEnd: next.newEnd };
      group.members.push(next);
    } else {
      groups.push({ span: next, members: [next] });
    }
  }
  return groups;
}

function marked(mark: string, lines: readonly string[]): string {
  const ending = (line: string): string =>
    line.endsWith('\n') ? '' : '\n\\ No newline at end of file\n';
  return lines.map((line) => mark + line + ending(line)).join('');
}
