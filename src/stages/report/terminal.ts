import picocolors from 'picocolors';
import { wrapAnsi } from 'fast-wrap-ansi';
import type { Entry, ModelReport, Report } from '../../core/types/report.ts';
import { proofSentence } from './concerns.ts';
import { estimateRows } from './costs.ts';
import { oneLine, terminalText } from './escape.ts';
import { sinceLines } from './since-previous-text.ts';
import { patchCheckSentence } from './patch-check.ts';
import {
  blindSpotsWorthShowing,
  coverageSentence,
  gradeText,
  testedOnSentence,
} from './summary.ts';
import { dataChangeLines } from './terminal-changes.ts';

export interface TerminalOptions {
  readonly colour: boolean;
  readonly width: number;
}

type Paint = (text: string) => string;

export interface Pen {
  readonly colours: ReturnType<typeof picocolors.createColors>;
  /** A sentence wrapped to the terminal, hanging from a coloured label. */
  readonly item: (label: string, paint: Paint, sentence: string) => string;
  readonly paragraph: (sentence: string) => string;
}

const LABEL_WIDTH = 11;
const MIN_TEXT_WIDTH = 20;
const TOP_BLIND_SPOTS = 3;

function createPen({ colour, width }: TerminalOptions): Pen {
  const wrap = (sentence: string, indent: number): string =>
    wrapAnsi(oneLine(sentence), Math.max(MIN_TEXT_WIDTH, width - indent), {
      hard: true,
    }).replaceAll('\n', `\n${' '.repeat(indent)}`);
  return {
    colours: picocolors.createColors(colour),
    item: (label, paint, sentence) =>
      paint(label.padEnd(LABEL_WIDTH)) + wrap(sentence, LABEL_WIDTH),
    paragraph: (sentence) => wrap(sentence, 0),
  };
}

const sentences = (...parts: readonly (string | null | false)[]): string =>
  parts.filter(Boolean).join(' ');

function joinSections(sections: readonly (readonly string[])[]): string {
  const text = sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
  return text && `${text}\n`;
}

function entryLine(entry: Entry, { colours, item }: Pen): string {
  const paint = {
    kept: colours.green,
    'kept-uncertain': colours.yellow,
    flagged: colours.magenta,
    dropped: colours.dim,
  }[entry.tier];
  const subject = entry.test_type === null ? `description of ${entry.label}` : entry.label;
  const verdict = entry.drop_reason === null ? '' : ` (${entry.drop_reason})`;
  const label = entry.tier === 'kept-uncertain' ? 'uncertain' : entry.tier;
  return item(label, paint, sentences(`${subject}${verdict}:`, entry.why, gradeText(entry)));
}

function problemLines(model: ModelReport, { colours, item }: Pen): string[] {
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
    ...model.drift
      .filter((drift) => drift.severity !== 'info')
      .map((drift) => item('DRIFT', colours.yellow, drift.what)),
  ];
}

function diffLines(diff: string, { colours }: Pen): string[] {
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
  const pen = createPen(options);
  const { colours, item, paragraph } = pen;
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
    problemLines(model, pen),
    model.entries.map((entry) => entryLine(entry, pen)),
    blindSpotsWorthShowing(model)
      .slice(0, TOP_BLIND_SPOTS)
      .map((spot) => item('blind spot', colours.yellow, spot)),
    diffLines(model.unified_diff, pen),
  ]);
}

/** What the change does to the data; empty where nothing was compared. */
export function renderChangesTerminal(report: Report, options: TerminalOptions): string {
  return joinSections([dataChangeLines(report.data_changes, createPen(options))]);
}

/** Empty without `--previous`. */
export function renderSinceTerminal(
  { since_previous: since }: Report,
  options: TerminalOptions,
): string {
  return joinSections([since ? sinceLines(since, createPen(options)) : []]);
}

/** What belongs to no one model; empty where there is nothing. */
export function renderRunTerminal(report: Report, options: TerminalOptions): string {
  const { colours, item, paragraph } = createPen(options);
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
