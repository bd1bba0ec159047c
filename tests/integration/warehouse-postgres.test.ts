import { execFileSync, type ChildProcess } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { runAction } from '../support/action.ts';
import { runCli, scratchDir } from '../support/run.ts';
import { openTarget, SCAN } from '../support/warehouse.ts';
import { projectOn, type Engine } from './support/engines.ts';
import { startPostgres, type Postgres } from './support/postgres.ts';
import { freePort } from './support/server.ts';

const certificates = scratchDir();
const pem = (name: string) => join(certificates, name);
const WAIT = { timeout: 60_000 };

/** Self-signed, so each is its own root. */
function makeCertificate(name: string, subject: string) {
  const key = ['-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:prime256v1', '-nodes'];
  const files = ['-keyout', pem(`${name}.key`), '-out', pem(`${name}.crt`)];
  execFileSync('openssl', ['req', '-x509', ...key, ...files, '-subj', `/CN=${subject}`], {
    stdio: 'pipe',
  });
  chmodSync(pem(`${name}.key`), 0o600);
}

let server: Postgres;
let engine: Engine;
const open = (settings: object = {}) => openTarget({ ...server.profile, ...settings });
const firstRow = async (settings: object, sql: string) =>
  (await open(settings).warehouse.query(sql, SCAN))[0];
const sessions = (where = 'true') =>
  server.sql(
    `select pid from pg_stat_activity where application_name = 'signalforge' and ${where}`,
  );
const sleeping = () => sessions("wait_event = 'PgSleep'");

beforeAll(async () => {
  makeCertificate('server', 'localhost');
  makeCertificate('client', 'by_certificate');
  const read = (name: string) => readFileSync(pem(name), 'utf8');
  server = await startPostgres({
    settings: {
      ssl: 'on',
      ssl_ca_file: 'clients.crt',
      datestyle: 'German',
      timezone: 'Asia/Kolkata',
    },
    files: {
      'server.crt': read('server.crt'),
      'server.key': read('server.key'),
      'clients.crt': read('client.crt'),
      'pg_hba.conf': [
        'hostssl all by_certificate all cert',
        'hostssl all plain_only all reject',
        'host all all all scram-sha-256',
      ].join('\n'),
    },
  });
  engine = { ...server, database: 'postgres', schema: 'public' };
  await server.sql(`
    create schema marts;
    create table marts.t as select 1 as id;
    create role reader;
    grant usage on schema marts to reader;
    grant select on all tables in schema marts to reader;
    create role ci login noinherit password '12345' in role reader;
    create role by_certificate login;
    create role plain_only login password '12345';
    revoke temporary on database postgres from public;
    create function wipe() returns int language sql as 'delete from marts.t returning id';`);
});
afterAll(() => server.stop());

describe('signing in', () => {
  const ci = { user: 'ci', password: 12345 };
  const usesTls = 'select ssl from pg_stat_ssl where pid = pg_backend_pid()';
  const trusted = { sslrootcert: pem('server.crt') };

  test('needs only the documented grants, with `role` and `search_path`', async () => {
    const aliases = { password: null, pass: '12345', dbname: null, database: 'postgres' };
    const { warehouse } = open({
      user: 'ci',
      ...aliases,
      role: 'Reader',
      search_path: 'marts, public',
    });
    expect(await warehouse.query('select id from t', SCAN)).toEqual([{ id: 1 }]);
    expect(await warehouse.materialise('select id from t', SCAN)).toBeNull();
    await expect(firstRow(ci, 'select id from marts.t')).rejects.toThrow(/permission denied/);
  });

  test.each([
    [{}, true],
    [{ sslmode: 'disable' }, false],
    [{ sslmode: 'allow' }, false],
    [{ sslmode: 'require' }, true],
    [{ sslmode: 'verify-ca', ...trusted }, true],
    [{ sslmode: 'verify-full', host: 'localhost', ...trusted }, true],
    [{ user: 'plain_only', password: '12345' }, false],
    [
      {
        user: 'by_certificate',
        password: null,
        sslcert: pem('client.crt'),
        sslkey: pem('client.key'),
      },
      true,
    ],
  ])('chooses TLS as libpq does: %#', async (settings, ssl) => {
    expect(await firstRow(settings, usesTls)).toEqual({ ssl });
  });

  test.each([
    [{ password: 'wrong' }, 'warehouse-auth', /password authentication failed/],
    [{ password: null }, 'warehouse-auth', /asks for a password/],
    [{ ...ci, role: 'postgres' }, 'warehouse-auth', /permission denied to set role/],
    [{ dbname: 'absent' }, 'warehouse-connection', /"absent" does not exist/],
    [{ sslmode: 'verify-full', ...trusted }, 'warehouse-connection', /does not match/],
    [{ sslmode: 'require', sslrootcert: pem('client.crt') }, 'warehouse-connection', /self.signed/],
  ])('that fails is tier 3 with the cause: %#', async (settings, code, message) => {
    await expect(firstRow(settings, 'select 1')).rejects.toMatchObject({
      code,
      message: expect.stringMatching(message),
    });
  });
});

test('every keyword that cannot name a column is quoted', async () => {
  const keywords = await server.sql(
    "select word from pg_get_keywords() where catcode in ('R', 'T')",
  );
  const { dialect } = open().warehouse;
  expect(keywords.length).toBeGreaterThan(90);
  expect(keywords.filter(({ word }) => !dialect.column(word, '').quoted)).toEqual([]);
});

test('names each column’s type as the server does', async () => {
  const types = `bool; int2; int4; int8; text; real; float8; varchar; varchar(7); char(3); date; uuid;
    timestamp; timestamp(3); timestamptz; jsonb; numeric; numeric(12, 2); numeric(1000); int[]`;
  const columns = types.split(';').map((type, at) => `c${at} ${type}`);
  const stored = await server.sql(`create table marts.typed (${columns.join(', ')});
    select format_type(atttypid, atttypmod) as type from pg_attribute
    where attrelid = 'marts.typed'::regclass and attnum > 0 order by attnum`);
  expect(await open().warehouse.describe('marts.typed')).toMatchObject(stored);
});

describe('a query', () => {
  test('cannot write, even as a superuser or into a temporary table’s making', async () => {
    const { warehouse } = open();
    await expect(warehouse.query('select wipe()', SCAN)).rejects.toThrow(/read-only transaction/);
    await expect(warehouse.query('commit; select wipe()', SCAN)).rejects.toThrow(/multiple/);
    expect(await warehouse.materialise('select wipe()', SCAN)).toBeNull();
    expect(await server.sql('select id from marts.t')).toEqual([{ id: 1 }]);
  });

  test('cannot leave its connection writable, or in a failed transaction', async () => {
    const { warehouse } = open();
    for (const sql of ['commit', 'set default_transaction_read_only = off', 'select 1 / 0']) {
      await warehouse.query(sql, SCAN).catch(() => undefined);
      await expect(warehouse.query('select wipe()', SCAN)).rejects.toThrow(/read-only transaction/);
    }
    expect(await server.sql('select id from marts.t')).toEqual([{ id: 1 }]);
  });

  test('waits for a connection where the role may open no more', async () => {
    await server.sql("create role limited login password '12345' connection limit 2");
    const { warehouse } = open({ user: 'limited', password: '12345', threads: 8 });
    const numbers = [1, 2, 3, 4, 5, 6, 7, 8];
    const rows = await Promise.all(
      numbers.map((n) => warehouse.query(`select ${n} as n from pg_sleep(0.1)`, SCAN)),
    );
    expect(rows.flat()).toEqual(numbers.map((n) => ({ n })));
  });

  test('gives ISO dates whatever the server’s style and zone', async () => {
    const sql = "select date '2024-02-29' as day, timestamptz '2024-02-29 23:30+00' as moment";
    expect(await firstRow({}, sql)).toEqual({
      day: '2024-02-29',
      moment: '2024-02-29T23:30:00.000Z',
    });
  });

  test('is stopped on the server at its timeout, and the next one runs', async () => {
    const { warehouse } = open();
    const slow = warehouse.query('select pg_sleep(600)', { ...SCAN, timeoutSeconds: 0.2 });
    await expect(slow).rejects.toMatchObject({ failure: 'timeout' });
    expect(await sleeping()).toEqual([]);
    expect(await warehouse.query('select 1 as one', SCAN)).toEqual([{ one: 1 }]);
  });

  test('survives the loss of an idle connection, but not of its own', async () => {
    const { warehouse } = open();
    const endAll = async (rows: any[]) =>
      server.sql(
        `select pg_terminate_backend(pid, 5000) from unnest('{${rows.map(({ pid }) => pid)}}'::int[]) pid`,
      );
    await warehouse.query('select 1', SCAN);
    await endAll(await sessions());
    const slow = warehouse.query('select pg_sleep(600)', SCAN).catch((error) => error);
    await expect.poll(sleeping, WAIT).toHaveLength(1);
    await endAll(await sleeping());
    expect(await slow).toMatchObject({ code: 'warehouse-connection' });
  });
});

describe('a run', () => {
  const slowView = (name: string, config: object) =>
    projectOn(engine, {
      config,
      models: {
        [name]: { sql: 'select 1 as id from pg_sleep(600) group by 1', materialized: 'view' },
      },
    });

  test('that gets SIGTERM cancels its query and leaves no session', async () => {
    const project = await slowView('stopped', { prune: { test_timeout_seconds: 500 } });
    let child: ChildProcess;
    const finished = runCli(['generate', 'stopped'], {
      cwd: project.dir,
      onStart: (c) => (child = c),
    });
    await expect.poll(sleeping, WAIT).toHaveLength(1);
    child!.kill('SIGTERM');
    const { code, stderr } = await finished;
    expect(code, stderr).toBe(3);
    await expect.poll(() => sessions(), WAIT).toEqual([]);
  });

  test.each(['test_timeout_seconds', 'total_budget_seconds'])(
    'past %s keeps its tests as uncertain, and says why',
    async (limit) => {
      const project = await slowView(limit, { prune: { [limit]: 0.3 } });
      const run = await runCli(['generate', limit, '--format', 'json'], { cwd: project.dir });
      expect(run.code, run.stderr).toBe(0);
      expect(JSON.parse(run.stdout).entries).toContainEqual(
        expect.objectContaining({ tier: 'kept-uncertain', why: expect.stringContaining(limit) }),
      );
      expect(await sleeping()).toEqual([]);
    },
  );

  test.each(['password', 'port'])(
    'with the wrong %s still posts a review, as tier 3',
    async (key) => {
      const wrong = key === 'port' ? await freePort() : 'not-the-password';
      const project = await projectOn(engine, {
        git: true,
        profile: { ...server.profile, [key]: wrong },
        models: { orders: { sql: 'select order_id from marts.t group by order_id', built: false } },
      });
      const baseSha = project.commit();
      const repo = { root: project.root, baseSha, headSha: project.commit() };
      const run = await runAction({ repo, inputs: { select: 'orders' } });
      expect([run.code, run.check?.conclusion]).toEqual([3, 'failure']);
      expect(run.report.errors).toHaveLength(1);
      expect(Number(run.outputs['kept-uncertain'])).toBeGreaterThan(0);
      expect(run.review).toContain('Postgres');
      expect(run.review + run.log + run.summary).not.toMatch(/not-the-password|loopback-only/);
    },
  );
});
