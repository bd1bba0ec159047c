import { expect, test } from 'vitest';
import { headline } from '../../../../src/stages/report/index.ts';
import {
  anthropicForTest,
  auditOf,
  generate,
  ordersProject,
  wideProject,
} from '../../../support/anthropic-run.ts';
import { customTest, type Call, type Usage } from '../../../support/anthropic.ts';

const GATE = { fail_on_below_threshold: true };

/** `marksOf` returns nothing to leave an artifact out of the reply. */
const marking = (marksOf: (artifact: any) => number[] | undefined) => ({
  reply({ purpose, task }: Call) {
    if (purpose !== 'grade') return undefined;
    const grades = task.artifacts.map((artifact: any) => ({
      id: artifact.id,
      marks: marksOf(artifact),
      why: 'It names a currency.',
    }));
    return { grades: grades.filter(({ marks }: any) => marks) };
  },
});

test('an artifact that fails a criterion is flagged, with the criterion and the reason', async () => {
  const project = await ordersProject();
  const llm = await anthropicForTest(
    marking(({ describes }) => [5, 5, describes === 'amount' ? 1 : 5, 3]),
  );
  const { entry, tier } = await generate(project, llm.env);
  expect(entry('column.amount.description')).toMatchObject({
    tier: 'flagged',
    score: 0.625,
    passed: false,
    grade_why: 'Fails `rationale`: It names a currency.',
  });
  expect(entry('model.description')).toMatchObject({ tier: 'kept', score: 0.875, grade_why: null });
  expect(auditOf(project, 'grade')).toContainEqual(expect.objectContaining({ score: 0.625 }));
  expect(tier).toBe(0);
});

const REWRITTEN = 'The order’s total, converted from cents.';

test.each([
  ['a sound rewrite is proposed', REWRITTEN, REWRITTEN, 'kept'],
  ['a second wrong text is left out', 'In euros.', null, 'flagged'],
  ['with no rewrite it is left out', undefined, null, 'flagged'],
])('wrong text goes back once: %s', async (_, text, proposed, tier) => {
  const isWrong = (each: any) => each.describes === 'amount' && each.text !== REWRITTEN;
  const grader = marking((artifact) => [5, isWrong(artifact) ? 1 : 5, 5, 5]);
  const llm = await anthropicForTest({
    reply: (call) =>
      call.purpose === 'rewrite' ? { rewrites: [{ id: 1, text }] } : grader.reply(call),
  });
  const project = await ordersProject();
  const { entry, patch, report } = await generate(project, llm.env);
  const rewrites = llm.calls.filter(({ purpose }) => purpose === 'rewrite');
  expect(rewrites.map(({ task }) => task.rewrite)).toMatchObject([
    [{ describes: 'amount', objection: 'It names a currency.' }],
  ]);
  expect(entry('column.amount.description')).toMatchObject({ tier, in_patch: proposed !== null });
  expect(/name: amount\n.*description: (.*)/.exec(patch)?.[1] ?? null).toBe(proposed);
  expect([report.exit_tier, patch]).toEqual([0, expect.not.stringContaining('of amount')]);
  expect(headline(report).endsWith('; 1 draft flagged')).toBe(tier === 'flagged');
  expect((await generate(project, llm.env)).report.usage.llm_calls).toBe(0);
});

test('a test whose sentence is wrong is proposed without it', async () => {
  const tests = [customTest('cheap', 'select * from {{ this }} where amount < 2')];
  const grader = marking(({ asserts }) => [5, asserts === 'cheap holds' ? 1 : 5, 5, 5]);
  const llm = await anthropicForTest({
    reply: (call, scripted) =>
      call.purpose === 'draft' ? { ...scripted, tests } : grader.reply(call),
  });
  const { patch } = await generate(await ordersProject(), llm.env);
  expect(patch).toContain('amount < 2');
  expect(patch).not.toContain('cheap holds');
});

test('sound tests do not hide bad descriptions from the gate', async () => {
  const project = await ordersProject({ grade: { ...GATE, min_pass_rate: 0.6 } });
  const llm = await anthropicForTest(marking(({ text }) => (text ? [2, 2, 5, 5] : [5, 5, 5, 5])));
  const { report } = await generate(project, llm.env);
  expect(report.errors).toMatchObject([
    { violations: [expect.stringContaining('pass rate of descriptions is 0.5')] },
  ]);
  expect(JSON.parse(project.read('.signalforge/grade.json')).description_pass_rate).toBe(0.5);
});

test.each([
  ['max_grade_calls', 0],
  ['max_grade_tokens', 2600],
  ['max_grade_cost_usd', 0.012],
])('`grade.%s` of %d leaves the rest ungraded, and is no error', async (key, most) => {
  const llm = await anthropicForTest();
  const { entries, tier } = await generate(
    await wideProject(40, { grade: { [key]: most } }),
    llm.env,
  );
  const spent = llm.calls.filter(({ purpose }) => purpose === 'grade').map(({ usage }) => usage!);
  const sum = (field: keyof Usage) => spent.reduce((total, usage) => total + usage[field], 0);
  const [input, output] = [sum('input_tokens'), sum('output_tokens')];
  const used: Record<string, number> = {
    max_grade_calls: spent.length,
    max_grade_tokens: input + output,
    max_grade_cost_usd: (input * 2 + output * 10) / 1e6,
  };
  expect(used[key]).toBeLessThanOrEqual(most);
  expect(entries.some(({ score }) => score === 1)).toBe(most > 0);
  expect(entries.map(({ grade_why }) => grade_why)).toContain(`\`grade.${key}\` was reached.`);
  expect(tier).toBe(0);
});

test('a cap on calls is met with larger batches, and holds for each model', async () => {
  const sql = "select * from {{ source('raw', 'orders') }}";
  const llm = await anthropicForTest();
  const config = { grade: { max_grade_calls: 1 } };
  const wide = await generate(await wideProject(40, config), llm.env);
  await generate(await ordersProject(config, { models: { a: sql, b: sql } }), llm.env);
  expect(llm.calls.filter(({ purpose }) => purpose === 'grade')).toHaveLength(3);
  expect(wide.entries.filter(({ in_patch, score }) => in_patch && score === null)).toEqual([]);
});

test.each([
  [{}, [5, 1], 0],
  [GATE, [5, 3], 0],
  [GATE, [5, 1], 2],
  [{ ...GATE, min_pass_rate: 0.5 }, [5, 1], 0],
  [{ ...GATE, min_mean_score: 0.8 }, [5, 3], 2],
])('with %j and a custom rubric, marks %j give tier %i', async (settings, marks, expected) => {
  const rubric = [
    { id: 'tone', criterion: 'Dry.' },
    { id: 'brief', criterion: 'Short.' },
  ];
  const project = await ordersProject({ grade: { rubric, ...settings } });
  const llm = await anthropicForTest(marking(() => marks));
  expect((await generate(project, llm.env)).tier).toBe(expected);
  expect(llm.calls.find(({ purpose }) => purpose === 'grade')!.context.rubric).toEqual(rubric);
  expect(JSON.parse(project.read('.signalforge/grade.json')).results[1]).toMatchObject({
    criterion_id: 'brief',
    passed: marks[1]! >= 3,
  });
});

test.each([[undefined], [[5, 5]], [[5, 5, 5, 9]]])(
  'marks %j leave an artifact ungraded, which the gate does not pass',
  async (marks) => {
    const llm = await anthropicForTest(
      marking(({ describes }) => (describes === 'amount' ? marks : [5, 5, 5, 5])),
    );
    const { entry, report } = await generate(await ordersProject({ grade: GATE }), llm.env);
    expect(entry('column.amount.description')).toMatchObject({
      tier: 'kept',
      score: null,
      passed: null,
    });
    expect(report.errors).toMatchObject([
      { tier: 2, violations: ['1 artifact could not be graded.'] },
    ]);
  },
);

test('grading stops at its time budget, and the draft stands', async () => {
  const llm = await anthropicForTest({
    fault: ({ purpose }) => (purpose === 'grade' ? 'hang' : undefined),
  });
  const { entry, tier } = await generate(
    await ordersProject({ grade: { total_budget_seconds: 0.05 } }),
    llm.env,
  );
  expect(entry('model.description')?.grade_why).toContain('grade.total_budget_seconds');
  expect(tier).toBe(0);
});

test('cut-off grades are asked for again in halves', async () => {
  const llm = await anthropicForTest();
  const { entries } = await generate(
    await ordersProject({ grade: { max_output_tokens: 30 } }),
    llm.env,
  );
  expect(llm.calls.length).toBeGreaterThan(2);
  expect(new Set(entries.filter(({ in_patch }) => in_patch).map(({ score }) => score))).toEqual(
    new Set([1]),
  );
});

test('each step has its own provider and model, and with no LLM there are no scores', async () => {
  const llm = await anthropicForTest();
  const grade = { provider: 'anthropic', model: 'claude-haiku-4-5' };
  const judged = await generate(
    await ordersProject({ llm: { provider: 'rules' }, grade }),
    llm.env,
  );
  expect(llm.calls.map(({ purpose, body }) => [purpose, body.model])).toEqual([
    ['grade', grade.model],
  ]);
  expect(judged.report.usage).toMatchObject({ llm_model: grade.model, cost_usd: null });
  expect(judged.tier).toBe(0);

  const { entries } = await generate(await ordersProject({ llm: { provider: 'rules' } }), llm.env);
  expect(llm.calls).toHaveLength(1);
  expect(new Set(entries.map(({ score }) => score))).toEqual(new Set([null]));
});
