import type { Rows, TableRows, Value } from '../../core/types/query.ts';
import {
  childrenOf,
  fieldsOf,
  kindOf,
  listAt,
  nameAt,
  nodeAt,
  nodesAt,
  unwrap,
  type Fields,
  type SqlNode,
} from '../ast.ts';
import { isEphemeralCte } from '../ephemeral.ts';
import { resolveAll, resolveExpression } from './expression.ts';
import { generatedFrom, partOf, renamed, wholeRow, type Relation } from './relation.ts';
import { findSource, resolveName, type Resolution, type Scope, type Source } from './scope.ts';
import { functionName, QUERY_KINDS, ROW_GENERATORS } from './vocabulary.ts';

/** Resolves one item of a FROM clause. `scope` holds the items before it. */
export function resolveSource(item: SqlNode, scope: Scope): Source {
  const { pool } = scope.context.resolution;
  const fields = fieldsOf(unwrap(item));
  const inner = withoutAlias(item);
  const alias = (nameAt(fields, 'alias') ?? writtenName(item) ?? '').toLowerCase();
  const columnNames = namesAt(fields, 'column_aliases');

  const relation = resolveRelation(
    inner,
    Boolean(unwrap(item).lateral ?? fieldsOf(inner).lateral),
    scope,
  );
  if (relation) return { alias, relation: renamed(relation, columnNames, pool) };

  const element = elementOf(inner, scope);
  const offset = nameAt(fields, 'offset_alias');
  const names = offset === null ? columnNames : [...columnNames, offset];
  const listed = names.map((name) => ({ name, value: partOf(element, name, pool) }));
  return { alias, element, relation: { ...generatedFrom(element, null, pool), fields: listed } };
}

export function namesAt(fields: unknown, name: string): readonly string[] {
  return listAt(fields, name).map((identifier) => nameAt(identifier) ?? '');
}

function withoutAlias(item: SqlNode): SqlNode {
  const node = unwrap(item);
  const inner = nodeAt(node.alias ?? node.lateral, 'this');
  return inner ? withoutAlias(inner) : node;
}

/** The last part of a table's name; null for anything but a table or CTE. */
export function writtenName(item: SqlNode): string | null {
  const { table } = withoutAlias(item);
  return table ? (tableParts(table).at(-1) ?? null) : null;
}

/** BigQuery lets one pair of backticks hold the whole path. */
function tableParts(table: Fields): readonly string[] {
  return ['catalog', 'schema', 'name'].flatMap((part) => nameAt(table, part)?.split('.') ?? []);
}

/** Null for an item that makes rows out of a value. */
function resolveRelation(node: SqlNode, isLateral: boolean, scope: Scope): Relation | null {
  const { resolution } = scope.context;
  if (node.table) return isArrayPath(node.table, scope) ? null : namedRelation(node.table, scope);
  if (QUERY_KINDS.has(kindOf(node))) {
    const outer = isLateral || resolution.traits.subqueriesAreLateral ? scope : scope.context.outer;
    return resolution.resolveQuery(node, { ...scope.context, outer });
  }
  const pivoted = nodeAt(node.pivot ?? node.unpivot, 'this');
  if (!pivoted) return null;
  const input = resolveSource(pivoted, scope).relation;
  const everything = resolution.pool.untraced([wholeRow(input, resolution.pool)]);
  return generatedFrom(everything, input.rows, resolution.pool);
}

/** BigQuery's `from orders o, o.items`. */
function isArrayPath(table: Fields, scope: Scope): boolean {
  const [first = '', second] = tableParts(table);
  const { traits, findTable } = scope.context.resolution;
  if (!traits.opensArrayPathsInFrom || second === undefined || !findSource(scope, first))
    return false;
  return findTable(tableParts(table)).nodeId === null;
}

function namedRelation(table: Fields, scope: Scope): Relation {
  const { resolution, findCte } = scope.context;
  const parts = tableParts(table);
  const [name = ''] = parts;
  const known = resolution.findTable(parts);
  // dbt inlines an ephemeral parent as a CTE, but it is a node with a lineage of its own.
  const isEphemeral = isEphemeralCte(name) && known.nodeId !== null;
  const cte = parts.length === 1 && !isEphemeral ? findCte(name) : null;
  const relation = cte ?? tableRelation(parts, resolution);
  const rows: Rows = table.table_sample ? { kind: 'subset', input: relation.rows } : relation.rows;
  return { ...relation, rows };
}

function tableRelation(parts: readonly string[], { pool, findTable }: Resolution): Relation {
  const known = findTable(parts);
  const columns = new Map<string, Value>();
  const table: TableRows = { kind: 'table', nodeId: known.nodeId, isSelf: known.isSelf, columns };
  const add = (name: string): Value => {
    const value = pool.make({ kind: 'column', name, table });
    columns.set(name.toLowerCase(), value);
    return value;
  };
  return {
    fields: known.columns.map((name) => ({ name, value: add(name), assumed: !known.complete })),
    complete: known.complete,
    unlisted: (name) => [columns.get(name.toLowerCase()) ?? add(name.toLowerCase())],
    rows: table,
  };
}

function elementOf(node: SqlNode, scope: Scope): Value {
  const { pool } = scope.context.resolution;
  if (node.table) return pool.call('unnest', [resolveName(scope, tableParts(node.table))]);
  const name = functionName(node);
  const [wrapped] = name === 'table' ? nodesAt(node.function, 'args') : [];
  if (wrapped) return elementOf(wrapped, scope);
  if (ROW_GENERATORS.has(name)) return resolveExpression(node, scope);
  return pool.untraced(resolveAll(childrenOf(node), scope));
}
