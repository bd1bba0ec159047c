import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { git } from '../support/example.ts';
import { runCli, scratchDir } from '../support/run.ts';

function folderWith(files: Record<string, string>): string {
  const root = scratchDir();
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  return root;
}

describe.concurrent('init-demo', () => {
  it('gives a project in which the printed next steps find the bug', async () => {
    const cwd = folderWith({ 'seeds/raw_trips.csv': 'not,the,demo\n' });
    const created = await runCli(['init-demo'], { cwd });
    expect(created).toMatchObject({ code: 0, stderr: '' });
    expect(created.stdout).toContain('  cd signalforge-demo\n  signalforge generate fct_trips\n');

    const dir = join(cwd, 'signalforge-demo');
    const review = await runCli(['generate', 'fct_trips', '--format', 'json'], { cwd: dir });
    expect(review.code).toBe(0);
    expect(JSON.parse(review.stdout).entries).toContainEqual(
      expect.objectContaining({ artifact_id: 'test.column.trip_id.unique', failures: 137 }),
    );
  });

  it('can be reviewed against main with no dbt, whatever the user’s git is set to', async () => {
    const cwd = folderWith({
      '.gitconfig': '[commit]\ngpgsign = true\n[init]\ndefaultBranch = trunk\n',
    });
    const env = { HOME: cwd, GIT_DIR: join(cwd, 'theirs') };
    expect(await runCli(['init-demo'], { cwd, env })).toMatchObject({ code: 0, stderr: '' });
    expect(existsSync(env.GIT_DIR)).toBe(false);

    const dir = join(cwd, 'signalforge-demo');
    writeFileSync(join(dir, 'signalforge.yml'), 'probe: {enabled: false}');
    const args = ['review', '--base', 'main', '--format', 'json', '--dbt-command', 'not-installed'];
    const review = await runCli(args, { cwd: dir });
    expect(review.code, review.stderr).toBe(0);
    expect(JSON.parse(review.stdout)).toMatchObject({
      model_name: 'fct_trips',
      findings: [{ grain: true }],
    });
  });

  it('is still made where there is no git', async () => {
    const made = await runCli(['init-demo'], { cwd: scratchDir(), env: { PATH: scratchDir() } });
    expect(made).toMatchObject({ code: 0, stderr: expect.stringContaining('no git repository') });
  });

  it('replaces what a folder holds only with --force', async () => {
    const cwd = folderWith({ "it's mine/notes.txt": 'keep' });
    const notes = join(cwd, "it's mine", 'notes.txt');
    const refused = await runCli(['init-demo', "it's mine"], { cwd });
    expect(refused).toMatchObject({ code: 2, stderr: expect.stringContaining('pass --force') });
    expect(readdirSync(dirname(notes))).toEqual(['notes.txt']);

    expect((await runCli(['init-demo', "it's mine", '--force'], { cwd })).code).toBe(0);
    expect(existsSync(notes)).toBe(false);
    expect(readdirSync(dirname(notes))).toContain('bikeshare.duckdb');
  });

  it('fills the current folder if it is empty', async () => {
    const cwd = scratchDir();
    const { code, stdout } = await runCli(['init-demo', '.'], { cwd });
    expect(code).toBe(0);
    expect(stdout).not.toContain('cd ');
    expect(readdirSync(cwd).filter((name) => name.startsWith('.'))).toEqual(['.git', '.gitignore']);
    expect(readdirSync(cwd)).toContain('dbt_project.yml');
  });

  // Every destination is inside this test's own scratch folder, in case the guard fails.
  it.each([
    ['work/here', 'is the current folder'],
    ['work', 'holds the current folder'],
    ['users/me', 'is your home folder'],
    ['users', 'holds your home folder'],
    ['link-to-home', 'is your home folder'],
    ['file.txt', 'is a file'],
  ])('--force refuses %s', async (dest, why) => {
    const files = { 'work/here/a.txt': '', 'users/me/b.txt': '', 'file.txt': '' };
    const root = folderWith(files);
    const home = join(root, 'users/me');
    symlinkSync(home, join(root, 'link-to-home'));
    const options = { cwd: join(root, 'work/here'), env: { HOME: home } };
    const result = await runCli(['init-demo', join(root, dest), '--force'], options);
    expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining(why) });
    expect(Object.keys(files).filter((file) => !existsSync(join(root, file)))).toEqual([]);
  });
});

describe.concurrent('init', () => {
  const WORKFLOW = '.github/workflows/signalforge.yml';

  function repository(): string {
    const root = folderWith({
      'analytics/dbt_project.yml': 'name: shop\nprofile: shop\n',
      'analytics/profiles.yml': `shop:
  target: ci
  outputs:
    ci:
      type: postgres
      host: "{{ env_var('SHOP_HOST', 'localhost') }}"
      password: "{{ env_var('SHOP_PASSWORD') }}"
      # user: "{{ env_var('OLD_USER') }}"
`,
    });
    git(root, 'init', '--quiet');
    return root;
  }

  it('fits the workflow to the project’s folder, warehouse and variables', async () => {
    const cwd = repository();
    const { code, stderr } = await runCli(['init'], { cwd });
    expect(code).toBe(0);
    expect(stderr).toContain('Add these repository secrets: SHOP_PASSWORD.');

    const text = readFileSync(join(cwd, WORKFLOW), 'utf8');
    const steps = Object.values<any>(parse(text).jobs).flatMap((job) => job.steps);
    expect(steps.map((step) => step.with?.['project-dir'])).toContain('analytics');
    expect(text).toContain('dbt-postgres');
    expect(existsSync(join(cwd, 'analytics/signalforge.yml'))).toBe(true);
  });

  it('names only targets of the profile, and says that the Action’s address is a placeholder', async () => {
    const cwd = folderWith({
      'dbt_project.yml': `name: shop\nprofile: shop\nvars: {region: "{{ env_var('REGION') }}"}\n`,
      'profiles.yml': `shop:
  target: sandbox
  outputs:
    sandbox: {type: snowflake, password: '{{ env_var("SANDBOX_KEY") }}'}
    live: {type: snowflake, password: "{{ env_var('LIVE_KEY') }}"}
    ann: {type: snowflake, password: "{{ env_var('ANNS_KEY') }}"}
`,
    });
    const stderr = (await runCli(['init'], { cwd })).stderr.replace(/\s+/g, ' ');
    expect(stderr).toMatch(
      /not published yet.*built in sandbox.*from live.*secrets: SANDBOX_KEY, LIVE_KEY, REGION\./,
    );
    const { env } = parse(readFileSync(join(cwd, WORKFLOW), 'utf8')).jobs.review;
    expect(env).toMatchObject({ CI_TARGET: 'sandbox', PROD_TARGET: 'live' });
  });

  it('puts no secret in place of a variable that the job already has', async () => {
    const names = [
      'DBT_PROFILES_DIR',
      'CI_SCHEMA',
      'HOME',
      'PWD',
      'PATH',
      'CI',
      'RUNNER_TEMP',
      'KEY',
    ];
    const keyfile = names.map((name) => `{{ env_var('${name}') }}`).join('/');
    const cwd = folderWith({
      'dbt_project.yml': 'name: shop\nprofile: shop\n',
      'profiles.yml': `shop:\n  outputs:\n    ci: {type: bigquery, keyfile: "${keyfile}"}\n`,
    });
    await runCli(['init'], { cwd });
    const { env } = parse(readFileSync(join(cwd, WORKFLOW), 'utf8')).jobs.review;
    expect(Object.keys(env)).toEqual(['DBT_PROFILES_DIR', 'CI_TARGET', 'CI_SCHEMA', 'KEY']);
  });

  it('overwrites nothing', async () => {
    const cwd = repository();
    const files = [WORKFLOW, 'analytics/signalforge.yml'].map((file) => join(cwd, file));
    mkdirSync(join(cwd, dirname(WORKFLOW)), { recursive: true });
    for (const file of files) writeFileSync(file, '# mine\n');
    const { code, stdout } = await runCli(['init'], { cwd: join(cwd, 'analytics') });
    expect(code).toBe(0);
    expect(stdout.match(/^Kept /gm)).toHaveLength(2);
    expect(files.map((file) => readFileSync(file, 'utf8'))).toEqual(['# mine\n', '# mine\n']);
  });

  it('asks for the warehouse where there is no profile, and writes nothing until told', async () => {
    const cwd = repository();
    rmSync(join(cwd, 'analytics/profiles.yml'));
    const asked = await runCli(['init'], { cwd });
    expect(asked).toMatchObject({ code: 1, stderr: expect.stringContaining('--warehouse') });
    expect(existsSync(join(cwd, '.github'))).toBe(false);

    const told = await runCli(['init', '--warehouse', 'snowflake'], { cwd });
    expect(told).toMatchObject({ code: 0, stderr: expect.stringContaining('Put a profiles.yml') });
    expect(readFileSync(join(cwd, WORKFLOW), 'utf8')).toContain('dbt-snowflake');
  });
});

describe.concurrent('cache clear', () => {
  const project = { 'dbt_project.yml': 'name: shop\n' };

  it('deletes the cache and keeps the audits', async () => {
    const state = { '.signalforge/cache/a.json': '{}', '.signalforge/audit.jsonl': '' };
    const cwd = folderWith({ ...project, ...state });
    expect((await runCli(['cache', 'clear', '--grade'], { cwd })).code).toBe(0);
    expect(readdirSync(join(cwd, '.signalforge'))).toEqual(['audit.jsonl']);
    expect((await runCli(['cache', 'clear'], { cwd })).code).toBe(0);
  });

  it('does not follow a link out of the project', async () => {
    const elsewhere = folderWith({ 'cache/a.json': '{}' });
    const cwd = folderWith(project);
    symlinkSync(elsewhere, join(cwd, '.signalforge'));
    expect((await runCli(['cache', 'clear'], { cwd })).code).toBe(2);
    expect(existsSync(join(elsewhere, 'cache/a.json'))).toBe(true);
  });
});
