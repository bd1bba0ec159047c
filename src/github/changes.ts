import { applyPatch, parsePatch, reversePatch } from 'diff';
import { SignalForgeError } from '../core/errors.ts';
import type { ChangedFile, ChangeSet } from '../core/types/project.ts';
import { code, formatNumber } from '../core/words.ts';
import { mergedInto, type Checkout } from './checkout.ts';
import type { GitHub } from './client.ts';
import { explainFailure, tolerate } from './failures.ts';
import type { PullRequest } from './pull-request.ts';
import { downloadFile, listTree } from './snapshot.ts';

const MAX_PULL_REQUEST_FILES = 3000;
const MAX_COMPARED_FILES = 300;

export interface DiffFile extends ChangedFile {
  /** The hunks, which GitHub leaves out for a large or binary file. */
  readonly patch?: string;
  /** It has a new name and the same text. */
  readonly isOnlyMoved?: boolean;
}

export interface Changes extends ChangeSet {
  readonly files: readonly DiffFile[];
  /** For the reader, where GitHub did not list every file. */
  readonly incomplete: string | null;
}

interface ApiFile {
  readonly filename: string;
  readonly status: string;
  readonly previous_filename?: string;
  readonly changes?: number;
  readonly patch?: string;
}

export async function pullRequestChanges(
  github: GitHub,
  pull: PullRequest,
  checkout: Checkout,
): Promise<Changes> {
  const { api, repo } = github;
  const query = { ...repo, pull_number: pull.number, per_page: 100 };
  const files = (await api.paginate(api.pulls.listFiles, query)).map(toDiffFile);
  const cutShort =
    files.length >= MAX_PULL_REQUEST_FILES && (pull.fileCount ?? Infinity) > files.length;
  const findBase = async (): Promise<string> =>
    mergedInto(checkout, pull.headSha) ?? (await compare(github, pull.baseSha, pull.headSha)).base;
  return {
    files,
    readBase: baseReader(github, files, checkout, findBase),
    incomplete: cutShort ? incompleteNote(MAX_PULL_REQUEST_FILES) : null,
  };
}

/** What a push or a merge queue entry changes. */
export async function rangeChanges(
  github: GitHub,
  range: { readonly base: string; readonly head: string },
  checkout: Checkout,
): Promise<Changes> {
  const { base, files: listed } = await compare(github, range.base, range.head);
  const rest =
    listed.length < MAX_COMPARED_FILES ? [] : await unlistedFiles(github, base, range.head, listed);
  const files = [...listed, ...(rest ?? [])];
  return {
    files,
    readBase: baseReader(github, files, checkout, () => Promise.resolve(base)),
    incomplete: rest === null ? incompleteNote(MAX_COMPARED_FILES) : null,
  };
}

function incompleteNote(limit: number): string {
  return `GitHub lists only the first ${formatNumber(limit)} changed files, so models among the rest were not reviewed. Name them with the select input.`;
}

async function compare(
  { api, repo }: GitHub,
  base: string,
  head: string,
): Promise<{ base: string; files: DiffFile[] }> {
  // The page size limits the commits listed; the first page has the files regardless.
  const query = { ...repo, basehead: `${base}...${head}`, per_page: 1 };
  const response = await tolerate(api.repos.compareCommitsWithBasehead(query), 'missing');
  if (response === null) {
    throw new SignalForgeError('base-ref-unknown', `GitHub cannot compare ${base} with ${head}.`, {
      fix: 'Name the models to review with the select input.',
    });
  }
  const { merge_base_commit, files = [] } = response.data;
  return { base: merge_base_commit.sha, files: files.map(toDiffFile) };
}

/** Compares the two trees, for the files past a comparison's limit. Null where they are too large. */
async function unlistedFiles(
  github: GitHub,
  base: string,
  head: string,
  listed: readonly DiffFile[],
): Promise<DiffFile[] | null> {
  const [before, after] = await Promise.all([listTree(github, base), listTree(github, head)]);
  if (before.truncated || after.truncated) return null;
  const known = new Set(listed.flatMap((file) => [file.path, file.previousPath]));
  return [...new Set([...before.entries.keys(), ...after.entries.keys()])]
    .filter((path) => !known.has(path))
    .filter((path) => before.entries.get(path)?.sha !== after.entries.get(path)?.sha)
    .map((path) => {
      if (!before.entries.has(path)) return { path, status: 'added' };
      return { path, status: after.entries.has(path) ? 'modified' : 'removed' };
    });
}

function toDiffFile(file: ApiFile): DiffFile {
  const { filename: path, status, previous_filename: previousPath, patch } = file;
  // GitHub also counts no changes in a file that is too large to diff, as only a seed would be.
  const isOnlyMoved = file.changes === 0 && !path.endsWith('.csv');
  if (status === 'renamed') return { path, status, previousPath, patch, isOnlyMoved };
  if (status === 'added' || status === 'copied') return { path, status: 'added', patch };
  return { path, status: status === 'removed' ? status : 'modified', patch };
}

/**
 * Undoing a file's hunks in the checkout costs no request, and keeps what the base branch has
 * changed meanwhile from being taken for part of the pull request.
 */
function baseReader(
  github: GitHub,
  files: readonly DiffFile[],
  checkout: Checkout,
  findBase: () => Promise<string>,
): ChangeSet['readBase'] {
  let base: Promise<string> | undefined;
  return async (path) => {
    const file = files.find((candidate) => (candidate.previousPath ?? candidate.path) === path);
    // A renamed file's new path had nothing in the base.
    if (file === undefined || file.status === 'added') return null;
    const moved = file.isOnlyMoved ? await checkout.read(file.path) : null;
    if (moved) return moved;
    if (file.patch !== undefined) {
      const undone = undoPatch(await checkout.read(file.path), file.patch);
      if (undone !== null) return undone;
    }
    try {
      return await downloadFile(github, await (base ??= findBase()), path);
    } catch (thrown) {
      throw explainFailure(thrown, `read the base branch’s ${code(path)}`);
    }
  };
}

function undoPatch(content: Buffer | null, patch: string): Buffer | null {
  try {
    const [hunks] = parsePatch(`${patch}\n`);
    const undone = hunks && applyPatch(content?.toString() ?? '', reversePatch(hunks));
    return typeof undone === 'string' ? Buffer.from(undone) : null;
  } catch {
    return null;
  }
}
