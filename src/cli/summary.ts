import type { ModelReport, Report, ReportedError } from '../core/types/report.ts';
import { count } from '../core/words.ts';
import type { RunRequest, RunResult } from '../pipeline/request.ts';
import { formatSeconds } from './progress.ts';
import { shellPath } from './shell.ts';

/** Each model's gravest error. A model can fail and still have part of a report. */
function failuresOf({ errors }: Report): Map<string, ReportedError> {
  const failures = new Map<string, ReportedError>();
  for (const error of errors) {
    if (!error.where?.startsWith('model.')) continue;
    if (error.tier > (failures.get(error.where)?.tier ?? 0)) failures.set(error.where, error);
  }
  return failures;
}

/** Scripts match the first line, so its numbers are bare and `models` is always plural. */
export function batchSummary(report: Report): string[] {
  const failures = failuresOf(report);
  const reported = report.models.map((model) => model.model_unique_id);
  const models = new Set([...reported, ...failures.keys()]).size;
  if (models === 0) return [];

  const total = (tier: 'kept' | 'dropped' | 'flagged'): string =>
    `${report.models.reduce((sum, model) => sum + model[`${tier}_count`], 0)} ${tier}`;
  const counts = [total('kept'), total('dropped'), total('flagged')].join(' / ');
  const time = formatSeconds(report.duration_seconds);
  const headline = `Generated ${counts} across ${models} models in ${time}`;
  if (failures.size === 0) return [headline];
  const ids = [...failures.keys()];
  const width = Math.max(...ids.map((id) => id.length));
  const lines = [...failures].map(
    ([id, { tier, code }]) => `  - ${id.padEnd(width)}  exit ${tier}  (${code})`,
  );
  return [headline, `${count(failures.size, 'model')} failed:`, ...lines.sort()];
}

export function skippedSummary(models: readonly ModelReport[], verbose: boolean): string[] {
  const skipped = models.flatMap((model) => model.skipped_tests);
  if (skipped.length === 0) return [];

  const byReason = new Map<string, number>();
  for (const { reason } of skipped) byReason.set(reason, (byReason.get(reason) ?? 0) + 1);
  const reasons = [...byReason].map(([reason, tests]) => `${tests} ${reason}`).join(', ');
  const headline = `Skipped ${count(skipped.length, 'test')}: ${reasons}.`;
  if (!verbose) return [`${headline} --verbose lists them.`];
  return [headline, ...skipped.map(({ name, why }) => `  - ${name}: ${why}`)];
}

export function closingLines(request: RunRequest, result: RunResult, cwd: string): string[] {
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
