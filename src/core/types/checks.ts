/** The SQL to put after FROM for the model under test, and for any other node by unique id. */
export interface Sources {
  readonly self: string;
  readonly node: (uniqueId: string) => string;
}

/** How a check is measured. Expressions use the bare `Column.sql` of the model's columns. */
export type Plan =
  /** Rows that match fail. With `distinctOf`, the failures are that expression's distinct values. */
  | {
      readonly shape: 'rows';
      readonly predicate: string;
      readonly distinctOf?: string;
      /** The string literals that `distinctOf` may be, where that is all the predicate asks. */
      readonly acceptedTexts?: readonly string[];
    }
  /** Keys that occur twice fail. */
  | { readonly shape: 'keys'; readonly keys: readonly string[]; readonly skipNulls: boolean }
  /** The aggregate's value is the result. It ignores `Check.where`. */
  | { readonly shape: 'aggregate'; readonly expression: string }
  /** The result is `calc` (by default `count(*)`) over the query's rows. It ignores `Check.where`. */
  | {
      readonly shape: 'query';
      readonly sql: (sources: Sources) => string;
      /** The other nodes that it reads. */
      readonly nodeIds: readonly string[];
      readonly calc?: string;
      /** The result says only whether it fails. */
      readonly uncounted?: boolean;
      /** Each result row is one row of the model, so a sample of the model gives a true answer. */
      readonly rowWise?: boolean;
    };

/** A test or contract rule, ready to measure. */
export interface Check {
  readonly id: string;
  readonly plan: Plan;
  readonly where: string | null;
  /** The `Column.sql` of all that it reads from the model; null where that is not known. */
  readonly columns: readonly string[] | null;
  /** Why dbt would not run it as planned here. It is then left unmeasured. */
  readonly unrunnable?: string;
}

export type Measurement =
  | {
      readonly status: 'measured';
      /** For a test, the number that `dbt test` reports. Null only for an aggregate of no values. */
      readonly value: number | null;
      /** The model's rows behind the failures, where they can be counted. */
      readonly failingRows: number | null;
      /** The rows that were examined. */
      readonly rows: number;
      readonly sampled: boolean;
      /** `value` says only whether it fails. */
      readonly uncounted?: boolean;
    }
  | {
      readonly status: 'unmeasured';
      readonly cause: 'query-error' | 'budget' | 'empty' | 'unavailable';
      /** Scrubbed; safe to show. */
      readonly why: string;
    };

export type Measurements = ReadonlyMap<string, Measurement>;
