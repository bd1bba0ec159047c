import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { loadDuckDb } from '../../../src/warehouse/duckdb/load.ts';
import { pinnedLockfile } from '../../../src/warehouse/duckdb/pinned.ts';
import { queryDatabase } from '../../support/project/database.ts';
import { ROOT, scratchDir } from '../../support/run.ts';
import { openTarget, SCAN, testHost, type Place } from '../../support/warehouse.ts';

const ENDLESS = 'select sum(hash(range)) from range(1000000000000)';

async function database(name = 'shop', sql = 'create table t as select 1 as id') {
  const dir = scratchDir();
  const path = join(dir, `${name}.duckdb`);
  await queryDatabase(path, sql);
  return { dir, path };
}
const open = (settings: object, place?: Place) =>
  openTarget({ type: 'duckdb', ...settings }, place);
const ask = (settings: object, sql = 'select id from t', place?: Place) =>
  open(settings, place).warehouse.query(sql, SCAN);

describe('the database file', () => {
  test('is looked for in the working folder, then in the project', async () => {
    const here = await database('shop', 'create table t as select 2 as id');
    const projectDir = (await database()).dir;
    const settings = { path: 'shop.duckdb' };
    const sql = 'select id from shop.main.t';
    expect(await ask(settings, sql, { cwd: here.dir, projectDir })).toEqual([{ id: 2 }]);
    expect(await ask(settings, sql, { projectDir })).toEqual([{ id: 1 }]);
  });

  test('is not created when it is missing, and every query says where it was sought', async () => {
    const projectDir = scratchDir();
    const { warehouse } = open({ path: 'shop.duckdb' }, { projectDir });
    for (const attempt of [warehouse.describe('t'), warehouse.query('select 1', SCAN)]) {
      await expect(attempt).rejects.toMatchObject({
        tier: 3,
        message: expect.stringContaining(join(projectDir, 'shop.duckdb')),
        fix: expect.stringContaining('dbt build'),
      });
    }
    expect(readdirSync(projectDir)).toEqual([]);
  });

  test('held by another process is reported as locked', async () => {
    const { path } = await database();
    const script = `require('@duckdb/node-api').DuckDBInstance.create(process.argv[1])
      .then((held) => { console.log('open'); setInterval(() => held, 1000); })`;
    const holder = spawn(process.execPath, ['-e', script, path], { cwd: ROOT });
    onTestFinished(() => void holder.kill());
    await once(holder.stdout, 'data');
    await expect(ask({ path })).rejects.toMatchObject({
      tier: 3,
      message: expect.stringContaining('locked by another process'),
    });
  });

  test('that is something else is reported as such', async () => {
    const path = join(scratchDir(), 'shop.duckdb');
    writeFileSync(path, 'not a database'.repeat(1000));
    await expect(ask({ path })).rejects.toThrow(/not a DuckDB file/);
  });

  test.each([{}, { path: ':memory:' }])(
    'is required: %j has lost what dbt built',
    async (given) => {
      await expect(ask(given)).rejects.toMatchObject({
        message: expect.stringContaining('in-memory'),
        fix: expect.stringContaining('path: ci.duckdb'),
      });
    },
  );

  test('is left as it was, and nothing is written beside it', async () => {
    const { dir, path } = await database();
    const before = readFileSync(path);
    const { warehouse } = open({ path });
    const statements = ['drop table t', `copy t to '${dir}/t.csv'`, 'select 1; set threads = 1'];
    for (const statement of statements) {
      await expect(warehouse.query(statement, SCAN)).rejects.toMatchObject({ failure: 'other' });
    }
    await warehouse.materialise('select * from t', SCAN);
    await warehouse.close();
    expect(readFileSync(path).equals(before)).toBe(true);
    expect(readdirSync(dir)).toEqual(['shop.duckdb']);
  });
});

describe('the profile', () => {
  test('attaches other files read-only, even to an in-memory database', async () => {
    const projectDir = (await database('raw')).dir;
    const sql = `select id, readonly from lake.t, duckdb_databases() where database_name = 'lake'`;
    const attach = [
      { path: 'raw.duckdb', alias: 'lake', type: 'duckdb', options: { read_only: false } },
    ];
    expect(await ask({ attach }, sql, { projectDir })).toEqual([{ id: 1, readonly: true }]);
  });

  test('applies its settings to every connection, but cannot turn downloads on', async () => {
    const { path } = await database();
    const settings = { TimeZone: 'Asia/Tokyo', autoinstall_known_extensions: true };
    const { warehouse } = open({ path, settings });
    const sql = `select current_setting('TimeZone') as zone,
      current_setting('autoinstall_known_extensions') as installs`;
    const rows = await Promise.all([warehouse.query(sql, SCAN), warehouse.query(sql, SCAN)]);
    expect(rows.flat()).toEqual(Array(2).fill({ zone: 'Asia/Tokyo', installs: false }));
  });

  test('makes its secrets for this run alone', async () => {
    const headers = { extra_http_headers: { team: "o'clock" }, scope: ['http://127.0.0.1'] };
    const secrets = [{ type: 'http', name: 'api', persistent: true, ...headers }];
    const { warehouse, warnings } = open({ path: (await database()).path, secrets });
    const rows = await warehouse.query('select name, persistent from duckdb_secrets()', SCAN);
    expect(warnings).toEqual([]);
    expect(rows).toContainEqual({ name: 'api', persistent: false });
  });

  test('only warns of an extension or setting that DuckDB lacks', async () => {
    const { path } = await database();
    const extensions = ['json', { name: 'no_such_extension', repo: 'community' }];
    const { warehouse, warnings } = open({ path, extensions, settings: { no_such_setting: 1 } });
    expect(await warehouse.query('select id from t', SCAN)).toEqual([{ id: 1 }]);
    expect(warnings).toEqual([
      expect.stringContaining('the extension `no_such_extension`'),
      expect.stringContaining('the setting `no_such_setting`'),
    ]);
  });

  test('lets a view read a file relative to the project', async () => {
    const { dir, path } = await database();
    writeFileSync(join(dir, 'ids.csv'), 'id\n5\n');
    expect(await ask({ path }, "select id from 'ids.csv'", { projectDir: dir })).toEqual([
      { id: 5 },
    ]);
  });

  test('is refused at once for MotherDuck or another adapter', () => {
    expect(() => open({ path: 'md:shop' })).toThrow(/MotherDuck/);
    expect(() => openTarget({ type: 'redshift' })).toThrow(
      /`redshift`.*`bigquery`, `databricks`, `duckdb`, `postgres` and `snowflake`/,
    );
  });
});

describe('a query that will not finish', () => {
  test('is interrupted at its timeout, and frees its connection', async () => {
    const { warehouse } = open({ path: (await database()).path });
    const attempts = [0.001, 0.05, 0.05].map((timeoutSeconds) =>
      warehouse.query(ENDLESS, { ...SCAN, timeoutSeconds }).catch((error) => error),
    );
    for (const error of await Promise.all(attempts)) {
      expect(error.failure).toBe('timeout');
      expect(error.cause.message).toMatch(/interrupt|abort/i);
    }
    expect(await warehouse.query('select id from t', SCAN)).toEqual([{ id: 1 }]);
  });

  test('is stopped with the run, as are those waiting behind it', async () => {
    const { warehouse, abort } = open({ path: (await database()).path });
    await warehouse.describe('t');
    const attempts = [1, 2, 3].map(() => warehouse.query(ENDLESS, SCAN).catch(({ code }) => code));
    await expect.poll(() => warehouse.usage().queries).toBe(2);
    abort();
    expect(await Promise.all(attempts)).toEqual(Array(3).fill('cancelled'));
    expect(warehouse.usage().queries).toBe(2);
  });
});

describe('the driver', () => {
  const nowhere = () => join(scratchDir(), 'action.js');

  test('is pinned to the versions and hashes that package-lock.json has', () => {
    const { packages } = JSON.parse(readFileSync(join(ROOT, 'package-lock.json'), 'utf8'));
    const pinned = Object.entries<any>(pinnedLockfile().packages).filter(([path]) => path);
    for (const [path, { version, integrity }] of pinned) {
      expect(packages[path]).toMatchObject({ version, integrity });
    }
    const wanted = Object.keys(packages).filter((path) => path.includes('@duckdb/'));
    expect(pinned.map(([path]) => path)).toEqual(expect.arrayContaining(wanted));
  });

  test('that is absent outside Actions is reported with the command that installs it', async () => {
    await expect(loadDuckDb(testHost().host, nowhere())).rejects.toMatchObject({
      fix: expect.stringContaining('npm install @duckdb/node-api@'),
    });
  });

  test('leaves nothing in the tool cache when npm is missing', async () => {
    const cache = scratchDir();
    const { host } = testHost({ env: { RUNNER_TOOL_CACHE: cache, PATH: scratchDir() } });
    await expect(loadDuckDb(host, nowhere())).rejects.toMatchObject({
      tier: 3,
      fix: expect.stringContaining('setup-node'),
    });
    const left = readdirSync(cache, { recursive: true, encoding: 'utf8' });
    expect(left.filter((path) => existsSync(join(cache, path, 'package.json')))).toEqual([]);
  });
});
