import { execFile } from 'node:child_process';
import { cp, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { assetPath } from '../../core/assets.ts';
import { messageOf } from '../../core/errors.ts';
import type { Host } from '../../core/types/host.ts';
import { singleQuoted } from '../../sql/quoting.ts';
import { createDuckDb } from '../../warehouse/duckdb/create.ts';

const SEED_PATH = /'(seeds\/\w+\.csv)'/g;
const PROJECT_FILES = ['README.md', 'dbt_project.yml', 'profiles.yml', 'models', 'seeds', 'target'];
/** The base's artifacts, so that the comparison needs no dbt. */
export const DEMO_STATE = 'base-artifacts';
const IGNORED = `${DEMO_STATE}/\ntarget/\nlogs/\n*.duckdb\n.user.yml\n`;
const AUTHOR = ['-c', 'user.name=SignalForge', '-c', 'user.email=demo@example.invalid'];

/** DuckDB would look in the process's folder first, where another `seeds/` may be. */
function withSeedsIn(dir: string, script: string): string {
  return script.replace(SEED_PATH, (_literal, path: string) => singleQuoted(join(dir, path)));
}

/** Makes `main` of what the folder holds. The change stays uncommitted, on a branch of its own. */
async function commitAsMain(dir: string, host: Host): Promise<void> {
  await writeFile(join(dir, '.gitignore'), IGNORED);
  // The user's hooks, signing and GIT_DIR must play no part.
  const others = Object.entries(host.env).filter(([name]) => !name.startsWith('GIT_'));
  const nowhere = join(dir, '.git', 'none');
  const env = {
    ...Object.fromEntries(others),
    GIT_CONFIG_NOSYSTEM: '1',
    HOME: nowhere,
    XDG_CONFIG_HOME: nowhere,
  };
  const git = (...args: string[]): Promise<unknown> =>
    promisify(execFile)('git', args, { cwd: dir, env });
  try {
    await git('init', '--template=');
    await git('symbolic-ref', 'HEAD', 'refs/heads/main');
    await git('add', '--all');
    await git(...AUTHOR, 'commit', '--message', 'Model trips, riders and stations');
    await git('checkout', '-b', 'add-plan');
  } catch (error) {
    await rm(join(dir, '.git'), { recursive: true, force: true });
    host.warn(
      `The demo is no git repository, so \`review\` will not work in it: ${messageOf(error)}`,
    );
  }
}

/** Fills an empty folder with the example project, its pull request applied and built. */
export async function createDemo(dir: string, host: Host): Promise<void> {
  const example = assetPath('demo');
  for (const name of PROJECT_FILES) {
    await cp(join(example, name), join(dir, name), { recursive: true });
  }
  await commitAsMain(dir, host);
  await cp(join(example, 'target'), join(dir, DEMO_STATE), { recursive: true });
  await cp(join(example, 'pull-request'), dir, { recursive: true });
  const script = await readFile(join(dir, 'target', 'build.sql'), 'utf8');
  await createDuckDb(join(dir, 'bikeshare.duckdb'), withSeedsIn(example, script), host);
}
