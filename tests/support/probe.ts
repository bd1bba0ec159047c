import { checkOf, existingCheck } from '../../src/checks/index.ts';
import { configSchema } from '../../src/core/config/schema.ts';
import { createSecrets } from '../../src/core/secrets.ts';
import type { ProbeResult } from '../../src/core/types/probe.ts';
import type { TestSpec } from '../../src/core/types/tests.ts';
import type { Warehouse } from '../../src/core/types/warehouse.ts';
import { modelContext } from '../../src/pipeline/setup/model-context.ts';
import { createRerunBudget } from '../../src/rerun/budget.ts';
import { loadSqlParser } from '../../src/sql/parser.ts';
import {
  createProbeCache,
  probeModel,
  type ProbeRequest,
} from '../../src/stages/prune/probe/index.ts';
import type { ProbeClients } from '../../src/stages/prune/probe/prepare.ts';
import { openWarehouse } from '../../src/warehouse/index.ts';
import { createTables } from '../../src/warehouse/tables.ts';
import type { TestProject } from './project.ts';

/** 200 orders of customers 1 to 40; ten more customers have none; every fourth order is refunded. */
export const SHOP = {
  orders: `select i as order_id, 1 + i % 40 as customer_id, ['new', 'paid', 'void'][1 + i % 3] as status,
    i * 3 as amount from range(1, 201) t(i)`,
  customers: `select i as customer_id, 'name ' || i as name from range(1, 51) t(i)`,
  refunds: `select i as refund_id, i * 4 as order_id, i as refunded from range(1, 51) t(i)`,
};

export const notNull = (column: string): TestSpec => ({ type: 'not_null', column });
export const unique = (column: string): TestSpec => ({ type: 'unique', column });
export const custom = (sql: string): TestSpec => ({
  type: 'custom_sql',
  slug: 's',
  sql,
  column: null,
});
export const sameRowsAs = (parent: string) =>
  custom(
    `select n from (select count(*) as n from {{ this }}) t where n <> (select count(*) from {{ ref('${parent}') }})`,
  );
export const relationships = (column: string, to: string): TestSpec => ({
  type: 'relationships',
  column,
  to,
  field: column,
});

export interface Options {
  config?: object;
  /** A target of profiles.yml, in place of the project's DuckDB file. */
  profile?: { type: string };
  wrap?: (warehouse: Warehouse) => Warehouse;
  now?: () => number;
}

/** Gives `use` all that the probe takes, for one model of a built project. */
export async function withClients<T>(
  built: Pick<TestProject, 'dir' | 'databasePath' | 'load'>,
  name: string,
  options: Options,
  use: (clients: ProbeClients) => Promise<T>,
): Promise<T> {
  const project = await built.load();
  const ignore = () => undefined;
  const host = {
    cwd: built.dir,
    env: {},
    secrets: createSecrets(),
    signal: new AbortController().signal,
    progress: ignore,
    warn: ignore,
    alert: ignore,
  };
  const settings = options.profile ?? { type: 'duckdb', path: built.databasePath };
  const target = { name: 'dev', type: settings.type, settings, file: '' };
  const real = openWarehouse(target, { projectDir: built.dir, host });
  try {
    const { manifest } = project;
    const { dialect } = real;
    const parser = await loadSqlParser();
    const scrub = (message: string) => message;
    const tables = createTables({
      manifest,
      state: null,
      dialect,
      warehouse: real,
      scrub,
      onOutage: ignore,
    });
    const model = await modelContext(manifest.ref(name)!, {
      project,
      dialect,
      parser,
      tables,
    } as any);
    const config = configSchema.parse(options.config ?? {});
    const budget = createRerunBudget(config.probe, options.now);
    const warehouse = options.wrap?.(real) ?? real;
    return await use({
      model,
      parser,
      warehouse,
      findTable: tables.find,
      config,
      budget,
      cache: createProbeCache(),
    });
  } finally {
    await real.close();
  }
}

export function requestFor(clients: ProbeClients, specs: Record<string, TestSpec>): ProbeRequest {
  const { model } = clients;
  const existing = model.existingTests.flatMap((test) => existingCheck(test, model) ?? []);
  const drafted = Object.entries(specs).map(([id, spec]) => checkOf(id, spec, model));
  return { ...clients, checks: [...existing, ...drafted] };
}

export const probe = (
  built: TestProject,
  name: string,
  specs: Record<string, TestSpec> = {},
  options: Options = {},
) => withClients(built, name, options, (clients) => probeModel(requestFor(clients, specs)));

export function faultOf({ faults }: ProbeResult, words: string) {
  const fault = faults.find(({ condition }) => condition.includes(words));
  if (fault) return fault;
  throw new Error(`No fault says "${words}":\n${faults.map((f) => f.condition).join('\n')}`);
}
