import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { stringify } from 'yaml';
import type { Project } from '../../src/core/types/project.ts';
import { loadProject } from '../../src/dbt/project.ts';
import { commitFiles, gitText } from './github-git.ts';
import { buildDatabase, queryDatabase } from './project/database.ts';
import { buildManifest } from './project/manifest.ts';
import { modelsOf, withDefaults, type FullSpec, type ProjectSpec } from './project/spec.ts';
import { scratchDir } from './run.ts';

export type { ModelSpec, ProjectSpec } from './project/spec.ts';

export interface TestProject {
  /** The repository's root; the same as `dir` without `subfolder`. */
  root: string;
  dir: string;
  manifestPath: string;
  databasePath: string;
  /** The project as the product loads it. */
  load(): Promise<Project>;
  /** Paths are relative to `dir`. Writing leaves the manifest as it was. */
  read(path: string): string;
  write(path: string, content: string | Uint8Array): void;
  /** Merges changes into the spec and "runs dbt" again. A null model or file is deleted. */
  update(changes: Changes): Promise<void>;
  /** Copies today's artifacts to a new folder, for `--state`. */
  saveState(): string;
  query(sql: string): Promise<Record<string, any>[]>;
  git(...args: string[]): string;
  /** Commits everything and returns the commit's id. */
  commit(message?: string): string;
}

type Changes = Omit<ProjectSpec, 'models' | 'files'> & {
  models?: Record<string, NonNullable<ProjectSpec['models']>[string] | null>;
  files?: Record<string, string | Uint8Array | null>;
};

/** A temporary dbt project as it stands after `dbt build`, made without Python. */
export async function makeProject(given: ProjectSpec = {}): Promise<TestProject> {
  let spec = withDefaults(given);
  const root = scratchDir();
  const dir = join(root, spec.subfolder ?? '');
  const databasePath = join(dir, `${spec.database}.duckdb`);
  const remove = (path: string) => rmSync(join(dir, path), { recursive: true, force: true });
  const write = (path: string, content: string | Uint8Array) => {
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    writeFileSync(join(dir, path), content);
  };
  const git = (...args: string[]) => gitText(root, args);
  const commit = (message = 'Change') => commitFiles(root, {}, message);

  async function runDbt() {
    for (const [path, content] of Object.entries(filesOf(spec))) write(path, content);
    const { manifest, rows } = buildManifest(spec);
    const writeArtifact = (name: string, json: object) =>
      write(`target/${name}.json`, JSON.stringify(json));
    if (spec.build) {
      const catalog = await buildDatabase(databasePath, rows, manifest);
      if (spec.catalog) writeArtifact('catalog', catalog);
    }
    const ran =
      spec.lastCommand === 'build' ? [...rows.keys()] : Object.values<any>(manifest.nodes);
    const results = ran
      .filter((node) => !node.source_name)
      .map(({ unique_id }) => ({ unique_id, status: 'success' }));
    if (spec.lastCommand !== 'parse') {
      writeArtifact('run_results', { metadata: {}, args: { which: spec.lastCommand }, results });
    }
    spec.editManifest?.(manifest);
    writeArtifact('manifest', manifest);
  }

  await runDbt();
  if (spec.git) {
    git('init', '--quiet', '--template=', '--initial-branch=main');
    commit('Start');
  }

  return {
    root,
    dir,
    databasePath,
    manifestPath: join(dir, 'target', 'manifest.json'),
    load: () => loadProject({ dir, env: {} }),
    read: (path) => readFileSync(join(dir, path), 'utf8'),
    write,
    async update(changes) {
      [...Object.keys(filesOf(spec)), 'target', `${spec.database}.duckdb`].forEach(remove);
      const merged = (key: 'models' | 'files' | 'sources' | 'seeds'): any =>
        Object.fromEntries(
          Object.entries({ ...spec[key], ...changes[key] }).filter(([, value]) => value !== null),
        );
      spec = withDefaults({
        ...spec,
        ...changes,
        models: merged('models'),
        files: merged('files'),
        sources: merged('sources'),
        seeds: merged('seeds'),
      });
      await runDbt();
    },
    saveState() {
      const state = scratchDir();
      cpSync(join(dir, 'target'), state, { recursive: true });
      return state;
    },
    query: (sql) => queryDatabase(databasePath, sql),
    git,
    commit,
  };
}

/** For tests that need the loaded project and no database. */
export async function loadedProject(spec: ProjectSpec): Promise<Project> {
  return (await makeProject({ build: spec.catalog ?? false, ...spec })).load();
}

function filesOf(spec: FullSpec): Record<string, string | Uint8Array> {
  const { name, adapter, profile, config } = spec;
  const yaml = (value: string | object) => (typeof value === 'string' ? value : stringify(value));
  const files: Record<string, string> = {
    '.gitignore': 'target/\nlogs/\ndbt_packages/\n*.duckdb\n*.duckdb.wal\n',
    'dbt_project.yml': yaml({ name, version: '1.0.0', profile: name, ...spec.projectFile }),
  };
  if (typeof profile === 'string') files['profiles.yml'] = profile;
  else if (profile !== null) {
    const path = adapter === 'duckdb' ? `${spec.database}.duckdb` : undefined;
    const dev = { type: adapter, path, schema: spec.schema, ...profile };
    files['profiles.yml'] = yaml({ [name]: { target: 'dev', outputs: { dev } } });
  }
  if (config !== undefined) files['signalforge.yml'] = yaml(config);
  for (const model of modelsOf(spec)) {
    const folder = model.package ? `dbt_packages/${model.package}/` : '';
    files[folder + model.path] = model.text.endsWith('\n') ? model.text : `${model.text}\n`;
  }
  return { ...files, ...spec.files };
}
