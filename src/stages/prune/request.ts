import type { Config } from '../../core/config/schema.ts';
import { SignalForgeError } from '../../core/errors.ts';
import type { StateDir } from '../../core/state-dir.ts';
import type { Check } from '../../core/types/checks.ts';
import type { Host } from '../../core/types/host.ts';
import type { FollowUps } from '../../core/types/llm.ts';
import type { ModelContext, TableFinder } from '../../core/types/model.ts';
import type { SourceReader } from '../../core/types/project.ts';
import type { Candidate, Candidates } from '../../core/types/tests.ts';
import type { Warehouse } from '../../core/types/warehouse.ts';
import type { RerunBudget } from '../../rerun/budget.ts';
import type { SqlParser } from '../../sql/parser.ts';
import type { RunnableTest } from './existing.ts';
import type { ProbeCache, ProbeClients, Proposals } from './probe/index.ts';
import type { Scanner } from './scan/scanner.ts';

/** The clients and budgets that the models of one run share. */
export interface PruneClients {
  readonly config: Config;
  readonly host: Host;
  readonly parser: SqlParser;
  /** Null with `prune.enabled: false`, and so is the scanner. */
  readonly warehouse: Warehouse | null;
  readonly scanner: Scanner | null;
  readonly findTable: TableFinder;
  readonly probeBudget: RerunBudget;
  readonly probeCache: ProbeCache;
  /** The unique ids of `prune.trusted_models`. */
  readonly trusted: ReadonlySet<string>;
  /** The tables were built for this check, so their age says nothing. */
  readonly ciBuild: boolean;
  /** The day whose period a volume test judges, in place of the last complete one. */
  readonly asOf: string | undefined;
  readonly stateDir: StateDir;
  readonly readSource: SourceReader;
  /** Records an error that leaves the rest of the review standing. */
  readonly recordError: (error: SignalForgeError) => void;
}

/** A model whose tests are to be run. */
export interface TestedModel {
  readonly clients: PruneClients;
  readonly model: ModelContext;
  /** The key that the model is meant to have; null where that cannot be told. */
  readonly grain: readonly string[] | null;
}

export interface PruneRequest extends TestedModel {
  readonly candidates: Candidates;
  /** Tests that would have caught a regression, where the draft lacks them. */
  readonly guards?: readonly Candidate[];
  readonly followUps: FollowUps | null;
  /** Further checks, such as contract rules, that join the same scan. */
  readonly alongside: readonly Check[];
  readonly existing: readonly RunnableTest[];
  readonly proposals: Proposals;
  /** Their values stay out of the audit. */
  readonly sensitiveColumns: () => ReadonlySet<string>;
}

/** Null where this run tries no faults. */
export function probeClients({ clients, model }: TestedModel): ProbeClients | null {
  const { config, warehouse, parser, findTable, probeBudget: budget, probeCache: cache } = clients;
  if (warehouse === null || !config.probe.enabled || config.prune.keep === 'failing') return null;
  return { model, parser, warehouse, findTable, config, budget, cache };
}
