import { setTimeout as delay } from 'node:timers/promises';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { isOneSelect } from '../../../src/warehouse/databricks/one-select.ts';
import {
  inState,
  ONE_SELECT,
  openWorkspace,
  STATEMENTS,
  succeeded,
  WRITES,
} from '../../support/databricks.ts';
import { confineToLoopback, SCAN, type Answer, type Received } from '../../support/warehouse.ts';

confineToLoopback();

const QUERY = 'select 2';
const isQuery = ({ body }: Received) => body.statement === QUERY;
const isPoll = ({ url }: Received) => url.pathname === `${STATEMENTS}/s1`;

/** Gives the answers in turn to the query and all that follows it, and then succeeds. */
function answering(...answers: Answer[]) {
  let begun = false;
  return openWorkspace((request) => {
    begun ||= isQuery(request);
    return begun ? answers.shift() : undefined;
  });
}

describe('a statement', () => {
  test('goes to the profile’s warehouse, catalog and schema, with our tags', async () => {
    const { warehouse, requests } = await openWorkspace(undefined, {
      http_path: 'sql/1.0/warehouses/abc123?o=42',
      database: 'main',
      schema: 'ci',
      connection_parameters: { http_headers: { 'x-team': 'data' } },
    });
    await warehouse.query(QUERY, SCAN);
    expect(requests.at(-1)).toMatchObject({
      headers: {
        authorization: 'Bearer dapi-loopback',
        'x-databricks-workspace-id': '42',
        'x-team': 'data',
      },
      body: {
        warehouse_id: 'abc123',
        catalog: 'main',
        schema: 'ci',
        query_tags: [{ value: 'signalforge' }, { value: 'scan' }],
      },
    });
  });

  test('does without a default schema that dbt has yet to create', async () => {
    const absent = inState('FAILED', { error: { message: '[SCHEMA_NOT_FOUND] The schema `ci`…' } });
    const { warehouse, requests } = await openWorkspace(
      ({ body }) => (body.schema ? absent : undefined),
      { catalog: 'main', schema: 'ci' },
    );
    expect(await warehouse.query(QUERY, SCAN)).toEqual([{ c0: 1 }]);
    expect(requests.at(-1)!.body.catalog).toBe('main');
  });

  test('is polled to its end, and read from every chunk as plain values', async () => {
    const types = ['BIGINT', 'DECIMAL(9,2)', 'BOOLEAN', 'TIMESTAMP_NTZ', 'INTERVAL DAY', 'STRING'];
    const first = ['7', '1.50', 'false', '2024-02-29T23:30:00.000', '1', '007'];
    const { warehouse, sentTo } = await answering(
      inState('PENDING'),
      inState('RUNNING'),
      succeeded(types, { data_array: [first], next_chunk_index: 1 }),
      { data_array: [types.map(() => null)] },
    );
    expect((await warehouse.query(QUERY, SCAN)).map(Object.values)).toEqual([
      [7, 1.5, false, '2024-02-29T23:30:00.000Z', '1', '007'],
      types.map(() => null),
    ]);
    expect([sentTo('/s1/result/chunks/1').length, sentTo('/cancel').length]).toEqual([1, 0]);
  });

  const failed = (error_code: string, message: string) =>
    inState('FAILED', { error: { error_code, message } });
  const short = (more: object) => ({
    ...succeeded(),
    manifest: { ...succeeded().manifest, ...more },
  });

  test.each<[string, Answer]>([
    ['missing-relation', failed('BAD_REQUEST', '[TABLE_OR_VIEW_NOT_FOUND] The table `t`…')],
    ['other', failed('BAD_REQUEST', "[CAST_INVALID_INPUT] The value '[SCHEMA_NOT_FOUND]'…")],
    ['timeout', failed('DEADLINE_EXCEEDED', 'Too slow.')],
    ['resources', failed('BAD_REQUEST', 'Inline byte limit exceeded.')],
    ['backend', failed('TEMPORARILY_UNAVAILABLE', 'Try later.')],
    ['backend', inState('CANCELED')],
    ['backend', { unexpected: true }],
    ['resources', short({ truncated: true })],
    ['resources', short({ total_row_count: 2 })],
    ['other', [400, { message: 'The statement is too long.' }]],
  ])('fails alone as %s on %j', async (failure, answer) => {
    const { warehouse } = await answering(answer);
    await expect(warehouse.query(QUERY, SCAN)).rejects.toMatchObject({ failure });
    expect(await warehouse.query(QUERY, SCAN)).toEqual([{ c0: 1 }]);
  });

  test('is tried again after 429 and 503, at the start and while it runs', async () => {
    const { warehouse, sentTo } = await answering([429, {}], inState('RUNNING'), [503, {}]);
    expect(await warehouse.query(QUERY, SCAN)).toEqual([{ c0: 1 }]);
    expect([sentTo(STATEMENTS).filter(isQuery).length, sentTo('/s1').length]).toEqual([2, 2]);
  });

  test('waits as long as Retry-After asks', async () => {
    const { warehouse, requests } = await answering([429, {}, { 'retry-after': '20' }]);
    const query = warehouse.query(QUERY, { ...SCAN, timeoutSeconds: 1 });
    await expect(query).rejects.toMatchObject({ failure: 'timeout' });
    expect(requests.filter(isQuery)).toHaveLength(1);
  });

  test('stops trying when its time is up', async () => {
    const { warehouse } = await openWorkspace((each) => (isQuery(each) ? [429, {}] : undefined));
    const query = warehouse.query(QUERY, { ...SCAN, timeoutSeconds: 0.1 });
    await expect(query).rejects.toMatchObject({ failure: 'timeout' });
  });

  test('is cancelled though its time ran out before its id was known', async () => {
    const { warehouse, sentTo } = await openWorkspace(async (request) =>
      isQuery(request) ? delay(200, inState('PENDING')) : undefined,
    );
    const query = warehouse.query(QUERY, { ...SCAN, timeoutSeconds: 0.05 });
    await expect(query).rejects.toMatchObject({ failure: 'timeout' });
    expect(sentTo('/s1/cancel')).toMatchObject([{ method: 'POST' }]);
  });

  test('is cancelled when it can no longer be polled', async () => {
    const { warehouse, sentTo } = await answering(inState('RUNNING'), [400, {}]);
    await expect(warehouse.query(QUERY, SCAN)).rejects.toMatchObject({ name: 'QueryError' });
    expect(sentTo('/s1/cancel')).toHaveLength(1);
  });
});

describe('a warehouse that is still starting', () => {
  test('is waited for outside the query’s timeout, and a long wait is mentioned', async () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    onTestFinished(() => void vi.useRealTimers());
    let polls = 0;
    const { warehouse, warnings } = await openWorkspace((request) => {
      if (isPoll(request)) vi.setSystemTime(Date.now() + 300_000);
      return isQuery(request) || (polls += 1) > 2 ? undefined : inState('PENDING');
    });
    expect(await warehouse.query(QUERY, { ...SCAN, timeoutSeconds: 1.9 })).toEqual([{ c0: 1 }]);
    expect(warnings).toEqual([expect.stringContaining('starting')]);
  });

  test('is left with no statement when the run is stopped', async () => {
    const { warehouse, sentTo, abort } = await openWorkspace((request) => {
      if (isPoll(request)) abort();
      return inState('PENDING');
    });
    await expect(warehouse.query(QUERY, SCAN)).rejects.toMatchObject({ code: 'cancelled' });
    expect(sentTo('/s1/cancel')).toHaveLength(1);
  });
});

test.each<[number, string, RegExp]>([
  [403, 'warehouse-auth', /CAN USE/],
  [404, 'warehouse-connection', /http_path/],
  [302, 'warehouse-connection', /network/],
])('HTTP %i is an outage, with its fix', async (status, code, fix) => {
  const { warehouse, requests } = await openWorkspace(() => [status, { message: 'No.' }]);
  await expect(warehouse.query(QUERY, SCAN)).rejects.toMatchObject({
    code,
    fix: expect.stringMatching(fix),
  });
  expect(requests).toHaveLength(1);
});

describe('only one SELECT is sent', () => {
  test.each([...ONE_SELECT, 'select 1; -- done'])('%j is one', (sql) => {
    expect(isOneSelect(sql)).toBe(true);
  });

  test('anything else never leaves this machine', async () => {
    const { warehouse, requests } = await openWorkspace();
    const unsound = ['', 'select 1; select 2', "select 'open", 'select 1 /* open', 'select 1) (2'];
    for (const sql of [...WRITES, ...unsound]) {
      await expect(warehouse.query(sql, SCAN), sql).rejects.toThrow('Only one SELECT');
    }
    expect(await warehouse.materialise(QUERY, SCAN)).toBeNull();
    expect(requests.map(({ body }) => body.statement)).toEqual(['select 1']);
  });
});
