import { posix } from 'node:path';
import type { EditedNode, Unavailable } from '../../core/types/change.ts';
import type { ChangeSet, DbtNode, Manifest } from '../../core/types/project.ts';
import { code, count } from '../../core/words.ts';
import { changesInProject, isUnder, type ProjectChange } from '../changes/project-changes.ts';
import {
  runDbtOnCopy,
  type DbtResult,
  type DbtSetup,
  type Replacements,
} from '../command/index.ts';

export interface CompileRequest {
  readonly setup: DbtSetup;
  readonly changes: ChangeSet;
  readonly edited: readonly EditedNode[];
  /** Models that are worth compiling too, if they do compile. */
  readonly others: readonly DbtNode[];
  readonly secondsLeft: () => number;
}

const READ_BY_DBT = /(\.(sql|py|ya?ml|csv|md|jinja2?|j2)|(^|\/)\.dbtignore)$/i;
/** The installed packages and the connection are the head's on both sides. */
const NOT_PUT_BACK = /(^|\/)(packages|package-lock|dependencies|profiles)\.yml$/;
const ERROR_HEADING = /\b(Compilation|Database|Runtime|Parsing) Error( in \w+ [\w.]+ \([^)\n]*\))?/;
const LOGGED_LINES = 12;

async function baseFiles(inProject: ProjectChange[]): Promise<Replacements> {
  const files = new Map<string, Uint8Array | null>();
  for (const { path, repoPath, readBase } of inProject) {
    if (!READ_BY_DBT.test(path) || NOT_PUT_BACK.test(path)) continue;
    files.set(repoPath, await readBase());
  }
  return files;
}

function explain(
  { how, output }: Exclude<DbtResult, { how: 'succeeded' }>,
  side: string,
  seconds: number,
  { command = 'dbt', host }: DbtSetup,
): Unavailable {
  const option = code('dbt-command');
  const state = `give the base’s compiled manifest as ${code('state')}`;
  switch (how) {
    case 'forbidden':
      return { why: `${option} is ${code('none')}. Allow dbt, or ${state}.` };
    case 'missing':
      return {
        why: `${code(command)} was not found. Set ${option} to how you run dbt, or ${state}.`,
      };
    case 'timeout':
      return {
        why: `dbt did not compile ${side} within ${count(Math.ceil(seconds), 'second')}. Raise ${code('compare.total_budget_seconds')}, or ${state}.`,
      };
    default: {
      // Its own words may quote the warehouse's values, so they stay in the log.
      const lines = output.trim().split('\n').slice(-LOGGED_LINES);
      host.warn(`dbt could not compile ${side}:\n${lines.join('\n')}`);
      const heading = ERROR_HEADING.exec(output)?.[0];
      return {
        why: `dbt could not compile ${side}${heading ? `: ${heading}` : ''}. The log has its message; mend that, or ${state}.`,
      };
    }
  }
}

function compileArgs(names: readonly string[]): string[] {
  if (names.length === 0) return ['parse'];
  const selection = ['--select', ...new Set(names), '--exclude', 'resource_type:test'];
  return ['compile', '--full-refresh', ...selection];
}

async function compile(
  { setup, secondsLeft }: CompileRequest,
  side: string,
  replacements: Replacements,
  needed: readonly string[],
  wanted: readonly string[],
): Promise<Manifest | Unavailable> {
  const seconds = secondsLeft();
  const attempt = (names: readonly string[]): Promise<DbtResult> =>
    runDbtOnCopy(setup, { args: compileArgs(names), replacements, timeoutSeconds: secondsLeft() });
  let result = await attempt([...needed, ...wanted]);
  // dbt stops at the first model that fails, which may be one that we can do without.
  const culprit = result.how === 'failed' && /Error in model ([\w.]+)/.exec(result.output)?.[1];
  if (culprit && !needed.includes(culprit)) result = await attempt(needed);
  return result.how === 'succeeded' ? result.manifest : explain(result, side, seconds, setup);
}

/** The project with the changed files put back, compiled as a full build. */
export async function compileBase(request: CompileRequest): Promise<Manifest | Unavailable> {
  const { setup, changes, edited, others } = request;
  const inProject = changesInProject(changes, setup.projectPath);
  const removed = inProject
    .filter(({ path, removed }) => removed && path.endsWith('.sql'))
    .filter(({ path }) => isUnder(path, setup.project.modelPaths))
    .map(({ path }) => posix.parse(path).name);
  const inBase = edited.filter(
    ({ node, basePath }) => node.resourceType === 'model' && basePath === node.path,
  );
  const isNew = (node: DbtNode): boolean =>
    edited.some((each) => each.node === node && each.basePath !== node.path);
  return compile(
    request,
    'the base',
    await baseFiles(inProject),
    [...inBase.map(({ node }) => node.name), ...removed],
    others.filter((node) => !isNew(node)).map(({ name }) => name),
  );
}

/** For models whose SQL the user's own run did not leave, or left as an incremental run's. */
export function compileHead(
  request: CompileRequest,
  models: readonly DbtNode[],
): Promise<Manifest | Unavailable> {
  const names = models.map(({ name }) => name);
  return compile(request, 'this change', new Map(), names, []);
}
