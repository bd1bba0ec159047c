import type { ModelContext } from '../../../core/types/model.ts';
import type { ProbedFault } from '../../../core/types/probe.ts';
import type { ColumnRef } from '../../../core/types/shape.ts';
import { sameName } from '../../../core/words.ts';
import { passesRowsThrough, stepsIn } from '../../../sql/rows.ts';
import { partsOf } from '../../../sql/values.ts';
import type { Fault } from './faults/fault.ts';

/** Whether the model only renames, casts or computes within each row of one parent. */
export function isPassThrough({ lineage, node }: ModelContext): boolean {
  const query = lineage.queryOf(node.uniqueId);
  const values = query?.columnNames.flatMap((name) => query.column(name) ?? []) ?? [];
  return query?.rows.kind === 'table' && !partsOf(values).some(({ kind }) => kind === 'window');
}

/** Whether the fault is no mistake that this model's author would make, or could guard against here. */
export function isFarFetched(
  fault: Fault,
  harm: ProbedFault['harm'],
  model: ModelContext,
): boolean {
  if (fault.isFarFetched || isPassThrough(model)) return true;
  const rows = model.lineage.queryOf(model.node.uniqueId)?.rows;
  // With nothing added up, extra matches show as extra rows, on any data that has them.
  const isGrouped = !rows || stepsIn(rows).some(({ kind }) => kind === 'group');
  if (fault.kind === 'join-condition-dropped' && harm === 'values' && !isGrouped) return true;
  if (!fault.change || !rows) return false;
  // A model answers for its own keys. Raw data is this model's concern, where a join or a total makes it worse.
  if (fault.change.input.table.node.resourceType === 'model' || passesRowsThrough(rows))
    return true;
  const drives = fault.change.input.table.node.uniqueId === model.shape?.drivingParentId;
  if (fault.kind === 'duplicated-rows') return harm === 'rows' && (drives || rows.kind === 'union');
  // A key that is null or unknown loses its row in an inner join, and nowhere else by accident.
  const isChanged = (ref: ColumnRef | null): boolean =>
    ref?.nodeId === fault.change?.input.table.node.uniqueId &&
    sameName(ref?.column ?? '', fault.change?.column ?? '');
  return !model.shape?.joins.some(
    ({ kind, keys }) =>
      kind === 'inner' && keys.some(({ left, right }) => isChanged(left) || isChanged(right)),
  );
}
