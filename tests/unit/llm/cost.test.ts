import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { configSchema } from '../../../src/core/config/schema.ts';
import { createBudget } from '../../../src/llm/budget.ts';
import { costOf, NO_TOKENS } from '../../../src/llm/prices.ts';
import type { LlmRequest } from '../../../src/llm/request.ts';
import { settingsFor } from '../../../src/llm/settings.ts';

const settings = settingsFor(configSchema.parse({}), 'llm');

test.each([
  ['claude-sonnet-5-5', '5m', { input: 1e6, output: 1e6 }, 12],
  ['claude-sonnet-5-5', '5m', { cacheWrite: 1e6, cacheRead: 1e6 }, 2.6],
  ['claude-sonnet-4-6', '1h', { cacheWrite: 1e6 }, 6],
  ['claude-haiku-5-5', '5m', { input: 100_000 }, 0.01],
  ['claude-haiku-5-5', '5m', { input: 200_000, output: 1e6 }, 2.6],
  ['global.anthropic.claude-sonnet-5-5', '5m', { output: 1e6 }, 10],
  ['eu.anthropic.claude-sonnet-4-6-v1:0', '5m', { output: 1e6 }, 16.5],
  ['gpt-6.1-sol-2026-09-29', '1h', { input: 1e5, cacheWrite: 1e5 }, 0.45],
  ['gpt-6.1-sol', '5m', { input: 1e6, output: 1e6 }, 19],
  ['gemini-3.8-flash', '5m', { input: 1e6, output: 1e6 }, 9],
  ['constructor', '5m', { input: 1 }, null],
] as const)('%s (%s cache) prices %j at %s', (model, cacheTtl, tokens, usd) => {
  expect(costOf({ model, cacheTtl }, { ...NO_TOKENS, ...tokens })).toBe(usd);
});

test('calls that run side by side never spend past the limit, in whatever order they end', async () => {
  const call = fc.record({ prompt: fc.integer({ min: 1, max: 50_000 }), output: fc.nat(20_000) });
  const request = { settings, expectedOutputTokens: 1000 } as LlmRequest;
  await fc.assert(
    fc.asyncProperty(
      fc.scheduler(),
      fc.array(call, { minLength: 1 }),
      fc.nat(100),
      async (order, calls, cents) => {
        const budget = createBudget(cents / 100);
        let spent = 0;
        const running = calls.map(async ({ prompt, output }) => {
          const reservation = await budget.reserve(request, prompt);
          await order.schedule(Promise.resolve());
          const tokens = { cacheWrite: prompt, output: Math.min(output, reservation.maxTokens) };
          const usd = costOf(settings, { ...NO_TOKENS, ...tokens })!;
          spent += usd;
          reservation.settle({ ...NO_TOKENS, ...tokens });
        });
        await order.waitFor(Promise.allSettled(running));
        expect(spent).toBeLessThanOrEqual(cents / 100 + 1e-9);
        if (cents >= 14) expect(spent).toBeGreaterThan(0);
      },
    ),
  );
});
