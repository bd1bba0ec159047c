import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { narrowed, placeOf } from '../../../../src/stages/concerns/place.ts';
import {
  anthropicForTest,
  auditOf,
  generate,
  ordersProject,
  schemaFile,
} from '../../../support/anthropic-run.ts';
import { customTest, type AnthropicOptions } from '../../../support/anthropic.ts';
import { raising, WRONG_UNIT, WRONG_UNIT_SQL } from '../../../support/anthropic-concerns.ts';
import type { ProjectSpec } from '../../../support/project.ts';

const ON = { llm: { concerns: true } };

async function review(options: AnthropicOptions, spec: ProjectSpec = {}, config: object = ON) {
  const llm = await anthropicForTest(options);
  const project = await ordersProject(config, { models: { orders: WRONG_UNIT_SQL }, ...spec });
  const selection = { by: 'model', model: 'orders' } as const;
  const run = () => generate(project, llm.env, { noGrade: true, selection });
  const result = await run();
  const model = result.report.models[0]!;
  const asked = llm.calls.filter(({ purpose }) => purpose === 'concerns');
  return { ...result, llm, project, model, concerns: model.concerns, asked, run };
}

test('a bug on every row is posted with its proved fix, and nothing documents or pins it', async () => {
  const pins = customTest('large', 'select * from {{ this }} where amount < 10');
  const holds = customTest('positive', 'select * from {{ this }} where amount < 0 or order_id = 7');
  const { concerns, entry, entries, patch, tier } = await review({
    reply: (call, scripted) =>
      call.purpose === 'draft'
        ? { ...scripted, tests: [pins, holds] }
        : raising({ ...WRONG_UNIT, columns: [] }).reply(call),
  });
  expect(concerns).toEqual([
    {
      id: expect.stringMatching(/^concern\.[0-9a-f]{8}$/),
      what: WRONG_UNIT.what,
      fix: WRONG_UNIT.fix,
      location: { path: 'models/orders.sql', line: 3, text: '  cents / 10 as amount,' },
      rows: 60,
      columns: ['amount'],
      query: expect.stringContaining("from {{ ref('orders') }} o"),
      suggestion: { before: ['  cents / 10 as amount,'], after: ['  cents / 100 as amount,'] },
    },
  ]);
  for (const id of ['column.amount.description', 'model.description']) {
    expect(entry(id)).toMatchObject({
      reason: 'contradicted',
      why: expect.stringContaining('line 3'),
    });
  }
  expect(patch).toContain('description of status');
  expect(patch).not.toMatch(/description of (amount|orders)/);
  expect(entries.some(({ why }) => why.includes('would fail with the fix'))).toBe(true);
  expect(patch).not.toMatch(/amount < 10|\/ 10\b/);
  expect([patch.includes('positive'), tier]).toEqual([true, 0]);
});

describe('nothing unproved is posted', () => {
  test.each([
    ['returns no rows', 'select * from {{ this }} where amount < 0'],
    ['selects every row', 'select * from {{ this }}'],
    ['has a condition on nothing', 'select * from {{ this }} where 1 = 1 and not false'],
    ['hides behind a star', 'select * exclude (amount) from {{ this }}'],
    ['does not read the model', "select * from {{ source('raw', 'orders') }} where cents > 0"],
    ['reads nothing', 'select 1 as one where 1 > 0'],
    ['writes', 'delete from {{ this }} where amount > 0 returning *'],
    ['reads a file', "select * from {{ this }}, read_csv('profiles.yml') where amount > 0"],
    ['does not compile', 'select * from {{ this }} where amuont > 0'],
  ])('a query that %s', async (_, query) => {
    const { concerns, report, project } = await review(raising({ ...WRONG_UNIT, query }));
    expect([concerns, report.exit_tier]).toEqual([[], 0]);
    expect(JSON.stringify(report)).not.toContain(WRONG_UNIT.what);
    expect(auditOf(project, 'concerns')).toMatchObject([{ query }]);
  });
});

test('a query that cannot run goes back once, with an error that quotes no value', async () => {
  const broken = { ...WRONG_UNIT, query: 'select * from {{ this }} where amuont > 0' };
  const { concerns, asked } = await review({
    reply: (call) => raising(call.task.retry ? WRONG_UNIT : broken).reply(call),
  });
  expect(asked.map(({ task }) => task.retry?.[0].error)).toEqual([
    undefined,
    expect.stringContaining('amuont'),
  ]);
  expect(concerns).toHaveLength(1);
  const again = await review(raising(broken));
  expect([again.asked.length, again.model.notes]).toEqual([
    2,
    [expect.stringContaining('could not be checked')],
  ]);
  expect(again.model.concerns_checked).toBe(false);
});

test('a concern that cannot be read is named as not checked', async () => {
  const { concerns, model } = await review(raising(WRONG_UNIT, { ...WRONG_UNIT, line: 'three' }));
  expect([concerns.length, model.concerns_checked]).toEqual([1, false]);
  expect(model.notes).toEqual([expect.stringContaining('1 concern of the LLM’s could not be')]);
});

test.each([
  ['does not mend it', { replacement: '  cents / 1000 as amount,' }],
  ['does not compile', { replacement: '  cents / as amount,' }],
  ['empties the model', { code: 'where cents > 0', replacement: 'where false' }],
  [
    'reads a file',
    { replacement: "  cents / 100 + 0 * (select count(*) from glob('*')) as amount," },
  ],
  ['holds Jinja', { replacement: "  cents / 100 as amount, {# {{ env_var('HOME') }} #}" }],
  [
    'reads the model itself',
    { replacement: "  cents / 100 + 0 * (select count(*) from {{ ref('orders') }}) as amount," },
  ],
  ['quotes code that is not there', { code: 'cents / 11 as amount,' }],
])('a fix that %s is not suggested, and the concern stands', async (_, edit) => {
  const { concerns } = await review(raising({ ...WRONG_UNIT, ...edit }));
  expect(concerns).toMatchObject([{ rows: 60, suggestion: null, columns: ['amount'] }]);
});

test.each<[string, ProjectSpec['models'], object?]>([
  [
    'among Jinja, over an ephemeral parent',
    {
      stg: { sql: "select * from {{ source('raw', 'orders') }}", materialized: 'ephemeral' },
      orders: `{{ config(tags=['a']) }}\nselect order_id,{% for n in [1, 2] %} {{ n }} as n{{ n }},{% endfor %}
  cents / 10 as amount,\n  status from {{ ref("stg") }}`,
    },
  ],
  ['in a file with CRLF', { orders: `\n\n${WRONG_UNIT_SQL}`.replaceAll('\n', '\r\n') }],
  [
    'on the second of two lines that read the same',
    {
      orders: `with unused as (select\n  cents / 10 as amount,\n  status from {{ source('raw', 'orders') }})\n${WRONG_UNIT_SQL}`,
    },
    { line: 6 },
  ],
  [
    'on a line with a ref',
    { orders: WRONG_UNIT_SQL.replace(/,\n {2}status\n/, ' ') },
    { code: 'cents / 10', replacement: 'cents / 100' },
  ],
])('a fix is proved %s', async (_, models, edit = {}) => {
  const { concerns } = await review(raising({ ...WRONG_UNIT, ...edit }), { models });
  expect(concerns[0]?.suggestion?.after).toEqual([
    expect.stringMatching(/^ {2}cents \/ 100 as amount/),
  ]);
});

test('at most three are posted, and one that is declined stays so', async () => {
  const many = [1, 2, 3, 4, 5].map((line) => ({ ...WRONG_UNIT, line, code: '' }));
  const { concerns, project, run } = await review(raising(...many));
  expect(concerns.map(({ location }) => location?.line)).toEqual([1, 2, 3]);
  const meta = { signalforge: { ignore: [concerns[0]!.id] } };
  await project.update({ files: schemaFile({ name: 'orders', config: { meta } }) });
  const { report } = await run();
  expect(report.models[0]!.concerns.map(({ location }) => location?.line)).toEqual([2, 3, 4]);
});

test('a new comment moves the concern with its line, and asks nothing', async () => {
  const { concerns, project, run } = await review(raising(WRONG_UNIT));
  await project.update({ models: { orders: `-- Orders.\n\n${WRONG_UNIT_SQL}` } });
  const { report } = await run();
  const [{ location, ...same }] = concerns as any;
  expect(report.models[0]!.concerns).toEqual([{ ...same, location: { ...location, line: 5 } }]);
  expect(report.usage.llm_calls).toBe(0);
});

test.each([
  [false, 'answers', 0],
  [true, 'answers', 2],
  [false, 'fails', 0],
  [true, 'fails', 3],
])('with the gate %s, an LLM that %s gives tier %i', async (concerns, how, tier) => {
  const down: AnthropicOptions = {
    fault: ({ purpose }) => (purpose === 'concerns' ? 'refusal' : undefined),
  };
  const run = await review(
    how === 'fails' ? down : raising(WRONG_UNIT),
    {},
    { ...ON, gate: { concerns } },
  );
  expect([run.tier, run.model.concerns_checked]).toEqual([tier, how === 'answers']);
  expect(run.model.notes.join().includes('not checked for concerns')).toBe(how === 'fails');
});

test('with no warehouse nothing can be proved, so nothing is asked', async () => {
  const config = { ...ON, prune: { enabled: false }, gate: { concerns: true } };
  const { asked, report } = await review(raising(WRONG_UNIT), {}, config);
  expect([asked, report.notes]).toEqual([
    [],
    [expect.stringContaining('`gate.concerns` did not judge')],
  ]);
});

test('an edit, narrowed and placed, gives the same file as the whole replacement', async () => {
  const lines = fc.array(fc.constantFrom('a', 'b', 'c'), { minLength: 1, maxLength: 5 });
  await fc.assert(
    fc.property(lines, lines, (before, after) => {
      const edit = narrowed({ start: 0, before, after });
      expect(before.toSpliced(edit.start, edit.before.length, ...edit.after)).toEqual(after);
      const claim = {
        ...WRONG_UNIT,
        line: 2,
        code: before.join('\n'),
        replacement: after.join('\n'),
      };
      const placed = placeOf(claim, ['x', ...before])?.edit;
      expect(placed).toEqual(
        before.join() === after.join() ? null : { ...edit, start: edit.start + 1 },
      );
    }),
  );
});
