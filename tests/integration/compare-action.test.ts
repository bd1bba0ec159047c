import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { runAction } from '../support/action.ts';
import { commitFiles } from '../support/github-git.ts';
import { run, scratchDir } from '../support/run.ts';
import { runDbt, toolPath } from './support/tools.ts';

const STAR = `select {% for column in adapter.get_columns_in_relation(ref('rides')) %}{{ column.name }}, {% endfor %} 1 as one
from {{ ref('rides') }}`;
const RIDES = "select n as ride_id, n * {{ var('fare') }} as fare, 'x' as old from range(10) t(n)";
const project = (fare: number) => stringify({ name: 'shop', profile: 'shop', vars: { fare } });

test('the Action compares, with real dbt, a variable, a renamed model and a macro that lists columns', async () => {
  const root = scratchDir();
  await run('git', ['init', '--initial-branch=main'], { cwd: root });
  commitFiles(root, {
    '.gitignore': 'target\nlogs\n*.duckdb\n.user.yml\n',
    'dbt_project.yml': project(2),
    'profiles.yml': stringify({
      shop: { target: 'ci', outputs: { ci: { type: 'duckdb', path: 'shop.duckdb' } } },
    }),
    'signalforge.yml': 'probe: {enabled: false}',
    'models/rides.sql': RIDES,
    'models/starred.sql': STAR,
    'models/priced.sql': "select {{ var('fare') }} as fare",
    'models/unmoved.sql': "select {{ var('other', 1) }} as other",
    'models/stations.sql': 'select n as station_id from range(3) t(n)',
    'models/counted.sql': "select count(*) as stations from {{ ref('stations') }}",
  });
  await run('git', ['checkout', '-b', 'topic'], { cwd: root });
  await run('git', ['mv', 'models/stations.sql', 'models/docks.sql'], { cwd: root });
  commitFiles(root, {
    'dbt_project.yml': project(3),
    'models/rides.sql': RIDES.replace('as old', 'as new'),
    'models/counted.sql': "select count(*) as stations from {{ ref('docks') }}",
  });
  expect((await runDbt(root, ['build'])).code).toBe(0);

  const { report, log } = await runAction({
    repo: { root },
    inputs: { 'dbt-command': await toolPath('dbt') },
  });
  const items = Object.fromEntries(report.data_changes.map((item: any) => [item.model_name, item]));
  expect(Object.keys(items).sort(), log).toEqual([
    'counted',
    'docks',
    'priced',
    'rides',
    'starred',
  ]);
  expect(items).toMatchObject({
    counted: { status: 'identical' },
    docks: { status: 'identical', rows_after: 3 },
    priced: { status: 'changed', causes: [{ location: { path: 'dbt_project.yml' } }] },
    starred: {
      rows_modified: 9,
      columns: [{ name: 'fare' }, { name: 'new', status: 'added' }],
      partial: true,
    },
  });
  expect(items.starred.why).toContain('may also lose `old`');
});
