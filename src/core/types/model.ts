import type { ModelChange } from './change.ts';
import type { DbtNode, ExistingTest, Project } from './project.ts';
import type { Lineage, ModelShape } from './shape.ts';
import type { Column, Dialect } from './warehouse.ts';

/** A node, and where its rows are read. */
export interface Table {
  readonly node: DbtNode;
  /** Goes after FROM, and needs an alias: a relation's name, or compiled SQL in parentheses. */
  readonly from: string | null;
  /** `deferred` is the production relation of a node that this run did not build. */
  readonly readFrom: 'relation' | 'deferred' | 'compiled-sql' | 'nowhere';
  readonly columns: readonly Column[];
  readonly columnsFrom: 'warehouse' | 'catalog' | 'sql' | 'yaml';
  /** Why `from` is null, for the reader. */
  readonly unreadable: string | null;
  /** For a model under review: a sentence on why it was not tested as dbt built it. */
  readonly gap?: string | undefined;
}

/** All that the stages know of the model under review. */
export interface ModelContext extends Table {
  readonly project: Project;
  readonly dialect: Dialect;
  readonly parents: readonly Table[];
  readonly existingTests: readonly ExistingTest[];
  readonly shape: ModelShape | null;
  readonly lineage: Lineage;
  /** Set where the run has a base, and the change edits the model. */
  readonly change?: ModelChange | undefined;
}

/** Finds where any node's rows are, once a run. */
export type TableFinder = (nodeId: string) => Promise<Table | null>;
