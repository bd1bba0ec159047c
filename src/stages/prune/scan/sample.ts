import { checkMentions, findColumn, holdsOnSubset } from '../../../checks/index.ts';
import type { Check } from '../../../core/types/checks.ts';
import type { Column, Dialect } from '../../../core/types/warehouse.ts';
import { hasPseudoColumn } from '../../../rerun/pseudo-columns.ts';
import type { Scanner } from './scanner.ts';

/** The rows that `prune.partition_filter` admits; null where it does not apply to this model. */
export async function partitionOf(
  from: string,
  columns: readonly Column[],
  { warehouse, config }: Scanner,
): Promise<string | null> {
  const filter = config.partition_filter;
  if (!filter) return null;
  const column = findColumn(columns, filter.column);
  if (!column && !(await hasPseudoColumn(warehouse, from, filter.column))) return null;
  // A pseudo-column is compared with text, though YAML reads a suffix of digits as a number.
  const value = warehouse.dialect.literal(column ? filter.value : String(filter.value));
  return `(select * from ${from} sf_whole where ${column?.sql ?? filter.column} ${filter.op} ${value})`;
}

/** A pseudo-column is lost in a subquery, so a check that reads one needs the table itself. */
export function fitsSubquery(check: Check, { traits }: Dialect): boolean {
  return holdsOnSubset(check) && !traits.pseudoColumns.some((name) => checkMentions(check, name));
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
