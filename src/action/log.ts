import * as core from '@actions/core';
import type { SignalForgeError } from '../core/errors.ts';
import type { Secrets } from '../core/secrets.ts';
import type { Progress } from '../core/types/host.ts';
import type { ReportedError } from '../core/types/report.ts';
import type { Annotation } from '../github/check.ts';
import { formatError, oneLine, terminalText } from '../stages/report/index.ts';

/** The runner shows no more of each level for one step. */
const MAX_LOG_ANNOTATIONS = 10;

/** The job's log. Nothing written through it can be a workflow command or show a secret. */
export interface Log {
  readonly info: (message: string) => void;
  readonly notice: (message: string) => void;
  readonly warning: (message: string) => void;
  readonly progress: (progress: Progress) => void;
  readonly error: (error: ReportedError, failsStep: boolean) => void;
  readonly annotate: (annotations: readonly Annotation[]) => void;
  /** Only with debug logging. */
  readonly stack: (error: SignalForgeError) => void;
}

export function createLog(secrets: Secrets): Log {
  const clean = (text: string): string => defuse(secrets.hide(terminalText(secrets.hide(text))));
  const info = (message: string): void => core.info(clean(message));
  return {
    info,
    notice: (message) => core.notice(clean(message)),
    warning: (message) => core.warning(clean(message)),
    progress(progress) {
      const model = oneLine(progress.model);
      if (progress.event === 'model') info(`[${progress.index}/${progress.total}] ${model}`);
      if (progress.event !== 'stage-done') return;
      info(`${model}: ${progress.stage} done in ${progress.seconds.toFixed(1)}s`);
    },
    error: (error, failsStep) => (failsStep ? core.error : core.warning)(clean(formatError(error))),
    annotate(annotations) {
      for (const { path, line, title, message } of annotations.slice(0, MAX_LOG_ANNOTATIONS)) {
        core.warning(clean(message), { file: path, startLine: line, title: clean(title) });
      }
    },
    stack(error) {
      const origin = error.cause instanceof Error ? error.cause : error;
      if (core.isDebug()) core.debug(clean(origin.stack ?? origin.message));
    },
  };
}

/** The runner obeys `::` at the start of a line, and the older `##[` anywhere in it. */
function defuse(text: string): string {
  return text.replace(/^(\s*)::/gm, '$1: :').replaceAll('##[', '## [');
}
