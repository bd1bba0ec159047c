import { posix } from 'node:path';
import { SignalForgeError } from '../../core/errors.ts';
import type { LlmAccess } from '../../core/types/llm.ts';
import type { ModelContext } from '../../core/types/model.ts';
import type { DbtNode, SourceReader } from '../../core/types/project.ts';
import type { Report } from '../../core/types/report.ts';
import type { Dialect, Warehouse } from '../../core/types/warehouse.ts';
import { placeInRepo } from '../../dbt/changes/reach.ts';
import { dbtWords } from '../../dbt/command/words.ts';
import { loadTarget } from '../../dbt/profiles.ts';
import { openLlm, type Llm } from '../../llm/index.ts';
import { createRerunBudget, createTimeBudget } from '../../rerun/budget.ts';
import { loadSqlParser } from '../../sql/parser.ts';
import { loadContracts, type ContractSet } from '../../stages/contracts/index.ts';
import { projectReader } from '../../stages/patch/index.ts';
import { createProbeCache, type PruneClients } from '../../stages/prune/index.ts';
import { emptyReport } from '../../stages/report/index.ts';
import { scrubWarehouseError, type Clearance } from '../../stages/safety/index.ts';
import { openWarehouse } from '../../warehouse/index.ts';
import { dialectFor } from '../../warehouse/list.ts';
import { createTables, type Tables } from '../../warehouse/tables.ts';
import { readCatalog } from '../catalog/facts.ts';
import type { RunCatalog } from '../catalog/index.ts';
import { ofModel } from '../model-error.ts';
import { absolute, type RunInputs } from './inputs.ts';
import type { Location } from './locate.ts';
import { supplyMissingSql } from './missing-sql.ts';
import { trustedIds, type Selected } from './select.ts';

/** The clients and budgets that the models of one run share. */
export interface Services extends RunInputs, PruneClients {
  readonly dialect: Dialect;
  readonly tables: Tables;
  readonly llm: Llm | null;
  readonly contracts: ContractSet;
  readonly catalog: RunCatalog | null;
  /** Takes the values out of a warehouse's error. */
  readonly scrub: (message: string, sql: string) => string;
  readonly warnOnce: (message: string) => void;
}

async function warehouseFor({
  request,
  host,
  config,
  project,
}: RunInputs): Promise<Warehouse | null> {
  if (!config.prune.enabled) return null;
  const { cwd, env, secrets } = host;
  const profilesDir = absolute(request.profilesDir, host);
  const target = await loadTarget({
    project,
    profilesDir,
    target: request.target,
    cwd,
    env,
    secrets,
  });
  return openWarehouse(target, {
    projectDir: project.dir,
    host,
    dbtCommand: dbtWords(request.dbtCommand, cwd) ?? undefined,
    sqlHeaders: () =>
      project.manifest
        .models()
        .flatMap((model) =>
          model.sqlHeader ? { header: model.sqlHeader, modelSql: model.compiledCode ?? '' } : [],
        ),
  });
}

/** A model behind a link is read, and blamed, where git has it. */
function sourceReader(location: Location): SourceReader {
  const read = projectReader(location.repoRoot);
  return async (path) => {
    const inRepo = await placeInRepo(location, path);
    const bytes = inRepo === null ? null : await read(inRepo).catch(() => null);
    return {
      path: inRepo ?? posix.join(location.projectPath, path),
      text: new TextDecoder().decode(bytes ?? undefined),
    };
  };
}

/** All that needs no SQL parser, which is slow to load. */
export type EarlyServices = Omit<Services, 'parser'>;

async function openEarly(given: RunInputs, selected: Selected): Promise<EarlyServices> {
  const { project, unbuilt } = await supplyMissingSql(given, selected);
  const { catalog } = selected;
  const fromCatalog = await readCatalog(given, catalog, selected.models);
  const inputs = { ...given, project, config: fromCatalog.config };
  const { request, host, config, stateDir, recordError } = inputs;
  const trusted = trustedIds(project, config.prune.trusted_models);
  const contracts = [...(await loadContracts(inputs.location.repoRoot)), ...fromCatalog.contracts];
  const warehouse = await warehouseFor(inputs);
  const dialect = warehouse?.dialect ?? dialectFor(project.manifest.adapterType);
  const scrub = (message: string, sql: string): string =>
    host.secrets.hide(scrubWarehouseError(message, sql));
  const onOutage = (error: SignalForgeError, model: DbtNode): void =>
    recordError(ofModel(model, error));
  const tables = createTables({
    manifest: project.manifest,
    state: selected.state,
    unbuilt,
    dialect,
    warehouse,
    scrub,
    onOutage,
  });
  const budget = createTimeBudget(config.prune.total_budget_seconds);
  const scanner = warehouse && {
    warehouse,
    config: config.prune,
    budget,
    findTable: tables.find,
    scrub,
    onOutage,
  };
  const llm =
    request.command === 'prune-existing'
      ? null
      : openLlm({
          config,
          keys: request.llmKeys ?? {},
          host,
          stateDir,
          noCache: request.noCache === true,
          noGrade: request.noGrade === true,
        });
  const warned = new Set<string>();
  return {
    ...inputs,
    dialect,
    warehouse,
    scanner,
    scrub,
    tables,
    findTable: tables.find,
    probeBudget: createRerunBudget(config.probe),
    probeCache: createProbeCache(),
    llm,
    contracts,
    catalog,
    trusted,
    ciBuild: request.ciBuild ?? inputs.changes !== null,
    asOf: request.asOf,
    readSource: sourceReader(inputs.location),
    warnOnce(message) {
      if (!warned.has(message)) host.warn(message);
      warned.add(message);
    },
  };
}

/**
 * Opens the warehouse and the LLM for `work`. With no model, neither is contacted. `first`
 * runs before the parser is loaded.
 */
export async function withServices<T>(
  inputs: RunInputs,
  selected: Selected,
  work: (services: Services) => Promise<T>,
  first?: (services: EarlyServices) => Promise<unknown>,
): Promise<{ results: T | null; usage: Report['usage'] }> {
  const { usage } = emptyReport(inputs.request.command, []);
  if (selected.models.length === 0) return { results: null, usage };
  const early = await openEarly(inputs, selected);
  const { warehouse, llm, host } = early;
  try {
    await first?.(early);
    const results = await work({ ...early, parser: await loadSqlParser() });
    if (host.signal.aborted) throw new SignalForgeError('cancelled', 'The run was cancelled.');
    const spent = warehouse?.usage();
    return {
      results,
      usage: {
        ...usage,
        ...llm?.usage(),
        warehouse: warehouse?.dialect.adapter ?? null,
        warehouse_queries: spent?.queries ?? 0,
        bytes_billed: spent?.bytesBilled ?? null,
      },
    };
  } finally {
    await warehouse?.close();
  }
}

/** The LLM for each step that uses one, behind the model's redaction. */
export function llmFor(
  { llm, parser }: Services,
  model: ModelContext,
  clearance: Clearance,
): Record<'drafter' | 'grader', LlmAccess | null> {
  if (llm === null) return { drafter: null, grader: null };
  const { briefing, redact } = clearance.policy();
  const { ask, recall } = llm.gatewayFor(model, redact, parser);
  const access = { briefing, ask, recall };
  return {
    drafter: llm.drafts && { ...llm.drafts, ...access },
    grader: llm.grades && { ...llm.grades, ...access },
  };
}
