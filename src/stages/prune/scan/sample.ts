import { findColumn } from '../../../checks/index.ts';
import type { Config } from '../../../core/config/schema.ts';
import type { Check } from '../../../core/types/checks.ts';
import type { Column, Dialect } from '../../../core/types/warehouse.ts';

/** Whether a failure found in part of the table is a failure of the whole. */
export function holdsOnSubset({ plan }: Check): boolean {
  return (
    plan.shape === 'rows' ||
    plan.shape === 'keys' ||
    (plan.shape === 'query' && plan.rowWise === true)
  );
}

/** The rows that `prune.partition_filter` admits; null where it does not apply to this model. */
export function partitionOf(
  from: string,
  columns: readonly Column[],
  dialect: Dialect,
  filter: Config['prune']['partition_filter'],
): string | null {
  const column = filter && findColumn(columns, filter.column);
  if (!filter || !column) return null;
  return `(select * from ${from} sf_whole where ${column.sql} ${filter.op} ${dialect.literal(filter.value)})`;
}

function oneIn(modulus: number, hashed: readonly string[], dialect: Dialect): string {
  return `mod(${dialect.hash(hashed)}, ${modulus}) = 0`;
}

/** A row sample almost never holds both copies of a duplicate; a sample of keys holds every copy. */
export function sampleOfKeys(check: Check, modulus: number, dialect: Dialect): Check {
  if (check.plan.shape !== 'keys') return check;
  const sampled = oneIn(modulus, check.plan.keys, dialect);
  return { ...check, where: check.where ? `(${check.where}\n) and ${sampled}` : sampled };
}

export interface RowSample {
  readonly from: string;
  readonly modulus: number;
  readonly checks: readonly Check[];
  readonly columns: readonly Column[];
  readonly grain: readonly string[] | null;
}

/** One row in `modulus`, the same rows every time, with only the columns that the checks read. */
export function sampleOfRowsSql(
  { from, modulus, checks, columns, grain }: RowSample,
  dialect: Dialect,
): string {
  const topLevel = columns.filter((column) => !column.nested).map((column) => column.sql);
  const key = grain?.flatMap((name) => findColumn(columns, name)?.sql ?? []) ?? [];
  const needed = [...new Set(checks.flatMap((check) => check.columns ?? ['*']))];
  const selected = needed.every((sql) => topLevel.includes(sql))
    ? needed.join(', ') || '1 as present'
    : '*';
  return `select ${selected} from ${from} sf_whole where ${oneIn(modulus, key.length > 0 ? key : topLevel, dialect)}`;
}
