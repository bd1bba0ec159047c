import { checkMentions, nodesRead } from '../../../checks/index.ts';
import type { Check } from '../../../core/types/checks.ts';
import type { Query, Rows, Value } from '../../../core/types/query.ts';
import { MOST_FINGERPRINTED } from '../../../rerun/fingerprint.ts';
import type { FullBuild } from '../../../rerun/full-build.ts';
import { stepsIn, tablesIn } from '../../../sql/rows.ts';
import { isCall, partsOf, perValue } from '../../../sql/values.ts';
import type { Experiment, Observation } from './experiment.ts';

/** What may differ in one node: the values of these columns, in lower case, or anything. */
type Changed = ReadonlySet<string> | 'anything';

/** By unique id. A node that is absent is as it was. */
export type Spread = ReadonlyMap<string, Changed>;

const NONE: Changed = new Set();

const changedColumns = (names: readonly string[]): Changed =>
  new Set(names.map((name) => name.toLowerCase()));

/** The values that decide which rows the step gives. Null where the lineage does not hold them. */
function decidedBy(step: Rows): readonly Value[] | null {
  switch (step.kind) {
    case 'filter':
    case 'join':
      return step.conditions;
    case 'group':
      return step.keys;
    case 'subset':
      return null;
    case 'generated':
      return tablesIn(step).length > 0 ? null : [];
    default:
      return [];
  }
}

function changedIn(query: Query, spread: Spread): Changed {
  const isChangedPart = (part: Value): boolean => {
    if (part.kind !== 'column') return part.kind === 'untraced' || isCall(part, 'subquery');
    const changed = part.table.nodeId === null ? 'anything' : spread.get(part.table.nodeId);
    return changed === 'anything' || (changed?.has(part.name.toLowerCase()) ?? false);
  };
  const mayChange = perValue((value) => partsOf([value]).some(isChangedPart));
  const changesRows = stepsIn(query.rows).some((step) => decidedBy(step)?.some(mayChange) ?? true);
  if (changesRows) return 'anything';
  return changedColumns(
    query.columnNames.filter((name) => {
      const value = query.column(name);
      return value === null || mayChange(value);
    }),
  );
}

/** How far a change can get down a chain of models, parents first. In any doubt, it gets through. */
export function spreadDown(start: Spread, chain: readonly FullBuild[]): Spread {
  const spread = new Map(start);
  for (const { model } of chain) {
    const { uniqueId, parentIds } = model.node;
    const above = parentIds.map((id) => spread.get(id) ?? NONE);
    if (above.every((changed) => changed !== 'anything' && changed.size === 0)) continue;
    const isTraceable = model.shape?.allColumnsKnown && !above.includes('anything');
    const query = isTraceable ? model.lineage.queryOf(uniqueId) : null;
    spread.set(uniqueId, query ? changedIn(query, spread) : 'anything');
  }
  return spread;
}

/** False only where the check, on the node `ownerId`, reads nothing that may have changed. */
export function reaches(spread: Spread, check: Check, ownerId: string): boolean {
  return [ownerId, ...nodesRead(check)].some((id) => {
    const changed = spread.get(id) ?? NONE;
    if (changed === 'anything') return true;
    return [...changed].some((name) => check.columns === null || checkMentions(check, name));
  });
}

/** What the fault changed in the model, and in the parent that it was put in. */
export function changesOf(
  { fault, difference }: Observation,
  { setting, unstable }: Experiment,
): Spread {
  const { build, columns } = setting;
  const isKnown =
    difference.rowsAfter === difference.rowsBefore && columns.length < MOST_FINGERPRINTED;
  const changed = [...difference.columns.map(({ column }) => column), ...unstable];
  const spread = new Map<string, Changed>([
    [
      build.model.node.uniqueId,
      isKnown ? changedColumns(changed.map(({ name }) => name)) : 'anything',
    ],
  ]);
  const { input, column } = fault.change ?? {};
  if (input) spread.set(input.table.node.uniqueId, column ? changedColumns([column]) : 'anything');
  return spread;
}
