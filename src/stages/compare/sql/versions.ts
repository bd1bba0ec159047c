import type { Compiled } from '../../../core/types/change.ts';
import type { Table } from '../../../core/types/model.ts';
import type { DbtNode } from '../../../core/types/project.ts';
import { code } from '../../../core/words.ts';
import { orElse, Uncomparable } from '../queries.ts';
import type { CompareRequest } from '../request.ts';
import { seedSql } from './seed.ts';
import { templateOf, type Template } from './template.ts';

export type Side = 'before' | 'after';
export const SIDES = ['before', 'after'] as const;

/** A model's SQL on each side. */
export type Pair = Readonly<Record<Side, Template>>;

/** Changes how a query is run, for both the model and its changed ancestors. */
export interface Variation {
  readonly sql?: (sql: string) => string;
  /** Takes a stored input and what would be read of it, and gives what to read instead. */
  readonly input?: (table: Table, from: string) => string;
}

/** Which version of each node a side reads. */
export interface Versions {
  /** Also finds where the parents are. */
  readonly read: (compiled: Compiled) => Promise<Template>;
  /** From now on, each side runs the node's own SQL in place of reading its table. */
  readonly differ: (uniqueId: string, pair: Partial<Pair>) => void;
  /** Both sides give the same rows, so they read its table; without one, each runs its own SQL. */
  readonly agree: (uniqueId: string, pair: Pair) => void;
  readonly differs: (uniqueId: string) => boolean;
  readonly templateOf: (uniqueId: string, side: Side) => Template | undefined;
  readonly tableOf: (uniqueId: string) => Table | undefined;
  /** A query that stands alone: `sql`, reading that side's versions of its ancestors. */
  readonly query: (sql: string, side: Side, variation?: Variation) => string;
  /** A query for all of a node's rows on one side. */
  readonly queryOf: (uniqueId: string, side: Side, variation?: Variation) => Promise<string>;
  /** The ancestors whose SQL `query` runs, parents first, and the tables that it reads. */
  readonly inputsOf: (sql: string, side: Side) => { run: Template[]; stored: Table[] };
  readonly placeholderOf: (uniqueId: string) => string;
  readonly parentIdOf: (placeholder: string) => string | undefined;
}

const PLACEHOLDER = /\bsf_parent_(\d+)_\b/g;

const isStored = (table: Table | undefined): boolean =>
  table?.readFrom === 'relation' || table?.readFrom === 'deferred';

export function createVersions(request: CompareRequest): Versions {
  const { project, base, findTable, dialect } = request;
  const ids: string[] = [];
  const tables = new Map<string, Table>();
  const pairs = new Map<string, Partial<Pair>>();
  const agreeing = new Map<string, Pair>();
  const located = new Map<string, Promise<Table>>();
  /** Unchanged models with no table: both sides run the same SQL. */
  const unbuilt = new Map<string, Template>();

  function placeholderOf(uniqueId: string): string {
    const at = ids.includes(uniqueId) ? ids.indexOf(uniqueId) : ids.push(uniqueId) - 1;
    return `sf_parent_${at}_`;
  }
  const parentsIn = (sql: string): string[] =>
    [...sql.matchAll(PLACEHOLDER)].flatMap(([, at]) => ids[Number(at)] ?? []);

  /** A node that only the base has: its table was never built here, unless it is a source. */
  async function locateRemoved(node: DbtNode): Promise<Table> {
    const table: Table = {
      node,
      from: node.relationName,
      readFrom: 'relation',
      columns: [],
      columnsFrom: 'yaml',
      unreadable: null,
    };
    const old = base.before(node.uniqueId);
    const csv = base.removedSeeds.get(node.path);
    if (csv !== undefined) {
      const { before: sql } = seedSql({ before: csv, after: csv }, table, dialect);
      pairs.set(node.uniqueId, { before: { node, sql, hiddenParents: [] } });
    } else if (node.resourceType === 'model' && old && 'node' in old && old.node.compiledCode) {
      pairs.set(node.uniqueId, { before: await read(old) });
    }
    return table;
  }

  async function find(node: DbtNode): Promise<Table> {
    const { uniqueId } = node;
    const table = (await findTable(uniqueId)) ?? (await locateRemoved(node));
    tables.set(uniqueId, table);
    const now = !isStored(table) && node.resourceType === 'model' && base.after(uniqueId);
    const template = now && 'node' in now && (await read(now).catch(orElse(null)));
    if (template) unbuilt.set(uniqueId, template);
    return table;
  }

  function locate(node: DbtNode): Promise<Table> {
    const table = located.get(node.uniqueId) ?? find(node);
    located.set(node.uniqueId, table);
    return table;
  }

  async function read(compiled: Compiled): Promise<Template> {
    const { node, manifest } = compiled;
    const parents = node.parentIds.flatMap((id) => manifest.node(id) ?? []);
    const found = await Promise.all(
      parents.map(async (parent) => ({ ...(await locate(parent)), node: parent })),
    );
    return templateOf(compiled, found, placeholderOf, request);
  }

  const versionOf = (id: string, side: Side): Template | undefined =>
    pairs.get(id)?.[side] ??
    (isStored(tables.get(id)) ? undefined : (agreeing.get(id)?.[side] ?? unbuilt.get(id)));

  function ancestorsOf(sql: string, side: Side): { run: string[]; stored: Table[] } {
    const [seen, run, stored] = [new Set<string>(), [] as string[], [] as Table[]];
    function visit(id: string): void {
      if (seen.has(id)) return;
      seen.add(id);
      const version = versionOf(id, side);
      const table = tables.get(id);
      if (version) parentsIn(version.sql).forEach(visit);
      if (version) run.push(id);
      else if (table) stored.push(table);
    }
    parentsIn(sql).forEach(visit);
    return { run, stored };
  }

  function query(sql: string, side: Side, variation: Variation = {}): string {
    const { run } = ancestorsOf(sql, side);
    const cteOf = (id: string): string => {
      const name = versionOf(id, side)?.node.name.replace(/\W/g, '').slice(0, 40);
      return `sf_${side}_${run.indexOf(id) + 1}_${name}`;
    };
    function sourceOf(id: string): string {
      if (run.includes(id)) return cteOf(id);
      const table = tables.get(id);
      if (table?.from) return variation.input?.(table, table.from) ?? table.from;
      throw new Uncomparable(
        `${code(table?.node.name ?? id)} cannot be read: ${table?.unreadable ?? 'it is not built'}. Build it, or defer to it.`,
      );
    }
    const filled = (text: string): string =>
      (variation.sql?.(text) ?? text).replace(PLACEHOLDER, (_, at) =>
        sourceOf(ids[Number(at)] ?? ''),
      );
    if (run.length === 0) return filled(sql);
    const ctes = run.map((id) => `${cteOf(id)} as (\n${filled(versionOf(id, side)?.sql ?? '')}\n)`);
    return `with ${ctes.join(',\n')}\nselect * from (\n${filled(sql)}\n) sf_model`;
  }

  return {
    read,
    differ: (id, pair) => void pairs.set(id, pair),
    agree: (id, pair) => void agreeing.set(id, pair),
    differs: (id) => pairs.has(id),
    templateOf: versionOf,
    tableOf: (id) => tables.get(id),
    query,
    async queryOf(id, side, variation) {
      const node = project.manifest.node(id) ?? base.manifest?.node(id);
      if (node) await locate(node);
      return query(`select * from ${placeholderOf(id)} sf_node`, side, variation);
    },
    inputsOf(sql, side) {
      const { run, stored } = ancestorsOf(sql, side);
      return { run: run.flatMap((id) => versionOf(id, side) ?? []), stored };
    },
    placeholderOf,
    parentIdOf: (placeholder) => parentsIn(placeholder)[0],
  };
}
