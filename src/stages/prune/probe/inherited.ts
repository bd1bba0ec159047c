import { findColumn } from '../../../checks/index.ts';
import { speaksAtFirstFailure } from '../../../checks/thresholds.ts';
import type { ModelContext } from '../../../core/types/model.ts';
import type { DbtNode, ExistingTest } from '../../../core/types/project.ts';
import type { ColumnShape } from '../../../core/types/shape.ts';
import type { TestSpec } from '../../../core/types/tests.ts';
import { sameName } from '../../../core/words.ts';

export interface Inherited {
  readonly test: ExistingTest;
  readonly parent: DbtNode;
}

export function columnShape(model: ModelContext, column: string): ColumnShape | undefined {
  const known = findColumn(model.columns, column)?.name ?? column;
  return model.shape?.columns.find(({ name }) => sameName(name, known));
}

function implies(theirs: TestSpec, ours: TestSpec): boolean {
  if (theirs.type === 'relationships' && ours.type === 'relationships') {
    return theirs.to === ours.to && sameName(theirs.field, ours.field);
  }
  if (theirs.type === 'accepted_values' && ours.type === 'accepted_values') {
    const allowed = ours.values.map(String);
    return theirs.values.every((value) => allowed.includes(String(value)));
  }
  return theirs.type === 'not_null' && ours.type === 'not_null';
}

/** The parent's test that asserts the same or more of a column which the model copies untouched. */
export function inheritedTest(model: ModelContext, spec: TestSpec): Inherited | null {
  const shape = 'column' in spec && spec.column ? columnShape(model, spec.column) : undefined;
  const source = shape?.passthrough;
  const parent = source && model.project.manifest.node(source.nodeId);
  // An incremental model keeps rows that its parent no longer has.
  if (!source || !parent || model.node.materialized === 'incremental') return null;
  // A joined column turns null when the join does, whatever its parent holds.
  const joined = shape.nullableByJoin || source.nodeId !== model.shape?.drivingParentId;
  if (spec.type === 'not_null' && joined) return null;
  const test = model.project.manifest
    .testsOf(parent.uniqueId)
    .find(
      (other) =>
        other.attachedTo === parent.uniqueId &&
        other.where === null &&
        !other.spec?.where &&
        speaksAtFirstFailure(other) &&
        sameName(other.column ?? '', source.column) &&
        other.spec !== null &&
        implies(other.spec, spec),
    );
  return test ? { test, parent } : null;
}
