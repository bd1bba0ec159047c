import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { ACTION_YML, runAction } from '../support/action.ts';
import { BROKEN_ORDERS, CLEAN_ORDERS, JOIN_LINE, openPullRequest } from '../support/action-shop.ts';
import { checkoutExample } from '../support/example.ts';
import { commitFiles, fileAt } from '../support/github-git.ts';
import { newPost, type InlineComment } from '../support/github-state.ts';
import type { StandIn } from '../support/github.ts';

const lineUnder = ({ root }: StandIn, { commit_id, path, line }: InlineComment) =>
  fileAt(root, commit_id, path)?.toString().split('\n')[line - 1];

test('the example’s pull request gets a review, a comment on the join, a check and outputs', async () => {
  const repo = await checkoutExample({ pullRequest: true, subfolder: 'analytics' });
  const run = await runAction({ repo });

  expect(run.code).toBe(0);
  expect(run.github.reviews).toMatchObject([{ state: 'COMMENT', commit_id: repo.headSha }]);
  for (const page of [run.review, run.summary, run.check!.output.summary]) {
    expect(page).toContain('should have one row per `trip_id`');
    expect(page).toContain('137');
  }
  expect(run.review).toContain('with no LLM');
  expect(lineUnder(run.github, run.inline[0]!)).toBe('left join memberships');
  expect(run.check).toMatchObject({
    name: 'SignalForge',
    head_sha: repo.headSha,
    status: 'completed',
    conclusion: 'success',
    output: { title: expect.stringMatching(/^Tier 0: .*finding/) },
  });
  expect(Object.keys(run.outputs)).toEqual(Object.keys(ACTION_YML.outputs));
  expect(run.outputs).toMatchObject({
    'exit-tier': '0',
    models: '1',
    findings: String(run.report.models[0].findings.length),
    kept: String(run.report.models[0].kept_count),
    dropped: String(run.report.models[0].dropped_count),
    'review-url': run.github.reviews[0]!.html_url,
  });
  expect(existsSync(run.outputs['patch-path']!)).toBe(true);
  expect(run.requests).toEqual([
    'pulls/list-files',
    'pulls/get',
    'git/get-tree',
    'checks/create',
    'pulls/list-reviews',
    'pulls/get',
    'pulls/create-review',
  ]);
});

describe('later runs', () => {
  test('edit the one review, repeat no comment, and withdraw it all when the change goes', async () => {
    const { github, run, push } = await openPullRequest();
    await run();
    const [comment] = github.inline;
    expect(lineUnder(github, comment!)).toBe(JOIN_LINE);

    await push({ models: { orders: `-- With plans.\n${BROKEN_ORDERS}` } });
    const second = await run();
    expect(github.inline).toEqual([comment]);
    expect(second.review).toContain(`Reviewed at ${github.pull.headSha}`);

    await push({ models: { orders: CLEAN_ORDERS } });
    const third = await run();
    expect(third.review).toContain('No dbt model to review');
    expect(github.reviews).toHaveLength(1);
    expect(github.inline).toEqual([]);
  });

  test('keep a comment through a failed run, and a fixed one that someone answered', async () => {
    const { github, run, push } = await openPullRequest();
    await run();
    const comment = github.inline[0]!;

    const failed = await run({ inputs: { manifest: 'gone.json' } });
    expect(failed.review).toContain('manifest-missing');
    expect(github.inline).toEqual([comment]);

    github.inline.push({
      ...comment,
      ...newPost(github, 'Thanks', 'dev'),
      in_reply_to_id: comment.id,
    });
    await push({ models: { orders: `${CLEAN_ORDERS}where o.amount >= 0\n` } });
    expect((await run()).outputs.findings).toBe('0');
    expect(github.inline).toHaveLength(2);
  });

  test.each(['github-actions[bot]', 'acme-ci[bot]', 'dev'])(
    'find %s’s review on a later page, and edit nobody’s copy of it',
    async (login) => {
      const changes = { files: { 'README.md': 'Hello\n' } };
      const { github, run } = await openPullRequest({ changes, github: { login } });
      const ours = '<!-- signalforge:v1 check=SignalForge&kind=review -->\nAn earlier review';
      const add = (body: string, author: string) =>
        github.reviews.push({ ...newPost(github, body, author), state: 'COMMENT', commit_id: '' });
      for (let index = 0; index < 120; index++) add('Looks fine', 'colleague');
      add(ours, login);
      add(ours, 'colleague');
      add(`> ${ours}`, login);
      add(ours.replace('SignalForge', 'Finance'), login);
      const before = github.reviews.map((review) => review.body);

      await run();
      const edited = github.reviews.flatMap(({ body }, at) => (body === before[at] ? [] : at));
      expect(edited).toEqual([120]);
    },
  );

  test('for a superseded commit leave the newer review alone', async () => {
    const { project, github, run } = await openPullRequest();
    const old = github.pull.headSha;
    github.pull.headSha = project.commit('Newer');
    const { review } = await run();

    project.git('checkout', '--quiet', old);
    const late = await run({ repo: { root: project.root, headSha: old } });
    expect(late.review).toBe(review);
    expect(late.log).toContain('has a newer commit');
    expect(late.check).toMatchObject({ head_sha: old, conclusion: 'success' });
  });

  test('edit one issue comment with `comment: comment`, and annotate the finding', async () => {
    const { github, run } = await openPullRequest();
    const inputs = { comment: 'comment', 'check-name': 'Finance --> marts' };
    await run({ inputs });
    const { check, outputs } = await run({ inputs });
    expect([github.comments.length, github.reviews.length, github.inline.length]).toEqual([
      1, 0, 0,
    ]);
    expect(outputs['review-url']).toBe(github.comments[0]!.html_url);
    expect(check).toMatchObject({
      name: 'Finance --> marts',
      output: { annotations: [{ path: 'models/orders.sql', start_line: 7 }] },
    });
  });
});

describe('anchors', () => {
  const padding = '-- Notes.\n'.repeat(8);

  test('a finding outside the diff becomes an annotation on the check', async () => {
    const { run } = await openPullRequest({
      base: { models: { orders: padding + BROKEN_ORDERS } },
      changes: { models: { orders: `-- A title.\n${padding}${BROKEN_ORDERS}` } },
    });
    const { inline, check } = await run();
    expect(inline).toEqual([]);
    expect(check!.output.annotations).toMatchObject([
      { path: 'models/orders.sql', start_line: 16 },
    ]);
  });

  test('lines are the head’s when the merge commit’s differ', async () => {
    const { project, github, run } = await openPullRequest({
      base: { models: { orders: padding + CLEAN_ORDERS } },
      changes: { models: { orders: padding + BROKEN_ORDERS } },
    });
    const header = '-- Added on main.\n'.repeat(20);
    project.git('checkout', '--quiet', 'main');
    commitFiles(project.root, { 'models/orders.sql': header + padding + CLEAN_ORDERS });
    project.git('merge', '--quiet', '--no-ff', '--no-edit', 'topic');
    await project.update({ models: { orders: header + padding + BROKEN_ORDERS } });

    const { inline, check, report } = await run();
    expect(report.models[0].findings[0].location.line).toBe(35);
    expect(inline).toMatchObject([{ line: 15, commit_id: github.pull.headSha }]);
    expect(check!.head_sha).toBe(github.pull.headSha);
  });

  test('a refused anchor costs neither the review nor the finding', async () => {
    const { github, run } = await openPullRequest();
    github.fail('pulls/create-review', { status: 422 });
    github.fail('pulls/create-review-comment', { status: 422 });
    const { code, review, inline, check } = await run();
    expect([code, inline]).toEqual([0, []]);
    expect(review).toContain('1 finding');
    expect(check!.output.annotations).toMatchObject([{ path: 'models/orders.sql', start_line: 7 }]);
  });
});
