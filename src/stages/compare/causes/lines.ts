import { diffArrays } from 'diff';
import type { EditedFile } from '../../../core/types/change.ts';
import type { Location } from '../../../core/types/data-change.ts';

/** A line of the head that the change wrote, or the one above lines that it only removed. */
export interface EditedLine {
  readonly location: Location;
  readonly words: ReadonlySet<string>;
  /** The words that the change brought to this line, and those that it took from around it. */
  readonly gained: ReadonlySet<string>;
  readonly lost: ReadonlySet<string>;
  /** How far down its file it is, from 0 to 1. */
  readonly depth: number;
}

/** An edit as the compiled SQL shows it. */
export interface Trace {
  readonly added: string;
  readonly removed: string;
  /** The compiled line that it is on. */
  readonly line: string;
  readonly depth: number;
}

const COMMENT = /'[^'\n]*'|(\{#[^]*?#\}|\/\*[^]*?\*\/|--[^\n]*)/g;

const wordsIn = (text: string): Set<string> =>
  new Set(text.toLowerCase().match(/[\p{L}\p{N}_]+|[<>=!|:]+|[-+*/%]/gu));

function codeLines(text: string, isSql: boolean): string[] {
  const blank = (whole: string, comment?: string): string =>
    comment ? whole.replace(/[^\n]/g, '') : whole;
  const code = isSql ? text.replace(COMMENT, blank) : text;
  return code.split('\n').map((line) => line.trim().replace(/\s+/g, ' '));
}

const sharedWords = (a: ReadonlySet<string>, b: ReadonlySet<string>): number =>
  [...a].filter((word) => b.has(word)).length;
const likeness = (a: ReadonlySet<string>, b: ReadonlySet<string>): number =>
  sharedWords(a, b) / Math.max(1, a.size + b.size - sharedWords(a, b));
const without = (a: ReadonlySet<string>, b: ReadonlySet<string>): Set<string> =>
  new Set([...a].filter((word) => !b.has(word)));

export function editedLines({ path, before, after }: EditedFile): EditedLine[] {
  const isSql = path.endsWith('.sql');
  const [written, now] = [after.split(/\r?\n/), codeLines(after, isSql)];
  const found: EditedLine[] = [];
  function add(index: number, words: Set<string>, old: ReadonlySet<string>): void {
    const location = { path, line: index + 1, text: written[index] ?? '' };
    const [gained, lost] = [without(words, old), without(old, words)];
    if (location.text) found.push({ location, words, gained, lost, depth: index / now.length });
  }

  let [at, removed] = [0, [] as Set<string>[]];
  let unpaired = new Set(removed);
  const parts = diffArrays(codeLines(before, isSql), now);
  for (const part of [...parts, { added: false, removed: false, value: [] }]) {
    if (part.removed) {
      removed = part.value.filter(Boolean).map(wordsIn);
      unpaired = new Set(removed);
      continue;
    }
    if (part.added) {
      part.value.forEach((line, offset) => {
        const words = wordsIn(line);
        const [old] = removed.toSorted((a, b) => likeness(b, words) - likeness(a, words));
        if (old && line) unpaired.delete(old);
        if (line) add(at + offset, words, old ?? new Set());
      });
    } else if (part.value.some(Boolean) || part.value.length === 0) {
      const above = now.slice(0, at).findLastIndex(Boolean);
      const gone = new Set([...unpaired].flatMap((words) => [...words]));
      if (gone.size > 0) add(above < 0 ? now.findIndex(Boolean) : above, new Set(), gone);
      [removed, unpaired] = [[], new Set()];
    }
    at += part.value.length;
  }
  return found;
}

/** Jinja keeps no map from its output to its source, so the line is the edited one most like it. */
export function lineOf(trace: Trace, lines: readonly EditedLine[]): Location | null {
  const [added, removed, context] = [trace.added, trace.removed, trace.line].map(wordsIn) as [
    Set<string>,
    Set<string>,
    Set<string>,
  ];
  const share = (words: Set<string>, of: ReadonlySet<string>): number =>
    sharedWords(words, of) / Math.max(1, words.size);
  const score = (line: EditedLine): number =>
    2 * share(added, line.gained) +
    2 * share(removed, line.lost) +
    3 * likeness(context, line.words) -
    Math.abs(line.depth - trace.depth) / 2;
  return lines.toSorted((a, b) => score(b) - score(a))[0]?.location ?? null;
}
