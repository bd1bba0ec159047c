import { expect, test } from 'vitest';
import { anthropicForTest, generate, ordersProject } from '../../support/anthropic-run.ts';
import { behindProxy, serveProxy } from '../../support/proxy.ts';
import { confineToLoopback } from '../../support/warehouse.ts';

confineToLoopback();

// Only the proxy can resolve the address, so a request that passed it by would be an error.
test('every request to Anthropic goes through the runner’s proxy', async () => {
  const [llm, proxy] = [await anthropicForTest(), await serveProxy()];
  const address = behindProxy(llm.env.ANTHROPIC_BASE_URL);
  const env = { ...llm.env, ANTHROPIC_BASE_URL: address, http_proxy: proxy.url };
  const { codes, report } = await generate(await ordersProject(), env);
  expect([codes, report.models[0]!.drafter]).toEqual([[], 'anthropic']);
  expect(proxy.seen).toContain(`POST ${address}/v1/messages`);
});
