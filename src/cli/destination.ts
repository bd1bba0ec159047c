import { mkdir, mkdtemp, readdir, realpath, rename, rm, rmdir, stat } from 'node:fs/promises';
import { basename, isAbsolute, join, relative, sep } from 'node:path';
import { messageOf, SignalForgeError } from '../core/errors.ts';

/** Folders that must outlive any `--force`, by what the user would call them. */
type ProtectedFolders = Readonly<Record<string, string>>;

/** Why emptying `folder` is never allowed, or null. All paths are real and absolute. */
export function whyProtected(folder: string, protectedFolders: ProtectedFolders): string | null {
  if (basename(folder) === '') return 'is the root of the file system';
  for (const [name, protectedFolder] of Object.entries(protectedFolders)) {
    const path = relative(folder, protectedFolder);
    if (path === '') return `is ${name}`;
    if (path.split(sep)[0] !== '..' && !isAbsolute(path)) return `holds ${name}`;
  }
  return null;
}

async function withRealPaths(protectedFolders: ProtectedFolders): Promise<ProtectedFolders> {
  const real: Record<string, string> = {};
  for (const [name, path] of Object.entries(protectedFolders)) {
    real[name] = await realpath(path).catch(() => path);
  }
  return real;
}

export async function checkDestination(
  folder: string,
  options: { readonly force: boolean; readonly protectedFolders: ProtectedFolders },
): Promise<void> {
  const found = await stat(folder).catch(() => null);
  if (found === null) return;
  if (!found.isDirectory()) {
    throw new SignalForgeError('destination-refused', `${folder} is a file, not a folder.`);
  }
  const why = whyProtected(await realpath(folder), await withRealPaths(options.protectedFolders));
  if (options.force && why !== null) {
    throw new SignalForgeError(
      'destination-refused',
      `--force will not empty ${folder}: it ${why}.`,
    );
  }
  if (!options.force && (await readdir(folder)).length > 0) {
    throw new SignalForgeError('destination-refused', `${folder} is not empty.`, {
      fix:
        why === null
          ? 'Choose a new or empty folder, or pass --force to delete what this one holds.'
          : undefined,
    });
  }
}

/** Makes the new contents aside first, so that a failure leaves the old ones as they were. */
export async function fillFolder(
  folder: string,
  fill: (staging: string) => Promise<void>,
): Promise<void> {
  let created: string | undefined;
  let staging: string | undefined;
  try {
    created = await mkdir(folder, { recursive: true });
    const old = await readdir(folder);
    staging = await mkdtemp(join(folder, '.signalforge-staging-'));
    await fill(staging);
    for (const name of old) await rm(join(folder, name), { recursive: true, force: true });
    for (const name of await readdir(staging))
      await rename(join(staging, name), join(folder, name));
    await rmdir(staging);
  } catch (cause) {
    if (staging !== undefined) await rm(staging, { recursive: true, force: true });
    if (created !== undefined) await rmdir(folder).catch(() => undefined);
    if (cause instanceof SignalForgeError) throw cause;
    const what = `Cannot write to ${folder}: ${messageOf(cause)}`;
    throw new SignalForgeError('write-failed', what, { cause });
  }
}
