import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import type { ActionRun } from '../support/action.ts';
import { BROKEN_ORDERS, openPullRequest, STAGING_YAML } from '../support/action-shop.ts';
import { commitFiles } from '../support/github-git.ts';
import { scratchDir } from '../support/run.ts';

const names = ({ report }: ActionRun) => report.models.map((model: any) => model.model_name).sort();
const NO_WAREHOUSE = { config: { prune: { enabled: false } }, build: false };
const manyFiles = (count: number) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`docs/${index}.txt`, 'x\n']));

describe('changed models', () => {
  test('come from SQL, Python, renames, YAML entries, singular tests and macros', async () => {
    const select = 'select 1 as id';
    const shared = (words: string) =>
      `version: 2\nmodels:\n  - name: described\n    description: ${words}\n  - name: sibling\n`;
    const python = (value: number) => ({
      sql: select,
      python: `def model(dbt, session):\n    return ${value}\n`,
    });
    const macro = (value: number) => `{% macro rate() %}${value}{% endmacro %}\n`;
    const { run } = await openPullRequest({
      base: {
        ...NO_WAREHOUSE,
        subfolder: 'dbt',
        models: {
          described: select,
          sibling: select,
          tested: select,
          deleted: 'select 0 as gone',
          old_name: 'select 2 as renamed_id',
          scored: python(1),
          priced: 'select {{ rate() }} as id',
        },
        files: { 'models/shared.yml': shared('Old.'), 'macros/rate.sql': macro(1) },
      },
      changes: {
        models: {
          deleted: null,
          old_name: null,
          new_name: 'select 2 as renamed_id',
          scored: python(2),
          accented: { sql: 'select 3 as other', path: 'models/café/accented.sql' },
        },
        files: {
          'models/shared.yml': shared('New.'),
          'macros/rate.sql': macro(2),
          'tests/no_zero.sql': "select * from {{ ref('tested') }} where id = 0\n",
          '../dbt_old/models/sibling.sql': select,
        },
      },
    });
    const result = await run();
    expect(names(result)).toEqual([
      'accented',
      'described',
      'new_name',
      'priced',
      'scored',
      'tested',
    ]);
    expect(result.requests).not.toContain('repos/get-content');
  });

  test('are found in a YAML file too large for GitHub to give its patch', async () => {
    const large = `${STAGING_YAML.replace('till', 'shop')}${'# A note.\n'.repeat(3100)}`;
    const changes = { files: { 'models/staging.yml': large } };
    const result = await (await openPullRequest({ base: NO_WAREHOUSE, changes })).run();
    expect(names(result)).toEqual(['stg_orders']);
    expect(result.requests).toContain('repos/get-content');
  });

  test('none: a passing check, no review, and no need for a manifest or a warehouse', async () => {
    const { run } = await openPullRequest({
      base: { profile: null },
      changes: { files: { 'README.md': 'Hello\n' } },
    });
    const { code, check, review, outputs, requests } = await run({ inputs: { manifest: 'none' } });
    expect([code, check!.conclusion, review, outputs.models]).toEqual([0, 'success', '', '0']);
    expect(requests).toEqual(['pulls/list-files', 'checks/create', 'pulls/list-reviews']);
  });

  test('that the manifest lacks, or has in an older form, fail as a stale manifest', async () => {
    const { project, github, run } = await openPullRequest({ base: NO_WAREHOUSE });
    github.pull.headSha = commitFiles(project.root, {
      'models/orders.sql': `${BROKEN_ORDERS}limit 1\n`,
      'models/unparsed.sql': 'select 1 as id\n',
    });
    const { code, check } = await run();
    expect([code, check!.conclusion]).toEqual([1, 'failure']);
    for (const text of ['manifest-stale', 'orders.sql', 'unparsed.sql']) {
      expect(check!.output.summary).toContain(text);
    }
  });

  test('past 3,000 files go unseen, and the run says so; a push past 300 misses none', async () => {
    const { project, github, run } = await openPullRequest({ base: NO_WAREHOUSE });
    github.pull.headSha = commitFiles(project.root, manyFiles(3001));
    const pull = await run();
    expect(pull.check!.output.summary).toContain('only the first 3,000 changed files');
    expect(pull.review).toContain('only the first 3,000 changed files');
    expect(names(await run({ event: 'push' }))).toEqual(['orders']);
  });

  test('are found when the repository is checked out into a subfolder', async () => {
    const { project, run } = await openPullRequest({ base: NO_WAREHOUSE });
    const workspace = scratchDir();
    cpSync(project.root, join(workspace, 'repo'), { recursive: true });
    expect(names(await run({ env: { GITHUB_WORKSPACE: workspace } }))).toEqual(['orders']);
  });
});

describe('events', () => {
  test.each([
    ['merge_group', {}],
    ['push', { payload: { before: '0'.repeat(40) }, env: { GITHUB_REF: 'refs/heads/topic' } }],
  ])('%s checks its commit and posts no review', async (event, more) => {
    const { github, run } = await openPullRequest();
    const result = await run({ event, ...more });
    expect(result.requests).toEqual(['repos/compare-commits-with-basehead', 'checks/create']);
    expect(result.check).toMatchObject({
      head_sha: github.pull.headSha,
      output: { annotations: [{ path: 'models/orders.sql', start_line: 7 }] },
    });
  });

  test('workflow_dispatch reviews `pr-number`, but only on that pull request’s code', async () => {
    const { project, github, run } = await openPullRequest({ base: NO_WAREHOUSE });
    const { baseSha, headSha } = github.pull;
    const dispatch = (number: number) =>
      run({
        event: 'workflow_dispatch',
        inputs: { 'pr-number': number },
        env: { GITHUB_SHA: baseSha },
      });

    project.git('checkout', '--quiet', 'main');
    const elsewhere = await dispatch(7);
    expect([elsewhere.code, elsewhere.review, elsewhere.check!.head_sha]).toEqual([2, '', baseSha]);
    expect(elsewhere.log).toContain('ref: refs/pull/7/head');
    expect((await dispatch(8)).log).toContain('has no pull request 8');

    project.git('checkout', '--quiet', 'topic');
    const right = await dispatch(7);
    expect([right.code, right.check!.head_sha]).toEqual([0, headSha]);
    expect(right.review).toContain('orders');
  });

  test('workflow_dispatch without a pull request needs `select`, and heeds `max-models`', async () => {
    const { run } = await openPullRequest({ base: NO_WAREHOUSE });
    const bare = await run({ event: 'workflow_dispatch' });
    expect([bare.code, bare.check!.conclusion]).toEqual([2, 'failure']);
    expect(bare.summary).toContain('`select`');

    const inputs = { select: 'path:models', 'max-models': 1 };
    const selected = await run({ event: 'workflow_dispatch', inputs });
    expect(selected.requests).toEqual(['checks/create']);
    expect(selected.summary).toContain('1 model not reviewed');
  });

  test('schedule with prune-existing audits every model’s tests', async () => {
    const twice = STAGING_YAML.replace('[unique, not_null]', '[unique]').replace('stg_', '');
    const { run } = await openPullRequest({ base: { files: { 'models/orders.yml': twice } } });
    const audit = await run({ event: 'schedule', inputs: { command: 'prune-existing' } });
    expect([audit.code, audit.report.command]).toEqual([0, 'prune-existing']);
    expect(names(audit)).toEqual(['orders', 'stg_orders']);
    expect(audit.outputs.findings).toBe('1');
  });

  test('pull_request_target is refused', async () => {
    const { run } = await openPullRequest({ base: NO_WAREHOUSE });
    const { code, log, requests } = await run({ event: 'pull_request_target' });
    expect([code, requests]).toEqual([2, ['checks/create']]);
    expect(log).toContain('docs/concepts/security.md');
  });
});

describe('inputs', () => {
  test('`estimate` posts the costs, and `lint` only a check', async () => {
    const { run } = await openPullRequest();
    const lint = await run({ inputs: { command: 'lint' } });
    expect([lint.code, lint.review]).toEqual([0, '']);
    expect(lint.check!.output.title).toContain('valid');
    expect((await run({ inputs: { command: 'estimate' } })).review).toContain('Estimated cost');
  });

  test('paths start at the workspace, and each reaches the pipeline', async () => {
    const profile =
      'shop:\n  target: broken\n  outputs:\n    ci: {type: duckdb, path: shop.duckdb}\n';
    const { project, run } = await openPullRequest({
      base: {
        subfolder: 'dbt',
        profile: null,
        files: {
          '../ci/profiles.yml': profile,
          '../ci/strict.yml': 'gate: {findings: true}\nprobe: {enabled: false}\n',
          '../other/dbt_project.yml': 'name: other\n',
        },
      },
    });
    cpSync(project.manifestPath, join(project.root, 'ci/built.json'));
    project.write('target/manifest.json', 'not the one');
    const inputs = {
      'project-dir': 'dbt',
      manifest: 'ci/built.json',
      'profiles-dir': 'ci',
      target: 'ci',
      config: 'ci/strict.yml',
      comment: 'none',
      'fail-on': '1,3',
    };
    const { code, report, outputs, check, review } = await run({ inputs });
    expect(report.errors.map((error: any) => error.code)).toEqual(['gate-findings']);
    expect([code, outputs['exit-tier'], check!.conclusion, review]).toEqual([
      0,
      '2',
      'neutral',
      '',
    ]);

    expect((await run()).summary).toContain('project-ambiguous');
    expect((await run({ inputs: { ...inputs, mode: 'all' } })).summary).toContain('schema-only');
  });

  test('`state` shows a removed column as a breaking change', async () => {
    const { project, run, push } = await openPullRequest({ base: { catalog: true }, changes: {} });
    const state = project.saveState();
    await push({
      models: {
        stg_orders:
          "select order_id, customer_id, 0 as amount_due from {{ source('raw', 'orders') }}",
        orders: null,
      },
    });
    const { report, review } = await run({ inputs: { state } });
    expect(report.breaking.map((change: any) => change.column)).toContain('amount');
    expect(review).toContain('`amount`');
  });
});
