import type { DialectTraits } from '../../core/types/dialect-traits.ts';
import type { JoinRows, Rows, Value } from '../../core/types/query.ts';
import type { Fields, SqlNode } from '../ast.ts';
import { candidates, columnOf, listed, partOf, wholeRow, type Relation } from './relation.ts';
import type { ValuePool } from './value-pool.ts';

/** A table of the warehouse, as the manifest knows it. */
export interface KnownTable {
  readonly nodeId: string | null;
  readonly isSelf: boolean;
  readonly columns: readonly string[];
  readonly complete: boolean;
}

/** A join as it was written and as it was resolved. */
export interface JoinSite {
  readonly syntax: Fields;
  /** The joined table, CTE or subquery. */
  readonly item: SqlNode;
  readonly name: string;
  readonly relation: Relation;
  readonly rows: JoinRows;
}

/** What lasts for the whole of one model's SQL. */
export interface Resolution {
  readonly traits: DialectTraits;
  readonly pool: ValuePool;
  readonly findTable: (nameParts: readonly string[]) => KnownTable;
  readonly resolveQuery: (node: SqlNode, context: Context) => Relation;
  /** Every value that the SQL names. */
  readonly named: Set<Value>;
  readonly joins: Map<Fields, JoinSite>;
}

/** What a query can see from where it stands. */
export interface Context {
  readonly resolution: Resolution;
  readonly findCte: (name: string) => Relation | null;
  readonly outer: Scope | null;
}

export interface Source {
  /** In lower case. */
  readonly alias: string;
  readonly relation: Relation;
  /** What the alias alone means, where that is not the whole row: the element of an UNNEST. */
  readonly element?: Value;
}

/** What an expression can see. */
export interface Scope {
  readonly context: Context;
  readonly sources: readonly Source[];
  /** All the sources, joined. */
  readonly input: Relation;
  /** The select list so far, by lower-case name. */
  readonly aliases: ReadonlyMap<string, Value>;
  /** The lambda parameters that hide columns of the same name, in lower case. */
  readonly parameters?: readonly string[];
  /** The rows that aggregates and window functions run over. */
  readonly over: { readonly aggregates: Rows; readonly windows: Rows };
  readonly namedWindows: readonly unknown[];
}

export function findSource(scope: Scope | null, alias: string): Source | null {
  if (!scope) return null;
  const wanted = alias.toLowerCase();
  const found = scope.sources.findLast((source) => source.alias === wanted);
  return found ?? findSource(scope.context.outer, alias);
}

/** All that a bare name could be, nearest scope first. */
export function meaningsOf(scope: Scope | null, name: string): readonly Value[] {
  if (!scope) return [];
  const columns = listed(scope.input, name);
  if (columns.length > 0) return columns;

  const key = name.toLowerCase();
  const source = scope.sources.findLast(({ alias }) => alias === key);
  if (source?.element) return [source.element];
  const possible = candidates(scope.input, name);
  const alias = scope.aliases.get(key);
  if (alias) return [...possible, alias];
  if (source) return [...possible, wholeRow(source.relation, scope.context.resolution.pool)];
  return [...possible, ...meaningsOf(scope.context.outer, name)];
}

/** Resolves `column`, `table.column`, `schema.table.column` and struct fields after any of them. */
export function resolveName(scope: Scope, parts: readonly string[]): Value {
  const { pool, named } = scope.context.resolution;
  const { value, fieldNames } = resolveHead(scope, parts);
  named.add(value);
  return fieldNames.reduce((struct, name) => partOf(struct, name, pool), value);
}

function resolveHead(
  scope: Scope,
  parts: readonly string[],
): { value: Value; fieldNames: readonly string[] } {
  const { pool } = scope.context.resolution;
  const [first = '', ...rest] = parts;
  if (scope.parameters?.includes(first.toLowerCase())) {
    return { value: pool.call('parameter', []), fieldNames: rest };
  }
  const isStruct = !findSource(scope, first) && listed(scope.input, first).length > 0;
  for (const [at, qualifier] of isStruct ? [] : parts.slice(0, -1).entries()) {
    const source = findSource(scope, qualifier);
    if (!source) continue;
    const value = columnOf(source.relation, parts[at + 1] ?? '', pool);
    return { value, fieldNames: parts.slice(at + 2) };
  }
  const value = pool.either(meaningsOf(scope, first)) ?? pool.untraced(scope.input.unlisted(first));
  return { value, fieldNames: rest };
}
