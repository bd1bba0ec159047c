import { chmodSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { listYamlFiles } from '../../../../src/dbt/yaml-files.ts';
import { planChanges, projectReader, writeProposals } from '../../../../src/stages/patch/index.ts';
import { loadedProject, makeProject } from '../../../support/project.ts';
import {
  doc,
  notNull,
  planFor,
  proposalFor,
  proposed,
  SCHEMA,
  unique,
  valueOf,
} from './support.ts';

const reading = (...models: string[]) =>
  proposed({
    type: 'custom_sql',
    slug: 'match',
    column: null,
    sql: `select 1 from {{ this }}${models.map((name) => `, {{ ref('${name}') }}`).join('')}`,
  });
const toCustomers = proposed({
  type: 'relationships',
  column: 'id',
  to: 'model.shop.customers',
  field: 'id',
});

describe('private models', () => {
  const grouped = (orders: string, customers: string) =>
    `models:\n  - {name: orders, config: {${orders}}}\n  - {name: customers, config: {${customers}}}\n`;
  const [FINANCE, SALES] = ['finance', 'sales'].map((group) => `group: ${group}, access: private`);

  test.each([
    [FINANCE, '', 'finance'],
    ['', SALES, 'sales'],
    [FINANCE, FINANCE, 'finance'],
  ])(
    'a singular test joins the group that it reads: {%s} and {%s}',
    async (orders, customers, group) => {
      const plan = await planFor(grouped(orders!, customers!), { tests: [reading('customers')] });
      expect(plan.testFiles[0]!.sql).toContain(`{{ config(group='${group}') }}`);
    },
  );

  test('no test reads across two groups', async () => {
    const tests = [reading('customers'), toCustomers];
    const plan = await planFor(grouped(FINANCE!, SALES!), { tests });
    expect(plan.changes).toEqual([]);
    expect(plan.notes.join()).toContain('it would read a private model of another group');
    expect((await planFor(grouped('group: sales', SALES!), { tests })).unplaced).toEqual([]);
  });
});

describe('names that dbt would give twice', () => {
  const models = { orders: 'select 1', orders_line: 'select 1' };
  const testsIn = (yaml: string) =>
    valueOf(yaml).models.flatMap((model: any) =>
      model.columns.flatMap((each: any) => each.data_tests),
    );
  const named = {
    not_null: { name: expect.stringMatching(/^not_null_orders_line_id_[0-9a-f]{8}$/) },
  };

  test.each(['not_null', '{not_null: {config: {enabled: false}}}'])(
    'beside the project’s %s',
    async (theirs) => {
      const yaml = `models:\n  - name: orders_line\n    columns:\n      - {name: ID, data_tests: [${theirs}]}\n`;
      const plan = await planFor(
        yaml,
        { tests: [notNull('line_id'), unique('line_id')] },
        { models },
      );
      expect(testsIn(plan.proposedYaml).slice(1)).toEqual([named, 'unique']);
    },
  );

  test('within one patch, also where one model’s part is taken alone', async () => {
    const project = await loadedProject({ models });
    const proposals = [
      proposalFor(project, 'orders', { tests: [notNull('line_id')] }),
      proposalFor(project, 'orders_line', { tests: [notNull('id')] }),
    ];
    const { perModel } = await planChanges({
      project,
      proposals,
      read: projectReader(project.dir),
    });
    expect([...perModel.values()].flatMap((plan) => testsIn(plan.proposedYaml))).toEqual([
      'not_null',
      named,
    ]);
  });

  test('a long singular test stores its failures under a name that Postgres takes', async () => {
    const model = 'a_model_with_a_name_that_goes_on_for_rather_a_long_while';
    const plan = await planFor(
      null,
      { tests: [reading()] },
      { models: { [model]: 'select 1' }, model },
    );
    expect(/alias='(\w+)'/.exec(plan.testFiles[0]!.sql)?.[1]).toHaveLength(63);
  });
});

describe('an entry that the manifest does not place', () => {
  const ENTRY = 'models:\n  - name: orders\n';
  async function changedPaths(
    before: Record<string, string>,
    since: Record<string, string>,
    onHead = {},
  ) {
    const made = await makeProject({ build: false, models: { orders: 'select 1' }, files: before });
    const project = await made.load();
    for (const [path, text] of Object.entries(since)) made.write(path, text);
    const fromDisk = projectReader(project.dir);
    const { changes, perModel } = await planChanges({
      project,
      proposals: [proposalFor(project, 'orders', { tests: [unique('id')] })],
      read: async (path) => (path in onHead ? null : fromDisk(path)),
      listYaml: () => listYamlFiles(project),
    });
    return [
      ...changes.map(({ path }) => path),
      ...[...perModel.values()].flatMap(({ notes }) => notes),
    ];
  }

  test.each(['models/deep/down.yaml', 'seeds/misc.yml'])(
    'is edited where it was added: %s',
    async (path) => {
      expect(await changedPaths({}, { [path]: ENTRY })).toEqual([path]);
    },
  );

  test('is edited where it was moved to', async () => {
    const moved = { [SCHEMA]: 'models: []\n', 'models/new.yml': ENTRY };
    expect(await changedPaths({ [SCHEMA]: ENTRY }, moved)).toEqual(['models/new.yml']);
  });

  test('is not one in a file that dbt passes over, nor a source’s table', async () => {
    const since = {
      '.dbtignore': 'old/\n',
      'models/old/a.yml': ENTRY,
      'models/b.yml': 'sources: [{name: raw, tables: [{name: orders}]}]',
    };
    expect(await changedPaths({}, since)).toEqual(['models/orders.yml']);
  });

  test('is not doubled on a branch that has yet to merge it', async () => {
    expect(await changedPaths({ [SCHEMA]: ENTRY }, {}, { [SCHEMA]: null })).toEqual([
      expect.stringContaining('comes from the base branch'),
    ]);
  });
});

describe('names written in Jinja', () => {
  const YAML = 'models:\n  - name: orders\n    columns:\n      - name: id\n';

  test('a model’s entry is not doubled, and its singular tests are still offered', async () => {
    const onDisk = YAML.replace('orders', `"{{ var('model') }}"`);
    const plan = await planFor(YAML, { tests: [unique('id'), reading()] }, { onDisk });
    expect([plan.proposedYaml, plan.unplaced, plan.testFiles.length]).toEqual([
      onDisk,
      [unique('id')],
      1,
    ]);
    expect(plan.notes.join()).toContain('named by Jinja');
  });

  test('a column is not listed again, which would hide what its entry says', async () => {
    const onDisk = YAML.replace('name: id', `name: "{{ var('key') }}"`);
    const plan = await planFor(
      YAML,
      { tests: [unique('id')], docs: [doc('id', 'Key.')] },
      { onDisk },
    );
    const [entry] = valueOf(plan.proposedYaml).models;
    expect(entry.data_tests).toEqual([{ unique: { arguments: { column_name: 'id' } } }]);
    expect([entry.columns.length, plan.unplaced]).toEqual([1, [doc('id', 'Key.')]]);
  });
});

test('a read-only file is not replaced, and nothing else is written without it', async () => {
  const yaml = 'models:\n  - name: orders\n';
  const made = await makeProject({
    build: false,
    models: { orders: 'select 1' },
    files: { [SCHEMA]: yaml },
  });
  chmodSync(join(made.dir, SCHEMA), 0o444);
  const project = await made.load();
  const proposals = [proposalFor(project, 'orders', { tests: [reading(), unique('id')] })];
  await expect(writeProposals({ project, proposals })).rejects.toMatchObject({
    code: 'write-failed',
    message: 'models/schema.yml is read-only, so nothing was written.',
  });
  expect([made.read(SCHEMA), existsSync(join(made.dir, 'tests'))]).toEqual([yaml, false]);
});
