import { expect, test } from 'vitest';
import {
  anthropicForTest,
  auditOf,
  generate,
  ordersProject,
} from '../../../support/anthropic-run.ts';
import type { Call } from '../../../support/anthropic.ts';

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
  expect(llm.calls.at(-1)!.context.rubric).toEqual(rubric);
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
