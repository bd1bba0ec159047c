import { fieldsOf, kindOf, nodeAt, walk, type SqlNode } from './ast.ts';
import type { Token } from './parser.ts';

/**
 * The parser does not know `a // b`, which `dbt.datediff` writes on DuckDB. `a %~b` is as long,
 * binds as tightly and is never written by hand, so it stands in while the SQL is parsed.
 */
const STAND_IN = '%~';

export function maskIntegerDivision(sql: string, tokens: readonly Token[]): string {
  let masked = sql;
  tokens.forEach(({ type, start, end }, at) => {
    const next = tokens[at + 1];
    if (type === 'SLASH' && next?.type === 'SLASH' && next.start === end)
      masked = masked.slice(0, start) + STAND_IN + masked.slice(next.end);
  });
  return masked;
}

/** Turns each stand-in into the node that the parser gives for `a div b`. */
export function restoreIntegerDivision(statement: SqlNode): void {
  walk(statement, (node) => {
    const right = kindOf(node) === 'mod' ? nodeAt(fieldsOf(node), 'right') : null;
    if (!right?.bitwise_not) return;
    const fields = { this: fieldsOf(node).left, expression: right.bitwise_not.this };
    Reflect.deleteProperty(node, 'mod');
    Object.assign(node, { int_div: fields });
  });
}
