import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { specKey } from '../../../../src/checks/index.ts';
import { hash8 } from '../../../../src/core/hash.ts';
import {
  anthropicForTest,
  generate,
  ordersProject,
  schemaFile,
} from '../../../support/anthropic-run.ts';
import { customTest, type AnthropicOptions } from '../../../support/anthropic.ts';
import type { TestProject } from '../../../support/project.ts';

const SQL = `select order_id, customer_id, cents / 100 as amount, status
from {{ source('raw', 'orders') }} where cents > 0`;
const withMeta = (signalforge: object) => ({
  files: schemaFile({ name: 'orders', config: { meta: { signalforge } } }),
});

/** Like a real one, it skips a column, never writes the same test twice, and declines what is covered. */
function restless(): AnthropicOptions {
  let round = 0;
  return {
    reply({ purpose, context, task }, scripted) {
      if (purpose !== 'draft') return undefined;
      const isSet = task.requests.find(({ rule }: any) => rule === 'status is set');
      const isCovered = context.tests.includes('not_null(status)');
      const answer = { type: 'not_null', column: 'status', why: 'scripted', answers: isSet?.id };
      const sql = `select * from {{ this }} where amount > ${88 + ++round / 100}`;
      return {
        ...scripted,
        descriptions: scripted.descriptions.filter(({ column }: any) => column !== 'status'),
        tests: isCovered ? [] : [...scripted.tests, answer, customTest(`cheap_${round}`, sql)],
        declined: isCovered ? [{ id: isSet.id, why: 'It has one.', covered: true }] : [],
      };
    },
  };
}

/** Commits to the patch, and has the manifest show it as dbt would. */
async function accept(project: TestProject, env: Record<string, string>) {
  const { written } = await generate(project, env, { write: true });
  await project.update({
    files: Object.fromEntries(written.map((path) => [path, project.read(path)])),
  });
  return written;
}

const RULES = withMeta({ business_rules: ['amount > 0', 'status is set'] });

test('accept, run again, edit a comment, run again: nothing new, and no call', async () => {
  const project = await ordersProject({ probe: { enabled: true }, llm: { concerns: true } }, RULES);
  const llm = await anthropicForTest(restless());
  expect(await accept(project, llm.env)).toContainEqual(expect.stringContaining('rule_1'));
  const made = llm.calls.length;

  const commented = `-- One row an order; it's that simple.\n${SQL.replace('\n', ' {# why #}\n\n  ')}`;
  for (const sql of [SQL, commented]) {
    await project.update({ models: { orders: sql } });
    const { tier, patch } = await generate(project, llm.env);
    expect([tier, patch, llm.calls.slice(made).map(({ purpose }) => purpose)]).toEqual([0, '', []]);
  }

  await project.update({ models: { orders: SQL.replace('> 0', '>= 0') } });
  await generate(project, llm.env);
  expect(llm.calls[made]?.purpose).toBe('draft');
});

test('with no cache, a rule whose test was accepted is not sent, and declining one as covered is no error', async () => {
  const project = await ordersProject({}, RULES);
  const llm = await anthropicForTest(restless());
  await accept(project, llm.env);
  rmSync(join(project.dir, '.signalforge', 'cache'), { recursive: true });
  const { tier, entries } = await generate(project, llm.env, { noGrade: true });
  const { task } = llm.calls.findLast(({ purpose }) => purpose === 'draft')!;
  expect(task.requests.map(({ rule }: any) => rule)).toEqual(['status is set']);
  expect(entries.find(({ why }) => why.includes('status is set'))?.reason).toBe('redundant');
  expect(tier).toBe(0);
});

test('a new business rule is all that is asked', async () => {
  const project = await ordersProject({}, withMeta({ business_rules: ['amount > 0'] }));
  const llm = await anthropicForTest();
  await generate(project, llm.env, { noGrade: true });
  await project.update(withMeta({ business_rules: ['order_id > 0', 'amount > 0'] }));
  const { entries } = await generate(project, llm.env, { noGrade: true });
  expect(llm.calls.filter(({ purpose }) => purpose === 'draft')[1]!.task).toMatchObject({
    describe: [],
    test_columns: [],
    requests: [{ rule: 'order_id > 0' }],
  });
  const declared = entries.filter(({ reason }) => reason === 'declared');
  expect(declared.map(({ why }) => /“(.*)”/.exec(why)?.[1]).sort()).toEqual([
    'amount > 0',
    'order_id > 0',
  ]);
});

test('a draft with nothing usable in it is not repeated from the cache', async () => {
  const project = await ordersProject();
  const llm = await anthropicForTest({ reply: () => ({ descriptions: [], tests: [] }) });
  expect((await generate(project, llm.env, { noGrade: true })).tier).toBe(2);
  llm.options = {};
  expect((await generate(project, llm.env, { noGrade: true })).tier).toBe(0);
});

test('the cache names no column that the request hid', async () => {
  const models = { orders: "select order_id, 'x' as email from {{ source('raw', 'orders') }}" };
  const project = await ordersProject({}, { models });
  await generate(project, (await anthropicForTest()).env);
  const files = readdirSync(join(project.dir, '.signalforge', 'cache'));
  const stored = files.map((name) => project.read(`.signalforge/cache/${name}`)).join();
  expect([stored.includes('order_id'), stored.includes('email')]).toEqual([true, false]);
});

const FIRST = customTest('cheap', 'select * from {{ this }} where amount > 88');
const REWORDED = customTest(
  'not_dear',
  'SELECT o.amount FROM {{ this }} o WHERE NOT o.amount <= 88.0',
  {
    column: 'amount',
  },
);
const ANOTHER = customTest('tiny', 'select * from {{ this }} where amount < 2');

async function proposedWith(tests: object[], ignore: string[] = []) {
  const llm = await anthropicForTest({ reply: (_, scripted) => ({ ...scripted, tests }) });
  const { entries } = await generate(await ordersProject({}, withMeta({ ignore })), llm.env, {
    noGrade: true,
  });
  return entries.filter(({ author, test_type }) => author === 'llm' && test_type === 'custom_sql');
}

test('a declined test stays declined in other words, and takes no other test with it', async () => {
  const [{ artifact_id: id }] = (await proposedWith([FIRST])) as any;
  expect((await proposedWith([REWORDED, ANOTHER], [id])).map(({ label }) => label)).toEqual([
    'tiny holds',
  ]);
});

test('the id that 0.1.0 gave to an LLM’s test still declines it', async () => {
  const byWording = hash8(specKey({ ...FIRST, slug: '', column: null } as any));
  const left = await proposedWith([FIRST, ANOTHER], [`test.model.custom_sql.${byWording}`]);
  expect(left.map(({ label }) => label)).toEqual(['tiny holds']);
  const alone = { ...FIRST, column: 'amount' };
  expect(await proposedWith([alone], ['test.column.amount.custom_sql'])).toEqual([]);
});

test('an accepted test is not proposed again in other words', async () => {
  const project = await ordersProject();
  const drafting = (test: object): AnthropicOptions => ({
    reply: ({ purpose }, scripted) =>
      purpose === 'draft' ? { ...scripted, tests: [test] } : undefined,
  });
  const llm = await anthropicForTest(drafting(FIRST));
  expect(await accept(project, llm.env)).toContainEqual(expect.stringContaining('cheap'));
  llm.options = drafting(REWORDED);
  expect((await generate(project, llm.env, { noCache: true })).patch).toBe('');
});
