import type { Config } from '../core/config/schema.ts';
import type { SignalForgeError } from '../core/errors.ts';
import type { Env } from '../core/types/host.ts';
import type { PullRequestText } from '../core/types/llm.ts';
import type { ChangeSet } from '../core/types/project.ts';
import type { FileChange, FileReader } from '../core/types/proposal.ts';
import type { Report } from '../core/types/report.ts';

export type Selection =
  | { readonly by: 'model'; readonly model: string }
  | { readonly by: 'selector'; readonly expression: string }
  | { readonly by: 'changes'; readonly changes: ChangeSet }
  | { readonly by: 'git'; readonly base: string }
  | { readonly by: 'all' };

/** Flags and inputs that beat the config file. */
export interface Overrides {
  /** As typed; a wrong one is a usage error. */
  readonly mode?: string;
  readonly minScore?: number;
  readonly scope?: Config['prune']['scope'];
  readonly sampleStrategy?: Config['prune']['sample_strategy'];
}

/** One run, as the command line or the Action asks for it. Relative paths start at `Host.cwd`. */
export interface RunRequest {
  readonly command: Report['command'];
  /** For `lint`, `all` checks the config and manifest alone. */
  readonly selection: Selection;
  readonly projectDir?: string;
  /** Where to look without `projectDir`: up from `Host.cwd`, or anywhere below it. */
  readonly search: 'up' | 'down';
  /** Defaults to the git work tree around the project, or else the project. */
  readonly repoRoot?: string;
  readonly manifest?: string;
  readonly profilesDir?: string;
  readonly target?: string;
  /** dbt's `--vars`, as typed. */
  readonly vars?: string;
  readonly config?: string;
  readonly state?: string;
  /** The program that is dbt, or `none`. Never from the config, which a pull request can edit. */
  readonly dbtCommand?: string;
  /** `prune-existing --schema`: audit only the tests in this file. */
  readonly schema?: string;
  readonly overrides?: Overrides;
  readonly maxModels?: number;
  /** The tables were built for this check, so their age says nothing. Implied by a change set. */
  readonly ciBuild?: boolean;
  /** Any data change, or any model left uncompared, is tier 2. */
  readonly expectNoChange?: boolean;
  /** The regressions are meant, and pass their gate. */
  readonly intended?: boolean;
  /** What the change set is, where the models are named outright and the run still has a base. */
  readonly changes?: ChangeSet;
  readonly pullRequest?: PullRequestText;
  /** A day, as `2024-01-31`. Volume tests judge its period, and not the last complete one. */
  readonly asOf?: string;
  /** An earlier run's report.json, to tell what is newly failing or mended. */
  readonly previous?: string;
  /** The catalog's settings, under the names of the variables that they beat. */
  readonly catalogSettings?: Env;
  readonly write?: boolean;
  readonly force?: boolean;
  readonly dryRun?: boolean;
  readonly noGrade?: boolean;
  readonly noCache?: boolean;
  /** LLM keys that beat the environment's, under the same names. */
  readonly llmKeys?: Env;
}

/** A run never throws: what went wrong is in `report.errors`. */
export interface RunResult {
  readonly report: Report;
  /** The same errors with their causes, for `--verbose`. */
  readonly errors: readonly SignalForgeError[];
  /** The defaults, where the config could not be read. */
  readonly config: Config;
  /** The project's folder relative to the repository's root; empty at the root. */
  readonly projectPath: string;
  /** What `git apply` takes at the repository's root; empty where nothing is proposed. */
  readonly patch: string;
  /** Absolute; null where the file was not written. */
  readonly reportPath: string | null;
  readonly patchPath: string | null;
  /** The files that `write` changed, relative to the project. */
  readonly written: readonly string[];
  /** The proposal, worked out afresh against another copy of the project's files. */
  readonly changesAgainst: (read: FileReader) => Promise<readonly FileChange[]>;
  /** Those changes as `git apply` takes them at the repository's root. */
  readonly patchOf: (changes: readonly FileChange[]) => string;
}
