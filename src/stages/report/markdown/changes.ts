import type { Cause, DataChange, Location } from '../../../core/types/data-change.ts';
import type { Report } from '../../../core/types/report.ts';
import { code, count, joinWords, namesOf } from '../../../core/words.ts';
import {
  altersData,
  changeClause,
  consumerSentences,
  detailSentences,
  downstreamOf,
  downstreamSentence,
  isChanged,
  modelNames,
  sameSentence,
  uncomparedSentences,
} from '../change-sentences.ts';
import { fence, markdownText } from '../escape.ts';
import { block, type Block } from './blocks.ts';
import { spreadDiagram } from './diagrams.ts';
import { fileAndLine, fold, labelled, lines } from './elements.ts';

const MOST_CAUSES = 4;
const MOST_DOWNSTREAM = 3;
const MOST_SAME_LINES = 3;

export function withPlaces(
  what: string,
  location: Location | null,
  others: readonly Location[] = [],
): string {
  if (!location) return what;
  const more =
    others.length > 2 ? [count(others.length, 'other edited line')] : others.map(fileAndLine);
  return `${what} See ${fileAndLine(location)}${more.length > 0 ? `, which works with ${joinWords(more)}` : ''}.`;
}

export function downstreamText(root: DataChange, changes: readonly DataChange[]): string {
  const below = downstreamOf(root, changes);
  const changed = below.filter(isChanged);
  const altered = changed.filter(altersData);
  const shown = altered.slice(
    0,
    altered.length > MOST_DOWNSTREAM + 1 ? MOST_DOWNSTREAM : undefined,
  );
  const listed = (some: readonly DataChange[], one: string, several: string): string[] =>
    some.length > 0 ? [`${modelNames(some)} ${some.length > 1 ? several : one}.`] : [];
  return [
    ...shown.map(downstreamSentence),
    ...listed(altered.slice(shown.length), 'changes too', 'change too'),
    ...listed(
      changed.filter((change) => !altersData(change)),
      'only gains or loses columns',
      'only gain or lose columns',
    ),
    ...listed(
      below.filter(({ status, partial }) => status === 'identical' && !partial),
      'stays the same',
      'stay the same',
    ),
    ...consumerSentences([root, ...changed]),
  ].join(' ');
}

/** The edits behind a change, less those that a regression has already named. */
export function causesText(change: DataChange, changes: readonly DataChange[]): string {
  const { causes, regressions } = change;
  const isAt = (a: Location | null, b: Location | null): boolean =>
    a?.path === b?.path && a?.line === b?.line;
  const left = causes.filter(
    ({ location }) => !regressions.some((each) => isAt(each.location, location)),
  );
  // An edited parent has its own lines in the review.
  const parents = changes.filter(
    ({ edited, model_unique_id: id }) => edited && change.changed_parents.includes(id),
  );
  const toldBy = ({ location }: Cause): DataChange | undefined =>
    parents.find((parent) => parent.causes.some((each) => isAt(each.location, location)));
  const sources = [...new Set(left.flatMap((cause) => toldBy(cause)?.model_name ?? []))];
  const own = left.filter((cause) => !toldBy(cause));
  const idle = own.filter(({ has_effect: hasEffect }) => !hasEffect);
  const told = own.filter((cause) => idle.length < 2 || !idle.includes(cause));
  const shown = told.slice(0, MOST_CAUSES);
  return [
    sources.length > 0 && `The change in ${namesOf(sources, 'model')}.`,
    ...shown.map(({ what, location, together_with: others }) => withPlaces(what, location, others)),
    told.length > shown.length &&
      `The report has ${count(told.length - shown.length, 'more cause')}.`,
    idle.length > 1 && `${count(idle.length, 'edit')} have no effect on today’s data.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function changedText(change: DataChange, changes: readonly DataChange[]): string {
  return lines([
    `🔵 **${markdownText(`${changeClause(change)}.`)}** ${markdownText(detailSentences(change).join(' '))}`.trim(),
    ...labelled('Cause', altersData(change) ? causesText(change, changes) : null),
    ...labelled('Downstream', downstreamText(change, changes)),
  ]);
}

function sameText(changes: readonly DataChange[]): string {
  const same = changes.filter(
    ({ edited, status, partial }) => (edited || partial) && status === 'identical',
  );
  const plain = same.filter(({ why, columns }) => why === null && columns.length === 0);
  const folded = plain.length > MOST_SAME_LINES ? plain : [];
  const sentences = [
    ...(folded.length > 0 ? [`The same rows in ${modelNames(folded, 8)}.`] : []),
    ...same.filter((change) => !folded.includes(change)).map(sameSentence),
  ];
  return lines(sentences.map((sentence) => `🟢 ${markdownText(sentence)}`));
}

function queriesText(changes: readonly DataChange[]): string | null {
  const offered = changes.filter(({ edited, query_path: path }) => edited && path !== null);
  if (offered.length === 0) return null;
  const parts = offered.map(({ model_name: name, query, query_path: path }) => {
    const title = markdownText(
      `${code(name)}: ${query ? 'also' : 'the query is'} in ${code(path ?? '')}.`,
    );
    return query ? `${title}\n\n${fence(query, 'sql')}` : title;
  });
  return fold('See the rows in your own warehouse', parts.join('\n\n'));
}

/** All of the comparison but its regressions. */
export function dataChangeBlocks({ data_changes: changes }: Report): Block[] {
  const changed = changes.filter(
    (change) => change.edited && isChanged(change) && change.regressions.length === 0,
  );
  const gravestFirst = changed.toSorted((a, b) => Number(altersData(b)) - Number(altersData(a)));
  return [
    ...gravestFirst.flatMap((change) => block('problem', changedText(change, changes))),
    ...block('note', sameText(changes)),
    ...uncomparedSentences(changes).flatMap((text) =>
      block('problem', `⚪ **Not compared:** ${markdownText(text)}`),
    ),
    ...block('graph', spreadDiagram(changes)),
    ...block('dropped', queriesText(changes)),
  ];
}
