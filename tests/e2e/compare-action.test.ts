import { describe, expect, it } from 'vitest';
import { runAction } from '../support/action.ts';
import { editedProject, source } from '../support/compare.ts';
import { checkoutExample } from '../support/example.ts';
import { startGitHub } from '../support/github.ts';

const ORDERS = `select
  o.order_id,
  o.amount
from ${source('orders')} o
left join ${source('refunds')} r on r.order_id = o.order_id
`;

async function pullRequest(config: object = {}) {
  const { project, state } = await editedProject({ config, models: { orders: ORDERS } }, {});
  project.git('checkout', '--quiet', '-b', 'topic');
  await project.update({ models: { orders: ORDERS.replace('left join', 'join') } });
  project.commit();
  const repo = { root: project.root };
  const github = await startGitHub(repo);
  const inputs = { state, 'dbt-command': 'none' };
  const run = (more = {}) => runAction({ repo, github, inputs, ...more });
  return { project, github, run, inputs };
}

it('comments on the line that causes a regression, and takes that back once it is mended', async () => {
  const { project, github, run } = await pullRequest();
  const broken = await run();
  expect(broken.outputs).toMatchObject({
    'exit-tier': '0',
    regressions: '1',
    'data-changes': '1',
    findings: '0',
  });
  expect(broken.check?.output.title).toBe('Tier 0: 1 regression; data changes in 1 model');
  expect(broken.inline).toMatchObject([
    {
      path: 'models/orders.sql',
      line: 5,
      body: expect.stringContaining('loses 80 of its 100 rows'),
    },
  ]);

  await project.update({ models: { orders: ORDERS.replace('left join', 'left outer join') } });
  github.pull.headSha = project.commit();
  const mended = await run();
  expect(mended.inline).toEqual([]);
  expect(mended.review).toContain('`orders`: the same 100 rows.');
  expect(mended.outputs).toMatchObject({ regressions: '0', 'data-changes': '0' });
});

describe('labels', () => {
  it('pass the gate with `signalforge:intended`, in the merge queue too', async () => {
    const { github, run } = await pullRequest({ gate: { regressions: true } });
    expect((await run()).report.errors).toMatchObject([{ code: 'gate-regressions', tier: 2 }]);
    github.pull.labels = ['signalforge:intended'];
    const { baseSha: base_sha, headSha: head_sha } = github.pull;
    const merge_group = {
      base_sha,
      head_sha,
      head_ref: `refs/heads/gh-readonly-queue/main/pr-7-${base_sha}`,
    };
    const queued = await run({ event: 'merge_group', payload: { merge_group } });
    expect(queued.outputs).toMatchObject({ 'exit-tier': '0', regressions: '1' });
  });

  it('hold a pull request to `signalforge:no-data-change`, even if it turns comparing off', async () => {
    const { github, run, inputs } = await pullRequest({ compare: { enabled: false } });
    github.pull.labels = ['signalforge:no-data-change'];
    const { code, report } = await run({ inputs: { ...inputs, select: 'orders' } });
    expect(code).toBe(2);
    expect(report.errors).toMatchObject([{ violations: ['`orders` was not compared.'] }]);
  });
});

it('tells the example’s regression and its finding as one', async () => {
  const repo = await checkoutExample({ pullRequest: true });
  const { review, inline, report } = await runAction({
    repo,
    inputs: { state: repo.stateDir, 'dbt-command': 'none' },
  });
  expect(review).toContain('### SignalForge: 1 regression and 1 finding; data changes in 3 models');
  expect(review.match(/137 keys repeat/g)).toHaveLength(1);
  expect(review).toContain('exposure `revenue_dashboard` (Finance team)');
  expect(inline.filter(({ path }) => path.endsWith('fct_trips.sql'))).toMatchObject([{ line: 48 }]);
  expect(report.data_changes[0]).toMatchObject({ rows_before: 3917, rows_after: 4054 });
});
