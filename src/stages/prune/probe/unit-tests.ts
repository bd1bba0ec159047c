import { findColumn } from '../../../checks/index.ts';
import type { Fixture, UnitTest } from '../../../core/types/unit-test.ts';
import type { Column, Dialect } from '../../../core/types/warehouse.ts';
import { code } from '../../../core/words.ts';
import { ran } from '../../../rerun/runner.ts';
import { splice } from '../../../sql/tokens/pieces.ts';
import { redirect } from '../../../sql/tokens/references.ts';
import type { Fault } from './faults/fault.ts';
import type { PreparedProbe } from './prepare.ts';

/** What tests beyond the model's own data tests make of its faults. */
export interface FurtherCatches {
  /** The test that catches the fault, in words. */
  readonly caught: ReadonlyMap<Fault, string>;
  /** The unique ids of the tests that might notice the fault, and were not run on it. */
  readonly untried: (fault: Fault) => readonly string[];
}

function valueSql(value: unknown, { type }: Column, dialect: Dialect): string {
  const isScalar =
    typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';
  const isAbsent = value === null || value === undefined;
  const text = dialect.literal(isScalar ? value : isAbsent ? null : JSON.stringify(value));
  // A length would cut the text short, and dbt leaves it out too.
  return `cast(${text} as ${type.replace(/(?<=char\w*|varying|string)\(\d+\)/i, '')})`;
}

function fixtureSql(fixture: Fixture, columns: readonly Column[], dialect: Dialect): string {
  if ('sql' in fixture) return `(\n${fixture.sql.trim().replace(/;$/, '')}\n)`;
  const selects = (fixture.rows.length > 0 ? fixture.rows : [{}]).map((row) => {
    const values = new Map(
      Object.entries(row).map(([name, value]) => [findColumn(columns, name), value]),
    );
    return `select ${columns.map((column) => `${valueSql(values.get(column), column, dialect)} as ${column.sql}`).join(', ')}`;
  });
  return `(${selects.join('\nunion all ')}${fixture.rows.length > 0 ? '' : ' limit 0'})`;
}

/** As in dbt, only the columns that the expected rows name are compared. */
function comparedColumns(expected: Fixture, columns: readonly Column[]): readonly Column[] {
  if ('sql' in expected || expected.rows.length === 0) return columns;
  const named = expected.rows.flatMap(Object.keys).map((name) => findColumn(columns, name));
  return columns.filter((column) => named.includes(column));
}

/** Gives SQL that counts the rows on which the test and the faulty model disagree. Null if it cannot be run. */
function unitTestSql(
  { given, expected, hasOverrides }: UnitTest,
  { build, columns }: PreparedProbe,
): ((fault: Fault | null) => string) | null {
  const { dialect } = build.model;
  const mocks = build.inputs.map(({ table, references }) => {
    const fixture = given.get(table.node.uniqueId);
    const flat = table.columns.filter(({ nested }) => !nested);
    return fixture ? redirect(references, fixtureSql(fixture, flat, dialect)) : null;
  });
  if (hasOverrides || !expected || !mocks.every((edits) => edits !== null)) return null;
  const compared = comparedColumns(expected, columns);
  const names = compared.map(({ sql }) => sql).join(', ');
  const side = (from: string, sign: number): string =>
    `select ${compared.map(({ sql }) => `${dialect.toText(`sf_side.${sql}`)} as ${sql}`).join(', ')}, ${sign} as sf_sign from ${from} sf_side`;
  return (fault) => `select count(*) as mismatches from (
select 1 as mismatch from (
${side(`(\n${splice(build.outline.sql, [...mocks.flat(), ...(fault?.edits ?? [])])}\n)`, 1)}
union all
${side(fixtureSql(expected, compared, dialect), -1)}
) sf_sides group by ${names} having sum(sf_sign) <> 0) sf_mismatches`;
}

/** Runs the model's dbt unit tests on each fault in its SQL. Their inputs are fixed, so no other fault reaches them. */
export async function catchByUnitTests(
  faults: readonly Fault[],
  prepared: PreparedProbe,
): Promise<FurtherCatches> {
  const { runner, build } = prepared;
  const caught = new Map<Fault, string>();
  const untried = new Map(
    faults.filter(({ edits }) => edits).map((fault): [Fault, string[]] => [fault, []]),
  );
  for (const test of build.model.project.manifest.unitTestsOf(build.model.node.uniqueId)) {
    const open = [...untried.keys()].filter((fault) => !caught.has(fault));
    const sqlFor = open.length > 0 ? unitTestSql(test, prepared) : null;
    const clean = sqlFor ? await runner.one(sqlFor(null)) : undefined;
    const outcomes =
      sqlFor && ran(clean) && Number(clean.mismatches) === 0
        ? await runner.many(open.map(sqlFor))
        : [];
    open.forEach((fault, at) => {
      const row = outcomes[at];
      if (!ran(row)) untried.get(fault)?.push(test.uniqueId);
      else if (Number(row.mismatches) > 0) caught.set(fault, `the unit test ${code(test.name)}`);
    });
  }
  return { caught, untried: (fault) => untried.get(fault) ?? [] };
}
