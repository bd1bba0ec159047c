import type { Dialect } from '../../core/types/warehouse.ts';
import { code, wordSet } from '../../core/words.ts';
import { allowedFunctions, NOT_CALLS, notAllowed } from './functions.ts';
import type { Lexeme } from './lexemes.ts';
import { LIVE_JINJA, Refused, SEVERAL_STATEMENTS } from './refused.ts';
import type { Seen } from './tree.ts';

/** `table x` is a whole query in Postgres and DuckDB. */
const BARRED = wordSet('table into');
/** In DuckDB these open a subquery that has no SELECT. */
const BARRED_AFTER_PARENTHESIS = wordSet(
  'from describe desc show summarize pivot unpivot pivot_wider pivot_longer',
);

/** Holds the text itself to the rules, so that nothing passes because the parser misread it. */
export function checkText(lexemes: readonly Lexeme[], dialect: Dialect, seen: Seen): void {
  const tokens = lexemes.filter(({ kind }) => kind !== 'space');
  const textAt = (index: number): string => tokens[index]?.text.toLowerCase() ?? '';
  const functions = allowedFunctions(dialect);
  const { traits } = dialect;
  let selects = 0;

  for (const [index, { kind }] of tokens.entries()) {
    const [before, text, after] = [textAt(index - 1), textAt(index), textAt(index + 1)];
    if (text === ';' && index < tokens.length - 1) throw new Refused(SEVERAL_STATEMENTS);
    if (kind !== 'word' && kind !== 'quoted') continue;

    const isQualified = before === '.';
    const isBarred = isQualified
      ? traits.hasNextvalField && /^"?nextval"?$/.test(text)
      : BARRED.has(text) ||
        (traits.hasSubqueriesWithoutSelect && before === '(' && BARRED_AFTER_PARENTHESIS.has(text));
    if (isBarred) throw new Refused(`it uses ${code(text)}, which is not allowed in a test`);
    // Spark's `transform(a) using 'command'`, in any of its spellings.
    if (text === 'using' && /^r?['"]/.test(after + textAt(index + 2))) {
      throw new Refused('it runs a script');
    }
    if (text === 'select' && !isQualified) selects += 1;

    if (after !== '(') continue;
    const isSafePrefix =
      traits.hasSafePrefix && textAt(index - 2) === 'safe' && textAt(index - 3) !== '.';
    if (isQualified && !isSafePrefix) throw new Refused(notAllowed(`${textAt(index - 2)}.${text}`));
    const namesColumns = seen.aliasesWithColumns.has(text) && isListOfNames(tokens, index + 2);
    if (!functions.has(text) && !NOT_CALLS.has(text) && !namesColumns) {
      throw new Refused(notAllowed(text));
    }
  }

  if (tokens.filter(({ kind }) => kind === 'reference').length !== seen.relations) {
    throw new Refused(LIVE_JINJA);
  }
  if (selects > seen.selects) throw new Refused('it has a subquery where none can be checked');
}

function isListOfNames(tokens: readonly Lexeme[], start: number): boolean {
  for (let index = start; tokens[index]?.kind === 'word'; index += 2) {
    if (tokens[index + 1]?.text !== ',') return tokens[index + 1]?.text === ')';
  }
  return false;
}
