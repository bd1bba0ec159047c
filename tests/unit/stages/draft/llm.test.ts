import { expect, test } from 'vitest';
import type { Entry } from '../../../../src/core/types/report.ts';
import { renderReview } from '../../../../src/stages/report/index.ts';
import {
  anthropicForTest,
  generate,
  ordersProject,
  schemaFile,
  wideProject,
} from '../../../support/anthropic-run.ts';
import { customTest, type Call } from '../../../support/anthropic.ts';

const NO_GRADE = { noGrade: true };
/** With no slot to spare, descriptions and tests share their calls. */
const ONE_SLOT = { grade: { max_concurrent_calls: 1 } };
const why = 'scripted';
const purposes = (calls: Call[]) => calls.map(({ purpose }) => purpose);
const isCustomByLlm = ({ test_type, author }: Entry) =>
  test_type === 'custom_sql' && author === 'llm';
const withRules = (...business_rules: string[]) => ({
  files: schemaFile({ name: 'orders', config: { meta: { signalforge: { business_rules } } } }),
});
const drafting = (edit: object) => ({
  reply: ({ purpose }: Call, scripted: object) =>
    purpose === 'draft' ? { ...scripted, ...edit } : undefined,
});

test('the prompt holds the SQL, real types, neighbours, existing tests and the project’s terms', async () => {
  const described = (name: string, description: string, data_tests: string[] = []) => ({
    name,
    description,
    data_tests,
  });
  const project = await ordersProject(
    {},
    {
      models: {
        stg: "select * from {{ source('raw', 'orders') }}",
        orders: "select order_id, customer_id, cents / 100 as amount, status from {{ ref('stg') }}",
        revenue: "select sum(amount) as total from {{ ref('orders') }}",
        customers: 'select 1 as customer_id',
      },
      files: schemaFile(
        { name: 'stg', columns: [described('cents', 'In euro cents.', ['not_null'])] },
        { name: 'orders', columns: [described('status', 'Where it is.', ['not_null'])] },
        { name: 'revenue', columns: [described('total', 'Gross takings.')] },
        {
          name: 'customers',
          columns: [described('customer_id', 'The member who paid.', ['unique'])],
        },
      ),
    },
  );
  const llm = await anthropicForTest();
  await generate(project, llm.env, { ...NO_GRADE, selection: { by: 'model', model: 'orders' } });
  const { context, task } = llm.calls[0]!;
  expect(context.sql).toContain('cents / 100 as amount');
  expect(context.columns).toContainEqual({ name: 'amount', type: 'DOUBLE' });
  expect(context.tests).toContain('not_null(status)');
  expect(context.parents).toMatchObject([{ ref: "ref('stg')", tests: ['not_null(cents)'] }]);
  expect(JSON.stringify(context.parents)).toContain('In euro cents.');
  expect(context.children).toMatchObject([{ columns: [{ description: 'Gross takings.' }] }]);
  expect(context.parents[0].sql).toContain("source('raw', 'orders')");
  expect(context.children[0].sql).toContain('sum(amount) as total');
  expect(context.terms_elsewhere).toMatchObject([{ description: 'The member who paid.' }]);
  expect(context.keys_elsewhere).toEqual([{ ref: "ref('customers')", key: 'customer_id' }]);
  expect(task.describe).not.toContain('status');
  expect(task.data).toBeUndefined();
});

test('each bad item is dropped with its reason, and the rest survive', async () => {
  const tests = [
    'not even an object',
    { type: 'is_nice', column: 'amount', why },
    { type: 'unique', column: 'amuont', why },
    { type: 'relationships', column: 'customer_id', to: "ref('customers')", field: 'id', why },
    { type: 'relationships', column: 'order_id', to: 'raw.orders', field: '(select 1)', why },
    { type: 'accepted_values', column: 'status', values: ['open', 'closed'], why },
    { type: 'row_count_between', min: 9, max: 1, why },
    { type: 'ROW_COUNT_BETWEEN', min: 61, max: null, why },
    customTest('cheap', 'select * from {{ this }} where amount > 88', { column: 'amount' }),
  ];
  const llm = await anthropicForTest(drafting({ tests }));
  const { entries, entry, tier } = await generate(await ordersProject(), llm.env, NO_GRADE);
  const reasons = entries.filter(({ reason }) => reason === 'invalid').map((each) => each.why);
  expect(reasons.join('\n')).toMatch(
    /not in the form[^]*`amuont` is not a column[^]*`\(select 1\)` is not a column[^]*not in the SQL[^]*no count/,
  );
  expect(entry('test.column.customer_id.relationships')?.reason).toBe('requires-future-data');
  expect(entry('test.column.amount.custom_sql')).toMatchObject({ reason: 'kept', failures: 2 });
  expect(
    entries.filter(({ test_type, failures }) => test_type === 'row_count_between' && failures),
  ).toHaveLength(1);
  expect(entry('column.amount.description')?.tier).toBe('kept');
  expect(new Set(entries.map(({ artifact_id }) => artifact_id)).size).toBe(entries.length);
  expect(tier).toBe(0);
});

test('accepted values keep their type, and an apostrophe is escaped for dbt', async () => {
  const sql = `select order_id, 1 + order_id % 2 as tier, replace(status, 'placed', 'won''t ship') as state
    from {{ source('raw', 'orders') }} -- or shipped`;
  const tests = [
    { type: 'accepted_values', column: 'tier', values: ['1', '2'], why },
    { type: 'accepted_values', column: 'state', values: ["won't ship", 'shipped'], why },
  ];
  const llm = await anthropicForTest(drafting({ tests }));
  const { entry } = await generate(
    await ordersProject({}, { models: { orders: sql } }),
    llm.env,
    NO_GRADE,
  );
  expect(entry('test.column.tier.accepted_values')?.failures).toBe(0);
  expect(entry('test.column.state.accepted_values')?.failures).toBe(0);
});

test('every business rule becomes a declared test, or an entry that says why not', async () => {
  const rules = withRules('amount > 0', 'orders are lovely', 'ignored', 'names a ghost');
  const llm = await anthropicForTest({
    reply: (_, scripted) => ({
      ...scripted,
      tests: [...scripted.tests, { type: 'not_null', column: 'ghost', why, answers: 4 }],
      declined: [{ id: 2, why: 'Too vague to test.' }],
    }),
  });
  const { entries, report } = await generate(await ordersProject({}, rules), llm.env, NO_GRADE);
  const about = (rule: string) => entries.find((each) => each.why.includes(rule));
  expect(about('amount > 0')).toMatchObject({ reason: 'declared', tier: 'kept', failures: 0 });
  expect(about('lovely')?.why).toContain('declined (Too vague to test)');
  expect(about('ignored')?.why).toContain('the LLM wrote none');
  expect(about('names a ghost')?.why).toContain('`ghost` is not a column');
  expect(report.models[0]!.proposed_test_files.map(({ sql }) => sql).join()).toMatch(
    /-- signalforge:generated [0-9a-f]{8}[^]*ref\('orders'\) }} where not \(amount > 0\)/,
  );
});

test('a rule keeps a test that the rules drafted too, and is not proposed where the project has it', async () => {
  const rule = { meta: { signalforge: { business_rules: 'always set' } } };
  const columns = [
    { name: 'customer_id', config: rule },
    { name: 'status', config: rule, data_tests: ['not_null'] },
  ];
  const llm = await anthropicForTest({
    reply: ({ task }, scripted) => ({
      ...scripted,
      tests: task.requests.map(({ id, column }: any) => ({
        type: 'not_null',
        column,
        why,
        answers: id,
      })),
    }),
  });
  const project = await ordersProject({}, { files: schemaFile({ name: 'orders', columns }) });
  const { entry } = await generate(project, llm.env, NO_GRADE);
  expect(llm.calls[0]!.context.tests_drafted).toContain('not_null(customer_id)');
  expect(entry('test.column.customer_id.not_null')?.reason).toBe('declared');
  expect(entry('test.column.status.custom_sql')?.why).toContain('already has `not_null`');
});

test('a rule is accounted for when its test type is excluded, or the LLM is down', async () => {
  const project = await ordersProject(
    { llm: { exclude_tests: ['custom_sql'] } },
    withRules('amount > 0'),
  );
  const llm = await anthropicForTest();
  const excluded = await generate(project, llm.env, { ...NO_GRADE, dryRun: true });
  expect(llm.calls[0]!.task.excluded_types).toEqual(['custom_sql']);
  expect(excluded.entry('test.model.custom_sql')?.why).toContain('llm.exclude_tests');
  llm.options = { fault: () => ({ status: 401 }) };
  const down = await generate(project, llm.env, NO_GRADE);
  expect(down.entry('test.model.custom_sql')?.why).toMatch(/amount > 0.*gave no answer/);
});

test.each([
  ['the warehouse', 'select * from {{ this }} where amuont < 0', /amuont/],
  ['the parser', 'select * from {{ this }} where where', /cannot be parsed/],
])('a custom test that %s cannot compile goes back once', async (_, broken, error) => {
  const project = await ordersProject({}, withRules('amounts are never negative'));
  const run = async (repair: string) => {
    const llm = await anthropicForTest({
      reply: ({ purpose }, scripted) => ({
        ...scripted,
        tests: [customTest('no_debt', purpose === 'draft' ? broken : repair, { answers: 1 })],
      }),
    });
    const result = await generate(project, llm.env, { ...NO_GRADE, dryRun: true });
    expect(purposes(llm.calls)).toEqual(['draft', 'repair']);
    expect(llm.calls[1]!.task.requests[0].error).toMatch(error);
    return result;
  };
  const mended = await run('select * from {{ this }} where amount < 0');
  expect(mended.entries.filter(isCustomByLlm)).toMatchObject([{ reason: 'declared' }]);
  const stillBroken = await run(`${broken} and true`);
  expect(stillBroken.entries.filter(isCustomByLlm)).toHaveLength(1);
  expect(stillBroken.patch).not.toContain('no_debt');
});

test('the LLM names the grain only where the rules found none', async () => {
  const sql = "select customer_id as who, cents as how_much from {{ source('raw', 'orders') }}";
  const llm = await anthropicForTest(drafting({ grain: ['who', 'how_much'] }));
  const unnamed = await generate(
    await ordersProject({}, { models: { ledger: sql } }),
    llm.env,
    NO_GRADE,
  );
  expect(unnamed.entry('test.model.unique_combination')).toMatchObject({
    reason: 'guards',
    author: 'llm',
  });
  llm.options = drafting({ grain: ['customer_id'] });
  const named = await generate(await ordersProject(), llm.env, NO_GRADE);
  expect(llm.calls.map(({ task }) => task.name_grain)).toEqual([true, false]);
  expect(named.entry('test.column.customer_id.unique')).toBeUndefined();
});

test('a blind spot goes to the LLM without its counts, and the answer must prove itself', async () => {
  const sql =
    "select order_id, case when cents > 3000 then cents else 0 end as large from {{ source('raw', 'orders') }}";
  const project = await ordersProject({ probe: { enabled: true } }, { models: { orders: sql } });
  const tests = [
    customTest('threshold', 'select * from {{ this }} where large between 1 and 3000', {
      answers: 1,
    }),
    customTest('wrong', 'select * from {{ this }} where large = 3150', { answers: 1 }),
  ];
  const llm = await anthropicForTest({
    reply: ({ purpose }, scripted) =>
      purpose === 'blind-spots' ? { ...scripted, tests } : undefined,
  });
  const { entries } = await generate(project, llm.env, NO_GRADE);
  const spots = llm.calls[1]!.task.requests.map((request: any) => request.blind_spot);
  expect(llm.calls[1]!.task.your_tests).toContain('not_null(large)');
  expect(spots.join()).toContain('cents > 3000');
  expect(spots.join()).not.toMatch(/\d+ (more )?rows?/);
  expect(
    entries
      .filter(isCustomByLlm)
      .map(({ reason }) => reason)
      .sort(),
  ).toEqual(['contradicted', 'guards']);
});

test('a test that the LLM argues for meets a fault aimed at it, which counts for no coverage', async () => {
  const tests = [
    customTest(
      'in_dollars',
      `select * from {{ this }} o join {{ source('raw', 'orders') }} r using (order_id)
      where o.amount > r.cents`,
    ),
    customTest('idle', 'select * from {{ this }} where amount <> amount'),
  ];
  const project = await ordersProject({ probe: { enabled: true } });
  // The rules reconcile a division with the parent, and would leave the LLM's test nothing to catch.
  const orders =
    "select order_id, customer_id, cents * 0.01 as amount, status from {{ source('raw', 'orders') }}";
  await project.update({ models: { orders } });
  const run = async (edit: object) => {
    const llm = await anthropicForTest(drafting(edit));
    return generate(project, llm.env, { ...NO_GRADE, dryRun: true });
  };
  const { entries, report } = await run({ tests });
  expect(entries.filter(isCustomByLlm)).toMatchObject([
    { reason: 'guards', why: expect.stringContaining('`amount` came out too high') },
    { reason: 'always-passes' },
  ]);
  expect(report.models[0]!.probe).toEqual((await run({ tests: [] })).report.models[0]!.probe);
});

test('the LLM’s reason for declining a rule, a repair or a blind spot reaches the review', async () => {
  const sql =
    "select status, sum(cents) / 100 as amount from {{ source('raw', 'orders') }} group by 1";
  const spec = { ...withRules('orders are lovely'), models: { orders: sql } };
  const project = await ordersProject({ probe: { enabled: true } }, spec);
  const llm = await anthropicForTest({
    reply: ({ purpose, task }, scripted) => ({
      ...scripted,
      tests: purpose === 'draft' ? [customTest('odd', 'select nope(1) from {{ this }}')] : [],
      declined: task.requests.map(({ id }: any) => ({ id, why: `no ${purpose} will do` })),
    }),
  });
  const review = renderReview((await generate(project, llm.env, NO_GRADE)).report, {
    maxChars: 1e6,
  });
  const unfolded = review.replace(/<details>[^]*?<\/details>/g, '');
  expect(unfolded).toMatch(/lovely”: the LLM declined \(no draft will do\)/);
  expect(unfolded).toContain('no test would fail. The LLM wrote none: no blind-spots will do.');
  expect(review).toContain('declined to repair it (no repair will do)');
});

test('a wide model’s descriptions are written beside its tests, under a shorter prompt', async () => {
  const llm = await anthropicForTest();
  const { entries } = await generate(await wideProject(16), llm.env, NO_GRADE);
  const parts = llm.calls.map(({ task, raw }) => [
    task.test_columns.length,
    task.describe.length + Number(task.describe_model),
    raw.includes('custom_sql is one SELECT'),
  ]);
  expect(parts.sort()).toEqual([
    [0, 8, false],
    [0, 9, false],
    [16, 0, true],
  ]);
  expect(entries.filter(({ test_type }) => test_type === null)).toHaveLength(17);
});

test('a long neighbour is cut down to what bears on the model, and its sensitive names stay hidden', async () => {
  const filler = Array.from({ length: 200 }, (_, at) => `  ${at} as unrelated_${at},`).join('\n');
  const stg = `with named as (select *, 'x' as email from {{ source('raw', 'orders') }}),
mailed as (select email as contact from named)
select\n${filler}\n  cents / 100 as dollars\nfrom named\nwhere cents > 0`;
  const models = { stg, orders: "select dollars from {{ ref('stg') }}" };
  const llm = await anthropicForTest();
  const selection = { by: 'model', model: 'orders' } as const;
  await generate(await ordersProject({}, { models }), llm.env, { ...NO_GRADE, selection });
  const { sql } = llm.calls[0]!.context.parents[0];
  expect(sql).toMatch(/\[…\]\ncents \/ 100 as dollars\nfrom named\nwhere cents > 0$/);
  expect(sql).not.toMatch(/unrelated|email|contact/);
});

test('a cut-off draft is split until it fits, and the next run asks nothing', async () => {
  const project = await wideProject(16, { llm: { max_output_tokens: 400 }, ...ONE_SLOT });
  const llm = await anthropicForTest();
  const { entries, tier } = await generate(project, llm.env, NO_GRADE);
  expect(llm.calls.map(({ task }) => task.test_columns.length)).toEqual([16, 8, 4, 4, 8, 4, 4]);
  expect(entries.filter(({ test_type }) => test_type === null)).toHaveLength(17);
  expect(tier).toBe(0);
  expect((await generate(project, llm.env, NO_GRADE)).report.usage.llm_calls).toBe(0);
});

test('a limit too low for any reply wastes few calls and names the setting', async () => {
  const llm = await anthropicForTest();
  const project = await wideProject(16, { llm: { max_output_tokens: 5 }, ...ONE_SLOT });
  const { report } = await generate(project, llm.env, NO_GRADE);
  expect(llm.calls.length).toBeLessThanOrEqual(6);
  expect(report.errors).toMatchObject([
    { tier: 3, fix: expect.stringContaining('llm.max_output_tokens') },
  ]);
});

test('one failed part of a wide draft loses only its own columns', async () => {
  const llm = await anthropicForTest({
    fault: ({ task }) => (task.model_tests ? 'malformed' : undefined),
  });
  const { entries, codes } = await generate(await wideProject(32, ONE_SLOT), llm.env, NO_GRADE);
  expect(entries.filter(({ test_type }) => test_type === null)).toHaveLength(16);
  expect(codes).toEqual(['llm-unavailable']);
});

test('an empty draft is no error for a model that is already documented', async () => {
  const files = schemaFile({ name: 'orders', description: 'One row per order.' });
  const llm = await anthropicForTest(drafting({ descriptions: [], tests: [] }));
  expect((await generate(await ordersProject({}, { files }), llm.env, NO_GRADE)).tier).toBe(0);
});

test.each(['bigquery', 'postgres', 'snowflake'])(
  'on %s, only SQL that passes the guard is proposed',
  async (adapter) => {
    const tests = [
      customTest('write', 'delete from {{ this }}'),
      customTest('second', 'select 1 from {{ this }}; drop table x'),
      customTest('outside', 'select * from information_schema.tables'),
      customTest('function', "select pg_read_file('notes.txt'), system$wait(1) from {{ this }}"),
      customTest('jinja', "select '{{ env_var('HOME') }}' from {{ this }}"),
      customTest('ordinary', 'select * from {{ this }} where coalesce(amount, 0) < 0'),
    ];
    const llm = await anthropicForTest(drafting({ tests }));
    const project = await ordersProject({ prune: { enabled: false } }, { adapter });
    const { entries } = await generate(project, llm.env, NO_GRADE);
    const custom = entries.filter(isCustomByLlm);
    expect(custom.filter(({ in_patch }) => in_patch).map(({ label }) => label)).toEqual([
      'ordinary holds',
    ]);
    expect(custom.filter(({ reason }) => reason === 'invalid')).toHaveLength(5);
  },
);
