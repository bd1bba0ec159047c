import type { DataChange, Location } from '../../../core/types/data-change.ts';
import {
  changeClause,
  consumerSentences,
  detailSentences,
  sameSentence,
  uncomparedSentences,
} from '../change-sentences.ts';
import type { Style } from './style.ts';

const at = (location: Location | null): string =>
  location ? ` (${location.path}:${location.line})` : '';

function linesOf(change: DataChange, { colours, item }: Style): string[] {
  if (change.status === 'identical') return [item('same', colours.green, sameSentence(change))];
  if (change.status !== 'changed') return [];
  const causes = change.edited ? change.causes : [];
  const reach = consumerSentences([change]).join(' ');
  return [
    ...change.regressions.map(({ what, held, location }) =>
      item('REGRESSION', colours.red, `${what}${held ? ` ${held}` : ''}${at(location)}`),
    ),
    item(
      change.edited ? 'CHANGE' : 'downstream',
      colours.cyan,
      [`${changeClause(change)}.`, ...detailSentences(change)].join(' '),
    ),
    ...causes.map(({ what, location }) => item('  cause', colours.dim, `${what}${at(location)}`)),
    ...(reach ? [item('  affects', colours.dim, reach)] : []),
    ...(change.edited && change.query_path ? [item('  rows', colours.dim, change.query_path)] : []),
  ];
}

export function dataChangeLines(changes: readonly DataChange[], style: Style): string[] {
  return [
    ...changes.flatMap((change) => linesOf(change, style)),
    ...uncomparedSentences(changes).map((text) =>
      style.item('uncompared', style.colours.yellow, text),
    ),
  ];
}
