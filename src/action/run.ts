import { setTimeout as sleep } from 'node:timers/promises';
import * as core from '@actions/core';
import { asSignalForgeError, messageOf, type SignalForgeError } from '../core/errors.ts';
import { createSecrets } from '../core/secrets.ts';
import type { Host } from '../core/types/host.ts';
import { titleOf } from '../github/check.ts';
import { connect } from '../github/client.ts';
import { publish, type Published } from '../github/publish.ts';
import type { ReviewedRun } from '../github/reviewed.ts';
import type { RunResult } from '../pipeline/request.ts';
import { runPipeline } from '../pipeline/run.ts';
import { emptyReport, toReportedError, worthShowing } from '../stages/report/index.ts';
import { readEvent } from './event.ts';
import { watchForInterruption } from './interruption.ts';
import { readLabels } from './labels.ts';
import { createLog, type Log } from './log.ts';
import { outputsOf } from './outputs.ts';
import { requestOf } from './request.ts';
import { findScope, type ReviewScope } from './scope.ts';
import { readSettings, secretsIn, type Settings } from './settings.ts';

/** How long an interrupted pipeline gets to cancel its queries. */
const CLEANUP_MS = 4000;

type Outcome = { scope: ReviewScope; result: RunResult } | { error: SignalForgeError };

/** Gives the step's exit code. */
export async function runAction(): Promise<number> {
  const secrets = createSecrets(core.setSecret);
  const log = createLog(secrets);
  try {
    return await reviewAndPublish(secrets, log);
  } catch (thrown) {
    const error = asSignalForgeError(thrown);
    log.error(toReportedError(error), true);
    log.stack(error);
    return error.tier;
  }
}

async function reviewAndPublish(secrets: Host['secrets'], log: Log): Promise<number> {
  const { signal, cause: interrupted } = watchForInterruption();
  const { settings, error: wrongInput } = readSettings(core.getInput);
  const token = settings['github-token'];
  for (const secret of secretsIn(settings, process.env)) secrets.add(secret);
  const event = readEvent();
  const github = connect({ token, apiUrl: event.apiUrl, repo: event.repo, log: log.info });
  const cwd = process.env.GITHUB_WORKSPACE ?? process.cwd();
  const { progress, warning: warn } = log;
  const host: Host = { cwd, env: process.env, secrets, signal, progress, warn, alert: warn };

  async function review(): Promise<Outcome> {
    if (wrongInput) return { error: wrongInput };
    const scope = await findScope(github, event, settings, cwd);
    const labels = settings.command === 'generate' ? await readLabels(github, event, scope) : {};
    const request = { ...requestOf(settings, scope, event), ...labels };
    return { scope, result: await runPipeline(request, host) };
  }
  const reviewing = review().catch((thrown: unknown) => ({ error: asSignalForgeError(thrown) }));
  const outcome = await Promise.race([interrupted.then((error) => ({ error })), reviewing]);

  const result = 'result' in outcome ? outcome.result : null;
  const errors = 'error' in outcome ? [outcome.error] : outcome.result.errors;
  const published = await publish(github, {
    report: result?.report ?? emptyReport(settings.command, errors),
    reviewed: 'result' in outcome ? toReviewed(outcome.scope, outcome.result) : null,
    headSha: ('scope' in outcome && outcome.scope.pull?.headSha) || event.headSha,
    checkName: settings['check-name'],
    failOn: settings['fail-on'],
    comment: settings.comment,
    commit: settings.commit,
    startedByPush: event.isPushToPullRequest,
    runUrl: event.runUrl,
    serverUrl: event.serverUrl,
    secrets,
  });
  errors.forEach(log.stack);
  const exitCode = await finishStep(published, result, settings, log);
  await Promise.race([reviewing, sleep(CLEANUP_MS)]);
  return exitCode;
}

function toReviewed({ selection, ...scope }: ReviewScope, result: RunResult): ReviewedRun {
  return {
    ...scope,
    byChanges: selection.by === 'changes',
    maxDiffChars: result.config.diff.markdown_max_diff_chars,
    proposal: result,
  };
}

async function finishStep(
  { report, reviewUrl, summary, notices, unshown }: Published,
  result: RunResult | null,
  settings: Settings,
  log: Log,
): Promise<number> {
  const fails = settings['fail-on'].includes(report.exit_tier);
  for (const error of worthShowing(report.errors)) log.error(error, fails);
  notices.forEach(log.notice);
  log.annotate(unshown);
  log.info(titleOf(report));
  if (reviewUrl) log.info(`Review: ${reviewUrl}`);

  const paths = { reportPath: result?.reportPath ?? null, patchPath: result?.patchPath ?? null };
  for (const [name, value] of Object.entries(outputsOf(report, { ...paths, reviewUrl }))) {
    core.setOutput(name, value);
  }
  await core.summary
    .addRaw(summary, true)
    .write()
    .catch((thrown: unknown) => log.warning(`Cannot write the job summary: ${messageOf(thrown)}`));
  return fails ? report.exit_tier : 0;
}
