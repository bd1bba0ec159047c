import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { edit, editedProject, reviewEdit, reviewPairs, source } from '../support/compare.ts';

it('compares a repeatable sample of a model that does not fit the time', async () => {
  // The cost grows with the square of the rows: a twentieth of them is 400 times quicker.
  const slow = `select a.id, max(hash(a.id, b.id) % 7) as most from ${source('many')} a, ${source('many')} b\ngroup by 1`;
  const base = {
    sources: { many: 'select i as id from range(40000) t(i)' },
    config: { compare: { total_budget_seconds: 9 } },
  };
  const models = (sql: string) => ({ slow: { sql, materialized: 'view' } });
  const edited = await editedProject(
    {
      ...base,
      models: models(slow),
      config: { ...base.config, prune: { total_budget_seconds: 0.01 } },
    },
    { models: models(slow.replace('% 7', '% 9')) },
  );
  const change = (await reviewEdit(edited)).of('slow');
  expect(change).toMatchObject({
    status: 'changed',
    partial: true,
    rows_modified: change.rows_after,
  });
  expect(change.why).toMatch(/repeatable sample: 1 in (20|1,000) rows of `many`/);
  const rate = Number(/1 in ([\d,]+)/.exec(change.why!)![1]!.replace(',', ''));
  const [{ kept }] = await edited.project.query(
    `select count(*) as kept from range(40000) t(i) where hash(i) % 2147483647 % ${rate} = 0`,
  );
  expect(change.rows_after).toBe(Number(kept));
});

it('loses only the comparison to a query that the warehouse refuses, and quotes no value', async () => {
  const sql = `select order_id, cast(status as integer) as code from ${source('orders')}`;
  const view = (text: string) => ({ models: { orders: { sql: text, materialized: 'view' } } });
  const review = await reviewEdit(
    await editedProject(view(sql), view(sql.replace('cast', 'try_cast'))),
  );
  expect(review.code).toBe(0);
  expect(review.of('orders')).toMatchObject({
    status: 'not-compared',
    why: expect.stringMatching(/refused.*\[hidden\]/),
  });
});

it('never lists undoing the edit as a blind spot', async () => {
  const sql = `select o.order_id, o.amount\nfrom ${source('orders')} o\nleft join ${source('refunds')} r on r.order_id = o.order_id`;
  const review = await reviewPairs(
    {
      joined: edit(sql, ['left join', 'join']),
      filtered: edit(sql, ['= o.order_id', "= o.order_id\nwhere lower(o.status) <> 'void'"]),
    },
    { config: { probe: { enabled: true } } },
  );
  expect(review.report.models.map(({ probe }) => probe.faults > 0)).toEqual([true, true]);
  expect(review.report.models.flatMap(({ probe }) => probe.blind_spots).join()).not.toMatch(
    /became a left join|lower/,
  );
});

describe('what is shown of the data', () => {
  const word = fc.stringMatching(/^[a-z]{7}$/).map((letters) => `zq${letters}`);
  const digits = fc.integer({ min: 100_003, max: 999_999 });
  const canaries = fc.record({
    words: fc.uniqueArray(word, { minLength: 5, maxLength: 5 }),
    pay: digits,
    mark: fc.constantFrom('config: {tags: [pii]}', 'meta: {contains_pii: true}'),
  });

  it.each(['schema-only', 'aggregate-only', 'sample'])('keeps to %s mode', async (mode) => {
    const property = fc.asyncProperty(
      canaries,
      async ({ words: [secret, other, rare, free, common], pay, mark }) => {
        const people = `select i as id, if(i % 2 = 0, '${secret}', '${other}') as faith, ${pay} as pay, 7 as score,
        if(i = 1, '${rare}', '${common}') as tier, '${free}' || i as note from range(10) t(i) union all select * replace (id + 10 as id, note || 'x' as note)
        from (select i as id, '${secret}' as faith, ${pay} as pay, 7 as score, '${common}' as tier, '${free}' || i as note from range(10) t(i))`;
        const before =
          "select id, faith as belief, faith as masked, pay as wage, score, tier, note from {{ ref('staged') }}";
        const after =
          "select id, upper(faith) as belief, 'hidden' as masked, pay * 2 as wage, score * 3 as score, upper(tier) as tier, upper(note) as note from {{ ref('staged') }}";
        const marks = ['faith', 'pay']
          .map((name) => `      - name: ${name}\n        ${mark}\n`)
          .join('');
        const review = await reviewPairs(
          { people: [before, after] },
          {
            sources: { people },
            models: {
              staged: `select * from ${source('people')}`,
              below: "select * from {{ ref('people') }}",
            },
            files: { 'models/staged.yml': `models:\n  - name: staged\n    columns:\n${marks}` },
          },
          ['--mode', mode],
        );
        const queries = review.report.data_changes.map(({ query_path }) =>
          review.project.read(query_path!),
        );
        const shown = [review.stdout, review.stderr, JSON.stringify(review.report), ...queries]
          .join()
          .toLowerCase();
        for (const value of [secret!, other!, rare!, free!]) expect(shown).not.toContain(value);
        for (const total of [pay, pay * 20, pay * 40])
          expect(shown.replaceAll(',', '')).not.toContain(String(total));

        const allowed = mode !== 'schema-only';
        for (const model of ['people', 'below']) {
          expect(review.of(model).totals).toEqual([
            {
              column: 'score',
              change_percent: 200,
              before: allowed ? 140 : null,
              after: allowed ? 420 : null,
            },
          ]);
        }
        expect(shown.includes(common!)).toBe(allowed);
      },
    );
    await fc.assert(property, { seed: 13, numRuns: 2, endOnFailure: true });
  });

  it('shows no total that fewer than five rows moved', async () => {
    const sql = `select order_id, amount from ${source('orders')}`;
    const bumped = (rows: number) =>
      edit(sql, ['amount', `amount + if(order_id <= ${rows}, 1, 0) as amount`]);
    const review = await reviewPairs({ four: bumped(4), five: bumped(5) }, {}, [
      '--mode',
      'aggregate-only',
    ]);
    expect(review.of('four').totals).toEqual([]);
    expect(review.of('five').totals).toMatchObject([{ before: 15150, after: 15155 }]);
  });
});

it('proves the key of a large model by the join itself, and sees through every way for it to fail', async () => {
  const sql = `select id, id % 7 as score from ${source('many')}`;
  const plus = (rows: string) =>
    edit(sql, ['}}', `}}\nunion all select * from (values ${rows}) as t (id, score)`]);
  const review = await reviewPairs(
    {
      holds: plus('(-1, 0), (-2, 0)'),
      matched: plus('(5, 0)'),
      unmatched: plus('(-1, 0), (-1, 1)'),
      missing: plus('(null, 0)'),
    },
    { sources: { many: 'select i as id from range(100100) t(i)' } },
  );
  const seen = review.report.data_changes.map(({ model_name, key, rows_added }) => [
    model_name,
    key,
    rows_added,
  ]);
  expect(seen).toEqual([
    ['holds', ['id'], 2],
    ['matched', [], 1],
    ['missing', [], 1],
    ['unmatched', [], 2],
  ]);
});
