import { join, posix } from 'node:path';
import { messageOf, SignalForgeError } from '../core/errors.ts';
import type { Env } from '../core/types/host.ts';
import type { Project } from '../core/types/project.ts';
import { isRecord, recordOf, stringsOf } from '../core/values.ts';
import { code } from '../core/words.ts';
import { readYamlFile } from '../core/yaml-file.ts';
import { renderValue } from './jinja/index.ts';

export const PROJECT_FILE = 'dbt_project.yml';

export interface ProjectFile extends Omit<Project, 'manifest' | 'artifactsDir'> {
  /** Where dbt writes its artifacts; relative to the project unless absolute. */
  readonly targetPath: string;
}

/** dbt takes each of its settings from the environment under two names. */
export function dbtSetting(env: Env, name: string): string | undefined {
  return env[`DBT_ENGINE_${name}`] || env[`DBT_${name}`] || undefined;
}

/** Renders only the keys it reads: the rest of the file holds Jinja that only dbt can run. */
export async function readProjectFile(dir: string, env: Env): Promise<ProjectFile> {
  const file = join(dir, PROJECT_FILE);
  const yaml = await readYamlFile({ file, code: 'project-invalid' });
  if (!yaml) {
    throw new SignalForgeError('project-not-found', `${dir} holds no ${PROJECT_FILE}.`, {
      where: dir,
    });
  }
  const invalid = (key: string, problem: string): SignalForgeError => {
    const where = `${file}:${yaml.lineOf([key])}`;
    return new SignalForgeError('project-invalid', `${where}: ${problem}`, { where });
  };
  const settings = yaml.value;
  if (!isRecord(settings)) throw invalid('name', 'expected the settings of a dbt project.');

  const read = async (key: string): Promise<unknown> => {
    try {
      return await renderValue(settings[key], { env });
    } catch (cause) {
      throw invalid(key, `${code(key)} cannot be rendered: ${messageOf(cause)}.`);
    }
  };
  const text = async (key: string): Promise<string | undefined> => {
    const value = (await read(key)) ?? undefined;
    if (value === undefined || typeof value === 'string') return value;
    throw invalid(key, `${code(key)} must be text.`);
  };
  const paths = async (key: string, fallback: string): Promise<string[]> => {
    const listed = [(await read(key)) ?? fallback].flat();
    if (stringsOf(listed).length < listed.length)
      throw invalid(key, `${code(key)} must list folders.`);
    return stringsOf(listed).map(normalFolder);
  };

  const name = await text('name');
  if (!name) throw invalid('name', `the project has no ${code('name')}.`);
  return {
    dir,
    name,
    profileName: dbtSetting(env, 'PROFILE') ?? (await text('profile')) ?? null,
    modelPaths: await paths('model-paths', 'models'),
    testPaths: await paths('test-paths', 'tests'),
    macroPaths: await paths('macro-paths', 'macros'),
    flags: recordOf(settings.flags),
    targetPath: dbtSetting(env, 'TARGET_PATH') ?? (await text('target-path')) ?? 'target',
  };
}

function normalFolder(path: string): string {
  return posix.normalize(path.replaceAll('\\', '/')).replace(/\/$/, '');
}
