import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { describe, expect, test } from 'vitest';
import { PRICES_AS_OF } from '../../src/llm/prices.ts';
import { runAction } from '../support/action.ts';
import { HOSTILE, HOSTILE_SQL } from '../support/anthropic-hostile.ts';
import { anthropicForTest, auditOf, ordersProject, wideProject } from '../support/anthropic-run.ts';
import {
  API_KEY,
  customTest,
  type Anthropic,
  type AnthropicOptions,
  type Fault,
} from '../support/anthropic.ts';
import type { TestProject } from '../support/project.ts';
import { runCli } from '../support/run.ts';

async function generate(project: TestProject, llm: Anthropic, ...args: string[]) {
  const finished = await runCli(['generate', '--select', 'path:models', ...args], {
    cwd: project.dir,
    env: llm.env,
  });
  return { ...finished, report: () => JSON.parse(project.read('.signalforge/report.json')) };
}

function review(project: TestProject, llm: Anthropic, select = 'orders') {
  project.commit();
  const env = { ANTHROPIC_BASE_URL: llm.env.ANTHROPIC_BASE_URL };
  return runAction({ repo: project, inputs: { select, 'anthropic-api-key': API_KEY }, env });
}

/** Draws out every follow-up: one test that the guard refuses and one that the warehouse does. */
const NEEDS_REPAIRS: AnthropicOptions = {
  reply({ purpose }, scripted) {
    if (purpose === 'grade') return undefined;
    const broken = customTest(
      `broken_${purpose}`,
      `select * from {{ this }} where ${purpose === 'draft' ? 'missing' : 'nope(1)'}`,
    );
    return { ...scripted, tests: [...scripted.tests, broken] };
  },
};

describe('calls', () => {
  test.each([
    [16, 9],
    [40, 15],
  ])(
    '%i columns take at most %i; a second run takes none and gives the same review',
    async (columns, most) => {
      const project = await wideProject(columns, { probe: { max_faults: 8 } }, { git: true });
      const llm = await anthropicForTest(NEEDS_REPAIRS);
      const first = await review(project, llm, 'wide');
      const made = llm.calls.length;
      expect(new Set(llm.calls.map(({ purpose }) => purpose))).toEqual(
        new Set(['draft', 'repair', 'blind-spots', 'grade']),
      );
      expect(made).toBeLessThanOrEqual(most);
      expect(first.report.usage.llm_calls).toBe(made);
      expect(first.review).toMatch(/claude-sonnet-5-5.*tokens.*\$\d/);
      expect([first.code, llm.refusals]).toEqual([0, []]);

      const second = await review(project, llm, 'wide');
      const withoutFooter = (body: string) =>
        body.slice(0, body.lastIndexOf('<sub>', body.indexOf('claude-sonnet')));
      expect(llm.calls).toHaveLength(made);
      expect(withoutFooter(second.review)).toBe(withoutFooter(first.review));
      expect(withoutFooter(second.review)).toContain('Scripted description of m0');
    },
  );

  test('a model of 500 columns is described and graded whole', async () => {
    const llm = await anthropicForTest();
    const { code, report } = await generate(await wideProject(500), llm, '--quiet');
    const docs = report().models[0].entries.filter((entry: any) => entry.test_type === null);
    expect(docs.filter(({ score }: any) => score === 1)).toHaveLength(501);
    expect(llm.calls.length).toBeLessThanOrEqual(66);
    expect(code).toBe(0);
  });

  test('--estimate makes no billable call, audits what it counts, and is near the real cost', async () => {
    const project = await wideProject(16);
    const llm = await anthropicForTest();
    const { code, stdout } = await generate(project, llm, '--estimate');
    const total = Number(/Total\D*\$([\d.]+)/.exec(stdout)?.[1]);
    expect([code, llm.calls.length]).toEqual([0, 0]);
    expect(stdout).toMatch(new RegExp(`Draft[^]*Grade[^]*Warehouse[^]*${PRICES_AS_OF}`));
    expect(
      auditOf(project, 'audit').filter(({ endpoint }) => endpoint === 'count_tokens'),
    ).toHaveLength(2);
    expect(llm.counts).toHaveLength(2);

    const ratio = total / (await generate(project, llm)).report().usage.cost_usd;
    expect(ratio).toBeGreaterThan(0.75);
    expect(ratio).toBeLessThan(2.5);
  });
});

describe('when the LLM fails, the rules’ results stand', () => {
  const INVENTED = {
    model_description: '',
    descriptions: [{ column: 'ghost', text: 'Boo.' }],
    tests: [{ type: 'not_null', column: 'phantom', why: 'scripted' }],
  };

  test.each<[Fault | 'invented columns', number, number, RegExp]>([
    [{ status: 401 }, 3, 1, /refused the API key/],
    [{ status: 429, retryAfter: 0 }, 3, 4, /limited the rate/],
    [{ status: 500, retryAfter: 0 }, 3, 2, /failed \(500/],
    [{ status: 529, retryAfter: 0 }, 3, 2, /overloaded/],
    ['drop', 3, 2, /connection to Anthropic ended/],
    ['refusal', 3, 1, /declined to answer/],
    ['cut-off', 3, 4, /cut off[^]*llm\.max_output_tokens/],
    ['malformed', 2, 1, /not the JSON/],
    ['invented columns', 2, 1, /`?ghost`? is not a column/],
  ])('%j gives tier %i after %i calls', async (fault, tier, calls, message) => {
    const llm = await anthropicForTest(
      fault === 'invented columns' ? { reply: () => INVENTED } : { fault: () => fault },
    );
    const { code, stderr, report } = await generate(await ordersProject(), llm, '--no-grade');
    expect([code, llm.calls.length]).toEqual([tier, calls]);
    expect(stderr).toMatch(message);
    expect(stderr).toMatch(/^ERROR: [^]*↳ Remediation: /m);
    expect(report().models[0]).toMatchObject({
      drafter: 'rules',
      unified_diff: expect.stringContaining('- unique'),
    });
  });

  test('a slip is told once, in a sentence that reads', async () => {
    const nameless = (period: string) => ({
      type: 'row_count_anomaly_by_period',
      date_column: '',
      period,
      why: 'scripted',
    });
    const reply = () => ({ ...INVENTED, tests: [nameless('day'), nameless('week')] });
    const llm = await anthropicForTest({ reply });
    const { stdout } = await generate(await ordersProject(), llm, '--no-grade');
    const said = stdout.replaceAll(/\s+/g, ' ');
    expect(said.match(/Not usable: it names no column of `orders`/g)).toHaveLength(1);
    expect(said).toContain('dropped description on `ghost` (invalid)');
  });

  test('the review and the check say what is missing, and never show the key', async () => {
    const llm = await anthropicForTest({
      fault: () => ({ status: 401, message: `bad key ${API_KEY}` }),
    });
    const run = await review(await ordersProject({}, { git: true }), llm);
    expect([run.code, run.check?.conclusion, llm.calls.length]).toEqual([3, 'failure', 1]);
    expect(run.review.match(/refused the API key/g)).toHaveLength(1);
    expect(run.review).toMatch(/rule-based/);
    expect(run.review).toContain('- unique');
    expect(run.masks).toContain(API_KEY);
    expect(JSON.stringify([run.review, run.summary, run.log, run.report, run.check])).not.toContain(
      'stand-in-0123',
    );
  });

  test('with no audit there is no call', async () => {
    const project = await ordersProject();
    mkdirSync(join(project.dir, '.signalforge', 'audit.jsonl'), { recursive: true });
    const llm = await anthropicForTest();
    const { code, stderr } = await generate(project, llm);
    expect([code, llm.calls, llm.counts]).toEqual([3, [], []]);
    expect(stderr).toContain('Cannot write the audit record');
  });
});

test('hostile SQL is never run or proposed, and hostile text stays text', async () => {
  const project = await ordersProject(
    { grade: { fail_on_below_threshold: true, min_pass_rate: 0.9 } },
    { git: true },
  );
  const run = await review(project, await anthropicForTest(HOSTILE));
  const [model] = run.report.models;
  const refused = model.entries.filter(({ why }: any) => why.includes('was not run'));
  expect(refused).toHaveLength(Object.keys(HOSTILE_SQL).length);
  expect(model.proposed_test_files.map(({ sql }: any) => sql).join()).not.toMatch(
    /delete|drop|read_csv|information_schema|status =/,
  );
  expect(await project.query('select count(*)::int as n from orders')).toEqual([{ n: 60 }]);

  for (const markdown of [run.review, run.summary, ...run.inline.map(({ body }) => body)]) {
    const html = new MarkdownIt({ html: true }).render(markdown);
    const prose = html.replace(/<(pre|code)\b[^]*?<\/\1>/g, '');
    expect(prose).not.toMatch(/<img|href="https:\/\/example|@octocat/);
    expect(markdown).not.toContain('\u001b');
  }
  expect(run.review).toContain('octocat');
  expect(run.commands.map(({ message }) => message)).not.toContainEqual(
    expect.stringMatching(/^forged/),
  );
  expect(run.log).not.toContain('\u001b[31m');
  expect([run.code, JSON.parse(project.read('.signalforge/grade.json')).passed]).toEqual([
    2,
    false,
  ]);
});
