import type { Host, Progress, Stage } from '../core/types/host.ts';
import type { RunRequest } from '../pipeline/request.ts';

export function formatSeconds(seconds: number): string {
  if (seconds < 59.95) return `${seconds.toFixed(1)}s`;
  const whole = Math.round(seconds);
  return `${Math.floor(whole / 60)}m ${whole % 60}s`;
}

function stagesOf({ command, noGrade }: Pick<RunRequest, 'command' | 'noGrade'>): Stage[] {
  if (command === 'prune-existing') return ['prune', 'diff'];
  const stages: Stage[] = ['safety', 'draft', 'prune', 'grade', 'diff'];
  return stages.filter((stage) => !(noGrade && stage === 'grade'));
}

/** Models run side by side, so a batch's stage lines are for `verbose` and name their model. */
export function progressPrinter(
  request: Pick<RunRequest, 'command' | 'noGrade'>,
  verbose: boolean,
  tell: (line: string) => void,
): Host['progress'] {
  const stages = stagesOf(request);
  let isBatch = false;

  return (progress: Progress) => {
    if (progress.event === 'model') {
      isBatch = progress.total > 1;
      if (isBatch) tell(`[${progress.index}/${progress.total}] ${progress.model}`);
      return;
    }
    const step = stages.indexOf(progress.stage) + 1;
    const detail =
      progress.event === 'stage' ? progress.detail : `done in ${formatSeconds(progress.seconds)}`;
    if (progress.stage === 'base' || progress.stage === 'compare')
      tell(`${progress.stage}: ${detail}`);
    if (step === 0 || (isBatch && !verbose)) return;
    const owner = isBatch ? ` (${progress.model})` : '';
    tell(`[${step}/${stages.length}] ${progress.stage}: ${detail}${owner}`);
  };
}
