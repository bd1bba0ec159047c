/** A macro of the project or of an installed package. dbt's own are left out. */
export interface Macro {
  readonly name: string;
  readonly path: string;
  readonly inRootProject: boolean;
  readonly sql: string;
}

/** A statement in a hook that changes the rows or columns of a node's table. */
export interface HookWrite {
  /** `after` also stands for another node's hook, and for `on-run-end`. */
  readonly when: 'before' | 'after';
  readonly kind: 'insert' | 'update' | 'delete';
  /** It stands under an `{% if %}`, so this build may not have run it. */
  readonly isConditional: boolean;
  /** From its first word to the end of the hook. */
  readonly sql: string;
}

/** What decides a table's rows, beyond the SQL that one run compiled. */
export interface Build {
  /** Those that its SQL calls, directly or not, with the project's own `ref` and `source`. */
  readonly macros: readonly Macro[];
  /** Null where every run, on every target, builds the table afresh. */
  readonly incremental: {
    readonly strategy: string | null;
    /** The columns that say which batch or partition a row is in. */
    readonly batchColumns: readonly string[];
  } | null;
  /** dbt narrowed its inputs: for `--sample` or `--empty`, or to the batches that were run. */
  readonly window: 'sample' | 'batches' | null;
  readonly hookWrites: readonly HookWrite[];
  /** The columns that tell a snapshot's versions of one row apart. */
  readonly versionColumns: readonly string[];
}

/** The project's own macro that decides what a generic test does, in place of the usual one. */
export interface Redefinition {
  readonly macro: string;
  readonly path: string;
  /** The test's SQL, where its only Jinja is `{{ model }}` and `{{ column_name }}`. */
  readonly template: string | null;
}
