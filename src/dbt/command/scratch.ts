import { copyFile, mkdir, readdir, realpath, rm, stat, symlink, writeFile } from 'node:fs/promises';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';

/** New contents by path from the repository's root; null takes the file away. */
export type Replacements = ReadonlyMap<string, Uint8Array | null>;

export interface Layout {
  readonly repoRoot: string;
  /** The project's folder relative to the repository's root; empty at the root. */
  readonly projectPath: string;
}

const LEFT_OUT = new Set(['.git', '.signalforge', 'node_modules']);

const isBelow = (path: string, folder: string): boolean => path.startsWith(`${folder}/`);

function staysInside(path: string): boolean {
  return !isAbsolute(path) && !path.split(/[/\\]/).includes('..');
}

/**
 * Lays the repository out again in `copy`. Only a folder with a replaced file in it is copied;
 * the rest are links, so that a large repository costs nothing.
 */
export async function copyRepository(
  { repoRoot, projectPath }: Layout,
  copy: string,
  replacements: Replacements,
): Promise<void> {
  const replaced = [...replacements.keys()].filter(staysInside);
  const packages = projectPath === '' ? 'dbt_packages' : `${projectPath}/dbt_packages`;
  const leadsToPackages = (path: string): boolean => isBelow(`${packages}/`, path);

  /** A link within the repository must lead to the copy, where the replaced files are. */
  async function copyLink(path: string): Promise<void> {
    const real = await realpath(join(repoRoot, path)).catch(() => null);
    if (real === null) return;
    const inRepo = relative(repoRoot, real);
    const isCopied = staysInside(inRepo) && !inRepo.split(sep).some((name) => LEFT_OUT.has(name));
    const type = (await stat(real)).isDirectory() ? 'junction' : 'file';
    await symlink(isCopied ? join(copy, inRepo) : real, join(copy, path), type);
  }

  // dbt follows a link to one of its folders, but not the links inside one: hence `whole`.
  async function copyFolder(folder: string, whole: boolean): Promise<void> {
    await mkdir(join(copy, folder), { recursive: true });
    for (const entry of await readdir(join(repoRoot, folder), { withFileTypes: true })) {
      const path = folder === '' ? entry.name : `${folder}/${entry.name}`;
      const [from, to] = [join(repoRoot, path), join(copy, path)];
      if (LEFT_OUT.has(entry.name) || replacements.has(path)) continue;
      if (entry.isSymbolicLink()) await copyLink(path);
      else if (entry.isDirectory()) {
        if (leadsToPackages(path)) await copyFolder(path, false);
        else if (whole || replaced.some((file) => isBelow(file, path)))
          await copyFolder(path, true);
        else await symlink(from, to, 'junction');
      } else if (entry.isFile()) {
        await (whole || process.platform === 'win32' ? copyFile(from, to) : symlink(from, to));
      }
    }
  }

  await copyFolder('', false);
  const root = await realpath(copy);
  for (const path of replaced) {
    const file = join(copy, path);
    // Through a link, the write would land in the user's own files.
    if (!staysInside(relative(root, await nearestRealFolder(dirname(file))))) continue;
    const content = replacements.get(path);
    await rm(file, { force: true, recursive: true });
    if (!content) continue;
    await mkdir(dirname(file), { recursive: true });
    await writeFile(file, content);
  }
}

function nearestRealFolder(folder: string): Promise<string> {
  return realpath(folder).catch(() => nearestRealFolder(dirname(folder)));
}
