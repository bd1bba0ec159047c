import { neighbour, type Outline, type Place } from '../../../../sql/tokens/outline.ts';
import { splitOn, type Piece } from '../../../../sql/tokens/pieces.ts';

/** What stands in the brackets of one OVER or named window. */
export interface Window {
  /** PARTITION BY and its list. */
  readonly partitionClause: readonly Piece[];
  readonly partition: readonly Piece[][];
  readonly order: readonly Piece[][];
  readonly place: Place;
}

function clause(inside: readonly Piece[], keyword: string, ends: readonly string[]): Piece[] {
  const start = inside.findIndex(
    ({ word }, at) => word === keyword && inside[at + 1]?.word === 'BY',
  );
  const end = inside.findIndex(({ word }, at) => at > start + 2 && ends.includes(word));
  return start < 0 ? [] : inside.slice(start, end < 0 ? undefined : end);
}

const FRAMES = ['ROWS', 'RANGE', 'GROUPS'];
const itemsOf = (pieces: readonly Piece[]): Piece[][] =>
  pieces.length > 2 ? splitOn(pieces.slice(2), ',') : [];

export function windowsOf({ sites }: Outline): Window[] {
  return sites.flatMap((site) => {
    const { piece, place } = site;
    const previous = neighbour(site, -1)?.word;
    const isWindow = previous === 'OVER' || (previous === 'AS' && place.clause === 'WINDOW');
    if (piece.word !== '(' || !isWindow) return [];
    const partitionClause = clause(piece.inside, 'PARTITION', ['ORDER', ...FRAMES]);
    const order = itemsOf(clause(piece.inside, 'ORDER', FRAMES));
    return { partitionClause, partition: itemsOf(partitionClause), order, place };
  });
}
