import { expect, test } from 'vitest';
import { HOSTILE } from '../support/anthropic-hostile.ts';
import { anthropicForTest, ordersProject } from '../support/anthropic-run.ts';
import { runCli } from '../support/run.ts';
import { runDbt } from './support/tools.ts';

test('dbt parses what an LLM wrote without running any Jinja in it', async () => {
  const orders =
    "select i as order_id, i * 1.5 as amount, 'placed' as status from range(1, 61) t(i)";
  const project = await ordersProject({}, { sources: {}, models: { orders } });
  const llm = await anthropicForTest(HOSTILE);
  // The script's grader fails this text, which would keep it out of the patch.
  const written = await runCli(['generate', 'orders', '--write', '--no-grade'], {
    cwd: project.dir,
    env: llm.env,
  });
  expect(written.code, written.stderr).toBe(0);

  const parsed = await runDbt(project.dir, ['parse']);
  expect(parsed.code, parsed.stdout).toBe(0);
  const { nodes } = JSON.parse(project.read('target/manifest.json'));
  const model = nodes['model.shop.orders'];
  for (const { description } of [model, model.columns.amount]) {
    expect(description).toMatch(/^a \| b ``` <img src=x> @octocat.*6 \* 7.*if true.*gone/);
    expect(description).not.toContain('42');
  }
  const singular = Object.values<any>(nodes).filter(({ raw_code }) =>
    raw_code.includes('amount > 89'),
  );
  expect(singular.map(({ depends_on }) => depends_on.nodes)).toEqual([['model.shop.orders']]);
});
