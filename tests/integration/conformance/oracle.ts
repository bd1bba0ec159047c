import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { stringify } from 'yaml';
import { existingCheck, failuresSql } from '../../../src/checks/index.ts';
import { DEFAULT_CONFIG } from '../../../src/core/config/load.ts';
import { loadProject } from '../../../src/dbt/project.ts';
import { createTimeBudget } from '../../../src/rerun/budget.ts';
import { scanModel } from '../../../src/stages/prune/scan/scan.ts';
import { createTables } from '../../../src/warehouse/tables.ts';
import { scratchDir } from '../../support/run.ts';
import { openTarget, SCAN } from '../../support/warehouse.ts';
import type { Engine } from '../support/engines.ts';
import type { seededTables } from '../support/oracle-cases.ts';

type Seeded = Awaited<ReturnType<typeof seededTables>>;

/** How real dbt reaches the engine. */
interface Dbt {
  readonly profile: object;
  run(dir: string, args: string[]): Promise<void>;
}

/** Builds the tables and runs their tests with real dbt; gives each test's failure count. */
async function askDbt(dir: string, seeded: Seeded, dbt: Dbt): Promise<Map<string, number>> {
  const write = (path: string, content: object) =>
    writeFileSync(
      join(dir, path),
      stringify(content, { version: '1.1', aliasDuplicateObjects: false }),
    );
  mkdirSync(join(dir, 'models'));
  write('profiles.yml', { oracle: { target: 'ci', outputs: { ci: dbt.profile } } });
  write('models/schema.yml', { version: 2, models: seeded.map(({ yaml }) => yaml) });
  for (const { name, sql } of seeded) writeFileSync(join(dir, 'models', `${name}.sql`), sql);
  // A warning, unlike a failure, does not make dbt skip what comes after it.
  write('dbt_project.yml', {
    name: 'oracle',
    profile: 'oracle',
    models: { '+materialized': 'table' },
    data_tests: { '+severity': 'warn' },
  });

  await dbt.run(dir, ['build', '--log-level', 'error']);
  const { results } = JSON.parse(readFileSync(join(dir, 'target', 'run_results.json'), 'utf8'));
  const tests = results.filter((result: any) => result.unique_id.startsWith('test.'));
  return new Map(tests.map((result: any) => [result.unique_id, result.failures]));
}

/** Holds our failure counts, fused and alone, to dbt's. Gives those counts. */
export async function expectCountsOfDbt(
  engine: Engine,
  seeded: Seeded,
  dbt: Dbt,
): Promise<number[]> {
  const dir = scratchDir();
  const expected = await askDbt(dir, seeded, dbt);
  const project = await loadProject({ dir, env: {} });
  const { manifest } = project;
  const { warehouse } = openTarget(engine.profile);
  const shared = { warehouse, scrub: String, onOutage: expect.unreachable as () => void };
  const tables = createTables({ ...shared, manifest, state: null, dialect: warehouse.dialect });
  const budget = createTimeBudget(600);
  const scanner = { ...shared, config: DEFAULT_CONFIG.prune, budget, findTable: tables.find };
  const fused = new Map<string, unknown>();
  const alone = new Map<string, unknown>();

  for (const node of manifest.models()) {
    const table = await tables.forReview(node);
    const tests = manifest
      .testsOf(node.uniqueId)
      .filter((each) => each.attachedTo === node.uniqueId);
    // With a spec, the SQL is ours. Without one we would only be running dbt's against itself.
    expect(tests.filter(({ spec }) => spec === null)).toEqual([]);
    const checks = tests.map((each) =>
      existingCheck(each, { project, node, columns: table.columns })!,
    );

    const before = warehouse.usage().queries;
    const { measurements, rows } = await scanModel(scanner, { table, checks, grain: null });
    const relationships = tests.filter(({ macro }) => macro === 'relationships');
    expect(warehouse.usage().queries - before).toBeLessThanOrEqual(2 + relationships.length);
    for (const [id, result] of measurements) {
      // An empty table is no evidence to us, where dbt reports no failures.
      const ofEmptyTable = result.status === 'unmeasured' && result.cause === 'empty' && rows === 0;
      fused.set(id, result.status === 'measured' ? result.value : ofEmptyTable ? 0 : result.why);
    }

    const sources = { self: table.from!, node: (id: string) => manifest.node(id)!.relationName! };
    for (const check of checks) {
      const [row] = await warehouse.query(`select ${failuresSql(check, sources)} as n`, SCAN);
      alone.set(check.id, row!.n);
    }
  }
  expect(fused).toEqual(expected);
  expect(alone).toEqual(expected);
  return [...expected.values()];
}
