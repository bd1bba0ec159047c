import { DuckDBInstance } from '@duckdb/node-api';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gitText } from './github-git.ts';
import { ROOT, scratchDir } from './run.ts';

export const EXAMPLE_DIR = join(ROOT, 'examples', 'bikeshare');
const PROJECT_FILES = ['dbt_project.yml', 'profiles.yml', 'README.md', 'models', 'seeds', 'target'];

export interface ExampleCheckout {
  /** The git repository: branch `main`, and `add-plan` checked out for the pull request. */
  root: string;
  /** The dbt project. */
  dir: string;
  baseSha: string;
  headSha: string;
  /** The base branch's manifest.json and catalog.json. */
  stateDir: string;
}

export const git = (cwd: string, ...args: string[]) => gitText(cwd, args);

function commitAll(root: string, message: string): string {
  git(root, 'add', '--all');
  git(root, 'commit', '--quiet', '--message', message);
  return git(root, 'rev-parse', 'HEAD');
}

/** By their script. Every checkout has the same seeds, so each database is built only once. */
const databases = new Map<string, Buffer>();

async function placeDatabase(dir: string): Promise<void> {
  const file = join(dir, 'bikeshare.duckdb');
  const script = readFileSync(join(dir, 'target', 'build.sql'), 'utf8');
  const built = databases.get(script);
  if (built) return writeFileSync(file, built);
  const instance = await DuckDBInstance.create(file);
  const connection = await instance.connect();
  await connection.run(`set file_search_path = '${dir.replaceAll("'", "''")}'`);
  await connection.run(script);
  connection.closeSync();
  instance.closeSync();
  databases.set(script, readFileSync(file));
}

/** The example as CI has it after `dbt build`, made without Python. */
export async function checkoutExample(options: {
  pullRequest: boolean;
  subfolder?: string;
}): Promise<ExampleCheckout> {
  const root = scratchDir();
  const dir = join(root, options.subfolder ?? '');
  mkdirSync(dir, { recursive: true });
  for (const name of PROJECT_FILES) {
    cpSync(join(EXAMPLE_DIR, name), join(dir, name), { recursive: true });
  }
  writeFileSync(join(dir, '.gitignore'), 'target/\nlogs/\n*.duckdb\n.user.yml\n');
  git(root, 'init', '--quiet', '--template=', '--initial-branch=main');
  const baseSha = commitAll(root, 'Model trips, riders and stations');

  let headSha = baseSha;
  if (options.pullRequest) {
    git(root, 'checkout', '--quiet', '-b', 'add-plan');
    cpSync(join(EXAMPLE_DIR, 'pull-request'), dir, { recursive: true });
    headSha = commitAll(root, 'Add the rider’s plan to fct_trips');
  }
  await placeDatabase(dir);

  const stateDir = scratchDir();
  cpSync(join(EXAMPLE_DIR, 'target'), stateDir, { recursive: true });
  return { root, dir, baseSha, headSha, stateDir };
}
