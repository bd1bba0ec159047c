import { DuckDBInstance } from '@duckdb/node-api';
import pg from 'pg';
import type { Engine } from '../support/engines.ts';
import type { Kind, Table } from './truth.ts';
import type { Warehouse } from './words.ts';

export type Tables = Record<string, Table>;

interface Result {
  columns: { name: string; type: string }[];
  rows: unknown[][];
}

/** Runs each query, on one connection where connecting is slow. */
type Reader = (engine: Engine, queries: string[]) => Promise<Result[]>;

async function inTurn(queries: string[], read: (query: string) => Promise<Result>) {
  const results: Result[] = [];
  for (const query of queries) results.push(await read(query));
  return results;
}

const READERS: Record<Warehouse, Reader> = {
  async duckdb({ profile }, queries) {
    const instance = await DuckDBInstance.create(profile.path as string, {
      autoinstall_known_extensions: 'false',
    });
    const connection = await instance.connect();
    try {
      return await inTurn(queries, async (query) => {
        const result = await connection.runAndReadAll(query);
        const types = result.columnTypes().map(String);
        const columns = result.columnNames().map((name, index) => ({ name, type: types[index]! }));
        return { columns, rows: result.getRowsJson() };
      });
    } finally {
      connection.closeSync();
      instance.closeSync();
    }
  },
  async postgres({ profile, database }, queries) {
    // The driver's own parsers would drop microseconds.
    const types = { getTypeParser: () => (text: string) => text };
    const client = new pg.Client({ ...profile, database, types, ssl: false });
    await client.connect();
    try {
      const names = await client.query('select oid, typname from pg_type');
      const typeOf = new Map(names.rows.map(({ oid, typname }) => [Number(oid), typname]));
      return await inTurn(queries, async (text) => {
        const { fields, rows } = await client.query({ text, rowMode: 'array' });
        const columns = fields.map(({ name, dataTypeID, dataTypeModifier }) => ({
          name,
          type: `${typeOf.get(dataTypeID)}(${dataTypeModifier})`,
        }));
        return { columns, rows };
      });
    } finally {
      await client.end();
    }
  },
  bigquery: ({ profile, database }, queries) =>
    inTurn(queries, async (query) => {
      const url = `${profile.api_endpoint as string}/bigquery/v2/projects/${database}/queries`;
      const response = await fetch(url, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify({ query, useLegacySql: false }),
      });
      const reply: any = await response.json();
      if (!reply.schema) throw new Error(JSON.stringify(reply));
      return {
        columns: reply.schema.fields.map(({ name, type, mode }: any) => ({
          name,
          type: mode === 'REPEATED' ? `${type}[]` : type,
        })),
        rows: (reply.rows ?? []).map((row: any) => row.f.map((cell: any) => cell.v)),
      };
    }),
  databricks: (engine, queries) => inTurn(queries, (query) => engine.sql(query) as Promise<Result>),
  snowflake: (engine, queries) =>
    inTurn(queries, async (query) => {
      const { rowtype, rowset }: any = await engine.sql(query);
      const columns = rowtype.map(({ name, type, precision, scale }: any) => ({
        name,
        type: `${type}(${precision}, ${scale})`,
      }));
      return { columns, rows: rowset };
    }),
};

function kindOf(type: string): Kind {
  const name = type.replace(/\([-\d, a-z]*\)$/, '');
  if (/^(double|real|float\d*)$/i.test(name)) return 'float';
  if (/^((big|huge)?int(eger|\d+)?|decimal|(big)?numeric|fixed)$/i.test(name)) return 'number';
  return /^(varchar|text|string)$/i.test(name) ? 'text' : 'other';
}

/** Ten digits hold every change that the cases make to a float, and none of its rounding. */
function spelled(value: unknown, kind: Kind): string | null {
  if (value === null) return null;
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  if (kind === 'float') return Number.isFinite(Number(text)) ? Number(text).toPrecision(10) : text;
  return kind === 'number' && text.includes('.') ? text.replace(/\.?0*$/, '') : text;
}

/** Every row of each table. Column names are in lower case. */
export async function readTables(engine: Engine, schema: string, names: string[]): Promise<Tables> {
  const queries = names.map((name) => `select * from ${schema}.${name}`);
  const results = await READERS[engine.profile.type as Warehouse](engine, queries);
  const tables = results.map((result): Table => {
    const columns = result.columns.map(({ name, type }) => ({
      name: name.toLowerCase(),
      type,
      kind: kindOf(type),
    }));
    const rows = result.rows.map((row) =>
      Object.fromEntries(columns.map(({ name, kind }, index) => [name, spelled(row[index], kind)])),
    );
    return { columns, rows };
  });
  return Object.fromEntries(names.map((name, index) => [name, tables[index]!]));
}
