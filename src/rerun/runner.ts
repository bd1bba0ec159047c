import pLimit from 'p-limit';
import { QueryError } from '../core/errors.ts';
import type { QueryOptions, Row, Warehouse } from '../core/types/warehouse.ts';
import type { RerunBudget } from './budget.ts';

/**
 * Why a query gave no row. `seconds` and `bytes` are the budget; `query-bytes` and `memory` are
 * limits on one query. `error` is the SQL's doing, and `resources` the warehouse's.
 */
export type Stop =
  'error' | 'timeout' | 'seconds' | 'bytes' | 'query-bytes' | 'memory' | 'resources';
export type Outcome = Row | Stop;

/** Runs queries that give one row each, within the budget. */
export interface Runner {
  one(sql: string, timeoutSeconds?: number): Promise<Outcome>;
  /** The queries must have the same columns. One that fails costs only itself. */
  many(queries: readonly string[], timeoutSeconds?: number): Promise<Outcome[]>;
  /** Pays for a query now, so that it can still run once the budget is spent. */
  reserve(sql: string): Promise<(() => Promise<Outcome>) | Stop>;
}

const SIDE_BY_SIDE = 4;
const LEAST_BYTES_BILLED = 10 * 2 ** 20;

export function ran(outcome: Outcome | undefined): outcome is Row {
  return typeof outcome === 'object';
}

const STOPS: Partial<Record<QueryError['failure'], Stop>> = {
  'bytes-limit': 'query-bytes',
  timeout: 'timeout',
  memory: 'memory',
  resources: 'resources',
  backend: 'resources',
};

function stopFor(thrown: unknown): Stop {
  if (!(thrown instanceof QueryError)) throw thrown;
  return STOPS[thrown.failure] ?? 'error';
}

function unionOf(queries: readonly string[]): string {
  return queries
    .map((sql, index) => `select ${index} as sf_index, sf_one.* from (\n${sql}\n) sf_one`)
    .join('\nunion all\n');
}

export interface RunnerOptions {
  readonly warehouse: Warehouse;
  readonly budget: RerunBudget;
  readonly purpose: QueryOptions['purpose'];
  /** The longest that one query may run. */
  readonly timeoutSeconds: number;
}

export function createRunner({
  warehouse,
  budget,
  purpose,
  timeoutSeconds: longest,
}: RunnerOptions): Runner {
  const batchSize = warehouse.dialect.traits.rerunsPerStatement;
  // Bytes are taken in order, so that a spent budget always leaves out the same faults.
  const payInTurn = pLimit(1);

  async function pay(sql: string): Promise<Stop | null> {
    if (budget.secondsLeft() <= 0) return 'seconds';
    const bytes = await warehouse.estimateBytes(sql).catch(stopFor);
    if (bytes === null || typeof bytes === 'string') return bytes;
    if (bytes > (warehouse.maxBytesPerQuery ?? Infinity)) return 'query-bytes';
    return budget.takeBytes(Math.max(bytes, LEAST_BYTES_BILLED)) ? null : 'bytes';
  }

  function execute(sql: string, timeoutSeconds: number): Promise<readonly Row[] | Stop> {
    const options = { timeoutSeconds: Math.min(timeoutSeconds, longest), purpose };
    return budget.timed(() => warehouse.query(sql, options).catch(stopFor));
  }

  async function batch(queries: readonly string[], timeout: number): Promise<Outcome[]> {
    const sql = unionOf(queries);
    const rows =
      (await payInTurn(() => pay(sql))) ?? (await execute(sql, timeout * queries.length));
    if (typeof rows !== 'string') {
      return queries.map((_, at) => rows.find((row) => Number(row.sf_index) === at) ?? 'error');
    }
    if (queries.length === 1 || rows === 'seconds' || rows === 'bytes') {
      return queries.map(() => rows);
    }
    const half = Math.ceil(queries.length / 2);
    const first = await batch(queries.slice(0, half), timeout);
    return [...first, ...(await batch(queries.slice(half), timeout))];
  }

  return {
    one: async (sql, timeout = longest) => (await batch([sql], timeout))[0] ?? 'error',
    async many(queries, timeout = longest) {
      const batches = Array.from({ length: Math.ceil(queries.length / batchSize) }, (_, at) =>
        queries.slice(at * batchSize, (at + 1) * batchSize),
      );
      return (await pLimit(SIDE_BY_SIDE).map(batches, (some) => batch(some, timeout))).flat();
    },
    async reserve(sql) {
      const refused = await payInTurn(() => pay(sql));
      if (refused) return refused;
      return async () => {
        const rows = await execute(sql, longest);
        return typeof rows === 'string' ? rows : (rows[0] ?? 'error');
      };
    },
  };
}
