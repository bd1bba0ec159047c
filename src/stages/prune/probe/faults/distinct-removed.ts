import { code } from '../../../../core/words.ts';
import { neighbour, type Site } from '../../../../sql/tokens/outline.ts';
import { replacing } from '../../../../sql/tokens/pieces.ts';
import { within, type Mutation, type SqlFaultKind } from './fault.ts';

function mutationAt(site: Site): Mutation[] {
  const { piece, place } = site;
  const [previous, next] = [neighbour(site, -1), neighbour(site, 1)];
  if (piece.word === 'UNION' && next && next.word !== 'ALL') {
    const written = next.word === 'DISTINCT' ? [piece, next] : [piece];
    const condition = `the ${code('union')}${within(place)} became ${code('union all')}`;
    return [{ condition, edits: [replacing(written, 'union all')], place }];
  }
  if (piece.word !== 'DISTINCT' || (previous && previous.word !== 'SELECT')) return [];
  const written = site.siblings.slice(site.index, site.index + (next?.word === 'ON' ? 3 : 1));
  const where = within(previous ? { ...place, column: null } : place);
  const condition = `the ${code('distinct')}${where} were removed`;
  return [{ condition, edits: [replacing(written, '')], place }];
}

export const distinctRemoved: SqlFaultKind = {
  kind: 'distinct-removed',
  find: ({ sites }) => sites.flatMap(mutationAt),
};
