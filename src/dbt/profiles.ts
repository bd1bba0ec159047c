import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { SignalForgeError } from '../core/errors.ts';
import type { Secrets } from '../core/secrets.ts';
import type { Env } from '../core/types/host.ts';
import type { Project, Target } from '../core/types/project.ts';
import { isRecord, own, recordOf, type Fields } from '../core/values.ts';
import { code, joinWords } from '../core/words.ts';
import { readYamlFile } from '../core/yaml-file.ts';
import type { ParsedYaml } from '../core/yaml.ts';
import { credentialsIn, secretVariables } from './credentials.ts';
import type { JinjaContext } from './jinja/builtins.ts';
import { RenderError, renderValue } from './jinja/index.ts';
import { dbtSetting, PROJECT_FILE } from './settings.ts';

const PROFILES_FILE = 'profiles.yml';

export interface TargetRequest {
  readonly project: Pick<Project, 'dir' | 'profileName'> &
    Partial<Pick<Project, 'vars' | 'dotEnv' | 'lastProfilesDir'>>;
  readonly profilesDir?: string | undefined;
  readonly target?: string | undefined;
  readonly cwd: string;
  readonly env: Env;
  readonly secrets: Secrets;
}

interface ProfilesFile extends ParsedYaml {
  readonly file: string;
}

/** The chosen target as it is written, before its Jinja is rendered. */
interface WrittenTarget {
  readonly name: string;
  readonly written: Fields;
  readonly path: readonly string[];
  readonly profiles: ProfilesFile;
  readonly context: JinjaContext;
}

/** Renders only the chosen target, as dbt does, and registers its credentials as secrets. */
export async function loadTarget(request: TargetRequest): Promise<Target> {
  const { name, written, path, profiles, context } = await chooseTarget(request);
  const settings = recordOf(await render(profiles, written, path, context));
  for (const secret of credentialsIn(settings)) request.secrets.add(secret);

  const type = typeof settings.type === 'string' ? settings.type.trim().toLowerCase() : '';
  if (type === '')
    throw invalid(profiles, path, `the target ${code(name)} has no ${code('type')}.`);
  return { name, type, settings, file: profiles.file };
}

/** What dbt_project.yml knows as `target`. A setting that cannot be rendered here is left out. */
export async function targetForJinja(request: TargetRequest): Promise<Fields> {
  const { name, written, context } = await chooseTarget(request);
  const known: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(written)) {
    const rendered = await renderValue(value, context).catch(() => undefined);
    if (credentialsIn(rendered, key).length === 0) known[key] = rendered;
  }
  const database = known.database ?? known.dbname ?? known.project ?? known.catalog;
  const names = { name, target_name: name, profile_name: request.project.profileName };
  return { ...known, database, schema: known.schema ?? known.dataset, ...names };
}

export interface ProfileOutline {
  readonly file: string;
  /** Undefined where its Jinja cannot be rendered here. */
  readonly defaultTarget: string | undefined;
  /** As they are written, by name. */
  readonly targets: Readonly<Record<string, Fields>>;
}

/** The project's profile, for a machine that may lack its variables. */
export async function outlineProfile(
  request: Omit<TargetRequest, 'secrets'>,
): Promise<ProfileOutline> {
  const { project, env } = request;
  const profiles = await findProfiles(request);
  const profile = choose(
    profiles,
    recordOf(profiles.value),
    'profile',
    [],
    project.profileName ?? '',
  );
  const chosen = await renderValue(profile.target ?? 'default', { env }).catch(() => undefined);
  const targets = Object.entries(recordOf(profile.outputs)).map(
    ([name, each]) => [name, recordOf(each)] as const,
  );
  return {
    file: profiles.file,
    defaultTarget: typeof chosen === 'string' ? chosen.trim() : undefined,
    targets: Object.fromEntries(targets),
  };
}

async function chooseTarget(request: TargetRequest): Promise<WrittenTarget> {
  const { project, secrets } = request;
  const env = { ...request.env, ...project.dotEnv };
  const context = { env, vars: project.vars };
  for (const secret of secretVariables(env)) secrets.add(secret);
  const profiles = await findProfiles({ ...request, env });
  const { profileName } = project;
  if (profileName === null) {
    throw new SignalForgeError('profile-invalid', `${PROJECT_FILE} names no profile.`, {
      where: join(project.dir, PROJECT_FILE),
      fix: `Add \`profile: <name>\` to ${PROJECT_FILE}.`,
    });
  }

  const profile = choose(profiles, recordOf(profiles.value), 'profile', [], profileName);
  const chosen =
    (request.target || dbtSetting(env, 'TARGET')) ??
    (await render(profiles, profile.target ?? 'default', [profileName, 'target'], context));
  if (typeof chosen !== 'string' && typeof chosen !== 'number') {
    throw invalid(
      profiles,
      [profileName, 'target'],
      `${code('target')} must name one of the outputs.`,
    );
  }
  const name = String(chosen).trim();
  const outputs = [profileName, 'outputs'];
  const path = [...outputs, name];
  const written = choose(profiles, recordOf(profile.outputs), 'target', outputs, name);
  return { name, written, path, profiles, context };
}

async function findProfiles({
  project,
  profilesDir,
  cwd,
  env,
}: Omit<TargetRequest, 'secrets'>): Promise<ProfilesFile> {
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

function choose(
  profiles: ProfilesFile,
  choices: Fields,
  kind: 'profile' | 'target',
  path: readonly string[],
  name: string,
): Fields {
  const chosen = own(choices, name);
  if (isRecord(chosen)) return chosen;
  if (chosen !== undefined) {
    throw invalid(profiles, [...path, name], `the ${kind} ${code(name)} has no settings under it.`);
  }
  const known = Object.keys(choices).filter((key) => key !== 'config');
  const instead = known.length > 0 ? `it has ${joinWords(known.map(code))}` : `it has no ${kind}s`;
  const fix = {
    profile: `Add the profile, or correct \`profile\` in ${PROJECT_FILE}.`,
    target: 'Add it under `outputs`, or choose another with --target (the target input).',
  }[kind];
  throw invalid(profiles, path, `there is no ${kind} ${code(name)}; ${instead}.`, fix);
}

async function render(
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
    throw invalid(profiles, error.path, problem, error.fix);
  }
}

function invalid(
  profiles: ProfilesFile,
  path: readonly string[],
  problem: string,
  fix?: string,
): SignalForgeError {
  const where = `${profiles.file}:${profiles.lineOf(path)}`;
  return new SignalForgeError('profile-invalid', `${where}: ${problem}`, { where, fix });
}
