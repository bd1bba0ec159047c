import { beforeAll, describe, expect, test } from 'vitest';
import { QueryError, type QueryFailure } from '../../../../../src/core/errors.ts';
import type { Candidate } from '../../../../../src/core/types/tests.ts';
import type { QueryOptions, Warehouse } from '../../../../../src/core/types/warehouse.ts';
import { chooseCover, probeModel } from '../../../../../src/stages/prune/probe/index.ts';
import { decide } from '../../../../../src/stages/prune/verdicts/decide.ts';
import { dialectFor } from '../../../../../src/warehouse/list.ts';
import {
  faultOf,
  notNull,
  probe,
  requestFor,
  sameRowsAs,
  SHOP,
  unique,
  withClients,
} from '../../../../support/probe.ts';
import { makeProject, type TestProject } from '../../../../support/project.ts';

const doublings = Array.from(
  { length: 7 },
  (_, at) =>
    `c${at + 1} as (select a.order_id from c${at} a join c${at} b on a.order_id = b.order_id)`,
);

let shop: TestProject;
beforeAll(async () => {
  shop = await makeProject({
    seeds: { ...SHOP, visits: 'select i as visit_id, 1 as site_id from range(1000) t(i)' },
    models: {
      net: `select o.order_id, coalesce(r.refunded, 0) as refunded from {{ ref('orders') }} o
        left join {{ ref('refunds') }} r on r.order_id = o.order_id`,
      checked: `select order_id, case when order_id is null then error('no key') else 1 end as one
        from {{ ref('orders') }}`,
      doubled: `with c0 as (select order_id from {{ ref('orders') }}), ${doublings.join(',\n')} select * from c7`,
      pairs: `select a.visit_id from {{ ref('visits') }} a
        join {{ ref('visits') }} b on a.site_id = b.site_id and a.visit_id = b.visit_id`,
    },
  });
});

type Refuses = (sql: string, options: QueryOptions) => boolean;
const refusing =
  (failure: QueryFailure, refuses: Refuses) =>
  (real: Warehouse): Warehouse => ({
    ...real,
    query: (sql, options) =>
      refuses(sql, options)
        ? Promise.reject(new QueryError(failure, 'No.'))
        : real.query(sql, options),
  });

/** `not_null` on `refunded` catches one fault alone: the loss of the `coalesce`. */
function verdictOnRefunded(wrap?: (real: Warehouse) => Warehouse) {
  const spec = notNull('refunded');
  return withClients(shop, 'net', { wrap }, async (clients) => {
    const result = await probeModel(requestFor(clients, { filled: spec }));
    const candidate = { id: 'filled', spec, basis: 'guess', author: 'rules' } as Candidate;
    const { credits } = chooseCover({
      model: clients.model,
      result,
      existingIds: [],
      candidates: [candidate],
    });
    const passed = {
      status: 'measured',
      value: 0,
      failingRows: 0,
      rows: 200,
      sampled: false,
    } as const;
    const around = {
      config: clients.config.prune,
      trusted: false,
      faults: result.faults.length,
      nameOf: String,
    };
    return { ...decide(candidate, passed, credits.get('filled'), around), note: result.note };
  });
}

describe('a fault that the warehouse refuses', () => {
  const lacksCoalesce = (sql: string) => sql.includes('sf_output') && !sql.includes('coalesce(r.');

  test.each<[QueryFailure, Refuses, string]>([
    ['resources', lacksCoalesce, 'could not finish'],
    ['backend', lacksCoalesce, 'could not finish'],
    ['other', (sql) => lacksCoalesce(sql) && sql.includes(' as c0'), 'refused the tests'],
  ])(
    '(%s) is named, and the test that would catch it is not dropped',
    async (failure, refuses, words) => {
      expect(await verdictOnRefunded()).toMatchObject({ reason: 'guards', note: null });
      expect(await verdictOnRefunded(refusing(failure, refuses))).toEqual({
        reason: 'kept-without-evidence',
        why: 'Passes on 200 rows; the warehouse did not run 1 fault that it might catch.',
        note: expect.stringContaining(`Left out 1 fault: the warehouse ${words}`),
      });
    },
  );

  test('because the faulty model itself fails is named, and leaves no doubt', async () => {
    const { note, untried } = await probe(shop, 'checked', { key: unique('order_id') });
    expect(note).toMatch(/^Left out \d faults?: the warehouse refuses the faulty SQL itself/);
    expect(untried).toEqual({ overBudget: 0, refused: 0 });
  });
});

describe('a fault that explodes a join', () => {
  test('is stopped by memory, and costs no other fault', async () => {
    const { faults, note } = await probe(shop, 'doubled', { key: unique('order_id') });
    expect(note).toMatch(/^Left out 1 fault: the faulty SQL took far more memory/);
    expect(faults.map(({ kind }) => kind)).toContain('lost-rows');
  });

  test('is stopped by rows, and counts only where a test has already caught it', async () => {
    const caught = await probe(shop, 'pairs', {
      key: unique('visit_id'),
      rows: sameRowsAs('visits'),
    });
    expect(caught.faults.filter(({ effect }) => effect.startsWith('at least'))).toMatchObject([
      { effect: 'at least 199,000 extra rows would appear', caughtBy: ['key'] },
    ]);
    expect((await probe(shop, 'pairs')).note).toMatch(/^Left out 1 fault: .* far more rows/);
  });

  test('is not blamed for a model that needs the memory with no fault', async () => {
    const needsGigabyte = refusing(
      'memory',
      (_sql, { memoryBytes = Infinity }) => memoryBytes < 2 ** 30,
    );
    const checks = { filled: notNull('refunded') };
    expect(await probe(shop, 'net', checks, { wrap: needsGigabyte })).toEqual(
      await probe(shop, 'net', checks),
    );
  });
});

describe('a warehouse that runs a CTE for each reference', () => {
  const checks = {
    key: unique('order_id'),
    filled: notNull('refunded'),
    rows: sameRowsAs('orders'),
  };
  const repeating =
    (log: string[], changes: Partial<Warehouse> = {}) =>
    (real: Warehouse): Warehouse => ({
      ...real,
      dialect: { ...real.dialect, traits: dialectFor('bigquery').traits },
      query: (sql, options) => (log.push(sql), real.query(sql, options)),
      materialise: (sql, options) => (log.push(sql), real.materialise(sql, options)),
      ...changes,
    });

  test('runs the model once for each fault, and never in a CTE', async () => {
    const log: string[] = [];
    const result = await probe(shop, 'net', checks, { wrap: repeating(log) });
    expect(result).toEqual(await probe(shop, 'net', checks));
    expect(faultOf(result, 'coalesce').caughtBy).toEqual(['filled']);
    const withModel = log.filter((sql) => sql.includes('r.order_id'));
    for (const sql of withModel) {
      expect(sql).not.toContain('sf_output');
      expect(sql.match(/r\.order_id/g)).toHaveLength(sql.match(/as sf_index/g)!.length);
    }
    expect(withModel.length).toBeGreaterThan(2);
  });

  test('and has no sessions still gets its faults', async () => {
    const wrap = repeating([], { materialise: async () => null });
    expect(await probe(shop, 'net', checks, { wrap })).toEqual(await probe(shop, 'net', checks));
  });
});
