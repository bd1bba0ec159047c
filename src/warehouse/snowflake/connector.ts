import type { Column, Connection, RowStatement, SnowflakeError } from 'snowflake-sdk';
import { messageOf, QueryError, SignalForgeError } from '../../core/errors.ts';
import type { Target } from '../../core/types/project.ts';
import {
  cancellable,
  noRowsOf,
  type ConnectorFactory,
  type Driver,
  type Job,
  type RawRow,
} from '../driver.ts';
import { logIn } from './connect.ts';
import { readSnowflakeProfile } from './profile.ts';

const CONCURRENCY = 8;

const DOES_NOT_EXIST = 2003;
const NO_WAREHOUSE = 606;
const INTERNAL_ERROR = 603;
const TIMED_OUT = 630;
/** Insufficient privileges; no current database; no current schema. */
const CANNOT_CREATE = [3001, 90105, 90106];
/** Session errors from the server, and all of the driver's own, are numbered from here. */
const FIRST_SESSION_ERROR = 390000;

const STARTS_AS_QUERY = /^(?:\s|\(|--[^\n]*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*(?:select|with)\b/i;

interface Result {
  readonly columns: readonly Column[];
  readonly rows: readonly RawRow[];
}

const numberOf = (error: unknown): number => Number((error as SnowflakeError | undefined)?.code);

function classify(error: unknown, target: Target): Error {
  const number = numberOf(error);
  const message = messageOf(error);
  const details = { where: target.file, cause: error };
  if (number === NO_WAREHOUSE) {
    return new SignalForgeError('warehouse-connection', 'Snowflake has no warehouse to run on.', {
      ...details,
      fix: 'Set `warehouse` in the target, and grant the role USAGE on it.',
    });
  }
  if (number >= FIRST_SESSION_ERROR) {
    const what = `The connection to Snowflake was lost: ${message}`;
    return new SignalForgeError('warehouse-connection', what, details);
  }
  if (number === TIMED_OUT) return new QueryError('timeout', message, error);
  if (number === INTERNAL_ERROR) return new QueryError('backend', message, error);
  if (/out of memory|memory (limit )?(exceeded|exhausted)/i.test(message)) {
    return new QueryError('resources', message, error);
  }
  return new QueryError(number === DOES_NOT_EXIST ? 'missing-relation' : 'other', message, error);
}

/** The protocol's names, turned into those that DESCRIBE TABLE gives. */
function typeOf(column: Column): string {
  const type = column.getType().toUpperCase();
  if (type === 'FIXED') return `NUMBER(${column.getPrecision()},${column.getScale()})`;
  return { TEXT: 'VARCHAR', REAL: 'FLOAT' }[type] ?? type;
}

function plainValue(value: unknown, column: Column): unknown {
  if (value instanceof Date && column.isDate()) return value.toISOString().slice(0, 10);
  return value !== null && column.isTime() ? (value as { toJSON(): string }).toJSON() : value;
}

function plainRows({ columns, rows }: Result): RawRow[] {
  return rows.map((row) =>
    Object.fromEntries(
      columns.map((column) => [column.getName(), plainValue(row[column.getName()], column)]),
    ),
  );
}

function createDriver(connection: Connection, queryTag: string, target: Target): Driver {
  function execute(sqlText: string, job: Job, describeOnly = false): Promise<Result> {
    const parameters = {
      QUERY_TAG: queryTag,
      // Snowflake stops the statement itself should this process be killed.
      STATEMENT_TIMEOUT_IN_SECONDS: Math.max(1, Math.ceil(job.timeoutSeconds)),
      MULTI_STATEMENT_COUNT: 1,
    };
    let statement: RowStatement | undefined;
    const start = (): Promise<Result> =>
      new Promise((resolve, reject) => {
        statement = connection.execute({
          sqlText,
          parameters,
          describeOnly,
          complete(error, done, rows: RawRow[] = []) {
            if (error) reject(classify(error, target));
            else resolve({ columns: done.getColumns() ?? [], rows });
          },
        });
      });
    return cancellable(job.signal, () => statement?.cancel(), start);
  }

  return {
    async query(sql, job) {
      // Snowflake has no read-only session; the role's grants are the real limit.
      if (!STARTS_AS_QUERY.test(sql)) throw new QueryError('other', 'Only a SELECT may run.');
      return plainRows(await execute(sql, job));
    },
    async describe(from, job) {
      const { columns } = await execute(noRowsOf(from), job, true);
      return columns.map((column) => ({ name: column.getName(), type: typeOf(column) }));
    },
    async createTemp(name, sql, job) {
      try {
        await execute(`create temporary table ${name} as ${sql}`, job);
        return name;
      } catch (error) {
        if (error instanceof QueryError && CANNOT_CREATE.includes(numberOf(error.cause)))
          return null;
        throw error;
      }
    },
    async dropTemp(table, job) {
      await execute(`drop table if exists ${table}`, job);
    },
    close: () =>
      new Promise((resolve, reject) => {
        if (connection.isUp()) connection.destroy((error) => (error ? reject(error) : resolve()));
        else resolve();
      }),
  };
}

export const snowflakeConnector: ConnectorFactory = (target, context) => {
  const profile = readSnowflakeProfile(target, context);
  return {
    concurrency: CONCURRENCY,
    connect: async () =>
      createDriver(await logIn(profile, target, context.host), profile.queryTag, target),
  };
};
