import { stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { messageOf, SignalForgeError } from '../core/errors.ts';
import { onceEach } from '../core/lazy.ts';
import type { Env } from '../core/types/host.ts';
import type { Manifest, Project } from '../core/types/project.ts';
import { readDotEnv } from './dot-env.ts';
import { readManifest } from './manifest/index.ts';
import { readProjectFile, type DbtFlags } from './project-file.ts';
import { isBeforeDbt112 } from './settings.ts';
import { readVarsFile } from './vars.ts';

const MANIFEST_FILE = 'manifest.json';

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

  // Only the manifest says whether this dbt reads `.env`, and `.env` may say where the manifest is.
  const dotEnv = await readDotEnv(env, flags.cwd ?? dir, dir);
  const project = await load(dotEnv.variables).catch(async (error: unknown) => {
    const without = await load({}).catch(() => null);
    if (without && isBeforeDbt112(without.manifest)) return without;
    throw error;
  });
  if (isBeforeDbt112(project.manifest))
    return Object.keys(project.dotEnv).length > 0 ? load({}) : project;
  const ofVarsFile = await readVarsFile(dir).then(
    () => [],
    (error: unknown) => [messageOf(error)],
  );
  return { ...project, warnings: [...project.warnings, ...dotEnv.warnings, ...ofVarsFile] };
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
