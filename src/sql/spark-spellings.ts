import { fieldsOf, kindOf, nodeAt, walk, type SqlNode } from './ast.ts';
import type { Token } from './parser.ts';

const ZONED_TYPE = /^timestamp_[ln]tz$/i;
const NEGATED_WORD = /^(in|like|ilike|rlike|between|null)$/i;

/**
 * The parser knows neither `!a` nor `timestamp_ntz '…'`. `~a` and `timestamp '…'` stand in for
 * them, at the same length, so that every position in the tree still holds.
 */
export function maskSparkSpellings(sql: string, tokens: readonly Token[]): string {
  const written = tokens.map(({ start, end }) => sql.slice(start, end));
  const canStandIn = !written.includes('~');
  let masked = sql;
  tokens.forEach(({ start, end }, at) => {
    const [text = '', next = ''] = written.slice(at, at + 2);
    const isNot = text === '!' && canStandIn && !NEGATED_WORD.test(next);
    const isLiteral = ZONED_TYPE.test(text) && next.startsWith("'");
    if (!isNot && !isLiteral) return;
    masked = masked.slice(0, start) + (isNot ? '~' : 'timestamp    ') + masked.slice(end);
  });
  return masked;
}

const LOOSER_THAN_NOT = ['and', 'or'];
const TESTS_ITS_FIRST = /^(is|is_\w+|in|between|regexp_like)$/;

/** Turns each `~` into NOT. False where that misreads the SQL: `!a = b` negates the comparison. */
export function restoreNot(statement: SqlNode): boolean {
  let isFaithful = true;
  walk(statement, (node) => {
    const [kind, fields] = [kindOf(node), fieldsOf(node)];
    const first = nodeAt(fields, TESTS_ITS_FIRST.test(kind) ? 'this' : 'left');
    if (first?.bitwise_not && !LOOSER_THAN_NOT.includes(kind)) isFaithful = false;
    if (kind !== 'bitwise_not') return;
    Reflect.deleteProperty(node, kind);
    Object.assign(node, { not: fields });
  });
  return isFaithful;
}
