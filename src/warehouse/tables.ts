import { relationPattern } from '../checks/references.ts';
import { QueryError, SignalForgeError } from '../core/errors.ts';
import type { Table, TableFinder } from '../core/types/model.ts';
import type { DbtNode, Manifest } from '../core/types/project.ts';
import type { Column, Dialect, Warehouse } from '../core/types/warehouse.ts';

export interface TableOptions {
  readonly manifest: Manifest;
  readonly state: Manifest | null;
  readonly dialect: Dialect;
  /** Null with `prune.enabled: false`. */
  readonly warehouse: Warehouse | null;
  readonly scrub: (message: string, sql: string) => string;
  readonly onOutage: (error: SignalForgeError, model: DbtNode) => void;
}

export interface Tables {
  /** Where a parent or other neighbour is read. */
  readonly find: TableFinder;
  /** Where a model under review is read: never from production, which holds the old code's rows. */
  readonly forReview: (node: DbtNode) => Promise<Table>;
}

interface Place {
  readonly from: string;
  readonly readFrom: Table['readFrom'];
}

const IDENTIFIER = '(?:"[^"]+"|`[^`]+`|[\\w$]+)';
const THREE_PART_NAME = new RegExp(`${IDENTIFIER}\\.${IDENTIFIER}\\.(${IDENTIFIER})`, 'g');

const names = (sql: string, relation: string): boolean => relationPattern([relation]).test(sql);

function relationOf(node: DbtNode): Place[] {
  return node.relationName === null ? [] : [{ from: node.relationName, readFrom: 'relation' }];
}

function compiledSqlOf({ language, compiledCode }: DbtNode): Place[] {
  if (language !== 'sql' || !compiledCode) return [];
  return [{ from: `(\n${compiledCode.trim().replace(/;$/, '')}\n)`, readFrom: 'compiled-sql' }];
}

/** Under `--defer`, a child's compiled SQL names the production relation and not the manifest's. */
function nameInChildren(node: DbtNode, manifest: Manifest): string | undefined {
  const { relationName, identifier } = node;
  const childSql = manifest.children(node.uniqueId).map((child) => child.compiledCode ?? '');
  if (relationName === null || childSql.some((sql) => names(sql, relationName))) return undefined;
  const named = childSql.flatMap((sql) => [...sql.matchAll(THREE_PART_NAME)]);
  return named.find(
    ([, table]) => table?.replace(/["`]/g, '').toLowerCase() === identifier.toLowerCase(),
  )?.[0];
}

function placesOfNeighbour(node: DbtNode, { manifest, state }: TableOptions): Place[] {
  const deferred = (from: string | null | undefined): Place[] =>
    from ? [{ from, readFrom: 'deferred' }] : [];
  return [
    ...deferred(nameInChildren(node, manifest)),
    ...relationOf(node),
    ...deferred(node.relationName && state?.node(node.uniqueId)?.relationName),
    ...compiledSqlOf(node),
  ];
}

function placesForReview(node: DbtNode): Place[] {
  const compiled = compiledSqlOf(node);
  const mayBeStale = node.lastRun === 'compiled' || node.lastRun === 'failed';
  // An incremental model's compiled SQL selects only the rows that its table lacks.
  const readsItself =
    node.relationName !== null && names(node.compiledCode ?? '', node.relationName);
  return mayBeStale && !readsItself && compiled.length > 0
    ? compiled
    : [...relationOf(node), ...compiled];
}

function withoutWarehouse(node: DbtNode, dialect: Dialect, unreadable: string): Table {
  const columns: Column[] =
    node.catalogColumns?.map(({ name, type }) => dialect.column(name, type)) ??
    node.declaredColumns.map(({ name, quote, dataType }) => ({
      ...dialect.column(quote ? name : dialect.fold(name), dataType ?? ''),
      ...(quote ? {} : { name, sql: name, quoted: false }),
    }));
  const columnsFrom = node.catalogColumns ? 'catalog' : 'yaml';
  return { node, from: null, readFrom: 'nowhere', columns, columnsFrom, unreadable };
}

export function createTables(options: TableOptions): Tables {
  const { manifest, dialect, warehouse } = options;
  const described = new Map<string, Promise<readonly Column[]>>();
  const neighbours = new Map<string, Promise<Table>>();

  async function firstReadable(
    node: DbtNode,
    places: readonly Place[],
    underReview = false,
  ): Promise<Table> {
    if (warehouse === null) return withoutWarehouse(node, dialect, '`prune.enabled` is false');
    let unreadable = 'it is not built, and the manifest has no compiled SQL for it';
    for (const place of places) {
      try {
        const columns = described.get(place.from) ?? warehouse.describe(place.from);
        described.set(place.from, columns);
        return {
          node,
          ...place,
          columns: await columns,
          columnsFrom: 'warehouse',
          unreadable: null,
        };
      } catch (error) {
        if (error instanceof SignalForgeError) {
          // An outage lasts, so the model that wanted this neighbour meets it too, and reports it.
          if (underReview) options.onOutage(error, node);
          return withoutWarehouse(node, dialect, 'the warehouse is unavailable');
        }
        if (!(error instanceof QueryError)) throw error;
        const message = options.scrub(error.message, place.from);
        if (place.readFrom === 'compiled-sql')
          unreadable = `its compiled SQL does not run (${message})`;
        else if (error.failure !== 'missing-relation')
          unreadable = `its relation cannot be read (${message})`;
      }
    }
    return withoutWarehouse(node, dialect, unreadable);
  }

  return {
    forReview: (node) => firstReadable(node, placesForReview(node), true),
    async find(nodeId) {
      const node = manifest.node(nodeId);
      if (!node) return null;
      const table = neighbours.get(nodeId) ?? firstReadable(node, placesOfNeighbour(node, options));
      neighbours.set(nodeId, table);
      return table;
    },
  };
}
