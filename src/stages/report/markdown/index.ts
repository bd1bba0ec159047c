import type { ModelReport, Report } from '../../../core/types/report.ts';
import { code, count } from '../../../core/words.ts';
import { estimateRows, usageParts } from '../costs.ts';
import { proposalCounts } from '../counts.ts';
import { worthShowing } from '../errors.ts';
import { markdownText } from '../escape.ts';
import { headline } from '../headline.ts';
import { coverageSentence, patchCheckSentence } from '../sentences.ts';
import { block, fitBlocks, type Block } from './blocks.ts';
import { dataChangeBlocks } from './changes.ts';
import { impactDiagram } from './diagrams.ts';
import { bullets, fold, table } from './elements.ts';
import { isQuiet, modelBlocks, quietModelsBlock } from './model.ts';
import { errorBlock, lesserBlocks, problemBlocks } from './problems.ts';
import { findingsOfRegressions, regressionBlocks } from './regressions.ts';
import { sinceBlocks } from './since-previous.ts';

export interface ReviewOptions {
  /** Counted in UTF-8 bytes, which is never less than GitHub's count of characters. */
  readonly maxChars: number;
  readonly maxDiffChars?: number;
  /** Where the whole review is, if this one has to cut parts. */
  readonly summaryUrl?: string;
  /** Markdown on how to accept the proposal. */
  readonly applyHint?: string;
}

const DECLINE_HINT = `To decline a proposal for good, list its id under the model’s ${code('meta.signalforge.ignore')}.`;

function proposalLine({ command, models, patch_check: check }: Report): string | null {
  if (models.length === 0) return null;
  const changes = proposalCounts(models);
  const checked = markdownText(patchCheckSentence(check));
  if (command === 'prune-existing') {
    return changes ? `**Proposed:** remove ${changes}. ${checked}`.trimEnd() : 'No test to remove.';
  }
  const notRun = models
    .flatMap(({ entries }) => entries)
    .filter(({ in_patch, reason }) => in_patch && reason === 'kept-without-evidence').length;
  return [
    changes ? `**Proposed:** ${changes}.` : 'Nothing to add.',
    notRun > 0 && `${count(notRun, 'test')} of those could not be run.`,
    coverageSentence(models),
    checked,
  ]
    .filter(Boolean)
    .join(' ');
}

function estimateBlocks({ estimates }: Report): Block[] {
  const [first] = estimates;
  if (!first) return [];
  return block(
    'problem',
    `${table(['Stage', 'Estimated cost'], estimateRows(estimates))}\n\nPrices as of ${first.prices_as_of}.`,
  );
}

function notReviewedBlocks({ not_reviewed: skipped }: Report): Block[] {
  if (skipped.length === 0) return [];
  const namesByWhy = new Map<string, string[]>();
  for (const { model, why } of skipped)
    namesByWhy.set(why, [...(namesByWhy.get(why) ?? []), code(model)]);
  const list = bullets([...namesByWhy].map(([why, names]) => `${why} ${names.join(', ')}`));
  return block('note', fold(`${count(skipped.length, 'model')} not reviewed`, list));
}

function modelSections(models: readonly ModelReport[], maxDiffChars: number): Block[] {
  const alone = models.length === 1;
  const quiet = alone ? [] : models.filter(isQuiet);
  return [
    ...models
      .filter((model) => !quiet.includes(model))
      .flatMap((model) => modelBlocks(model, maxDiffChars, alone)),
    ...quietModelsBlock(quiet),
  ];
}

function footer(report: Report): string {
  const usage = [`SignalForge ${report.signalforge_version}`, ...usageParts(report)].join(' · ');
  const proposes = report.command === 'generate' && proposalCounts(report.models) !== '';
  return `<sub>${markdownText(proposes ? `${DECLINE_HINT} ${usage}` : usage)}</sub>`;
}

export function renderReview(report: Report, options: ReviewOptions): string {
  const { maxChars, maxDiffChars = Infinity, summaryUrl, applyHint } = options;
  const blocks = [
    ...block('always', `### SignalForge: ${markdownText(headline(report))}`),
    ...sinceBlocks(report),
    ...worthShowing(report.errors).flatMap(errorBlock),
    ...regressionBlocks(report),
    ...problemBlocks(report.models, report.breaking, findingsOfRegressions(report)),
    ...dataChangeBlocks(report),
    ...lesserBlocks(report),
    ...estimateBlocks(report),
    ...block('always', proposalLine(report)),
    ...block('always', proposalCounts(report.models) !== '' && applyHint),
    ...report.notes.flatMap((note) => block('note', `> ${markdownText(note)}`)),
    ...notReviewedBlocks(report),
    ...block('graph', impactDiagram(report.impact_graph)),
    ...modelSections(report.models, maxDiffChars),
    ...block('always', footer(report)),
  ];
  const whole = summaryUrl ? `the [job summary](${summaryUrl})` : code('.signalforge/report.json');
  return fitBlocks(blocks, maxChars, `_Shortened to fit. The rest is in ${whole}._`);
}
