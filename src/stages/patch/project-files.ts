import { lstat, readFile, readlink, realpath } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { messageOf, SignalForgeError } from '../../core/errors.ts';
import { onceEach } from '../../core/lazy.ts';
import type { FileReader } from '../../core/types/proposal.ts';

function isMissing(error: unknown): boolean {
  return error instanceof Error && 'code' in error && error.code === 'ENOENT';
}

/** Where a path leads once links are followed, whether or not the file exists yet. */
async function destinationOf(path: string): Promise<string> {
  try {
    return await realpath(path);
  } catch (error) {
    if (!isMissing(error)) throw error;
  }
  const parent = await destinationOf(dirname(path));
  const isDanglingLink = (await lstat(path).catch(() => null))?.isSymbolicLink();
  return isDanglingLink
    ? destinationOf(resolve(parent, await readlink(path)))
    : join(parent, basename(path));
}

/** The real, absolute path of a project's file. Throws where it lies outside the project. */
export async function resolveInside(dir: string, path: string): Promise<string> {
  const destination = await destinationOf(resolve(dir, path));
  const fromProject = relative(await realpath(dir), destination);
  if (fromProject.split(sep)[0] === '..' || isAbsolute(fromProject)) {
    const what = `${path} leads out of the project.`;
    throw new SignalForgeError('path-outside-project', what, { where: path });
  }
  return destination;
}

export async function allLeadOut(dir: string, paths: readonly string[]): Promise<boolean> {
  const results = await Promise.allSettled(paths.map((path) => resolveInside(dir, path)));
  return results.every(
    (each) => each.status === 'rejected' && each.reason instanceof SignalForgeError,
  );
}

/** Reads each file once, and nothing outside the project: its text could end up in a review. */
export function projectReader(dir: string): FileReader {
  async function read(path: string): Promise<Uint8Array | null> {
    try {
      return await readFile(await resolveInside(dir, path));
    } catch (cause) {
      if (cause instanceof SignalForgeError) throw cause;
      if (isMissing(cause)) return null;
      const what = `Cannot read ${path}: ${messageOf(cause)}`;
      const fix = 'Check that it is a file, and that this user may read it.';
      throw new SignalForgeError('schema-file-invalid', what, { where: path, fix, cause });
    }
  }

  return onceEach(read);
}
