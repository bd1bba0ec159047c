import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runAction } from '../support/action.ts';
import { makeProject } from '../support/project.ts';
import { review } from '../support/review.ts';
import { ROOT, runCli } from '../support/run.ts';

const config = { probe: { enabled: false }, gate: { contracts: false } };
const rows = (nulls: Record<string, number>) =>
  `select ${['a', 'b', 'c', 'd'].map((name) => `case when i >= ${nulls[name] ?? 0} then i end as ${name}`)} from range(9) t(i)`;
const yaml = (...names: string[]) =>
  `models: [{name: orders, columns: [${names.map((name) => `{name: ${name}, data_tests: [not_null]}`)}]}]`;
const contract =
  'status: Active\ntables: [{data_source: {table_name: orders}, fields: [{name: b, nullable: false}]}]';

test('a scheduled run leads with what is newly failing and what is mended', async () => {
  const project = await makeProject({
    models: { orders: rows({ a: 1, c: 1, d: 1 }) },
    files: { 'models/orders.yml': yaml('a', 'c', 'd'), 'orders.fd.yml': contract },
    config,
    git: true,
  });
  // The run's own report, which it is about to write over.
  const again = () =>
    review(project, 'generate', 'orders', '--previous', '.signalforge/report.json');
  expect((await again()).report.notes).toEqual([expect.stringContaining('no previous report')]);
  project.write('first.json', project.read('.signalforge/report.json'));

  await project.update({
    models: { orders: rows({ b: 2, c: 3, d: 1 }) },
    files: { 'models/orders.yml': yaml('a', 'c') },
  });
  const { code, stdout, report } = await again();
  expect(report.since_previous).toMatchObject({
    newly_failing: [{ what: expect.stringContaining('`b` must not be null') }],
    mended: [{ what: '`orders` fails its test `not_null` on `a`.' }],
    not_rechecked: [{ what: '`orders` fails its test `not_null` on `d`.' }],
    still_failing: 1,
  });
  expect([code, stdout.split('\n')[0]]).toEqual([
    0,
    '1 newly failing and 1 mended since the previous run. 1 problem is not new.',
  ]);

  project.commit();
  const { summary } = await runAction({
    repo: project,
    inputs: { select: 'orders', previous: 'first.json' },
  });
  expect(summary).toMatch(
    /SignalForge: 1 newly failing and 1 mended since the previous run.*\s+🆕 \*\*Newly failing/,
  );
});

test('the report of 0.1.0 opens, and a file that is no report is refused', async () => {
  const path = join(ROOT, 'tests/fixtures/release-0.1.0/state/report.json');
  const findings = JSON.parse(readFileSync(path, 'utf8')).models.flatMap(
    (model: any) => model.findings,
  );
  const project = await makeProject({ models: { other: rows({}) }, config });
  const { report } = await review(project, 'generate', 'other', '--previous', path);
  expect(findings).not.toEqual([]);
  expect(report.since_previous?.not_rechecked).toEqual(
    expect.arrayContaining(findings.map(({ what }: any) => expect.objectContaining({ what }))),
  );

  expect(
    await runCli(['generate', 'other', '--previous', 'target/manifest.json'], { cwd: project.dir }),
  ).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('is not a whole SignalForge report'),
  });
});
