import { describe, expect, test } from 'vitest';
import type { DbtNode, Manifest } from '../../../src/core/types/project.ts';
import { collectionsIn } from '../../../src/rerun/steady.ts';
import { createLineage } from '../../../src/sql/lineage.ts';
import { loadSqlParser } from '../../../src/sql/parser.ts';
import { joinsOf } from '../../../src/sql/tokens/joins.ts';
import { outline } from '../../../src/sql/tokens/outline.ts';
import { nest, snippet, splice } from '../../../src/sql/tokens/pieces.ts';
import { redirect, referencesToRelation } from '../../../src/sql/tokens/references.ts';
import { comparisonChanged } from '../../../src/stages/prune/probe/faults/comparison-changed.ts';
import { filterDropped } from '../../../src/stages/prune/probe/faults/filter-dropped.ts';
import { scrubWarehouseError } from '../../../src/stages/safety/index.ts';
import { dialectFor } from '../../../src/warehouse/list.ts';

const parser = await loadSqlParser();
const dialect = dialectFor('databricks');
const USERS = '`main`.`shop`.`users`';
const COLUMNS = ['id', 'email', 'tags', 'address', 'labels', 'raw', 'paid'];

/** `$U` stands for the table. */
function lineageOf(sql: string) {
  const node = (name: string, more: object) => ({
    ...{ uniqueId: name, identifier: name, database: 'main', schema: 'shop', language: 'sql' },
    ...{ relationName: null, declaredColumns: [], parentIds: [], ...more },
  });
  const nodes: Record<string, object> = {
    users: node('users', { relationName: USERS }),
    model: node('model', { compiledCode: sql.replaceAll('$U', USERS), parentIds: ['users'] }),
  };
  const manifest = { node: (id) => nodes[id] as DbtNode } as Manifest;
  const lineage = createLineage({ manifest, parser, dialect, columnsOf: () => COLUMNS });
  return { shape: lineage.shapeOf('model')!, query: lineage.queryOf('model')! };
}

const outlineOf = (sql: string) => outline(sql, nest(parser.tokenize(sql, dialect)!, sql));

describe('lineage', () => {
  test.each([
    ['select `users`.`email` as x, "id" as text from $U', 'email'],
    ['select main.shop.users.email as x from $U', 'email'],
    ['select email x from $U qualify row_number() over (partition by id order by x) = 1', 'email'],
    ['select x from $U lateral view explode(tags) as x', 'tags'],
    ['select e.tag.name x from $U u lateral view outer explode(u.tags) e as tag', 'tags'],
    [
      'select x from $U lateral view explode(labels) as k, v lateral view posexplode(v) as i, x',
      'labels',
    ],
    ['select e.x from $U lateral view inline(tags) e', 'tags'],
    ['select x from $U lateral view explode(tags) e x', 'tags'],
    ['select x from $U lateral view outer explode(labels) `e` k, x where !id = 1', 'labels'],
    ['select x from $U lateral view inline(tags) e lateral view explode(labels) f k, x', 'labels'],
    ['select e.x from $U lateral view inline(tags) e where !paid', 'tags'],
    ['select w.value as x from $U, lateral variant_explode(raw) w', 'raw'],
    ['select explode(labels) as (k, x) from $U', 'labels'],
    ['select x from (select id, inline(tags) from $U)', 'tags'],
    ["select address.city || named_struct('a', email).a as x from $U", 'address email'],
    ['select labels[email] as x from $U', 'email labels'],
    ['select raw:email.id[0]::string as x from $U', 'raw'],
    ["select variant_get(raw, '$.id', 'int') as x from $U", 'raw'],
    ['select transform(tags, email -> email.id + id) as x from $U', 'id tags'],
    ['select aggregate(tags, 0, (a, b) -> a + size(filter(b, id -> id > a))) x from $U', 'tags'],
    ["select !paid and id > timestamp_ntz '2024-01-01' as x from $U", 'id paid'],
  ])('traces %s', (sql, sources) => {
    const column = lineageOf(sql).shape.columns.find(({ name }) => name === 'x');
    expect(column?.traced).toBe(true);
    expect(column!.sources.map((ref) => ref.column).sort()).toEqual(sources.split(' '));
  });

  test('a lateral view adds its columns to a star, and makes new rows', () => {
    const { shape, query } = lineageOf(
      'select * except (raw) from $U lateral view explode(tags) as tag',
    );
    const kept = COLUMNS.filter((name) => name !== 'raw');
    expect(shape.columns.map(({ name }) => name)).toEqual([...kept, 'tag']);
    expect([shape.allColumnsKnown, query.rows.kind]).toEqual([true, 'generated']);
  });

  test.each([
    ['select id, explode_outer(tags) as tag from $U', 'generated'],
    ['select percentile_approx(id, 0.5) as x from $U', 'group'],
  ])('%s does not keep its table’s rows', (sql, kind) => {
    expect(lineageOf(sql).query.rows.kind).toBe(kind);
  });

  test.each([
    ['!id = 1', 'not id = 1'],
    ['!id + 1 > 2 and !paid or ~id = 0', 'not id + 1 > 2 and not paid or ~id = 0'],
    ['(!paid) = true and !email is null', '(not paid) = true and not email is null'],
    ["!id in (1) and id != 2 and email = '!'", "not id in (1) and id != 2 and email = '!'"],
  ])('`%s` is read as `%s`', (short, long) => {
    const conditionOf = (condition: string) =>
      JSON.stringify(parser.parse(`select 1 from t where ${condition}`, dialect), (key, value) =>
        key === 'span' ? undefined : value,
      );
    expect(conditionOf(short)).toContain('"not":{');
    expect(conditionOf(short)).toBe(conditionOf(long));
  });

  test('a join after respelled SQL is cut from the text as it was written', () => {
    const sql = `select '👍', !a.id = 1 as x, timestamp_ntz '2024-01-01' as t
      from (select id from $U lateral view explode(tags) e tag) a join $U b on a.id = b.id and !b.id = 2`;
    expect(lineageOf(sql).shape.joins[0]!.repeatedKeysSql).toContain(
      `from ${USERS} b
where id is not null and (!b.id = 2)`,
    );
  });
});

describe('rewriting', () => {
  test.each(['lateral view explode(tags) as tag', 'cluster by id'])(
    'a table before `%s` keeps its name',
    (rest) => {
      const sql = `select 1 from ${USERS} ${rest}`;
      const edits = redirect(referencesToRelation(outlineOf(sql), USERS), '(select 1)');
      expect(splice(sql, edits)).toBe(`select 1 from (select 1) as \`users\` ${rest}`);
    },
  );

  test('a join’s condition ends at a lateral view', () => {
    const sql = 'select 1 from a join b on a.id = b.id lateral view explode(tags) as tag';
    expect(joinsOf(outlineOf(sql)).map(({ on }) => snippet(on, sql))).toEqual(['a.id = b.id']);
  });

  test('a dropped QUALIFY keeps its window, and a map’s type is no comparison', () => {
    const sql =
      'select cast(m as map<string, int>) from t where a qualify rank() over w = 1 sort by a';
    const edited = (kind: any) =>
      kind
        .find(outlineOf(sql))
        .map(({ edits }: any) => splice(sql, edits).replace(/.*from t | +/g, ' '));
    expect(edited(filterDropped)).toEqual([
      ' where true qualify rank() over w = 1 sort by a',
      ' where a qualify (rank() over w = 1 or true) sort by a',
    ]);
    expect(edited(comparisonChanged)).toEqual([' where a qualify rank() over w <> 1 sort by a']);
  });

  test('an unordered array is sorted after it is collected', () => {
    const sql = `select collect_set(a), array_agg(distinct b) filter (where c),
      sort_array(collect_list(d)), collect_list(e) over w from t`;
    const found = collectionsIn(outlineOf(sql), dialect);
    expect(found.map(({ value, isOrdered }) => `${value} ${isOrdered}`)).toEqual([
      'a false',
      'b false',
      'd true',
    ]);
    expect(
      splice(
        sql,
        found.slice(0, 2).flatMap(({ sorted }) => sorted),
      ),
    ).toContain('sort_array(collect_set(a)), sort_array(array_agg(distinct b) filter (where c)),');
  });
});

test('an error keeps Spark’s name for it, and loses the value', () => {
  const message = `[CAST_INVALID_INPUT] The value 'Zelda' of the type "STRING" cannot be cast`;
  expect(scrubWarehouseError(message, 'select 1')).toMatch(
    /^\[CAST_INVALID_INPUT\] The value \[hidden\]/,
  );
});
