import { code } from '../../../../core/words.ts';
import { callTo } from '../../../../sql/tokens/outline.ts';
import { replacing } from '../../../../sql/tokens/pieces.ts';
import { within, type SqlFaultKind } from './fault.ts';

const CHANGES: Readonly<Record<string, string>> = {
  SUM: 'max',
  AVG: 'max',
  MIN: 'max',
  MAX: 'min',
};

export const aggregateChanged: SqlFaultKind = {
  kind: 'aggregate-changed',
  find: ({ sites }) =>
    sites.flatMap((site) => {
      const { piece, place } = site;
      const bracket = callTo(site, [...Object.keys(CHANGES), 'COUNT']);
      if (!bracket) return [];
      const name = CHANGES[piece.word];
      const was = `the ${code(piece.word.toLowerCase())}${within(place)}`;
      if (name) {
        return {
          condition: `${was} became ${code(name)}`,
          edits: [replacing([piece], name)],
          place,
          isFarFetched: piece.word === 'SUM' || piece.word === 'AVG',
        };
      }
      if (['*', '1', 'DISTINCT'].includes(bracket.inside[0]?.word ?? '*')) return [];
      const edits = [replacing(bracket.inside, '*')];
      return { condition: `${was} became ${code('count(*)')}`, edits, place };
    }),
};
