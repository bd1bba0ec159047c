import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { execSync, type ExecOptions } from './exec-sync.ts';
import { scratchDir } from './run.ts';

const MAX_PATCH_LINES = 3000;
const STATUSES: Record<string, string> = { A: 'added', D: 'removed', R: 'renamed' };

export interface DiffEntry {
  filename: string;
  status: string;
  previous_filename?: string;
  patch?: string;
  changes: number;
}

export interface TreeEntry {
  path: string;
  mode: string;
  type: string;
  sha: string | null;
}

/** Without the last, every commit starts a second git to look for housekeeping. */
const SETTINGS = ['user.name=Example', 'user.email=example@example.com', 'maintenance.auto=false'];

export function gitBytes(root: string, args: string[], options?: Omit<ExecOptions, 'cwd'>): Buffer {
  const settings = SETTINGS.flatMap((setting) => ['-c', setting]);
  return execSync('git', [...settings, ...args], { ...options, cwd: root });
}

export const gitText = (...args: Parameters<typeof gitBytes>) =>
  gitBytes(...args)
    .toString()
    .trim();

/** Null where git fails, as it does for a commit or file that does not exist. */
export function tryGit(root: string, args: string[]): Buffer | null {
  try {
    return gitBytes(root, args);
  } catch {
    return null;
  }
}

export const fileAt = (root: string, sha: string, path: string) =>
  tryGit(root, ['cat-file', 'blob', `${sha}:${path}`]);

/** Writes the files (null deletes one), commits the whole work tree, and gives the commit. */
export function commitFiles(
  root: string,
  files: Record<string, string | Buffer | null> = {},
  message = 'Change files',
): string {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    if (content === null) rmSync(join(root, path));
    else writeFileSync(join(root, path), content);
  }
  gitBytes(root, ['add', '--all']);
  gitBytes(root, ['commit', '--quiet', '--allow-empty', '--message', message]);
  return gitText(root, ['rev-parse', 'HEAD']);
}

/** The files between the merge base and the head, as GitHub's API lists them. */
export function diffEntries(root: string, base: string, head: string): DiffEntry[] {
  const diff = (...flags: string[]) =>
    gitBytes(root, ['diff', '--find-renames', ...flags, `${base}...${head}`]).toString();
  const fields = diff('--name-status', '-z').split('\0');
  const sections = `\n${diff()}`.split('\ndiff --git ').slice(1);
  const entries: DiffEntry[] = [];
  while (sections.length > 0) {
    const letter = fields.shift()![0]!;
    // git shows a file that became a link as a removal and then an addition.
    const section = sections.splice(0, letter === 'T' ? 2 : 1).at(-1)!;
    const status = STATUSES[letter] ?? 'modified';
    const previous_filename = status === 'renamed' ? fields.shift() : undefined;
    const hunks = /\n(@@ .*)/s.exec(section)?.[1]?.replace(/\n$/, '');
    const patch = hunks && hunks.split('\n').length <= MAX_PATCH_LINES ? hunks : undefined;
    const changes = hunks?.match(/^[+-]/gm)?.length ?? 0;
    entries.push({ filename: fields.shift()!, status, previous_filename, patch, changes });
  }
  return entries;
}

export function treeEntries(root: string, sha: string): TreeEntry[] {
  const lines = gitBytes(root, ['ls-tree', '-r', '-t', '-z', sha]).toString().split('\0');
  return lines.filter(Boolean).map((line) => {
    const [, mode, type, id, path] = /^(\S+) (\S+) (\S+)\t(.*)$/s.exec(line)!;
    return { path: path!, mode: mode!, type: type!, sha: id! };
  });
}

export const writeBlob = (root: string, input: string | Buffer) =>
  gitText(root, ['hash-object', '-w', '--stdin'], { input });

export function writeTree(root: string, baseTree: string | undefined, entries: TreeEntry[]) {
  const env = { GIT_INDEX_FILE: join(scratchDir(), 'index') };
  if (baseTree) gitBytes(root, ['read-tree', baseTree], { env });
  const input = entries
    .map(({ path, mode, sha }) =>
      sha ? `${mode} ${sha}\t${path}\0` : `0 ${'0'.repeat(40)}\t${path}\0`,
    )
    .join('');
  gitBytes(root, ['update-index', '-z', '--index-info'], { env, input });
  return gitText(root, ['write-tree'], { env });
}
