import type { Dialect } from '../../core/types/warehouse.ts';
import { code } from '../../core/words.ts';
import { LIVE_JINJA, Refused } from './refused.ts';

export interface Lexeme {
  readonly kind: 'space' | 'reference' | 'quoted' | 'word' | 'number' | 'symbol';
  readonly text: string;
}

const PATTERNS: readonly (readonly [Lexeme['kind'], RegExp])[] = [
  ['space', /[ \t\r\n]+|--[^\r\n]*(?=\r?\n|$)|\/\*(?:(?!\/\*|\*\/)[^])*\*\//y],
  ['reference', /\{\{[^{}]*\}\}/y],
  ['quoted', /'[^']*(?:''[^']*)*'|"[^"]*(?:""[^"]*)*"|`[^`]*`/y],
  ['word', /[\p{L}_][\p{L}\p{M}\p{N}_]*/uy],
  ['number', /\d+(?:\.\d*)?(?:e[-+]?\d+)?/iy],
  ['symbol', /(?!--|\/\*)[-+*/%^&|~!<>=(),.:;[\]{}?@#]/y],
];

/**
 * Splits SQL by rules of its own, and refuses all text where a warehouse and the parser could
 * disagree on the end of a string or comment: that is where a second query would hide.
 */
export function lexemesOf(sql: string, { traits }: Dialect): Lexeme[] {
  if (/[^\P{Cc}\t\r\n]|[\u2028\u2029]/u.test(sql))
    throw new Refused('it holds a control character');
  if (/\\['"`]/.test(sql)) throw new Refused('it has a backslash before a quote');
  if (traits.substitutesVariables && sql.includes('${')) {
    throw new Refused(`it holds ${code('${')}, which the warehouse would replace`);
  }

  const lexemes: Lexeme[] = [];
  for (let offset = 0; offset < sql.length;) {
    const foreign = matchAt(traits.unreadableText, sql, offset);
    const lexeme = foreign === null ? lexemeAt(sql, offset) : null;
    if (lexeme === null) {
      const text = foreign ?? /^\S{0,12}/u.exec(sql.slice(offset))?.[0] ?? '';
      throw new Refused(`it cannot be read safely from ${code(text)} on`);
    }
    // Jinja knows nothing of SQL's strings and comments, and runs inside them too.
    const withNext = sql.slice(offset, offset + lexeme.text.length + 1);
    if (lexeme.kind !== 'reference' && /\{[{%#]/.test(withNext)) throw new Refused(LIVE_JINJA);
    lexemes.push(lexeme);
    offset += lexeme.text.length;
  }
  return lexemes;
}

function matchAt(pattern: RegExp, sql: string, offset: number): string | null {
  pattern.lastIndex = offset;
  return pattern.exec(sql)?.[0] ?? null;
}

function lexemeAt(sql: string, offset: number): Lexeme | null {
  for (const [kind, pattern] of PATTERNS) {
    const text = matchAt(pattern, sql, offset);
    if (text !== null) return { kind, text };
  }
  return null;
}
