import { replaceReferences } from '../../checks/references.ts';
import type { ModelContext } from '../../core/types/model.ts';
import { wordSet } from '../../core/words.ts';
import type { SqlParser } from '../../sql/parser.ts';
import { outline, type Site } from '../../sql/tokens/outline.ts';
import { nest } from '../../sql/tokens/pieces.ts';

const CONDITIONS = ['WHERE', 'HAVING', 'QUALIFY'];
const CONSTANTS = wordSet('TRUE FALSE NULL NOT AND OR IS IN BETWEEN LIKE');

const testsData = ({ piece, place }: Site): boolean =>
  CONDITIONS.includes(place.clause) && piece.name !== null && !CONSTANTS.has(piece.word);

/** A join with no condition picks nothing out; `select * except (...)` is no set operation. */
function picksRows({ piece, siblings, index }: Site): boolean {
  if (piece.word === 'EXCEPT') return siblings[index - 1]?.word !== '*';
  return ['ON', 'USING', 'MINUS', 'INTERSECT'].includes(piece.word);
}

/**
 * Why a query's rows would prove nothing, as a clause; null where they would. Any table has rows, so
 * the query must read the model and hold its rows to some condition.
 */
export function whyNoProof(query: string, model: ModelContext, parser: SqlParser): string | null {
  let readsModel = false;
  const sql = replaceReferences(query, model.node, model.project.manifest, ({ uniqueId }) => {
    readsModel ||= uniqueId === model.node.uniqueId;
    return 'sf_table';
  });
  if (!readsModel) return 'it does not read the model';
  const { sites } = outline(sql, nest(parser.tokenize(sql, model.dialect) ?? [], sql));
  const isSelective = sites.some((site) => testsData(site) || picksRows(site));
  return isSelective ? null : 'it has no condition that picks out the wrong rows';
}
