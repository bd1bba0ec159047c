import { code } from '../../../../core/words.ts';
import { replacing, snippet } from '../../../../sql/tokens/pieces.ts';
import { within, type SqlFaultKind } from './fault.ts';
import { labelsOf } from './label-renamed.ts';

/** Each label is still an accepted value, so a list of them notices nothing. */
export const labelsSwapped: SqlFaultKind = {
  kind: 'labels-swapped',
  find: ({ sites, sql }) =>
    sites.flatMap(({ piece, place }) => {
      const [first, second] = labelsOf(piece, sql);
      if (!first || !second) return [];
      const names = [first, second].map((label) => code(snippet([label], sql)));
      return {
        condition: `the labels ${names.join(' and ')}${within(place)} were swapped`,
        edits: [
          replacing([first], sql.slice(second.start, second.end)),
          replacing([second], sql.slice(first.start, first.end)),
        ],
        place,
      };
    }),
};
