import { mkdirSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { describe, expect, test } from 'vitest';
import type { RunRequest } from '../../src/pipeline/request.ts';
import { runPipeline } from '../../src/pipeline/run.ts';
import { openPullRequest, ORDERS_YAML } from '../support/action-shop.ts';
import { cloneAt, pasteCommand } from '../support/github-reader.ts';
import { gitText } from '../support/github-git.ts';
import { makeProject, type ProjectSpec, type TestProject } from '../support/project.ts';
import { runCli } from '../support/run.ts';
import { testHost } from '../support/warehouse.ts';

const sources = { orders: 'select i as order_id, i % 7 as customer_id from range(60) t(i)' };
const ORDERS = "select order_id, customer_id from {{ source('raw', 'orders') }}";
const EDITED = `${ORDERS} where order_id > 9`;
const config = { probe: { enabled: false } };
const shop = (spec: ProjectSpec = {}) =>
  makeProject({ sources, config, models: { orders: ORDERS }, ...spec });

async function review({ dir }: TestProject, more: Partial<RunRequest> = {}) {
  const request = { command: 'generate', search: 'up', dryRun: true, dbtCommand: 'none' } as const;
  const selection = { by: 'git', base: 'main' } as const;
  const { report, patch } = await runPipeline(
    { ...request, selection, ...more },
    testHost({ cwd: dir }).host,
  );
  expect(report.errors).toEqual([]);
  return { ...report, patch };
}

/** Moves a file or folder of the project to `shared/` beside it, and leaves a link. */
function moveBehindLink({ root, dir }: TestProject, path: string): void {
  const [link, real] = [join(dir, path), join(root, 'shared', path)];
  mkdirSync(dirname(real), { recursive: true });
  renameSync(link, real);
  symlinkSync(relative(dirname(link), real), link);
}

describe('a changed model that git knows by another path is reviewed', () => {
  const inFolder = { git: true, subfolder: 'dbt' };

  test('outside the project, with no file proposed there', async () => {
    const at = (sql: string) => ({ models: { orders: { sql, path: '../shared/orders.sql' } } });
    const project = await shop({
      ...inFolder,
      ...at(ORDERS),
      projectFile: { 'model-paths': ['models', '../shared'] },
    });
    await project.update(at(EDITED));
    const { models, patch } = await review(project);
    expect(models).toMatchObject([{ model_path: 'shared/orders.sql', rows: 50 }]);
    expect([patch, models[0]!.notes.join()]).toEqual([
      '',
      expect.stringContaining('outside the project’s folder'),
    ]);
  });

  test.each([
    ['models/orders.sql', true],
    ['models', false],
  ])('behind the link %s', async (link, isPatched) => {
    const project = await shop(inFolder);
    moveBehindLink(project, link);
    project.commit();
    expect((await review(project)).models).toEqual([]);
    const edited = await shop({ models: { orders: EDITED } });
    project.write('target/manifest.json', edited.read('target/manifest.json'));
    writeFileSync(join(project.root, 'shared/models/orders.sql'), `${EDITED}\n`);
    const { models, patch } = await review(project);
    expect([models.map(({ model_name }) => model_name), patch !== '']).toEqual([
      ['orders'],
      isPatched,
    ]);
  });

  test.each(['../kit', "{{ env_var('KIT', '../kit') }}/"])(
    'in the package at %s, as is its macro’s caller',
    async (path) => {
      const macros = (body: string) =>
        `{% macro one() %}${body}{% endmacro %}\n{% macro two() %}2{% endmacro %}`;
      const project = await shop({
        ...inFolder,
        models: { orders: ORDERS, bystander: ORDERS, rates: { sql: ORDERS, package: 'kit' } },
        files: {
          'packages.yml': `packages: [{local: "${path}"}]`,
          '../kit/dbt_project.yml': 'name: kit',
          '../kit/models/rates.sql': 'select 1',
          '../kit/macros/numbers.sql': macros('1'),
        },
        editManifest({ nodes }) {
          nodes['model.shop.orders'].depends_on.macros = ['macro.kit.one'];
          nodes['model.shop.bystander'].depends_on.macros = ['macro.kit.two'];
        },
      });
      project.write('../kit/models/rates.sql', ORDERS);
      project.write('../kit/macros/numbers.sql', macros('1.0'));
      expect((await review(project)).models.map(({ model_name }) => model_name)).toEqual([
        'rates',
        'orders',
      ]);
    },
  );
});

test('a packages.yml that cannot be read does not pass for a change to no model', async () => {
  const files = { 'packages.yml': 'packages:\n\t- local: ../kit', '../kit/models/rates.sql': '' };
  const project = await shop({ git: true, build: false, subfolder: 'dbt', files });
  project.write('../kit/models/rates.sql', ORDERS);
  const { report } = await runPipeline(
    { command: 'generate', search: 'up', dryRun: true, selection: { by: 'git', base: 'main' } },
    testHost({ cwd: project.dir }).host,
  );
  expect(report).toMatchObject({
    exit_tier: 1,
    errors: [{ code: 'project-invalid', what: expect.stringContaining('packages.yml:2') }],
  });
});

test('what cannot be read of the project’s files is said, by lint too', async () => {
  const files = { 'packages.yml': 'packages: [{local: gone}]', '.env': 'A: 1' };
  const project = await shop({ git: true, build: false, dbtVersion: '1.12.0', files });
  const changed = await runCli(['review', '--base', 'main'], { cwd: project.dir });
  expect(changed.stderr).toContain('holds no dbt_project.yml');
  project.write('packages.yml', 'packages: [gone]');
  const linted = await runCli(['lint'], { cwd: project.dir });
  expect(linted.code).toBe(1);
  expect(linted.stderr).toMatch(/\.env:1 is not[^]*packages\.yml:1: a package needs/);
});

test('the models of a folder that changed as a whole are named as not reviewed', async () => {
  const project = await shop({ git: true, subfolder: 'dbt' });
  moveBehindLink(project, 'models');
  const shared = join(project.root, 'shared');
  const commitInside = () =>
    gitText(shared, ['commit', '--quiet', '--allow-empty', '--message', 'Move on']);
  gitText(shared, ['init', '--quiet']);
  commitInside();
  project.git('rm', '-r', '--quiet', '--cached', 'dbt/models');
  project.commit();
  commitInside();
  expect((await review(project)).not_reviewed).toEqual([
    { model: 'orders', why: expect.stringContaining('submodule') },
  ]);
});

describe('a model that dbt’s build left out', () => {
  const named = { selection: { by: 'model', model: 'orders' } } as const;

  /** As a build with these results leaves the project: `orders` is neither compiled nor in its schema. */
  function leaveOut(project: TestProject, statuses: Record<string, string>, schema = 'ci'): void {
    const manifest = JSON.parse(project.read('target/manifest.json'));
    const node = manifest.nodes['model.shop.orders'];
    Object.assign(node, {
      compiled_code: null,
      relation_name: node.relation_name.replace('main', schema),
    });
    project.write('target/manifest.json', JSON.stringify(manifest));
    const results = Object.entries(statuses).map(([unique_id, status]) => ({ unique_id, status }));
    project.write('target/run_results.json', JSON.stringify({ args: { which: 'build' }, results }));
  }
  const SKIPPED = { 'model.shop.orders': 'skipped', 'unit_test.shop.orders.sums_up': 'fail' };

  test.each([
    ['table', ORDERS, 'compiled-sql'],
    [
      'incremental',
      `${ORDERS} where order_id not in (select order_id from "shop"."main"."orders")`,
      'deferred',
    ],
  ])(
    'is tested through the state where it is the same %s there',
    async (materialized, compiled, tested_on) => {
      const editManifest = ({ nodes }: any) =>
        (nodes['model.shop.orders'].compiled_code = compiled.replace(
          /\{\{.*\}\}/,
          '"shop"."raw"."orders"',
        ));
      const project = await shop({
        models: { orders: { sql: ORDERS, materialized } },
        editManifest,
      });
      const state = project.saveState();
      leaveOut(project, {});
      expect((await review(project, { ...named, state })).models).toMatchObject([
        { tested_on, rows: 60 },
      ]);
    },
  );

  test('is never tested through a state that has other SQL', async () => {
    const project = await shop();
    const state = project.saveState();
    await project.update({ models: { orders: EDITED } });
    leaveOut(project, {});
    const [model] = (await review(project, { ...named, state })).models;
    expect(model).toMatchObject({ tested_on: 'nowhere' });
    expect(model!.notes[0]).toMatch(
      /^dbt’s last command did not select it.* Run `dbt compile --select orders`/,
    );
  });

  test.each([
    ['ci', /^dbt skipped it after the unit test `sums_up` failed, and there is no compiled SQL/],
    [
      'main',
      /^dbt skipped it after the unit test `sums_up` failed, so these rows are from an earlier build/,
    ],
  ])('says why, with its table in %s', async (schema, note) => {
    const project = await shop();
    leaveOut(project, SKIPPED, schema);
    expect((await review(project, named)).models[0]!.notes[0]).toMatch(note);
  });
});

describe.concurrent('a remedy that is printed works', () => {
  test('audits can go elsewhere where .signalforge/ cannot be made', async () => {
    const { dir, write } = await shop({ files: { '.signalforge': 'in the way' } });
    const generate = () =>
      runCli(['generate', '-s', 'orders', '-t', 'dev', '--dry-run'], { cwd: dir });
    expect(await generate()).toMatchObject({
      code: 3,
      stderr: expect.stringContaining('safety.audit_path'),
    });
    write(
      'signalforge.yml',
      JSON.stringify({ ...config, safety: { audit_path: 'audits/audit.jsonl' } }),
    );
    expect(await generate()).toMatchObject({ code: 0 });
  });

  test('the limit on a schema file is shown exactly, and can be raised', async () => {
    const project = await shop({
      git: true,
      files: { 'models/orders.yml': 'models: [{name: orders}]\n' },
    });
    const yaml = 'models: [{name: orders, description: All.}]\n';
    project.write('models/orders.yml', yaml.padEnd(10_485_761, '#'));
    const run = () =>
      runCli(['review', '--base', 'main', '--dry-run', '--dbt-command', 'none'], {
        cwd: project.dir,
      });
    const refused = (await run()).stderr.replace(/\s+/g, ' ');
    expect(refused).toMatch(
      /is 10,485,761 bytes; the limit is 10,485,760 bytes.*existing_schema_size_limit_bytes/,
    );
    project.write(
      'signalforge.yml',
      JSON.stringify({ ...config, diff: { existing_schema_size_limit_bytes: 11e6 } }),
    );
    expect(await run()).toMatchObject({ code: 0 });
  });
});

test('the job summary’s command survives the runner’s masking, or applies nothing', async () => {
  const yaml = `${ORDERS_YAML}    meta: { owner: finance }\n`;
  const { project, github, run } = await openPullRequest({
    base: { files: { 'models/orders.yml': yaml } },
  });
  const { summary, report } = await run({ inputs: { 'dbt-command': 'none' } });
  const paste = async (masked: RegExp) => {
    const clone = cloneAt(project.root, github.pull.headSha);
    const { code, stdout } = await pasteCommand(summary.replace(masked, '***'), clone, github);
    return { code, stdout, added: gitText(clone, ['diff']) };
  };
  expect(report.models[0].unified_diff).toMatch(/\{/);
  // The lines of a JSON key, and a password that is an ordinary word.
  const survived = await paste(/[{}]|order_id/g);
  expect([survived.code, survived.added]).toEqual([0, expect.stringMatching(/^\+.*order_id/m)]);
  const damaged = await paste(/(?<=^H4sI.{60})../m);
  expect(damaged).toEqual({
    code: 1,
    stdout: expect.stringContaining('Nothing was applied'),
    added: '',
  });
});

test('with DBT_PROJECT_DIR, dbt is run in the folder where its database is', async () => {
  const project = await shop({ git: true, subfolder: 'dbt' });
  await project.update({ models: { orders: EDITED } });
  const { root } = project;
  renameSync(project.databasePath, join(root, 'shop.duckdb'));
  writeFileSync(join(root, 'dbt.sh'), `#!/bin/sh\npwd >${root}/ran-in; exit 1\n`, { mode: 0o755 });
  const args = ['review', '--base', 'main', '--dry-run', '--dbt-command', './dbt.sh'];
  const done = await runCli(args, { cwd: root, env: { DBT_PROJECT_DIR: 'dbt' } });
  expect(done.stdout).toContain('Tested on the built relation');
  expect(project.read('../ran-in').trim()).toBe(root);
});
