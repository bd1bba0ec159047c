import { code } from '../../../core/words.ts';
import { markdownCell, markdownText } from '../escape.ts';

const MOST_BULLETS = 20;

/** `summary` is our own words: Markdown is not rendered there. */
export function fold(summary: string, body: string): string {
  return `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
}

export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
  return [
    line(header),
    line(header.map(() => '---')),
    ...rows.map((row) => line(row.map(markdownCell))),
  ].join('\n');
}

export function bullets(sentences: readonly string[]): string {
  return sentences.map((sentence) => `- ${markdownText(sentence)}`).join('\n');
}

export function firstBullets(sentences: readonly string[]): string {
  const hidden = sentences.length - MOST_BULLETS;
  return bullets([
    ...sentences.slice(0, MOST_BULLETS),
    ...(hidden > 0 ? [`and ${hidden} more`] : []),
  ]);
}

export function labelled(label: string, sentence: string | null): string[] {
  return sentence ? [`**${label}:** ${markdownText(sentence)}`] : [];
}

/** A trailing backslash breaks the line in comments, checks and job summaries alike. */
export const lines = (parts: readonly string[]): string => parts.join('\\\n');

export function fileAndLine({ path, line }: { path: string; line: number }): string {
  return code(`${path.split('/').at(-1)}:${line}`);
}
