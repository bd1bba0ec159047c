import type { Scalar } from './tests.ts';

/**
 * An expression with every name resolved. The same expression over the same rows is the same
 * object, through any number of CTEs and aliases, so values are compared by identity.
 */
export type Value = { readonly id: number; readonly args: readonly Value[] } & ValueDetail;

export type ValueDetail =
  | { readonly kind: 'column'; readonly name: string; readonly table: TableRows }
  | { readonly kind: 'literal'; readonly value: Scalar | null }
  /** A function or operator, in lower case. A cast's `detail` is the type. */
  | { readonly kind: 'call'; readonly name: string; readonly detail?: string }
  /** `args` are conditions and results in turn, then the ELSE. */
  | { readonly kind: 'case' }
  | {
      readonly kind: 'aggregate';
      readonly name: string;
      readonly distinct: boolean;
      readonly over: Rows;
    }
  | {
      readonly kind: 'window';
      readonly name: string;
      readonly partition: readonly Value[];
      readonly order: readonly { readonly value: Value; readonly descending: boolean }[];
      readonly over: Rows;
    }
  /** Its one argument, or null where an outer join found no match. */
  | { readonly kind: 'optional' }
  /** One argument for each branch of a union. */
  | { readonly kind: 'union' }
  /** One of its arguments: the tables' columns are not known well enough to say which. */
  | { readonly kind: 'either' }
  /** Computed from its arguments, and perhaps from more. */
  | { readonly kind: 'untraced' };

export type ValueOf<Kind extends Value['kind']> = Extract<Value, { kind: Kind }>;

/** One mention of a table: a table joined to itself is two of these. */
export interface TableRows {
  readonly kind: 'table';
  /** Null for a table that is not a parent of the model. */
  readonly nodeId: string | null;
  /** The model's own table, as an incremental model reads it. */
  readonly isSelf: boolean;
  /** The columns that it is known to have or that the SQL names, by lower-case name. */
  readonly columns: ReadonlyMap<string, Value>;
}

export interface JoinRows {
  readonly kind: 'join';
  /** `filter` is a semi or anti join; `nearest` is an ASOF join. */
  readonly type: 'inner' | 'left' | 'right' | 'full' | 'cross' | 'filter' | 'nearest';
  readonly left: Rows;
  readonly right: Rows;
  readonly conditions: readonly Value[];
  /** The conditions that equate a value of one side with a value of the other. */
  readonly pairs: readonly { readonly left: Value; readonly right: Value }[];
}

export interface GroupRows {
  readonly kind: 'group';
  readonly by: 'group by' | 'distinct' | 'distinct on';
  readonly keys: readonly Value[];
  readonly input: Rows;
}

export interface UnionRows {
  readonly kind: 'union';
  readonly branches: readonly Rows[];
  readonly columns: readonly Value[];
}

/** How a query's rows come about. */
export type Rows =
  | TableRows
  | JoinRows
  | GroupRows
  | UnionRows
  | { readonly kind: 'filter'; readonly conditions: readonly Value[]; readonly input: Rows }
  /** Some of the input's rows, by no rule that can be restated: LIMIT, a sample, EXCEPT. */
  | { readonly kind: 'subset'; readonly input: Rows }
  /** A SELECT with no FROM. */
  | { readonly kind: 'single' }
  /** Rows made by UNNEST, PIVOT, ROLLUP, recursion and the like. */
  | { readonly kind: 'generated'; readonly input: Rows | null };

/** A model's SQL, resolved. */
export interface Query {
  readonly rows: Rows;
  readonly columnNames: readonly string[];
  /** Also finds a column that reaches the output through a star that could not be expanded. */
  column(name: string): Value | null;
}
