import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ADAPTERS, type Adapter } from '../../../src/warehouse/list.ts';
import { makeProject, type ProjectSpec, type TestProject } from '../../support/project.ts';
import { queryDatabase } from '../../support/project/database.ts';
import { scratchDir } from '../../support/run.ts';
import { startBigQuery, type LoggedJob } from './bigquery.ts';
import { startPostgres } from './postgres.ts';
import { startSnowflake } from './snowflake.ts';

/** A running warehouse that a test may write to. */
export interface Engine {
  readonly profile: { readonly type: string; readonly [key: string]: unknown };
  readonly database: string;
  readonly schema: string;
  sql(statement: string): Promise<unknown>;
  /** BigQuery only. */
  jobs?(): LoggedJob[];
  stop(): Promise<void>;
}

/** Spark is slow to start, so warehouse-databricks.test.ts runs all its tests on one. */
export const QUICK_ADAPTERS = ADAPTERS.filter((adapter) => adapter !== 'databricks');

export const START: Record<(typeof QUICK_ADAPTERS)[number], () => Promise<Engine>> = {
  async duckdb() {
    const path = join(scratchDir(), 'analytics.duckdb');
    return {
      profile: { type: 'duckdb', path },
      database: 'analytics',
      schema: 'main',
      sql: (statement) => queryDatabase(path, statement),
      stop: async () => undefined,
    };
  },
  async postgres() {
    return { ...(await startPostgres()), database: 'postgres', schema: 'public' };
  },
  async bigquery() {
    const server = await startBigQuery();
    return { ...server, database: server.profile.project, schema: server.profile.dataset };
  },
  async snowflake() {
    const server = await startSnowflake();
    return { ...server, database: server.profile.database, schema: server.profile.schema };
  },
};

/** The SQL for the integers from 1 to `count`, as a table with one column, `n`. */
export function series(adapter: Adapter, count: number): string {
  if (adapter === 'bigquery') return `(select n from unnest(generate_array(1, ${count})) as n) s`;
  if (adapter === 'databricks') return `(select id as n from range(1, ${count + 1})) s`;
  if (adapter !== 'snowflake') return `generate_series(1, ${count}) as s (n)`;
  return `(select index + 1 as n from table(flatten(array_generate_range(0, ${count})))) s`;
}

/** Makes a project on the engine and builds it there. List models after their parents. */
export async function projectOn(engine: Engine, spec: ProjectSpec): Promise<TestProject> {
  const { profile, database, schema } = engine;
  const project = await makeProject({ profile, database, schema, build: false, ...spec });
  const { nodes } = JSON.parse(readFileSync(project.manifestPath, 'utf8'));
  for (const [name, model] of Object.entries(spec.models ?? {})) {
    const node = nodes[`model.shop.${name}`];
    if (!node.relation_name || (typeof model === 'object' && model.built === false)) continue;
    const kind = node.config.materialized === 'view' ? 'view' : 'table';
    await engine.sql(`create ${kind} ${node.relation_name} as ${node.compiled_code}`);
  }
  return project;
}
