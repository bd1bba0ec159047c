import { join } from 'node:path';
import { SignalForgeError } from '../core/errors.ts';
import type { Secrets } from '../core/secrets.ts';
import type { Target } from '../core/types/project.ts';
import { recordOf, type Fields } from '../core/values.ts';
import { code } from '../core/words.ts';
import { credentialsIn, secretVariables } from './credentials.ts';
import type { JinjaContext } from './jinja/builtins.ts';
import { renderValue } from './jinja/index.ts';
import {
  entryNamed,
  findProfiles,
  invalidAt,
  renderAt,
  type ProfilesFile,
  type ProfilesSearch,
} from './profiles-file.ts';
import { dbtSetting, PROJECT_FILE } from './settings.ts';

export interface TargetRequest extends ProfilesSearch {
  readonly target?: string | undefined;
  readonly secrets: Secrets;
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
  const settings = recordOf(await renderAt(profiles, written, path, context));
  for (const secret of credentialsIn(settings)) request.secrets.add(secret);

  const type = typeof settings.type === 'string' ? settings.type.trim().toLowerCase() : '';
  if (type === '')
    throw invalidAt(profiles, path, `the target ${code(name)} has no ${code('type')}.`);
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
export async function outlineProfile(request: ProfilesSearch): Promise<ProfileOutline> {
  const { project, env } = request;
  const profiles = await findProfiles(request);
  const profile = entryNamed(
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

  const profile = entryNamed(profiles, recordOf(profiles.value), 'profile', [], profileName);
  const chosen =
    (request.target || dbtSetting(env, 'TARGET')) ??
    (await renderAt(profiles, profile.target ?? 'default', [profileName, 'target'], context));
  if (typeof chosen !== 'string' && typeof chosen !== 'number') {
    throw invalidAt(
      profiles,
      [profileName, 'target'],
      `${code('target')} must name one of the outputs.`,
    );
  }
  const name = String(chosen).trim();
  const outputs = [profileName, 'outputs'];
  const path = [...outputs, name];
  const written = entryNamed(profiles, recordOf(profile.outputs), 'target', outputs, name);
  return { name, written, path, profiles, context };
}
