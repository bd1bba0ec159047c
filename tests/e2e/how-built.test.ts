import { expect, test } from 'vitest';
import { makeProject, type ProjectSpec } from '../support/project.ts';
import { review } from '../support/review.ts';

const GATED = { gate: { findings: true }, probe: { max_faults: 4 } };
const tested = (columns: string) => ({
  'models/s.yml': `models:\n  - name: loans\n    columns: [${columns}]\n`,
});
const withMacro = (manifest: any, name: string, sql: string) => {
  manifest.macros[`macro.shop.${name}`] = {
    macro_sql: sql,
    original_file_path: 'macros/tests.sql',
  };
};
const testsIn = (manifest: any) =>
  Object.values<any>(manifest.nodes).filter((node) => node.test_metadata);

/** The placeholder -1 repeats, and half the flags are blank. */
const library = (spec: ProjectSpec) =>
  makeProject({
    config: GATED,
    models: {
      stg_loans:
        'select i as loan_id, 1 + i % 60 as member_id, i % 40 as fee from range(1, 201) t(i)',
      loans: `select case when loan_id % 50 = 0 then -1 else loan_id end as loan_id,
        case when fee > 20 then 'high' else '' end as flag from {{ ref('stg_loans') }}`,
    },
    ...spec,
  });

test('tests that the project redefines are judged by its own SQL', async () => {
  const project = await library({
    files: tested('{name: loan_id, data_tests: [unique]}'),
    editManifest(manifest) {
      withMacro(
        manifest,
        'test_unique',
        '{% test unique(model, column_name) %}{{ other() }}{% endtest %}',
      );
      const blank = "select * from {{ model }} where coalesce({{ column_name }}::text, '') = ''";
      withMacro(
        manifest,
        'test_not_null',
        `{% test not_null(model, column_name) %}${blank}{% endtest %}`,
      );
      const [unique] = testsIn(manifest);
      unique.compiled_code = unique.compiled_code.replace('is not null', '<> -1');
    },
  });
  const { code, model, entry } = await review(project, 'generate', 'loans');
  expect([code, model.findings, model.skipped_tests]).toEqual([0, [], []]);
  expect(entry('test.column.flag.not_null')).toMatchObject({
    reason: 'contradicted',
    in_patch: false,
  });
  expect(entry('test.column.loan_id.not_null')).toMatchObject({ failures: 0, in_patch: true });
});

test('a test that only dbt can run is never said to pass, and the gate says what it missed', async () => {
  const project = await library({
    files: tested('{name: flag, data_tests: [not_null]}'),
    editManifest(manifest) {
      withMacro(
        manifest,
        'get_where_subquery',
        '{% macro get_where_subquery(r) %}{{ return(live(r)) }}{% endmacro %}',
      );
      for (const node of testsIn(manifest)) delete node.compiled_code;
    },
  });
  for (const command of ['generate', 'prune-existing']) {
    const { code, report, model } = await review(project, command, 'loans');
    expect([code, report.notes]).toEqual([
      0,
      ['`gate.findings` did not judge 1 test that could not be run: `not_null_loans_flag`.'],
    ]);
    const generic = model.entries.filter(
      ({ test_type: type }) => type === 'unique' || type === 'not_null',
    );
    expect(generic.length > 0).toBe(command === 'generate');
    for (const { why } of generic)
      expect(why).toContain('only dbt can run the project’s own `get_where_subquery`');
  }
});

test('a test whose SQL we get wrong runs as dbt compiled it', async () => {
  const project = await library({
    files: tested('{name: loan_id, data_tests: [{unique: {config: {where: "fee_is_low(flag)"}}}]}'),
    editManifest(manifest) {
      for (const node of testsIn(manifest))
        node.compiled_code = node.compiled_code.replace('fee_is_low(flag)', 'true');
    },
  });
  const { code, model } = await review(project, 'prune-existing', 'loans');
  expect([code, model.skipped_tests, model.entries[0]!.failures]).toEqual([2, [], 1]);
});

test('rows that a sampled build lacks are not orphans', async () => {
  const window =
    "joined_at >= '2026-03-01 00:00:00+00:00' and joined_at < '2026-03-05 00:00:00+00:00'";
  const project = await makeProject({
    config: GATED,
    models: {
      stg_members: {
        sql: "select i as member_id, timestamp '2026-02-25' + to_days((i % 7)::int) as joined_at from range(1, 101) t(i)",
        config: { event_time: 'joined_at' },
      },
      members: `select member_id from (select * from {{ ref('stg_members') }} where ${window})`,
      loans: 'select i as loan_id, 1 + i % 60 as member_id from range(1, 201) t(i)',
    },
    files: tested(
      `{name: member_id, data_tests: [{relationships: {to: "ref('members')", field: member_id}}]}`,
    ),
    editManifest({ nodes }) {
      nodes['model.shop.members'].raw_code = "select member_id from {{ ref('stg_members') }}";
    },
  });
  const { code, report, stdout } = await review(project, 'generate', '--select', 'loans,members');
  expect([code, report.models.flatMap(({ findings }) => findings)]).toEqual([0, []]);
  expect(report.models[0]!.skipped_tests[0]!.why).toContain('dbt built `members` from a sample');
  expect(stdout).not.toContain('joined_at >=');
  expect(report.patch_check).toEqual({
    status: 'not-checked',
    why: expect.stringContaining('dbt was not found'),
  });
  expect(stdout).toContain('The patch was not checked by');
});
