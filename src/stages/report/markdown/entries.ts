import type { Entry } from '../../../core/types/report.ts';
import { capitalised, code } from '../../../core/words.ts';
import { markdownText } from '../escape.ts';
import { gradeText } from '../sentences.ts';
import { table } from './elements.ts';

function evidence(entry: Entry): string {
  return [entry.why, gradeText(entry)].filter(Boolean).join(' ');
}

export function entryTable(heading: string, entries: readonly Entry[]): string {
  return table(
    [heading, 'Evidence'],
    entries.map((entry) => [entry.label, evidence(entry)]),
  );
}

/** That it passes goes without saying, and one fault is enough to show what it is for. */
function briefEvidence(entry: Entry): string {
  if (entry.reason !== 'guards' || entry.sampled) return evidence(entry);
  const why = entry.why
    .replace(/ ?Passes on [\d,]+ rows?\./, '')
    .replace(/, and on \d+ other faults?\.$/, '.');
  return evidence({ ...entry, why: why.trim() || entry.why });
}

/** A test with its evidence, or a description with its text, and then its id. */
export function entryItem(entry: Entry, isBrief: boolean): string {
  const { label, text, artifact_id: id } = entry;
  const source = isBrief ? gradeText(entry) : evidence(entry);
  const sentence =
    entry.test_type === null
      ? [`Description of ${label}${text ? `: “${text}”` : '.'}`, source].filter(Boolean).join(' ')
      : `${capitalised(label).replace(/\.$/, '')}. ${(isBrief ? briefEvidence : evidence)(entry)}`;
  return `- ${markdownText(sentence)} <sub>${markdownText(code(id))}</sub>`;
}

export function entryList(entries: readonly Entry[]): string {
  return entries.map((entry) => entryItem(entry, false)).join('\n');
}
