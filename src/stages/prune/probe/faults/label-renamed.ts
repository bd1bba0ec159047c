import { code } from '../../../../core/words.ts';
import { replacing, snippet, type Piece } from '../../../../sql/tokens/pieces.ts';
import { within, type SqlFaultKind } from './fault.ts';

/** The different texts that a CASE gives, in order. */
export function labelsOf({ word, inside }: Piece, sql: string): Piece[] {
  const labels = inside.filter(
    ({ start }, at) =>
      word === 'CASE' &&
      sql[start] === "'" &&
      ['THEN', 'ELSE'].includes(inside[at - 1]?.word ?? '') &&
      ['WHEN', 'ELSE'].includes(inside[at + 1]?.word ?? 'ELSE'),
  );
  const texts = labels.map(({ start, end }) => sql.slice(start, end));
  return labels.filter((_label, at) => texts.indexOf(texts[at] ?? '') === at);
}

/** The first two labels of each CASE: a test that notices both would notice any. */
export const labelRenamed: SqlFaultKind = {
  kind: 'label-renamed',
  perRound: 2,
  find: ({ sites, sql }) =>
    sites.flatMap(({ piece, place }) =>
      labelsOf(piece, sql)
        .slice(0, 2)
        .map((label) => ({
          condition: `the label ${code(snippet([label], sql))}${within(place)} were renamed`,
          edits: [replacing([label], "'signalforge_new'")],
          place,
        })),
    ),
};
