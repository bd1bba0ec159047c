import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { findProjectDir } from '../../../src/dbt/find-project.ts';
import { readProjectFile } from '../../../src/dbt/project-file.ts';
import { folderWith, refusal, SAVED_FORMS } from './support.ts';

const projectsIn = (...dirs: string[]) =>
  Object.fromEntries(dirs.map((dir) => [`${dir}/dbt_project.yml`, 'name: shop']));

describe('finding the project', () => {
  it('walks up from a folder inside it', async () => {
    const root = folderWith({ ...projectsIn('dbt'), 'dbt/models/marts/a.sql': '' });
    const cwd = join(root, 'dbt/models/marts');
    expect(await findProjectDir({ cwd, search: 'up' })).toBe(join(root, 'dbt'));
  });

  it('does not walk up from a folder that was named', async () => {
    const cwd = folderWith({ ...projectsIn('.'), 'models/a.sql': '' });
    const error = await refusal(() => findProjectDir({ cwd, projectDir: 'models', search: 'up' }));
    expect(error.code).toBe('project-not-found');
  });

  it('looks down past packages, build output and virtual environments', async () => {
    const cwd = folderWith({
      ...projectsIn('data/dbt/dbt_packages/utils', 'data/dbt/vendor/utils', 'data/dbt/target/x'),
      ...projectsIn('node_modules/x', '.venv/x', 'py311/share/starter'),
      'py311/pyvenv.cfg': '',
      'data/dbt/dbt_project.yml': 'name: shop\npackages-install-path: vendor',
    });
    expect(await findProjectDir({ cwd, search: 'down' })).toBe(join(cwd, 'data/dbt'));
  });

  it('lists several projects, and says when there is none', async () => {
    const cwd = folderWith(projectsIn('.', 'finance', 'finance_v2'));
    expect(await refusal(() => findProjectDir({ cwd, search: 'down' }))).toMatchObject({
      code: 'project-ambiguous',
      violations: ['.', 'finance', 'finance_v2'],
    });
    const error = await refusal(() => findProjectDir({ cwd: folderWith({}), search: 'down' }));
    expect(error.code).toBe('project-not-found');
  });
});

describe('dbt_project.yml', () => {
  const read = (text: string | Uint8Array, env = {}) =>
    readProjectFile(folderWith({ 'dbt_project.yml': text }), env);

  it.each(SAVED_FORMS)('gives dbt’s defaults when saved with %s', async (_name, save) => {
    expect(await read(save('name: shop\nprofile: shop\n'))).toMatchObject({
      name: 'shop',
      profileName: 'shop',
      modelPaths: ['models'],
      testPaths: ['tests'],
      targetPath: 'target',
    });
  });

  it('renders the keys that it reads and leaves hooks alone', async () => {
    const text = `name: shop
profile: "{{ env_var('P', 'shop') }}"
model-paths: ['./transform/', 'legacy\\models']
target-path: "out/{{ env_var('P') }}"
on-run-end: "{{ grant_select(schemas) }}"
flags: {require_generic_test_arguments_property: true}`;
    expect(await read(text, { P: 'ci' })).toMatchObject({
      profileName: 'ci',
      modelPaths: ['transform', 'legacy/models'],
      targetPath: 'out/ci',
      flags: { require_generic_test_arguments_property: true },
    });
    const env = { DBT_PROFILE: 'other', DBT_TARGET_PATH: 'build' };
    expect(await read(text, env)).toMatchObject({ profileName: 'other', targetPath: 'build' });
  });

  it.each([
    ['', 'expected the settings'],
    ['profile: shop', 'has no `name`'],
    ['name: shop\nmodel-paths: {a: b}', ':2: `model-paths` must list folders'],
    ['name: shop\nprofile: "{{ env_var(\'P\') }}"', ':2: `profile` cannot be rendered'],
  ])('refuses %j', async (text, words) => {
    const error = await refusal(() => read(text));
    expect(error.code).toBe('project-invalid');
    expect(error.message).toContain(words);
  });
});
