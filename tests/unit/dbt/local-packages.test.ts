import { realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { findReach } from '../../../src/dbt/changes/reach.ts';
import { folderWith, refusal, SAVED_FORMS } from './support.ts';

const KIT = 'packages:\n  - package: dbt-labs/dbt_utils\n    version: 1.3.0\n  - local: ../kit\n';
const LINK = { inRepo: 'kit', inProject: '../kit', packageName: 'kit' };

function repository(files: Record<string, string | Uint8Array>) {
  const repoRoot = realpathSync(
    folderWith({ 'dbt/dbt_project.yml': '', 'kit/dbt_project.yml': 'name: kit', ...files }),
  );
  const dir = join(repoRoot, 'dbt');
  const reach = (path = 'kit/models/rates.sql') =>
    findReach(
      { dir, repoRoot, projectPath: 'dbt' },
      [],
      { files: [{ path, status: 'modified' }], readBase: () => Promise.resolve(null) },
      { env: {} },
    );
  return { dir, reach };
}

describe.each(['packages.yml', 'dependencies.yml'])('%s', (name) => {
  const holding = (content: string | Uint8Array) => repository({ [`dbt/${name}`]: content });

  test.each(SAVED_FORMS)('may be saved with %s', async (_form, save) => {
    expect(await holding(save(KIT)).reach()).toMatchObject({ links: [LINK], warnings: [] });
  });

  test.each(['', '# none', '[]', 'packages:', 'packages: []', 'projects: [{name: other}]'])(
    'lists no package with %j',
    async (text) => expect(await holding(text).reach()).toMatchObject({ links: [], warnings: [] }),
  );

  test.each([
    ['packages:\n\t- local: ../kit', ':2: the line is indented with a tab'],
    ['packages:\n  local: ../kit', ':1: expected a list under `packages:`'],
    ['packages:\n  - ../kit', ':2: a package needs one of the keys'],
    ['packages:\n  - local:../kit', ':2: a package needs one of the keys'],
    [KIT.replace('local', 'locl'), ':4: a package needs one of the keys'],
    ['packages:\n  - local:', ':2: `local` must be a path'],
  ])(
    'is refused with %j, and only warned of where no model can have changed',
    async (text, says) => {
      const { reach } = holding(text);
      expect(await refusal(reach)).toMatchObject({
        code: 'project-invalid',
        message: expect.stringContaining(name + says),
      });
      expect((await reach('README.md')).warnings).toEqual([expect.stringContaining(name + says)]);
    },
  );

  test.each(['packages: "{{ listed }}"', 'packages: ["{{ one }}"]'])(
    'warns of %j',
    async (text) => {
      expect((await holding(text).reach()).warnings.join()).toContain('that only Jinja lists');
    },
  );

  test('is refused as a link to no file', async () => {
    const { dir, reach } = repository({});
    symlinkSync('gone.yml', join(dir, name));
    expect((await refusal(reach)).message).toContain(`${name}: this link leads to no file`);
  });

  test.each([
    [
      `"{{ env_var('UNSET') }}"`,
      ':5: `local` cannot be rendered: the environment variable `UNSET`',
    ],
    ['../gone', ':5: `../gone` holds no dbt_project.yml'],
  ])('warns of the package at %s, and keeps the others', async (path, says) => {
    expect(await holding(`${KIT}  - local: ${path}`).reach()).toMatchObject({
      links: [LINK],
      warnings: [expect.stringContaining(name + says)],
    });
  });
});

test.each(['- local: ../kit', 'package: [{local: ../kit}]', 'text'])(
  '%j is refused in packages.yml and passed over in dependencies.yml, as dbt does',
  async (text) => {
    const says = ':1: expected a list under `packages:`';
    expect((await refusal(repository({ 'dbt/packages.yml': text }).reach)).message).toContain(says);
    const { warnings } = await repository({ 'dbt/dependencies.yml': text }).reach();
    expect(warnings).toEqual([expect.stringContaining(says)]);
  },
);

describe('a package’s own project file', () => {
  const holding = (text: string) =>
    repository({ 'dbt/packages.yml': KIT, 'kit/dbt_project.yml': text });

  test.each(['name: [', 'version: 1', ''])('is refused with %j', async (text) => {
    expect((await refusal(holding(text).reach)).where).toMatch(/kit.dbt_project\.yml:1$/);
  });

  test('may give its name in Jinja', async () => {
    expect((await holding(`name: "{{ env_var('NAME', 'kit') }}"`).reach()).links).toEqual([LINK]);
  });
});
