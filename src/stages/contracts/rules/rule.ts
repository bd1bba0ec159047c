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
  | { readonly kind: 'freshness'; readonly seconds: number }
  | { readonly kind: 'unsupported'; readonly what: string; readonly why: string };

export interface Rule {
  readonly assertion: Assertion;
  readonly column: string | null;
  readonly line: number;
  /** What its author calls it. */
  readonly title?: string | undefined;
  /** A query whose rows the rule is about, in place of the model's. */
  readonly over?: string;
}

/** What one contract file promises of one table. */
export interface TableContract {
  /** Relative to the repository's root. */
  readonly file: string;
  readonly table: string;
  readonly schema: string | null;
  readonly owner: string | null;
  /** Empty for a contract that is not in force. */
  readonly rules: readonly Rule[];
  readonly sensitive: readonly string[];
}

export type ContractSet = readonly TableContract[];
