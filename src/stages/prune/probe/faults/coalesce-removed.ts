import { code } from '../../../../core/words.ts';
import { callTo } from '../../../../sql/tokens/outline.ts';
import { replacing } from '../../../../sql/tokens/pieces.ts';
import { within, type SqlFaultKind } from './fault.ts';

export const coalesceRemoved: SqlFaultKind = {
  kind: 'coalesce-removed',
  find: ({ sites }) =>
    sites.flatMap((site) => {
      const { piece, place } = site;
      const inside = callTo(site, ['COALESCE', 'IFNULL', 'NVL'])?.inside ?? [];
      const comma = inside.findIndex(({ word }) => word === ',');
      if (comma < 0) return [];
      return {
        condition: `the ${code(piece.word.toLowerCase())}${within(place)} were removed`,
        edits: [replacing([piece], ''), replacing(inside.slice(comma), '')],
        place,
      };
    }),
};
