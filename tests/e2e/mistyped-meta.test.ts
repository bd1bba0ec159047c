import { expect, test } from 'vitest';
import { declinedTest } from '../../src/checks/index.ts';
import { isMarked, skipsDraft } from '../../src/stages/safety/signals.ts';
import { makeProject } from '../support/project.ts';
import { runCli } from '../support/run.ts';

const SCHEMA = `models:
  - name: people
    meta: { signalforge.ignore: test.column.id.unique }
    columns:
      - { name: id, meta: { signalforge: { business_rule: It is positive, owner: data } } }
      - { name: pay, meta: { signalforge: "sample: false" } }
      - { name: age, meta: { signalforge: { sampel: false } } }
      - name: town
        meta: { signalforge: [sample] }
        config: { meta: { signalforge: { skip_draft: true } } }
`;

test('a mistyped setting is named, and one that may be for privacy holds meanwhile', async () => {
  const project = await makeProject({
    models: {
      people: `select 1 as id, 2 as pay, 3 as age, 'a' as town`,
      staff: `select * from {{ ref('people') }}`,
    },
    files: { 'models/schema.yml': SCHEMA },
    config: { prune: { enabled: false } },
    build: false,
  });
  const { stderr, code } = await runCli(['generate', 'staff'], { cwd: project.dir });
  const said = stderr.replaceAll(/\s+/g, ' ');
  expect(code).toBe(0);
  expect(said).toContain(
    '`people.id` has `business_rule`, which is no setting. Write `business_rules`.',
  );
  expect(said).toContain('`people.age` has `sampel`, which is no setting. Write `sample`. Until');
  expect(said).toContain('`people.pay` is not a mapping');
  expect(said).toContain('`people.town` is not a mapping');
  expect(said).not.toContain('owner');

  const people = (await project.load()).manifest.ref('people')!;
  expect(people.declaredColumns.map(isMarked)).toEqual([false, true, true, true]);
  expect(people.declaredColumns.map(skipsDraft)).toEqual([false, false, false, true]);
  expect(declinedTest(people)('test.column.id.unique')).toBe(true);
});
