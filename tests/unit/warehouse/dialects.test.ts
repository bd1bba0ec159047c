import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dialectFor, isAdapter } from '../../../src/warehouse/list.ts';
import { queryDatabase } from '../../support/project/database.ts';

describe('a stored column name', () => {
  test.each([
    ['duckdb', 'OrderId', 'OrderId', 'OrderId', false],
    ['duckdb', 'Group', 'Group', '"Group"', true],
    ['duckdb', 'a "b"', 'a "b"', '"a ""b"""', true],
    ['postgres', 'OrderId', 'OrderId', '"OrderId"', true],
    ['postgres', 'user', 'user', '"user"', true],
    ['postgres', '2nd', '2nd', '"2nd"', true],
    ['snowflake', 'ORDER_ID', 'order_id', 'order_id', false],
    ['snowflake', 'ACCOUNT', 'account', 'account', false],
    ['snowflake', 'ORDER', 'ORDER', '"ORDER"', true],
    ['snowflake', 'order_id', 'order_id', '"order_id"', true],
    ['bigquery', 'OrderId', 'OrderId', 'OrderId', false],
    ['bigquery', 'hash', 'hash', '`hash`', true],
    ['bigquery', 'address.city', 'address.city', 'address.city', false],
    ['bigquery', 'order.id', '`order`.id', '`order`.id', false],
  ] as const)('%s: %s is written %s and reached as %s', (adapter, stored, name, sql, quoted) => {
    expect(dialectFor(adapter).column(stored, '')).toMatchObject({ name, sql, quoted });
  });

  test('is quoted on DuckDB for every keyword that cannot name a column', async () => {
    const keywords = await queryDatabase(
      ':memory:',
      "select keyword_name from duckdb_keywords() where keyword_category in ('reserved', 'type_function')",
    );
    const columns = keywords.map((row) => dialectFor('duckdb').column(row.keyword_name, ''));
    expect(columns.length).toBeGreaterThan(80);
    expect(columns.filter((column) => !column.quoted)).toEqual([]);
  });
});

test.each([
  ['duckdb', 'DECIMAL(18,3)', 'decimal'],
  ['duckdb', 'INTERVAL', 'other'],
  ['duckdb', 'STRUCT(a INTEGER)[]', 'array'],
  ['duckdb', 'TIMESTAMP WITH TIME ZONE', 'timestamp'],
  ['duckdb', "ENUM('a', 'b')", 'string'],
  ['postgres', 'character varying(20)', 'string'],
  ['postgres', 'time without time zone', 'time'],
  ['postgres', 'integer[]', 'array'],
  ['postgres', 'jsonb', 'json'],
  ['bigquery', 'ARRAY<STRUCT<a INT64>>', 'array'],
  ['bigquery', 'GEOGRAPHY', 'other'],
  ['bigquery', 'DATETIME', 'timestamp'],
  ['snowflake', 'NUMBER(38,0)', 'integer'],
  ['snowflake', 'NUMBER(10,2)', 'decimal'],
  ['snowflake', 'TIMESTAMP_NTZ(9)', 'timestamp'],
  ['snowflake', '', 'unknown'],
] as const)('%s: the type %j is of kind %s', (adapter, type, kind) => {
  expect(dialectFor(adapter).kindOf(type)).toBe(kind);
});

test('DuckDB reads back any literal under any quoted name', async () => {
  const { literal, quote } = dialectFor('duckdb');
  const unit = fc.constantFrom(...`'"\\\n;-é$ a`);
  const texts = await fc.sample(fc.string({ unit }), 200);
  const pairs = texts.map((text, index) => [`${text}_${index}`, text] as const);
  const columns = pairs.map(([name, text]) => `${literal(text)} as ${quote(name)}`);
  const [row] = await queryDatabase(':memory:', `select ${columns.join(', ')}`);
  expect(row).toEqual(Object.fromEntries(pairs));
});

test('only the four warehouses are adapters', () => {
  expect(['duckdb', 'redshift', 'toString', null].map(isAdapter)).toEqual([
    true,
    false,
    false,
    false,
  ]);
});
