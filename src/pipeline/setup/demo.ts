import { cp, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { assetPath } from '../../core/assets.ts';
import type { Host } from '../../core/types/host.ts';
import { singleQuoted } from '../../sql/quoting.ts';
import { createDuckDb } from '../../warehouse/duckdb/create.ts';

const SEED_PATH = /'(seeds\/\w+\.csv)'/g;
const PROJECT_FILES = ['README.md', 'dbt_project.yml', 'profiles.yml', 'models', 'seeds', 'target'];

/** DuckDB would look in the process's folder first, where another `seeds/` may be. */
function withSeedsIn(dir: string, script: string): string {
  return script.replace(SEED_PATH, (_literal, path: string) => singleQuoted(join(dir, path)));
}

/** Fills an empty folder with the example project, its pull request applied and built. */
export async function createDemo(dir: string, host: Host): Promise<void> {
  const example = assetPath('demo');
  for (const name of PROJECT_FILES) {
    await cp(join(example, name), join(dir, name), { recursive: true });
  }
  await cp(join(example, 'pull-request'), dir, { recursive: true });
  const script = await readFile(join(dir, 'target', 'build.sql'), 'utf8');
  await createDuckDb(join(dir, 'bikeshare.duckdb'), withSeedsIn(example, script), host);
}
