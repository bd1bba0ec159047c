import { code } from '../../../../core/words.ts';
import { equatesColumns } from '../../../../sql/tokens/joins.ts';
import type { Block } from '../../../../sql/tokens/outline.ts';
import {
  conjuncts,
  replacing,
  snippet,
  spanOf,
  type Piece,
} from '../../../../sql/tokens/pieces.ts';
import type { SqlFaultKind } from './fault.ts';

function filtersOf({ clauses }: Block): Piece[][] {
  const joinsInWhere = clauses.get('FROM')?.some(({ word }) => word === ',' || word === 'CROSS');
  return ['WHERE', 'HAVING', 'QUALIFY']
    .flatMap((keyword) => conjuncts(clauses.get(keyword) ?? []))
    .filter((condition) => !(joinsInWhere && equatesColumns(condition)))
    .filter((condition) => !condition.every(({ word }) => ['TRUE', '1', '='].includes(word)));
}

/** A QUALIFY is refused once it has no window function, so its filter stays, to no effect. */
function alwaysTrue(filter: readonly Piece[], { clauses }: Block, sql: string): string {
  const { start, end } = spanOf(filter);
  const qualify = spanOf(clauses.get('QUALIFY') ?? []);
  return start >= qualify.start && end <= qualify.end
    ? `(${sql.slice(start, end)} or true)`
    : 'true';
}

export const filterDropped: SqlFaultKind = {
  kind: 'filter-dropped',
  find: ({ blocks, sql }) =>
    blocks.flatMap((block) =>
      filtersOf(block).map((filter) => ({
        condition: `the filter ${code(snippet(filter, sql))} were dropped`,
        edits: [replacing(filter, alwaysTrue(filter, block, sql))],
        place: block.place,
      })),
    ),
};
