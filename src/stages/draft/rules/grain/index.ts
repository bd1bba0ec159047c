import type { ModelContext } from '../../../../core/types/model.ts';
import type { DbtNode } from '../../../../core/types/project.ts';
import type { Query, TableRows } from '../../../../core/types/query.ts';
import { code, unquoted } from '../../../../core/words.ts';
import { includesAll } from '../../key-columns.ts';
import { isBareKey, keepsVersions, looksLikeKey, ownKeysByName, suggestsParts } from '../names.ts';
import { carriedWithin, indexCarriers } from './carriers.ts';
import { primaryKeyOf, testedSpecs, uniqueSetsOf } from '../../declared.ts';
import { grainByName, grainFromSql, withSourceLabel, type Grain } from './infer.ts';
import type { Key, KeyContext } from './key.ts';
import { withKeyReader } from './row-keys.ts';

/** How many models up a key is followed before names must do. */
const MAX_DEPTH = 20;

/** The grain of the model under review and of any other node. */
export interface Grains {
  /** `seen` are further columns that a child's SQL shows the node to have. */
  of(node: DbtNode, seen?: Iterable<string>): Grain | null;
  keyContext(node: DbtNode, query: Query): KeyContext;
}

export function createGrains(model: ModelContext): Grains {
  const { manifest } = model.project;
  const tables = new Map([...model.parents, model].map((table) => [table.node.uniqueId, table]));
  const grains = new Map<string, Grain | null>();
  let depth = 0;

  function columnsOf(node: DbtNode, query: Query | null, seen: readonly string[]): string[] {
    const table = tables.get(node.uniqueId);
    const isWhole = table && table.columnsFrom !== 'yaml' && table.columns.length > 0;
    const stored = isWhole ? table.columns.filter((column) => !column.nested) : node.catalogColumns;
    const names = stored?.map(({ name }) => name) ?? [
      ...(query?.columnNames ?? []),
      ...node.declaredColumns.map(({ name }) => unquoted(name)),
      ...seen,
    ];
    return [...new Map(names.map((name) => [name.toLowerCase(), name])).values()];
  }

  function of(node: DbtNode, seen: Iterable<string> = []): Grain | null {
    if (!grains.has(node.uniqueId)) {
      grains.set(node.uniqueId, null);
      depth += 1;
      grains.set(node.uniqueId, choose(node, [...seen]));
      depth -= 1;
    }
    return grains.get(node.uniqueId) ?? null;
  }

  function choose(node: DbtNode, seen: readonly string[]): Grain | null {
    const primary = primaryKeyOf(node);
    if (primary) return { columns: primary, reason: 'it is declared as the primary key' };
    const isRead = node.resourceType === 'model' && depth <= MAX_DEPTH;
    const query = isRead ? model.lineage.queryOf(node.uniqueId) : null;
    const columns = columnsOf(node, query, seen);
    const fromSql = query && grainFromSql(query, columns, keyContext(node, query, columns));
    const inferred = query
      ? fromSql && withSourceLabel(fromSql, query, columns)
      : grainByName(node, columns);
    return configuredGrain(node, inferred) ?? testedGrain(node, inferred) ?? inferred;
  }

  /** A `unique` test on some other column, such as an email address, does not make it the key. */
  function testedGrain(node: DbtNode, inferred: Grain | null): Grain | null {
    const notNull = testedSpecs(node, manifest).filter((spec) => spec.type === 'not_null');
    const isKey = (set: readonly string[]): boolean =>
      set.length > 1 ||
      (set.every(looksLikeKey) && notNull.some(({ column }) => includesAll(set, [column])));
    const sets = uniqueSetsOf(node, manifest);
    const columns =
      sets.find((set) => inferred && isSameSet(set, inferred.columns)) ??
      sets.find(isKey) ??
      (inferred ? null : sets[0]);
    if (!columns) return null;
    const mayBeNull = !inferred || inferred.doubted || !isSameSet(columns, inferred.columns);
    return { columns, reason: 'the project already tests it as unique', mayBeNull };
  }

  function tableKeys(table: TableRows): readonly Key[] {
    const node = nodeOf(table);
    if (!node) return [];
    const grain = of(node, table.columns.keys());
    const reason = `it is the key of ${code(node.name)}`;
    return [...(grain ? [grain.columns] : []), ...uniqueSetsOf(node, manifest)].flatMap((set) => {
      const values = set.flatMap((name) => table.columns.get(name.toLowerCase()) ?? []);
      const { guessed, doubted } = set === grain?.columns ? grain : {};
      return values.length === set.length ? [{ values, reason, guessed, doubted }] : [];
    });
  }

  function nodeOf(table: TableRows): DbtNode | null {
    return (table.nodeId === null ? null : manifest.node(table.nodeId)) ?? null;
  }

  function keyContext(
    node: DbtNode,
    query: Query,
    columns = columnsOf(node, query, []),
  ): KeyContext {
    const outputs = columns.flatMap((name) => {
      const value = query.column(name);
      return value ? [{ name, value }] : [];
    });
    const carriersOf = indexCarriers(outputs, ({ value }) => value, carriedWithin(query.rows));
    const named = ownKeysByName(node.name, columns);
    const isVersioned = keepsVersions(node.name, columns);
    return withKeyReader({
      node,
      nodeOf,
      tableKeys,
      outputsFor: (value) => carriersOf(value).map(({ name }) => name),
      namedKeys: isVersioned ? [] : named.filter((name) => !isBareKey(name)),
    });
  }

  return { of, keyContext };
}

/** `unique_key` may be an expression, or name only the partition that a run replaces. */
function configuredGrain(node: DbtNode, inferred: Grain | null): Grain | null {
  const columns = node.uniqueKey.flatMap((key) => key.split(',').map((part) => part.trim()));
  const isPlain = columns.length > 0 && columns.every((column) => /^\w+$/.test(column));
  if (node.resourceType !== 'model' || !isPlain) return null;
  const isPartOfKey =
    inferred && includesAll(inferred.columns, columns) && !isSameSet(inferred.columns, columns);
  const agrees = inferred && isSameSet(inferred.columns, columns);
  const namesWhole = columns.length === 1 && ownKeysByName(node.name, columns).length === 0;
  const replacesGroups =
    /delete\+insert|insert_overwrite|microbatch/.test(node.rawCode) ||
    (namesWhole && suggestsParts(node.name));
  if (!agrees && (isPartOfKey || replacesGroups || !columns.some(looksLikeKey))) return null;
  return { columns, reason: `it is the ${code('unique_key')} of the model` };
}

function isSameSet(a: readonly string[], b: readonly string[]): boolean {
  return includesAll(a, b) && includesAll(b, a);
}
