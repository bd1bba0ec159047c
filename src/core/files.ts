import { existsSync, lstatSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import type { ErrorCode } from './error-catalogue.ts';
import { messageOf, SignalForgeError } from './errors.ts';
import { checkSize, LIMITS } from './limits.ts';

export function isMissingFile(thrown: unknown): boolean {
  const code = (thrown as NodeJS.ErrnoException | null)?.code;
  return code === 'ENOENT' || code === 'ENOTDIR';
}

/** Such a link reads as a missing file, as when it leads into a submodule that is not checked out. */
export function isBrokenLink(path: string): boolean {
  return !existsSync(path) && lstatSync(path, { throwIfNoEntry: false }) !== undefined;
}

/** Null where there is no such file. Any other failure is an error of this `code`. */
export async function readOptionalFile(
  file: string,
  code: ErrorCode,
  maxBytes: number = LIMITS.yamlBytes,
): Promise<Buffer | null> {
  try {
    const stats = await stat(file);
    if (stats.isDirectory()) throw new Error('it is a folder');
    checkSize(stats.size, maxBytes, file);
    return await readFile(file);
  } catch (cause) {
    if (isMissingFile(cause)) return null;
    if (cause instanceof SignalForgeError) throw cause;
    throw new SignalForgeError(code, `Cannot read ${file}: ${messageOf(cause)}.`, {
      where: file,
      fix: 'Check that it is a file, and that this user may read it.',
      cause,
    });
  }
}
