import type { DuckDBConnection, DuckDBPreparedStatement, DuckDBValue } from '@duckdb/node-api';
import { messageOf, QueryError } from '../../core/errors.ts';
import {
  cancellable,
  noRowsOf,
  type ConnectorFactory,
  type Driver,
  type Job,
  type RawRow,
} from '../driver.ts';
import { isoTimestamp } from '../values.ts';
import type { DuckDb } from './load.ts';
import { openDatabase, type OpenDatabase } from './open.ts';
import { readDuckDbProfile } from './profile.ts';

/** Each query already uses every core, and holds one of Node's four worker threads. */
const CONCURRENCY = 2;
/** An interrupt that arrives between two phases of a query is lost, so it is repeated. */
const INTERRUPT_EVERY_MS = 25;

const MISSING = /Error: (Table with name|Schema with name|Catalog) .* does not exist/;

function toQueryError(error: unknown): QueryError {
  const message = messageOf(error).replace(/^Failed to \w+ statements?: /, '');
  return new QueryError(MISSING.test(message) ? 'missing-relation' : 'other', message, error);
}

function plainValue(value: DuckDBValue, type: string, api: DuckDb): unknown {
  if (value === null || typeof value !== 'object') return value;
  if (value instanceof api.DuckDBDecimalValue) return value.toDouble();
  if (value instanceof api.DuckDBBlobValue) return value.bytes;
  const isTimestamp = /^TIMESTAMP[A-Z_ ]*$/.test(type);
  return isTimestamp ? isoTimestamp(value.toString()) : value.toString();
}

async function readRows(statement: DuckDBPreparedStatement, api: DuckDb): Promise<RawRow[]> {
  const result = await statement.runAndReadAll();
  const types = result.columnTypes().map(String);
  const names = result.columnNames();
  return result.getRows().map((values) => {
    const plain = values.map((value, index) => plainValue(value, types[index] ?? '', api));
    return Object.fromEntries(names.map((name, index) => [name, plain[index]]));
  });
}

function createDriver(database: OpenDatabase): Driver {
  const { api } = database;
  const idle: DuckDBConnection[] = [];
  let session: DuckDBConnection | undefined;

  async function execute(sql: string, expected: number, job: Job): Promise<RawRow[]> {
    const connection = job.inSession
      ? (session ??= await database.connect())
      : (idle.pop() ?? (await database.connect()));
    let interrupting: NodeJS.Timeout | undefined;
    const interrupt = (): void => {
      interrupting = setInterval(() => connection.interrupt(), INTERRUPT_EVERY_MS);
    };
    try {
      return await cancellable(job.signal, interrupt, async () => {
        // A read-only database still lets COPY write files, and SET undo the limits.
        const statements = await connection.extractStatements(sql);
        if (statements.count !== 1) throw new Error('Only a single query may run.');
        const statement = await statements.prepare(0);
        try {
          const actual: number = statement.statementType;
          if (actual !== expected) throw new Error('Only a SELECT may run.');
          return await readRows(statement, api);
        } finally {
          statement.destroySync();
        }
      });
    } catch (error) {
      throw toQueryError(error);
    } finally {
      clearInterval(interrupting);
      if (!job.inSession) idle.push(connection);
    }
  }

  const { SELECT, CREATE, DROP } = api.StatementType;
  return {
    query: (sql, job) => execute(sql, SELECT, job),
    async describe(from, job) {
      const rows = await execute(`describe ${noRowsOf(from)}`, SELECT, job);
      return rows.map((row) => ({ name: String(row.column_name), type: String(row.column_type) }));
    },
    async createTemp(name, sql, job) {
      await execute(`create temporary table ${name} as ${sql}`, CREATE, job);
      return name;
    },
    async dropTemp(table, job) {
      await execute(`drop table if exists temp.${table}`, DROP, job);
    },
    close() {
      for (const connection of [...idle, session]) connection?.closeSync();
      database.instance.closeSync();
      return Promise.resolve();
    },
  };
}

export const duckdbConnector: ConnectorFactory = (target, context) => {
  const profile = readDuckDbProfile(target);
  return {
    concurrency: CONCURRENCY,
    connect: async () => createDriver(await openDatabase(profile, target, context)),
  };
};
