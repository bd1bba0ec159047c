import { stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { SignalForgeError } from '../core/errors.ts';
import { onceEach } from '../core/lazy.ts';
import type { Env } from '../core/types/host.ts';
import type { Manifest, Project } from '../core/types/project.ts';
import { readManifest } from './manifest/index.ts';
import { readProjectFile, type DbtFlags } from './project-file.ts';
import { readDotEnv } from './settings.ts';

export { readProjectFile };

const MANIFEST_FILE = 'manifest.json';
/** The versions of dbt before 1.12. */
const IGNORES_DOT_ENV = /^1\.(\d|1[01])\./;

export interface ProjectRequest extends Omit<DbtFlags, 'artifactsDir' | 'dotEnv'> {
  readonly dir: string;
  /** The manifest or its folder; relative to the project unless absolute. */
  readonly manifestPath?: string | undefined;
  readonly env: Env;
}

export async function loadProject({
  dir,
  manifestPath,
  env,
  ...flags
}: ProjectRequest): Promise<Project> {
  const named = manifestPath && (await manifestAt(resolve(dir, manifestPath)));
  const manifestIn = onceEach((file) => readManifest(file, dir));

  async function load(dotEnv: Env): Promise<Project> {
    const artifactsDir = named ? dirname(named) : undefined;
    const { targetPath, ...settings } = await readProjectFile(dir, env, {
      ...flags,
      artifactsDir,
      dotEnv,
    });
    const file = named || resolve(dir, targetPath, MANIFEST_FILE);
    const manifest = await manifestIn(file);
    if (manifest) return { ...settings, artifactsDir: dirname(file), manifest };
    throw new SignalForgeError('manifest-missing', `There is no manifest at ${file}.`, {
      where: file,
    });
  }

  const dotEnv = await readDotEnv(env, flags.cwd ?? dir, dir);
  const withDotEnv = Object.keys(dotEnv).length > 0 && (await load(dotEnv).catch(() => null));
  return withDotEnv && !IGNORES_DOT_ENV.test(withDotEnv.manifest.dbtVersion)
    ? withDotEnv
    : load({});
}

/** The base branch's manifest, with its catalog where there is one. */
export async function loadState(dir: string): Promise<Manifest> {
  const file = await manifestAt(dir);
  const manifest = await readManifest(file);
  if (manifest) return manifest;
  throw new SignalForgeError('manifest-missing', `There is no state manifest at ${file}.`, {
    where: file,
    fix: 'Put the base branch’s manifest.json in the folder named by --state (the state input).',
  });
}

async function manifestAt(path: string): Promise<string> {
  const stats = await stat(path).catch(() => null);
  return stats?.isDirectory() ? join(path, MANIFEST_FILE) : path;
}
