import { stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { SignalForgeError } from '../core/errors.ts';
import type { Env } from '../core/types/host.ts';
import type { Manifest, Project } from '../core/types/project.ts';
import { readManifest } from './manifest/index.ts';
import { readProjectFile } from './project-file.ts';

export { readProjectFile };

const MANIFEST_FILE = 'manifest.json';

export interface ProjectRequest {
  readonly dir: string;
  /** The manifest or its folder; relative to the project unless absolute. */
  readonly manifestPath?: string | undefined;
  readonly env: Env;
}

export async function loadProject({ dir, manifestPath, env }: ProjectRequest): Promise<Project> {
  const { targetPath, ...settings } = await readProjectFile(dir, env);
  const file = await manifestAt(resolve(dir, manifestPath ?? join(targetPath, MANIFEST_FILE)));
  const manifest = await readManifest(file, dir);
  if (manifest) return { ...settings, artifactsDir: dirname(file), manifest };
  throw new SignalForgeError('manifest-missing', `There is no manifest at ${file}.`, {
    where: file,
  });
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
