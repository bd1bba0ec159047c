import { z } from 'zod';
import { SignalForgeError } from '../core/errors.ts';
import type { GitHub } from './client.ts';
import { tolerate } from './failures.ts';

const repository = z.object({ full_name: z.string() });

/** Reads both an event's `pull_request` and the API's. */
export const pullRequestSchema = z
  .object({
    number: z.int(),
    state: z.string(),
    title: z.string().catch(''),
    body: z.string().catch(''),
    changed_files: z.int().optional(),
    labels: z.array(z.object({ name: z.string() })).catch([]),
    // A deleted fork has no repository.
    head: z.object({ sha: z.string(), ref: z.string(), repo: repository.nullable() }),
    base: z.object({ sha: z.string(), repo: repository }),
  })
  .transform(({ number, state, title, body, changed_files, labels, head, base }) => ({
    number,
    text: { title, description: body },
    open: state === 'open',
    fileCount: changed_files ?? null,
    labels: labels.map(({ name }) => name.toLowerCase()),
    headSha: head.sha,
    branch: head.ref,
    baseSha: base.sha,
    fromFork: head.repo?.full_name !== base.repo.full_name,
  }));

export type PullRequest = Readonly<z.infer<typeof pullRequestSchema>>;

export async function getPullRequest({ api, repo }: GitHub, number: number): Promise<PullRequest> {
  const response = await tolerate(api.pulls.get({ ...repo, pull_number: number }), 'missing');
  if (response === null) {
    throw new SignalForgeError(
      'usage',
      `${repo.owner}/${repo.repo} has no pull request ${number}.`,
      {
        fix: 'Correct the pr-number input.',
      },
    );
  }
  return pullRequestSchema.parse(response.data);
}
