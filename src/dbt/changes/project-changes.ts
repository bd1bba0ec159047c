import { posix } from 'node:path';
import type { ChangedFile, ChangeSet, Link } from '../../core/types/project.ts';

/** A changed file, by its path in the project. A rename is a removal and an addition. */
export interface ProjectChange {
  readonly path: string;
  /** As git knows it, which differs behind a link. */
  readonly repoPath: string;
  /** Set for a file of a local package, with its path in that package. */
  readonly inPackage?: { readonly name: string; readonly path: string };
  readonly removed: boolean;
  /** The base's copy of what was at this path. */
  readonly readBase: () => Promise<Uint8Array | null>;
}

/** The rest of the path after `folder`; empty for the folder itself, and null outside it. */
function below(path: string, folder: string): string | null {
  if (folder === '' || folder === '.') return path;
  if (!`${path}/`.normalize().startsWith(`${folder.normalize()}/`)) return null;
  return path.split('/').slice(folder.split('/').length).join('/');
}

/** A file that dbt reaches by several paths is listed under each. */
export function changesInProject(changes: ChangeSet, projectPath: string): ProjectChange[] {
  const project: Link = { inRepo: projectPath.replace(/\/$/, ''), inProject: '.' };
  const links = [project, ...(changes.reach?.links ?? [])];
  return changes.files.flatMap(sidesOf).flatMap(({ path: repoPath, status }) =>
    links.flatMap(({ inRepo, inProject, packageName }): ProjectChange[] => {
      const rest = below(repoPath, inRepo);
      if (rest === null) return [];
      const change = {
        path: posix.join(inProject, rest),
        repoPath,
        removed: status === 'removed',
        readBase: () => (status === 'added' ? Promise.resolve(null) : changes.readBase(repoPath)),
      };
      return [packageName ? { ...change, inPackage: { name: packageName, path: rest } } : change];
    }),
  );
}

function sidesOf(file: ChangedFile): ChangedFile[] {
  if (file.status !== 'renamed' || file.previousPath === undefined) return [file];
  return [
    { path: file.previousPath, status: 'removed' },
    { path: file.path, status: 'added' },
  ];
}

export function isUnder(path: string, folders: readonly string[]): boolean {
  return folders.some(
    (folder) => folder === '.' || path.normalize().startsWith(`${folder.normalize()}/`),
  );
}

/** Empty where the base lacks the file. */
export async function baseText(change: ProjectChange): Promise<string> {
  return new TextDecoder().decode((await change.readBase()) ?? undefined);
}
