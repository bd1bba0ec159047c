import { existsSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import type { Tier } from '../../core/error-catalogue.ts';
import { SignalForgeError } from '../../core/errors.ts';
import { joinWords } from '../../core/words.ts';
import type { RunRequest, RunResult } from '../../pipeline/request.ts';
import { runPipeline } from '../../pipeline/run.ts';
import { inspectProject } from '../../pipeline/setup/inspect.ts';
import { headline } from '../../stages/report/index.ts';
import { hostOf, type CliContext } from '../context.ts';
import type { Flags } from '../flags.ts';
import { printErrors } from '../print-errors.ts';
import { printResult } from '../print-result.ts';
import { progressPrinter } from '../progress.ts';
import type { ScheduleFlags } from '../schedule-flags.ts';
import { shellPath } from '../shell.ts';
import { batchSummary, skippedSummary } from '../summary.ts';

interface Invocation extends Pick<RunRequest, 'command' | 'selection'> {
  readonly flags: Flags & ScheduleFlags;
  /** Flags that were given and have no effect. */
  readonly ignored: readonly string[];
}

/** The Python tool reads a relative path from the project, so look there before the shell's folder. */
async function preferProject(
  path: string | undefined,
  { projectDir }: Flags,
  context: CliContext,
): Promise<string | undefined> {
  if (path === undefined || isAbsolute(path)) return path;
  const host = hostOf(context, { quiet: true });
  // The pipeline reports a project that cannot be read.
  const project = await inspectProject({ projectDir }, host).catch(() => null);
  return project && existsSync(join(project.dir, path)) ? join(project.dir, path) : path;
}

async function requestOf(invocation: Invocation, context: CliContext): Promise<RunRequest> {
  const { command, selection, flags } = invocation;
  const { projectDir, target, state, write, force, dryRun } = flags;
  const { mode, minScore, scope, sampleStrategy } = flags;
  return {
    command,
    selection,
    search: 'up',
    projectDir,
    target,
    state,
    vars: flags.vars,
    dbtCommand: flags.dbtCommand,
    asOf: flags.asOf,
    previous: flags.previous,
    expectNoChange: flags.expectNoChange,
    write,
    force,
    dryRun,
    manifest: await preferProject(flags.manifest, flags, context),
    config: await preferProject(flags.config, flags, context),
    schema: await preferProject(flags.schema, flags, context),
    profilesDir: flags.profilesDir,
    overrides: { mode, minScore, scope, sampleStrategy },
    noGrade: flags.grade === false,
    noCache: flags.cache === false,
  };
}

function closingLines(request: RunRequest, result: RunResult, cwd: string): string[] {
  const { command, selection, write } = request;
  const { models, estimates, errors, not_reviewed, data_changes } = result.report;
  const isEmpty = [models, estimates, errors, not_reviewed, data_changes].every(
    (list) => list.length === 0,
  );
  if (isEmpty && selection.by === 'git') return [`No model has changed since ${selection.base}.`];
  if (write) return result.written.map((path) => `Wrote ${path}`);
  if (result.patch === '' || result.patchPath === null) return [];
  const patch = shellPath(cwd, result.patchPath);
  return command === 'generate'
    ? [`Run again with --write to accept this. It is also in ${patch}`]
    : [`No file was changed. The removals are in ${patch}`];
}

/** `lint` prints one `ERROR:` with a bullet for each problem, whichever files they are in. */
function asOneError(errors: readonly SignalForgeError[]): readonly SignalForgeError[] {
  const [first] = errors;
  if (!first || errors.length === 1) return errors;
  const violations = errors.flatMap(({ message, violations }) =>
    violations.length > 0 ? violations : [message],
  );
  const fix = [...new Set(errors.map((error) => error.fix))].join(' ');
  const what = `lint found ${violations.length} validation errors:`;
  return [new SignalForgeError(first.code, what, { violations, fix })];
}

export async function runModels(invocation: Invocation, context: CliContext): Promise<Tier> {
  const { terminal, cwd } = context;
  const { quiet = false, verbose = false } = invocation.flags;
  const tell = (line: string): void => (quiet ? undefined : terminal.tell(line));

  const request = await requestOf(invocation, context);
  const showsProgress = verbose || terminal.interactive;
  const progress = showsProgress ? progressPrinter(request, verbose, tell) : undefined;
  const host = hostOf(context, { quiet, progress });
  if (invocation.ignored.length > 0) {
    host.warn(`Ignoring ${joinWords(invocation.ignored)}, which only the Python tool needs.`);
  }

  const result = await runPipeline(request, host);
  const { report } = result;
  printResult(result, invocation.flags, terminal);
  // The findings have scrolled away by now, above the diff.
  if (terminal.interactive && report.models.length > 0) tell(`\n${headline(report)}`);
  skippedSummary(report.models, verbose).forEach(tell);
  closingLines(request, result, cwd).forEach(tell);
  const errors = request.command === 'lint' ? asOneError(result.errors) : result.errors;
  await printErrors(errors, terminal, verbose);
  if (['selector', 'git'].includes(request.selection.by)) batchSummary(report).forEach(tell);
  return report.exit_tier;
}
