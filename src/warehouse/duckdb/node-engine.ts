import type { DuckDBConnection, DuckDBResultReader, DuckDBValue } from '@duckdb/node-api';
import type { RawRow } from '../driver.ts';
import { isoTimestamp } from '../values.ts';
import {
  NOT_ONE_STATEMENT,
  WRONG_KIND,
  type Engine,
  type EngineOptions,
  type StatementKind,
} from './engine.ts';
import type { DuckDb } from './load.ts';

function plainValue(value: DuckDBValue, type: string, api: DuckDb): unknown {
  if (value === null || typeof value !== 'object') return value;
  if (value instanceof api.DuckDBDecimalValue) return value.toDouble();
  if (value instanceof api.DuckDBBlobValue) return value.bytes;
  const isTimestamp = /^TIMESTAMP[A-Z_ ]*$/.test(type);
  return isTimestamp ? isoTimestamp(value.toString()) : value.toString();
}

function rowsOf(result: DuckDBResultReader, api: DuckDb): RawRow[] {
  const types = result.columnTypes().map(String);
  const names = result.columnNames();
  return result.getRows().map((values) => {
    const plain = values.map((value, index) => plainValue(value, types[index] ?? '', api));
    return Object.fromEntries(names.map((name, index) => [name, plain[index]]));
  });
}

export async function openInNode(
  api: DuckDb,
  path: string,
  options: EngineOptions,
): Promise<Engine> {
  const instance = await api.DuckDBInstance.create(path, options);
  const connections: DuckDBConnection[] = [];

  async function run(on: DuckDBConnection, sql: string, only?: StatementKind): Promise<RawRow[]> {
    if (only === undefined) return rowsOf(await on.runAndReadAll(sql), api);
    const statements = await on.extractStatements(sql);
    if (statements.count !== 1) throw new Error(NOT_ONE_STATEMENT);
    const statement = await statements.prepare(0);
    try {
      if (statement.statementType !== api.StatementType[only]) throw new Error(WRONG_KIND);
      return rowsOf(await statement.runAndReadAll(), api);
    } finally {
      statement.destroySync();
    }
  }

  return {
    async connect() {
      const connection = await instance.connect();
      connections.push(connection);
      return {
        run: (sql, only) => run(connection, sql, only),
        interrupt: () => connection.interrupt(),
      };
    },
    close() {
      for (const connection of connections) connection.closeSync();
      instance.closeSync();
      return Promise.resolve();
    },
  };
}
