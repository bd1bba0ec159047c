import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadSqlParser } from '../../../src/sql/parser.ts';
import { nest } from '../../../src/sql/tokens/pieces.ts';
import { bigqueryDialect } from '../../../src/warehouse/bigquery/dialect.ts';
import { hoistRecursive } from '../../../src/warehouse/bigquery/recursive.ts';
import { queryDatabase } from '../../support/project/database.ts';

const parser = await loadSqlParser();
const hoisted = (sql: string) =>
  hoistRecursive(sql, nest(parser.tokenize(sql, bigqueryDialect)!, sql));

/** `a` is a CTE, an alias and a column at once. Each form gives one column, `a`. */
const COUNTING = `with recursive a as (select 1 as a union all select a.a + 1 from a where a.a < 3) select a from a`;
const AROUND: ((inner: string) => string)[] = [
  (inner) => `select a from (${inner}) a`,
  (inner) => `with a as (${inner}) select a.a * 2 as a from a`,
  (inner) => `with a as (select 7 as a), b as (${inner}) select a.a + c.a as a from a, b as c`,
  (inner) =>
    `with b as (${inner}), a as (select a + 1 as a from b) select b.a from (a b join a on b.a <= a.a)`,
  (inner) =>
    `with a as (${inner}) select a from (with a as (select a + 5 as a from a) select a from a) b`,
  (inner) =>
    `with a as (select 2 as a) select 1 as a union all select b.a from (${inner}) b, a where b.a is distinct from a.a`,
  (inner) =>
    `with a as (-- from a\n${inner}\n) select length('from a') + (select max(a) from a) as a from a group by a.a`,
];

test('hoisting keeps the rows, and leaves one WITH, at the top', async () => {
  const wrappers = fc.array(fc.constantFrom(...AROUND), { minLength: 1, maxLength: 3 });
  const keepsRows = fc.asyncProperty(wrappers, async (around) => {
    const sql = `select a from (${around.reduce((inner, wrap) => wrap(inner), COUNTING)}) z order by a`;
    expect([...hoisted(sql).matchAll(/\bwith\b/g)].map(({ index }) => index)).toEqual([0]);
    expect(await queryDatabase(':memory:', hoisted(sql))).toEqual(
      await queryDatabase(':memory:', sql),
    );
  });
  await fc.assert(keepsRows, { numRuns: 25 });
});

test('only tables are renamed', () => {
  const uses =
    'select extract(year from a), a.a from `a` left join x.a, unnest(a) with offset, a(1)';
  expect(hoisted(`select * from (with recursive a as (select 1) ${uses})`)).toBe(
    `with recursive sf_cte_1 as (select 1)\nselect * from ( ${uses.replace('`a`', 'sf_cte_1 as `a`')})`,
  );
});

test('SQL that BigQuery takes as it is stays as it is', () => {
  for (const sql of [
    COUNTING,
    "select 'with recursive' from (with a as (select 1) select * from a)",
  ]) {
    expect(hoisted(sql)).toBe(sql);
  }
});
