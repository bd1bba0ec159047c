import type { Authorship, Label } from './authorship.ts';
import { NO_RETRY, type GitHub } from './client.ts';
import { tolerate } from './failures.ts';
import type { PullRequest } from './pull-request.ts';
import type { Remark } from './remarks.ts';

const MAX_INLINE_COMMENTS = 10;
/** Keeps a run well under the limit of 80 writes a minute. The next run does the rest. */
const MAX_TIDIED_COMMENTS = 30;

export interface Conversation {
  readonly github: GitHub;
  readonly pull: PullRequest;
  readonly authorship: Authorship;
}

export interface InlinePlan {
  /** Everything that this run has to say, most important first. */
  readonly remarks: readonly Remark[];
  /** Whether this run would have made the labelled remark again, were it still true. */
  readonly lookedAt: (label: Label) => boolean;
}

interface InlineComment {
  readonly path: string;
  readonly body: string;
  readonly line?: number;
  readonly side: 'RIGHT';
  readonly start_line?: number;
  readonly start_side?: 'RIGHT';
}

/** The same ones on every run, so that running again adds none. */
export function chooseInline(remarks: readonly Remark[]): Remark[] {
  return remarks.filter((remark) => remark.anchor !== null).slice(0, MAX_INLINE_COMMENTS);
}

export function toComment(authorship: Authorship, remark: Remark): InlineComment {
  const { path, anchor, label, body } = remark;
  const comment: InlineComment = {
    path,
    body: authorship.mark(label, body),
    line: anchor?.end,
    side: 'RIGHT',
  };
  if (anchor === null || anchor.start === anchor.end) return comment;
  return { ...comment, start_line: anchor.start, start_side: 'RIGHT' };
}

/** Posts them one by one, and gives those whose anchor GitHub refused. */
export async function postInline(
  { github, pull, authorship }: Conversation,
  remarks: readonly Remark[],
): Promise<Remark[]> {
  const refused: Remark[] = [];
  for (const remark of remarks) {
    const request = github.api.pulls.createReviewComment({
      ...github.repo,
      pull_number: pull.number,
      commit_id: pull.headSha,
      ...toComment(authorship, remark),
      ...NO_RETRY,
    });
    if ((await tolerate(request, 'invalid')) === null) refused.push(remark);
  }
  return refused;
}

/** Updates or removes the comments of earlier runs, and gives the remarks that still lack one. */
export async function tidyInline(
  { github, pull, authorship }: Conversation,
  plan: InlinePlan,
): Promise<Remark[]> {
  const { api, repo } = github;
  const query = { ...repo, pull_number: pull.number, per_page: 100 };
  const all = await api.paginate(api.pulls.listReviewComments, query);
  const answered = new Set(all.map((comment) => comment.in_reply_to_id));
  const alreadyPosted = new Set<Remark>();
  const chores: (() => Promise<unknown>)[] = [];

  for (const comment of await authorship.ours(all.filter((post) => !post.in_reply_to_id))) {
    const target = { ...repo, comment_id: comment.id };
    const remark = plan.remarks.find(({ label }) => label.id === comment.label.id);
    // GitHub will not apply a suggestion whose lines have changed since.
    const unusable = remark?.body.includes('```suggestion') === true && !comment.line;
    if (remark !== undefined && !unusable) {
      alreadyPosted.add(remark);
      const body = authorship.mark(remark.label, remark.body);
      if (body !== comment.body)
        chores.push(() => api.pulls.updateReviewComment({ ...target, body }));
    } else if (!answered.has(comment.id) && (unusable || plan.lookedAt(comment.label))) {
      chores.push(() => api.pulls.deleteReviewComment(target));
    }
  }
  for (const chore of chores.slice(0, MAX_TIDIED_COMMENTS)) await tolerate(chore(), 'missing');
  return chooseInline(plan.remarks).filter((remark) => !alreadyPosted.has(remark));
}
