import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { onTestFinished } from 'vitest';
import { stringify } from 'yaml';

export const CATALOG_TOKEN = 'catalog-bot-token';

export interface CatalogAsset {
  /** Defaults to `table`. */
  type?: 'table' | 'dashboard' | 'pipeline';
  displayName?: string;
  description?: string;
  owners?: string[];
  deleted?: boolean;
  columns?: Record<string, { description?: string; tag?: string }>;
  /** The keys of an ODCS export, beyond those that every export has. */
  contract?: object;
  /** By full name. `columns` maps ours to theirs. */
  feeds?: Record<string, { columns?: Record<string, string>; pipeline?: string }>;
}

/** A reply, with the name of the vendor's model that it must fit. */
export interface Served {
  path: string;
  status: number;
  model: string | null;
  body: unknown;
}

const idOf = (name: string) =>
  createHash('md5')
    .update(name)
    .digest('hex')
    .replace(/^(.{8})(.{4}).(.{3}).(.{3})/, '$1-$2-4$3-8$4-');

const MODELS = { table: 'Table', dashboard: 'Dashboard', pipeline: 'Pipeline' };

/** Answers the routes that we read, and refuses what OpenMetadata refuses. */
export async function startOpenMetadata(
  assets: Record<string, CatalogAsset>,
  fault?: (path: string) => number | 'hang' | undefined,
) {
  const typeOf = (name: string) => assets[name]!.type ?? 'table';
  const heading = (name: string) => ({
    id: idOf(name),
    name: name.split('.').at(-1),
    fullyQualifiedName: name,
    displayName: assets[name]!.displayName,
    deleted: assets[name]!.deleted ?? false,
  });
  const reference = (name: string) => ({ ...heading(name), type: typeOf(name) });
  const missing = (type: string, name: string): Omit<Served, 'path'> => ({
    status: 404,
    model: null,
    body: { code: 404, message: `${type} instance for ${name} not found` },
  });
  const refused = (status: number) => ({
    status,
    model: null,
    body: { code: status, message: 'Refused' },
  });
  const ok = (model: string | null, body: unknown) => ({ status: 200, model, body });

  function entity(name: string, fields: string[]) {
    const { description, owners = [], columns = {} } = assets[name]!;
    const tagsOf = (tagFQN?: string) =>
      tagFQN && fields.includes('tags')
        ? [{ tagFQN, source: 'Classification', labelType: 'Manual', state: 'Confirmed' }]
        : [];
    return {
      ...heading(name),
      description,
      service: {
        id: idOf('service'),
        type: typeOf(name) === 'table' ? 'databaseService' : `${typeOf(name)}Service`,
      },
      owners: fields.includes('owners')
        ? owners.map((owner) => ({ id: idOf(owner), type: 'team', name: owner }))
        : undefined,
      columns:
        typeOf(name) === 'table'
          ? Object.entries(columns).map(([column, { description, tag }]) => ({
              name: column,
              dataType: 'UNKNOWN',
              description,
              tags: tagsOf(tag),
            }))
          : undefined,
    };
  }

  function lineage(name: string, depth: number) {
    const depths = new Map([[name, 0]]);
    const downstreamEdges: object[] = [];
    for (const [from, steps] of depths) {
      for (const [to, { columns = {}, pipeline }] of steps < depth
        ? Object.entries(assets[from]!.feeds ?? {})
        : []) {
        if (!depths.has(to)) depths.set(to, steps + 1);
        const columnsLineage = Object.entries(columns).map(([ours, theirs]) => ({
          fromColumns: [`${from}.${ours}`],
          toColumn: `${to}.${theirs}`,
        }));
        const lineageDetails = { columnsLineage, pipeline: pipeline && reference(pipeline) };
        downstreamEdges.push({ fromEntity: idOf(from), toEntity: idOf(to), lineageDetails });
      }
    }
    return {
      entity: reference(name),
      nodes: [...depths.keys()].slice(1).map(reference),
      upstreamEdges: [],
      downstreamEdges,
    };
  }

  function answer({ pathname, searchParams: query }: URL): Omit<Served, 'path'> {
    const [, api, version, first = '', ...rest] = pathname.split('/').map(decodeURIComponent);
    const name = rest.at(-1) ?? '';
    const exists = (type: string) =>
      name in assets && typeOf(name) === type && !assets[name]!.deleted;
    if (`${api}/${version}` !== 'api/v1') return { status: 404, model: null, body: '<html>' };
    if (first === 'services')
      return name === 'warehouse' ? ok(null, { name }) : missing('databaseService', name);
    if (first === 'lineage') {
      const depth = Number(query.get('downstreamDepth') ?? 1);
      if (depth > 3) return refused(400);
      return exists(rest[0]!) ? ok('EntityLineage', lineage(name, depth)) : missing(rest[0]!, name);
    }
    if (first === 'dataContracts') {
      const isExport = rest[0] !== 'entity';
      if (!isExport && query.get('entityType') !== 'table') return refused(400);
      const table = Object.keys(assets).find((each) =>
        isExport ? idOf(`${each} contract`) === rest[0] : idOf(each) === query.get('entityId'),
      );
      const contract = table && assets[table]!.contract;
      if (!contract) return missing('dataContract', name);
      const id = idOf(`${table} contract`);
      const semantics = [
        { name: 'Has an owner', description: 'Has an owner', rule: '{}', enabled: true },
      ];
      return isExport
        ? ok(
            'ODCSDataContract',
            stringify({
              apiVersion: 'v3.1.0',
              kind: 'DataContract',
              id,
              version: '1.0.0',
              status: 'active',
              ...contract,
            }),
          )
        : ok('DataContract', { id, name: 'terms', entity: reference(table), semantics });
    }
    const type = first.replace(/s$/, '') as keyof typeof MODELS;
    const fields = query.get('fields')?.split(',') ?? [];
    if (
      fields.some(
        (field) => !['owners', 'tags', ...(type === 'table' ? ['columns'] : [])].includes(field),
      )
    )
      return refused(400);
    return exists(type) ? ok(MODELS[type], entity(name, fields)) : missing(type, name);
  }

  const served: Served[] = [];
  const server = createServer(({ method, headers, url: path = '' }, response) => {
    const failure = fault?.(path);
    if (failure === 'hang') return;
    const isAllowed = headers.authorization === `Bearer ${CATALOG_TOKEN}`;
    const status = failure ?? (method !== 'GET' ? 405 : isAllowed ? undefined : 401);
    const reply = status ? refused(status) : answer(new URL(path, 'http://127.0.0.1'));
    served.push({ path, ...reply });
    response
      .writeHead(reply.status)
      .end(typeof reply.body === 'string' ? reply.body : JSON.stringify(reply.body));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    url,
    served,
    env: {
      OPENMETADATA_URL: url,
      OPENMETADATA_TOKEN: CATALOG_TOKEN,
      OPENMETADATA_SERVICE: 'warehouse',
    },
  };
}
