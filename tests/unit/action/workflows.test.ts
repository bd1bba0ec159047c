import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { renderWorkflow } from '../../../src/cli/workflow-text.ts';
import { ACTION } from '../../../src/core/address.ts';
import { ACTION_YML } from '../../support/action.ts';
import { ROOT, run, scratchDir } from '../../support/run.ts';

const EXAMPLES = join(ROOT, 'examples', 'workflows');

test.each(['duckdb', 'postgres', 'bigquery', 'snowflake', 'databricks'] as const)(
  'the %s example is what `init` writes, and can be a required check',
  async (adapter) => {
    const text = renderWorkflow({ adapter, projectPath: '' });
    await expect(text).toMatchFileSnapshot(join(EXAMPLES, `${adapter}.yml`));
    expect(parse(text).on).toMatchObject({ pull_request: null, merge_group: null });
  },
);

test.each(readdirSync(EXAMPLES))('%s gives the Action only inputs that it has', (name) => {
  const { jobs } = parse(readFileSync(join(EXAMPLES, name), 'utf8'));
  const steps = Object.values<any>(jobs).flatMap((job) => job.steps);
  const step = steps.find(({ uses }) => uses === ACTION);
  expect(Object.keys(ACTION_YML.inputs)).toEqual(expect.arrayContaining(Object.keys(step.with)));
});

test.each(['analytics/dbt', 'my dbt: #1', '2024', 'true'])(
  'a project in %s is named exactly',
  (dir) => {
    const job = parse(renderWorkflow({ adapter: 'postgres', projectPath: dir })).jobs.review;
    expect(job.defaults.run['working-directory']).toBe(dir);
    expect(job.env.DBT_PROFILES_DIR).toBe(`\${{ github.workspace }}/${dir}`);
    expect(job.steps.at(-2).with['project-dir']).toBe(dir);
    expect(job.steps.at(-1).if).toContain(`hashFiles('${dir}/.signalforge/cache/**')`);
  },
);

test('a variable that the workflow or the runner sets is not also read from a secret', () => {
  const secrets = ['CI_SCHEMA', 'PROD_TARGET', 'GITHUB_RUN_ID', 'DB_PASSWORD'];
  const { env } = parse(renderWorkflow({ adapter: 'postgres', projectPath: '', secrets })).jobs
    .review;
  expect(Object.keys(env).filter((name) => env[name].includes('secrets.'))).toEqual([
    'DB_PASSWORD',
  ]);
});

test('the reply cache is restored and saved even where a step has failed', () => {
  const { steps } = parse(renderWorkflow({ adapter: 'duckdb', projectPath: '' })).jobs.review;
  expect(
    steps.slice(-3).map((step: any) => [step.uses.split('@')[0], step.if.includes('!cancelled()')]),
  ).toEqual([
    ['actions/cache/restore', true],
    [ACTION.split('@')[0], true],
    ['actions/cache/save', true],
  ]);
  expect(steps.at(-1).with).toEqual({ ...steps.at(-3).with, 'restore-keys': undefined });
});

test('a base that dbt cannot parse costs a full build, and gives the Action no state', async () => {
  const { steps } = parse(renderWorkflow({ adapter: 'postgres', projectPath: '' })).jobs.review;
  const [base, build] = steps.filter((step: any) => step.run?.includes('dbt deps'));
  expect(base['continue-on-error']).toBe(true);
  expect(steps.at(-2).with.state).toContain(`steps.${base.id}.outcome == 'success' &&`);

  const temp = scratchDir();
  writeFileSync(join(temp, 'dbt'), '#!/bin/sh\necho "$@"\n', { mode: 0o755 });
  const env = { PATH: `${temp}:${process.env.PATH}`, RUNNER_TEMP: temp, CI_TARGET: 'ci' };
  const done = await run('bash', ['-e', '-c', build.run], { env });
  expect(done).toMatchObject({ code: 0, stdout: 'deps\nbuild --target ci\n' });
});
