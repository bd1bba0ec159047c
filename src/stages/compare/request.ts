import type { Config } from '../../core/config/schema.ts';
import type { Base } from '../../core/types/change.ts';
import type { ModelContext, TableFinder } from '../../core/types/model.ts';
import type { Project } from '../../core/types/project.ts';
import type { DraftedTest } from '../../core/types/tests.ts';
import type { Dialect, Warehouse } from '../../core/types/warehouse.ts';
import type { RerunBudget } from '../../rerun/budget.ts';
import type { SqlParser } from '../../sql/parser.ts';

/** What the other stages can tell of one side's model. */
export interface Insight {
  /** The key that the model is meant to have. */
  grain(model: ModelContext): readonly string[] | null;
  /** The tests that the rules would draft for it. */
  tests(model: ModelContext): readonly DraftedTest[];
  /** The columns whose values must stay in the warehouse. */
  withheld(model: ModelContext): Promise<ReadonlySet<string>>;
}

export interface CompareRequest {
  readonly config: Config;
  readonly project: Project;
  /** The project's folder relative to the repository's root; empty at the root. */
  readonly projectPath: string;
  readonly base: Base;
  /** Edited models to leave out, by unique id, each with the reason. */
  readonly leftOut: ReadonlyMap<string, string>;
  readonly warehouse: Warehouse;
  readonly dialect: Dialect;
  readonly parser: SqlParser;
  readonly findTable: TableFinder;
  readonly budget: RerunBudget;
  readonly insight: Insight;
  readonly warn: (message: string) => void;
  /** Takes the values out of a warehouse's error. */
  readonly scrub: (message: string, sql: string) => string;
}
