import type { GitHub } from '../github/client.ts';
import { getPullRequest } from '../github/pull-request.ts';
import type { RunRequest } from '../pipeline/request.ts';
import type { WorkflowEvent } from './event.ts';
import type { ReviewScope } from './scope.ts';

/** A change to these alone alters no data, and is not worth a request. */
const PROSE_OR_PICTURE = /\.(md|txt|png|jpe?g|svg)$/i;

/**
 * What the pull request's labels say of its change. An event holds them as they were when it was
 * sent, so they are read again: adding a label and running the job again must work.
 */
export async function readLabels(
  github: GitHub,
  event: WorkflowEvent,
  { pull, changes }: ReviewScope,
): Promise<Pick<RunRequest, 'expectNoChange' | 'intended'>> {
  if (!changes?.files.some(({ path }) => !PROSE_OR_PICTURE.test(path))) return {};
  const number = pull?.number ?? event.queuedPull;
  const now = number === null ? null : await getPullRequest(github, number).catch(() => null);
  const sent = event.isRerun && now ? [] : (pull?.labels ?? []);
  const labels = [...sent, ...(now?.labels ?? [])];
  return {
    expectNoChange: labels.includes('signalforge:no-data-change'),
    intended: labels.includes('signalforge:intended'),
  };
}
