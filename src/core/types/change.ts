import type { DataChange } from './data-change.ts';
import type { DbtNode, Manifest } from './project.ts';
import type { DraftedTest, TestSpec } from './tests.ts';

/** A file on both sides of the change. A side that lacks it has empty text. */
export interface EditedFile {
  /** Relative to the repository's root, as the head names it. */
  readonly path: string;
  readonly before: string;
  readonly after: string;
}

/** A model or seed that the change edits. */
export interface EditedNode {
  readonly node: DbtNode;
  /** Its path in the base's project; null where the change adds it. */
  readonly basePath: string | null;
  /** Its own file first, then the macros and settings through which the change reaches it. */
  readonly files: readonly EditedFile[];
  /** Only a project variable changed, which it may not use. */
  readonly isUncertain: boolean;
}

/** Why something could not be done, and how to enable it: whole sentences. */
export interface Unavailable {
  readonly why: string;
}

/** A node as one side compiled it. */
export interface Compiled {
  readonly node: DbtNode;
  readonly manifest: Manifest;
  /** dbt compiled it with `--full-refresh`. */
  readonly isFullBuild: boolean;
}

/** The project before the change. */
export interface Base {
  readonly edited: readonly EditedNode[];
  /** Null where neither dbt nor `state` could give it. */
  readonly manifest: Manifest | null;
  /** The text of each seed that the change removes, by its path in the project. */
  readonly removedSeeds: ReadonlyMap<string, string>;
  /** The base's version of a node; null where it has none. */
  before(uniqueId: string): Compiled | Unavailable | null;
  after(uniqueId: string): Compiled | Unavailable;
}

/** What the later stages know of the change to the model under review. */
export interface ModelChange {
  readonly report: DataChange;
  readonly files: readonly EditedFile[];
  /** The columns, and whether any join or filter, that the edit touched. Null where unknown. */
  readonly touched: { readonly columns: readonly string[]; readonly rows: boolean } | null;
  /** The base's rows, to go after FROM with an alias. Null where they cannot be read. */
  readonly baseFrom: string | null;
  /** For each regression, a test that passes on the base and fails now. */
  readonly guards: readonly { readonly test: DraftedTest; readonly failures: number }[];
  /** Those of the tests that would make a regression the rule. */
  pinning(specs: readonly TestSpec[]): Promise<readonly TestSpec[]>;
  /** Whether `variant`, the model's `sql` with a fault, goes back towards the base's SQL. */
  isUndoneBy(sql: string, variant: string): boolean;
}
