import { DuckDBInstance } from '@duckdb/node-api';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { createLineage } from '../../../src/sql/lineage.ts';
import { loadSqlParser } from '../../../src/sql/parser.ts';
import { dialectFor } from '../../../src/warehouse/list.ts';
import { loadedProject } from '../../support/project.ts';

const COLUMNS = ['a', 'b', 'c'];
const column = fc.constantFrom(...COLUMNS);

const expression = fc
  .tuple(column, column)
  .chain(([x, y]) =>
    fc.constantFrom(
      `t.${x}`,
      `upper(t.${x})`,
      `t.${x} || t.${y}`,
      `t.${x}.lower()`,
      `t.${x}[1:9]`,
      `case when t.${x} like '%!' then 'yes' else t.${y} end`,
      `max(t.${x}) over (partition by t.${y})`,
      `{'f': t.${x}}.f`,
      `list_transform([t.${x}], item -> item || t.${y})[1]`,
      `cast(t as varchar)`,
      `(select min(i.${x}) from $input i where i.${y} = t.${y})`,
      `cast(exists (select 1 where t.${x} like '%!') as varchar)`,
      `'fixed'`,
    ),
  );

/** DuckDB refuses windows, subqueries and method calls in some lateral positions. */
const plain = (sql: string) => (/ over |select |\.lower/.test(sql) ? 't.c' : sql);

/** Each keeps the columns k, a, b and c, and no step picks rows by a, b or c. */
const step = fc
  .tuple(expression, expression, expression)
  .chain(([x, y, z]) =>
    fc.constantFrom(
      `select k, ${x} as a, ${y} as b, ${z} as c from $input t`,
      `select * replace (${x} as b) from $input t`,
      `select * exclude (a), ${x} as a from $input t`,
      `select k, ${plain(x)} as fresh, fresh || '.' as a, b, c from $input t`,
      `select k, a, b, c from $input union all select k + 10, ${x}, ${y}, ${z} from $input t`,
      `select k, t.a, u.c as b, ${x} as c from $input t left join $input u using (k)`,
      `select k, e.v as a, b, c from $input t, unnest([t.b, t.c]) e(v)`,
      `select k, l.v as a, b, c from $input t, (select ${plain(x)} as v) l`,
      `select k, min(a) as b, max(b) as c, min(c) as a from $input group by k`,
      `select * from (select k, c, a, b from $input) renamed(k, a, b, c)`,
    ),
  );

function chained(steps: string[]): string {
  const ctes = steps.map((sql, at) => `s${at + 1} as (${sql.replaceAll('$input', `s${at}`)})`);
  return `with s0 as (select * from raw.people), ${ctes.join(', ')} select a, b, c from s${steps.length}`;
}

test('a traced column never changes with a parent column that is not among its sources', async () => {
  const { manifest } = await loadedProject({
    sources: { people: 'select 1' },
    models: { m: "select * from {{ source('raw', 'people') }}" },
  });
  const parser = await loadSqlParser();
  const instance = await DuckDBInstance.create(':memory:', { threads: '1' });
  const db = await instance.connect();
  await db.run('create schema raw');
  const model = manifest.ref('m')!;

  async function valuesOf(sql: string, altered: string | null): Promise<string[]> {
    const cells = COLUMNS.map(
      (name) => `'${name}' || k || '${name === altered ? '!' : ''}' as ${name}`,
    );
    await db.run(
      `create or replace view raw.people as select k, ${cells.join()} from range(2) r(k)`,
    );
    const columns = (await db.runAndReadAll(sql)).getColumns();
    return columns.map((values) => values.map(String).sort().join());
  }

  let exonerated = 0;
  const steps = fc.array(step, { minLength: 1, maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(steps, column, fc.boolean(), async (list, altered, columnsAreKnown) => {
      const sql = chained(list);
      const node = (id: string) =>
        id === model.uniqueId ? { ...model, compiledCode: sql } : manifest.node(id);
      const columnsOf = () => (columnsAreKnown ? ['k', ...COLUMNS] : null);
      const lineage = createLineage({
        manifest: { ...manifest, node },
        parser,
        dialect: dialectFor('duckdb'),
        columnsOf,
      });
      const [before, after] = [await valuesOf(sql, null), await valuesOf(sql, altered)];
      for (const [at, shape] of lineage.shapeOf(model.uniqueId)!.columns.entries()) {
        if (columnsAreKnown) expect(shape.traced).toBe(true);
        if (!shape.traced || shape.sources.some((ref) => ref.column === altered)) continue;
        expect(after[at]).toBe(before[at]);
        exonerated += 1;
      }
    }),
    { numRuns: 100 },
  );
  instance.closeSync();
  expect(exonerated).toBeGreaterThan(50);
});
