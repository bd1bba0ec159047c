import { readdir, realpath, stat } from 'node:fs/promises';
import { isAbsolute, join, posix, relative, resolve, sep } from 'node:path';
import { SignalForgeError } from '../../core/errors.ts';
import type { ChangeSet, Link, Reach } from '../../core/types/project.ts';
import type { JinjaContext } from '../jinja/builtins.ts';
import { listLocalPackages, packageNameOf, type PackageContext } from './local-packages.ts';
import { isUnder } from './project-changes.ts';

interface Layout {
  readonly dir: string;
  readonly repoRoot: string;
  readonly projectPath: string;
}

const CAN_CHANGE_A_MODEL = /\.(sql|py|ya?ml|csv)$/;

const slashed = (path: string): string => path.split(sep).join('/');

/** Where a path of the project really is in the repository; null where it is not in it. */
export async function placeInRepo({ dir, repoRoot }: Layout, path: string): Promise<string | null> {
  const named = resolve(dir, path);
  // A folder that the change deletes has no real path.
  const inRepo = slashed(relative(repoRoot, await realpath(named).catch(() => named)));
  return isAbsolute(inRepo) || ['..', '.git'].includes(inRepo.split('/')[0] ?? '') ? null : inRepo;
}

async function linksIn(dir: string, folder: string): Promise<string[]> {
  const entries = await readdir(resolve(dir, folder), { withFileTypes: true }).catch(() => []);
  const found = entries.map(async (entry) => {
    const path = posix.join(folder, entry.name);
    if (entry.isSymbolicLink()) return [path];
    return entry.isDirectory() && !entry.name.startsWith('.') ? linksIn(dir, path) : [];
  });
  return (await Promise.all(found)).flat();
}

async function packageLinks(layout: Layout, context: PackageContext): Promise<Link[]> {
  const links: Link[] = [];
  for (const local of await listLocalPackages(layout.dir, context)) {
    const inRepo = await placeInRepo(layout, local.folder);
    if (inRepo === null) continue;
    const packageName = await packageNameOf(layout.dir, local, context);
    if (packageName !== null) links.push({ inRepo, inProject: local.folder, packageName });
  }
  return links;
}

/** How dbt reaches files that git knows by another path, given the folders that it reads. */
export async function findReach(
  layout: Layout,
  folders: readonly string[],
  { files }: ChangeSet,
  context: JinjaContext,
): Promise<Reach> {
  const inside = await Promise.all(folders.map((folder) => linksIn(layout.dir, folder)));
  const warnings: string[] = [];
  const warn = (warning: string): void => void warnings.push(warning);
  const links = await packageLinks(layout, { ...context, warn }).catch((error: unknown): Link[] => {
    // Any such file may be a package's, so "no model changed" could be false.
    const mayMatter = files.some(({ path }) => CAN_CHANGE_A_MODEL.test(path));
    if (mayMatter || !(error instanceof SignalForgeError)) throw error;
    warn(error.message);
    return [];
  });
  const named = (path: string): string => posix.join(layout.projectPath, path);
  for (const inProject of new Set([...folders, ...inside.flat()])) {
    const inRepo = await placeInRepo(layout, inProject);
    const isPlain = inRepo === named(inProject) && !/^(\.\.|\/)/.test(inProject);
    if (inRepo !== null && !isPlain) links.push({ inRepo, inProject });
  }

  const places = [
    ...folders.map((inProject) => ({ inRepo: named(inProject), inProject })),
    ...links,
  ];
  const changedFolders: string[] = [];
  for (const { path } of files.filter((file) => !/\.(sql|py|ya?ml|csv|md)$/.test(file.path))) {
    const covered = places.flatMap(({ inRepo, inProject }) => {
      if (isUnder(`${inRepo}/`, [path])) return [inProject];
      return isUnder(path, [inRepo]) ? [posix.join(inProject, posix.relative(inRepo, path))] : [];
    });
    const found = covered.length > 0 && (await stat(join(layout.repoRoot, path)).catch(() => null));
    if (found && found.isDirectory()) changedFolders.push(...covered);
  }
  return { links, changedFolders, warnings };
}
