import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { renderWorkflow } from '../../src/cli/workflow-text.ts';
import { openPullRequest } from '../support/action-shop.ts';
import { ROOT, run, scratchDir } from '../support/run.ts';
import { toolPath } from './support/tools.ts';

function shippedWorkflows(): string[] {
  const fromInit = join(scratchDir(), 'init.yml');
  const options = { adapter: 'bigquery', projectPath: 'data/dbt', secrets: ['DBT_USER'] } as const;
  writeFileSync(fromInit, renderWorkflow(options));
  const committed = ['examples/workflows', '.github/workflows'].flatMap((dir) =>
    readdirSync(join(ROOT, dir)).map((name) => join(ROOT, dir, name)),
  );
  return [...committed, fromInit];
}

test.each([
  ['actionlint', ['-no-color']],
  ['zizmor', ['--offline', '--persona=pedantic', '--config=.github/zizmor.yml']],
] as const)('%s passes every workflow, and fails an unsafe one', async (tool, flags) => {
  const lint = async (files: string[]) =>
    run(await toolPath(tool), [...flags, ...files], { cwd: ROOT });
  const alsoRead = tool === 'zizmor' ? ['.github/dependabot.yml', 'action.yml'] : [];
  const shipped = await lint([...shippedWorkflows(), ...alsoRead]);
  expect(shipped.code, shipped.stdout + shipped.stderr).toBe(0);

  const unsafe = join(scratchDir(), 'unsafe.yml');
  const workflow = renderWorkflow({ adapter: 'duckdb', projectPath: '' });
  writeFileSync(
    unsafe,
    workflow.replace('dbt build', 'echo ${{ github.event.pull_request.title }}'),
  );
  expect((await lint([unsafe])).stdout).toContain('github.event.pull_request.title');
});

test('the slim workflow’s dbt steps leave what the Action needs to review a deferred build', async () => {
  const database = join(scratchDir(), 'shop.duckdb');
  const output = (schema: string) => `{type: duckdb, path: '${database}', schema: ${schema}}`;
  const pull = await openPullRequest({
    base: {
      subfolder: 'dbt',
      profile: `shop:\n  target: prod\n  outputs:\n    prod: ${output('main')}\n    ci: ${output('ci_7')}\n`,
    },
  });
  const { project } = pull;
  writeFileSync(database, readFileSync(project.databasePath));
  project.git('update-ref', 'refs/remotes/origin/main', 'main');

  const job = parse(renderWorkflow({ adapter: 'postgres', projectPath: 'dbt' })).jobs.review;
  const temp = scratchDir();
  const env = {
    PATH: `${dirname(await toolPath('dbt'))}${delimiter}${process.env.PATH}`,
    BASE: 'origin/main',
    RUNNER_TEMP: temp,
    DBT_PROFILES_DIR: project.dir,
    CI_TARGET: job.env.CI_TARGET,
    PROD_TARGET: job.env.PROD_TARGET,
  };
  for (const step of job.steps.filter((each: any) => each.run?.includes('dbt deps'))) {
    // The project has no packages, and tests must not reach dbt's hub.
    const script = step.run.replace('dbt deps\n', '');
    const done = await run('bash', ['-e', '-c', script], { cwd: project.dir, env });
    expect(done.code, done.stdout + done.stderr).toBe(0);
  }

  const { code, report } = await pull.run({ inputs: { state: join(temp, 'state'), target: 'ci' } });
  expect(code).toBe(0);
  expect(report.models).toMatchObject([
    { model_name: 'orders', tested_on: 'relation', rows: 104, findings: [{ grain: true }] },
  ]);
});
