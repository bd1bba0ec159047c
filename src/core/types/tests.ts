import type { VolumeSpec } from './volume.ts';

export const TEST_TYPES = [
  'not_null',
  'unique',
  'accepted_values',
  'relationships',
  'unique_combination',
  'row_count_between',
  'row_count_anomaly_by_period',
  'custom_sql',
] as const;
export type TestType = (typeof TEST_TYPES)[number];

export type Scalar = string | number | boolean;

/** What a test asserts, whoever wrote it. Columns are `Column.name`s. */
export type TestSpec = { readonly where?: string } & (
  | { readonly type: 'not_null'; readonly column: string }
  | { readonly type: 'unique'; readonly column: string }
  | {
      readonly type: 'accepted_values';
      readonly column: string;
      /** As dbt reads them from YAML: it quotes without escaping, so an apostrophe is pre-escaped. */
      readonly values: readonly Scalar[];
      readonly quote: boolean;
    }
  | {
      readonly type: 'relationships';
      readonly column: string;
      /** A node's unique id, or the name as drafted where the manifest lacks it. */
      readonly to: string;
      readonly field: string;
    }
  | { readonly type: 'unique_combination'; readonly columns: readonly string[] }
  | { readonly type: 'row_count_between'; readonly min: number | null; readonly max: number | null }
  | VolumeSpec
  | {
      readonly type: 'custom_sql';
      readonly slug: string;
      /** Selects failing rows. Its only Jinja is `{{ this }}`, `{{ ref() }}` and `{{ source() }}`. */
      readonly sql: string;
      readonly column: string | null;
    }
);

export type SpecOf<T extends TestType> = Extract<TestSpec, { type: T }>;

/**
 * `grain` pins the model's key; `declared` comes from a rule that someone wrote;
 * `reconciliation` compares the model with a parent; `guess` is everything else.
 */
export type Basis = 'grain' | 'declared' | 'reconciliation' | 'guess';
export type Author = 'rules' | 'llm';

export interface DraftedTest {
  readonly spec: TestSpec;
  readonly basis: Basis;
  readonly author: Author;
  /** One clause on why it was drafted, names marked with `code()`. */
  readonly rationale: string;
  /** For `custom_sql`: what holds while it passes, such as "one row for each row of `stg_orders`". */
  readonly asserts?: string;
  /** The business rule that it tests, as written. */
  readonly rule?: string;
  /** Worth having where it holds on enough rows, but a failure would show a wrong guess and not bad data. */
  readonly tentative?: boolean;
  /** Nothing in the SQL makes it so, and a few rows that agree prove little. */
  readonly restsOnData?: boolean;
  /** It tests a key that nothing declares, so the data must agree before a failure is a finding. */
  readonly byName?: boolean;
  /** It says which rows there must be. A total is no substitute: it misses rows that add nothing. */
  readonly guardsRows?: boolean;
  /** A wider test that checks this and more. Where that one passes, this one is not needed. */
  readonly partOf?: TestSpec;
  /** As 0.1.0 worded it, so that the id it had then still declines it. */
  readonly formerly?: TestSpec;
}

export interface DraftedDoc {
  /** Null for the model's own description. */
  readonly column: string | null;
  /** Plain text. */
  readonly text: string;
  /** The parent's unrendered `{{ doc() }}` call, to write in place of the text. */
  readonly docCall?: string;
  readonly author: Author;
  readonly rationale: string;
}

/** Something drafted or asked for that never became a candidate. */
export interface Rejected {
  readonly artifactId: string;
  readonly testType: TestType | null;
  readonly column: string | null;
  readonly reason: 'invalid' | 'requires-future-data' | 'redundant' | 'contradicted';
  readonly why: string;
}

export interface Draft {
  readonly tests: readonly DraftedTest[];
  readonly docs: readonly DraftedDoc[];
  readonly rejected: readonly Rejected[];
}

/** A drafted test that the project lacks, with its artifact id. */
export interface Candidate extends DraftedTest {
  readonly id: string;
}

/** What is left of a draft without all that the project has, has declined or has opted out of. */
export interface Candidates extends Draft {
  readonly tests: readonly Candidate[];
  /** How many tests of earlier proposals the model has. */
  readonly accepted?: number;
}
