import type { Config } from '../../../core/config/schema.ts';
import type { ModelContext, TableFinder } from '../../../core/types/model.ts';
import type { Column, Warehouse } from '../../../core/types/warehouse.ts';
import type { RerunBudget } from '../../../rerun/budget.ts';
import { areTiny, createCopies, type Copies } from '../../../rerun/copies.ts';
import { MOST_FINGERPRINTED } from '../../../rerun/fingerprint.ts';
import { readFullBuild, type FullBuild, type Obstacle } from '../../../rerun/full-build.ts';
import { countInputs, type CountedInput } from '../../../rerun/input-statistics.ts';
import { findPseudoColumns, type PseudoColumns } from '../../../rerun/pseudo-columns.ts';
import { createRunner, stopFor, type Runner } from '../../../rerun/runner.ts';
import { createSamples, type Samples } from '../../../rerun/samples.ts';
import type { SqlParser } from '../../../sql/parser.ts';
import { obstacleFor } from './notes.ts';

export interface ProbeClients {
  readonly model: ModelContext;
  readonly parser: SqlParser;
  readonly warehouse: Warehouse;
  readonly findTable: TableFinder;
  readonly config: Config;
  readonly budget: RerunBudget;
  readonly cache: ProbeCache;
}

/** What the probes of one run share. */
export interface ProbeCache {
  readonly copies: Copies;
  /** Descendants that have been read, by unique id; null for one that cannot be re-run. */
  readonly builds: Map<string, Promise<FullBuild | null>>;
}

export const createProbeCache = (): ProbeCache => ({ copies: createCopies(), builds: new Map() });

/** One model, read and measured, and ready for faults. */
export interface PreparedProbe extends Pick<ProbeClients, 'findTable' | 'config' | 'budget'> {
  readonly build: FullBuild;
  readonly inputs: readonly CountedInput[];
  /** Those that the SQL gives, which a table built earlier may not share. */
  readonly columns: readonly Column[];
  readonly pseudoColumns: PseudoColumns;
  readonly runner: Runner;
  /** The parents' copies, by unique id. */
  readonly copies: ReadonlyMap<string, string>;
  /** To be dropped when the probe ends. */
  readonly samples: Samples;
}

export async function prepareProbe(clients: ProbeClients): Promise<PreparedProbe | Obstacle> {
  const { model, parser, warehouse, findTable, config, budget } = clients;
  if (!config.probe.enabled) return { obstacle: 'the probe is switched off' };
  if (model.node.build.hookWrites.some(({ when }) => when === 'after')) {
    return { obstacle: 'a hook changes its table after its SQL has run' };
  }
  const build = readFullBuild(model, parser);
  if ('obstacle' in build) return build;
  if (budget.secondsLeft() <= 0) return obstacleFor('seconds');
  const described = await warehouse.describe(`(\n${build.outline.sql}\n)`).catch(stopFor);
  if (described === 'error' && model.node.sqlHeader) {
    return { obstacle: 'the warehouse refused its compiled SQL, which may need its `sql_header`' };
  }
  if (typeof described === 'string') return obstacleFor(described);
  const columns = described.filter(({ nested }) => !nested).slice(0, MOST_FINGERPRINTED);
  const runner = createRunner({
    warehouse,
    budget,
    purpose: 'probe',
    timeoutSeconds: config.prune.test_timeout_seconds,
  });
  const pseudoColumns = await findPseudoColumns(build, warehouse);
  // A fault that lists a parent's columns must pass these on too.
  const inputs = (await countInputs(build, runner)).map(({ table, ...input }) => {
    const carried = pseudoColumns.get(table.node.uniqueId) ?? [];
    return { ...input, table: { ...table, columns: [...table.columns, ...carried] } };
  });
  const samples = createSamples(inputs, clients);
  const copies = await clients.cache.copies.of(areTiny(inputs) ? inputs : [], clients);
  const measured = { build, inputs, columns, pseudoColumns };
  return { ...measured, runner, samples, copies, findTable, config, budget };
}
