import { wordSet } from '../../core/words.ts';
import { flatten, isQuery, splice, type Edit, type Piece } from '../../sql/tokens/pieces.ts';
import { bigqueryDialect } from './dialect.ts';

/** The new name of each CTE in reach, by its old one in lower case. */
type Scope = ReadonlyMap<string, string>;

interface Cte {
  readonly name: string;
  readonly body: Piece;
}

const ENDS_FROM = wordSet(
  'SELECT WHERE GROUP HAVING QUALIFY WINDOW ORDER LIMIT UNION INTERSECT EXCEPT',
);

const startsRecursive = (pieces: readonly Piece[]): boolean =>
  pieces[0]?.word === 'WITH' && pieces[1]?.word === 'RECURSIVE';

/** The CTEs that these pieces start with, and the index of the first piece after them. */
function leadingCtes(pieces: readonly Piece[]): { ctes: Cte[]; after: number } {
  const ctes: Cte[] = [];
  let after = 0;
  let at = startsRecursive(pieces) ? 2 : 1;
  while (pieces[0]?.word === 'WITH') {
    const [name, as, body, comma] = pieces.slice(at, at + 4);
    if (!name?.name || as?.word !== 'AS' || body?.word !== '(') break;
    ctes.push({ name: name.name.toLowerCase(), body });
    after = at + 3;
    if (comma?.word !== ',') break;
    at += 4;
  }
  return { ctes, after };
}

function startsAlias(piece: Piece | undefined): boolean {
  if (!piece?.name || ['PIVOT', 'UNPIVOT'].includes(piece.word)) return false;
  const isReserved = piece.word !== '' && bigqueryDialect.column(piece.name, '').quoted;
  return piece.word === 'AS' || !isReserved;
}

/**
 * BigQuery takes WITH RECURSIVE only at the top of a statement, and we put a model's SQL inside
 * ours. So every CTE moves to the top, under a name of its own. None can refer to an outer row,
 * so the meaning stays.
 */
export function hoistRecursive(sql: string, top: readonly Piece[]): string {
  if (!flatten(top).some(({ inside }) => startsRecursive(inside))) return sql;
  const hoisted: string[] = [];
  let named = 0;

  function hoist(ctes: readonly Cte[], outer: Scope, recursive: boolean): Scope {
    const renamed = ctes.map((cte) => ({ ...cte, newName: `sf_cte_${++named}` }));
    const scope = new Map(outer);
    if (recursive) for (const { name, newName } of renamed) scope.set(name, newName);
    for (const { name, newName, body } of renamed) {
      const edited = splice(sql.slice(0, body.end), editsIn(body.inside, scope, false));
      hoisted.push(`${newName} as ${edited.slice(body.start)}`);
      scope.set(name, newName);
    }
    return scope;
  }

  /** `asTable`: the pieces stand where a table does, so they may be a join in brackets. */
  function editsIn(all: readonly Piece[], outer: Scope, asTable: boolean): Edit[] {
    const { ctes, after } = leadingCtes(all);
    const scope = hoist(ctes, outer, startsRecursive(all));
    const pieces = all.slice(after);
    const removed = { start: all[0]?.start ?? 0, end: all[after - 1]?.end ?? 0, text: '' };
    const edits: Edit[] = after > 0 ? [removed] : [];
    const query = isQuery(pieces);
    let inFrom = asTable && !query;
    let tableNext = inFrom;
    pieces.forEach((piece, at) => {
      const next = pieces[at + 1];
      const newName = tableNext && scope.get(piece.name?.toLowerCase() ?? '');
      if (newName && next?.word !== '.' && next?.word !== '(') {
        const alias = startsAlias(next) ? '' : ` as ${sql.slice(piece.start, piece.end)}`;
        edits.push({ start: piece.start, end: piece.end, text: newName + alias });
      }
      if (piece.inside.length > 0) edits.push(...editsIn(piece.inside, scope, tableNext));
      const startsFrom = query && piece.word === 'FROM' && pieces[at - 1]?.word !== 'DISTINCT';
      inFrom = startsFrom || (inFrom && !ENDS_FROM.has(piece.word));
      tableNext = startsFrom || piece.word === 'JOIN' || (inFrom && piece.word === ',');
    });
    return edits;
  }

  const main = splice(sql, editsIn(top, new Map(), false));
  return `with recursive ${hoisted.join(',\n')}\n${main}`;
}
