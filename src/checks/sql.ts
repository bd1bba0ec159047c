import type { Check, Plan, Sources } from '../core/types/checks.ts';
import type { Row } from '../core/types/warehouse.ts';
import { filtered } from './references.ts';

/** Whether a failure found in part of the table is a failure of the whole. */
export function holdsOnSubset({ plan }: Check): boolean {
  return (
    plan.shape === 'rows' ||
    plan.shape === 'keys' ||
    (plan.shape === 'query' && plan.rowWise === true)
  );
}

/** An aggregate over the model's rows: a `rows` plan's failing rows, or an `aggregate` plan's value. */
export function fusedExpression({ plan, where }: Check): string | null {
  if (plan.shape === 'aggregate') return plan.expression;
  if (plan.shape !== 'rows') return null;
  const failing = `case when ${plan.predicate} then 1 end`;
  // Nested, so that the predicate never meets a row that the filter leaves out.
  return `count(${where ? `case when ${where}\n then ${failing} end` : failing})`;
}

/** One row for each failing value or key, with the number of rows that have it as `copies`. */
export function failingGroupsSql({ plan, where }: Check, from: string): string | null {
  const table = `${filtered(from, where)} sf_rows`;
  if (plan.shape === 'rows' && plan.distinctOf !== undefined) {
    return `select count(*) as copies from ${table} where ${plan.predicate} group by ${plan.distinctOf}`;
  }
  if (plan.shape !== 'keys') return null;
  const present = plan.keys.map((key) => `${key} is not null`).join(' and ');
  const filter = plan.skipNulls ? ` where ${present}` : '';
  return `select count(*) as copies from ${table}${filter} group by ${plan.keys.join(', ')} having count(*) > 1`;
}

function queryFailuresSql(plan: Extract<Plan, { shape: 'query' }>, sources: Sources): string {
  return `(select ${plan.calc ?? 'count(*)'} from (\n${plan.sql(sources)}\n) sf_failures)`;
}

/** A scalar subquery giving the number that `dbt test` would report. */
export function failuresSql(check: Check, sources: Sources): string {
  if (check.plan.shape === 'query') return queryFailuresSql(check.plan, sources);
  const groups = failingGroupsSql(check, sources.self);
  if (groups !== null) return `(select count(*) from (${groups}) sf_failures)`;
  return `(select ${fusedExpression(check)} from ${sources.self} sf_rows)`;
}

/** One row with columns `c0` to `cN`, each non-zero where that check fails. */
export function countFailuresSql(checks: readonly Check[], sources: Sources): string {
  const fused = ['count(*) as row_total'];
  const columns = checks.map((check, index) => {
    const expression = fusedExpression(check);
    if (expression === null) return `${failuresSql(check, sources)} as c${index}`;
    fused.push(`${expression} as c${index}`);
    return `sf_fused.c${index}`;
  });
  const pass = `select ${fused.join(', ')} from ${sources.self} sf_rows`;
  return `select ${['sf_fused.row_total', ...columns].join(',\n')}\nfrom (${pass}) sf_fused`;
}

/** Reads one check's failures from the row of `countFailuresSql`. */
export function failuresIn(row: Row, at = 0): number {
  return Math.abs(Number(row[`c${at}`] ?? 0));
}

/** A check that fails for each row of a query that is whole as it stands. */
export function queryCheck(id: string, sql: string): Check {
  return { id, where: null, columns: null, plan: { shape: 'query', nodeIds: [], sql: () => sql } };
}
