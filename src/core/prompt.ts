import { mayHoldPastedValues } from './pasted-values.ts';
import type { DbtNode, Manifest } from './types/project.ts';

const MAX_SQL_CHARS = 120_000;
const PLAIN_JINJA = /\{#[^]*?#\}|\{\{-?\s*(this|(ref|source|config)\s*\([^{]*?\))\s*-?\}\}/g;

/** Cuts between words: half of a sensitive name would slip past redaction. */
export function clip(text: string, maxChars: number): string {
  if (text.length <= maxChars) return text;
  const kept = text.slice(0, maxChars + 1);
  const end = Math.max(kept.lastIndexOf(' '), kept.lastIndexOf('\n'), 0);
  return `${kept.slice(0, end)} […]`;
}

/** The source as written, unless macros hide its logic and the compiled form is safe to show. */
export function sqlForPrompt(node: DbtNode, manifest: Manifest): string {
  const { rawCode, compiledCode, language } = node;
  const hidesLogic = /\{[{%]/.test(rawCode.replace(PLAIN_JINJA, ''));
  const useCompiled = language === 'sql' && hidesLogic && !mayHoldPastedValues(node, manifest);
  const sql = useCompiled ? (compiledCode ?? rawCode) : rawCode;
  return clip(sql.replace(/\n\s*\n/g, '\n').trim(), MAX_SQL_CHARS);
}
