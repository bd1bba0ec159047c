import { code } from '../../../../core/words.ts';
import { joinsOf, type Join } from '../../../../sql/tokens/joins.ts';
import { replacing } from '../../../../sql/tokens/pieces.ts';
import type { SqlFaultKind } from './fault.ts';

const SWAPS: Readonly<Record<string, string>> = {
  JOIN: 'left',
  INNER: 'left',
  LEFT: 'inner',
  RIGHT: 'inner',
  FULL: 'inner',
};

export function joinName({ name }: Join): string {
  return name === null ? 'a join' : `the join to ${code(name)}`;
}

export const joinSwapped: SqlFaultKind = {
  kind: 'join-swapped',
  find: (outline) =>
    joinsOf(outline).flatMap((join) => {
      const words = join.keywords.map(({ word }) => word);
      const swapped = SWAPS[words[0] ?? ''];
      const plain = !words.includes('SEMI') && !words.includes('ANTI');
      if (!swapped || !plain || (join.on.length === 0 && !join.using)) return [];
      return {
        condition: `${joinName(join)} became ${swapped === 'left' ? 'a left join' : 'inner'}`,
        edits: [replacing(join.keywords, `${swapped} join`)],
        place: join.place,
        isFarFetched: swapped === 'left',
      };
    }),
};
