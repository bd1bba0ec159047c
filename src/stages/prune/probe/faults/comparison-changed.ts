import { code } from '../../../../core/words.ts';
import { equatesColumns } from '../../../../sql/tokens/joins.ts';
import type { Site } from '../../../../sql/tokens/outline.ts';
import { replacing, snippet, type Piece } from '../../../../sql/tokens/pieces.ts';
import type { SqlFaultKind } from './fault.ts';

const CHANGES: Readonly<Record<string, string>> = {
  '=': '<>',
  '<>': '=',
  '!=': '=',
  '<': '<=',
  '<=': '<',
  '>': '>=',
  '>=': '>',
};

const BOUNDARIES = new Set(
  `, AND OR NOT WHEN THEN ELSE AS ON SELECT DISTINCT FROM WHERE GROUP HAVING QUALIFY ORDER LIMIT
  WINDOW UNION INTERSECT EXCEPT JOIN LEFT RIGHT INNER FULL CROSS LATERAL`.split(/\s+/),
);

function comparisonAt({ siblings, index }: Site): Piece[] {
  const ends = ({ word }: Piece): boolean => BOUNDARIES.has(word);
  const after = siblings.findIndex((piece, at) => at > index && ends(piece));
  const before = siblings.findLastIndex((piece, at) => at < index && ends(piece));
  return siblings.slice(before + 1, after < 0 ? undefined : after);
}

/** The angle brackets of `map<string, int>`, whose comma parts the closing one from MAP. */
function isInMapType({ siblings, index }: Site): boolean {
  const before = siblings.slice(0, index + 1).map(({ word }) => word);
  const opened = before.findLastIndex((word, at) => word === '<' && before[at - 1] === 'MAP');
  if (opened < 0) return false;
  const brackets = before.slice(opened, -1).join('');
  return opened === index || brackets.split('<').length > brackets.split('>').length;
}

export const comparisonChanged: SqlFaultKind = {
  kind: 'comparison-changed',
  find: ({ sites, sql }) =>
    sites.flatMap((site) => {
      const { piece, place } = site;
      const operator = CHANGES[piece.word];
      // Turning a join's equality round would pair each row with nearly every other.
      if (!operator || (place.clause === 'FROM' && piece.word === '=')) return [];
      const comparison = comparisonAt(site);
      const joins = place.clause === 'WHERE' && equatesColumns(comparison);
      const isType = comparison.some(({ word }) => word === 'ARRAY' || word === 'STRUCT');
      if (
        joins ||
        isType ||
        isInMapType(site) ||
        comparison.every(({ word }) => word === '1' || word === '=')
      )
        return [];
      return {
        condition: `the ${code(piece.word)} in ${code(snippet(comparison, sql))} became ${code(operator)}`,
        edits: [replacing([piece], operator)],
        place,
      };
    }),
};
