import { createHash } from 'node:crypto';
import { cpSync, existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { runAction, type ActionOptions } from '../../support/action.ts';
import { startAnthropic } from '../../support/anthropic.ts';
import { commitFiles, gitText } from '../../support/github-git.ts';
import { startGitHub, type StandIn } from '../../support/github.ts';
import { makeProject, type ProjectSpec } from '../../support/project.ts';
import { entry, ROOT, run, scratchDir } from '../../support/run.ts';

// What scripts/record-release.ts does with a release, and the tests do again with today's build.

export type Files = Record<string, string>;

/** A project, and a pull request that brings a bug into it. */
export interface Shop {
  base: ProjectSpec;
  change: Pick<ProjectSpec, 'models' | 'files'>;
}

export interface CommandCase {
  line: string;
  /** Committed before the run. */
  files?: Files;
  /** Runs in an empty folder: a line that is understood then fails fast, with tier 1 and not 2. */
  nowhere?: boolean;
}

export type ActionCase = Pick<ActionOptions, 'inputs' | 'event'> & { files?: Files };

export const FIXTURES = join(ROOT, 'tests', 'fixtures');

export function filesIn(dir: string): Files {
  if (!existsSync(dir)) return {};
  const paths = readdirSync(dir, { recursive: true, encoding: 'utf8' }).sort();
  return Object.fromEntries(
    paths
      .filter((path) => statSync(join(dir, path)).isFile())
      .map((path) => [path, readFileSync(join(dir, path), 'utf8')]),
  );
}

export function recordedReleases() {
  const names = readdirSync(FIXTURES).filter((name) => name.startsWith('release-'));
  return names.map((name) => ({
    name,
    json: (file: string) => JSON.parse(readFileSync(join(FIXTURES, name, file), 'utf8')),
    files: (folder: string) => filesIn(join(FIXTURES, name, folder)),
  }));
}

/** The pull request's branch after `dbt build`, with the base's artifacts in `target/base`. */
export async function buildShop({ base, change }: Shop, ...later: Shop['change'][]) {
  const project = await makeProject({ ...base, git: true });
  const state = project.saveState();
  project.git('checkout', '--quiet', '-b', 'topic');
  for (const each of [change, ...later]) {
    await project.update(each);
    project.commit();
  }
  cpSync(state, join(project.dir, 'target', 'base'), { recursive: true });
  return project.dir;
}

export function copyOf(shop: string, files?: Files): string {
  const dir = scratchDir();
  cpSync(shop, dir, { recursive: true });
  if (files) commitFiles(dir, files);
  return dir;
}

export function changedFiles(dir: string): string[] {
  const listed = gitText(dir, ['ls-files', '--modified', '--others', '--exclude-standard']);
  return listed.split('\n').filter(Boolean);
}

export async function command(cwd: string, line: string, main = entry('cli'), env = {}) {
  const finished = await run(process.execPath, [main, ...line.split(' ')], { cwd, env });
  const state = filesIn(join(cwd, '.signalforge'));
  return { ...finished, state, report: JSON.parse(state['report.json'] ?? 'null') };
}

const errorsOf = (report: any): string[] =>
  [...new Set<string>(report?.errors.map(({ code, tier }: any) => `${code} ${tier}`))].sort();

/** `outcome` is what a script around the command could depend on, whatever is proposed. */
export async function replayCommand(shop: string, given: CommandCase, main?: string) {
  const dir = given.nowhere ? scratchDir() : copyOf(shop, given.files);
  const result = await command(dir, given.line, main);
  const outcome = {
    exit: result.code,
    errors: errorsOf(result.report),
    command: result.report?.command ?? null,
    prints: result.stdout === '' ? 'nothing' : result.stdout.startsWith('{') ? 'json' : 'text',
    edits: !given.nowhere && changedFiles(dir).length > 0,
  };
  return { ...result, outcome };
}

const EXACT_OUTPUTS = ['exit-tier', 'models'];

function formOf(output: string, dir: string): string {
  if (/^\d+$/.test(output)) return 'a count';
  if (output.startsWith('https://')) return 'an address';
  return existsSync(output) ? relative(dir, output) : output;
}

export async function replayAction(
  shop: string,
  { files, ...given }: ActionCase,
  options: { main?: string; prepare?: (github: StandIn) => void } = {},
) {
  const root = copyOf(shop, files);
  const repo = { root, baseSha: gitText(root, ['rev-parse', 'main']) };
  const github = await startGitHub(repo, { permissions: { contents: 'write' } });
  const { headSha } = github.pull;
  options.prepare?.(github);
  const llm = await startAnthropic();
  const env = { ANTHROPIC_BASE_URL: llm.env.ANTHROPIC_BASE_URL };
  const result = await runAction({ ...given, repo, github, env, main: options.main }).finally(() =>
    Promise.all([github.close(), llm.close()]),
  );
  const outputs = Object.entries(result.outputs).map(([name, value]) => [
    name,
    EXACT_OUTPUTS.includes(name) ? value : formOf(value, root),
  ]);
  const outcome = {
    exit: result.code,
    errors: errorsOf(result.report),
    command: result.report?.command ?? null,
    outputs: Object.fromEntries(outputs),
    check: result.check?.name ?? null,
    blocks: !['success', 'neutral', 'skipped'].includes(result.check?.conclusion ?? ''),
    reviews: github.reviews.length,
    comments: github.comments.length,
    asksLlm: llm.calls.length > 0,
    commits: github.pull.headSha !== headSha,
  };
  return { ...result, outcome };
}

/** The name that version 1 of the reply cache gives to a request, from its body on the wire. */
function cacheKey({ model, max_tokens, system, messages, output_config }: any): string {
  const texts = [...system, ...messages[0].content].map(({ text }) => text);
  const parts = [model, max_tokens, output_config.effort, ...texts, output_config.format.schema];
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex');
}

/** `generate` with a key. `asked` has each request that was sent, with its reply. */
export async function generateWithLlm(dir: string, models = 'orders', main?: string) {
  const asked: { key: string; text: string }[] = [];
  const llm = await startAnthropic({
    reply: ({ body }, reply) =>
      void asked.push({ key: cacheKey(body), text: JSON.stringify(reply) }),
  });
  const result = await command(dir, `generate --select ${models}`, main, llm.env).finally(() =>
    llm.close(),
  );
  return { ...result, asked };
}
