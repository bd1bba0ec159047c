import { readFile } from 'node:fs/promises';
import { join, posix } from 'node:path';

/** Whether dbt passes over a file: editors' scratch files, and what `.dbtignore` lists. */
export async function isIgnoredByDbt(projectDir: string, path: string): Promise<boolean> {
  if (/^[.#~]/.test(posix.basename(path))) return true;
  const listed = await readFile(join(projectDir, '.dbtignore'), 'utf8').catch(() => null);
  if (listed === null || path.startsWith('../')) return false;
  const { default: picomatch } = await import('picomatch');
  const lastMatch = listed
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => /^!?\/?[^#!/]/.test(line))
    .findLast((line) => picomatch.isMatch(path, globsOf(line.replace(/^!/, '')), { dot: true }));
  return lastMatch !== undefined && !lastMatch.startsWith('!');
}

/** As in .gitignore, a pattern with no inner slash matches at any depth. */
function globsOf(pattern: string): string[] {
  const name = pattern.replace(/\/$/, '');
  const glob = name.includes('/') ? name.replace(/^\//, '') : `**/${name}`;
  return pattern.endsWith('/') ? [`${glob}/**/*`] : [glob, `${glob}/**/*`];
}
