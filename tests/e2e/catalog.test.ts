import { expect, test } from 'vitest';
import { runAction } from '../support/action.ts';
import { anthropicForTest, generate } from '../support/anthropic-run.ts';
import { CATALOG_ASSETS, CATALOG_SHOP, ORDERS } from '../support/catalog-shop.ts';
import { CATALOG_TOKEN, startOpenMetadata } from '../support/openmetadata.ts';
import { makeProject, type TestProject } from '../support/project.ts';
import { runCli } from '../support/run.ts';

async function run(project: TestProject, env: Record<string, string>, ...args: string[]) {
  const finished = await runCli([...args, '--format', 'markdown'], { cwd: project.dir, env });
  return { ...finished, report: JSON.parse(project.read('.signalforge/report.json')) };
}

test('the catalog gives readers, tags, descriptions and a contract, each asked for once', async () => {
  const [project, catalog, llm] = await Promise.all([
    makeProject(CATALOG_SHOP),
    startOpenMetadata(CATALOG_ASSETS),
    anthropicForTest(),
  ]);
  const { code, stdout, report } = await run(
    project,
    { ...catalog.env, ...llm.env },
    'generate',
    'orders',
    '--mode',
    'sample',
  );
  const [model] = report.models;

  expect(model.findings[0].impact).toBe(
    'Model `wide`. Outside dbt: dashboard `Revenue` (owner: @finance); pipeline `sync` (owner: Growth); ' +
      'tables `bi.db.x.step_1`, `bi.db.x.step_2` and `crm.app.public.towns`.',
  );
  expect(stdout).not.toMatch(/[( ]@finance/);

  const sent = JSON.stringify(llm.calls);
  expect([sent.includes('town-1'), /canary|shoe|footwear/.test(sent)]).toEqual([true, false]);

  expect(model.proposed_yaml).toContain('Cents & tax, as');
  expect(model.proposed_yaml).not.toMatch(/Theirs|as \{\{ env_var/);

  expect(model.contract_rules.map(({ file, status }: any) => `${file} ${status}`)).toEqual(
    ['holds', 'holds', 'violated', 'unchecked'].map((status) => `OpenMetadata: terms ${status}`),
  );
  expect([code, report.notes]).toEqual([2, []]);
  const paths = catalog.served.map(({ path }) => path);
  expect(paths).toEqual([...new Set(paths)]);
});

test('a breaking change and a regression name what reads them, under production’s names', async () => {
  const project = await makeProject({ ...CATALOG_SHOP, git: true });
  const state = project.saveState();
  const catalog = await startOpenMetadata(CATALOG_ASSETS);
  const review = ['review', '--base', 'main', '--state', state, '--dbt-command', 'none'];

  await project.update({ schema: 'ci', models: { orders: ORDERS.replace(', town', '') } });
  const { report } = await run(project, catalog.env, ...review);
  expect(report.breaking.find(({ column }: any) => column === 'town').impact).toBe(
    'Model `wide`. Outside dbt: pipeline `sync` (owner: Growth); table `crm.app.public.towns`.',
  );

  await project.update({ models: { orders: `${ORDERS} where amount < 0` } });
  const emptied = await run(project, catalog.env, ...review);
  expect(emptied.report.data_changes[0].regressions).not.toEqual([]);
  expect(emptied.stdout).toMatch(/It reaches .*dashboard `Revenue`/);
});

test('the comparison shows no value of a tagged column, and none at all without the catalog', async () => {
  const sources = { orders: CATALOG_SHOP.sources!.orders!.replace('least(i, 98)', 'i') };
  const project = await makeProject({ ...CATALOG_SHOP, sources, git: true });
  const state = project.saveState();
  await project.update({
    models: {
      orders: ORDERS.replace('shoe as', "'canary-0' || substr(shoe, 9) as").replace(
        'town',
        "'town-0' || substr(town, 7) as town",
      ),
    },
  });
  const review = [
    'review',
    '--base',
    'main',
    '--state',
    state,
    '--dbt-command',
    'none',
    '--mode',
    'aggregate-only',
  ];
  const shown = async (env: Record<string, string>) => {
    const changes = JSON.stringify((await run(project, env, ...review)).report.data_changes);
    return [changes.includes('town-1'), changes.includes('canary-1')];
  };
  expect(await shown({})).toEqual([true, true]);
  expect(await shown((await startOpenMetadata(CATALOG_ASSETS)).env)).toEqual([true, false]);
  expect(await shown((await startOpenMetadata(CATALOG_ASSETS, () => 503)).env)).toEqual([
    false,
    false,
  ]);
});

test.each([
  [{ OPENMETADATA_TOKEN: 'wrong-token' }, 'did not accept the token'],
  [{ OPENMETADATA_SERVICE: 'warehous' }, 'no database service `warehous`'],
  [{ OPENMETADATA_SERVICE: '' }, '`OPENMETADATA_SERVICE` is not set'],
  [{ OPENMETADATA_URL: 'catalog' }, 'is not an address'],
])('with %j the review says so, goes on, and sends no value', async (wrong, why) => {
  const [project, catalog, llm] = await Promise.all([
    makeProject(CATALOG_SHOP),
    startOpenMetadata(CATALOG_ASSETS),
    anthropicForTest(),
  ]);
  const request = {
    selection: { by: 'model', model: 'orders' },
    overrides: { mode: 'sample' },
    noGrade: true,
  } as const;
  const { report } = await generate(project, { ...catalog.env, ...llm.env, ...wrong }, request);
  expect(report).toMatchObject({
    exit_tier: 0,
    notes: [expect.stringMatching(`${why}.*schema-only`)],
  });
  expect(report.models[0]!.findings).toHaveLength(1);
  expect([llm.calls.length > 0, /town-1|canary/.test(JSON.stringify(llm.calls))]).toEqual([
    true,
    false,
  ]);
});

test('the Action takes the catalog from its inputs, masks the token, and names a table that is unknown', async () => {
  const project = await makeProject({ ...CATALOG_SHOP, git: true });
  const catalog = await startOpenMetadata({
    ...CATALOG_ASSETS,
    'warehouse.shop.main.wide': { deleted: true },
  });
  const inputs = {
    select: 'wide',
    'openmetadata-url': `${catalog.url}/api/`,
    'openmetadata-token': CATALOG_TOKEN,
    'openmetadata-service': 'warehouse',
  };
  const { code, masks, summary } = await runAction({ repo: project, inputs });
  expect([code, masks.includes(CATALOG_TOKEN)]).toEqual([0, true]);
  expect(summary).toContain('OpenMetadata has no table `warehouse.shop.main.wide`');
});
