import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  anthropicForTest,
  auditOf,
  generate,
  ordersProject,
  wideProject,
} from '../../support/anthropic-run.ts';
import type { Fault } from '../../support/anthropic.ts';

const NO_GRADE = { noGrade: true };
const SLOW = { seconds: 0.05, tokensPerSecond: Infinity };

test.each<Fault>([
  { status: 500, retryAfter: 0 },
  { status: 529, retryAfter: 0 },
  'drop',
  'not-a-message',
])('one %j is retried and leaves no trace', async (fault) => {
  const llm = await anthropicForTest({ fault: (_, index) => (index === 0 ? fault : undefined) });
  const { tier } = await generate(await ordersProject(), llm.env, NO_GRADE);
  expect([tier, llm.calls.length]).toEqual([0, 2]);
});

test('a retry comes no sooner than retry-after says', async () => {
  const llm = await anthropicForTest({
    fault: (_, index) => (index ? undefined : { status: 429, retryAfter: 1.1 }),
  });
  expect((await generate(await ordersProject(), llm.env, NO_GRADE)).tier).toBe(0);
  expect(llm.calls[1]!.receivedAt - llm.calls[0]!.receivedAt).toBeGreaterThanOrEqual(1100);
});

test.each<Fault>([
  { status: 429, errorCode: 'enforced_spend_limit_reached', retryAfter: 0 },
  { status: 400, message: 'Your credit balance is too low to access the Anthropic API.' },
  { status: 429, retryAfter: 3600 },
])('after %j no further call is made', async (fault) => {
  const llm = await anthropicForTest({ fault: () => fault });
  const { codes } = await generate(
    await wideProject(40, { grade: { max_concurrent_calls: 1 } }),
    llm.env,
  );
  expect([...new Set(codes), llm.calls.length]).toEqual(['llm-rate-limit', 1]);
});

test('an outage is not waited out call by call', async () => {
  const llm = await anthropicForTest({ fault: () => ({ status: 529, retryAfter: 0 }) });
  await generate(await wideProject(80, { grade: { max_concurrent_calls: 1 } }), llm.env);
  expect(llm.calls).toHaveLength(6);
});

test('a missing key, an unknown model and a wrong address each name their cause', async () => {
  const llm = await anthropicForTest();
  const project = await ordersProject({ llm: { provider: 'anthropic', model: 'claude-sonet' } });
  const firstError = async (env: object) =>
    (await generate(project, { ...llm.env, ...env })).report.errors[0];
  expect(await firstError({ ANTHROPIC_API_KEY: ' ' })).toMatchObject({ code: 'llm-auth' });
  expect((await firstError({ ANTHROPIC_BASE_URL: '127.0.0.1:1' }))?.what).toContain('not a URL');
  expect(llm.calls).toEqual([]);
  expect((await firstError({}))?.what).toMatch(/`claude-sonet` \(404/);
});

test('one limit on concurrency holds across models and steps', async () => {
  const sql = "select * from {{ source('raw', 'orders') }}";
  const models = { a: sql, b: sql, c: sql, d: sql };
  const llm = await anthropicForTest({ latency: SLOW });
  await generate(await ordersProject({ grade: { max_concurrent_calls: 2 } }, { models }), llm.env);
  expect([llm.calls.length, llm.mostAtOnce]).toEqual([8, 2]);
});

test('the cost limit stops the run short of it, and what was paid for is kept', async () => {
  const llm = await anthropicForTest({ latency: SLOW });
  const { report, codes, entries } = await generate(
    await wideProject(80, { llm: { max_cost_usd: 0.06 } }),
    llm.env,
  );
  expect(report.usage.cost_usd).toBeGreaterThan(0.02);
  expect(report.usage.cost_usd).toBeLessThanOrEqual(0.06);
  expect(new Set(codes)).toEqual(new Set(['llm-cost-limit']));
  expect(entries.some(({ author, in_patch }) => author === 'llm' && in_patch)).toBe(true);
});

test('a cost limit that was enough without concerns fails no run with them', async () => {
  const longWinded = { concerns: [], thought: 'x'.repeat(3000) };
  const llm = await anthropicForTest({
    reply: ({ purpose }) => (purpose === 'concerns' ? longWinded : undefined),
  });
  const run = async (llmConfig: object) =>
    generate(await ordersProject({ llm: llmConfig }), llm.env);
  const needed = (await run({})).report.usage.cost_usd! + 0.005;
  expect((await run({ max_cost_usd: needed })).tier).toBe(0);
  const { tier, report, entries } = await run({ max_cost_usd: needed + 0.002, concerns: true });
  expect(report.usage.cost_usd).toBeLessThanOrEqual(needed + 0.002);
  expect(JSON.stringify([entries, report.models[0]!.notes])).toContain('max_cost_usd');
  expect(tier).toBe(0);
});

test('a cost limit on a model of unknown price allows no call', async () => {
  const llm = await anthropicForTest();
  const project = await ordersProject({ llm: { max_cost_usd: 5, model: 'claude-haiku-4-5' } });
  expect((await generate(project, llm.env)).report.errors[0]?.what).toContain('is not known');
  expect(llm.calls).toEqual([]);
});

test('later parts of a draft read the prompt cache, and usage adds up to what was billed', async () => {
  const llm = await anthropicForTest();
  const project = await wideProject(32, {
    llm: { cache_ttl: '1h' },
    grade: { max_concurrent_calls: 1 },
  });
  const { report } = await generate(project, llm.env, NO_GRADE);
  const [first, second] = llm.calls.map(({ usage }) => usage!);
  const cached = first!.cache_creation_input_tokens;
  const input = first!.input_tokens + second!.input_tokens;
  const output = first!.output_tokens + second!.output_tokens;
  expect(second!.cache_read_input_tokens).toBe(cached);
  expect(cached).toBeGreaterThan(input);
  expect(report.usage).toMatchObject({ input_tokens: input + 2 * cached, output_tokens: output });
  expect(report.usage.cost_usd).toBeCloseTo((input * 2 + cached * 4.1 + output * 10) / 1e6, 9);
});

test('the reply cache is skipped when corrupt, on request, and for another model id', async () => {
  const llm = await anthropicForTest();
  const project = await ordersProject();
  const calls = async (request = {}) =>
    (await generate(project, llm.env, { ...NO_GRADE, ...request })).report.usage.llm_calls;
  expect([await calls(), await calls(), await calls({ noCache: true })]).toEqual([1, 0, 1]);
  const [file] = readdirSync(join(project.dir, '.signalforge', 'cache'));
  project.write(`.signalforge/cache/${file}`, '{"key":');
  expect([await calls(), await calls()]).toEqual([1, 0]);
  project.write(
    'signalforge.yml',
    'probe: {enabled: false}\nllm: {model: claude-opus-5-5, concerns: false}',
  );
  expect(await calls()).toBe(1);
});

test('a malformed reply is not cached', async () => {
  const llm = await anthropicForTest({
    fault: (_, index) => (index === 0 ? 'malformed' : undefined),
  });
  const project = await ordersProject();
  expect((await generate(project, llm.env, NO_GRADE)).tier).toBe(2);
  expect((await generate(project, llm.env, NO_GRADE)).tier).toBe(0);
});

test('the audit holds what was sent before the server has it', async () => {
  const project = await ordersProject();
  const audited: boolean[] = [];
  const llm = await anthropicForTest({
    reply({ context, task }) {
      const last = auditOf(project, 'audit').findLast((record) => record.request_hash);
      audited.push(JSON.stringify([last.context, last.task]) === JSON.stringify([context, task]));
      return undefined;
    },
  });
  await generate(project, llm.env);
  expect(audited).toEqual([true, true]);
  expect(auditOf(project, 'llm_responses').map(({ purpose }) => purpose)).toEqual([
    'draft',
    'grade',
  ]);
});

test('a cancelled run does not wait for the LLM', async () => {
  const stop = new AbortController();
  const llm = await anthropicForTest({ fault: () => (stop.abort(), 'hang') });
  expect((await generate(await ordersProject(), llm.env, {}, stop.signal)).codes).toEqual([
    'cancelled',
  ]);
  expect(llm.calls).toHaveLength(1);
});
