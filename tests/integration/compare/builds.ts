import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { stringify } from 'yaml';
import { commitFiles } from '../../support/github-git.ts';
import { makeProject } from '../../support/project.ts';
import { run, runCli, scratchDir, type Finished } from '../../support/run.ts';
import type { Engine } from '../support/engines.ts';
import { runDbt } from '../support/tools.ts';
import { parentsOf, relationsOf, tableOf, type File, type Placed } from './case.ts';
import { CONFIG, PROPERTIES, rawTables, STAGING } from './shop.ts';
import { readTables, type Tables } from './tables.ts';
import { WORDS, type Warehouse } from './words.ts';

type Side = 'base' | 'head';

/** A project whose work tree and `target/` are the head's, with what each side built. */
export interface Built {
  readonly dir: string;
  /** The base's artifacts. */
  readonly state: string;
  readonly before: Tables;
  readonly after: Tables;
}

const VARS = ['--vars', '{least_quantity: 3}'];

const filesOn = (side: Side, cases: Placed[]) =>
  cases.flatMap(({ files }) => files).filter((file) => file[side] !== null);

function tablesOn(side: Side, cases: Placed[]): string[] {
  const files = cases.flatMap(relationsOf).filter((file) => file[side] !== null);
  return [...new Set(files.map(tableOf))];
}

const rawOf = (engine: Engine) => rawTables(WORDS[engine.profile.type as Warehouse]);

export async function loadSources(engine: Engine): Promise<void> {
  await engine.sql('create schema raw');
  for (const [name, rows] of Object.entries(rawOf(engine))) {
    await engine.sql(`create table raw.${name} as ${rows}`);
  }
}

function succeeded({ code, stdout, stderr }: Finished): void {
  if (code === 0) return;
  throw new Error(`Exit code ${code}:\n${stdout.slice(-6000)}\n${stderr}`);
}

/** A repository with the base on `main`. Each target has a schema; the default is never built. */
async function dbtProject(engine: Engine, cases: Placed[], schemas: Record<string, string>) {
  const dir = scratchDir();
  const write = (path: string, text: string) => {
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    writeFileSync(join(dir, path), text);
  };
  const outputs = Object.entries({ dev: 'unbuilt', ...schemas }).map(([target, schema]) => [
    target,
    { ...engine.profile, schema, threads: 1 },
  ]);
  const files = {
    '.gitignore': 'target\nlogs\n.user.yml\n',
    'dbt_project.yml': stringify({
      name: 'shop',
      profile: 'shop',
      models: { '+materialized': 'table' },
    }),
    'profiles.yml': stringify({ shop: { target: 'dev', outputs: Object.fromEntries(outputs) } }),
    'signalforge.yml': CONFIG,
    'models/properties.yml': PROPERTIES,
  };
  const checkOut = (side: Side) => {
    for (const file of filesOn(side, cases)) write(file.path, file[side]!);
    commitFiles(dir, {});
  };
  for (const [path, text] of Object.entries(files)) write(path, text);
  for (const [name, sql] of Object.entries(STAGING)) write(`models/${name}.sql`, sql);
  succeeded(await run('git', ['init', '--initial-branch=main'], { cwd: dir }));
  checkOut('base');
  succeeded(await run('git', ['checkout', '-b', 'change'], { cwd: dir }));
  return {
    dir,
    checkOut,
    dbt: async (target: string, ...args: string[]) =>
      succeeded(await runDbt(dir, [...args, '--target', target, ...VARS, '--quiet'])),
    saveState() {
      const state = scratchDir();
      cpSync(join(dir, 'target', 'manifest.json'), join(state, 'manifest.json'));
      return state;
    },
  };
}

/**
 * Real dbt builds the base, then the head over it. Incremental models are first refreshed in full,
 * so that their rows are a full build's while their compiled SQL holds the incremental branch.
 */
export async function buildInFull(engine: Engine, cases: Placed[]): Promise<Built> {
  const { dir, checkOut, dbt, saveState } = await dbtProject(engine, cases, { ci: 'ci' });
  await dbt('ci', 'build');
  const state = saveState();
  const before = await readTables(engine, 'ci', tablesOn('base', cases));
  checkOut('head');
  await dbt('ci', 'build', '--full-refresh', '--select', '+config.materialized:incremental');
  await dbt('ci', 'build');
  return { dir, state, before, after: await readTables(engine, 'ci', tablesOn('head', cases)) };
}

/** CI builds only the modified nodes. The head's rows come from a full build in another schema. */
export async function buildSlim(engine: Engine, cases: Placed[]): Promise<Built> {
  const schemas = { prod: 'prod', full: 'full_head', ci: 'slim_ci' };
  const { dir, checkOut, dbt, saveState } = await dbtProject(engine, cases, schemas);
  await dbt('prod', 'build');
  const state = saveState();
  checkOut('head');
  await dbt('full', 'build');
  const before = await readTables(engine, schemas.prod, tablesOn('base', cases));
  const after = await readTables(engine, schemas.full, tablesOn('head', cases));
  await engine.sql(`drop schema ${schemas.full} cascade`);
  rmSync(join(dir, 'target'), { recursive: true });
  await dbt('ci', 'build', '--select', 'state:modified', '--defer', '--state', state);
  return { dir, state, before, after };
}

/** No dbt adapter reaches the emulators: `makeProject` renders the SQL, and we run it. */
export async function buildOnEmulator(engine: Engine, cases: Placed[]): Promise<Built> {
  const specOf = (side: Side) => {
    const files = filesOn(side, cases);
    const texts = (kind: File['kind'], key: 'name' | 'path') =>
      Object.fromEntries(
        files.filter((file) => file.kind === kind).map((file) => [file[key], file[side]!]),
      );
    return {
      models: { ...STAGING, ...texts('model', 'name') },
      files: { 'models/properties.yml': PROPERTIES, ...texts('macro', 'path') },
    };
  };
  const { profile, database, schema } = engine;
  const project = await makeProject({
    ...specOf('base'),
    profile,
    database,
    schema: 'prod',
    sources: rawOf(engine),
    config: CONFIG,
    build: false,
    git: true,
  });
  async function build(side: Side, into: string): Promise<Tables> {
    const { nodes } = JSON.parse(readFileSync(project.manifestPath, 'utf8'));
    const built = new Set<string>();
    async function create(name: string) {
      if (built.has(name)) return;
      built.add(name);
      const node = nodes[`model.shop.${name}`];
      for (const parent of parentsOf(node.raw_code)) await create(parent);
      if (!node.relation_name) return;
      const kind = node.config.materialized === 'view' ? 'view' : 'table';
      await engine
        .sql(`create ${kind} ${node.relation_name} as ${node.compiled_code}`)
        .catch((error: Error) => Promise.reject(new Error(`${name}: ${error.message}`)));
    }
    for (const name of Object.keys(specOf(side).models)) await create(name);
    return readTables(engine, into, tablesOn(side, cases));
  }
  await engine.sql('create schema prod');
  const before = await build('base', 'prod');
  const state = project.saveState();
  // The base's SQL must be pointed at the head's relations, so production's are not to be had.
  await engine.sql('drop schema prod cascade');
  project.git('checkout', '--quiet', '-b', 'change');
  await project.update({ ...specOf('head'), schema });
  project.commit();
  return { dir: project.dir, state, before, after: await build('head', schema) };
}

/** The report's `data_changes`, by the name of the model or seed. */
export async function review(dir: string, ...args: string[]): Promise<Record<string, any>> {
  succeeded(await runCli(['review', '--base', 'main', '--quiet', ...args], { cwd: dir }));
  const report = JSON.parse(readFileSync(join(dir, '.signalforge', 'report.json'), 'utf8'));
  return Object.fromEntries(
    report.data_changes.map((item: any) => [item.model_unique_id.split('.').at(-1), item]),
  );
}
