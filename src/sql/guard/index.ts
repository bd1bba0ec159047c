import type { Manifest } from '../../core/types/project.ts';
import type { Dialect } from '../../core/types/warehouse.ts';
import { formatNumber } from '../../core/words.ts';
import type { SqlParser } from '../parser.ts';
import { lexemesOf, type Lexeme } from './lexemes.ts';
import { withoutReferences } from './references.ts';
import { Refused, SEVERAL_STATEMENTS } from './refused.ts';
import { checkText } from './text.ts';
import { checkTree } from './tree.ts';

export interface GuardOptions {
  readonly parser: SqlParser;
  readonly dialect: Dialect;
  readonly manifest: Manifest;
}

export type GuardResult =
  | { readonly ok: true }
  /** `why` is a clause that starts with "it" or "one of its". */
  | { readonly ok: false; readonly why: string; readonly missingNode?: string };

// Past these the parser can overflow its stack.
const MOST_LEXEMES = 4000;
const DEEPEST_NESTING = 40;

/**
 * Passes one SELECT that reads only `this`, `ref()` and `source()` and calls only allowed
 * functions. Whatever it does not recognise, it refuses.
 */
export function guardSql(sql: string, { parser, dialect, manifest }: GuardOptions): GuardResult {
  try {
    const lexemes = lexemesOf(sql, dialect);
    checkShape(lexemes);
    const [statement, second] = parser.parse(withoutReferences(lexemes, manifest), dialect) ?? [];
    if (!statement) throw new Refused(`it cannot be parsed as ${dialect.adapter} SQL`);
    if (second) throw new Refused(SEVERAL_STATEMENTS);
    checkText(lexemes, dialect, checkTree(statement, dialect));
    return { ok: true };
  } catch (error) {
    if (!(error instanceof Refused)) return { ok: false, why: 'it could not be checked' };
    const { message: why, missingNode } = error;
    return missingNode === undefined ? { ok: false, why } : { ok: false, why, missingNode };
  }
}

/** The query is run inside parentheses, which it must not be able to close. */
function checkShape(lexemes: readonly Lexeme[]): void {
  const tokens = lexemes.filter(({ kind }) => kind !== 'space');
  if (tokens.length > MOST_LEXEMES) {
    throw new Refused(`it is longer than ${formatNumber(MOST_LEXEMES)} tokens`);
  }
  let depth = 0;
  for (const { text } of tokens) {
    if (text === '(') depth += 1;
    if (text === ')') depth -= 1;
    if (depth > DEEPEST_NESTING) throw new Refused('it is nested too deeply');
    if (depth < 0) break;
  }
  if (depth !== 0) throw new Refused('it has unmatched parentheses');
}
