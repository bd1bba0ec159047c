import type { JoinRows, Rows, Value } from '../../../../core/types/query.ts';
import { stepsIn } from '../../../../sql/rows.ts';
import { isCall, partsOf, required } from '../../../../sql/values.ts';
import { covers } from '../grain/carriers.ts';
import { readJoin, sidesOf } from '../grain/joins.ts';
import type { KeyContext } from '../grain/key.ts';
import { outputOf, type Output, type StudiedModel } from '../studied-model.ts';
import { keepsEachRow, realConditions } from './parent.ts';
import { inParent, pathTo, tableOf, type Measure, type ParentMeasure } from './path.ts';

/** A measure that a join brings to the model's rows, with the key on either side. */
export interface Attached extends ParentMeasure {
  readonly keys: readonly { readonly output: Output; readonly inParent: string }[];
}

/** The conditions besides its keys, such as `and payments.kind = 'refund'`. */
function otherConditions({ conditions, pairs }: JoinRows): readonly Value[] {
  const isPair = (condition: Value): boolean =>
    isCall(condition, 'eq') &&
    pairs.some(({ left, right }) => [left, right].every((side) => condition.args.includes(side)));
  return realConditions(conditions.filter((condition) => !isPair(condition)));
}

/** Whether a GROUP BY after the join gives one row for each key, from each joined row once. */
function isRegroupedByKey(
  join: JoinRows,
  above: readonly Rows[],
  over: Rows,
  context: KeyContext,
): boolean {
  const { main, other, mainValues } = sidesOf(join);
  const at = above.findIndex((step) => step.kind === 'group' && step.input === over);
  const group = above[at];
  const key = context.keyOf(main, []);
  if (group?.kind !== 'group' || !key || !covers(mainValues, key.values)) return false;
  const joined = stepsIn(other);
  const splitsKey = partsOf(group.keys).some(
    (part) => part.kind === 'column' && joined.includes(part.table),
  );
  const between = above.slice(at + 1);
  return (
    !splitsKey &&
    between.every(
      (step) => step.kind === 'join' && step.type === 'left' && keepsEachRow(step, context),
    )
  );
}

function attachedBy(
  join: JoinRows,
  above: readonly Rows[],
  measure: Measure,
  studied: StudiedModel,
  context: KeyContext,
): Attached | null {
  const { other, mainValues, otherValues } = sidesOf(join);
  const [later, second] = measure.summed.filter((rows) => !stepsIn(other).includes(rows));
  const givesOneValue = later
    ? !second && isRegroupedByKey(join, above, later, context)
    : readJoin(join, [], context).role === 'lookup';
  const found = givesOneValue ? inParent(measure, other, studied, context) : null;
  const conditions = found?.parent.restate(otherConditions(join));
  const theirs = found?.parent.restate(otherValues);
  if (!found || !conditions || !theirs) return null;
  const keys = mainValues.flatMap((value, at) => {
    const output = outputOf(value, studied);
    // Behind a later outer join the key may be missing where the measure is not, or the reverse.
    const isSame = output?.value === value || output?.value === required(value);
    return output && isSame ? { output, inParent: theirs[at] ?? '' } : [];
  });
  if (keys.length === 0 || keys.length < mainValues.length) return null;
  return { ...found, conditions: [...found.conditions, ...conditions], keys };
}

/**
 * Null unless each row of the model holds the measure of just those rows of a parent that have its
 * key. That stays true when the parent has orphans, or the model leaves keys out, as no total does.
 */
export function attached(
  measure: Measure,
  rows: Rows,
  studied: StudiedModel,
  context: KeyContext,
): Attached | null {
  const table = tableOf(measure);
  const path = table ? pathTo(table, rows) : [];
  for (const [at, step] of path.entries()) {
    if (step.kind === 'union') return null;
    if (step.kind !== 'join' || !['left', 'right', 'inner'].includes(step.type)) continue;
    if ((path[at + 1] ?? table) !== sidesOf(step).other) continue;
    return attachedBy(step, path.slice(0, at), measure, studied, context);
  }
  return null;
}
