import { existsSync, readdirSync, type Dirent } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { SignalForgeError } from '../core/errors.ts';
import type { Env } from '../core/types/host.ts';
import { recordOf, stringsOf } from '../core/values.ts';
import { readYamlFile } from '../core/yaml-file.ts';
import { readDotEnv } from './dot-env.ts';
import { dbtSetting, folderAbove, PROJECT_FILE } from './settings.ts';

/** Folders that hold other people's projects, or copies of ours. */
const FOREIGN_FOLDERS = new Set([
  'dbt_packages',
  'dbt_modules',
  'dbt_internal_packages',
  'node_modules',
  'site-packages',
  'target',
]);
const VIRTUAL_ENV_MARKERS = new Set(['pyvenv.cfg', 'conda-meta']);

export interface ProjectSearch {
  readonly cwd: string;
  /** Must itself hold the project file. */
  readonly projectDir?: string | undefined;
  readonly search: 'up' | 'down';
  readonly env?: Env;
}

export async function findProjectDir({
  cwd,
  projectDir,
  search,
  env = {},
}: ProjectSearch): Promise<string> {
  if (projectDir) return namedProject(resolve(cwd, projectDir));
  const isInProject = folderAbove(cwd, PROJECT_FILE) !== null;
  const set = dbtSetting(
    isInProject ? env : { ...env, ...(await readDotEnv(env, cwd)).variables },
    'PROJECT_DIR',
  );
  // A relative one may be meant for the folder that dbt ran in, which need not be ours.
  if (set && (isAbsolute(set) || existsSync(resolve(cwd, set, PROJECT_FILE)))) {
    return namedProject(resolve(cwd, set));
  }
  if (search === 'up') {
    return folderAbove(cwd, PROJECT_FILE) ?? notFound(`${cwd} or any folder above it`, cwd);
  }
  const found = await withoutInstalledPackages(projectsBelow(cwd));
  if (found.length > 1) {
    throw new SignalForgeError(
      'project-ambiguous',
      `There are ${found.length} dbt projects here.`,
      {
        where: cwd,
        violations: found.map((dir) => relative(cwd, dir).replaceAll(sep, '/') || '.').sort(),
      },
    );
  }
  return found[0] ?? notFound(`${cwd} or any folder below it`, cwd);
}

function namedProject(dir: string): string {
  if (existsSync(join(dir, PROJECT_FILE))) return dir;
  return notFound(existsSync(dir) ? dir : `${dir}, which does not exist`, dir);
}

function notFound(place: string, where: string): never {
  throw new SignalForgeError('project-not-found', `There is no ${PROJECT_FILE} in ${place}.`, {
    where,
  });
}

function projectsBelow(dir: string): string[] {
  const entries = readableEntries(dir);
  const here = entries.some(({ name }) => name === PROJECT_FILE) ? [dir] : [];
  if (entries.some(({ name }) => VIRTUAL_ENV_MARKERS.has(name))) return here;
  const below = entries
    .filter((entry) => entry.isDirectory() && !entry.name.startsWith('.'))
    .filter(({ name }) => !FOREIGN_FOLDERS.has(name))
    .flatMap(({ name }) => projectsBelow(join(dir, name)));
  return [...here, ...below];
}

function readableEntries(dir: string): Dirent[] {
  try {
    return readdirSync(dir, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** A project may install its packages in a folder of any name. */
async function withoutInstalledPackages(projects: readonly string[]): Promise<readonly string[]> {
  if (projects.length < 2) return projects;
  const folders: string[] = [];
  for (const dir of projects) {
    const file = join(dir, PROJECT_FILE);
    const yaml = await readYamlFile({ file, code: 'project-invalid' }).catch(() => null);
    const paths = stringsOf(recordOf(yaml?.value)['packages-install-path']);
    folders.push(...paths.map((path) => resolve(dir, path)));
  }
  return projects.filter((dir) => !folders.includes(dirname(dir)));
}
