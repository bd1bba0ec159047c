import { code } from '../../../../core/words.ts';
import { callTo } from '../../../../sql/tokens/outline.ts';
import {
  flatten,
  replacing,
  snippet,
  spanOf,
  splitOn,
  type Piece,
} from '../../../../sql/tokens/pieces.ts';
import { within, type SqlFaultKind } from './fault.ts';

const NOT_COLUMNS = ['TRUE', 'FALSE', 'NULL'];

/** A default such as 0 is never put first by mistake. */
function readsColumn(argument: readonly Piece[]): boolean {
  const value = argument[0]?.word === 'CAST' ? argument[1]?.inside.slice(0, 1) : argument;
  return flatten(value ?? []).some(
    ({ name, word }) => name !== null && !NOT_COLUMNS.includes(word),
  );
}

export const coalesceReordered: SqlFaultKind = {
  kind: 'coalesce-reordered',
  find: ({ sites, sql }) =>
    sites.flatMap((site) => {
      const { piece, place } = site;
      const inside = callTo(site, ['COALESCE', 'IFNULL', 'NVL'])?.inside ?? [];
      const [first = [], second = []] = splitOn(inside, ',');
      if (!readsColumn(first) || !readsColumn(second)) return [];
      const textOf = (pieces: Piece[]): string =>
        sql.slice(spanOf(pieces).start, spanOf(pieces).end);
      return {
        condition: `the ${code(piece.word.toLowerCase())}${within(place)} took ${code(snippet(second, sql))} first`,
        edits: [replacing(first, textOf(second)), replacing(second, textOf(first))],
        place,
      };
    }),
};
