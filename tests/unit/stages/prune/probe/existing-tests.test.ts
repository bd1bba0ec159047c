import { beforeAll, expect, test } from 'vitest';
import { existingCheck } from '../../../../../src/checks/index.ts';
import {
  probeExisting,
  type ExistingVerdict,
} from '../../../../../src/stages/prune/probe/existing-tests.ts';
import { SHOP, withClients } from '../../../../support/probe.ts';
import { makeProject, type TestProject } from '../../../../support/project.ts';

const SCHEMA = `
models:
  - name: staged
    columns:
      - {name: order_id, tests: [unique, not_null]}
      - {name: customer_id, tests: [{not_null: {config: {severity: warn}}}]}
      - {name: status, tests: [not_null, {accepted_values: {values: [new, paid, void]}}]}
  - name: named
    columns:
      - {name: name, tests: [not_null]}
  - name: mart
    columns:
      - {name: order_id, tests: [unique, not_null]}
      - {name: customer_id, tests: [not_null]}
      - {name: status, tests: [not_null, {accepted_values: {values: [new, paid, void]}}]}
      - {name: amount, tests: [not_null]}
      - {name: name, tests: [not_null]}
      - {name: origin, tests: [not_null]}
      - {name: doubled, tests: [not_null]}
      - {name: tripled, tests: [{not_null: {config: {where: 'order_id > 5000'}}}]}
      - {name: padded, tests: [not_null]}
      - {name: tenant_key, tests: [not_null]}
      - {name: size, tests: [{accepted_values: {values: [big, small]}}]}
`;

let shop: TestProject;
let verdicts: Record<string, ExistingVerdict>;

function verdictFrom(config: object = {}) {
  return withClients(shop, 'mart', { config }, async (clients) => {
    const { model } = clients;
    const tests = model.existingTests.map((test) => ({ test, check: existingCheck(test, model)! }));
    const found = await probeExisting({ ...clients, tests, grain: ['order_id'] });
    const nameOf = ({ macro, column, name }: any) => (macro ? `${macro} ${column}` : name);
    return Object.fromEntries(tests.map(({ test }) => [nameOf(test), found.get(test.uniqueId)!]));
  });
}

beforeAll(async () => {
  shop = await makeProject({
    seeds: SHOP,
    models: {
      staged: `select * from {{ ref('orders') }}`,
      named: `select * from {{ ref('customers') }}`,
      mart: `select o.*, c.name, 'web' as origin, coalesce(o.amount * 2, 0) as doubled, o.amount * 3 as tripled, 1 as tenant_key,
          coalesce(coalesce(o.amount, 0), 0) as padded,
          case when o.amount > 100 then 'big' else 'small' end as size
        from {{ ref('staged') }} o join {{ ref('named') }} c on o.customer_id = c.customer_id`,
    },
    files: {
      'models/schema.yml': SCHEMA,
      'tests/positive.sql': `select * from {{ ref('mart') }} where amount < 0`,
      'tests/modest.sql': `select * from {{ ref('mart') }} where amount > 1000000`,
    },
  });
  verdicts = await verdictFrom();
});

test.each([
  ['unique order_id', 'guards', 'Pins the model’s grain'],
  ['not_null order_id', 'guards', 'Pins the model’s grain'],
  ['not_null amount', 'guards', 'if `amount` were null in `staged`'],
  ['not_null name', 'guards', 'if `name` were null in `named`'],
  ['not_null doubled', 'guards', 'the `coalesce` in `doubled` were removed and `amount` were null'],
  ['positive', 'guards', '`amount` held unexpected values'],
  ['not_null status', 'redundant', 'copied unchanged from `staged`, whose own `not_null` test'],
  ['accepted_values status', 'redundant', 'copied unchanged from `staged`'],
  ['not_null origin', 'always-passes', '`origin` is a constant'],
  ['accepted_values size', 'guards', `the label \`'big'\` in \`size\` were renamed`],
  ['not_null tripled', 'unproven', 'it may guard against'],
  ['not_null padded', 'unproven', 'it may guard against'],
  ['not_null tenant_key', 'unproven', 'it may guard against'],
  ['modest', 'unproven', 'it may guard against one that the probe cannot simulate'],
])('%s is %s', (name, verdict, why) => {
  expect(verdicts[name]).toEqual({ verdict, why: expect.stringContaining(why) });
});

test('keeps a test that fails the build where the parent’s only warns', () => {
  expect(['guards', 'unproven']).toContain(verdicts['not_null customer_id']?.verdict);
});

test('proposes no removal when the faults could not be run', async () => {
  const found = Object.values(await verdictFrom({ probe: { total_budget_seconds: 1e-9 } }));
  expect(new Set(found.map(({ verdict }) => verdict))).toEqual(new Set(['guards', 'unproven']));
});
