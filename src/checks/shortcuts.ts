import type { Check } from '../core/types/checks.ts';
import type { Table } from '../core/types/model.ts';
import type { Column, Dialect } from '../core/types/warehouse.ts';
import { filtered } from './references.ts';
import { findColumn } from './specs.ts';

/** Below this many rows, a shortcut saves less than it takes to plan. */
export const MANY_ROWS = 200_000;
/** A bitmap pays while at least one in this many of a key's possible values is taken. */
const SPARSEST = 16;

/** What a shortcut must know of a table. The types must be the warehouse's own. */
export interface Typed {
  readonly columns: readonly Column[];
  readonly dialect: Dialect;
}

export function typedAs({ columns, columnsFrom }: Table, dialect: Dialect): Typed {
  return { columns: columnsFrom === 'warehouse' ? columns : [], dialect };
}

/** dbt pastes in whatever a test names, which may be an expression. */
function columnWritten(sql: string, { columns }: Typed): Column | undefined {
  const column = findColumn(columns, sql);
  return column && !column.nested && /^(\w+|"[^"]+")$/.test(sql) ? column : undefined;
}

/** An aggregate: how far apart an integer column's least and greatest values are. */
export function spanSql({ sql }: Column, { traits }: Dialect): string {
  return `cast(max(${sql}) as ${traits.floatType}) - cast(min(${sql}) as ${traits.floatType})`;
}

export function isDense(span: number, rows: number): boolean {
  return span <= rows * SPARSEST;
}

/** The integer that a `unique` test reads, where its span decides between two shortcuts. */
export function integerKeyOf({ plan }: Check, table: Typed): Column | undefined {
  if (!table.dialect.traits.shortcuts || plan.shape !== 'keys' || !plan.skipNulls) return undefined;
  const [column, ...others] = plan.keys.map((key) => columnWritten(key, table));
  return column?.kind === 'integer' && others.length === 0 ? column : undefined;
}

/** An aggregate that counts every row that the check does, and perhaps more: only its zero is a result. */
export function screenSql({ plan, where }: Check, table: Typed): string | null {
  if (where || plan.shape !== 'rows' || !plan.distinctOf || !plan.acceptedTexts) return null;
  const column = columnWritten(plan.distinctOf, table);
  const { shortcuts } = table.dialect.traits;
  return column && shortcuts ? shortcuts.countUnlisted(column, plan.acceptedTexts) : null;
}

/** The same check of a key on `from`, grouping only the rows that may repeat. */
export function narrowedToRepeats(
  check: Check,
  from: string,
  table: Typed,
  hasDenseValues: (column: Column) => boolean,
): Check {
  const { plan, where } = check;
  if (plan.shape !== 'keys') return check;
  const key = plan.keys.flatMap((sql) => columnWritten(sql, table) ?? []);
  if (key.length < plan.keys.length) return check;
  const integer = integerKeyOf(check, table);
  const mayRepeat = table.dialect.traits.shortcuts?.mayRepeat(
    key,
    filtered(from, where),
    integer !== undefined && hasDenseValues(integer),
  );
  if (!mayRepeat) return check;
  return { ...check, where: where ? `(${where}\n) and ${mayRepeat}` : mayRepeat };
}
