import { isEphemeralCte } from '../ephemeral.ts';
import { isQuery, splitOn, type Piece } from './pieces.ts';

/** Where something stands in the model, as a reader would find it. */
export interface Place {
  readonly cte: string | null;
  /** The keyword of the nearest clause, such as `WHERE`. */
  readonly clause: string;
  /** The name of the selected column that it is part of. */
  readonly column: string | null;
}

/** A piece among its neighbours. */
export interface Site {
  readonly piece: Piece;
  readonly siblings: readonly Piece[];
  readonly index: number;
  readonly place: Place;
}

/** One SELECT: the body of each clause, by its keyword. */
export interface Block {
  readonly clauses: ReadonlyMap<string, readonly Piece[]>;
  readonly place: Place;
}

export interface Outline {
  readonly sql: string;
  readonly sites: readonly Site[];
  readonly blocks: readonly Block[];
}

interface Clause {
  readonly keyword: string;
  readonly body: Piece[];
}

const SET_OPERATORS = new Set(['UNION', 'INTERSECT', 'EXCEPT', 'MINUS']);
const CLAUSES = new Set(['SELECT', 'FROM', 'WHERE', 'HAVING', 'QUALIFY', 'WINDOW', 'LIMIT']);
const BEFORE_BY = new Set(['GROUP', 'ORDER', 'CLUSTER', 'DISTRIBUTE', 'SORT']);

function startsClause(pieces: readonly Piece[], index: number): boolean {
  const [twoBack, previous, word = '', next] = [-2, -1, 0, 1].map((at) => pieces[index + at]?.word);
  if (previous === 'AS') return false;
  if (BEFORE_BY.has(word)) return next === 'BY';
  if (word === 'FROM') return !(previous === 'DISTINCT' && (twoBack === 'IS' || twoBack === 'NOT'));
  return CLAUSES.has(word) || (SET_OPERATORS.has(word) && previous !== '*');
}

function clausesOf(pieces: readonly Piece[]): Clause[] {
  const clauses: Clause[] = [{ keyword: 'WITH', body: [] }];
  pieces.forEach((piece, index) => {
    if (startsClause(pieces, index)) clauses.push({ keyword: piece.word, body: [] });
    else clauses.at(-1)?.body.push(piece);
  });
  return clauses;
}

function blocksOf(clauses: readonly Clause[], place: Place): Block[] {
  const blocks = [new Map<string, readonly Piece[]>()];
  for (const { keyword, body } of clauses) {
    if (SET_OPERATORS.has(keyword)) blocks.push(new Map());
    else blocks.at(-1)?.set(keyword, body);
  }
  return blocks.map((found) => ({ clauses: found, place }));
}

function placesIn({ keyword, body }: Clause, outer: Place): [Piece, Place][] {
  return splitOn(body, ',').flatMap((item) => {
    const alias = item.at(-1)?.name ?? null;
    const cteName = item.find(({ word }) => word !== 'WITH' && word !== 'RECURSIVE')?.name;
    const definesCte = keyword === 'WITH' && item.some(({ word }) => word === 'AS');
    const place = {
      cte: definesCte ? (cteName ?? null) : outer.cte,
      clause: keyword,
      column: outer.column ?? (keyword === 'SELECT' ? alias : null),
    };
    return item.map((piece): [Piece, Place] => [piece, place]);
  });
}

/** The model's own SQL. What dbt inlined for an ephemeral parent is that parent's, and left out. */
export function outline(sql: string, top: readonly Piece[]): Outline {
  const sites: Site[] = [];
  const blocks: Block[] = [];

  function visit(siblings: readonly Piece[], outer: Place, query: boolean): void {
    const clauses = query ? clausesOf(siblings) : [];
    if (query) blocks.push(...blocksOf(clauses, outer));
    const places = new Map(clauses.flatMap((clause) => placesIn(clause, outer)));
    siblings.forEach((piece, index) => {
      const place = places.get(piece) ?? outer;
      if (isEphemeralCte(place.cte)) return;
      sites.push({ piece, siblings, index, place });
      visit(piece.inside, place, isQuery(piece.inside));
    });
  }

  visit(top, { cte: null, clause: 'WITH', column: null }, true);
  return { sql, sites, blocks };
}

export function neighbour(site: Site, offset: number): Piece | undefined {
  return site.siblings[site.index + offset];
}

/** The arguments' bracket, where the site calls one of these functions. */
export function callTo(site: Site, names: readonly string[]): Piece | null {
  const bracket = neighbour(site, 1);
  return names.includes(site.piece.word) && bracket?.word === '(' ? bracket : null;
}
