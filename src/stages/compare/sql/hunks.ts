import { diffArrays } from 'diff';
import { splice, type Span } from '../../../sql/tokens/pieces.ts';
import type { SqlReader } from './template.ts';

/** A token as it is written. */
export interface Word extends Span {
  readonly text: string;
}

/** A run of tokens that differ. Layout and comments are not tokens, so they make no hunk. */
export interface Hunk {
  readonly removed: readonly Word[];
  readonly added: readonly Word[];
  /** From the end of the shared token before it to the start of the one after it, on each side. */
  readonly before: Span;
  readonly after: Span;
}

/** Past this, the SQL was rewritten, and is taken as one hunk. */
const MOST_EDITED_TOKENS = 4000;

function wordsOf(sql: string, { parser, dialect }: SqlReader): Word[] {
  const tokens = parser.tokenize(sql, dialect) ?? [];
  return tokens.map(({ start, end }) => ({ start, end, text: sql.slice(start, end) }));
}

/** Keywords and bare names ignore case; anything quoted does not. */
const comparable = ({ text }: Word): string => (/^\w+$/.test(text) ? text.toLowerCase() : text);

export function hunksBetween(before: string, after: string, reader: SqlReader): Hunk[] {
  const [old, now] = [wordsOf(before, reader), wordsOf(after, reader)];
  const parts = diffArrays(old.map(comparable), now.map(comparable), {
    maxEditLength: MOST_EDITED_TOKENS,
  }) ?? [
    { removed: true, added: false, count: old.length },
    { removed: false, added: true, count: now.length },
  ];
  const gap = (words: Word[], from: number, to: number, sql: string): Span => ({
    start: words[from - 1]?.end ?? 0,
    end: words[to]?.start ?? sql.length,
  });

  const hunks: Hunk[] = [];
  let [oldFrom, oldTo, nowFrom, nowTo] = [0, 0, 0, 0];
  for (const { removed, added, count } of [...parts, { removed: false, added: false, count: 0 }]) {
    if (removed) oldTo += count;
    else if (added) nowTo += count;
    else {
      if (oldTo > oldFrom || nowTo > nowFrom) {
        hunks.push({
          removed: old.slice(oldFrom, oldTo),
          added: now.slice(nowFrom, nowTo),
          before: gap(old, oldFrom, oldTo, before),
          after: gap(now, nowFrom, nowTo, after),
        });
      }
      oldFrom = oldTo += count;
      nowFrom = nowTo += count;
    }
  }
  return hunks;
}

/** The earlier SQL with only these hunks applied. */
export function applyHunks(before: string, after: string, hunks: readonly Hunk[]): string {
  const edits = hunks.map((hunk) => ({
    ...hunk.before,
    text: after.slice(hunk.after.start, hunk.after.end),
  }));
  return splice(before, edits);
}

export function sizeOf(hunks: readonly Hunk[]): number {
  return hunks.reduce((size, { removed, added }) => size + removed.length + added.length, 0);
}
