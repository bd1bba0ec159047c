import { code } from '../../../../core/words.ts';
import { equatesColumns } from '../../../../sql/tokens/joins.ts';
import type { Block } from '../../../../sql/tokens/outline.ts';
import { conjuncts, replacing, snippet, type Piece } from '../../../../sql/tokens/pieces.ts';
import type { SqlFaultKind } from './fault.ts';

function filtersOf({ clauses }: Block): Piece[][] {
  const joinsInWhere = clauses.get('FROM')?.some(({ word }) => word === ',' || word === 'CROSS');
  return ['WHERE', 'HAVING', 'QUALIFY']
    .flatMap((keyword) => conjuncts(clauses.get(keyword) ?? []))
    .filter((condition) => !(joinsInWhere && equatesColumns(condition)))
    .filter((condition) => !condition.every(({ word }) => ['TRUE', '1', '='].includes(word)));
}

export const filterDropped: SqlFaultKind = {
  kind: 'filter-dropped',
  find: ({ blocks, sql }) =>
    blocks.flatMap((block) =>
      filtersOf(block).map((filter) => ({
        condition: `the filter ${code(snippet(filter, sql))} were dropped`,
        edits: [replacing(filter, 'true')],
        place: block.place,
      })),
    ),
};
