import { describe, expect, test } from 'vitest';
import { confineToLoopback, openTarget, SCAN } from '../../support/warehouse.ts';
import { apiError, serveBigQuery, sqlOf, type Script } from './bigquery-stand-in.ts';

confineToLoopback();

async function open(script: Script = {}, settings: object = {}) {
  const api = await serveBigQuery(script);
  const login = { method: 'oauth-secrets', token: 'access-token' };
  return { api, ...openTarget({ ...api.profile, ...login, ...settings }) };
}

describe('a job', () => {
  test('carries the byte limit, labels, location and timeout, in the project that pays', async () => {
    const settings = { maximum_bytes_billed: '5000', location: 'EU', execution_project: 'payer' };
    const { api, warehouse } = await open({}, settings);
    expect(await warehouse.query('select 1', SCAN)).toEqual([{ n: 1 }]);
    const inserts = api.requests.filter(sqlOf);
    expect(inserts.map(({ body }) => body.configuration.dryRun)).toEqual([true, undefined]);
    for (const { body } of inserts) {
      expect(body.jobReference).toMatchObject({ projectId: 'payer', location: 'EU' });
      expect(body.configuration.query.maximumBytesBilled).toBe('5000');
      expect(body.configuration.labels).toEqual({
        tool: 'signalforge',
        signalforge_purpose: 'scan',
      });
    }
    expect(api.ran()[0].jobTimeoutMs).toBe('60000');
    expect(warehouse.usage()).toEqual({ queries: 1, bytesBilled: 10485760 });
  });

  test.each([undefined, null, 0])('is limited to 1 GB where the profile says %s', async (limit) => {
    const { warehouse } = await open({}, { maximum_bytes_billed: limit });
    expect(warehouse.maxBytesPerQuery).toBe(1_000_000_000);
  });

  test('is estimated by one dry run, which also vouches for the query', async () => {
    const { api, warehouse } = await open();
    expect(await warehouse.estimateBytes('select 1')).toBe(1234);
    expect(api.ran()).toEqual([]);
    await warehouse.query('select 1', SCAN);
    expect(api.requests.filter(sqlOf)).toHaveLength(2);
  });

  test('that is not a SELECT is never run', async () => {
    const { api, warehouse } = await open();
    await expect(warehouse.query('delete from t where true', SCAN)).rejects.toThrow(
      /Only a SELECT/,
    );
    expect(api.ran()).toEqual([]);
  });

  test('is cancelled on the server at its timeout', async () => {
    const { api, warehouse } = await open({ hangsOn: /slow/ });
    await warehouse.estimateBytes('select slow');
    const slow = warehouse.query('select slow', { ...SCAN, timeoutSeconds: 0.2 });
    await expect(slow).rejects.toMatchObject({ failure: 'timeout' });
    expect(api.cancelled).toEqual(['select slow']);
  });
});

describe('a refusal', () => {
  const partitioned = "Cannot query over table 'a.b.c' without a filter over column(s) 'day'";

  test.each([
    [400, 'bytesBilledLimitExceeded', 'Query exceeded limit', { failure: 'bytes-limit' }],
    [500, 'bytesBilledLimitExceeded', 'Query exceeded limit', { failure: 'bytes-limit' }],
    [400, 'invalidQuery', partitioned, { failure: 'partition-filter' }],
    [404, 'notFound', 'Not found: Table a:b.c', { failure: 'missing-relation' }],
    [403, 'accessDenied', 'Access Denied: Table a:b.c', { failure: 'other' }],
    [403, 'accessDenied', 'User does not have bigquery.jobs.create', { code: 'warehouse-auth' }],
    [400, 'resourcesExceeded', 'Query is too complex', { failure: 'resources' }],
    [401, 'authError', 'Invalid Credentials', { code: 'warehouse-auth' }],
  ])('%i %s (%s) is %j, and is not tried again', async (status, reason, message, expected) => {
    const { api, warehouse } = await open({ intercept: () => apiError(status, reason, message) });
    await expect(warehouse.query('select 1', SCAN)).rejects.toMatchObject(expected);
    expect(api.requests).toHaveLength(1);
  });

  test('for want of a partition filter does not stop a table being described', async () => {
    const city = { name: 'city', type: 'STRING' };
    const fields = [
      { name: 'address', type: 'RECORD', fields: [city] },
      { name: 'stops', type: 'RECORD', mode: 'REPEATED', fields: [city] },
    ];
    const { warehouse } = await open({
      intercept: ({ url }) =>
        url.pathname.endsWith('/projects/a-1/datasets/b/tables/c')
          ? { schema: { fields } }
          : apiError(400, 'invalidQuery', partitioned),
    });
    expect(await warehouse.describe('`a-1`.`b`.`c`')).toMatchObject([
      { name: 'address', kind: 'struct', type: 'STRUCT<city STRING>' },
      { name: 'address.city', kind: 'string', nested: true },
      { name: 'stops', kind: 'array' },
    ]);
  });
});

describe('a backendError', () => {
  /** The first `times` real jobs whose SQL matches fail when their results are asked for. */
  function failing(pattern: RegExp, times: number): Script {
    const doomed: string[] = [];
    return {
      intercept(request) {
        const { configuration, jobReference } = request.body;
        if (pattern.test(sqlOf(request)) && !configuration.dryRun && doomed.length < times) {
          doomed.push(jobReference.jobId);
        }
        const isDoomed = doomed.some((id) => request.url.pathname.endsWith(id));
        return isDoomed ? apiError(400, 'backendError', 'Error encountered.') : undefined;
      },
    };
  }

  test('is met with a new job', async () => {
    const { warehouse, api } = await open(failing(/flaky/, 1));
    expect(await warehouse.query('select flaky', SCAN)).toEqual([{ n: 1 }]);
    expect(api.ran().filter(({ query }) => query.query === 'select flaky')).toHaveLength(2);
  });

  test.each([
    [{}, 2],
    [{ job_retries: 0 }, 1],
    [{ retries: 2 }, 3],
  ])('that lasts costs only its own query: %j', async (settings, tries) => {
    const { warehouse, api } = await open(failing(/flaky/, 9), settings);
    await expect(warehouse.query('select flaky', SCAN)).rejects.toMatchObject({
      failure: 'backend',
    });
    expect(api.ran().filter(({ query }) => query.query === 'select flaky')).toHaveLength(tries);
    expect(await warehouse.query('select 2', SCAN)).toEqual([{ n: 1 }]);
  });

  test('on every job is an outage', async () => {
    const { warehouse } = await open(failing(/select/, 9));
    await expect(warehouse.query('select 2', SCAN)).rejects.toMatchObject({ tier: 3 });
  });
});

describe('a sql_header', () => {
  const TWICE =
    'CREATE TEMP FUNCTION twice(x INT64) RETURNS INT64 LANGUAGE js AS r"""return 2 * x;"""';
  const THRICE = 'create temp function twice(x int64) as (3 * x)';
  const SINCE = "declare since, until date default '2026-01-01'";

  async function withHeaders(headers: Record<string, string>) {
    const api = await serveBigQuery({
      intercept(request) {
        const sql = sqlOf(request).toLowerCase();
        if (sql.includes('twice(') && !sql.includes('function twice(')) {
          return apiError(400, 'invalidQuery', 'Function not found: twice at [1:8]');
        }
        const lacksVariable = sql.includes('until') && !sql.includes('declare');
        return lacksVariable
          ? apiError(400, 'invalidQuery', 'Unrecognized name: until')
          : undefined;
      },
    });
    const sqlHeaders = () =>
      Object.entries(headers).map(([modelSql, header]) => ({ modelSql, header }));
    const profile = { ...api.profile, method: 'oauth-secrets', token: 'access-token' };
    return {
      sent: () => api.ran().map(({ query }) => query.query),
      ...openTarget(profile, { sqlHeaders }),
    };
  }

  test('goes in front of the queries that need it, without what would write', async () => {
    const { warehouse, sent } = await withHeaders({
      a: `${SINCE};\ndrop table t; -- ;\n${TWICE};`,
    });
    await warehouse.query('select 1', SCAN);
    await warehouse.query('select twice(1), until', SCAN);
    expect(sent()).toEqual(['select 1', `${SINCE};\n${TWICE};\nselect twice(1), until`]);
    expect(await warehouse.describe('(select until)')).toMatchObject([{ name: 'n' }]);
  });

  test('lets no second statement through', async () => {
    const { warehouse, sent } = await withHeaders({ a: SINCE });
    await expect(warehouse.query('select until; drop table t', SCAN)).rejects.toThrow(
      /Only a SELECT/,
    );
    expect(sent()).toEqual([]);
  });

  test('is that of the model in the query, where two define one name', async () => {
    const { warehouse, sent } = await withHeaders({
      'select twice(a)': TWICE,
      'select twice(b)': THRICE,
    });
    await warehouse.query('select * from (select twice(b))', SCAN);
    expect(sent()).toEqual([`${THRICE};\nselect * from (select twice(b))`]);
    await expect(warehouse.query('select twice(c)', SCAN)).rejects.toThrow(
      /define `twice` differently/,
    );
  });

  test('can be sent twice in one session', async () => {
    const { warehouse, sent } = await withHeaders({ a: `${SINCE}; ${THRICE}` });
    await warehouse.materialise('select twice(1)', SCAN);
    expect(sent().at(-1)).toBe(
      `begin\n${SINCE};\n${THRICE.replace('create', 'create or replace')};\ncreate temp table signalforge_temp_1 as select twice(1)\n;\nend`,
    );
  });
});

describe('a session', () => {
  test('is one of four for tables that are read alone, and each is ended', async () => {
    const { api, warehouse } = await open();
    const alone = { ...SCAN, readAlone: true };
    await Promise.all([1, 2, 3, 4, 5].map((n) => warehouse.materialise(`select ${n}`, alone)));
    await warehouse.close();
    expect(api.ran().filter(({ query }) => query.createSession)).toHaveLength(4);
    expect(api.ran().filter(({ query }) => query.query.startsWith('CALL'))).toHaveLength(4);
  });

  test('takes only the queries that read its tables, and ends once', async () => {
    const { api, warehouse, alerts } = await open();
    const kept = await warehouse.materialise('select 1', SCAN);
    await warehouse.query(`select * from ${kept!.sql}`, SCAN);
    await warehouse.query('select 2', SCAN);
    await Promise.all([warehouse.close(), warehouse.close()]);
    const sent = api.ran().map(({ query }) => [query.query, query.connectionProperties?.[0].value]);
    expect(sent).toEqual([
      ['select 1', undefined],
      ['create temp table signalforge_temp_1 as select 1', 'session-1'],
      ['select * from _SESSION.signalforge_temp_1', 'session-1'],
      ['select 2', undefined],
      ['CALL BQ.ABORT_SESSION()', 'session-1'],
    ]);
    expect(alerts).toEqual([]);
  });

  test('ends when the run is stopped, after its job is cancelled', async () => {
    const { api, warehouse, abort } = await open({ hangsOn: /^create/ });
    const making = warehouse.materialise('select 1', SCAN).catch(({ code }) => code);
    await expect.poll(() => api.ran().length, { timeout: 30_000 }).toBe(2);
    abort();
    expect(await making).toBe('cancelled');
    await warehouse.close();
    expect(api.cancelled).toEqual([expect.stringMatching(/^create temp table/)]);
    expect(api.ran().at(-1).query.query).toBe('CALL BQ.ABORT_SESSION()');
  });

  test('that cannot be ended is handed to the user with the bq command', async () => {
    const { warehouse, alerts } = await open({
      intercept: (request) =>
        sqlOf(request).startsWith('CALL') ? apiError(403, 'accessDenied', 'No.') : undefined,
    });
    await warehouse.materialise('select 1', SCAN);
    await warehouse.close();
    expect(alerts).toEqual([
      expect.stringContaining(
        "bq --project_id=acme --location=US query --use_legacy_sql=false --session_id=session-1 'CALL BQ.ABORT_SESSION()'",
      ),
    ]);
  });
});
