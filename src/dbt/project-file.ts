import { join, posix, resolve } from 'node:path';
import { asSignalForgeError, messageOf, SignalForgeError } from '../core/errors.ts';
import { once } from '../core/lazy.ts';
import { createSecrets } from '../core/secrets.ts';
import type { Env } from '../core/types/host.ts';
import type { Project } from '../core/types/project.ts';
import { isRecord, recordOf, stringsOf, type Fields } from '../core/values.ts';
import { code } from '../core/words.ts';
import { readYamlFile } from '../core/yaml-file.ts';
import { RenderError, renderValue } from './jinja/index.ts';
import { readLastCommand, type LastCommand } from './last-command.ts';
import { targetForJinja } from './profiles.ts';
import { dbtSetting, PROJECT_FILE } from './settings.ts';
import { readVarsFile } from './vars.ts';

export interface ProjectFile extends Omit<Project, 'manifest' | 'artifactsDir'> {
  /** Where dbt writes its artifacts; relative to the project unless absolute. */
  readonly targetPath: string;
}

/** What SignalForge was told, in dbt's terms. */
export interface DbtFlags {
  readonly cwd?: string | undefined;
  readonly profilesDir?: string | undefined;
  readonly target?: string | undefined;
  readonly vars?: Fields | undefined;
  readonly dotEnv?: Env | undefined;
  /** The folder of the manifest, where that is named. `target-path` is then not read. */
  readonly artifactsDir?: string | undefined;
}

const NAME_MANIFEST = 'Or name the manifest with --manifest (the manifest input).';

/** Renders only the keys it reads: the rest of the file holds Jinja that only dbt can run. */
export async function readProjectFile(
  dir: string,
  hostEnv: Env,
  flags: DbtFlags = {},
): Promise<ProjectFile> {
  const file = join(dir, PROJECT_FILE);
  const yaml = await readYamlFile({ file, code: 'project-invalid' });
  if (!yaml) {
    throw new SignalForgeError('project-not-found', `${dir} holds no ${PROJECT_FILE}.`, {
      where: dir,
    });
  }
  const invalid = (key: string, problem: string, fix?: string): SignalForgeError => {
    const where = `${file}:${yaml.lineOf([key])}`;
    return new SignalForgeError('project-invalid', `${where}: ${problem}`, { where, fix });
  };
  const settings = yaml.value;
  if (!isRecord(settings)) throw invalid('name', 'expected the settings of a dbt project.');

  const { cwd = dir, dotEnv = {} } = flags;
  const env = { ...hostEnv, ...dotEnv };
  // dbt before 1.12 ignores that file, so damage to it matters only once a variable is missed.
  let varsFileError: SignalForgeError | undefined;
  const varsInFile = await readVarsFile(dir).catch((error: unknown) => {
    varsFileError = asSignalForgeError(error);
    return {};
  });
  // Its record is in the folder that `target-path` names, so that key must do without it.
  let last: Partial<LastCommand> = {};
  const vars = (): Fields => ({ ...last.vars, ...flags.vars });

  const profileName = async (): Promise<string | null> =>
    dbtSetting(env, 'PROFILE') ?? (await text('profile')) ?? last.profile ?? null;
  const target = once(async () => {
    const project = { dir, profileName: await profileName(), vars: vars() };
    const secrets = createSecrets();
    const name = flags.target ?? dbtSetting(env, 'TARGET') ?? last.target;
    return targetForJinja({ ...flags, target: name, project, cwd, env, secrets }).catch(
      (error: unknown) => {
        if (name === undefined) throw error;
        return { name, target_name: name };
      },
    );
  });

  async function read(key: string): Promise<unknown> {
    const value = recordOf(settings)[key];
    const readsTarget =
      key !== 'profile' && /\{[{%][^}]*\btarget\b/.test(JSON.stringify(value) ?? '');
    const context = {
      env,
      vars: { ...varsInFile, ...vars() },
      target: readsTarget ? await target() : undefined,
    };
    try {
      return await renderValue(value, context);
    } catch (cause) {
      if (!(cause instanceof RenderError)) throw cause;
      if (varsFileError && cause.lacksVariable) throw varsFileError;
      const fix = key === 'target-path' ? `${cause.fix} ${NAME_MANIFEST}` : cause.fix;
      throw invalid(key, `${code(key)} cannot be rendered: ${cause.message}.`, fix);
    }
  }
  async function text(key: string): Promise<string | undefined> {
    const value = (await read(key)) ?? undefined;
    if (value === undefined || typeof value === 'string') return value;
    throw invalid(key, `${code(key)} must be text.`);
  }
  async function paths(key: string, fallback: string): Promise<string[]> {
    const listed = [(await read(key)) ?? fallback].flat();
    if (stringsOf(listed).length < listed.length)
      throw invalid(key, `${code(key)} must list folders.`);
    return stringsOf(listed).map(normalFolder);
  }

  const targetPath =
    flags.artifactsDir ?? dbtSetting(env, 'TARGET_PATH') ?? (await text('target-path')) ?? 'target';
  last = await readLastCommand(resolve(dir, targetPath));
  const name = await text('name');
  if (!name) throw invalid('name', `the project has no ${code('name')}.`);
  const warnings: string[] = [];
  // No model lives in these folders, so a review can go on without them.
  const optional = (key: string, fallback: string): Promise<string[]> =>
    paths(key, fallback).catch((error: unknown) => {
      warnings.push(`${messageOf(error)} ${code(fallback)} is read in its place.`);
      return [fallback];
    });
  return {
    dir,
    name,
    profileName: await profileName(),
    modelPaths: await paths('model-paths', 'models'),
    testPaths: await paths('test-paths', 'tests'),
    macroPaths: await paths('macro-paths', 'macros'),
    otherPaths: [
      ...(await optional('seed-paths', 'seeds')),
      ...(await optional('snapshot-paths', 'snapshots')),
      ...(await optional('analysis-paths', 'analyses')),
    ],
    flags: recordOf(settings.flags),
    vars: vars(),
    dotEnv,
    lastProfilesDir: last.profilesDir,
    targetPath,
    warnings,
  };
}

function normalFolder(path: string): string {
  return posix.normalize(path.replaceAll('\\', '/')).replace(/\/$/, '');
}
