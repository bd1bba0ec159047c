import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { queryDatabase } from '../support/project/database.ts';
import { ROOT, run, runCli, scratchDir } from '../support/run.ts';
import { openTarget, SCAN } from '../support/warehouse.ts';
import { pythonOf } from './support/tools.ts';

const ENDLESS = 'select sum(hash(range)) from range(1000000000000)';
const TABLE = 'create table t as select 1 as id';

async function database(toolset: 'dbt' | 'dbt-duckdb2', name = 'shop', sql = TABLE) {
  const path = join(scratchDir(), `${name}.duckdb`);
  const script = 'import duckdb, sys; duckdb.connect(sys.argv[1]).execute(sys.argv[2]).close()';
  const made = await run(await pythonOf(toolset), ['-c', script, path, sql]);
  expect(made.stderr).toBe('');
  return path;
}

/** A `dbt` on PATH whose Python writes down its process id and its environment. */
function watched(python: string) {
  const dir = scratchDir();
  const launcher = `#!/bin/sh\necho $$ >${dir}/pid; export -p >${dir}/env; echo hello; exec ${python} "$@"\n`;
  writeFileSync(join(dir, 'python'), launcher, { mode: 0o755 });
  writeFileSync(join(dir, 'dbt'), `#!${dir}/python\n`, { mode: 0o755 });
  const pid = () => Number(readFileSync(join(dir, 'pid'), 'utf8'));
  const isRunning = () => {
    try {
      return !/\) Z /.test(readFileSync(`/proc/${pid()}/stat`, 'utf8'));
    } catch {
      return false;
    }
  };
  return { dir, pid, isRunning };
}

describe.each([
  ['1', 'dbt'],
  ['2', 'dbt-duckdb2'],
] as const)('DuckDB %s in dbt’s Python', (major, toolset) => {
  /** A profile with an extension takes Python's engine whatever the file's version. */
  async function open(settings: object = {}, env: object = {}, projectDir = scratchDir()) {
    const python = watched(await pythonOf(toolset));
    const path = await database(toolset);
    const profile = { type: 'duckdb', path, extensions: ['json'], ...settings };
    return {
      python,
      path,
      ...openTarget(profile, { env: { PATH: python.dir, ...env }, projectDir }),
    };
  }

  test('gives every type as npm’s driver does', async () => {
    const sql = `select 170141183460469231731687303715884105727::hugeint as huge, sum(3) as total,
      9007199254740991 as big, -1.25::decimal(30, 2) as price, 0.1::double as ratio, 1e300 as vast,
      'nan'::double as nan, '-inf'::double as low, 5::bignum as unbounded, true as yes, null as nothing,
      'é☕\n"' as "Text", 'a'::blob as bytes, date '2024-02-29' as day, time '01:02:03' as clock,
      timestamp '2024-02-29 23:30:00.5' as moment, timestamptz '2024-02-29 23:30:00+02' as zoned,
      'infinity'::timestamp as never, interval 3 day as span, [1, 2] as list, 'a'::enum('a') as kind,
      '{"a":1}'::json as document, '6ba7b810-9dad-11d1-80b4-00c04fd430c8'::uuid as id`;
    const { warehouse } = await open();
    const inNode = openTarget({ type: 'duckdb', path: await database('dbt') }).warehouse;
    expect(await warehouse.query('select version() as v', SCAN)).toEqual([
      { v: expect.stringMatching(`^v${major}\\.`) },
    ]);
    expect(await warehouse.query(sql, SCAN)).toEqual(await inNode.query(sql, SCAN));
    const typed = `(select * exclude nothing from (${sql}))`;
    expect(await warehouse.describe(typed)).toEqual(await inNode.describe(typed));
  });

  test('keeps temporary tables, changes no file, and tells a missing table from a bad query', async () => {
    const { warehouse, path } = await open();
    const before = readFileSync(path);
    for (const sql of [
      'drop table t',
      `copy t to '${path}.csv'`,
      'select 1; set threads = 1',
      'select x',
    ]) {
      await expect(warehouse.query(sql, SCAN)).rejects.toMatchObject({ failure: 'other' });
    }
    // The second is also a variable of the script.
    for (const name of ['absent.t', 'connection']) {
      await expect(warehouse.describe(name)).rejects.toMatchObject({ failure: 'missing-relation' });
    }
    const kept = (await warehouse.materialise('select id + 1 as id from t', SCAN))!;
    expect(await warehouse.query(`select id from ${kept.sql}`, SCAN)).toEqual([{ id: 2 }]);
    await kept.drop();
    await expect(warehouse.describe(kept.sql)).rejects.toThrow(/does not exist/);
    await warehouse.close();
    expect(readFileSync(path).equals(before)).toBe(true);
    expect(readdirSync(dirname(path))).toEqual(['shop.duckdb']);
  });

  test('applies the profile, gets none of our tokens, and imports nothing of the project', async () => {
    const projectDir = scratchDir();
    writeFileSync(join(projectDir, 'duckdb.py'), 'raise SystemExit("imported")');
    writeFileSync(join(projectDir, 'ids.csv'), 'id\n5\n');
    const profile = {
      attach: [{ path: await database(toolset, 'raw'), alias: 'lake' }],
      settings: { TimeZone: 'Asia/Tokyo' },
      secrets: [{ type: 'http', name: 'api', scope: ['http://127.0.0.1'] }],
    };
    const env = {
      INPUT_SELECT: 'x',
      GITHUB_TOKEN: 'x',
      ANTHROPIC_API_KEY: 'x',
      AWS_REGION: 'x',
      HOME: scratchDir(),
    };
    const { warehouse, warnings, python } = await open(profile, env, projectDir);
    const sql = `select lake.t.id, file.id as from_file, readonly, current_setting('TimeZone') as zone,
        current_setting('autoinstall_known_extensions') as installs, secret.name
      from lake.t, 'ids.csv' file, duckdb_secrets() secret, duckdb_databases() where database_name = 'lake'`;
    expect(await warehouse.query(sql, SCAN)).toEqual([
      { id: 1, from_file: 5, readonly: true, zone: 'Asia/Tokyo', installs: false, name: 'api' },
    ]);
    expect(warnings).toEqual([]);
    expect(readFileSync(join(python.dir, 'env'), 'utf8').match(/\w+(?==.x.$)/gm)).toEqual([
      'AWS_REGION',
    ]);
  });

  test('is interrupted at a timeout, capped in memory, and gone once closed', async () => {
    const { warehouse, python } = await open();
    await warehouse.describe('t');
    const attempts = [0.001, 0.05, 0.05].map((timeoutSeconds) =>
      warehouse.query(ENDLESS, { ...SCAN, timeoutSeconds }).catch((error) => error),
    );
    for (const error of await Promise.all(attempts)) {
      expect([error.failure, error.cause.message]).toEqual([
        'timeout',
        expect.stringMatching(/interrupt|abort/i),
      ]);
    }
    const greedy = 'select len(list(range)) as n from range(10000000)';
    const capped = warehouse.query(greedy, { ...SCAN, memoryBytes: 2 ** 25 });
    await expect(capped).rejects.toMatchObject({ failure: 'memory' });
    expect(await warehouse.query(greedy, SCAN)).toEqual([{ n: 10_000_000 }]);

    const running = warehouse.query(ENDLESS, SCAN).catch(({ code }) => code);
    expect(python.isRunning()).toBe(true);
    await warehouse.close();
    expect([await running, python.isRunning()]).toEqual(['cancelled', false]);
  });
});

describe('a file of DuckDB 2', () => {
  test('names the remedy where no Python can open it, and the remedy works', async () => {
    const profile = { type: 'duckdb', path: await database('dbt-duckdb2') };
    const [old, current] = [dirname(await pythonOf('dbt')), dirname(await pythonOf('dbt-duckdb2'))];
    await expect(
      openTarget(profile, { env: { PATH: old } }).warehouse.describe('t'),
    ).rejects.toMatchObject({
      tier: 3,
      message: expect.stringMatching(/needs DuckDB 2\./),
      violations: expect.arrayContaining([expect.stringMatching(/python.*: it has DuckDB 1\./)]),
      fix: expect.stringContaining('on PATH'),
    });
    const { warehouse } = openTarget(profile, { env: { PATH: current + delimiter + old } });
    expect(await warehouse.describe('t')).toHaveLength(1);
  });

  test('can be attached to one of DuckDB 1, or to none', async () => {
    const path = join(scratchDir(), 'old.duckdb');
    await queryDatabase(path, TABLE);
    const attach = [{ path: await database('dbt-duckdb2', 'raw') }];
    const env = { PATH: dirname(await pythonOf('dbt-duckdb2')) };
    for (const main of [{ path }, {}]) {
      const { warehouse } = openTarget({ type: 'duckdb', attach, ...main }, { env });
      expect(await warehouse.query('select id from raw.t', SCAN)).toEqual([{ id: 1 }]);
    }
  });

  test('that dbt still holds is reported as locked', async () => {
    const [path, python] = [await database('dbt-duckdb2'), await pythonOf('dbt-duckdb2')];
    const script =
      'import duckdb, sys; held = duckdb.connect(sys.argv[1]); print(flush=True); input()';
    const holder = spawn(python, ['-c', script, path]);
    onTestFinished(() => void holder.kill());
    await once(holder.stdout, 'data');
    const { warehouse } = openTarget({ type: 'duckdb', path }, { env: { PATH: dirname(python) } });
    await expect(warehouse.describe('t')).rejects.toThrow(/locked by another process/);
  });

  test('leaves no Python behind when the run is killed in the middle of a query', async () => {
    const python = watched(await pythonOf('dbt-duckdb2'));
    const script = `import { createSecrets } from './src/core/secrets.ts';
      import { openWarehouse } from './src/warehouse/index.ts';
      const [path, PATH] = process.argv.slice(1);
      const host = { cwd: PATH, env: { PATH }, secrets: createSecrets(), signal: new AbortController().signal };
      const warehouse = openWarehouse({ type: 'duckdb', settings: { path }, file: path }, { projectDir: PATH, host });
      warehouse.query('${ENDLESS}', { timeoutSeconds: 600 });
      await warehouse.describe('t');
      console.log('running');`;
    const args = ['--input-type=module', '-e', script, await database('dbt-duckdb2'), python.dir];
    const child = spawn(process.execPath, args, { cwd: ROOT });
    await once(child.stdout, 'data');
    expect(python.isRunning()).toBe(true);
    child.kill('SIGKILL');
    await expect.poll(python.isRunning, { timeout: 60_000 }).toBe(false);
  });

  test('whose Python dies is an outage, and no hang', async () => {
    const python = watched(await pythonOf('dbt-duckdb2'));
    const profile = { type: 'duckdb', path: await database('dbt-duckdb2') };
    const { warehouse } = openTarget(profile, { env: { PATH: python.dir } });
    await warehouse.describe('t');
    const running = warehouse.query(ENDLESS, SCAN);
    process.kill(python.pid(), 'SIGKILL');
    await expect(running).rejects.toMatchObject({
      tier: 3,
      message: expect.stringContaining('SIGKILL'),
    });
  });
});

describe('the example, built by real dbt', () => {
  async function built() {
    const [cwd, example] = [scratchDir(), join(ROOT, 'examples', 'bikeshare')];
    for (const name of ['dbt_project.yml', 'profiles.yml', 'models', 'seeds']) {
      cpSync(join(example, name), join(cwd, name), { recursive: true });
    }
    cpSync(join(example, 'pull-request', 'models'), join(cwd, 'models'), { recursive: true });
    const PATH = dirname(await pythonOf('dbt-duckdb2'));
    const done = await run(join(PATH, 'dbt'), ['build', '--exclude-resource-type', 'test'], {
      cwd,
    });
    expect(done.code, done.stdout).toBe(0);
    return { cwd, PATH };
  }

  /** The same project, built by npm's DuckDB 1. */
  async function demo() {
    const cwd = scratchDir();
    await runCli(['init-demo', '.'], { cwd });
    return { cwd, PATH: '' };
  }

  test('gets the same review on DuckDB 2 as on 1', async () => {
    const config = 'safety: {mode: aggregate-only}\nprune: {scope: sample, sample_size: 3000}\n';
    const args = 'generate -s path:models/marts --dry-run --format json --dbt-command none'.split(
      ' ',
    );
    const [one, two] = await Promise.all([demo(), built()]);
    const reviews = [];
    for (const { cwd, PATH } of [one, two]) {
      writeFileSync(join(cwd, 'signalforge.yml'), config);
      const done = await runCli(args, { cwd, env: { PATH } });
      expect(done.code, done.stderr).toBe(0);
      reviews.push(
        done.stdout
          .trim()
          .split('\n')
          .map((line) => JSON.parse(line))
          .map(({ entries, findings, probe }: any) => ({ entries, findings, probe })),
      );
    }
    expect(reviews[1]).toEqual(reviews[0]);
    expect(reviews[1].map(({ probe }: any) => probe.faults > 0)).toEqual([true, true, true]);
    expect(reviews[1].flatMap(({ findings }: any) => findings)).not.toEqual([]);
  });
});
