import { hash8 } from '../../../core/hash.ts';
import type { ModelContext } from '../../../core/types/model.ts';
import type { Value } from '../../../core/types/query.ts';
import { stepsIn } from '../../../sql/rows.ts';
import { isCall, isNullableByJoin, perValue, required } from '../../../sql/values.ts';
import type { Explained } from '../causes/index.ts';
import type { JoinChange } from '../causes/joins.ts';
import { resolvedQuery, type Sides } from '../sides.ts';

/** The same for the same expression on both sides, whichever way its tables are joined. */
export const signatureOf: (value: Value) => string = perValue((whole) => {
  const value = required(whole);
  const own = [
    value.kind,
    'name' in value && value.name.toLowerCase(),
    value.kind === 'column' && value.table.nodeId,
    value.kind === 'literal' && value.value,
    value.kind === 'call' && value.detail,
    value.kind === 'aggregate' && value.distinct,
  ];
  return hash8(JSON.stringify([own, value.args.map(signatureOf)]));
});

/** Whether a row that an outer join left unmatched fails it. A test for null says what it wants. */
function dropsUnmatched(condition: Value): boolean {
  return isCall(condition, 'or')
    ? condition.args.every(dropsUnmatched)
    : isNullableByJoin(condition);
}

function filtersOnOptionalSide(model: ModelContext): string[] {
  const rows = resolvedQuery(model)?.rows;
  return (rows ? stepsIn(rows) : [])
    .flatMap((step) => (step.kind === 'filter' ? step.conditions : []))
    .filter(dropsUnmatched)
    .map(signatureOf);
}

/** A WHERE on the optional side of an outer join makes it an inner one. */
export function filtersOptionalSide({ models }: Sides, step: Explained): boolean {
  const isFilter = step.edits.some(({ part }) => part === 'filter' || part === 'join');
  return (
    isFilter &&
    filtersOnOptionalSide(models.after).length > filtersOnOptionalSide(models.before).length
  );
}

/** A join that now drops the rows that it finds no match for, and did not before. */
export const dropsRows = ({ before, after }: JoinChange): boolean =>
  after === 'inner'
    ? before !== 'inner' && before !== 'cross'
    : after === 'right' && before === 'left';

/** A cross join or a semi join asks for what it does. */
export const isOrdinary = ({ after }: JoinChange): boolean =>
  after !== null && after !== 'cross' && after !== 'filtering';
