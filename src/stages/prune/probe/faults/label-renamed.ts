import { code } from '../../../../core/words.ts';
import { replacing, snippet } from '../../../../sql/tokens/pieces.ts';
import { within, type SqlFaultKind } from './fault.ts';

/** One label for each CASE: a test that notices one would notice any. */
export const labelRenamed: SqlFaultKind = {
  kind: 'label-renamed',
  find: ({ sites, sql }) =>
    sites.flatMap(({ piece: { word, inside }, place }) => {
      const label = inside.find(
        ({ start }, at) =>
          sql[start] === "'" &&
          inside[at - 1]?.word === 'THEN' &&
          ['WHEN', 'ELSE'].includes(inside[at + 1]?.word ?? 'ELSE'),
      );
      if (word !== 'CASE' || !label) return [];
      return {
        condition: `the label ${code(snippet([label], sql))}${within(place)} were renamed`,
        edits: [replacing([label], "'signalforge_new'")],
        place,
      };
    }),
};
