import type { Entry, ModelReport, Report, SincePrevious } from '../../../core/types/report.ts';
import { estimateRows } from '../costs.ts';
import { seriousDrift } from '../counts.ts';
import { terminalText } from '../escape.ts';
import {
  blindSpotsWorthShowing,
  coverageSentence,
  gradeText,
  notNewSentences,
  patchCheckSentence,
  proofSentence,
  sinceHeadline,
  testedOnSentence,
} from '../sentences.ts';
import { dataChangeLines } from './changes.ts';
import { createStyle, type Paint, type Style, type TerminalOptions } from './style.ts';

const TOP_BLIND_SPOTS = 3;

const sentences = (...parts: readonly (string | null | false)[]): string =>
  parts.filter(Boolean).join(' ');

function joinSections(sections: readonly (readonly string[])[]): string {
  const text = sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
  return text && `${text}\n`;
}

function entryLine(entry: Entry, { colours, item }: Style): string {
  const paint = {
    kept: colours.green,
    'kept-uncertain': colours.yellow,
    flagged: colours.magenta,
    dropped: colours.dim,
  }[entry.tier];
  // A description that was rejected has no text, and its label says what it is.
  const subject = entry.text !== undefined ? `description of ${entry.label}` : entry.label;
  const reason = entry.drop_reason === null ? '' : ` (${entry.drop_reason})`;
  const label = entry.tier === 'kept-uncertain' ? 'uncertain' : entry.tier;
  return item(label, paint, sentences(`${subject}${reason}:`, entry.why, gradeText(entry)));
}

function problemLines(model: ModelReport, { colours, item }: Style): string[] {
  return [
    ...model.findings.flatMap(({ what, cause, fix, location, impact, also_in: others }) => [
      item('FINDING', colours.red, sentences(what, cause)),
      ...(location ? [item('  at', colours.dim, `${location.path}:${location.line}`)] : []),
      item('  fix', colours.dim, fix),
      ...(others ? [item('  also in', colours.dim, others.join(', '))] : []),
      ...(impact ? [item('  affects', colours.dim, impact)] : []),
    ]),
    ...model.concerns.flatMap((concern) => {
      const { what, location, fix, id } = concern;
      return [
        item('CONCERN', colours.red, `The LLM’s: ${what} ${proofSentence(concern)}`),
        ...(location ? [item('  at', colours.dim, `${location.path}:${location.line}`)] : []),
        item('  fix', colours.dim, fix),
        item('  query', colours.dim, concern.query),
        item('  id', colours.dim, id),
      ];
    }),
    ...model.contract_rules
      .filter((rule) => rule.status !== 'holds')
      .map((rule) => {
        const text = `${rule.rule} (${rule.file}): ${rule.why}`;
        if (rule.status === 'violated' && rule.advisory)
          return item('warning', colours.yellow, text);
        return rule.status === 'violated'
          ? item('CONTRACT', colours.red, text)
          : item('unchecked', colours.yellow, text);
      }),
    ...seriousDrift(model).map((drift) => item('DRIFT', colours.yellow, drift.what)),
  ];
}

function diffLines(diff: string, { colours }: Style): string[] {
  if (diff === '') return [];
  const paints: Readonly<Record<string, Paint>> = {
    '+': colours.green,
    '-': colours.red,
    '@': colours.cyan,
  };
  return terminalText(diff)
    .replace(/\n$/, '')
    .split('\n')
    .map((line) => paints[line.charAt(0)]?.(line) ?? line);
}

export function renderTerminal(model: ModelReport, options: TerminalOptions): string {
  const style = createStyle(options);
  const { colours, item, paragraph } = style;
  const counts = `${model.kept_count} kept, ${model.kept_uncertain_count} uncertain, ${model.dropped_count} dropped, ${model.flagged_count} flagged.`;
  return joinSections([
    [
      colours.bold(paragraph(model.model_unique_id)),
      paragraph(
        sentences(
          counts,
          testedOnSentence(model),
          model.drafter === 'rules' && 'Drafted by rules, with no LLM.',
          coverageSentence([model]),
          model.probe.note,
          ...model.notes,
        ),
      ),
    ],
    problemLines(model, style),
    model.entries.map((entry) => entryLine(entry, style)),
    blindSpotsWorthShowing(model)
      .slice(0, TOP_BLIND_SPOTS)
      .map((spot) => item('blind spot', colours.yellow, spot)),
    diffLines(model.unified_diff, style),
  ]);
}

/** What the change does to the data; empty where nothing was compared. */
export function renderChangesTerminal(report: Report, options: TerminalOptions): string {
  return joinSections([dataChangeLines(report.data_changes, createStyle(options))]);
}

function sinceLines(since: SincePrevious, { colours, item, paragraph }: Style): string[] {
  return [
    colours.bold(paragraph([`${sinceHeadline(since)}.`, ...notNewSentences(since)].join(' '))),
    ...since.newly_failing.map(({ what }) => item('NEW', colours.red, what)),
    ...since.mended.map(({ what }) => item('mended', colours.green, `Was: ${what}`)),
    ...since.not_rechecked.map(({ what }) => item('unchecked', colours.yellow, `Was: ${what}`)),
  ];
}

/** Empty without `--previous`. */
export function renderSinceTerminal(
  { since_previous: since }: Report,
  options: TerminalOptions,
): string {
  return joinSections([since ? sinceLines(since, createStyle(options)) : []]);
}

/** What belongs to no one model; empty where there is nothing. */
export function renderRunTerminal(report: Report, options: TerminalOptions): string {
  const { colours, item, paragraph } = createStyle(options);
  const [estimate] = report.estimates;
  return joinSections([
    report.breaking.flatMap(({ severity, what, impact }) => [
      severity === 'breaking'
        ? item('BREAKING', colours.red, what)
        : item('changed', colours.yellow, what),
      ...(impact ? [item('  affects', colours.dim, impact)] : []),
    ]),
    estimate
      ? [
          ...estimateRows(report.estimates).map(([stage, cost]) => item(stage, colours.bold, cost)),
          `Prices as of ${estimate.prices_as_of}.`,
        ]
      : [],
    report.not_reviewed.map(({ model, why }) => item('skipped', colours.dim, `${model}: ${why}`)),
    [...report.notes, patchCheckSentence(report.patch_check)].filter(Boolean).map(paragraph),
  ]);
}
