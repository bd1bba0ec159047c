import type { z } from 'zod';
import { marksSensitive } from '../../core/sensitive-label.ts';
import { code } from '../../core/words.ts';
import { CatalogError, type Catalog, type CatalogColumn, type Edge } from '../catalog.ts';
import type { Get } from '../http.ts';
import { assetOf, DEPTH, edgesIn } from './lineage.ts';
import {
  contractReply,
  lineageReply,
  ownedReply,
  tableReply,
  type ColumnReply,
} from './replies.ts';
import { fullName, plainText } from './text.ts';

/** Where each type of asset is read, for its owners. */
const COLLECTIONS = new Map([
  ...['table', 'dashboard', 'pipeline', 'mlmodel', 'topic', 'container', 'chart', 'metric'].map(
    (type) => [type, `${type}s`] as const,
  ),
  ['dashboardDataModel', 'dashboard/datamodels'],
  ['searchIndex', 'searchIndexes'],
  ['apiEndpoint', 'apiEndpoints'],
]);

const TABLE_FIELDS = 'fields=columns,tags,owners';

/** A tag that a classifier only suggests counts too: to hide a column in error costs little. */
const isTagged = ({ tags }: Pick<ColumnReply, 'tags'>): boolean =>
  tags.some(({ tagFQN }) => marksSensitive(tagFQN) || /^PersonalData\./i.test(tagFQN));

function columnsOf(column: ColumnReply, prefix: string, inherits: boolean): CatalogColumn[] {
  const name = prefix + column.name;
  const tagged = inherits || isTagged(column);
  const fields = column.children.flatMap((child) => columnsOf(child, `${name}.`, tagged));
  // A struct holds the values of its fields.
  const sensitive = tagged || fields.some((field) => field.sensitive);
  return [{ name, description: plainText(column.description), sensitive }, ...fields];
}

/** `fold` gives a name as the warehouse stores it, which is how the catalog learnt it. */
export function openMetadata(get: Get, service: string, fold: (name: string) => string): Catalog {
  const edges = new Map<string, readonly Edge[]>();
  const byName = (collection: string, name: string): string =>
    `/${collection}/name/${encodeURIComponent(name)}`;

  async function read<T>(path: string, schema: z.ZodType<T>): Promise<T | null> {
    const { found, text } = await get(path);
    if (!found) return null;
    try {
      return schema.parse(JSON.parse(text));
    } catch {
      throw new CatalogError(
        'its reply is not in the form of OpenMetadata’s API; check the address',
      );
    }
  }

  const namesOf: Catalog['namesOf'] = ({ database, schema, identifier }) => {
    const parts = [database ?? 'default', schema, identifier];
    return [...new Set([parts.map(fold), parts].map((each) => fullName([service, ...each])))];
  };

  return {
    name: 'OpenMetadata',
    namesOf,

    async table(place) {
      for (const name of namesOf(place)) {
        const table = await read(`${byName('tables', name)}?${TABLE_FIELDS}`, tableReply);
        if (table === null || table.deleted) continue;
        return {
          ...assetOf({
            ...table,
            type: 'table',
            fullyQualifiedName: table.fullyQualifiedName ?? name,
          }),
          description: plainText(table.description),
          columns: table.columns.flatMap((column) => columnsOf(column, '', isTagged(table))),
        };
      }
      return null;
    },

    async checkSettings() {
      const { found, text } = await get(byName('services/databaseServices', fullName([service])));
      if (found) return;
      if (/databaseService instance/i.test(text))
        throw new CatalogError(`it has no database service ${code(service)}`);
      if (!text.trimStart().startsWith('{'))
        throw new CatalogError('its API is not at that address');
    },

    async contract(table) {
      const query = `entityId=${encodeURIComponent(table.id)}&entityType=table`;
      const contract = await read(`/dataContracts/entity?${query}`, contractReply);
      if (contract === null || contract.deleted) return null;
      const { found, text } = await get(
        `/dataContracts/${encodeURIComponent(contract.id)}/odcs/yaml`,
      );
      if (!found) throw new CatalogError('it cannot export the contract, as 1.12 and later do');
      const otherRules = [
        ...contract.semantics.filter(({ enabled }) => enabled !== false),
        // Only newer servers export the contract's test cases as rules.
        ...contract.qualityExpectations.filter(({ name }) => !name || !text.includes(name)),
      ].map(({ name }) => name ?? 'unnamed');
      return { name: contract.displayName || contract.name || table.name, text, otherRules };
    },

    async edgesFrom({ id, type, fullName: name }) {
      if (!edges.has(id)) {
        const path = `${byName(`lineage/${encodeURIComponent(type)}`, name)}?upstreamDepth=0&downstreamDepth=${DEPTH}`;
        const lineage = await read(path, lineageReply);
        for (const [from, own] of lineage ? edgesIn(lineage) : []) edges.set(from, own);
      }
      return edges.get(id) ?? [];
    },

    async owners({ type, fullName: name }) {
      const collection = COLLECTIONS.get(type);
      if (collection === undefined) return [];
      const fields = type === 'table' ? TABLE_FIELDS : 'fields=owners';
      const owned = await read(`${byName(collection, name)}?${fields}`, ownedReply);
      return (owned?.owners ?? []).flatMap(({ deleted, displayName, name: login }) =>
        deleted ? [] : displayName || login || [],
      );
    },
  };
}
