import { replacing, type Edit, type Piece } from './tokens/pieces.ts';

const ZONED_TYPE = /^TIMESTAMP_[LN]TZ$/;
/** What may follow a lateral view that names no column. */
const AFTER_VIEW =
  /^(AS|LATERAL|WHERE|GROUP|HAVING|WINDOW|QUALIFY|ORDER|SORT|CLUSTER|DISTRIBUTE|LIMIT|OFFSET|UNION|EXCEPT|MINUS|INTERSECT|PIVOT|UNPIVOT|JOIN|INNER|LEFT|RIGHT|FULL|CROSS|NATURAL|SEMI|ANTI)$/;

const isName = (piece: Piece | undefined): piece is Piece & { name: string } =>
  typeof piece?.name === 'string' && !AFTER_VIEW.test(piece.word);

/** After `lateral view f(…)`, the parser needs an unquoted alias, and AS before the columns. */
function viewRespellings(view: readonly Piece[]): Edit[] {
  const [alias, column] = view.slice(view.findIndex(({ word }) => word === '(') + 1);
  if (!isName(alias)) return [];
  const name = /^\w+$/.test(alias.name) ? alias.name : null;
  const edits = name && alias.word === '' ? [replacing([alias], name)] : [];
  return isName(column) ? [...edits, { start: alias.end, end: alias.end, text: ' as ' }] : edits;
}

/** Rewrites what Spark takes and the parser does not, such as `!a` and `timestamp_ntz '…'`. */
export function sparkRespellings(pieces: readonly Piece[], sql: string): Edit[] {
  return pieces.flatMap(({ word, start, end, inside }, at): Edit[] => {
    if (word === '!') return [{ start, end, text: ' not ' }];
    if (ZONED_TYPE.test(word) && sql[pieces[at + 1]?.start ?? -1] === "'") {
      return [{ start, end, text: 'timestamp' }];
    }
    if (word === 'LATERAL' && pieces[at + 1]?.word === 'VIEW')
      return viewRespellings(pieces.slice(at));
    return sparkRespellings(inside, sql);
  });
}
