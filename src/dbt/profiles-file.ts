// Finding profiles.yml, and reading parts of it with errors that name the line.
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { SignalForgeError } from '../core/errors.ts';
import type { Env } from '../core/types/host.ts';
import type { Project } from '../core/types/project.ts';
import { isRecord, own, recordOf, type Fields } from '../core/values.ts';
import { code, joinWords } from '../core/words.ts';
import { readYamlFile } from '../core/yaml-file.ts';
import type { ParsedYaml } from '../core/yaml.ts';
import type { JinjaContext } from './jinja/builtins.ts';
import { RenderError, renderValue } from './jinja/index.ts';
import { dbtSetting, PROJECT_FILE } from './settings.ts';

const PROFILES_FILE = 'profiles.yml';

export interface ProfilesSearch {
  readonly project: Pick<Project, 'dir' | 'profileName'> &
    Partial<Pick<Project, 'vars' | 'dotEnv' | 'lastProfilesDir'>>;
  readonly profilesDir?: string | undefined;
  readonly cwd: string;
  readonly env: Env;
}

export interface ProfilesFile extends ParsedYaml {
  readonly file: string;
}

export async function findProfiles({
  project,
  profilesDir,
  cwd,
  env,
}: ProfilesSearch): Promise<ProfilesFile> {
  const home = env.HOME ?? env.USERPROFILE ?? homedir();
  const named = (profilesDir || dbtSetting(env, 'PROFILES_DIR'))?.replace(/^~(?=$|[/\\])/, home);
  const lastUsed = project.lastProfilesDir ? [resolve(project.dir, project.lastProfilesDir)] : [];
  // dbt is usually run from the project's folder, which may not be ours.
  const folders =
    named === undefined
      ? [cwd, project.dir, join(home, '.dbt'), ...lastUsed]
      : [resolve(cwd, named), ...(profilesDir ? [] : [resolve(project.dir, named)])];
  const files = [...new Set(folders)].map((folder) => join(folder, PROFILES_FILE));

  let first: ProfilesFile | undefined;
  for (const file of files) {
    const yaml = await readYamlFile({ file, code: 'profile-invalid' });
    if (!yaml) continue;
    first ??= { ...yaml, file };
    if (own(recordOf(yaml.value), project.profileName ?? '')) return { ...yaml, file };
  }
  if (first) return first;
  const what = `There is no ${PROFILES_FILE} in ${[...new Set(folders)].join(' or ')}.`;
  throw new SignalForgeError('profile-missing', what, { where: files[0] });
}

export function entryNamed(
  profiles: ProfilesFile,
  choices: Fields,
  kind: 'profile' | 'target',
  path: readonly string[],
  name: string,
): Fields {
  const chosen = own(choices, name);
  if (isRecord(chosen)) return chosen;
  if (chosen !== undefined) {
    throw invalidAt(
      profiles,
      [...path, name],
      `the ${kind} ${code(name)} has no settings under it.`,
    );
  }
  const known = Object.keys(choices).filter((key) => key !== 'config');
  const instead = known.length > 0 ? `it has ${joinWords(known.map(code))}` : `it has no ${kind}s`;
  const fix = {
    profile: `Add the profile, or correct \`profile\` in ${PROJECT_FILE}.`,
    target: 'Add it under `outputs`, or choose another with --target (the target input).',
  }[kind];
  throw invalidAt(profiles, path, `there is no ${kind} ${code(name)}; ${instead}.`, fix);
}

export async function renderAt(
  profiles: ProfilesFile,
  value: unknown,
  path: readonly string[],
  context: JinjaContext,
): Promise<unknown> {
  try {
    return await renderValue(value, context, path);
  } catch (error) {
    if (!(error instanceof RenderError)) throw error;
    const problem = `${code(error.path.join('.'))} cannot be rendered: ${error.message}.`;
    throw invalidAt(profiles, error.path, problem, error.fix);
  }
}

export function invalidAt(
  profiles: ProfilesFile,
  path: readonly string[],
  problem: string,
  fix?: string,
): SignalForgeError {
  const where = `${profiles.file}:${profiles.lineOf(path)}`;
  return new SignalForgeError('profile-invalid', `${where}: ${problem}`, { where, fix });
}
