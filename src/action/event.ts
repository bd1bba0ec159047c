import { context } from '@actions/github';
import { z } from 'zod';
import { pullRequestSchema, type PullRequest } from '../github/pull-request.ts';

const NO_COMMIT = /^0+$/;

const payloadSchema = z.object({
  action: z.string().optional(),
  pull_request: pullRequestSchema.optional().catch(undefined),
  merge_group: z
    .object({ base_sha: z.string(), head_sha: z.string(), head_ref: z.string().optional() })
    .optional(),
  before: z.string().optional(),
  repository: z.object({ default_branch: z.string().optional() }).optional(),
});

/** What started the workflow, and where it runs. */
export interface WorkflowEvent {
  readonly name: string;
  readonly repo: { readonly owner: string; readonly repo: string };
  readonly apiUrl: string;
  readonly serverUrl: string;
  readonly runUrl: string;
  /** For a pull request its head, never the merge commit. */
  readonly headSha: string;
  readonly pull: PullRequest | null;
  /** What a push or a merge queue entry is compared with. */
  readonly base: string | null;
  readonly isPushToPullRequest: boolean;
  /** The number of the pull request that a merge queue entry is for. */
  readonly queuedPull: number | null;
  readonly isRerun: boolean;
}

export function readEvent(): WorkflowEvent {
  const { eventName: name, repo, apiUrl, serverUrl } = context;
  const payload = payloadSchema.parse(context.payload);
  const pull = name === 'pull_request' ? (payload.pull_request ?? null) : null;
  return {
    name,
    repo,
    apiUrl,
    serverUrl,
    runUrl: `${serverUrl}/${repo.owner}/${repo.repo}/actions/runs/${context.runId}`,
    headSha: payload.pull_request?.headSha ?? payload.merge_group?.head_sha ?? context.sha,
    pull,
    base: name === 'push' ? baseOfPush(payload) : (payload.merge_group?.base_sha ?? null),
    isPushToPullRequest: payload.action === 'synchronize',
    queuedPull: Number(/\/pr-(\d+)-\w+$/.exec(payload.merge_group?.head_ref ?? '')?.[1]) || null,
    isRerun: context.runAttempt > 1,
  };
}

/** A new branch has no earlier commit, so it is compared with the default branch. */
function baseOfPush({ before, repository }: z.infer<typeof payloadSchema>): string | null {
  if (before !== undefined && !NO_COMMIT.test(before)) return before;
  const trunk = repository?.default_branch;
  const isNewBranch =
    context.ref.startsWith('refs/heads/') && context.ref !== `refs/heads/${trunk}`;
  return isNewBranch ? (trunk ?? null) : null;
}
