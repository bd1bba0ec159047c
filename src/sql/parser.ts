import { readFileSync } from 'node:fs';
import type { Dialect as PolyglotDialect } from '@polyglot-sql/sdk';
import { assetPath } from '../core/assets.ts';
import type { Dialect } from '../core/types/warehouse.ts';
import { isNode, type SqlNode } from './ast.ts';
import { maskIntegerDivision, restoreIntegerDivision } from './integer-division.ts';
import { restoreSpans, utf16Offsets } from './spans.ts';
import { sparkRespellings } from './spark-spellings.ts';
import { nest, splice } from './tokens/pieces.ts';

export interface Token {
  /** Polyglot's name for it, such as `SELECT`, `VAR`, `QUOTED_IDENTIFIER`, `STRING` or `L_PAREN`. */
  readonly type: string;
  /** A string's or quoted identifier's text has no quotes. */
  readonly text: string;
  /** `sql.slice(start, end)` is the token as written. Comments are not tokens. */
  readonly start: number;
  readonly end: number;
}

/** Both give null for SQL that they cannot read, and never throw. */
export interface SqlParser {
  /** One node for each statement. */
  parse(sql: string, dialect: Dialect): readonly SqlNode[] | null;
  tokenize(sql: string, dialect: Dialect): readonly Token[] | null;
}

/** The manual entry is the main one without automatic loading, but its own types do not resolve. */
type Polyglot = Pick<typeof import('@polyglot-sql/sdk'), 'parse' | 'tokenize'> & {
  /** `wasmUrl` is handed to WebAssembly.instantiate, so it may be the bytes themselves. */
  init(options: { wasmUrl: Uint8Array }): Promise<void>;
};

interface RawToken {
  readonly token_type: string;
  readonly text: string;
  readonly span: { readonly start: number; readonly end: number };
}

let loading: Promise<SqlParser> | undefined;

export function loadSqlParser(): Promise<SqlParser> {
  loading ??= startParser();
  return loading;
}

async function startParser(): Promise<SqlParser> {
  const polyglot = (await import('@polyglot-sql/sdk/manual')) as unknown as Polyglot;
  await polyglot.init({ wasmUrl: readFileSync(assetPath('polyglot_sql.wasm')) });
  return {
    parse: memoised(
      (sql, dialect) => parse(polyglot, sql, dialect) ?? parseRespelled(polyglot, sql, dialect),
    ),
    tokenize: memoised((sql, dialect) => tokenize(polyglot, sql, dialect)),
  };
}

function memoised<T>(
  read: (sql: string, dialect: PolyglotDialect) => T | null,
): (sql: string, dialect: Dialect) => T | null {
  const results = new Map<string, T | null>();
  return (sql, { traits: { grammar } }) => {
    const key = `${grammar}:${sql}`;
    if (!results.has(key)) results.set(key, read(sql, grammar as PolyglotDialect));
    return results.get(key) ?? null;
  };
}

function parse(polyglot: Polyglot, sql: string, dialect: PolyglotDialect): SqlNode[] | null {
  const tokens = sql.includes('//') ? tokenize(polyglot, sql, dialect) : null;
  const masked = maskIntegerDivision(sql, tokens ?? []);
  const result = polyglot.parse(masked, dialect);
  const statements: unknown = result.ast;
  if (!result.success || !Array.isArray(statements)) return null;
  if (!statements.every(isNode)) return null;
  if (masked !== sql) statements.forEach(restoreIntegerDivision);
  return statements;
}

function parseRespelled(
  polyglot: Polyglot,
  sql: string,
  dialect: PolyglotDialect,
): SqlNode[] | null {
  const edits = sparkRespellings(nest(tokenize(polyglot, sql, dialect) ?? [], sql), sql);
  const statements = edits.length > 0 ? parse(polyglot, splice(sql, edits), dialect) : null;
  restoreSpans(statements, sql, edits);
  return statements;
}

function tokenize(polyglot: Polyglot, sql: string, dialect: PolyglotDialect): Token[] | null {
  const result = polyglot.tokenize(sql, dialect);
  if (!result.success || !result.tokens) return null;
  const offsetOf = utf16Offsets(sql);
  return (result.tokens as unknown as RawToken[]).map((token) => ({
    type: token.token_type,
    text: token.text,
    start: offsetOf(token.span.start),
    end: offsetOf(token.span.end),
  }));
}
