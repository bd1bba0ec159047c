import type { Dialect } from '../core/types/warehouse.ts';
import { callTo, neighbour, type Outline, type Site } from '../sql/tokens/outline.ts';
import { snippet, spanOf, splitOn, type Edit, type Piece } from '../sql/tokens/pieces.ts';

const COLLECTING =
  `STRING_AGG LISTAGG GROUP_CONCAT ARRAY_AGG ARRAYAGG LIST JSON_AGG JSONB_AGG`.split(' ');
const MAKING_ARRAYS = ['COLLECT_LIST', 'COLLECT_SET', 'ARRAY_AGG'];
const SORTING_ARRAYS = ['SORT_ARRAY', 'ARRAY_SORT'];
const AFTER_VALUE = new Set(['IGNORE', 'RESPECT', 'ORDER', 'HAVING']);

/** A call that gathers values into a text or an array. */
export interface Collection {
  /** The value that it gathers, as a reader would write it. */
  readonly value: string;
  readonly isOrdered: boolean;
  /** Makes it gather them in the order of the values themselves. */
  readonly sorted: readonly Edit[];
}

function collectionAt(site: Site, sql: string, dialect: Dialect): Collection[] {
  const call = callTo(site, COLLECTING);
  const words = call?.inside.map(({ word }) => word) ?? [];
  const within = neighbour(site, 2)?.word === 'WITHIN' ? neighbour(site, 4) : undefined;
  // With a limit, the order decides which values there are. A window has an order of its own.
  if (!call || words.includes('LIMIT') || neighbour(site, within ? 5 : 2)?.word === 'OVER')
    return [];
  const isDistinct = words[0] === 'DISTINCT';
  const [first = []] = splitOn(call.inside.slice(Number(isDistinct)), ',');
  const cut = first.findIndex(({ word }) => AFTER_VALUE.has(word));
  const value: readonly Piece[] = cut < 0 ? first : first.slice(0, cut);
  if (value.length === 0) return [];

  const written = sql.slice(spanOf(value).start, spanOf(value).end);
  // Not every type has an order, but with DISTINCT it must be the value itself.
  const order = ` order by ${isDistinct ? written : dialect.toText(written)} `;
  const ownOrder = call.inside[words.indexOf('ORDER')];
  const end = call.end - 1;
  const inside = { start: ownOrder?.start ?? end, end, text: order };
  const after = { start: call.end, end: within?.end ?? call.end, text: ` within group (${order})` };
  return [
    {
      value: snippet(value, sql).toLowerCase(),
      isOrdered: Boolean(ownOrder ?? within),
      sorted: [within || dialect.traits.ordersAggregatesWithinGroup ? after : inside],
    },
  ];
}

/** Where such a call takes no order, the array that it makes is sorted afterwards. */
function arraysIn({ sites, sql }: Outline, sorter: string): Collection[] {
  const inOrder = new Set(sites.map((site) => callTo(site, SORTING_ARRAYS)?.inside[0]));
  return sites.flatMap((site) => {
    const call = callTo(site, MAKING_ARRAYS);
    const last = neighbour(site, 2)?.word === 'FILTER' ? 3 : 1;
    if (!call || neighbour(site, last + 1)?.word === 'OVER') return [];
    const { start } = site.piece;
    const end = neighbour(site, last)?.end ?? call.end;
    const value = call.inside.filter(({ word }) => word !== 'DISTINCT');
    return {
      value: snippet(value, sql).toLowerCase(),
      isOrdered: inOrder.has(site.piece),
      sorted: [
        { start, end: start, text: `${sorter}(` },
        { start: end, end, text: ')' },
      ],
    };
  });
}

/** Without an order, what such a call gives depends on how the rows happen to arrive. */
export function collectionsIn(outline: Outline, dialect: Dialect): Collection[] {
  const { arraySorter } = dialect.traits;
  const sites = outline.sites.filter((site) => !arraySorter || !callTo(site, MAKING_ARRAYS));
  return [
    ...sites.flatMap((site) => collectionAt(site, outline.sql, dialect)),
    ...(arraySorter ? arraysIn(outline, arraySorter) : []),
  ];
}
