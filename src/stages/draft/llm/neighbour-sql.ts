import { clip, sqlForPrompt } from '../../../core/prompt.ts';
import type { DbtNode, Manifest } from '../../../core/types/project.ts';

/** For all parents together, and again for all children. */
const TOTAL_CHARS = 12_000;
const MOST_CHARS = 3000;
/** Less than this says nothing worth its tokens. */
const LEAST_CHARS = 400;
const DECIDES_ROWS =
  /\b(from|join|on|using|where|and|or|group|having|qualify|distinct|union|except|limit|case|when|else)\b|\bas\s*\(/i;

/**
 * A parent's or child's SQL. One that is too long is cut down to the lines that decide its rows or
 * name one of `columns`, given in lower case. `among` is how many neighbours share the room.
 */
export function relevantSql(
  node: DbtNode,
  manifest: Manifest,
  columns: ReadonlySet<string>,
  among: number,
): string | undefined {
  const room = Math.min(MOST_CHARS, Math.floor(TOTAL_CHARS / among));
  const sql = sqlForPrompt(node, manifest);
  if (sql === '' || room < LEAST_CHARS) return undefined;
  if (sql.length <= room) return sql;
  const isRelevant = (line: string): boolean =>
    DECIDES_ROWS.test(line) ||
    (line.toLowerCase().match(/[\p{L}\p{N}_]+/gu) ?? []).some((word) => columns.has(word));
  const lines = sql.split('\n').map((line) => (isRelevant(line) ? line.trim() : '[…]'));
  return clip(
    lines.filter((line, at) => line !== '[…]' || lines[at - 1] !== line).join('\n'),
    room,
  );
}
