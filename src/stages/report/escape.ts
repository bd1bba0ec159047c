import { stripVTControlCharacters } from 'node:util';

// Control characters, and the marks that reverse the direction of text.
const INVISIBLE = /[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069]/gu;
const ZERO_WIDTH_SPACE = '&#8203;';
// GitHub finds mentions, references, links and emoji after it has removed backslashes.
const WOULD_AUTOLINK = /@(?=[\w-])|#(?=\d)|\bgh-(?=\d)|:(?=\/\/|[\w+-]+:)|\bwww(?=\.)/gi;
const MARKUP = /[\\`*[\]|~$&<>]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu;
const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** Text with no escape codes or control characters; line breaks stay. */
export function terminalText(text: string): string {
  return stripVTControlCharacters(text).replace(INVISIBLE, '');
}

export function oneLine(text: string): string {
  return terminalText(text).replace(/\s+/g, ' ').trim();
}

function escapeProse(prose: string): string {
  return prose
    .replace(MARKUP, (mark) => ENTITIES[mark] ?? `\\${mark}`)
    .replace(WOULD_AUTOLINK, (trigger) => trigger + ZERO_WIDTH_SPACE);
}

function escapeSentence(text: string, escapeCode: (span: string) => string): string {
  return oneLine(text)
    .split(/((?:`[^`]+`)+)/)
    .map((part, index) =>
      index % 2 === 1 ? escapeCode(part.replaceAll('``', '` `')) : escapeProse(part),
    )
    .join('')
    .replace(/^[#+=-]/, '\\$&')
    .replace(/^(\d+)([.)](?: |$))/, '$1\\$2');
}

/** One line of Markdown in which only the names marked as code are not plain text. */
export function markdownText(text: string): string {
  return escapeSentence(text, (span) => span);
}

/** A pipe ends a table cell even inside code. */
export function markdownCell(text: string): string {
  return escapeSentence(text, (span) => span.replaceAll('|', '\\|'));
}

/** A code block that its content cannot close. */
export function fence(content: string, language: string): string {
  const text = terminalText(content).replace(/\n$/, '');
  const longestRun = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const marks = '`'.repeat(longestRun + 1);
  return `${marks}${language}\n${text}\n${marks}`;
}
