import { callTo, neighbour, type Outline, type Site } from '../sql/tokens/outline.ts';

const RANDOM = ['RANDOM', 'RAND', 'UNIFORM'];

function drawsAtRandom(site: Site): boolean {
  if (callTo(site, RANDOM)) {
    // A column that is random throughout shows in two clean runs, and is set aside then.
    const wholeColumn = ['SELECT', ','].includes(neighbour(site, -1)?.word ?? '');
    return !(wholeColumn && neighbour(site, 2)?.word === 'AS');
  }
  const { word } = site.piece;
  const samples = neighbour(site, -1)?.word === 'USING' || neighbour(site, 1)?.word === '(';
  return word === 'TABLESAMPLE' || (word === 'SAMPLE' && samples);
}

/** Why the output is left to chance in a way that two clean runs may not show; null if it is not. */
export function leftToChance({ sites, blocks }: Outline): string | null {
  if (sites.some(drawsAtRandom)) return 'its SQL draws at random';
  const unordered = blocks.some(
    ({ clauses, place }) =>
      clauses.has('LIMIT') &&
      !clauses.has('ORDER') &&
      clauses.get('LIMIT')?.[0]?.word !== '0' &&
      place.clause !== 'WHERE',
  );
  return unordered ? 'its SQL has a LIMIT with no ORDER BY' : null;
}
