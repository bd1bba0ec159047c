import type {
  BreakingChange,
  Finding,
  ModelReport,
  Report,
  ReportedError,
} from '../../../core/types/report.ts';
import { code, namesOf, sameName } from '../../../core/words.ts';
import { seriousDrift } from '../counts.ts';
import { markdownText } from '../escape.ts';
import { block, type Block } from './blocks.ts';
import { concernTexts } from './concerns.ts';
import { bullets, fileAndLine, firstBullets, labelled, lines } from './elements.ts';

function findingLines(finding: Finding, place: string): string {
  return lines([
    `${finding.grain ? '🔴' : '🟠'} **${markdownText(finding.what)}**`,
    ...labelled('Cause', finding.cause && `${finding.cause}${place}`),
    ...labelled('Fix', finding.cause ? finding.fix : `${finding.fix}${place}`),
    ...labelled('Also in', finding.also_in ? `${namesOf(finding.also_in, 'model')}.` : null),
    ...labelled('Affects', finding.impact),
  ]);
}

/** For a comment on the line itself. */
export function renderFinding(finding: Finding): string {
  return findingLines(finding, '');
}

function findingWithPlace(finding: Finding): string {
  const { location } = finding;
  return findingLines(finding, location ? ` See ${fileAndLine(location)}.` : '');
}

export function errorBlock(error: ReportedError): Block[] {
  const what = `⛔ **${markdownText(error.what)}**`;
  const fix = `**Fix:** ${markdownText(error.fix)} (${code(error.code)}, tier ${error.tier})`;
  return block(
    'error',
    error.violations.length === 0
      ? lines([what, fix])
      : [what, firstBullets(error.violations), fix].join('\n\n'),
  );
}

function breakingText(change: BreakingChange): string {
  const label = change.severity === 'breaking' ? '🔴 **Breaking:**' : '🟡 **Changed:**';
  return lines([`${label} ${markdownText(change.what)}`, ...labelled('Affects', change.impact)]);
}

function violationTexts(model: ModelReport, advisory: boolean): string[] {
  const [mark, verb] = advisory ? ['🟡', 'misses a rule of'] : ['🔴', 'breaks'];
  return model.contract_rules
    .filter((rule) => rule.status === 'violated' && (rule.advisory ?? false) === advisory)
    .map((rule) => {
      const place = code(rule.line === null ? rule.file : `${rule.file}:${rule.line}`);
      return lines([
        `${mark} **${markdownText(`${code(model.model_name)} ${verb} its contract: ${rule.rule}.`)}** ${markdownText(rule.why)}`,
        ...labelled('Contract', rule.owner ? `${place}, owned by ${rule.owner}` : place),
      ]);
    });
}

function driftText(model: ModelReport): string | null {
  const serious = seriousDrift(model).map(({ what }) => what);
  const title = `🟠 **${markdownText(`${code(model.model_name)} differs from its YAML.`)}**`;
  if (serious.length === 0) return null;
  return serious.length === 1
    ? `${title} ${markdownText(serious.join(''))}`
    : `${title}\n\n${bullets(serious)}`;
}

/** All that is wrong, the gravest first. */
export function problemBlocks(
  models: readonly ModelReport[],
  breaking: readonly BreakingChange[],
  alreadyShown: readonly Finding[],
): Block[] {
  const findings = models
    .flatMap((model) => model.findings)
    .filter((finding) => !alreadyShown.includes(finding));
  return [
    ...findings.filter((finding) => finding.grain).map(findingWithPlace),
    ...models.flatMap((model) => violationTexts(model, false)),
    ...breaking.filter((change) => change.severity === 'breaking').map(breakingText),
    ...findings.filter((finding) => !finding.grain).map(findingWithPlace),
    ...models.flatMap(concernTexts),
  ].flatMap((text) => block('problem', text));
}

/** What is worth knowing, and harms no data. */
export function lesserBlocks({ models, breaking, data_changes: changes }: Report): Block[] {
  // The comparison names a column that went. Only its readers would be news.
  const isTold = ({ model_unique_id: id, kind, column, impact }: BreakingChange): boolean =>
    kind === 'column-removed' &&
    impact === null &&
    changes.some(
      (change) =>
        change.model_unique_id === id &&
        change.status === 'changed' &&
        change.columns.some(
          ({ name, status }) => status === 'removed' && sameName(name, column ?? ''),
        ),
    );
  return [
    ...models.map(driftText),
    ...models.flatMap((model) => violationTexts(model, true)),
    ...breaking
      .filter((change) => change.severity !== 'breaking' && !isTold(change))
      .map(breakingText),
  ].flatMap((text) => block('problem', text));
}
