import { expect, test } from 'vitest';
import { anthropicForTest, generate } from '../support/anthropic-run.ts';
import { makeProject } from '../support/project.ts';
import { review } from '../support/review.ts';
import { runCli } from '../support/run.ts';
import { dateOf, events, LAST_DAY, volumeEntry } from '../support/volume-cases.ts';

const config = { probe: { enabled: false } };
const fixed = (keep?: string) => events('duckdb', dateOf(LAST_DAY), keep);
const copyOf = (table: string) => `select * from {{ source('raw', '${table}') }}`;

test('the first model in a line gets a volume test, chosen and proved by its own history', async () => {
  const sources = {
    steady: fixed(),
    // Weekends have a quarter of the rows.
    weekly: fixed('mod(back, 7) not in (3, 4) or n < 5'),
    erratic: fixed('n <= mod(back * back * 7 + back, 19)'),
    young: fixed('back < 40'),
    halved: fixed('back > 0 or n < 10'),
    stopped: fixed('back > 2'),
  };
  const project = await makeProject({
    sources,
    models: {
      ...Object.fromEntries(Object.keys(sources).map((name) => [name, copyOf(name)])),
      below: "select event_id, cast(created_at as date) as event_date from {{ ref('steady') }}",
      edits: "select event_id, created_at as updated_at from {{ source('raw', 'steady') }}",
    },
    config,
  });
  const { code, report } = await review(
    project,
    'generate',
    '--select',
    'path:models',
    '--as-of',
    LAST_DAY,
  );
  const model = (name: string) => report.models.find(({ model_name }) => model_name === name)!;
  const entry = (name: string) => volumeEntry(model(name));

  expect(code).toBe(0);
  expect(entry('steady')).toMatchObject({
    reason: 'guards',
    in_patch: true,
    failures: 0,
    why: 'Replayed over 47 days (`mad`), it raises 0 alarms, and catches the loss of half the day’s rows in 47 of 47.',
  });
  expect(entry('weekly')).toMatchObject({
    reason: 'guards',
    why: expect.stringContaining('by day of the week'),
  });
  expect(entry('erratic')).toMatchObject({ reason: 'contradicted', in_patch: false });
  expect(['young', 'below', 'edits'].map(entry)).toEqual([undefined, undefined, undefined]);
  expect(report.models.flatMap(({ findings }) => findings.map(({ what }) => what))).toEqual([
    '`halved` has 10 rows for 2024-05-15, where about 20 are usual.',
    '`stopped` has no rows for 2024-05-15, where about 20 are usual.',
  ]);

  const { sql } = model('steady').proposed_test_files.find(({ path }) => path.includes('anomaly'))!;
  expect(sql).toContain("severity='warn'");
  expect(sql).not.toContain('2024');
});

test('an accepted volume test is not proposed again, follows --as-of, and is never advised away', async () => {
  const project = await makeProject({
    sources: { visits: fixed('back <> 0') },
    models: { visits: copyOf('visits') },
  });
  const before = ['--as-of', '2024-05-14'];
  const { model: first } = await review(project, 'generate', 'visits', ...before);
  const { path, sql } = first.proposed_test_files.find((file) => file.path.includes('anomaly'))!;
  await project.update({ files: { [path]: sql } });

  const { model } = await review(project, 'generate', 'visits', '--as-of', LAST_DAY);
  expect(volumeEntry(model)).toBeUndefined();
  expect(model.own_tests).toMatchObject([
    { artifact_id: 'test.model.row_count_anomaly_by_period', failures: 1 },
  ]);
  const audit = await review(project, 'prune-existing', 'visits', ...before);
  expect(audit.model.entries).toMatchObject([{ failures: 0, in_patch: false }]);

  expect(
    await runCli(['generate', 'visits', '--as-of', '2024-02-30'], { cwd: project.dir }),
  ).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('such as 2024-01-31'),
  });
});

test('a CI build that is a few days behind is no finding', async () => {
  const project = await makeProject({
    sources: { visits: events('duckdb', 'current_date', 'back > 3') },
    models: { visits: copyOf('visits') },
    config,
  });
  const { report } = await generate(
    project,
    {},
    { selection: { by: 'model', model: 'visits' }, ciBuild: true },
  );
  expect(report.models[0]!.findings).toEqual([]);
  expect(volumeEntry(report.models[0])).toMatchObject({
    reason: 'guards',
    why: expect.stringContaining('CI build'),
  });

  const file = report.models[0]!.proposed_test_files.find(({ path }) => path.includes('anomaly'))!;
  const gated = { ...config, gate: { findings: true } };
  await project.update({ files: { [file.path]: file.sql }, config: gated });
  const tierOn = async (ciBuild: boolean) =>
    (await generate(project, {}, { selection: { by: 'model', model: 'visits' }, ciBuild })).report
      .exit_tier;
  expect([await tierOn(true), await tierOn(false)]).toEqual([0, 2]);
});

test.each([
  [{ period: 'day', method: 'zscore', where: 'event_id >= 0' }, 'guards', '`zscore`'],
  [{ period: 'week' }, 'kept-without-evidence', 'Too little recent history'],
  [{ date_column: 'event_id' }, 'invalid', 'not a date'],
  [{ where: 'true) or (true' }, 'invalid', 'filter was refused'],
])('an LLM may draft one with %j', async (settings, reason, why) => {
  const project = await makeProject({ models: { visits: fixed() }, config });
  const drafted = {
    type: 'row_count_anomaly_by_period',
    date_column: 'created_at',
    why: 'scripted',
    ...settings,
  };
  const llm = await anthropicForTest({
    reply: ({ purpose }, scripted) =>
      purpose === 'draft' ? { ...scripted, tests: [drafted] } : undefined,
  });
  const { report } = await generate(project, llm.env, {
    selection: { by: 'model', model: 'visits' },
    asOf: LAST_DAY,
  });
  expect(volumeEntry(report.models[0])).toMatchObject({
    author: 'llm',
    reason,
    why: expect.stringContaining(why),
  });
});
