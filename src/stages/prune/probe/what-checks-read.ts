import { checkMentions, findColumn, holdsOnSubset, nodesRead } from '../../../checks/index.ts';
import { ancestorsOf } from '../../../core/ancestry.ts';
import type { Check } from '../../../core/types/checks.ts';
import type { ModelContext } from '../../../core/types/model.ts';
import type { Manifest } from '../../../core/types/project.ts';
import type { ColumnRef } from '../../../core/types/shape.ts';
import { sameName } from '../../../core/words.ts';
import type { InputChange } from './faults/fault.ts';

/** Whether a failure found in some rows of its table is one in all of them, and it reads no more of it. */
export function judgesRowsOf(check: Check, tableId: string): boolean {
  return holdsOnSubset(check) && !nodesRead(check).includes(tableId);
}

/** False only where a passing check must still pass once its own table is changed like this. */
export function mayNotice(check: Check, { input, column, onlyRemoves }: InputChange): boolean {
  if (!judgesRowsOf(check, input.table.node.uniqueId)) return true;
  if (onlyRemoves) return false;
  const changed = column === undefined ? undefined : findColumn(input.table.columns, column);
  if (!changed || check.columns === null) return true;
  return check.columns.includes(changed.sql) || checkMentions(check, changed.name);
}

export function descendsFrom(manifest: Manifest, nodeId: string, ancestorId: string): boolean {
  const node = manifest.node(nodeId);
  return node !== undefined && ancestorsOf([node], manifest).has(ancestorId);
}

/** True also where the lineage cannot say. */
function computedFrom(model: ModelContext, ref: ColumnRef, ancestorId: string): boolean {
  if (ref.nodeId === ancestorId) return true;
  if (!descendsFrom(model.project.manifest, ref.nodeId, ancestorId)) return false;
  const shape = model.lineage.shapeOf(ref.nodeId);
  const column = shape?.columns.find(({ name }) => sameName(name, ref.column));
  return !column?.traced || column.sources.some((from) => computedFrom(model, from, ancestorId));
}

/**
 * Whether the check reads a table that a real build would have rebuilt from the faulty node. The
 * probe rebuilds only the model, so comparing the two would fail where the real test would pass.
 */
export function readsStaleTable(
  check: Check,
  faultyId: string,
  model: ModelContext,
  current: readonly string[],
): boolean {
  const rowWise = check.plan.shape === 'query' && check.plan.rowWise;
  return nodesRead(check)
    .filter((id) => !current.includes(id) && descendsFrom(model.project.manifest, id, faultyId))
    .some((nodeId) => {
      const columns = rowWise ? model.lineage.shapeOf(nodeId)?.columns : undefined;
      const read = columns?.filter(({ name }) => checkMentions(check, name)) ?? [];
      return (
        read.length === 0 ||
        read.some(({ name }) => computedFrom(model, { nodeId, column: name }, faultyId))
      );
    });
}

/** Whether dbt compiled the node into the test in a form that the probe cannot swap for its own. */
export function readsPastProbe(check: Check, nodeId: string, model: ModelContext): boolean {
  const test = model.existingTests.find(({ uniqueId }) => uniqueId === check.id);
  return Boolean(test?.dependsOn.includes(nodeId)) && !nodesRead(check).includes(nodeId);
}
