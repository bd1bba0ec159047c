import { beforeAll, expect, test } from 'vitest';
import type { Report } from '../../src/core/types/report.ts';
import { renderReview } from '../../src/stages/report/markdown/index.ts';
import { makeProject } from '../support/project.ts';
import { review } from '../support/review.ts';

const YAML = `
models:
  - name: stg_refunds
    columns: [{name: refund_id, test: [unique]}]
  - name: stg_payouts
    columns: [{name: card_id, data_tests: [{not_null: {config: {where: payout_id > 9}}}]}]
  - name: stg_plans
    columns: [{name: plan_id, data_tests: [unique, not_null]}]`;

const rows = (count: number) => `select i as id, i % 4 as card_id from range(${count}) r(i)`;
const staged = (thing: string, more = ', card_id') =>
  `select id as ${thing}_id${more} from {{ source('raw', '${thing}s') }}`;

let report: Report;
let markdown: string;
beforeAll(async () => {
  const project = await makeProject({
    sources: {
      charges: rows(400),
      refunds: rows(9),
      disputes: rows(0),
      plans: rows(9),
      accounts: rows(1),
      payouts: rows(400),
    },
    models: {
      stg_charges: staged('charge'),
      stg_refunds: staged('refund'),
      stg_disputes: staged('dispute'),
      stg_accounts: staged('account', ''),
      stg_payouts: staged('payout', ", card_id, 'p' || card_id as plan_id"),
      stg_plans: staged('plan', ''),
    },
    files: { 'models/schema.yml': YAML },
    // dbt 1.x copies a column's unknown keys into the manifest.
    editManifest(json: any) {
      json.nodes['model.shop.stg_refunds'].columns.refund_id.test = ['unique'];
    },
  });
  ({ report } = await review(project, 'generate', '--select', 'path:models'));
  markdown = renderReview(report, { maxChars: 60_000 });
});

const model = (name: string) => report.models.find(({ model_name }) => model_name === name)!;
const cardTest = (name: string) =>
  model(name).entries.find(({ artifact_id }) => artifact_id === 'test.column.card_id.not_null');

test('a handful of rows does not make a column mandatory', () => {
  expect(cardTest('stg_charges')).toMatchObject({ reason: 'guards', in_patch: true });
  expect(cardTest('stg_refunds')).toMatchObject({
    tier: 'dropped',
    why: expect.stringContaining('too few'),
  });
});

test('a test that the project has narrowed is not proposed again in full', () => {
  expect(model('stg_payouts').unified_diff).toContain('payout_id');
  expect(cardTest('stg_payouts')).toBeUndefined();
});

test('a text key is not tried against a namesake’s numbers', () => {
  const guess = model('stg_payouts').entries.find(({ test_type }) => test_type === 'relationships');
  expect(guess).toMatchObject({ reason: 'invalid', why: expect.stringContaining('`VARCHAR`') });
});

test('a key that was seen on one row only warns', () => {
  expect(model('stg_accounts').unified_diff).toMatch(/unique:\n.*config:\n.*severity: warn/);
  expect(model('stg_refunds').unified_diff).not.toContain('severity');
});

test('tests under a misspelt key are reported, and counted in the headline', () => {
  expect(markdown).toContain('### SignalForge: 1 drifted column in 6 models');
  expect(markdown).toContain('are under `test:`, which dbt ignores');
});

test('a model with nothing to change gets a row and no section', () => {
  expect(markdown).toMatch(/1 model with nothing to change[^#]*\| `stg_plans` \| Tested on/);
  expect(markdown).not.toContain('#### `stg_plans`');
});

test('tests that could not be run are folded, and not listed as proposals', () => {
  const [, section = ''] = markdown.split('#### `stg_disputes`');
  const [open, folded] = section.split('####')[0]!.split('<details>');
  expect(open).not.toContain(' on `');
  expect(folded).toMatch(/\d not run[^]*`unique` on `dispute_id`[^]*`not_null` on `card_id`/);
  expect(markdown).toContain('2 tests of those could not be run.');
});

test('a column named as the key is a finding if it all but never repeats, and else a wrong guess', async () => {
  const unnested = (key: string) =>
    `select n + 1 as ${key} from (select unnest(list) as n from {{ source('raw', '${key}s') }})`;
  const project = await makeProject({
    sources: {
      event_ids: 'select list_append(range(4999), 7) as list',
      click_ids: 'select list_append(range(500), 7) as list',
    },
    models: { events: unnested('event_id'), clicks: unnested('click_id') },
  });
  const events = await review(project, 'generate', 'events');
  expect(events.model.findings).toMatchObject([{ column: 'event_id', grain: false }]);
  const clicks = await review(project, 'generate', 'clicks');
  expect(clicks.entry('test.column.click_id.unique').reason).toBe('contradicted');
});

test('a failing test of the project’s own is named as its YAML names it, and not as a proposal', async () => {
  const project = await makeProject({
    sources: { plans: rows(9) },
    models: { stg_plans: staged('plan') },
    files: { 'tests/no_free_plans.sql': "select * from {{ ref('stg_plans') }} where plan_id = 0" },
  });
  const { model: audited } = await review(project, 'prune-existing', 'stg_plans');
  expect(audited.findings).toMatchObject([
    { what: expect.stringContaining('no_free_plans'), fix: expect.stringMatching(/^Run the test/) },
  ]);
});
