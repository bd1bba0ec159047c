import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { chooseTargets } from '../../../src/cli/init-targets.ts';
import { renderWorkflow } from '../../../src/cli/workflow-text.ts';

/** The first is the default. A type follows a colon, and is otherwise Postgres. */
function chosenFrom(list: string, type?: string) {
  const entries = list.split(' ').map((each) => each.split(':') as [string, string?]);
  const targets = Object.fromEntries(entries.map(([name, type = 'postgres']) => [name, { type }]));
  return chooseTargets({ defaultTarget: entries[0]![0], targets }, type);
}

test.each([
  ['dev prod', 'dev', 'prod'],
  ['dev production pr', 'pr', 'production'],
  ['prod staging', 'staging', 'prod'],
  ['default', 'default', null],
  ['prod', null, 'prod'],
  ['pre_prod prd-eu', 'pre_prod', 'prd-eu'],
  ['products precise', 'products', null],
  ['dev:duckdb ci:snowflake prod_old:redshift prod:snowflake', 'ci', 'prod'],
  ['dev:duckdb prod:snowflake', 'dev', null],
])('of %s, changes are built in %s and production is %s', (list, ci, production) => {
  const targets = chosenFrom(list);
  expect(targets).toEqual({ ci, production });

  const text = renderWorkflow({ adapter: 'postgres', projectPath: '', targets });
  const { env } = parse(text).jobs.review;
  expect([env.CI_TARGET, env.PROD_TARGET]).toEqual([
    ci ?? '${{ vars.CI_TARGET }}',
    production ?? undefined,
  ]);
  expect([text.includes('--defer'), text.includes('PROD_TARGET')]).toEqual(
    Array(2).fill(production !== null),
  );
  // An empty name would build the pull request in the default target.
  expect(text.includes('${CI_TARGET:?')).toBe(ci === null);
});

test('--warehouse leaves only the targets of that type', () => {
  expect(chosenFrom('dev:duckdb test:snowflake prod:snowflake', 'snowflake')).toEqual({
    ci: 'test',
    production: 'prod',
  });
});
