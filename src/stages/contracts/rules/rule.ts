export type Operator = '=' | '<>' | '<' | '<=' | '>' | '>=';

export type Bound =
  | { readonly is: Operator; readonly value: number }
  | { readonly is: 'between' | 'not between'; readonly value: number; readonly and: number };

/** What one value must satisfy. Values are text as written; the column's type gives their meaning. */
export type Condition =
  | { readonly kind: 'pattern'; readonly pattern: string }
  | { readonly kind: 'one-of'; readonly values: readonly string[] }
  | { readonly kind: 'range'; readonly is: Operator; readonly value: string }
  | { readonly kind: 'length' | 'items'; readonly is: Operator; readonly value: number }
  | { readonly kind: 'multiple-of'; readonly value: number };

/** A number of rows or values, which a review may show. */
export type Count =
  | { readonly of: 'rows' | 'nulls' | 'present' | 'zeros' | 'trues' | 'distinct' }
  | { readonly of: 'missing'; readonly values: readonly string[] }
  | { readonly of: 'valid' | 'invalid'; readonly conditions: readonly Condition[] }
  | { readonly of: 'duplicates'; readonly columns: readonly string[] };

/** A table as production has it. */
export interface TableName {
  readonly table: string;
  readonly schema: string | null;
}

export type Assertion =
  | { readonly kind: 'exists' | 'not-null' }
  /** One of the names must fit. */
  | { readonly kind: 'type'; readonly names: readonly string[] }
  | { readonly kind: 'unique' | 'primary-key'; readonly columns: readonly string[] }
  | { readonly kind: 'every-value'; readonly condition: Condition }
  | {
      readonly kind: 'count';
      readonly count: Count;
      /** Makes it a percentage of all rows, or of the values that are not null. */
      readonly percentOf?: 'rows' | 'values' | undefined;
      readonly bounds: readonly Bound[];
    }
  | {
      readonly kind: 'statistic';
      readonly of: 'min' | 'max' | 'sum' | 'avg';
      readonly bounds: readonly Bound[];
    }
  /** The query gives one number. */
  | { readonly kind: 'sql'; readonly sql: string; readonly bounds: readonly Bound[] }
  /** SQL that must not be false: on any row, or once if it is an aggregate or a query. */
  | { readonly kind: 'expression'; readonly sql: string }
  /** Each row's `columns`, unless one is null, are the `fields` of a row of another table. */
  | {
      readonly kind: 'references';
      readonly columns: readonly string[];
      readonly to: TableName;
      readonly fields: readonly string[];
    }
  | { readonly kind: 'freshness'; readonly seconds: number }
  | { readonly kind: 'unsupported'; readonly what: string; readonly why: string };

export interface Rule {
  readonly assertion: Assertion;
  readonly column: string | null;
  /** Relative to the repository's root. */
  readonly file: string;
  /** Null for a contract that is not a file. */
  readonly line: number | null;
  /** Its author wants to hear of a violation, and not to be stopped by one. */
  readonly advisory?: boolean;
  /** What its author calls it. */
  readonly title?: string | undefined;
  /** A query whose rows the rule is about, in place of the model's. */
  readonly over?: string;
}

/** One way to find the model of a contract. */
export type Lookup =
  | TableName
  /** `shared`: the model builds one of several tables, and the contract does not say which. */
  | { readonly model: string; readonly shared: boolean }
  | { readonly nodeId: string };

/** What one contract file promises of one table. */
export interface TableContract extends TableName {
  /** Relative to the repository's root. */
  readonly file: string;
  /** The other files that it is made of. */
  readonly parts?: readonly string[];
  /** Tried in order, in place of the table's name alone. */
  readonly lookups?: readonly Lookup[];
  /** Why the file could not be read as a contract, though it is not malformed. */
  readonly unread?: string;
  readonly owner: string | null;
  /** Empty for a contract that is not in force. */
  readonly rules: readonly Rule[];
  readonly sensitive: readonly string[];
}

export type ContractSet = readonly TableContract[];

/** `schema.table` or `database.schema.table`, as its parts. */
export function tableIn(text: string, schema?: string | null): TableName {
  const parts = text.replace(/["`]/g, '').split('.');
  return { table: parts.at(-1) ?? text, schema: parts.at(-2) ?? schema ?? null };
}
