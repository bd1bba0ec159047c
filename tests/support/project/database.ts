import { copyFileSync, existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { scratchDir } from '../run.ts';

async function connected<T>(file: string, use: (connection: any) => Promise<T>): Promise<T> {
  const { DuckDBInstance } = await import('@duckdb/node-api');
  const instance = await DuckDBInstance.create(file, {
    threads: '1',
    autoinstall_known_extensions: 'false',
  });
  const connection = await instance.connect();
  try {
    return await use(connection);
  } finally {
    connection.closeSync();
    instance.closeSync();
  }
}

export const queryDatabase = (file: string, sql: string): Promise<Record<string, any>[]> =>
  connected(file, async (db) => (await db.runAndReadAll(sql)).getRowObjectsJson());

interface Relation {
  id: string;
  section: 'sources' | 'nodes';
  /** Creates and then describes it. */
  sql: string;
}

/** Each node's relation, parents first. */
function relationsOf(rows: Map<any, string>, manifest: any): Relation[] {
  const relations: Relation[] = [];
  const seen = new Set<any>();
  function visit(node: any) {
    if (seen.has(node)) return;
    seen.add(node);
    for (const id of node.depends_on.nodes) visit(manifest.nodes[id] ?? manifest.sources[id]);
    if (!rows.has(node)) return;
    const kind = node.config.materialized === 'view' ? 'view' : 'table';
    const sql = `create schema if not exists "${node.database}"."${node.schema}";
      create ${kind} ${node.relation_name} as (\n${rows.get(node)}\n);
      describe ${node.relation_name}`;
    relations.push({ id: node.unique_id, section: node.source_name ? 'sources' : 'nodes', sql });
  }
  for (const node of rows.keys()) visit(node);
  return relations;
}

function create(file: string, relations: Relation[]): Promise<object> {
  const catalog: any = { metadata: {}, nodes: {}, sources: {} };
  return connected(file, async (db) => {
    for (const { id, section, sql } of relations) {
      const described = await db.runAndReadAll(sql).catch((error: Error) => {
        throw new Error(`makeProject: cannot build ${id}: ${error.message}`);
      });
      const columns = described
        .getRows()
        .map(([name, type]: string[], index: number) => [name, { name, type, index: index + 1 }]);
      catalog[section][id] = { columns: Object.fromEntries(columns) };
    }
    return catalog;
  });
}

/** SQL that may give other rows each time: it reads a clock, chance or a file. */
const UNSTABLE = /now\(|today\(|current_|localtime|random|uuid|sample|read_|\.(csv|json|parquet)/i;

/** Most tests of a file start from the same tables, and a copy is far cheaper than a build. */
const built = new Map<string, { copy: string; catalog: object }>();

/** Creates each node's relation, and returns the catalog. */
export async function buildDatabase(file: string, rows: Map<any, string>, manifest: any) {
  const relations = relationsOf(rows, manifest);
  const key = JSON.stringify([basename(file), relations]);
  if (UNSTABLE.test(key)) return create(file, relations);
  const earlier = built.get(key);
  // The scratch folder is emptied after each file of tests.
  if (earlier && existsSync(earlier.copy)) {
    copyFileSync(earlier.copy, file);
    return earlier.catalog;
  }
  const catalog = await create(file, relations);
  const copy = join(scratchDir(), 'built.duckdb');
  copyFileSync(file, copy);
  built.set(key, { copy, catalog });
  return catalog;
}
