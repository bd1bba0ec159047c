import { code } from '../../../../core/words.ts';
import type { Block } from '../../../../sql/tokens/outline.ts';
import { replacing, splitOn } from '../../../../sql/tokens/pieces.ts';
import type { Mutation, SqlFaultKind } from './fault.ts';

const AGGREGATES = ['SUM', 'MIN', 'MAX', 'ANY_VALUE'];

/** The first column that is one plain aggregate. Any other would split the groups in the same way. */
function mutationOf({ clauses, place }: Block, sql: string): Mutation[] {
  const last = clauses.get('GROUP')?.at(-1);
  const [call, bracket, ...alias] =
    splitOn(clauses.get('SELECT') ?? [], ',').find(
      ([name, operand, ...rest]) =>
        AGGREGATES.includes(name?.word ?? '') &&
        operand?.word === '(' &&
        operand.inside.some((piece) => piece.name !== null) &&
        operand.inside[0]?.word !== 'DISTINCT' &&
        rest.length === 2 &&
        rest[0]?.word === 'AS',
    ) ?? [];
  if (!last || !call || !bracket) return [];
  const column = alias.at(-1)?.name ?? '';
  const key = last.word === 'ALL' ? '' : `, ${sql.slice(bracket.start, bracket.end)}`;
  return [
    {
      condition: `${code(column)} were grouped by, in place of its ${code(call.word.toLowerCase())}`,
      edits: [replacing([call], ''), { start: last.end, end: last.end, text: key }],
      place: { ...place, column },
    },
  ];
}

export const aggregateGrouped: SqlFaultKind = {
  kind: 'aggregate-grouped',
  find: ({ blocks, sql }) => blocks.flatMap((block) => mutationOf(block, sql)),
};
