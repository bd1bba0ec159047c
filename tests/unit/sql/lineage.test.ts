import { beforeAll, describe, expect, test } from 'vitest';
import type { DbtNode, Manifest } from '../../../src/core/types/project.ts';
import type { ColumnRef, ModelShape } from '../../../src/core/types/shape.ts';
import { createLineage } from '../../../src/sql/lineage.ts';
import { loadSqlParser, type SqlParser } from '../../../src/sql/parser.ts';
import { dialectFor, type Adapter } from '../../../src/warehouse/list.ts';

const TABLES: Record<string, string[] | null> = {
  users: ['id', 'email', 'name', 'tags', 'address'],
  orders: ['order_id', 'id', 'amount', 'status'],
  opaque: null,
};

let parser: SqlParser;
beforeAll(async () => {
  parser = await loadSqlParser();
});

function nodeOf(name: string, more: Partial<DbtNode> = {}): DbtNode {
  const names = { uniqueId: name, name, identifier: name, database: 'db', schema: 's' };
  const rest = { resourceType: 'model', language: 'sql', declaredColumns: [], parentIds: [] };
  return { ...names, ...rest, relationName: `db.s.${name}`, ...more } as DbtNode;
}

function shapeOf(sql: string, adapter: Adapter = 'duckdb', extra: DbtNode[] = []): ModelShape {
  const parents = [...Object.keys(TABLES).map((name) => nodeOf(name)), ...extra];
  const model = nodeOf('model', { compiledCode: sql, parentIds: parents.map((p) => p.uniqueId) });
  const manifest = { node: (id) => [model, ...parents].find((n) => n.uniqueId === id) } as Manifest;
  const columnsOf = (id: string) => TABLES[id] ?? null;
  return createLineage({ manifest, parser, dialect: dialectFor(adapter), columnsOf }).shapeOf(
    'model',
  )!;
}

const named = (ref: ColumnRef | null) => ref && `${ref.nodeId}.${ref.column}`;
const namesOf = (shape: ModelShape) => shape.columns.map(({ name }) => name);
const columnX = (shape: ModelShape) => shape.columns.find(({ name }) => name === 'x')!;

describe('the sources of a column', () => {
  test.each<[string, Adapter, string, string]>([
    ['an alias', 'duckdb', 'select email as x from db.s.users', 'users.email'],
    [
      'a condition',
      'duckdb',
      "select case when name = 'a' then id end x from s.users",
      'users.id users.name',
    ],
    [
      'CTEs and stars',
      'postgres',
      'with a as (select * from s.users), b(x) as (select lower(email) from a) select * from b',
      'users.email',
    ],
    [
      'a CTE that hides a table',
      'duckdb',
      'with users as (select name as email from s.users) select email x from users',
      'users.name',
    ],
    [
      'a lateral alias',
      'snowflake',
      'select lower(email) as e, md5(e) as x from s.users',
      'users.email',
    ],
    [
      'REPLACE',
      'bigquery',
      'with a as (select * replace (email as name) from s.users) select name x from a',
      'users.email',
    ],
    ['RENAME', 'snowflake', 'select * rename (email as x) from s.users', 'users.email'],
    [
      'a union by position',
      'duckdb',
      'select id x from s.users union all select amount from s.orders',
      'orders.amount users.id',
    ],
    [
      'a union by name',
      'duckdb',
      'select id x, name from s.users union all by name select status, amount x from s.orders',
      'orders.amount users.id',
    ],
    [
      'a full join with USING',
      'postgres',
      'select id x from s.users full join s.orders using (id)',
      'orders.id users.id',
    ],
    [
      'a window',
      'bigquery',
      'select rank() over w x from s.users window w as (partition by email order by id)',
      'users.email users.id',
    ],
    [
      'FILTER',
      'postgres',
      "select count(*) filter (where email = 'a') x from s.users",
      'users.email',
    ],
    [
      'a correlated subquery',
      'postgres',
      'select (select max(amount) from s.orders o where o.id = u.id) x from s.users u',
      'orders.amount orders.id users.id',
    ],
    [
      'a lateral subquery',
      'postgres',
      'select x from s.users u cross join lateral (select u.email as x) l',
      'users.email',
    ],
    ['UNNEST', 'bigquery', 'select t as x from `db.s.users`, unnest(tags) t', 'users.tags'],
    ['an array path', 'bigquery', 'select t.label as x from s.users u, u.tags t', 'users.tags'],
    [
      'FLATTEN',
      'snowflake',
      'select f.value:a::string x from s.users, lateral flatten(input => tags) f',
      'users.tags',
    ],
    ['a struct field', 'bigquery', 'select u.address.city as x from s.users u', 'users.address'],
    [
      'a whole row',
      'postgres',
      'select row_to_json(o) x from s.orders o',
      'orders.amount orders.id orders.order_id orders.status',
    ],
    [
      'a star in a function',
      'snowflake',
      'select object_construct(*) x from (select email from s.users)',
      'users.email',
    ],
    [
      'a lambda',
      'duckdb',
      'select list_transform(tags, t -> t || name) x from s.users',
      'users.name users.tags',
    ],
    [
      'an arrow that parses as a lambda',
      'duckdb',
      "select to_json(address -> 'city') x from s.users",
      'users.address',
    ],
    ['a date part', 'postgres', 'select datediff(day, id, id) x from s.users', 'users.id'],
    [
      'a fully qualified column',
      'postgres',
      'select db.s.users.email x from db.s.users',
      'users.email',
    ],
    [
      'a table with unknown columns',
      'duckdb',
      'select upper(secret) x from (select * from s.opaque)',
      'opaque.secret',
    ],
    ['a deferred parent', 'duckdb', 'select email x from prod.analytics.users', 'users.email'],
    [
      'its own earlier rows',
      'duckdb',
      'select u.email as e, m.e as x from s.users u join s.model m on true',
      'users.email',
    ],
  ])('are found through %s', (_what, adapter, sql, expected) => {
    const column = columnX(shapeOf(sql, adapter));
    expect(column.sources.map(named).sort().join(' ')).toBe(expected);
    expect(column.traced).toBe(true);
  });

  test.each<[string, Adapter, string]>([
    ['a table outside the manifest', 'duckdb', 'select email x from other.people'],
    ['a namesake of a parent', 'duckdb', 'select o.email x from db.s.users u, other.users o'],
    ['a column that the table is not known to have', 'duckdb', 'select phone x from s.users'],
    ['a whole row of unknown columns', 'postgres', 'select to_json(o) x from s.opaque o'],
    [
      'a union with an unexpanded star',
      'duckdb',
      'select id x from s.users union all select * from s.opaque',
    ],
    ['a column list over an unexpanded star', 'duckdb', 'select x from s.opaque t(x)'],
    ['a file', 'duckdb', "select email x from read_csv('people.csv')"],
    ['COLUMNS', 'duckdb', "select x from (select max(columns('e.*')) from s.users)"],
    ['IDENTIFIER', 'snowflake', "select identifier('email') x from s.users"],
    ['a column by position', 'snowflake', 'select $2 x from s.users'],
    ['UNPIVOT', 'snowflake', 'select v x from s.users unpivot (v for k in (email, name))'],
    [
      'recursion',
      'postgres',
      'with recursive r(x, y) as (select name, email from s.users union all select y, x from r) select x from r',
    ],
  ])('are not claimed to be whole through %s', (_what, adapter, sql) => {
    expect(columnX(shapeOf(sql, adapter)).traced).toBe(false);
  });

  test('stop at an ephemeral parent, whose own SQL gives its columns', () => {
    const compiledCode = 'select email as contact from db.s.users';
    const parent = nodeOf('eph', {
      materialized: 'ephemeral',
      relationName: null,
      compiledCode,
      parentIds: ['users'],
    });
    const sql = `with __dbt__cte__eph as (${compiledCode}) select * from __dbt__cte__eph`;
    const shape = shapeOf(sql, 'duckdb', [parent]);
    expect(shape.columns.map(({ passthrough }) => named(passthrough))).toEqual(['eph.contact']);
    expect(shape.drivingParentId).toBe('eph');
  });
});

describe('a shape', () => {
  test('expands stars, less what they exclude and what USING merges', () => {
    const sql = 'select * exclude (tags, address) from s.orders join s.users using (id)';
    expect(namesOf(shapeOf(sql))).toEqual(['order_id', 'id', 'amount', 'status', 'email', 'name']);
    expect(namesOf(shapeOf(sql, 'snowflake'))[0]).toBe('id');
    expect(shapeOf(sql).allColumnsKnown).toBe(true);
  });

  test.each(['select *, 1 as a from s.opaque', 'select id, lower(email) from s.users'])(
    'admits to columns that it cannot name in: %s',
    (sql) => expect(shapeOf(sql).allColumnsKnown).toBe(false),
  );

  test('tells copies, literals, categories and gaps left by a join', () => {
    const { columns } = shapeOf(`
      select u.name, 'web' as channel, o.amount * 2 as doubled, coalesce(o.amount, 0) as filled,
        case when o.amount > 5 then 'big' else 'small' end as size
      from s.users u left join s.orders o on u.id = o.id where u.name in ('a', 'b')`);
    expect(
      columns.map((c) => [named(c.passthrough), c.literal, c.nullableByJoin, c.categories]),
    ).toEqual([
      ['users.name', false, false, ['a', 'b']],
      [null, true, false, ['web']],
      [null, false, true, null],
      [null, false, false, null],
      [null, false, false, ['big', 'small']],
    ]);
  });

  test('counts filters and joins as reads, and not a star that nothing uses', () => {
    const shape = shapeOf(`with u as (select * from s.users)
      select name from u join s.orders o on u.id = o.id where status = 'x' order by amount`);
    expect(shape.reads.map(named).sort()).toEqual([
      'orders.amount',
      'orders.id',
      'orders.status',
      'users.id',
      'users.name',
    ]);
  });

  test('names a join by its CTE and traces its keys', () => {
    const { joins } = shapeOf(`with buyers as (select id as user_id from s.users)
      select 1 as a from s.orders o left join buyers b on b.user_id = o.id`);
    expect(joins).toMatchObject([
      { kind: 'left', name: 'buyers', nodeId: 'users', keyNames: ['user_id'] },
    ]);
    expect(joins[0]!.keys.map(({ left, right }) => [named(left), named(right)])).toEqual([
      ['orders.id', 'users.id'],
    ]);
  });

  test.each([
    'select from (',
    '',
    'select 1; select 2',
    'delete from s.users',
    `select ${'('.repeat(3000)}1`,
  ])('is null for SQL that is not one readable query (%#)', (sql) =>
    expect(shapeOf(sql)).toBeNull(),
  );

  test('is found for CTEs that each read the one before twice', () => {
    const steps = Array.from(
      { length: 40 },
      (_, at) => `c${at + 1} as (select a.x + b.x as x from c${at} a, c${at} b)`,
    );
    const shape = shapeOf(
      `with c0 as (select id as x from s.users), ${steps.join()} select x from c40`,
    );
    expect(columnX(shape).sources.map(named)).toEqual(['users.id']);
  });
});

test('token offsets count UTF-16 units', () => {
  const sql = `select '😀' as "é😀", b -- note\nfrom t`;
  const written = parser
    .tokenize(sql, dialectFor('duckdb'))!
    .map(({ start, end }) => sql.slice(start, end));
  expect(written).toEqual(['select', "'😀'", 'as', '"é😀"', ',', 'b', 'from', 't']);
});
