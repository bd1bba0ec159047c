import { readFileSync } from 'node:fs';
import type { Dialect as PolyglotDialect } from '@polyglot-sql/sdk';
import { assetPath } from '../core/assets.ts';
import type { Dialect } from '../core/types/warehouse.ts';
import { isNode, type SqlNode } from './ast.ts';
import { maskIntegerDivision, restoreIntegerDivision } from './integer-division.ts';
import { maskSparkSpellings, restoreNot } from './spark-spellings.ts';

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
  const tokens = tokenize(polyglot, sql, dialect) ?? [];
  const masked = maskSparkSpellings(sql, tokens);
  const statements = masked === sql ? null : parse(polyglot, masked, dialect);
  const hasOwnTilde = tokens.some(({ start, end }) => sql.slice(start, end) === '~');
  return hasOwnTilde || statements?.every(restoreNot) ? statements : null;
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

/** Polyglot counts code points, and JavaScript strings count UTF-16 units. */
export function utf16Offsets(sql: string): (codePoints: number) => number {
  if (!/[\u{10000}-\u{10FFFF}]/u.test(sql)) return (codePoints) => codePoints;
  const offsets = [0];
  let offset = 0;
  for (const character of sql) offsets.push((offset += character.length));
  return (codePoints) => offsets[codePoints] ?? sql.length;
}
