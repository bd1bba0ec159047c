import { failingGroupsSql, failuresSql, fusedExpression } from '../../../checks/index.ts';
import {
  integerKeyOf,
  isDense,
  MANY_ROWS,
  narrowedToRepeats,
  screenSql,
  spanSql,
  type Typed,
} from '../../../checks/shortcuts.ts';
import { QueryError } from '../../../core/errors.ts';
import { inChunks } from '../../../core/lists.ts';
import type { Check, Sources } from '../../../core/types/checks.ts';
import type { Column, Row } from '../../../core/types/warehouse.ts';
import { runFused, type Outcomes } from './batches.ts';

export interface Counted {
  readonly value: number | null;
  readonly failingRows: number | null;
  readonly rows: number;
}

export type RunQuery = (sql: string) => Promise<readonly Row[]>;

export interface Pass {
  readonly checks: readonly Check[];
  readonly sources: Sources;
  readonly table: Typed;
  readonly run: RunQuery;
  /** The row count, where an earlier query gave it. */
  readonly rows?: number | undefined;
}

export interface PassResult {
  /** Null where even counting the rows failed. */
  readonly rows: number | null;
  readonly outcomes: Outcomes<string, Counted>;
}

function numberIn(row: Row | undefined, key: string): number | null {
  const value = row?.[key] ?? null;
  return value === null ? null : Number(value);
}

export function fusedSql(expressions: readonly string[], from: string): string {
  const columns = expressions.map((expression, index) => `${expression} as c${index}`);
  return `select ${columns.join(',\n')}\nfrom ${from} sf_rows`;
}

export function groupsSql(
  checks: readonly Check[],
  from: string,
  narrowed: (check: Check, from: string) => Check = (check) => check,
): string {
  // A model that is a query is written once, not once for each check.
  const shared = from.startsWith('(') && checks.length > 1;
  const table = shared ? 'sf_model' : from;
  const branches = checks.map((check, index) => {
    const groups = failingGroupsSql(narrowed(check, table), table);
    return `select ${index} as check_index, count(*) as failures, sum(copies) as failing_rows from (${groups}) sf_groups`;
  });
  return `${shared ? `with sf_model as ${from}\n` : ''}${branches.join('\nunion all\n')}`;
}

type Values = Outcomes<string, number | null>;

/** What the first query asks for a check: its failing rows, or the span of its key. */
function firstExpression(check: Check, table: Typed): string | null {
  const key = integerKeyOf(check, table);
  return key ? spanSql(key, table.dialect) : (screenSql(check, table) ?? fusedExpression(check));
}

/** The first query: the row count and every row-level test, in one read of the table. */
async function countRows({
  checks,
  sources,
  table,
  run,
  rows,
}: Pass): Promise<{ rows: number | QueryError; values: Values }> {
  const ROWS = 'count(*)';
  const expressions = new Set(checks.flatMap((check) => firstExpression(check, table) ?? []));
  if (rows === undefined) expressions.add(ROWS);
  const values = await runFused([...expressions], async (batch) => {
    const [row] = await run(fusedSql(batch, sources.self));
    return batch.map((_, index) => numberIn(row, `c${index}`));
  });
  return { rows: rows ?? values.get(ROWS) ?? 0, values };
}

/** The second query: all that needs a GROUP BY, which is keys and the tests that found bad values. */
function countGroups(
  checks: readonly Check[],
  { sources, table, run }: Pass,
  rows: number,
  values: Values,
): Promise<Outcomes<Check, Counted>> {
  function hasDenseValues(column: Column): boolean {
    const span = values.get(spanSql(column, table.dialect));
    return typeof span === 'number' && isDense(span, rows);
  }
  const narrowed = (check: Check, from: string): Check =>
    rows < MANY_ROWS ? check : narrowedToRepeats(check, from, table, hasDenseValues);
  return runFused(checks, async (batch) => {
    const result = await run(groupsSql(batch, sources.self, narrowed));
    const byIndex = new Map(result.map((row) => [numberIn(row, 'check_index'), row]));
    return batch.map((_, index) => {
      const row = byIndex.get(index);
      return {
        value: numberIn(row, 'failures'),
        failingRows: numberIn(row, 'failing_rows') ?? 0,
        rows,
      };
    });
  });
}

/** Checks that share a query and fail are run again one by one, each with its own time limit. */
async function countQueries(
  checks: readonly Check[],
  pass: Pass,
  rows: number,
): Promise<Outcomes<Check, Counted>> {
  const alias = (at: number): string => `failures${at || ''}`;
  const counts = checks.map((check, at) => `${failuresSql(check, pass.sources)} as ${alias(at)}`);
  try {
    const [row] = await pass.run(`select ${counts.join(',\n')}`);
    return new Map(
      checks.map((check, at) => {
        const value = numberIn(row, alias(at)) ?? 0;
        const rowWise = check.plan.shape === 'query' && check.plan.rowWise === true;
        return [check, { value, failingRows: rowWise ? value : null, rows }];
      }),
    );
  } catch (error) {
    if (!(error instanceof QueryError)) throw error;
    if (checks.length === 1) return new Map(checks.map((check) => [check, error]));
    const alone = await Promise.all(checks.map((check) => countQueries([check], pass, rows)));
    return new Map(alone.flatMap((each) => [...each]));
  }
}

/** Measures checks on one source: two queries for the table's own tests, and at most one for each other. */
export async function runPass(pass: Pass): Promise<PassResult> {
  const { rows, values } = await countRows(pass);
  if (rows instanceof QueryError) {
    return { rows: null, outcomes: new Map(pass.checks.map(({ id }) => [id, rows])) };
  }
  const outcomes: PassResult['outcomes'] = new Map();
  const grouped: Check[] = [];
  const queries: Check[] = [];
  for (const check of pass.checks) {
    const { plan } = check;
    const value = values.get(firstExpression(check, pass.table) ?? '') ?? null;
    if (value instanceof QueryError) outcomes.set(check.id, value);
    else if (plan.shape === 'aggregate') outcomes.set(check.id, { value, failingRows: null, rows });
    else if (rows === 0) outcomes.set(check.id, { value: 0, failingRows: 0, rows });
    else if (plan.shape === 'query') queries.push(check);
    else if (plan.shape === 'keys' || (plan.distinctOf !== undefined && value !== 0))
      grouped.push(check);
    else outcomes.set(check.id, { value, failingRows: value, rows });
  }
  // On a small table a round trip costs more than the test.
  const together = rows < MANY_ROWS ? pass.table.dialect.traits.rerunsPerStatement : 1;
  const later = await Promise.all([
    countGroups(grouped, pass, rows, values),
    ...inChunks(queries, together).map((some) => countQueries(some, pass, rows)),
  ]);
  for (const [check, outcome] of later.flatMap((each) => [...each]))
    outcomes.set(check.id, outcome);
  return { rows, outcomes };
}
