import type { Config } from '../../core/config/schema.ts';
import type { SignalForgeError } from '../../core/errors.ts';
import type { StateDir } from '../../core/state-dir.ts';
import type { EditedFile } from '../../core/types/change.ts';
import type { DataChange } from '../../core/types/data-change.ts';
import type { Briefing, LlmAccess, PullRequestText } from '../../core/types/llm.ts';
import type { ModelContext, TableFinder } from '../../core/types/model.ts';
import type { SourceReader } from '../../core/types/project.ts';
import type { Warehouse } from '../../core/types/warehouse.ts';
import type { RerunBudget } from '../../rerun/budget.ts';
import type { SqlParser } from '../../sql/parser.ts';

export interface ConcernClients {
  readonly config: Config;
  readonly parser: SqlParser;
  /** Null with `prune.enabled: false`; nothing can then be proved, and so nothing is asked. */
  readonly warehouse: Warehouse | null;
  readonly findTable: TableFinder;
  readonly probeBudget: RerunBudget;
  readonly stateDir: StateDir;
  readonly readSource: SourceReader;
  /** Takes the values out of a warehouse's error. */
  readonly scrub: (message: string, sql: string) => string;
  readonly recordError: (error: SignalForgeError) => void;
}

/** What the change does to one model. */
export interface ModelEdit {
  /** Its own file, and those through which the change reaches it. */
  readonly files: readonly EditedFile[];
  readonly comparison: DataChange | undefined;
}

export interface ConcernRequest {
  readonly model: ModelContext;
  /** Null where no LLM drafts. */
  readonly llm: LlmAccess | null;
  /** The model's columns, docs, tests and neighbours, as the LLM may see them. */
  readonly setting: (briefing: Briefing) => Readonly<Record<string, unknown>>;
  /** Null where the run has no base. */
  readonly edit: ModelEdit | null;
  readonly pullRequest: PullRequestText | null;
}
