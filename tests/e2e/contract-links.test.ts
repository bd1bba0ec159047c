import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BROKEN_FOREIGN_KEYS, FOREIGN_KEY_PROJECT } from '../support/foreign-key-cases.ts';
import { makeProject } from '../support/project.ts';
import { review } from '../support/review.ts';
import { runCli } from '../support/run.ts';

const config = { probe: { enabled: false } };
const orders = 'select 1 as id, 7 as customer_id union all select null, 8';
const product = (body: string) => `fluidVersion: 0.7.2\nmetadata: {owner: {team: Sales}}\n${body}`;
const broken = ({ contract_rules: rules }: any) =>
  rules
    .filter(({ status }: any) => status !== 'holds')
    .map(({ file, line, status, rule }: any) => `${file}:${line} ${status}: ${rule}`);

test('an edit to a FLUID fragment outside the project reviews the model that its build names', async () => {
  const project = await makeProject({
    subfolder: 'dbt',
    models: { fct_orders: orders, orders: 'select 1 as id' },
    config,
    git: true,
  });
  const write = (path: string, text: string) => project.write(`../product/${path}`, text);
  const expose = (required: boolean) => `exposeId: port
binding: {location: {table: orders}}
contract:
  schema:
    - {name: id, required: ${required}}
`;
  write(
    'contract.fluid.yaml',
    product('builds: [{$ref: parts/build.yml}]\nexposes: [{$ref: ./parts/port.yml}]'),
  );
  write('parts/build.yml', 'engine: dbt\nproperties: {model: fct_orders}\noutputs: [port]');
  write('parts/port.yml', expose(false));
  const base = project.commit();

  write('parts/other.yml', 'a: 1');
  project.commit();
  expect((await review(project, 'review', '--base', base)).report.models).toEqual([]);

  write('parts/port.yml', expose(true));
  project.commit();
  const { code, report } = await review(project, 'review', '--base', base);
  expect(report.models.map(({ model_name }) => model_name)).toEqual(['fct_orders']);
  expect(broken(report.models[0])).toEqual([
    'product/parts/port.yml:5 violated: `id` must not be null',
  ]);
  expect(code).toBe(2);
});

test('a rule of severity warn is shown and trips no gate', async () => {
  const contract = product(`exposes:
  - binding: {location: {table: orders}}
    contract:
      dq: {rules: [{id: full, type: completeness, selector: id, severity: warn}]}
      quality: [{rule: small, expression: customer_id < 8, severity: info}]`);
  const project = await makeProject({
    models: { orders },
    files: { 'a.fluid.yml': contract },
    config,
  });
  const { code, stdout, model } = await review(
    project,
    'generate',
    'orders',
    '--format',
    'markdown',
  );
  expect(code).toBe(0);
  expect(model.contract_rules).toMatchObject([
    { status: 'violated', advisory: true, why: 'It is 50%.' },
    { status: 'violated', advisory: true, why: 'It is false on 1 row.' },
  ]);
  expect(stdout).toContain('2 contract warnings');
  expect(stdout).toContain(
    '🟡 **`orders` misses a rule of its contract: `customer_id < 8` must be true',
  );
});

test('lint names each contract that nothing would check, and refuses a $ref that leaves the repository', async () => {
  const odcs = (table: string) =>
    `apiVersion: v3.1.0\nkind: DataContract\nstatus: active\nschema: [{name: ${table}, properties: [{name: id}]}]`;
  const project = await makeProject({
    sources: { people: orders },
    models: { orders },
    files: {
      'a.odcs.yaml': odcs('order'),
      'b.odcs.yaml': odcs('people'),
      'c.odcs.yaml': odcs('orders'),
      'catalog-info.yaml': 'kind: Component\nspec: {{ not YAML',
      'port/catalog-info.yaml': '%SKELETON\nspec:\n  mesh:\n    dataContract: {% if x %}',
    },
    build: false,
  });
  const lint = () => runCli(['lint'], { cwd: project.dir });
  const { code, stderr } = await lint();
  expect(code).toBe(0);
  expect(stderr.trim().split('\n')).toEqual([
    expect.stringMatching(/`order` in `a.odcs.yaml` matches no model.* Did you mean `orders`\?/),
    expect.stringMatching(/`people` in `b.odcs.yaml` matches no model, only a source/),
    expect.stringMatching(/`port\/catalog-info.yaml` is not checked.* rendered descriptor/),
  ]);

  const elsewhere = `${project.dir}-elsewhere`;
  mkdirSync(elsewhere);
  writeFileSync(join(elsewhere, 'port.yml'), 'exposeId: port');
  symlinkSync(elsewhere, join(project.dir, 'link'));
  project.write('d.fluid.yml', product('exposes:\n  - $ref: link/port.yml'));
  expect(await lint()).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(
      'd.fluid.yml:4: the $ref `link/port.yml` is outside the repository.',
    ),
  });
});

test('dbt’s foreign keys are run in each of their forms, or listed as unchecked', async () => {
  const project = await makeProject({ ...FOREIGN_KEY_PROJECT, config });
  const { code, model } = await review(project, 'generate', 'visits');
  expect(model.drift.map(({ what }) => what)).toEqual(BROKEN_FOREIGN_KEYS);
  expect(model.contract_rules).toMatchObject([
    { column: 'lost', status: 'unchecked', why: expect.stringContaining('called `accounts`') },
  ]);
  expect(code).toBe(0);
});
