import { readdir, realpath, stat } from 'node:fs/promises';
import { isAbsolute, join, posix, relative, resolve, sep } from 'node:path';
import type { ChangeSet, Link, Reach } from '../../core/types/project.ts';
import { listOf, recordOf, stringsOf } from '../../core/values.ts';
import { readYamlFile } from '../../core/yaml-file.ts';
import type { JinjaContext } from '../jinja/builtins.ts';
import { renderValue } from '../jinja/index.ts';
import { PROJECT_FILE } from '../settings.ts';
import { isUnder } from './project-changes.ts';

interface Layout {
  readonly dir: string;
  readonly repoRoot: string;
  readonly projectPath: string;
}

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

async function valueIn(file: string, key: string): Promise<unknown> {
  const yaml = await readYamlFile({ file, code: 'project-invalid' }).catch(() => null);
  return recordOf(yaml?.value)[key];
}

/** dbt renders these paths. One that we cannot render is passed over. */
async function localPaths(file: string, context: JinjaContext): Promise<string[]> {
  const rendered = listOf(await valueIn(file, 'packages')).map((each) =>
    renderValue(recordOf(each).local, context).catch(() => null),
  );
  return stringsOf(await Promise.all(rendered));
}

async function localPackages(layout: Layout, context: JinjaContext): Promise<Link[]> {
  const links: Link[] = [];
  for (const file of ['packages.yml', 'dependencies.yml']) {
    for (const path of await localPaths(join(layout.dir, file), context)) {
      const [packageName] = stringsOf(
        await valueIn(resolve(layout.dir, path, PROJECT_FILE), 'name'),
      );
      const inRepo = await placeInRepo(layout, path);
      if (packageName && inRepo !== null)
        links.push({ inRepo, inProject: posix.normalize(path), packageName });
    }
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
  const links = await localPackages(layout, context);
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
  const sealed: string[] = [];
  for (const { path } of files.filter((file) => !/\.(sql|py|ya?ml|csv|md)$/.test(file.path))) {
    const covered = places.flatMap(({ inRepo, inProject }) => {
      if (isUnder(`${inRepo}/`, [path])) return [inProject];
      return isUnder(path, [inRepo]) ? [posix.join(inProject, posix.relative(inRepo, path))] : [];
    });
    const found = covered.length > 0 && (await stat(join(layout.repoRoot, path)).catch(() => null));
    if (found && found.isDirectory()) sealed.push(...covered);
  }
  return { links, sealed };
}
