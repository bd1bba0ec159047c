import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { startAnthropic } from '../support/anthropic.ts';
import { checkoutExample, git } from '../support/example.ts';
import { runCli, type RunOptions } from '../support/run.ts';

const ESCAPE = '\x1b[';
const jsonLines = (text: string) =>
  text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));

/** The probe is off unless a test needs it: it is most of a run's time. */
async function example(config = 'probe: { enabled: false }\n', subfolder?: string) {
  const checkout = await checkoutExample({ pullRequest: true, subfolder });
  writeFileSync(join(checkout.dir, 'signalforge.yml'), config);
  const cli = (line: string, options?: RunOptions) =>
    runCli(line.split(' '), { cwd: checkout.dir, ...options });
  const edited = () => git(checkout.root, 'diff', '--name-only');
  return { ...checkout, cli, edited };
}

describe('generate', () => {
  it('prints only the result on stdout, edits nothing, and leaves a patch that applies', async () => {
    const { cli, root, dir, edited } = await example(undefined, 'analytics');
    const { code, stdout, stderr } = await cli('generate fct_trips', { cwd: join(dir, 'models') });
    expect(code).toBe(0);
    expect(stdout).toMatch(/FINDING[^]*137/);
    expect(stdout).not.toContain(ESCAPE);
    expect(stderr).toMatch(/^Run again with --write.*\.\.\/\.signalforge\/changes\.patch\n$/);
    expect(edited()).toBe('');
    git(root, 'apply', 'analytics/.signalforge/changes.patch');
    expect(edited()).toBe('analytics/models/marts/_marts.yml');
  });

  it('keeps the fields of the Python tool’s diff.json, and prints the same under --format json', async () => {
    const { cli, dir } = await example();
    const { stdout, stderr } = await cli('generate stg_stations --format json --quiet');
    const sidecar = JSON.parse(readFileSync(join(dir, '.signalforge/diff.json'), 'utf8'));
    expect(stderr).toBe('');
    expect(jsonLines(stdout)).toEqual([{ ...sidecar, data_changes: [] }]);
    const fields = `schema_version signalforge_version model_unique_id run_id duration_seconds
      proposed_yaml existing_yaml unified_diff entries proposed_test_files kept_count
      kept_uncertain_count dropped_count flagged_count has_existing_schema`;
    const entryFields = 'artifact_id test_type tier drop_reason why score passed';
    expect(Object.keys(sidecar)).toEqual(expect.arrayContaining(fields.split(/\s+/)));
    expect(Object.keys(sidecar.entries[0])).toEqual(expect.arrayContaining(entryFields.split(' ')));
  });

  it('writes a batch that shares a file, and ends with the summary', async () => {
    const { cli, edited } = await example();
    const { code, stdout, stderr } = await cli(
      'generate --select fct_trips,dim_riders,fct_trips --write --force --format json',
    );
    const models = jsonLines(stdout);
    const kept = models[0].kept_count + models[1].kept_count;
    expect(code).toBe(0);
    expect(models.map((model) => model.model_name)).toEqual(['dim_riders', 'fct_trips']);
    expect(stderr).toContain('Wrote models/marts/_marts.yml\n');
    expect(stderr).toMatch(
      new RegExp(`Generated ${kept} kept / \\d+ dropped / 0 flagged across 2 models in .+s\n$`),
    );
    expect(edited()).toBe('models/marts/_marts.yml');
  });

  it('reviews the other models when one fails, and lists the failure last', async () => {
    const { cli } = await example();
    const llm = await startAnthropic({
      fault: ({ context }) => (context.model === 'stg_trips' ? { status: 400 } : undefined),
    });
    onTestFinished(() => llm.close());
    const line = 'generate --select stg_trips,stg_stations --no-grade --format json';
    const { code, stdout, stderr } = await cli(line, { env: llm.env });
    expect(code).toBe(3);
    expect(jsonLines(stdout)[0]).toMatchObject({
      model_name: 'stg_stations',
      drafter: 'anthropic',
    });
    expect(stderr).toMatch(
      /across 2 models .*\n1 model failed:\n {2}- model.bikeshare.stg_trips {2}exit 3 {2}\(llm-rejected\)\n$/,
    );
  });

  it('shows an outage once, and lists every model that it stopped', async () => {
    const { cli } = await example();
    const llm = await startAnthropic({ fault: () => ({ status: 401 }) });
    onTestFinished(() => llm.close());
    const { code, stderr } = await cli('generate --select stg_trips,stg_stations', {
      env: llm.env,
    });
    expect(code).toBe(3);
    expect(stderr.match(/^ERROR: /gm)).toHaveLength(1);
    expect(stderr.match(/exit 3 {2}\(llm-auth\)/g)).toHaveLength(2);
  });

  it('shows progress under --verbose, colour under FORCE_COLOR, and writes no report on a dry run', async () => {
    const { cli, dir } = await example();
    const env = { FORCE_COLOR: '1' };
    const { stdout, stderr } = await cli('generate stg_stations --verbose --dry-run', { env });
    expect(stdout).toContain(ESCAPE);
    expect(stderr).toMatch(/^\[2\/5\] draft: done in \d+\.\ds$/m);
    expect(existsSync(join(dir, '.signalforge/report.json'))).toBe(false);
    expect((await cli('generate stg_stations --no-color', { env })).stdout).not.toContain(ESCAPE);
  });

  it('takes the format from the config unless the flag is given', async () => {
    const { cli } = await example('prune: { enabled: false }\ndiff: { render_kind: markdown }\n');
    expect((await cli('generate stg_stations')).stdout).toMatch(/^### SignalForge/);
    expect((await cli('generate stg_stations --format json')).stdout).toMatch(/^\{/);
  });

  it('estimates each cost and the total', async () => {
    const { cli } = await example();
    const { code, stdout } = await cli('generate stg_stations --estimate');
    expect(code).toBe(0);
    expect(stdout).toMatch(/^Draft[^]*^Grade[^]*^Warehouse[^]*^Total[^]*\d{4}-\d\d/m);
  });

  it('takes a command line written for the Python tool, with paths from the project', async () => {
    const { cli, root, dir } = await example(undefined, 'analytics');
    mkdirSync(join(dir, 'ci'));
    renameSync(join(dir, 'target/manifest.json'), join(dir, 'ci/manifest.json'));
    const flags = `--project-dir analytics --manifest ci/manifest.json --profiles-dir analytics
      --mode schema-only --min-score 0.8 --scope full --sample-strategy oneshot --no-grade
      --no-cache --no-require-complete --cache-scope project --as-of 2026-01-31 --dry-run`;
    const line = `generate models/staging/stg_stations.sql ${flags.replace(/\s+/g, ' ')}`;
    expect(await cli(line, { cwd: root })).toMatchObject({
      code: 0,
      stderr:
        'WARNING: Ignoring --cache-scope and --no-require-complete, which only the Python tool needs.\n',
    });
  });

  it('finishes its files, with no error, when the reader of stdout has left', async () => {
    const { cli, dir } = await example();
    const result = await cli('generate stg_stations --quiet', {
      onStart: (child) => child.stdout?.destroy(),
    });
    expect(result).toMatchObject({ code: 0, stderr: '' });
    expect(existsSync(join(dir, '.signalforge/report.json'))).toBe(true);
  });
});

describe('review', () => {
  it('reviews the models that changed since the base', async () => {
    const { cli } = await example();
    const { code, stdout } = await cli('review --base main --format json');
    expect(code).toBe(0);
    expect(jsonLines(stdout).map((model) => model.model_name)).toEqual(['fct_trips']);
  });

  it('says so when none did', async () => {
    const { cli, root } = await example();
    git(root, 'add', '--all');
    git(root, 'commit', '--quiet', '--message', 'Configure');
    const { code, stdout, stderr } = await cli('review --base HEAD --format json');
    expect({ code, stdout, stderr }).toEqual({
      code: 0,
      stdout: '',
      stderr: 'No model has changed since HEAD.\n',
    });
  });
});

describe('prune-existing', () => {
  it('keeps a primary key’s tests and edits nothing', async () => {
    const { cli, edited } = await example('');
    const { code, stdout } = await cli(
      'prune-existing stg_trips --schema models/staging/_staging.yml --format json',
    );
    expect(code).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({ kept_count: 2, unified_diff: '' });
    expect(edited()).toBe('');
  });

  it('proposes to remove every passing test under prune.keep: failing', async () => {
    const { cli, edited } = await example('prune: { keep: failing }\n');
    const { stdout } = await cli('prune-existing --select stg_trips --format json');
    expect(JSON.parse(stdout)).toMatchObject({
      dropped_count: 2,
      unified_diff: expect.stringMatching(/^- +- unique$/m),
    });
    expect(edited()).toBe('');
  });
});

describe('lint', () => {
  it('is silent on success, and needs no profile', async () => {
    const { cli, dir } = await example();
    writeFileSync(join(dir, 'profiles.yml'), 'broken: [\n');
    expect(await cli('lint --model fct_trips')).toEqual({ code: 0, stdout: '', stderr: '' });
  });

  it('lists every problem under one ERROR', async () => {
    const { cli } = await example('prune:\n  enabld: true\ngrade:\n  min_pass_rate: 7\n');
    const { code, stdout, stderr } = await cli('lint --manifest nowhere.json');
    expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
    expect(stderr).toMatch(
      /^ERROR: lint found 3 validation errors:\n( {2}- .+\n){3} {2}↳ Remediation: .+\n$/,
    );
  });
});
