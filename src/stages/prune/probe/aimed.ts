import { checkMentions, columnsOf, findColumn } from '../../../checks/index.ts';
import type { ColumnRef } from '../../../core/types/shape.ts';
import { code } from '../../../core/words.ts';
import type { RunnableTest } from '../existing.ts';
import { nodeName, overwrite, type Fault } from './faults/fault.ts';
import { strayValue } from './faults/orphaned-key.ts';
import { columnShape } from './inherited.ts';
import type { PreparedProbe } from './prepare.ts';

/** Enough for a test that compares a few columns, each computed from a few. */
const MOST_SOURCES = 6;

function corrupt(source: ColumnRef, withNulls: boolean, { inputs }: PreparedProbe): Fault | null {
  const input = inputs.find(({ table }) => table.node.uniqueId === source.nodeId);
  const column = input && findColumn(input.table.columns, source.column);
  if (!input || !column || column.nested) return null;
  const value = withNulls ? 'null' : strayValue(column);
  if (value === null) return null;
  const kind = withNulls ? 'null-value' : 'stray-value';
  const what = withNulls ? 'were null' : 'held unexpected values';
  return {
    id: `${kind}.${source.nodeId}.${column.name}`,
    kind,
    condition: `${code(column.name)} ${what} in ${nodeName(input.table.node)}`,
    // Every row, so that a filter or a join cannot hide the fault from the test by luck.
    change: overwrite(input, column, value, 'true'),
  };
}

interface Target extends Pick<RunnableTest, 'check'> {
  readonly test: Pick<RunnableTest['test'], 'spec'>;
}

export interface Aim {
  readonly faults: readonly Fault[];
  /** True where they reach every parent column that the tested columns are computed from. */
  readonly complete: boolean;
}

/** Faults in the very parent columns from which the tested columns are computed. */
export function aimAt({ test, check }: Target, prepared: PreparedProbe): Aim {
  const { model } = prepared.build;
  const named = test.spec && columnsOf(test.spec);
  const columns =
    named ?? prepared.columns.map(({ name }) => name).filter((name) => checkMentions(check, name));
  const shapes = columns.map((name) => columnShape(model, name));
  const sources = shapes.flatMap((shape) => shape?.sources ?? []);
  const withNulls = test.spec?.type === 'not_null';
  const faults = sources
    .slice(0, MOST_SOURCES)
    .map((source) => corrupt(source, withNulls, prepared));
  return {
    faults: faults.filter((fault) => fault !== null),
    complete:
      sources.length <= MOST_SOURCES &&
      shapes.every((shape) => shape?.traced) &&
      faults.every((fault) => fault !== null),
  };
}

const SAFEGUARDS = ['filter-dropped', 'coalesce-removed', 'case-branch-dropped', 'join-swapped'];

/** Bad input together with the loss of whatever in the SQL keeps it out today. */
export function withSafeguardsLost(aimed: readonly Fault[], faults: readonly Fault[]): Fault[] {
  const lost = faults.filter(({ kind }) => SAFEGUARDS.includes(kind));
  return aimed.flatMap((input) =>
    lost.map((edit) => ({
      id: `${edit.id}+${input.id}`,
      kind: edit.kind,
      condition: `${edit.condition} and ${input.condition}`,
      edits: edit.edits,
      change: input.change,
    })),
  );
}
