import type { Value } from '../../../core/types/query.ts';
import type { ColumnRef } from '../../../core/types/shape.ts';
import { code, count, namesOf, sameName } from '../../../core/words.ts';
import { isCall, isLiteral, isNullableByJoin, refOf, required } from '../../../sql/values.ts';
import { mainLocation, type Explained } from '../causes/index.ts';
import type { ColumnTally } from '../count/tally.ts';
import { orElse } from '../queries.ts';
import { resolvedQuery } from '../sides.ts';
import { SIDES, type Side } from '../sql/versions.ts';
import {
  blaming,
  testThatHeld,
  reconciliations,
  type Evidence,
  type FoundRegression,
} from './evidence.ts';
import { filtersOptionalSide, isOrdinary, signatureOf } from './structure.ts';

const ASKS_FOR_NULL = /(?<!\bis |\bis not )\bnull\b|\bnullif|\b(safe|try)_\w+|\bsafe \./i;

function asksForNulls({ edits }: Explained): boolean {
  const written = edits.flatMap(({ hunks }) =>
    hunks.map(({ added }) => added.map(({ text }) => text).join(' ')),
  );
  return written.some((text) => ASKS_FOR_NULL.test(text));
}

export function newNulls({ counted, steps, models, name }: Evidence): FoundRegression | null {
  const { rows, columns } = counted.tally;
  // With no key, only an unchanged number of rows suggests that they are the rows of before.
  const nullsIn = ({ newNulls: matched, nulls }: ColumnTally): number =>
    nulls.before > 0 ? 0 : (matched ?? (rows.before === rows.after ? nulls.after : 0));
  const broken = columns.flatMap((each) => {
    const column = each.column.name;
    const step = steps.find(({ effect }) => effect?.moreNulls.includes(column));
    if (nullsIn(each) === 0 || !step || asksForNulls(step)) return [];
    // Nulls that a parent hands down were judged there. A join that stops matching shows only here.
    const value = resolvedQuery(models.after)?.column(column);
    const isHandedDown = step.edits.length === 0 && !(value && isNullableByJoin(value));
    return isHandedDown ? [] : [{ column, step, rows: nullsIn(each) }];
  });
  const [first] = broken.toSorted((a, b) => b.rows - a.rows);
  if (!first) return null;
  const names = [...new Set([first, ...broken].map(({ column }) => column))];
  const others =
    names.length > 1 ? ` Nulls also appear in ${namesOf(names.slice(1), 'column')}.` : '';
  const { step } = first;
  return {
    regression: {
      kind: 'nulls',
      what: `${code(first.column)} becomes null in ${count(first.rows, 'row')} of ${name}.`,
      held: `It had no nulls.${others}`,
      ...blaming(step),
      location: step.edits.length > 0 ? mainLocation(step.edits, names) : step.location,
      columns: names,
    },
    tests: names.map((column) => testThatHeld({ type: 'not_null', column })),
  };
}

/** The parent's column that the value copies or sums, so that their totals can agree. */
function summed(whole: Value): ColumnRef | null {
  const value = required(whole);
  const [first, second] = value.args;
  const isSum = value.kind === 'aggregate' && value.name === 'sum' && !value.distinct;
  const fillsZero = isCall(value, 'coalesce') && value.args.length === 2 && isLiteral(second, 0);
  return first && (isSum || fillsZero) ? summed(first) : refOf(value);
}

const agree = (a: number, b: number | null | undefined): boolean =>
  typeof b === 'number' && Math.abs(a - b) <= 1e-9 * Math.abs(b);

async function parentTotal(
  { comparer, models }: Evidence,
  ref: ColumnRef,
  side: Side,
): Promise<number | null> {
  const { versions, queries, dialect } = comparer;
  const parent = models[side].parents.find(({ node }) => node.uniqueId === ref.nodeId);
  const column = parent?.columns.find(({ name }) => sameName(name, ref.column));
  if (!column) return null;
  const total = `sum(cast(sf_rows.${column.sql} as ${dialect.traits.floatType}))`;
  const from = `(\n${await versions.queryOf(ref.nodeId, side)}\n) sf_rows`;
  return (await queries.numbers([total], from))[0] ?? null;
}

const MOST_TOTALS = 4;

export async function totalBreaks(evidence: Evidence): Promise<FoundRegression | null> {
  const { counted, steps, models, name } = evidence;
  if (counted.sample) return null;
  const suspects = counted.tally.columns.flatMap(({ column, total }) => {
    if (!total || total.before === 0 || agree(total.after, total.before)) return [];
    const step = steps.find(
      (each) =>
        each.effect?.columns.includes(column.name) &&
        (each.joins.some(isOrdinary) || filtersOptionalSide(evidence, each)),
    );
    const [old, now] = step
      ? SIDES.map((side) => resolvedQuery(models[side])?.column(column.name))
      : [];
    const ref = old && now && signatureOf(old) === signatureOf(now) ? summed(now) : null;
    return step && ref ? [{ column: column.name, total, step, ref }] : [];
  });

  for (const { column, total, step, ref } of suspects.slice(0, MOST_TOTALS)) {
    const of = (side: Side): Promise<number | null> =>
      parentTotal(evidence, ref, side).catch(orElse(null));
    if (!agree(total.before, await of('before'))) continue;
    const now = await of('after');
    if (now === null || agree(total.after, now)) continue;
    const parent = models.after.project.manifest.node(ref.nodeId)?.name ?? ref.nodeId;
    return {
      regression: {
        kind: 'total',
        what: `${code(column)} in ${name} no longer adds up to ${code(ref.column)} in ${code(parent)}.`,
        held: 'The totals matched, and its own SQL was not edited.',
        ...blaming(step),
        columns: [column],
      },
      tests: reconciliations(evidence),
    };
  }
  return null;
}
