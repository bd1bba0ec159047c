import { QueryError } from '../../core/errors.ts';
import type { Column, Row } from '../../core/types/warehouse.ts';
import { code } from '../../core/words.ts';
import { takeBytesFor } from '../../rerun/budget.ts';
import type { CompareRequest } from './request.ts';

/** Why a model cannot be compared as asked. The message is safe to show, and has the remedy. */
export class Uncomparable extends Error {
  /** The limit that was met, where doing less could still succeed. */
  readonly limit: 'time' | 'bytes' | null;

  constructor(message: string, limit: Uncomparable['limit'] = null) {
    super(message);
    this.limit = limit;
  }
}

/** For detail that a comparison can do without. */
export function orElse<T>(fallback: T): (thrown: unknown) => T {
  return (thrown) => {
    if (thrown instanceof Uncomparable) return fallback;
    throw thrown;
  };
}

/** Runs queries within the budget. All throw `Uncomparable`. */
export interface Queries {
  rows(sql: string): Promise<readonly Row[]>;
  /** Evaluates aggregates over `from`, which is all that follows FROM. */
  numbers(expressions: readonly string[], from: string): Promise<(number | null)[]>;
  countRows(sql: string): Promise<number | null>;
  columnsOf(sql: string): Promise<readonly Column[]>;
}

/** One query may take this share of the time left, so that a sample can still follow it. */
const SHARE_OF_TIME = 1 / 3;
/** Postgres selects at most 1,664 columns. */
const MOST_SELECTED = 1500;

const TIME_SPENT = `It did not fit the time left. Raise ${code('compare.total_budget_seconds')}.`;
const REMEDIES = {
  bytes: `It would bill more than is left of ${code('compare.max_bytes')}. Raise that.`,
  'query-bytes': `It would bill more than the profile’s ${code('maximum_bytes_billed')}. Raise that.`,
};

export function createQueries({ warehouse, budget, scrub }: CompareRequest): Queries {
  function refusal(thrown: unknown, sql: string): unknown {
    if (!(thrown instanceof QueryError)) return thrown;
    if (thrown.failure === 'timeout') return new Uncomparable(TIME_SPENT, 'time');
    if (thrown.failure === 'bytes-limit') return new Uncomparable(REMEDIES['query-bytes'], 'bytes');
    const said = scrub(thrown.message, sql).replace(/\.$/, '');
    const isTooLarge = thrown.failure === 'memory' || thrown.failure === 'resources';
    const remedy =
      thrown.failure === 'missing-relation'
        ? 'Build or defer to the models that it reads.'
        : `Check that both versions run on this target, or list a column that cannot be compared under ${code('compare.ignore_columns')}.`;
    return new Uncomparable(
      `The warehouse refused the query (${said}). ${remedy}`,
      isTooLarge ? 'time' : null,
    );
  }

  function guarded<T>(sql: string, work: () => Promise<T>): Promise<T> {
    if (budget.secondsLeft() <= 0) return Promise.reject(new Uncomparable(TIME_SPENT));
    return budget.timed(work).catch((thrown: unknown) => {
      throw refusal(thrown, sql);
    });
  }

  const rows = (sql: string): Promise<readonly Row[]> =>
    guarded(sql, async () => {
      const paid = await takeBytesFor(sql, warehouse, budget);
      if (typeof paid === 'string') throw new Uncomparable(REMEDIES[paid], 'bytes');
      const timeoutSeconds = budget.secondsLeft() * SHARE_OF_TIME;
      return warehouse.query(sql, {
        timeoutSeconds,
        remainingSeconds: () => budget.secondsLeft(),
        purpose: 'compare',
      });
    });

  async function numbers(expressions: readonly string[], from: string): Promise<(number | null)[]> {
    const values: (number | null)[] = [];
    for (let at = 0; at < expressions.length; at += MOST_SELECTED) {
      const some = expressions.slice(at, at + MOST_SELECTED);
      const [row = {}] = await rows(numbersSql(some, from));
      const read = some.map((_, index) => row[`n${index}`] ?? null);
      values.push(...read.map((value) => (value === null ? null : Number(value))));
    }
    return values;
  }

  return {
    rows,
    numbers,
    countRows: async (sql) => (await numbers(['count(*)'], `(\n${sql}\n) sf_rows`))[0] ?? null,
    columnsOf: (sql) =>
      guarded(sql, async () =>
        (await warehouse.describe(`(\n${sql}\n)`)).filter(({ nested }) => !nested),
      ),
  };
}

export function numbersSql(expressions: readonly string[], from: string): string {
  const selected = expressions.map((expression, index) => `${expression} as n${index}`);
  return `select ${selected.join(',\n')}\nfrom ${from}`;
}
