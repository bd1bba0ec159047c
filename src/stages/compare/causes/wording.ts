import { code, count, namesOf } from '../../../core/words.ts';
import type { Edit, Part } from './edits.ts';
import type { JoinChange } from './joins.ts';
import type { Effect } from './steps.ts';

const MOST_PHRASES = 2;
const LONGEST_QUOTE = 70;

function joinPhrase({ name, before, after }: JoinChange): string {
  const join = `the join to ${code(name)}`;
  const aJoin = `${after === 'inner' ? 'an' : 'a'} ${after} join`;
  if (after === null) return `${join} was removed`;
  if (before === null) return `${aJoin} to ${code(name)} was added`;
  if (before === after) return `the condition of ${join} changed`;
  return `${join} became ${after === 'inner' ? 'inner' : aJoin}`;
}

/** Quotes the source and never the compiled SQL, where Jinja may have put the warehouse's values. */
function filterPhrase({ hunks, location }: Edit): string {
  const opensCondition = (words: readonly { text: string }[]): boolean =>
    [words[0], words.at(-1)].some((word) =>
      /^(where|having|qualify|and|limit)$/i.test(word?.text ?? ''),
    );
  const isOnly = (side: 'added' | 'removed', other: 'added' | 'removed'): boolean =>
    hunks.every((hunk) => hunk[other].length === 0) &&
    hunks.some((hunk) => opensCondition(hunk[side]));
  if (isOnly('removed', 'added')) return 'a filter was removed';
  const [, quote = ''] =
    /^\s*(?:where|having|qualify|and)\s+(.*?)\s*(?:--.*)?$/i.exec(location?.text ?? '') ?? [];
  const isWhole = quote !== '' && quote.length <= LONGEST_QUOTE && !/[(,]$/.test(quote);
  if (isOnly('added', 'removed'))
    return `${isWhole ? `the filter ${code(quote)}` : 'a filter'} was added`;
  return isWhole ? `a filter became ${code(quote)}` : 'a filter changed';
}

function groupingPhrase({ hunks }: Edit): string {
  const has = (side: 'added' | 'removed', word: string): boolean =>
    hunks.some((hunk) => hunk[side].some(({ text }) => text.toLowerCase() === word));
  const word = ['union', 'all', 'distinct'].find(
    (each) => has('added', each) !== has('removed', each),
  );
  const isAdded = word !== undefined && has('added', word);
  if (word === 'all') return `a union now ${isAdded ? 'keeps' : 'drops'} repeated rows`;
  return word ? `a ${code(word)} was ${isAdded ? 'added' : 'removed'}` : 'the grouping changed';
}

/** What the edits are, as a clause. `isOneSided` is null for a column that both sides have. */
export function describeEdits(
  edits: readonly Edit[],
  joins: readonly JoinChange[],
  isOneSided: (column: string) => 'added' | 'removed' | null,
): string {
  const of = (part: Part): Edit[] => edits.filter((edit) => edit.part === part);
  const names = [...new Set(of('column').flatMap(({ columns }) => columns))];
  const columns = (state: ReturnType<typeof isOneSided>): string[] =>
    names.filter((name) => isOneSided(name) === state);
  const phrases = [
    ...joins.map(joinPhrase),
    ...(joins.length === 0 && [...of('join'), ...of('table')].length > 0
      ? ['what it selects from changed']
      : []),
    ...of('filter').map(filterPhrase),
    ...of('grouping').map(groupingPhrase),
    ...(columns(null).length > 0
      ? [`the SQL for ${namesOf(columns(null), 'column')} changed`]
      : []),
  ];
  const ofColumns = (['added', 'removed'] as const)
    .filter((state) => columns(state).length > 0)
    .map(
      (state) =>
        `${namesOf(columns(state), 'column')} ${columns(state).length > 1 ? 'were' : 'was'} ${state}`,
    );
  const distinct = [...new Set(phrases.length > 0 ? phrases : ofColumns)];
  const shown = distinct.slice(0, MOST_PHRASES).join(', and ') || 'the SQL changed';
  const rest = distinct.length - MOST_PHRASES;
  return rest > 0 ? `${shown}, with ${count(rest, 'more edit')}` : shown;
}

/** What one of several steps does, as a clause that follows "which". */
export function describeEffect({ moreRows, columns }: Effect): string {
  if (moreRows !== 0)
    return `${moreRows > 0 ? 'adds' : 'removes'} ${count(Math.abs(moreRows), 'row')}`;
  return `changes ${namesOf(columns, 'column')}`;
}
