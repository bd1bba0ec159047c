import { join, posix } from 'node:path';
import { readOptionalFile } from '../../core/files.ts';
import { sniffFormat } from '../../core/text.ts';

/** Whether dbt passes over a file: editors' scratch files, and what `.dbtignore` lists. */
export async function isIgnoredByDbt(projectDir: string, path: string): Promise<boolean> {
  if (/^[.#~]/.test(posix.basename(path))) return true;
  const bytes = await readOptionalFile(join(projectDir, '.dbtignore'), 'project-invalid');
  if (bytes === null || path.startsWith('../')) return false;
  const { default: picomatch } = await import('picomatch');
  // A stray byte costs one line: on Windows, dbt reads this file in the system's code page.
  const listed = new TextDecoder(sniffFormat(bytes).encoding).decode(bytes);
  const lastMatch = listed
    .split(/[\r\n]/)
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
