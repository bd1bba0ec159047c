import { describe, expect, test } from 'vitest';
import { leftToChance } from '../../../../../src/rerun/chance.ts';
import { loadSqlParser } from '../../../../../src/sql/parser.ts';
import { outline } from '../../../../../src/sql/tokens/outline.ts';
import { nest, splice } from '../../../../../src/sql/tokens/pieces.ts';
import { redirect, referencesToRelation } from '../../../../../src/sql/tokens/references.ts';
import { listFaults } from '../../../../../src/stages/prune/probe/faults/index.ts';
import { dialectFor, type Adapter } from '../../../../../src/warehouse/list.ts';

const parser = await loadSqlParser();
const read = (sql: string, adapter: Adapter = 'duckdb') =>
  outline(sql, nest(parser.tokenize(sql, dialectFor(adapter))!, sql));
const tidy = (sql: string) =>
  sql
    .replace(/\s+/g, ' ')
    .replace(/ ([(),])|(\() /g, '$1$2')
    .trim();

const NO_MODEL = {
  node: { rawCode: '', parentIds: [], build: { macros: [] } },
  project: {},
  columns: [],
  lineage: { queryOf: () => null },
};

function faults(kind: string, sql: string, adapter?: Adapter): string[][] {
  return listFaults({ outline: read(sql, adapter), parsed: true, model: NO_MODEL } as any, [])
    .filter((fault) => fault.kind === kind)
    .map(({ condition, edits }) => [condition, tidy(splice(sql, edits!))]);
}

describe('SQL faults', () => {
  test('swap left and inner joins, and leave cross and anti joins alone', () => {
    const from = 'select 1 from a left outer join db.s.b as x on a.id = x.id join c using(id)';
    const rest = ' cross join d anti join e using(id)';
    expect(faults('join-swapped', from + rest)).toEqual([
      ['the join to `b` became inner', from.replace('left outer', 'inner') + rest],
      ['the join to `c` became a left join', from.replace('join c', 'left join c') + rest],
    ]);
  });

  test('drop a join condition only where a key is left', () => {
    const join = 'select 1 from a join b on a.order_id = b.order_id';
    expect(faults('join-condition-dropped', join)).toEqual([]);
    const labelled =
      'select 1 from a join b on a.x = cast(b.y as text) and a.source_relation = b.source_relation';
    expect(faults('join-condition-dropped', labelled).join()).not.toContain('lost `a.x');
    expect(faults('join-condition-dropped', `${join} and a.line = b.line`)).toEqual([
      ['the join to `b` lost `a.line = b.line`', `${join} and true`],
    ]);
    expect(faults('join-condition-dropped', 'select 1 from a join b using (id, day)')).toEqual([
      ['the join to `b` lost `day`', 'select 1 from a join b using(id)'],
    ]);
  });

  test('drop one filter at a time, keeping BETWEEN, OR and CASE whole', () => {
    const sql = `select 1 from a where 1 = 1 and x between 1 and 2 -- why
      and (y or z) and case when p and q then 1 end is distinct from 2
      group by all having count(*) > 1 qualify n = 1 order by 1`;
    expect(faults('filter-dropped', sql).map(([condition]) => condition)).toEqual(
      [
        'x between 1 and 2',
        '(y or z)',
        'case when p and q then 1 end is distinct from 2',
        'count(*) > 1',
        'n = 1',
      ].map((filter) => `the filter \`${filter}\` were dropped`),
    );
  });

  test('never turn a comma join into a cross join', () => {
    const sql = 'select 1 from a, b where a.id = b.id';
    expect([...faults('filter-dropped', sql), ...faults('comparison-changed', sql)]).toEqual([]);
  });

  test('remove each kind of DISTINCT, but not IS DISTINCT FROM', () => {
    const sql =
      'select distinct on(a) count(distinct b) as n, c is distinct from d from t union select 1';
    expect(faults('distinct-removed', sql)).toEqual([
      ['the `distinct` were removed', sql.replace('distinct on(a) ', '')],
      ['the `distinct` in `n` were removed', sql.replace('distinct b', 'b')],
      ['the `union` became `union all`', sql.replace('union', 'union all')],
    ]);
  });

  test('remove a COALESCE without changing what binds to what', () => {
    expect(faults('coalesce-removed', 'select 2 *coalesce(a + f(b, c), 0) as v')).toEqual([
      ['the `coalesce` in `v` were removed', 'select 2 *(a + f(b, c)) as v'],
    ]);
  });

  test('drop each branch of a CASE, even its only WHEN', () => {
    expect(faults('case-branch-dropped', 'select case when a then 1 else 0 end as v')).toEqual([
      ['the `when a` branch in `v` were dropped', 'select case when false then 1 else 0 end as v'],
      ['the `else` branch in `v` were dropped', 'select case when a then 1 end as v'],
    ]);
  });

  test('change aggregates and comparisons, after text outside the basic plane', () => {
    const sql = `select '🚲 sum(x) > 1', sum(a) as total from t where t.end > 3`;
    expect([...faults('aggregate-changed', sql), ...faults('comparison-changed', sql)]).toEqual([
      ['the `sum` in `total` became `max`', sql.replace('sum(a)', 'max(a)')],
      ['the `>` in `t.end > 3` became `>=`', sql.replace('> 3', '>= 3')],
    ]);
  });

  test('take no BigQuery type for a comparison', () => {
    expect(faults('comparison-changed', 'select array<int64>[1] as a', 'bigquery')).toEqual([]);
  });

  test('tell apart two faults with the same words, and skip an inlined parent', () => {
    const sql = `with __dbt__cte__p as (select 1 from t where hidden), a as (select 1 from t where ok)
      select 1 from a where ok`;
    expect(
      faults('filter-dropped', sql)
        .map(([condition]) => condition)
        .sort(),
    ).toEqual([
      'the filter `ok` were dropped (in `a`)',
      'the filter `ok` were dropped (in the final select)',
    ]);
  });
});

describe('a parent’s references', () => {
  test.each<[Adapter, string, string]>([
    ['duckdb', 'select t.a from "d"."s"."t" where 1', 'select t.a from (X) as "t" where 1'],
    ['postgres', 'select "d"."s"."t".a from "d"."s"."t"', 'select "t".a from (X) as "t"'],
    [
      'snowflake',
      `select 'd.s.t' from D.S.T o join d.s.t2`,
      `select 'd.s.t' from (X) o join d.s.t2`,
    ],
    ['bigquery', 'select 1 from `d.s.t` left join u', 'select 1 from (X) as `t` left join u'],
    ['bigquery', 'select 1 from `d`.`s`.`t` as o', 'select 1 from (X) as o'],
  ])('keep their names on %s: %s', (adapter, sql, expected) => {
    const references = referencesToRelation(read(sql, adapter), '"d"."s"."t"');
    expect(splice(sql, redirect(references, '(X)'))).toBe(expected);
  });
});

test.each([
  ['select a from t limit 5', true],
  ['select a from t where random() < 0.999', true],
  ['select a from t using sample 99%', true],
  ['select a from t order by a limit 5', false],
  ['select a from t where exists (select 1 from u limit 1)', false],
  ['select a, random() as r from t', false],
])('%s is left to chance: %s', (sql, expected) => {
  expect(leftToChance(read(sql)) !== null).toBe(expected);
});

test.each([
  [
    'window-order-reversed',
    'rank() over(order by a desc nulls last, b) as n',
    'rank() over(order by a asc nulls last, b) as n',
  ],
  [
    'window-order-reversed',
    'sum(x) over(order by a rows 1 preceding) as n',
    'sum(x) over(order by a desc rows 1 preceding) as n',
  ],
  [
    'partition-column-lost',
    'rank() over(partition by a, b order by c) as n',
    'rank() over(partition by a order by c) as n',
  ],
  ['partition-column-lost', 'count(*) over(partition by a) as n', 'count(*) over() as n'],
  [
    'labels-swapped',
    "case when a then 'x' when b then 'x' else 'y' end as n",
    "case when a then 'y' when b then 'x' else 'x' end as n",
  ],
  [
    'coalesce-reordered',
    'coalesce(a, 0) as m, coalesce(t.a, b, 0) as n',
    'coalesce(a, 0) as m, coalesce(b, t.a, 0) as n',
  ],
  ['date-coarsened', "date_trunc('day', a) as n", "date_trunc('month', a) as n"],
  ['date-coarsened', 'timestamp_trunc(a, month) as n', 'timestamp_trunc(a, year) as n'],
  ['aggregate-grouped', 'k, max(a) as n from t group by 1', 'k,(a) as n from t group by 1,(a)'],
])('%s edits %s', (kind, right, wrong) => {
  expect(faults(kind, `select ${right}`)[0]?.[1]).toBe(`select ${wrong}`);
});
