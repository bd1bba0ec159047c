import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createSecrets } from '../../../src/core/secrets.ts';
import { findProjectDir } from '../../../src/dbt/find-project.ts';
import { loadTarget } from '../../../src/dbt/profiles.ts';
import { loadProject, type ProjectRequest } from '../../../src/dbt/project.ts';
import { parseVars } from '../../../src/dbt/vars.ts';
import { listYamlFiles } from '../../../src/dbt/yaml-files.ts';
import { makeProject, type ProjectSpec } from '../../support/project.ts';
import { scratchDir } from '../../support/run.ts';
import { SAVED_FORMS } from './support.ts';

const PROFILE = `shop:
  target: dev
  outputs:
    dev: {type: postgres, schema: mine, password: "{{ env_var('UNSET') }}"}
    ci: {type: postgres, schema: "{{ var('schema') }}"}
    live: {type: postgres, schema: "{{ env_var('SCHEMA', 'none') }}"}
`;

/** A project whose artifacts are in `folder`, after a dbt command with these arguments. */
async function projectWith(spec: ProjectSpec, folder = 'target', args: object = {}) {
  const project = await makeProject({ build: false, profile: PROFILE, ...spec });
  project.write('target/run_results.json', JSON.stringify({ args, results: [] }));
  const [parked, artifacts] = [join(project.dir, 'parked'), join(project.dir, folder)];
  renameSync(join(project.dir, 'target'), parked);
  mkdirSync(dirname(artifacts), { recursive: true });
  renameSync(parked, artifacts);
  const load = (more: Partial<ProjectRequest> = {}) =>
    loadProject({ dir: project.dir, env: {}, ...more });
  async function schemaOf(target: string, more: Partial<ProjectRequest> = {}) {
    const around = {
      cwd: project.dir,
      env: { HOME: scratchDir(), ...more.env },
      secrets: createSecrets(),
    };
    return (await loadTarget({ project: await load(more), target, ...around })).settings.schema;
  }
  return { ...project, artifacts, load, schemaOf };
}
const targetPath = (path: string) => ({ projectFile: { 'target-path': path } });

describe('target-path', () => {
  test.each<[string, string, Partial<ProjectRequest>]>([
    ['target/{{ target.name }}', 'target/dev', {}],
    ['target/{{ target.name }}', 'target/ci', { target: 'ci' }],
    ['target/{{ target.name }}', 'target/live', { env: { DBT_TARGET: 'live' } }],
    ["out/{{ target['type'] ~ '_' ~ target.schema }}", 'out/postgres_mine', {}],
    ["{% if target.profile_name == 'shop' %}a{% else %}b{% endif %}", 'a', {}],
    ["out/{{ var('run') }}", 'out/7', { vars: { run: 7 } }],
    ['{{ modules.os.getcwd() }}', 'set', { env: { DBT_TARGET_PATH: 'set' } }],
  ])('%s leads to %s', async (template, folder, request) => {
    const { load, artifacts } = await projectWith(targetPath(template), folder);
    expect((await load(request)).artifactsDir).toBe(artifacts);
  });

  test('that cannot be rendered names two remedies, and each works', async () => {
    const { load, artifacts } = await projectWith(targetPath("out/{{ var('run') }}"), 'out/7');
    await expect(load()).rejects.toMatchObject({
      fix: expect.stringMatching(/--vars.*--manifest/),
    });
    for (const remedy of [{ vars: { run: 7 } }, { manifestPath: 'out/7/manifest.json' }]) {
      expect((await load(remedy)).artifactsDir).toBe(artifacts);
    }
  });

  test('needs no profile where the target is named', async () => {
    const spec = { ...targetPath('t/{{ target.name }}'), profile: null };
    const { load, artifacts } = await projectWith(spec, 't/ci');
    expect((await load({ target: 'ci', env: { HOME: scratchDir() } })).artifactsDir).toBe(
      artifacts,
    );
  });
});

test('the other folders may read the last command’s target and variables, and vars.yml', async () => {
  const projectFile = { 'model-paths': ["{{ var('a') }}", "{{ var('b') }}", '{{ target.name }}'] };
  const files = { 'vars.yml': 'vars: {a: from_file, b: from_file}' };
  const { load } = await projectWith({ projectFile, files }, 'target', {
    target: 'live',
    vars: { b: 'typed' },
  });
  expect((await load()).modelPaths).toEqual(['from_file', 'typed', 'live']);
});

test('a damaged vars.yml is named once a variable is missed, and not before', async () => {
  const files = { 'vars.yml': 'vars:\n\ta: from_file' };
  const reading = await projectWith({ projectFile: { 'model-paths': ["{{ var('a') }}"] }, files });
  await expect(reading.load()).rejects.toThrow(/vars\.yml:2: the line is indented with a tab/);
  expect((await (await projectWith({ files })).load()).modelPaths).toEqual(['models']);
});

test.each(['vars: [a]', 'a: from_file', '- vars'])('so is one that holds %j', async (text) => {
  const files = { 'vars.yml': text };
  const says = /vars\.yml:1: expected names and values under `vars:`/;
  const reading = await projectWith({ projectFile: { 'model-paths': ["{{ var('a') }}"] }, files });
  await expect(reading.load()).rejects.toThrow(says);
  const current = await projectWith({ files, dbtVersion: '1.12.0' });
  expect((await current.load()).warnings.join()).toMatch(says);
  expect((await (await projectWith({ files })).load()).warnings).toEqual([]);
});

test('the folders that hold no models are rendered, or named in a warning', async () => {
  const projectFile = {
    'analysis-paths': ["{{ var('notes', 'notes') }}"],
    'seed-paths': ["{{ env_var('UNSET') }}"],
  };
  const files = { 'notes/a.yml': '', 'seeds/b.yml': '' };
  const project = await (await projectWith({ projectFile, files })).load();
  expect(await listYamlFiles(project)).toEqual(expect.arrayContaining(Object.keys(files)));
  expect(project.warnings.join()).toMatch(/`seed-paths` cannot be rendered.*`seeds` is read/);
});

describe('.env', () => {
  async function read(content: string | Uint8Array, spec: ProjectSpec = {}) {
    const { dir, load } = await projectWith({ dbtVersion: '1.12.0', ...spec });
    writeFileSync(join(dir, '.env'), content);
    const { dotEnv, warnings } = await load();
    return { dotEnv, warnings: warnings.join() };
  }

  test.each(SAVED_FORMS)('may be saved with %s', async (_name, save) => {
    expect(await read(save('A=1\n\n# note\nALONE\nexport B = "x # y" # note\nC=\n'))).toEqual({
      dotEnv: { A: '1', B: 'x # y', C: '' },
      warnings: '',
    });
  });

  test.each(['B: hunter2', 'B="hunter2'])('loses only the line %s, and names it', async (line) => {
    const { dotEnv, warnings } = await read(`KEY='a\nb c'\n${line}\nC=3\n`);
    expect(dotEnv).toEqual({ KEY: 'a\nb c', C: '3' });
    expect(warnings).toMatch(/\.env:3 is not `NAME=value`/);
    expect(warnings).not.toContain('hunter2');
  });

  test('that is not text is named, if that dbt reads it', async () => {
    const encrypted = Buffer.from('\0GITCRYPT\0\xff', 'latin1');
    expect((await read(encrypted)).warnings).toMatch(/Cannot read .*\.env: it is not UTF-8/);
    expect((await read(encrypted, { dbtVersion: '1.11.0' })).warnings).toBe('');
  });

  test('is found above a Python environment of that name', async () => {
    const files = { '.env/pyvenv.cfg': '', '../.env': 'A=1' };
    const { load } = await projectWith({ dbtVersion: '1.12.0', subfolder: 'dbt', files });
    expect((await load()).dotEnv).toEqual({ A: '1' });
  });

  test('that names a damaged manifest does not lead back to the usual one', async () => {
    const files = { '.env': 'DBT_TARGET_PATH=out', 'out/manifest.json': '{' };
    const current = await projectWith({ dbtVersion: '1.12.0', files });
    await expect(current.load()).rejects.toThrow(/out\/manifest\.json is cut short/);
    const old = await projectWith({ files });
    expect((await old.load()).artifactsDir).toBe(old.artifacts);
  });
});

describe('a profile', () => {
  test('reads the --vars of dbt’s last command, under our own', async () => {
    const { schemaOf } = await projectWith({}, 'target', { vars: { schema: 'pr_1' } });
    expect(await schemaOf('ci')).toBe('pr_1');
    expect(await schemaOf('ci', { vars: parseVars('{schema: pr_2}') })).toBe('pr_2');
    const without = await projectWith({});
    await expect(without.schemaOf('ci')).rejects.toMatchObject({
      fix: expect.stringContaining('--vars'),
    });
  });

  test('reads .env under the environment, if that dbt does', async () => {
    const files = { '.env': '# mine\nUSER_NAME=ann\nexport SCHEMA="dbt_${USER_NAME}"\n' };
    const [current, old] = [
      await projectWith({ files, dbtVersion: '1.12.0' }),
      await projectWith({ files }),
    ];
    expect(await current.schemaOf('live')).toBe('dbt_ann');
    expect(await current.schemaOf('live', { env: { SCHEMA: 'set' } })).toBe('set');
    expect(await old.schemaOf('live')).toBe('none');
  });

  test('is found where dbt last found it, if nowhere else', async () => {
    const spec = { profile: null, files: { 'ci/profiles.yml': PROFILE } };
    expect(await (await projectWith(spec, 'target', { profiles_dir: 'ci' })).schemaOf('live')).toBe(
      'none',
    );
  });
});

test.each(['hunter2', '{a: [hunter2', '[hunter2]'])(
  '--vars %s is refused, and not shown',
  (text) => {
    expect(() => parseVars(text)).toThrow(/^--vars \(the vars input\) is not a YAML mapping\.$/);
  },
);

test('DBT_PROJECT_DIR names the project, unless a flag does or it was meant for another folder', async () => {
  const { root, dir } = await makeProject({
    build: false,
    subfolder: 'transform',
    files: { '../other/dbt_project.yml': '' },
  });
  const find = (cwd: string, env: object, more = {}) =>
    findProjectDir({ cwd, search: 'down', env: { ...env }, ...more });
  expect(await find(root, { DBT_PROJECT_DIR: 'transform' })).toBe(dir);
  expect(
    await find(root, { DBT_PROJECT_DIR: 'other', DBT_ENGINE_PROJECT_DIR: dir }, { search: 'up' }),
  ).toBe(dir);
  expect(await find(root, { DBT_PROJECT_DIR: 'other' }, { projectDir: 'transform' })).toBe(dir);
  expect(await find(dir, { DBT_PROJECT_DIR: 'transform' })).toBe(dir);
  await expect(find(dir, { DBT_PROJECT_DIR: join(root, 'gone') })).rejects.toThrow(
    /does not exist/,
  );
});
