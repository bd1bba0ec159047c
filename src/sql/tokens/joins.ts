import { wordSet } from '../../core/words.ts';
import { EPHEMERAL_PREFIX } from '../ephemeral.ts';
import type { Block, Outline, Place } from './outline.ts';
import type { Piece } from './pieces.ts';

export interface Join {
  /** From `LEFT` to `JOIN`. */
  readonly keywords: readonly Piece[];
  /** The table or CTE joined, or a subquery's alias. */
  readonly name: string | null;
  readonly on: readonly Piece[];
  readonly using: Piece | null;
  readonly place: Place;
}

const JOIN_WORDS = wordSet('LEFT RIGHT FULL INNER OUTER CROSS NATURAL ASOF SEMI ANTI POSITIONAL');

function nameOf(table: readonly Piece[]): string | null {
  const isSubquery = table.some(({ word }) => word === '(');
  let last = 0;
  while (table[last + 1]?.word === '.') last += 2;
  const name = (isSubquery ? table.at(-1) : table[last])?.name;
  return name?.split('.').at(-1)?.replace(EPHEMERAL_PREFIX, '') ?? null;
}

function joinsIn({ clauses, place }: Block): Join[] {
  const from = clauses.get('FROM') ?? [];
  const heads = from.flatMap((piece, index) => {
    if (piece.word !== 'JOIN') return [];
    let first = index;
    while (JOIN_WORDS.has(from[first - 1]?.word ?? '')) first -= 1;
    return [{ first, after: index + 1 }];
  });
  return heads.map(({ first, after }, position) => {
    const rest = from.slice(after, heads[position + 1]?.first);
    const end = rest.findIndex(
      ({ word }, at) => word === ',' || (word === 'LATERAL' && rest[at + 1]?.word === 'VIEW'),
    );
    const body = end < 0 ? rest : rest.slice(0, end);
    const at = body.findIndex(({ word }) => word === 'ON' || word === 'USING');
    return {
      keywords: from.slice(first, after),
      name: nameOf(at < 0 ? body : body.slice(0, at)),
      on: body[at]?.word === 'ON' ? body.slice(at + 1) : [],
      using: body[at]?.word === 'USING' ? (body[at + 1] ?? null) : null,
      place,
    };
  });
}

export function joinsOf({ blocks }: Outline): Join[] {
  return blocks.flatMap(joinsIn);
}

/** Whether the condition says only that two columns are equal. */
export function equatesColumns(condition: readonly Piece[]): boolean {
  const others = condition.filter(({ name, word }) => name === null && word !== '.');
  const constant = condition.some(({ word }) => word === 'TRUE' || word === 'FALSE');
  const bothSides = condition[0]?.name && condition.at(-1)?.name;
  return Boolean(bothSides) && !constant && others.length === 1 && others[0]?.word === '=';
}
