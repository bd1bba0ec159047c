import { relationPattern } from '../checks/references.ts';
import { QueryError, SignalForgeError } from '../core/errors.ts';
import type { Table, TableFinder } from '../core/types/model.ts';
import type { DbtNode, DeclaredColumn, Manifest } from '../core/types/project.ts';
import type { Column, Dialect, Warehouse } from '../core/types/warehouse.ts';
import { code, unquoted } from '../core/words.ts';

/** A model under review that dbt's last build left out. */
export interface Unbuilt {
  /** A clause, such as "dbt skipped it". Null where the last command was no build. */
  readonly why: string | null;
  /** Its relation in the state, where that was built from the very same code. */
  readonly inProduction: string | null;
}

export interface TableOptions {
  /** By unique id. */
  readonly unbuilt?: ReadonlyMap<string, Unbuilt>;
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
  /** Where a model under review is read: from production only if its code is the same there. */
  readonly forReview: (node: DbtNode) => Promise<Table>;
}

interface Place {
  readonly from: string;
  readonly readFrom: Table['readFrom'];
}

const NOT_BUILT = 'it is not built, and the manifest has no compiled SQL for it';
const OUTAGE = 'the warehouse is unavailable';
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

function placesForReview(node: DbtNode, unbuilt: Unbuilt | undefined): Place[] {
  const compiled = compiledSqlOf(node);
  const mayBeStale = node.lastRun === 'compiled' || node.lastRun === 'failed';
  // An incremental model's compiled SQL selects only the rows that its table lacks.
  const readsItself = [node.relationName, unbuilt?.inProduction].some(
    (relation) => relation && names(node.compiledCode ?? '', relation),
  );
  if (mayBeStale && !readsItself && compiled.length > 0) return compiled;
  const production: Place[] = unbuilt?.inProduction
    ? [{ from: unbuilt.inProduction, readFrom: 'deferred' }]
    : [];
  return [
    ...relationOf(node),
    ...(readsItself ? [...production, ...compiled] : [...compiled, ...production]),
  ];
}

function gapOf(
  { node, readFrom, unreadable }: Table,
  unbuilt: Unbuilt | undefined,
): string | undefined {
  if (unreadable === NOT_BUILT) {
    const command = code(`dbt compile --select ${node.name}`);
    const remedy =
      node.language === 'sql'
        ? `Run ${command} after the build, with the same flags, or set ${code('dbt-command')}.`
        : 'Build it first.';
    return `${unbuilt?.why ?? 'dbt has not built it'}, and there is no compiled SQL to test. ${remedy}`;
  }
  if (unreadable !== null) {
    return unreadable === OUTAGE
      ? undefined
      : `${unbuilt?.why ?? 'It cannot be tested'}: ${unreadable}.`;
  }
  if (node.lastRun !== 'failed' || !unbuilt?.why) return undefined;
  return `${unbuilt.why}${readFrom === 'relation' ? ', so these rows are from an earlier build' : ''}.`;
}

/** YAML quotes a name with `quote: true`, or by writing the quotes into it. */
function declaredAsColumn({ name, quote, dataType }: DeclaredColumn, dialect: Dialect): Column {
  const bare = unquoted(name);
  if (quote || bare !== name) return dialect.column(bare, dataType ?? '');
  return { ...dialect.column(dialect.fold(name), dataType ?? ''), name, sql: name, quoted: false };
}

function withoutWarehouse(node: DbtNode, dialect: Dialect, unreadable: string): Table {
  const columns: Column[] =
    node.catalogColumns?.map(({ name, type }) => dialect.column(name, type)) ??
    node.declaredColumns.map((declared) => declaredAsColumn(declared, dialect));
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
    let unreadable = NOT_BUILT;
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
          return withoutWarehouse(node, dialect, OUTAGE);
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
    async forReview(node) {
      const unbuilt = options.unbuilt?.get(node.uniqueId);
      const table = await firstReadable(node, placesForReview(node, unbuilt), true);
      return warehouse === null ? table : { ...table, gap: gapOf(table, unbuilt) };
    },
    async find(nodeId) {
      const node = manifest.node(nodeId);
      if (!node) return null;
      const table = neighbours.get(nodeId) ?? firstReadable(node, placesOfNeighbour(node, options));
      neighbours.set(nodeId, table);
      return table;
    },
  };
}
