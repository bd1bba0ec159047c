import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { SignalForgeError } from '../core/errors.ts';
import type { ChangedFile, ChangeSet } from '../core/types/project.ts';
import { code } from '../core/words.ts';
import { folderAbove } from './settings.ts';

const MAX_OUTPUT_BYTES = 256 * 1024 * 1024;

/** Looks for `.git` and starts no process, so it works where git is not installed. */
export function findRepoRoot(dir: string): Promise<string | null> {
  return Promise.resolve(folderAbove(dir, '.git'));
}

/** What the work tree changes, committed or not, since it branched from `base`. */
export async function gitChanges(repoRoot: string, base: string): Promise<ChangeSet> {
  await git(repoRoot, ['rev-parse', '--git-dir']);
  const start = await branchPoint(repoRoot, base);
  const [diff, untracked] = await Promise.all([
    git(repoRoot, ['diff', '--name-status', '-z', '--find-renames', '--relative', start, '--']),
    git(repoRoot, ['ls-files', '--others', '--exclude-standard', '-z']),
  ]);
  const added = fieldsOf(untracked).map((path): ChangedFile => ({ path, status: 'added' }));
  const files = new Map([...parseNameStatus(diff), ...added].map((file) => [file.path, file]));
  return {
    files: [...files.values()],
    readBase: (path) => readAt(repoRoot, start, path),
  };
}

/** Null only where the commit has no such file: one that git cannot read must not pass for new. */
async function readAt(repoRoot: string, commit: string, path: string): Promise<Buffer | null> {
  try {
    return await git(repoRoot, ['cat-file', 'blob', `${commit}:./${path}`]);
  } catch (cause) {
    const entry = await git(repoRoot, ['--literal-pathspecs', 'ls-tree', commit, '--', path]);
    if (!/^\d+ blob /.test(entry.toString())) return null;
    throw new SignalForgeError('base-ref-unknown', `git cannot read the base’s ${code(path)}.`, {
      fix: 'Fetch the base with its files: a partial clone (`--filter`) leaves them on the server.',
      cause,
    });
  }
}

async function branchPoint(repoRoot: string, base: string): Promise<string> {
  const ask = (...args: string[]): Promise<string | null> =>
    git(repoRoot, args).then(
      (output) => output.toString().trim(),
      () => null,
    );
  const commitOf = (ref: string): Promise<string | null> =>
    ask('rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`);

  // A CI checkout usually has the base only as a remote branch.
  const baseCommit = (await commitOf(base)) ?? (await commitOf(`origin/${base}`));
  if (baseCommit === null) {
    const branch = base.replace(/^origin\//, '');
    throw new SignalForgeError('base-ref-unknown', `git does not know ${code(base)}.`, {
      fix: `Check the name, or fetch it: ${code(`git fetch origin ${branch}:refs/remotes/origin/${branch}`)}.`,
    });
  }
  const common = await ask('merge-base', baseCommit, 'HEAD');
  if (common !== null) return common;

  // A shallow clone hides a commit's parents from merge-base, but the commit still names them.
  const [header = ''] = (await ask('cat-file', 'commit', 'HEAD'))?.split('\n\n') ?? [];
  if (header.split('\n').includes(`parent ${baseCommit}`)) return baseCommit;
  if ((await ask('rev-parse', '--is-shallow-repository')) === 'true') {
    const what = `This clone is shallow, and does not reach back to where it left ${code(base)}.`;
    throw new SignalForgeError('base-ref-unknown', what, {
      fix: 'Run `git fetch --unshallow`, or check out with full history (`fetch-depth: 0`, `GIT_DEPTH: 0`).',
    });
  }
  throw new SignalForgeError('base-ref-unknown', `HEAD and ${code(base)} share no history.`, {
    fix: 'Name the branch that this one was made from.',
  });
}

function parseNameStatus(output: Buffer): ChangedFile[] {
  const fields = fieldsOf(output).reverse();
  const next = (): string => fields.pop() ?? '';
  const files: ChangedFile[] = [];
  while (fields.length > 0) {
    const letter = next().charAt(0);
    if (letter === 'R') files.push({ status: 'renamed', previousPath: next(), path: next() });
    else if (letter === 'D') files.push({ status: 'removed', path: next() });
    else files.push({ status: letter === 'A' ? 'added' : 'modified', path: next() });
  }
  return files;
}

function fieldsOf(output: Buffer): string[] {
  return output.toString().split('\0').filter(Boolean);
}

async function git(cwd: string, args: readonly string[]): Promise<Buffer> {
  try {
    const options = { cwd, encoding: 'buffer', maxBuffer: MAX_OUTPUT_BYTES } as const;
    return (await promisify(execFile)('git', args, options)).stdout;
  } catch (cause) {
    const { stderr, code: reason } = cause as { stderr?: Buffer; code?: unknown };
    const said = reason === 'ENOENT' ? 'it is not installed' : stderr?.toString().split('\n')[0];
    throw new SignalForgeError('base-ref-unknown', `git failed in ${cwd}: ${said}`, {
      where: cwd,
      fix: 'Run in a git checkout that git can read, or choose models with `generate --select`.',
      cause,
    });
  }
}
