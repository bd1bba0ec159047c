import { checkMentions, columnsOf, findColumn } from '../../../checks/index.ts';
import type { Check } from '../../../core/types/checks.ts';
import type { TestSpec } from '../../../core/types/tests.ts';
import { NUMERIC_KINDS, type Column } from '../../../core/types/warehouse.ts';
import { code } from '../../../core/words.ts';
import { inputColumn } from '../../../rerun/input-statistics.ts';
import { aimAt } from './aimed.ts';
import type { Fault } from './faults/fault.ts';
import { strayValue } from './faults/orphaned-key.ts';
import { wrapping } from './faults/output.ts';
import { columnShape } from './inherited.ts';
import type { PreparedProbe } from './prepare.ts';

export interface Argued {
  readonly spec: TestSpec;
  readonly check: Check;
}

/** Values far from any right one, on either side. */
function wrongValues(column: Column): [string | null, string][] {
  const value = inputColumn(column);
  if (NUMERIC_KINDS.includes(column.kind)) {
    return [
      [strayValue(column), 'came out too low'],
      [`1000003 + abs(${value})`, 'came out too high'],
    ];
  }
  if (column.kind === 'date' || column.kind === 'timestamp') {
    return [
      [`cast('1900-01-01' as ${column.type})`, 'came out too early'],
      [`cast('2200-01-01' as ${column.type})`, 'came out too late'],
    ];
  }
  if (column.kind === 'boolean') return [[`not ${value}`, 'came out reversed']];
  return [[strayValue(column), 'came out with an unexpected value']];
}

/** Mistakes in the expression behind a column. No fault in a parent shows these to a test that reads the parent too. */
function miscomputed(column: Column, { build, columns }: PreparedProbe): Fault[] {
  return wrongValues(column).flatMap(([value, what]) => {
    if (value === null) return [];
    const selected = columns.map((each) =>
      each === column ? `${value} as ${each.sql}` : inputColumn(each),
    );
    return {
      id: `miscomputed.${column.name}.${what}`,
      kind: 'miscomputed',
      condition: `${code(column.name)} ${what}`,
      edits: wrapping(build.outline, `select ${selected.join(', ')} from (`, ') sf_input'),
    };
  });
}

function faultsFor({ spec, check }: Argued, prepared: PreparedProbe): Fault[] {
  const tested =
    columnsOf(spec)?.flatMap((name) => findColumn(prepared.columns, name) ?? []) ??
    prepared.columns.filter(({ name }) => checkMentions(check, name));
  const computed = tested.filter(
    ({ name }) => !columnShape(prepared.build.model, name)?.passthrough,
  );
  const readsValues = spec.type === 'custom_sql' || spec.type === 'accepted_values';
  return [
    ...aimAt({ test: { spec }, check }, prepared).faults,
    ...(readsValues ? computed.flatMap((column) => miscomputed(column, prepared)) : []),
  ];
}

/** Faults in the very columns that these tests read, ordered so that any first few serve every test. */
export function faultsAimedAt(tests: readonly Argued[], prepared: PreparedProbe): Fault[] {
  const ranked = tests
    .flatMap((test) => faultsFor(test, prepared).map((fault, rank) => ({ fault, rank })))
    .sort((a, b) => a.rank - b.rank);
  return [...new Map(ranked.map(({ fault }) => [fault.id, fault])).values()];
}
