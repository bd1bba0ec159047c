import type { EditedFile } from '../../../core/types/change.ts';
import type { Location } from '../../../core/types/data-change.ts';
import { joinsOf } from '../../../sql/tokens/joins.ts';
import type { Outline, Site } from '../../../sql/tokens/outline.ts';
import { spanOf, type Span } from '../../../sql/tokens/pieces.ts';
import { hunksBetween, type Hunk, type Word } from '../sql/hunks.ts';
import { outlineOf, type SqlReader } from '../sql/template.ts';
import type { Pair } from '../sql/versions.ts';
import { editedLines, lineOf, type Trace } from './lines.ts';

/** What part of a query an edit is in, the weightiest first. */
const PARTS = ['join', 'filter', 'grouping', 'column', 'table', 'other'] as const;
export type Part = (typeof PARTS)[number];

/** What one edited line of the source did to the compiled SQL. */
export interface Edit {
  readonly hunks: readonly Hunk[];
  readonly location: Location | null;
  readonly part: Part;
  /** The selected columns that it is in, by the names that their own SELECT gives them. */
  readonly columns: readonly string[];
  readonly cte: string | null;
}

const PART_OF_CLAUSE: Readonly<Record<string, Part>> = {
  FROM: 'table',
  WHERE: 'filter',
  HAVING: 'filter',
  QUALIFY: 'filter',
  LIMIT: 'filter',
  GROUP: 'grouping',
  UNION: 'grouping',
  SELECT: 'column',
};

function partOf({ piece, place, siblings, index }: Site, joins: readonly Span[]): Part {
  if (piece.word === 'DISTINCT' && siblings[index - 1]?.word === 'SELECT') return 'grouping';
  if (place.column !== null) return 'column';
  const isInJoin = joins.some(({ start, end }) => piece.start >= start && piece.start < end);
  if (isInJoin && place.clause === 'FROM') return 'join';
  // A keyword or comma is in no clause's body. A new SELECT and its FROM decide no rows by themselves.
  const isStructure = ['SELECT', 'FROM', ','].includes(piece.word);
  return (!isStructure && (PART_OF_CLAUSE[piece.word] ?? PART_OF_CLAUSE[place.clause])) || 'other';
}

const weightiest = (parts: readonly Part[]): Part =>
  PARTS.find((part) => parts.includes(part)) ?? 'other';

type PlacedSite = Site & { readonly part: Part };

function siteFinder(outline: Outline): (words: readonly Word[]) => PlacedSite[] {
  const joins = joinsOf(outline).map(({ keywords, on, using }) =>
    spanOf([...keywords, ...on, ...(using ? [using] : [])]),
  );
  const sites = new Map(outline.sites.map((site) => [site.piece.start, site]));
  return (words) =>
    words
      .flatMap(({ start }) => sites.get(start) ?? [])
      .map((site) => ({ ...site, part: partOf(site, joins) }));
}

function traceOf(
  { added, removed, after }: Hunk,
  sites: readonly PlacedSite[],
  sql: string,
): Trace {
  const part = weightiest(sites.map((site) => site.part));
  const telling =
    sites.find(({ piece }) => piece.word === 'JOIN') ?? sites.find((site) => site.part === part);
  const at = telling?.piece.start ?? added[0]?.start ?? after.start;
  const start = sql.lastIndexOf('\n', at - 1) + 1;
  const line = sql.slice(start).split('\n', 1).join('');
  const text = (words: readonly Word[]): string => words.map((word) => word.text).join(' ');
  const onLine = added.filter((word) => word.start >= start && word.start <= start + line.length);
  return { added: text(onLine), removed: text(removed), line, depth: at / sql.length };
}

export function merged(edits: readonly Edit[]): Edit {
  const part = weightiest(edits.map((edit) => edit.part));
  const main = edits.find((edit) => edit.part === part);
  return {
    hunks: edits.flatMap(({ hunks }) => hunks),
    location: main?.location ?? null,
    part,
    columns: [...new Set(edits.flatMap(({ columns }) => columns))],
    cte: main?.cte ?? null,
  };
}

export function groupEdits(edits: readonly Edit[], labelOf: (edit: Edit) => string): Edit[][] {
  const groups = new Map<string, Edit[]>();
  for (const edit of edits) groups.set(labelOf(edit), [...(groups.get(labelOf(edit)) ?? []), edit]);
  return [...groups.values()];
}

/** In the order of the SQL. A line in a loop or a macro is one edit, however often it is rendered. */
export function editsOf(pair: Pair, files: readonly EditedFile[], reader: SqlReader): Edit[] {
  const hunks = hunksBetween(pair.before.sql, pair.after.sql, reader);
  if (hunks.length === 0) return [];
  const [before, after] = [outlineOf(pair.before.sql, reader), outlineOf(pair.after.sql, reader)];
  const [inBefore, inAfter] = [siteFinder(before), siteFinder(after)];
  const lines = files.flatMap(editedLines);
  const edits = hunks.map((hunk): Edit => {
    const added = inAfter(hunk.added);
    const sites = [...added, ...inBefore(hunk.removed)];
    return {
      hunks: [hunk],
      location: lineOf(traceOf(hunk, added, after.sql), lines),
      part: weightiest(sites.map((site) => site.part)),
      columns: [
        ...new Set(sites.flatMap((site) => (site.part === 'column' && site.place.column) || [])),
      ],
      cte: sites[0]?.place.cte ?? null,
    };
  });
  return groupEdits(edits, ({ location }) => `${location?.path}:${location?.line}`).map(merged);
}
