import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { findEdited } from '../../../src/dbt/base/index.ts';
import { changedModels, touchesProject } from '../../../src/dbt/changed.ts';
import { gitChanges } from '../../../src/dbt/git.ts';
import { makeProject, type ProjectSpec, type TestProject } from '../../support/project.ts';
import { refusal, SAVED_FORMS } from './support.ts';

const SCHEMA = `x-key: &key [unique]
models:
  - name: orders
    columns: [{name: id, tests: *key}]
  - name: people
    description: People.
  - name: plans
    versions: [{v: 1}, {v: 2, description: New.}]
`;
const MACROS = `{% macro cents(x) %}{{ x }} * 100{% endmacro %}
{% macro clean(x) %}trim({{ x }}){% endmacro %}`;

const start = (spec: ProjectSpec = {}) =>
  makeProject({
    git: true,
    build: false,
    subfolder: 'dbt',
    models: {
      orders: "select {{ money('1') }} as id",
      people: "select {{ clean('name') }}\nfrom somewhere",
      plans_v1: { sql: 'select 1', name: 'plans', version: 1 },
      plans_v2: { sql: 'select 2', name: 'plans', version: 2 },
      theirs: { sql: "select {{ cents('1') }}", package: 'audit' },
    },
    files: {
      'models/schema.yml': SCHEMA,
      'macros/units.sql': MACROS,
      'macros/money.sql': '{% macro money(x) %}{{ cents(x) }}{% endmacro %}',
      'tests/agree.sql': "select * from {{ ref('orders') }}, {{ ref('plans', v=1) }}",
    },
    ...spec,
  });

async function changed(project: TestProject) {
  const changes = await gitChanges(project.root, 'main');
  const { models, stale } = await changedModels(await project.load(), changes, 'dbt');
  const names = models.map((model) => model.uniqueId.replace('model.shop.', ''));
  return [...names, ...stale.map(({ path, why }) => `${path} ${why}`)];
}

const schema = (from: string, to: string) => ({
  files: { 'models/schema.yml': SCHEMA.replace(from, to) },
});

describe('with a fresh manifest', () => {
  it.each<[string, Parameters<TestProject['update']>[0], string[]]>([
    ['an edited model', { models: { people: 'select 2' } }, ['people']],
    ['a new Python model', { models: { score: { sql: 'select 1', python: 'pass' } } }, ['score']],
    [
      'a non-ASCII file',
      { models: { menu: { sql: 'select 1', path: 'models/café/menü.sql' } } },
      ['menu'],
    ],
    [
      'a moved model',
      { models: { orders: { sql: "select {{ money('1') }} as id", path: 'models/m/orders.sql' } } },
      ['orders'],
    ],
    ['a deleted model', { models: { people: null } }, []],
    ['a disabled model', { models: { people: '{{ config(enabled=false) }} select 1' } }, []],
    ['a parse-only manifest', { models: { people: 'select 2' }, lastCommand: 'parse' }, ['people']],
    ['one entry of a shared YAML file', schema('People.', 'Everyone.'), ['people']],
    ['a removed entry', schema('  - name: people\n    description: People.\n', ''), ['people']],
    ['an anchor that an entry uses', schema('[unique]', '[unique, not_null]'), ['orders']],
    ['one version’s entry', schema('New.', 'Newer.'), ['plans.v2']],
    ['a comment and new quotes', schema('People.', '"People." # all'), []],
    ['a YAML file moved', { files: { 'models/schema.yml': null, 'models/all.yaml': SCHEMA } }, []],
    [
      'a deleted YAML file',
      { files: { 'models/schema.yml': null } },
      ['orders', 'people', 'plans.v1', 'plans.v2'],
    ],
    [
      'a macro called through another',
      { files: { 'macros/units.sql': MACROS.replace('100', '10') } },
      ['orders'],
    ],
    [
      'its neighbour in the file',
      { files: { 'macros/units.sql': MACROS.replace('trim', 'lower') } },
      ['people'],
    ],
    [
      'a new singular test',
      { files: { 'tests/new.sql': "select * from {{ ref('people') }}" } },
      ['people'],
    ],
    ['a deleted singular test', { files: { 'tests/agree.sql': null } }, ['orders', 'plans.v1']],
    [
      'files that dbt does not read as models',
      {
        files: {
          'analyses/a.sql': 'select 1',
          'tests/generic/g.sql': 'x',
          'tests/test_x.py': 'x',
          'models_old/a.sql': 'x',
          'models/empty.sql': '\n',
          'models/.#lock.sql': 'x',
          '../dbt2/models/people.sql': 'x',
          'other.yml': 'a: b: c',
        },
      },
      [],
    ],
    [
      'files in .dbtignore',
      {
        files: {
          '.dbtignore': '# no\n*.py\ndrafts/\n!keep.py',
          'models/util.py': 'x',
          'models/drafts/a.sql': 'x',
          'models/keep.py': 'x',
        },
      },
      ['models/keep.py is not in the manifest'],
    ],
  ])('%s', async (_name, changes, expected) => {
    const project = await start();
    await project.update(changes);
    expect(await changed(project)).toEqual(expected);
  });

  it.each([
    ['plans_v1__rows_match_orders_1f0c2a9e', '-- signalforge:generated 1f0c2a9e', ['plans.v1']],
    ['renamed', '-- signalforge:generated 1f0c2a9e', ['orders', 'plans.v1']],
    ['plans_v1__by_hand', '', ['orders', 'plans.v1']],
  ])('adding or deleting the test %s, headed `%s`, reviews %j', async (name, head, reviewed) => {
    const path = `tests/${name}.sql`;
    const files = { [path]: `${head}\nselect * from {{ ref('orders') }}, {{ ref('plans', v=1) }}` };
    const models = { orders: 'select 1', plans_v1: { sql: 'select 1', name: 'plans', version: 1 } };
    const [adding, deleting] = [await start(), await start({ files, models })];
    await adding.update({ files });
    await deleting.update({ files: { [path]: null } });
    expect([await changed(adding), await changed(deleting)]).toEqual([reviewed, reviewed]);
  });

  it('reviews what a mended YAML file describes', async () => {
    const project = await start({
      files: { 'models/schema.yml': 'a: b: c' },
      models: { people: 'select 1' },
    });
    await project.update({ files: { 'models/schema.yml': 'models: [{name: people}]' } });
    expect(await changed(project)).toEqual(['people']);
  });

  it.each(['1.11.0', '1.12.0', '2.0.0'])(
    'knows the checksums of dbt %s, whatever the line ends',
    async (dbtVersion) => {
      const project = await start({ dbtVersion });
      project.write(
        'models/people.sql',
        `\n${project.read('models/people.sql')}`.replaceAll('\n', '\r\n'),
      );
      expect(await changed(project)).toEqual(['people']);
    },
  );
});

describe('with a stale manifest', () => {
  it.each([
    ['models/people.sql', 'differs from the copy in the manifest'],
    ['models/new.sql', 'is not in the manifest'],
    ['tests/agree.sql', 'differs from the copy in the manifest'],
    ['tests/new.sql', 'is not in the manifest'],
    ['macros/units.sql', 'differs from the copy in the manifest'],
  ])('reports that %s %s, and still reviews the rest', async (path, why) => {
    const project = await start();
    await project.update({ models: { fresh: 'select 1' } });
    project.write(path, 'select 42');
    expect(await changed(project)).toEqual(['fresh', `${path} ${why}`]);
  });

  it('reports a deleted model that the manifest still has', async () => {
    const project = await start();
    rmSync(join(project.dir, 'models/people.sql'));
    expect(await changed(project)).toEqual([
      'models/people.sql was deleted, and is still in the manifest',
    ]);
  });

  it('does not review a stale model because its YAML changed too', async () => {
    const project = await start();
    await project.update(schema('People.', 'Everyone.'));
    project.write('models/people.sql', 'select 42');
    expect(await changed(project)).toEqual([
      'models/people.sql differs from the copy in the manifest',
    ]);
  });
});

it.each([
  ['dbt/models/a.sql', 'dbt', true],
  ['models/a.yaml', '', true],
  ['dbt2/models/a.sql', 'dbt', false],
  ['dbt/README.md', 'dbt', false],
  ['.github/workflows/ci.yml', '', false],
])('%s touches a project in %j: %s', (path, projectPath, touches) => {
  expect(touchesProject([{ path, status: 'modified' }], projectPath)).toBe(touches);
});

it('counts a file that was moved out of the project', () => {
  const moved = { path: 'old/a.sql', previousPath: 'dbt/models/a.sql', status: 'renamed' } as const;
  expect(touchesProject([moved], 'dbt')).toBe(true);
});

it('reads .dbtignore however it was saved, and names one that it cannot read', async () => {
  const project = await start();
  project.write('models/util.py', 'x');
  const file = join(project.dir, '.dbtignore');
  for (const [name, save] of SAVED_FORMS) {
    writeFileSync(file, save('*.py\n'));
    expect(await changed(project), name).toEqual([]);
  }
  writeFileSync(file, '# café\n*.py\n', 'latin1');
  expect(await changed(project)).toEqual([]);
  rmSync(file);
  mkdirSync(file);
  expect((await refusal(() => changed(project))).message).toMatch(/\.dbtignore: it is a folder/);
});

describe('a model that reads a variable counts as edited', () => {
  const PROJECT = 'name: shop\nprofile: shop\n';
  const TWICE = `${PROJECT}version: '1'\nversion: '2'\n`;

  it.each([
    ['beside a repeated key', 'dbt_project.yml', `${TWICE}vars: {a: 1}`, `${TWICE}vars: {a: 2}`, 1],
    ['where the base is damaged', 'dbt_project.yml', 'vars: [', PROJECT, 1],
    ['in vars.yml', 'vars.yml', 'vars: {a: 1}', 'vars: {a: 2}', 1],
    ['when vars.yml goes', 'vars.yml', 'vars: {a: 1}', null, 1],
    ['but not for a new layout', 'vars.yml', 'vars: {a: yes}', 'vars:\n  a: true', 0],
  ])('%s', async (_name, path, before, after, count) => {
    const project = await start({
      models: { orders: "select {{ var('a') }}" },
      files: {},
      dbtVersion: '1.12.0',
    });
    project.write(path, before);
    project.commit();
    if (after === null) rmSync(join(project.dir, path));
    else project.write(path, after);
    const changes = await gitChanges(project.root, 'main');
    expect(await findEdited(await project.load(), changes, 'dbt')).toHaveLength(count);
  });
});
