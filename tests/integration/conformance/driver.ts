import { afterAll, beforeAll, expect, test } from 'vitest';
import { dialectFor, type Adapter } from '../../../src/warehouse/list.ts';
import { openTarget, SCAN } from '../../support/warehouse.ts';
import { series, type Engine } from '../support/engines.ts';

const TYPES = {
  bigquery: { text: 'string', decimal: 'numeric', float: 'float64' },
  databricks: { text: 'string', decimal: 'decimal(9,2)', float: 'double' },
  duckdb: { text: 'varchar', decimal: 'decimal(9,2)', float: 'double' },
  postgres: { text: 'text', decimal: 'numeric(9,2)', float: 'double precision' },
  snowflake: { text: 'varchar', decimal: 'number(9,2)', float: 'float' },
};
const AWKWARD_TEXT = [
  "O'Brien",
  'back\\slash',
  "\\'",
  'two\nlines',
  '"; --',
  'café ☕',
  '$1 ? @p',
  '',
];

/** What every warehouse's driver must do. */
export function driverConformance(adapter: Adapter, start: () => Promise<Engine>): void {
  const dialect = dialectFor(adapter);
  const { quote } = dialect;
  const types = TYPES[adapter];
  let engine: Engine;
  const table = (name: string) =>
    [engine.database, engine.schema, dialect.fold(name)].map(quote).join('.');
  const open = () => openTarget(engine.profile).warehouse;
  const firstRow = async (sql: string) => (await open().query(sql, SCAN))[0]!;

  beforeAll(async () => {
    engine = await start();
    await engine.sql(`create table ${table('numbers')} as select n from ${series(adapter, 1000)}`);
    await engine.sql(`create table ${table('typed')} as select
      cast(7 as bigint) as id, cast('x' as ${types.text}) as label,
      cast(1.25 as ${types.decimal}) as price, cast(0.5 as ${types.float}) as ratio, true as paid,
      date '2024-02-29' as ordered_on, timestamp '2024-02-29 23:30:00' as ordered_at,
      cast(null as ${types.text}) as note,
      1 as ${quote(dialect.fold('order'))}, 2 as ${quote('MixedCase')}`);
  });
  afterAll(async () => {
    const refused = engine.jobs?.().filter((job) => job.refused && !job.sql.includes('absent'));
    await engine.stop();
    expect(refused ?? []).toEqual([]);
  });

  test('gives values as plain scalars under lower-case names', async () => {
    const columns = 'id as ID, label, price, ratio, paid, ordered_on, ordered_at, note';
    expect(await firstRow(`select ${columns} from ${table('typed')}`)).toEqual({
      id: 7,
      label: 'x',
      price: 1.25,
      ratio: 0.5,
      paid: true,
      ordered_on: '2024-02-29',
      ordered_at: '2024-02-29T23:30:00.000Z',
      note: null,
    });
  });

  test('describes a table with the kind of each column', async () => {
    const columns = await open().describe(table('typed'));
    expect(columns.slice(0, 7).map(({ name, kind }) => `${name} ${kind}`)).toEqual([
      'id integer',
      'label string',
      'price decimal',
      'ratio float',
      'paid boolean',
      'ordered_on date',
      'ordered_at timestamp',
    ]);
  });

  test('describes reserved and mixed-case names so that they can be selected', async () => {
    const [reserved, mixed] = (await open().describe(table('typed'))).slice(-2);
    const foldsCase = adapter === 'postgres' || adapter === 'snowflake';
    expect([reserved!.quoted, mixed!.quoted, mixed!.name]).toEqual([true, foldsCase, 'MixedCase']);
    const sql = `select ${reserved!.sql} as a, ${mixed!.sql} as b from ${table('typed')}`;
    expect(await firstRow(sql)).toEqual({ a: 1, b: 2 });
  });

  test('describes a query that has CTEs and comments', async () => {
    const sql = `(\n-- note\nwith a as (select n as id from ${table('numbers')}) select * from a\n)`;
    expect(await open().describe(sql)).toMatchObject([{ name: 'id', kind: 'integer' }]);
  });

  test('reads back any text written as a literal', async () => {
    const columns = AWKWARD_TEXT.map((text, index) => `${dialect.literal(text)} as c${index}`);
    expect(Object.values(await firstRow(`select ${columns.join(', ')}`))).toEqual(AWKWARD_TEXT);
  });

  test('hashes repeatably, evenly and within range', async () => {
    const sql = `select min(h) as low, max(h) as high, count(distinct h) as kinds,
      count(case when mod(h, 10) = 0 then 1 end) as tenth
      from (select ${dialect.hash(['n', "'x'"])} as h from ${table('numbers')}) hashed`;
    const row = await firstRow(sql);
    expect(row.low).toBeGreaterThanOrEqual(0);
    expect(row.high).toBeLessThan(2 ** 31);
    expect(row.kinds).toBe(1000);
    expect(Math.abs(Number(row.tenth) - 100)).toBeLessThan(40);
    expect(await firstRow(sql)).toEqual(row);
  });

  test('hashes nulls and mixed types, and turns values into text', async () => {
    const { hash, toText } = dialect;
    const row = await firstRow(`select ${hash(['note'])} as of_null,
      ${hash(['id', 'paid', 'ordered_on', 'ratio'])} as of_many,
      ${toText('id')} as id_text, ${toText('label')} as label_text, ${toText('note')} as null_text
      from ${table('typed')}`);
    const hashed = expect.any(Number);
    expect(row).toEqual({
      of_null: hashed,
      of_many: hashed,
      id_text: '7',
      label_text: 'x',
      null_text: null,
    });
  });

  test('matches a pattern anywhere in the text, and measures age', async () => {
    const row = await firstRow(`select ${dialect.matches("'ab12c'", '\\d{2}')} as inside,
      ${dialect.matches("'ab12c'", '^\\d')} as anchored,
      ${dialect.secondsSince('ordered_on')} as of_date, ${dialect.secondsSince('ordered_at')} as of_time
      from ${table('typed')}`);
    const days = (Date.now() - Date.parse('2024-02-29')) / 86_400_000;
    expect([row.inside, row.anchored]).toEqual([true, false]);
    expect(Math.abs(Number(row.of_date) / 86_400 - days)).toBeLessThan(1);
    expect(Number(row.of_date) - Number(row.of_time)).toBeCloseTo(23.5 * 3600, -1);
  });

  test('tells a missing table from a bad query, and carries on after both', async () => {
    const warehouse = open();
    await expect(warehouse.describe(table('absent'))).rejects.toMatchObject({
      failure: 'missing-relation',
    });
    const bad = warehouse.query(`select absent from ${table('numbers')}`, SCAN);
    await expect(bad).rejects.toMatchObject({ failure: 'other' });
    expect(await warehouse.query('select 1 as one', SCAN)).toEqual([{ one: 1 }]);
  });

  test('refuses to change data', async () => {
    const warehouse = open();
    for (const prefix of ['', 'select 1 as absent; ']) {
      const statement = `${prefix}delete from ${table('numbers')} where true`;
      // The Snowflake emulator runs several statements whatever MULTI_STATEMENT_COUNT says.
      if (prefix && adapter === 'snowflake') continue;
      await expect(warehouse.query(statement, SCAN)).rejects.toMatchObject({ name: 'QueryError' });
    }
    expect(await firstRow(`select count(*) as total from ${table('numbers')}`)).toEqual({
      total: 1000,
    });
  });

  test('keeps a temporary table until it is dropped', async () => {
    const warehouse = open();
    const kept = await warehouse.materialise(
      `select n from ${table('numbers')} where n <= 10`,
      SCAN,
    );
    // Its API has no sessions, so callers must be told to do without.
    if (adapter === 'databricks') return expect(kept).toBeNull();
    const total = () => warehouse.query(`select sum(n) as absent from ${kept!.sql} t`, SCAN);
    expect(await Promise.all([total(), total(), total()])).toEqual(Array(3).fill([{ absent: 55 }]));
    await kept!.drop();
    await expect(total()).rejects.toMatchObject({ name: 'QueryError' });
  });

  test('answers many queries at once, and counts them', async () => {
    const warehouse = open();
    const wanted = Array.from({ length: 12 }, (_, index) => index + 1);
    const rows = await Promise.all(
      wanted.map((n) => warehouse.query(`select n from ${table('numbers')} where n = ${n}`, SCAN)),
    );
    expect(rows.flat()).toEqual(wanted.map((n) => ({ n })));
    const bytesBilled = adapter === 'bigquery' ? 12 * 10 * 2 ** 20 : null;
    expect(warehouse.usage()).toEqual({ queries: 12, bytesBilled });
  });
}
