import { DuckDBInstance } from '@duckdb/node-api';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { fingerprintSql } from '../../../src/rerun/fingerprint.ts';
import { shortFingerprintSql, unpacked } from '../../../src/rerun/short-fingerprint.ts';
import { duckdbDialect as dialect } from '../../../src/warehouse/duckdb/dialect.ts';
import { normaliseRow } from '../../../src/warehouse/values.ts';

const VALUES = {
  varchar: ['', 'a b', 'x\ny'],
  integer: ['0', '-1', '7'],
  hugeint: ['0', '-1', '170141183460469231731687303715884105727'],
  'decimal(10, 2)': ['0.1', '-3'],
  boolean: ['true', 'false'],
  date: ['2024-02-29', 'infinity'],
  double: ['0.5', '-1e21', 'nan', 'inf', '-inf', '1e-7'],
  float: ['0.1', '-2'],
};

const columnOf = fc.constantFrom(...Object.entries(VALUES));
const tables = fc.array(columnOf, { minLength: 1, maxLength: 6 }).chain((columns) => {
  const row = fc.tuple(...columns.map(([, values]) => fc.constantFrom(null, ...values)));
  return fc.tuple(fc.constant(columns.map(([type]) => type)), fc.array(row, { maxLength: 4 }));
});

test('the short fingerprint gives the plain one’s figures', async () => {
  const database = await DuckDBInstance.create(':memory:', {
    autoinstall_known_extensions: 'false',
  });
  const connection = await database.connect();
  const ask = async (sql: string) =>
    normaliseRow((await connection.runAndReadAll(sql)).getRowObjects()[0] ?? {});

  const agrees = fc.asyncProperty(tables, async ([types, rows]) => {
    const columns = types.map((type, at) => dialect.column(`c${at}`, type));
    await ask(`create or replace table t (${columns.map(({ sql, type }) => `${sql} ${type}`)})`);
    for (const row of rows) await ask(`insert into t values (${row.map(dialect.literal)})`);
    const short = unpacked(await ask(shortFingerprintSql('t', columns, dialect)!), columns);
    expect(short).toEqual(await ask(fingerprintSql('t', columns, dialect)));
  });
  await fc.assert(agrees, { numRuns: 60 }).finally(() => database.closeSync());
});

test('it is not used for a list, which can hash as null does', () => {
  expect(shortFingerprintSql('t', [dialect.column('tags', 'VARCHAR[]')], dialect)).toBeNull();
});
