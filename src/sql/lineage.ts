import { parentsOf } from '../core/ancestry.ts';
import type { Table } from '../core/types/model.ts';
import type { DbtNode, Manifest } from '../core/types/project.ts';
import type { Query, Value } from '../core/types/query.ts';
import type { Lineage, ModelShape } from '../core/types/shape.ts';
import type { Dialect } from '../core/types/warehouse.ts';
import { unquoted } from '../core/words.ts';
import { kindOf, unwrap } from './ast.ts';
import type { SqlParser } from './parser.ts';
import { resolveQuery } from './resolve/query.ts';
import { candidates } from './resolve/relation.ts';
import type { KnownTable, Resolution } from './resolve/scope.ts';
import { createValuePool } from './resolve/value-pool.ts';
import { QUERY_KINDS } from './resolve/vocabulary.ts';
import { summarise, type Resolved } from './shape/index.ts';
import { nodeNamed } from './tables.ts';

export interface LineageOptions {
  readonly manifest: Manifest;
  readonly parser: SqlParser;
  readonly dialect: Dialect;
  /** A node's columns in the warehouse, in order, where they are known. */
  readonly columnsOf: (nodeId: string) => readonly string[] | null;
}

type KnownColumns = Pick<KnownTable, 'columns' | 'complete'>;

/** How far up to read SQL just to learn a parent's columns. */
const MAX_ANCESTOR_DEPTH = 25;

/** Reads each model's SQL when it is first asked about. */
export function createLineage(options: LineageOptions): Lineage {
  const { manifest } = options;
  let depth = 0;

  const resolvedOf = oncePerNode((nodeId): Resolved | null => {
    const node = manifest.node(nodeId);
    return node ? resolveModel(node, options, knownColumns) : null;
  });
  const shapeOf = oncePerNode((nodeId): ModelShape | null => {
    const resolved = resolvedOf(nodeId);
    return resolved && summarise(resolved);
  });

  function knownColumns(node: DbtNode): KnownColumns {
    const stored = options.columnsOf(node.uniqueId) ?? node.catalogColumns?.map(({ name }) => name);
    if (stored?.length) return { columns: withoutStructFields(stored), complete: true };
    depth += 1;
    const resolved = depth > MAX_ANCESTOR_DEPTH ? null : resolvedOf(node.uniqueId);
    depth -= 1;
    const selected = resolved?.query.columnNames ?? [];
    const isWhole = resolved?.output.complete && selected.length === resolved.output.fields.length;
    // A snapshot's table has more columns than its SQL selects.
    if (isWhole && node.resourceType === 'model') return { columns: selected, complete: true };
    const names = [...selected, ...node.declaredColumns.map(({ name }) => unquoted(name))];
    const distinct = new Map(names.map((name) => [name.toLowerCase(), name]));
    return { columns: withoutStructFields([...distinct.values()]), complete: false };
  }

  return { shapeOf, queryOf: (nodeId) => resolvedOf(nodeId)?.query ?? null };
}

/** A lineage that knows the columns of those of these tables that the warehouse described. */
export function lineageAround(
  tables: readonly Table[],
  options: Omit<LineageOptions, 'columnsOf'>,
): Lineage {
  const names = new Map(
    tables
      .filter(({ columnsFrom }) => columnsFrom === 'warehouse')
      .map(({ node, columns }) => [
        node.uniqueId,
        columns.filter(({ nested }) => !nested).map(({ name }) => name),
      ]),
  );
  return createLineage({ ...options, columnsOf: (nodeId) => names.get(nodeId) ?? null });
}

/** Gives null to a node that is asked about while it is being read, and to SQL nested too deep. */
function oncePerNode<T>(read: (nodeId: string) => T | null): (nodeId: string) => T | null {
  const results = new Map<string, T | null>();
  return (nodeId) => {
    if (!results.has(nodeId)) {
      results.set(nodeId, null);
      try {
        results.set(nodeId, read(nodeId));
      } catch (error) {
        if (!(error instanceof RangeError)) throw error;
      }
    }
    return results.get(nodeId) ?? null;
  };
}

function withoutStructFields(names: readonly string[]): readonly string[] {
  const all = new Set(names);
  return names.filter((name) => !name.includes('.') || !all.has(name.split('.')[0] ?? ''));
}

function resolveModel(
  node: DbtNode,
  { manifest, parser, dialect }: LineageOptions,
  knownColumns: (node: DbtNode) => KnownColumns,
): Resolved | null {
  const sql = node.language === 'sql' ? node.compiledCode : null;
  const [statement, second] = (sql && parser.parse(sql, dialect)) || [];
  if (!sql || !statement || second || !QUERY_KINDS.has(kindOf(unwrap(statement)))) return null;

  const parents = parentsOf(node, manifest);
  const resolution: Resolution = {
    traits: dialect.traits,
    pool: createValuePool(),
    resolveQuery,
    named: new Set(),
    joins: new Map(),
    findTable(nameParts) {
      const found = nodeNamed(nameParts, node, parents);
      if (!found || found === node) {
        return { nodeId: null, isSelf: found === node, columns: [], complete: false };
      }
      return { nodeId: found.uniqueId, isSelf: false, ...knownColumns(found) };
    },
  };
  const output = resolveQuery(statement, { resolution, findCte: () => null, outer: null });
  const found = new Map<string, Value | null>();
  const query: Query = {
    rows: output.rows,
    columnNames: output.fields.map((field) => field.name).filter((name) => name !== ''),
    column(name) {
      const key = name.toLowerCase();
      if (!found.has(key)) found.set(key, resolution.pool.either(candidates(output, name)));
      return found.get(key) ?? null;
    },
  };
  const text = { sql, statement, tokens: () => parser.tokenize(sql, dialect) ?? [] };
  return { query, output, resolution, text };
}
