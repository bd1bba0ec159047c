import type { DataChange, Regression } from '../../../core/types/data-change.ts';
import type { Finding, Report } from '../../../core/types/report.ts';
import { sameName } from '../../../core/words.ts';
import { changeClause, detailSentences } from '../change-sentences.ts';
import { markdownText } from '../escape.ts';
import { block, type Block } from './blocks.ts';
import { causesText, downstreamText, withPlaces } from './changes.ts';
import { labelled, lines } from './elements.ts';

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
