import type { DbtNode } from './types/project.ts';

/** One `{{ expression }}` or `{% statement %}`. */
export interface Tag {
  readonly isStatement: boolean;
  /** What stands between the braces, trimmed. */
  readonly body: string;
  readonly start: number;
  readonly end: number;
}

const OPENER = /\{([{%])[-+]?/g;
/** A quoted string may hold closing braces, as a hook inside `config()` does. */
const STRING_OR_CLOSER = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|[{}]|%\}/gs;

function endOfTag(text: string, from: number, isStatement: boolean): number | null {
  const pattern = new RegExp(STRING_OR_CLOSER);
  pattern.lastIndex = from;
  let depth = 0;
  for (let found = pattern.exec(text); found; found = pattern.exec(text)) {
    const closes = isStatement ? found[0] === '%}' : text.startsWith('}}', found.index);
    if (closes && depth <= 0) return found.index + 2;
    depth += Number(found[0] === '{') - Number(found[0] === '}');
  }
  return null;
}

/** The tags of a template, found without running it. */
export function tagsIn(text: string): Tag[] {
  const tags: Tag[] = [];
  const opener = new RegExp(OPENER);
  for (let found = opener.exec(text); found; found = opener.exec(text)) {
    const isStatement = found[1] === '%';
    const end = endOfTag(text, opener.lastIndex, isStatement);
    if (end === null) break;
    const body = text.slice(opener.lastIndex, end - 2).replace(/[-+]$/, '');
    tags.push({ isStatement, body: body.trim(), start: found.index, end });
    opener.lastIndex = end;
  }
  return tags;
}

export const withoutComments = (text: string): string => text.replace(/\{#[^]*?#\}/g, '');

export function withoutConfig(text: string): string {
  const plain = withoutComments(text);
  return tagsIn(plain)
    .filter(({ body }) => /^(do\s+)?config\s*\(/.test(body))
    .reduceRight((rest, { start, end }) => rest.slice(0, start) + rest.slice(end), plain);
}

/** Whether a macro wraps a table that it is given in a query, as a `ref` that limits rows does. */
export const wrapsInQuery = (macro: string): boolean =>
  /\(\s*select\s+\*\s+from\s*(\{|%s|['"]\s*[~+])|\btablesample\b|\busing\s+sample\b/i.test(macro);

/** The Jinja that a model's SQL is rendered from: its own, and that of the macros that it calls. */
export function jinjaOf({ rawCode, build }: DbtNode): string {
  return [rawCode, ...build.macros.map(({ sql }) => sql)].join('\n');
}
