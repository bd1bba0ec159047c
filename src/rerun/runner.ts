import pLimit from 'p-limit';
import { QueryError } from '../core/errors.ts';
import { inChunks } from '../core/lists.ts';
import type { QueryOptions, Row, Warehouse } from '../core/types/warehouse.ts';
import { LEAST_BYTES_BILLED, takeBytesFor, type RerunBudget } from './budget.ts';
import {
  allRowsSql,
  asOneStatement,
  isStaged,
  readingTable,
  type Rerun,
  type StagedQuery,
} from './staged.ts';

/**
 * Why a query gave no row. `seconds` and `bytes` are the budget; `query-bytes` and `memory` are
 * limits on one query. `error` is the SQL's doing, and `resources` the warehouse's.
 */
export type Stop =
  'error' | 'timeout' | 'seconds' | 'bytes' | 'query-bytes' | 'memory' | 'resources';
export type Outcome = Row | Stop;

/** Runs queries that give one row each, within the budget. */
export interface Runner {
  one(query: Rerun, timeoutSeconds?: number, memoryBytes?: number): Promise<Outcome>;
  /** The queries must have the same columns. One that fails costs only itself. */
  many(
    queries: readonly Rerun[],
    timeoutSeconds?: number,
    memoryBytes?: number,
  ): Promise<Outcome[]>;
  /**
   * Runs `query` with as many of `likely` as fit its statement, which saves those a round trip.
   * `many` then has their rows at hand. They must have the same columns.
   */
  oneAndAhead(query: Rerun, likely: () => readonly Rerun[]): Promise<Outcome>;
  /** Pays for a query now, so that it can still run once the budget is spent. */
  reserve(query: Rerun): Promise<(() => Promise<Outcome>) | Stop>;
}

type Limits = Pick<QueryOptions, 'timeoutSeconds' | 'memoryBytes'>;
type Rows = readonly Row[] | Stop;

const SIDE_BY_SIDE = { local: 4, remote: 8 };
/** Runs that take longer gain little by sharing a round trip. */
const AHEAD_SECONDS = 10;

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

export function stopFor(thrown: unknown): Stop {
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
  const sideBySide = SIDE_BY_SIDE[warehouse.dialect.traits.runsInProcess ? 'local' : 'remote'];
  const ranAhead = new Map<Rerun, Row>();
  // Bytes are taken in order, so that a spent budget always leaves out the same faults.
  const payInTurn = pLimit(1);
  let stages = warehouse.dialect.traits.repeatsCtes;
  /** The most that reading a temporary table has cost, which cannot be asked before it is made. */
  let readingBytes = LEAST_BYTES_BILLED;

  const toStage = (queries: readonly Rerun[]): readonly StagedQuery[] | null =>
    stages && queries.every(isStaged) ? queries : null;
  const firstStatement = (queries: readonly Rerun[]): string => {
    const staged = toStage(queries);
    return staged ? allRowsSql(staged) : unionOf(queries.map(asOneStatement));
  };

  const pay = (sql: string, prepaid = 0): Promise<Stop | number> =>
    takeBytesFor(sql, warehouse, budget, prepaid).catch(stopFor);

  /** Gives the bytes taken ahead for reading the table, so that none is made that cannot be read. */
  function payFor(queries: readonly Rerun[]): Promise<Stop | number> {
    return payInTurn(async () => {
      if (budget.secondsLeft() <= 0) return 'seconds';
      const paid = await pay(firstStatement(queries));
      if (typeof paid === 'string') return paid;
      const ahead = paid > 0 && toStage(queries) ? readingBytes : 0;
      return budget.takeBytes(ahead) ? ahead : 'bytes';
    });
  }

  async function execute(
    queries: readonly Rerun[],
    limits: Limits,
    prepaid: number,
  ): Promise<Rows> {
    const options = {
      ...limits,
      timeoutSeconds: Math.min(limits.timeoutSeconds, longest),
      purpose,
    };
    const staged = toStage(queries);
    const table =
      staged && (await warehouse.materialise(allRowsSql(staged), { ...options, readAlone: true }));
    if (staged && !table) stages = false;
    const sql = unionOf(
      staged && table ? readingTable(staged, table.sql) : queries.map(asOneStatement),
    );
    try {
      const paid = staged ? await pay(sql, prepaid) : 0;
      if (typeof paid === 'string') return paid;
      if (queries.length === 1) readingBytes = Math.max(readingBytes, paid);
      return await warehouse.query(sql, options);
    } finally {
      void table?.drop();
    }
  }

  const timed = (...args: Parameters<typeof execute>): Promise<Rows> =>
    budget.timed(() => execute(...args).catch(stopFor));

  async function batch(queries: readonly Rerun[], limits: Limits): Promise<Outcome[]> {
    const paid = await payFor(queries);
    const timeoutSeconds = limits.timeoutSeconds * queries.length;
    const rows =
      typeof paid === 'string' ? paid : await timed(queries, { ...limits, timeoutSeconds }, paid);
    if (typeof rows !== 'string') {
      return queries.map((_, at) => rows.find((row) => Number(row.sf_index) === at) ?? 'error');
    }
    if (queries.length === 1 || rows === 'seconds' || rows === 'bytes') {
      return queries.map(() => rows);
    }
    const half = Math.ceil(queries.length / 2);
    const first = await batch(queries.slice(0, half), limits);
    return [...first, ...(await batch(queries.slice(half), limits))];
  }

  const one: Runner['one'] = async (query, timeoutSeconds = longest, memoryBytes) =>
    (await batch([query], { timeoutSeconds, memoryBytes }))[0] ?? 'error';

  return {
    one,
    async many(queries, timeoutSeconds = longest, memoryBytes) {
      const known = queries.map((query) => ranAhead.get(query));
      const open = queries.filter((_, at) => !known[at]);
      const batches = inChunks(open, batchSize);
      const limits = { timeoutSeconds, memoryBytes };
      const rest = (await pLimit(sideBySide).map(batches, (some) => batch(some, limits))).flat();
      return known.map((row) => row ?? rest.shift() ?? 'error');
    },
    async oneAndAhead(query, likely) {
      // Where bytes are billed, a run that turns out needless costs money.
      if (batchSize === 1 || warehouse.maxBytesPerQuery !== null) return one(query);
      const queries = [query, ...likely().slice(0, batchSize - 1)];
      if (queries.length === 1) return one(query);
      const paid = await payFor(queries);
      const limits = { timeoutSeconds: AHEAD_SECONDS };
      const rows = typeof paid === 'string' ? paid : await timed(queries, limits, paid);
      if (typeof rows === 'string') return one(query);
      for (const row of rows) ranAhead.set(queries[Number(row.sf_index)] ?? '', row);
      return ranAhead.get(query) ?? one(query);
    },
    async reserve(query) {
      const paid = await payFor([query]);
      if (typeof paid === 'string') return paid;
      return async () => {
        const rows = await timed([query], { timeoutSeconds: longest }, paid);
        return typeof rows === 'string' ? rows : (rows[0] ?? 'error');
      };
    },
  };
}
