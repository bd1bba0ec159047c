import { randomUUID } from 'node:crypto';
import { DEFAULT_CONFIG } from '../core/config/load.ts';
import type { Config } from '../core/config/schema.ts';
import { asSignalForgeError, highestTier, messageOf, SignalForgeError } from '../core/errors.ts';
import { openStateDir, type StateDir } from '../core/state-dir.ts';
import type { Host } from '../core/types/host.ts';
import type { Report } from '../core/types/report.ts';
import { touchesProject, touchesSeeds } from '../dbt/changed.ts';
import { emptyReport, toReportedError } from '../stages/report/index.ts';
import type { Reviewed } from './finish.ts';
import { comparerWithPrevious } from './previous.ts';
import type { RunRequest, RunResult } from './request.ts';
import { touchesContracts } from './setup/contracts.ts';
import { loadRequestedConfig, loadRequestedProject, requestedChanges } from './setup/inputs.ts';
import { locateProject } from './setup/locate.ts';

const REPORT_FILE = 'report.json';
const PATCH_FILE = 'changes.patch';

/** What a run has got so far, so that an error loses none of it. */
interface Progress {
  config: Config;
  projectPath: string;
  stateDir: StateDir | null;
  reviewed: Reviewed;
  /** Errors that left the rest of the review standing. */
  readonly recorded: SignalForgeError[];
}

/** Each loads on first use, so that a pull request with no changed model ends quickly. */
const COMMANDS = {
  generate: async () => (await import('./commands/generate.ts')).generate,
  'prune-existing': async () => (await import('./commands/prune-existing.ts')).pruneExisting,
  estimate: async () => (await import('./commands/estimate.ts')).estimate,
};

function nothingReviewed(
  command: Report['command'],
  errors: readonly SignalForgeError[] = [],
): Reviewed {
  return {
    report: emptyReport(command, []),
    errors,
    patch: '',
    written: [],
    changesAgainst: () => Promise.resolve([]),
    patchOf: () => '',
  };
}

async function advance(request: RunRequest, host: Host, progress: Progress): Promise<void> {
  const location = await locateProject(request, host);
  progress.projectPath = location.projectPath;
  if (request.command === 'lint') {
    const { lint } = await import('./commands/lint.ts');
    const { errors, notes } = await lint(request, location, host);
    const nothing = nothingReviewed('lint', errors);
    progress.reviewed = { ...nothing, report: { ...nothing.report, notes } };
    return;
  }

  const runId = randomUUID().replaceAll('-', '');
  const dryRun = request.dryRun === true || request.command === 'estimate';
  const stateOptions = { projectDir: location.dir, runId, dryRun, secrets: host.secrets };
  progress.stateDir = dryRun ? null : openStateDir(stateOptions);
  const config = await loadRequestedConfig(request, location, host);
  progress.config = config;

  const withPrevious = await comparerWithPrevious(
    request.command === 'estimate' ? undefined : request.previous,
    host,
  );
  const changes = await requestedChanges(request, location, host);
  const hasModels =
    !changes ||
    touchesProject(changes.files, location.projectPath, changes.reach) ||
    (await touchesContracts(request, location, changes));
  const comparesSeeds =
    request.command === 'generate' && (config.compare.enabled || request.expectNoChange);
  if (!hasModels && !(comparesSeeds && touchesSeeds(changes, location.projectPath))) return;
  const project = await loadRequestedProject(request, location, host).catch((error: unknown) => {
    if (hasModels || request.expectNoChange) throw error;
    // Only the comparison reads seeds, and it changes no tier.
    host.warn(`The changed seeds were not compared. ${messageOf(error)}`);
    return null;
  });
  if (project === null) return;
  const stateDir = openStateDir({ ...stateOptions, auditPath: config.safety.audit_path });
  const command = await COMMANDS[request.command]();
  const reviewed = await command({
    request,
    host,
    location,
    config,
    project,
    changes,
    stateDir,
    runId,
    recordError: (error) => void progress.recorded.push(error),
  });
  progress.reviewed = { ...reviewed, report: withPrevious(reviewed.report) };
}

/** Each error once, and none with a credential in it. */
function distinctAndSafe(errors: readonly SignalForgeError[], host: Host): SignalForgeError[] {
  const hide = (text: string): string => host.secrets.hide(text);
  const byText = new Map(
    errors.map((error) => [`${error.code} ${error.where} ${error.message}`, error]),
  );
  return [...byText.values()].map((error) => {
    const details = {
      where: error.where ?? undefined,
      fix: hide(error.fix),
      violations: error.violations.map(hide),
      cause: error.cause,
    };
    return new SignalForgeError(error.code, hide(error.message), details);
  });
}

function withErrors(report: Report, errors: readonly SignalForgeError[]): Report {
  return { ...report, exit_tier: highestTier(errors), errors: errors.map(toReportedError) };
}

async function save(stateDir: StateDir, report: Report, patch: string): Promise<void> {
  const json = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;
  const last = report.models.at(-1);
  await stateDir.write(PATCH_FILE, patch);
  if (last) await stateDir.write('diff.json', json(last));
  await stateDir.write(REPORT_FILE, json(report));
}

/** The one entry for the command line and the Action. It never throws. */
export async function runPipeline(request: RunRequest, host: Host): Promise<RunResult> {
  const started = performance.now();
  const progress: Progress = {
    config: DEFAULT_CONFIG,
    projectPath: '',
    stateDir: null,
    reviewed: nothingReviewed(request.command),
    recorded: [],
  };
  const thrown: SignalForgeError[] = [];
  await advance(request, host, progress).catch((error) => thrown.push(asSignalForgeError(error)));

  const { config, projectPath, stateDir, reviewed } = progress;
  const timed = {
    ...reviewed.report,
    duration_seconds: Math.round(performance.now() - started) / 1000,
  };
  // What failed while the run was stopping is no news.
  const recorded = thrown.some(({ code }) => code === 'cancelled') ? [] : progress.recorded;
  const errorsNow = (): SignalForgeError[] =>
    distinctAndSafe([...recorded, ...reviewed.errors, ...thrown], host);
  let saved: StateDir | null = null;
  try {
    if (stateDir) await save(stateDir, withErrors(timed, errorsNow()), reviewed.patch);
    saved = stateDir;
  } catch (error) {
    thrown.push(asSignalForgeError(error));
  }
  const errors = errorsNow();
  return {
    ...reviewed,
    report: withErrors(timed, errors),
    errors,
    config,
    projectPath,
    reportPath: saved?.path(REPORT_FILE) ?? null,
    patchPath: saved?.path(PATCH_FILE) ?? null,
  };
}
