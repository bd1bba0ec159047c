import type { GitHub } from '../github/client.ts';
import { getPullRequest, type PullRequest } from '../github/pull-request.ts';
import type { RunRequest } from '../pipeline/request.ts';
import type { WorkflowEvent } from './event.ts';

/**
 * What the pull request's labels say of its change. An event holds them as they were when it was
 * sent, so they are read again: adding a label and running the job again must work.
 */
export async function claimsOf(
  github: GitHub,
  event: WorkflowEvent,
  pull: PullRequest | null,
): Promise<Pick<RunRequest, 'expectNoChange' | 'intended'>> {
  const number = pull?.number ?? event.queuedPull;
  const now = number === null ? null : await getPullRequest(github, number).catch(() => null);
  const sent = event.isRerun && now ? [] : (pull?.labels ?? []);
  const labels = [...sent, ...(now?.labels ?? [])];
  return {
    expectNoChange: labels.includes('signalforge:no-data-change'),
    intended: labels.includes('signalforge:intended'),
  };
}
