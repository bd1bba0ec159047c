import { DuckDBInstance, type DuckDBConnection } from '@duckdb/node-api';
import * as fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { checkOf, failingGroupsSql } from '../../../../../src/checks/index.ts';
import { MANY_ROWS } from '../../../../../src/checks/shortcuts.ts';
import type { TestSpec } from '../../../../../src/core/types/tests.ts';
import { runPass } from '../../../../../src/stages/prune/scan/pass.ts';
import { duckdbDialect as dialect } from '../../../../../src/warehouse/duckdb/dialect.ts';
import { duckdbShortcuts } from '../../../../../src/warehouse/duckdb/shortcuts.ts';
import { unique } from '../../../../support/probe.ts';

let database: DuckDBInstance;
let connection: DuckDBConnection;
beforeAll(async () => {
  database = await DuckDBInstance.create(':memory:', { autoinstall_known_extensions: 'false' });
  connection = await database.connect();
});
afterAll(() => database.closeSync());

const ask = async (sql: string): Promise<any[]> =>
  (await connection.runAndReadAll(sql)).getRowObjectsJson();

/** The table `t`, with these values in `k` and 0 or 1 in `n`. */
async function fill(type: string, values: readonly (bigint | string | null)[]) {
  const rows = values.map((value, at) => `(${value === null ? null : `'${value}'`}, ${at % 2})`);
  await ask(`create or replace table t (k ${type}, n integer)`);
  if (rows.length > 0) await ask(`insert into t values ${rows.join(', ')}`);
}

/** Scans `t` as if it were large, holds each count to the plain SQL's, and gives what was sent. */
async function expectPlainCounts(...specs: TestSpec[]): Promise<string> {
  const columns = (await ask('describe t')).map((row) =>
    dialect.column(row.column_name, row.column_type),
  );
  const checks = specs.map((spec, at) => checkOf(String(at), spec, { columns } as any));
  const sent: string[] = [];
  const { outcomes } = await runPass({
    checks,
    sources: { self: 't', node: String },
    table: { columns, dialect },
    rows: MANY_ROWS,
    run: (sql) => (sent.push(sql), ask(sql)),
  });
  for (const check of checks) {
    const groups = await ask(failingGroupsSql(check, 't')!);
    const failingRows = groups.reduce((sum, { copies }) => sum + Number(copies), 0);
    expect(outcomes.get(check.id)).toMatchObject({ value: groups.length, failingRows });
  }
  return sent.join('\n');
}

const KEYS: TestSpec[] = [
  unique('k'),
  { ...unique('k'), where: 'n = 0 -- even' },
  { type: 'unique_combination', columns: ['k', 'n'] },
];
const accepting = (values: string[], where?: string): TestSpec => ({
  type: 'accepted_values',
  column: 'k',
  values,
  quote: true,
  where,
});

const BITS = { tinyint: 8n, smallint: 16n, integer: 32n, bigint: 64n, hugeint: 128n };
const INTEGER_TYPES = Object.entries(BITS).flatMap(([type, bits]) => [
  [type, -(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n] as const,
  [`u${type}`, 0n, 2n ** bits - 1n] as const,
]);

test.each(INTEGER_TYPES)('a key of %s has the counts of the plain SQL', async (type, min, max) => {
  const near = (centre: bigint) =>
    fc.bigInt(centre - 70n, centre + 70n).filter((value) => value >= min && value <= max);
  const sparse = fc.oneof(fc.bigInt(min, max), fc.constantFrom(min, max, 0n));
  const tables = [near(min), near(0n), near(max), sparse].map((value) =>
    fc.array(fc.option(value), { maxLength: 40, size: 'max' }),
  );
  const agrees = fc.asyncProperty(fc.oneof(...tables), async (values) => {
    await fill(type, values);
    await expectPlainCounts(...KEYS);
    const counting = duckdbShortcuts.countDistinct(dialect.column('k', type), 't');
    const [{ found }] = await ask(`select (${counting}) as found`);
    expect(Number(found)).toBe(new Set(values.filter((value) => value !== null)).size);
  });
  const aroundZero = [-65n, -64n, -63n, -1n, 0n, 63n, 64n].filter((value) => value >= min);
  await fc.assert(agrees, {
    numRuns: 8,
    examples: [
      [[]],
      [[null, null]],
      [aroundZero],
      [[min, min + 64n, min]],
      [[max, max - 64n, max]],
    ],
  });
});

const TEXT_TYPES = ['', 'nocase', 'noaccent', 'nfc', 'de'].map((collation) =>
  collation ? `varchar collate ${collation}` : 'varchar',
);

test.each(TEXT_TYPES)('texts of %s have the counts of the plain SQL', async (type) => {
  const text = fc.constantFrom('', 'a', 'A', 'a ', 'e', '\u00e9', 'e\u0301', 'a rather long text');
  const tables = fc.array(fc.option(text), { maxLength: 8 });
  const agrees = fc.asyncProperty(tables, fc.array(text, { minLength: 1 }), async (all, listed) => {
    await fill(type, all);
    await expectPlainCounts(...KEYS, accepting(listed), accepting(listed, 'n = 0'));
  });
  await fc.assert(agrees, {
    numRuns: 8,
    examples: [
      [[], ['a']],
      [[null, null, null], ['a']],
      [
        ['a', 'A', 'e', '\u00e9', 'e\u0301'],
        ['a', 'e'],
      ],
    ],
  });
});

test('a bitmap is for dense integers, and sorted hashes for texts', async () => {
  await fill('bigint', [1n, 2n, 2n]);
  expect(await expectPlainCounts(unique('k'))).toContain('bit_or');
  expect(await expectPlainCounts(unique('k + n'))).not.toContain('bit_or');
  await fill('bigint', [1n, 10n ** 12n, 1n]);
  expect(await expectPlainCounts(unique('k'))).not.toContain('bit_or');
  await fill('varchar', ['a', 'b', 'a']);
  expect(await expectPlainCounts(unique('k'), accepting(['a']))).toMatch(/list_position[^]*lag/);
});
