import type { DialectTraits } from './dialect-traits.ts';
import type { Scalar } from './tests.ts';

export type TypeKind =
  | 'string'
  | 'integer'
  | 'decimal'
  | 'float'
  | 'boolean'
  | 'date'
  | 'timestamp'
  | 'time'
  | 'uuid'
  | 'binary'
  | 'json'
  | 'array'
  | 'struct'
  | 'other'
  | 'unknown';

export const NUMERIC_KINDS: readonly TypeKind[] = ['integer', 'decimal', 'float'];

export interface Column {
  /** As a person writes it in YAML: lower case where the warehouse folds names to upper. A struct's field is `parent.field`. */
  readonly name: string;
  /** The identifier to put in SQL, quoted only where it must be. */
  readonly sql: string;
  /** Whether dbt needs `quote: true` to reach it. */
  readonly quoted: boolean;
  /** The warehouse's own name for the type; empty where unknown. */
  readonly type: string;
  readonly kind: TypeKind;
  /** True for a struct's field, which is not itself a column of the table. */
  readonly nested?: boolean;
}

/** The SQL that differs between warehouses. Pure text; no connection. */
export interface Dialect {
  /** dbt's `type`, for reports and messages. Shared code decides by `traits`, never by this. */
  readonly adapter: string;
  readonly traits: DialectTraits;
  quote(identifier: string): string;
  /** How the warehouse stores a name that is written without quotes. */
  fold(identifier: string): string;
  /** `storedName` is the name as the warehouse or catalog.json gives it. */
  column(storedName: string, type: string): Column;
  kindOf(type: string): TypeKind;
  literal(value: Scalar | null): string;
  /** Works for every type, arrays and structs included. Null stays null. */
  toText(expression: string): string;
  /** Text that two values of one kind share only if they are equal. Null stays null. */
  exactText(expression: string, kind: TypeKind): string;
  /** A table of these rows of SQL expressions, with its alias, to go after FROM. */
  inlineRows(names: readonly string[], rows: readonly (readonly string[])[]): string;
  /** A repeatable integer from 0 to 2^31 - 1. Takes any types; nulls hash too. */
  hash(expressions: readonly string[]): string;
  /** True where the regular expression matches anywhere in the text. */
  matches(expression: string, pattern: string): string;
  /** Seconds from a date or timestamp until now. */
  secondsSince(expression: string): string;
  /** Whole days from 1970-01-01 to a date or timestamp, in the session's time zone. */
  dayNumber(expression: string): string;
  arrayLength(expression: string): string;
}

/** Keys are the aliases in lower case. Numbers come as numbers, dates as ISO text. */
export type Row = Readonly<Record<string, Scalar | null>>;

export interface QueryOptions {
  readonly timeoutSeconds: number;
  /** What is left of a budget, asked when the query's turn comes. It shortens the timeout. */
  readonly remainingSeconds?: () => number;
  /** The most memory that it may take, where the engine runs on this machine. */
  readonly memoryBytes?: number | undefined;
  /** For job labels and query tags. */
  readonly purpose: 'describe' | 'scan' | 'compare' | 'probe' | 'profile';
}

export interface TempTableOptions extends QueryOptions {
  /** No query reads it beside another temporary table, so it can go in a less busy session. */
  readonly readAlone?: boolean;
}

export interface TempTable {
  readonly sql: string;
  drop(): Promise<void>;
}

/**
 * Connects on first use and holds the one limit on concurrent queries. A failed query throws
 * `QueryError`; a failed connection or login throws a tier 3 `SignalForgeError`, then and after.
 */
export interface Warehouse {
  readonly dialect: Dialect;
  query(sql: string, options: QueryOptions): Promise<readonly Row[]>;
  /** The columns of a relation or a parenthesised query. Reads no rows. */
  describe(from: string): Promise<readonly Column[]>;
  /** What the query would bill, from a dry run. Null where the engine does not bill by bytes. */
  estimateBytes(sql: string): Promise<number | null>;
  /** The most that one query may bill; null where there is no such limit. */
  readonly maxBytesPerQuery: number | null;
  /**
   * Keeps a query's rows for this session alone. Null where the session cannot. Queries that read
   * such tables may have to run one at a time.
   */
  materialise(sql: string, options: TempTableOptions): Promise<TempTable | null>;
  usage(): { readonly queries: number; readonly bytesBilled: number | null };
  /** Cancels what is running and ends sessions. Never throws; safe to call twice. */
  close(): Promise<void>;
}
