import { expect, test } from 'vitest';
import { anthropicForTest, ordersProject } from '../support/anthropic-run.ts';
import { behindProxy, serveProxy } from '../support/proxy.ts';
import { runCli } from '../support/run.ts';

test('every request to Anthropic goes through the runner’s proxy', async () => {
  const [llm, proxy] = [await anthropicForTest(), await serveProxy()];
  const address = behindProxy(llm.env.ANTHROPIC_BASE_URL);
  const env = { ...llm.env, ANTHROPIC_BASE_URL: address, http_proxy: proxy.url };
  const { dir: cwd } = await ordersProject();
  const done = await runCli(['generate', 'orders', '--dbt-command', 'none'], { cwd, env });
  expect(done.code, done.stderr).toBe(0);
  expect(llm.calls).not.toEqual([]);
  expect(proxy.seen.filter((line) => line === `POST ${address}/v1/messages`)).toHaveLength(
    llm.calls.length,
  );
});
