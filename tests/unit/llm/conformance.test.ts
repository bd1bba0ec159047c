// Every provider, through its vendor's SDK, against a stand-in that refuses what its service refuses.
import { afterEach, describe, expect, test, vi } from 'vitest';
import { configSchema } from '../../../src/core/config/schema.ts';
import { createSecrets } from '../../../src/core/secrets.ts';
import { openStateDir } from '../../../src/core/state-dir.ts';
import { PROVIDER_NAMES, type ProviderName, type Question } from '../../../src/core/types/llm.ts';
import { createLlmClient } from '../../../src/llm/client.ts';
import { createGateway } from '../../../src/llm/gateway.ts';
import { PROVIDERS } from '../../../src/llm/providers/index.ts';
import { openReplyCache } from '../../../src/llm/reply-cache.ts';
import { replyEnvelope, replyFormat } from '../../../src/stages/draft/llm/reply.ts';
import { raising, WRONG_UNIT } from '../../support/anthropic-concerns.ts';
import { anthropicForTest, auditOf, generate, ordersProject } from '../../support/anthropic-run.ts';
import { API_KEY, customTest, type Fault } from '../../support/anthropic.ts';
import { WIRES } from '../../support/llm/index.ts';
import { scratchDir } from '../../support/run.ts';

const QUESTION: Question<unknown> = {
  purpose: 'draft',
  instructions: 'Draft.',
  context: { model: 'orders' },
  contextRecurs: true,
  task: { describe: ['amount'], test_columns: ['amount'], requests: [] },
  format: replyFormat,
  envelope: replyEnvelope,
  expectedOutputTokens: 500,
  topic: [],
  items: [],
};

/** Google's library reads the process's own environment, and must not go looking for a metadata server. */
function inProcess(env: Record<string, string>): Record<string, string> {
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  return env;
}
afterEach(() => vi.unstubAllEnvs());

/** The gateway alone, which saves a project and a warehouse for each of many cases. */
function gatewayTo(provider: ProviderName, env: Record<string, string>, llm: object = {}) {
  const config = configSchema.parse({ llm: { provider, ...llm } });
  const secrets = createSecrets();
  const stateDir = openStateDir({ projectDir: scratchDir(), runId: '1', dryRun: false, secrets });
  const cache = openReplyCache(stateDir, { reads: true });
  const maxCostUsd = config.llm.max_cost_usd;
  const client = createLlmClient({ env: inProcess(env), cache, maxConcurrentCalls: 1, maxCostUsd });
  const host: any = { secrets, signal: new AbortController().signal };
  const redact = <T>(value: T) => ({ value, placeholders: [], reveal: (reply: unknown) => reply });
  const shared = { client, cache, config, host, stateDir };
  const { ask } = createGateway({ ...shared, modelId: 'orders', version: {}, redact });
  return {
    usage: client.usage,
    /** The outcome, or the error's code and words. */
    ask: (question = QUESTION): Promise<string> =>
      ask(question).then(
        ({ outcome }) => outcome,
        ({ code, message }) => `${code}: ${message}`,
      ),
  };
}

describe.each(PROVIDER_NAMES)('%s', (provider) => {
  const wire = WIRES[provider];
  const { name, addressVariable } = PROVIDERS[provider];

  test('raises concerns, drafts and grades behind the redaction, audits, bills, and then asks nothing', async () => {
    const sql = "select order_id, 'x' as email, cents from {{ source('raw', 'orders') }}";
    const project = await ordersProject(
      { llm: { provider, concerns: true } },
      { models: { orders: sql } },
    );
    const tests = [customTest('cheap', 'select * from {{ this }} where cents = 150')];
    const concern = { ...WRONG_UNIT, query: tests[0]!.sql, replacement: undefined, columns: [] };
    const reply = (call: any, scripted: any) =>
      call.purpose === 'draft' ? { ...scripted, tests } : raising(concern).reply(call);
    const llm = await anthropicForTest({ reply }, wire);
    const { report, entry } = await generate(project, inProcess(llm.env));

    expect([report.errors, llm.refusals, report.models[0]!.drafter]).toEqual([[], [], provider]);
    expect(entry('column.email.description')).toMatchObject({ in_patch: true, score: 1 });
    expect(report.models[0]!.concerns).toMatchObject([{ rows: 1 }]);
    expect(entry('test.model.custom_sql')).toMatchObject({ failures: 1 });
    expect(llm.calls.map(({ raw }) => raw).join()).not.toContain('email');
    expect(auditOf(project, 'audit').map((record) => record.provider)).toEqual(
      llm.calls.map(() => provider),
    );
    const billed = llm.calls.flatMap(({ usage }) => Object.values<number>({ ...usage }));
    const { input_tokens, output_tokens, cost_usd } = report.usage;
    expect(input_tokens + output_tokens).toBe(billed.reduce((sum, tokens) => sum + tokens));
    expect(cost_usd).toBeGreaterThan(0);
    expect((await generate(project, llm.env)).report.usage.llm_calls).toBe(0);
  });

  test.each<[Fault, number, RegExp]>([
    [{ status: 401 }, 1, /^llm-auth: .* refused the/],
    [{ status: 400, message: 'Too long.' }, 1, /^llm-rejected: .*\(400: Too long\)/],
    [{ status: 429, retryAfter: 0 }, 4, /^llm-rate-limit: .* limited the rate/],
    [{ status: 429, retryAfter: 3600 }, 1, /^llm-rate-limit/],
    [wire.outOfMoney, 1, /^llm-rate-limit: .* spend limit/],
    [{ status: 503, retryAfter: 0 }, 2, /^llm-unavailable: .* overloaded/],
    ['refusal', 1, /^llm-rejected: .* declined to answer/],
    ['cut-off', 1, /^cut-off/],
    ['malformed', 1, /^malformed/],
  ])('%j takes %i calls', async (fault, calls, outcome) => {
    const llm = await anthropicForTest({ fault: () => fault }, wire);
    expect(await gatewayTo(provider, llm.env).ask()).toMatch(outcome);
    expect(llm.calls).toHaveLength(calls);
  });

  test.each<[Fault, RegExp]>([
    ['drop', /ended without a whole reply/],
    ['ends-midway', /ended without a whole reply/],
    ['fails-midway', /\(5\d\d: /],
    ['not-a-message', /did not come from|without a whole reply/],
    ['hang', /no whole reply within 0.3 s/],
    ['stalls-midway', /no whole reply within 0.3 s/],
  ])('%s is an outage, and no half reply is used', async (fault, words) => {
    const llm = await anthropicForTest({ fault: () => fault }, wire);
    const waits = fault === 'hang' || fault === 'stalls-midway' ? { timeout_seconds: 0.3 } : {};
    const settings = { max_retries_conn: 0, max_retries_5xx: 0, ...waits };
    const outcome = await gatewayTo(provider, llm.env, settings).ask();
    expect(outcome).toMatch(new RegExp(`^llm-unavailable: .*${name}`));
    expect(outcome).toMatch(words);
  });

  test('holds the cost limit', async () => {
    const llm = await anthropicForTest({}, wire);
    const { ask, usage } = gatewayTo(provider, llm.env, { max_cost_usd: 0.02 });
    const outcomes: string[] = [];
    for (let at = 0; at < 30; at++) outcomes.push(await ask({ ...QUESTION, context: { at } }));
    expect([outcomes[0], outcomes.at(-1)]).toEqual([
      'answered',
      expect.stringMatching(/^llm-cost/),
    ]);
    expect(usage().cost_usd).toBeLessThanOrEqual(0.02);
  });

  test('sends the effort that is set, or none', async () => {
    const llm = await anthropicForTest({}, wire);
    for (const effort of [undefined, 'high', 'none']) {
      expect(await gatewayTo(provider, llm.env, { effort }).ask()).toBe('answered');
    }
    const sent = llm.calls.map(({ raw }) => /(effort|Level)":"(\w+)/.exec(raw)?.[2]?.toLowerCase());
    expect(sent).toEqual(['medium', 'high', undefined]);
  });

  test('wrong credentials, model and address each name their cause', async () => {
    const llm = await anthropicForTest({}, wire);
    const isSecret = ([name, value]: string[]) =>
      value === API_KEY || name!.endsWith('CREDENTIALS');
    const [secret] = Object.entries(llm.env).find(isSecret)!;
    const asked = (env: object, settings = {}) =>
      gatewayTo(provider, { ...llm.env, ...env }, settings).ask();
    expect(await asked({ [secret]: 'wrong' })).toMatch(new RegExp(`^llm-auth: .*${name}`));
    expect(await asked({}, { model: 'typo' })).toMatch(/^llm-rejected: .*`typo`/);
    expect(await asked({ [addressVariable]: 'localhost:1' })).toContain(
      `${addressVariable} is not`,
    );
  });
});

test.each([
  ['anthropic', 'claude-haiku-5-5', true],
  ['anthropic', 'claude-haiku-4-5', false],
  ['bedrock', 'eu.anthropic.claude-opus-5-5', true],
  ['openai', 'gpt-4.1', false],
  ['gemini', 'gemini-2.5-flash', false],
] as const)('on %s, %s gets an effort: %s', async (provider, model, gets) => {
  const llm = await anthropicForTest({}, WIRES[provider]);
  expect(await gatewayTo(provider, llm.env, { model }).ask()).toBe('answered');
  expect(/effort|thinkingLevel/.test(llm.calls[0]!.raw)).toBe(gets);
});

test.each(['anthropic', 'openai'] as const)('a gateway to %s need not stream', async (provider) => {
  const llm = await anthropicForTest({ fault: () => 'unstreamed' }, WIRES[provider]);
  expect(await gatewayTo(provider, llm.env).ask()).toBe('answered');
});

test('a compatible server needs no key, and one that reports no usage is still counted', async () => {
  const llm = await anthropicForTest({}, WIRES.openai);
  const env = { OPENAI_BASE_URL: llm.env.OPENAI_BASE_URL! };
  const { ask, usage } = gatewayTo('openai', env, { model: 'llama' });
  expect(await ask()).toBe('answered');
  expect(llm.calls[0]!.body.max_tokens).toBe(16000);
  expect([usage().input_tokens > 0, usage().cost_usd]).toEqual([true, null]);
});

test('`auto` sends nothing to a provider whose key happens to be set', async () => {
  const llm = await anthropicForTest({}, WIRES.openai);
  const env = { ...llm.env, ...WIRES.gemini.env(llm.env.OPENAI_BASE_URL!) };
  const { report } = await generate(await ordersProject(), env);
  expect([report.usage.llm_model, llm.calls]).toEqual([null, []]);
});

test('the grader can be another provider, with its own model, and one’s outage is not the other’s', async () => {
  const drafter = await anthropicForTest({ fault: () => ({ status: 401 }) });
  const grader = await anthropicForTest({}, WIRES.gemini);
  const config = { llm: { model: 'claude-opus-5-5' }, grade: { provider: 'gemini' } };
  const { report } = await generate(await ordersProject(config), { ...drafter.env, ...grader.env });
  expect(report.usage.llm_model).toBe('claude-opus-5-5, gemini-3.8-flash');
  expect(grader.calls.map(({ purpose, usage }) => [purpose, !!usage])).toEqual([['grade', true]]);
});
