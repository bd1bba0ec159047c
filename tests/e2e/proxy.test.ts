import { expect, test } from 'vitest';
import { openPullRequest } from '../support/action-shop.ts';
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

test('so do the Action’s requests to GitHub', async () => {
  const base = { config: { prune: { enabled: false } }, build: false };
  const [{ github, run }, proxy] = [await openPullRequest({ base }), await serveProxy()];
  github.apiUrl = behindProxy(github.apiUrl);
  const { check, log } = await run({ env: { http_proxy: proxy.url } });
  expect(check?.conclusion, log).toBe('success');
  expect(proxy.seen).toContain(`CONNECT ${new URL(github.apiUrl).host}`);
});
