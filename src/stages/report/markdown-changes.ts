import type { Cause, DataChange, Location, Regression } from '../../core/types/data-change.ts';
import type { Finding, Report } from '../../core/types/report.ts';
import { code, count, joinWords, namesOf, sameName } from '../../core/words.ts';
import { block, fold, type Block } from './blocks.ts';
import {
  altersData,
  changeClause,
  consumerSentences,
  detailSentences,
  downstreamOf,
  downstreamSentence,
  isChanged,
  sameSentence,
  uncomparedSentences,
} from './changes.ts';
import { fence, markdownText } from './escape.ts';
import { labelled, lines } from './markdown-problems.ts';
import { graphText } from './markdown-spread.ts';

const MOST_CAUSES = 4;
const MOST_DOWNSTREAM = 3;
const MOST_SAME_LINES = 3;

const placeOf = ({ path, line }: Location): string => code(`${path.split('/').at(-1)}:${line}`);

function withPlaces(
  what: string,
  location: Location | null,
  others: readonly Location[] = [],
): string {
  if (!location) return what;
  const more =
    others.length > 2 ? [count(others.length, 'other edited line')] : others.map(placeOf);
  return `${what} See ${placeOf(location)}${more.length > 0 ? `, which works with ${joinWords(more)}` : ''}.`;
}

/** The test that fails today for the same reason. It is told with the regression, and not again. */
export function findingOf(
  regression: Regression,
  change: DataChange,
  { models }: Report,
): Finding | undefined {
  const { findings = [] } =
    models.find(({ model_unique_id: id }) => id === change.model_unique_id) ?? {};
  const test = { nulls: 'not_null', orphans: 'relationships' }[regression.kind as string];
  return findings.find(({ grain, column, artifact_id: id }) =>
    regression.kind === 'key-repeats' || regression.kind === 'rows-repeat'
      ? grain && !id.includes('not_null')
      : test !== undefined &&
        id.includes(test) &&
        regression.columns.some((name) => sameName(name, column ?? '')),
  );
}

export function findingsOfRegressions(report: Report): Finding[] {
  return report.data_changes.flatMap((change) =>
    change.regressions.flatMap((each) => findingOf(each, change, report) ?? []),
  );
}

function regressionLines(
  regression: Regression,
  finding: Finding | undefined,
  withPlace: boolean,
): string[] {
  const { what, held, cause, location } = regression;
  // The finding knows which side of the join repeats. What the regression has said is left out.
  const [, join = '', repeats] =
    /^The (join to `[^`]+`) multiplies rows: it (.*)/.exec(finding?.cause ?? '') ?? [];
  const causes = [
    cause,
    repeats && cause?.includes(join) ? `That table ${repeats}` : finding?.cause,
  ]
    .filter(Boolean)
    .join(' ');
  return [
    `${finding?.grain ? '🔴' : '🟠'} **${markdownText(what)}**${held ? ` ${markdownText(held)}` : ''}`,
    ...labelled(
      'Finding',
      finding?.what.replace(/^.* should have one row per .*?, but /, '') ?? null,
    ),
    ...labelled('Cause', causes && withPlaces(causes, withPlace ? location : null)),
    ...labelled('Fix', finding?.cause ? finding.fix : null),
  ];
}

function downstreamText(root: DataChange, changes: readonly DataChange[]): string {
  const below = downstreamOf(root, changes);
  const changed = below.filter(isChanged);
  const altered = changed.filter(altersData);
  const shown = altered.slice(
    0,
    altered.length > MOST_DOWNSTREAM + 1 ? MOST_DOWNSTREAM : undefined,
  );
  const listed = (some: readonly DataChange[], one: string, several: string): string[] =>
    some.length > 0
      ? [
          `${namesOf(
            some.map(({ model_name: name }) => name),
            'model',
          )} ${some.length > 1 ? several : one}.`,
        ]
      : [];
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

/** For a comment on the line that causes it. */
export function renderRegression(
  regression: Regression,
  change: DataChange,
  report: Report,
): string {
  return lines([
    ...regressionLines(regression, findingOf(regression, change, report), false),
    ...labelled('Downstream', downstreamText(change, report.data_changes)),
  ]);
}

/** The edits behind a change, less those that a regression has already named. */
function causesText(change: DataChange, changes: readonly DataChange[]): string {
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

function regressedText(change: DataChange, report: Report): string {
  const { regressions } = change;
  const saysRows = regressions.some(({ kind }) => kind === 'emptied' || kind === 'rows-lost');
  const isSaid = saysRows && !change.rows_added && !change.rows_modified;
  const details = [...(isSaid ? [] : [`${changeClause(change)}.`]), ...detailSentences(change)];
  return lines([
    ...regressions.flatMap((each) => regressionLines(each, findingOf(each, change, report), true)),
    ...labelled('Change', change.edited ? details.join(' ') : null),
    ...labelled('Other edits', change.edited ? causesText(change, report.data_changes) : null),
    ...labelled('Downstream', downstreamText(change, report.data_changes)),
  ]);
}

export function regressionBlocks(report: Report): Block[] {
  return report.data_changes
    .filter(({ regressions }) => regressions.length > 0)
    .flatMap((change) => block('problem', regressedText(change, report)));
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
    ...(folded.length > 0
      ? [
          `The same rows in ${namesOf(
            folded.map(({ model_name: name }) => name),
            'model',
            8,
          )}.`,
        ]
      : []),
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
    ...block('graph', graphText(changes)),
    ...block('dropped', queriesText(changes)),
  ];
}
