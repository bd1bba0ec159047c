import { CATEGORY_LIMITS } from '../../core/limits.ts';
import type { ColumnChange, DataChange, Total } from '../../core/types/data-change.ts';
import type { Column, TypeKind } from '../../core/types/warehouse.ts';
import type { SharedColumn } from './count/columns.ts';
import type { Counted } from './count/index.ts';
import { matchingOf } from './count/round.ts';
import { differences, joinedSql, type ColumnTally } from './count/tally.ts';
import { orElse } from './queries.ts';
import type { Sides } from './sides.ts';
import { SIDES } from './sql/versions.ts';

// All that the comparison shows of the data, beyond counts, is decided here.

const CATEGORICAL: readonly TypeKind[] = ['string', 'integer', 'boolean'];
const MOST_MOVES = 3;
const MOST_MOVING_COLUMNS = 5;

/** When only rows come and go, the total of an hour or a rank tells nothing. */
const MEASURE_NAME =
  /(^|_)(amount|revenue|sales|price|cost|spend|fee|fare|tax|profit|balance|total|sum|value|quantity|qty|count|mrr|arr)s?(_|$)/i;

/** A total over a few rows, or one that a few rows moved, would give their values away. */
function totalOf(each: ColumnTally, { tally }: Counted, showsValues: boolean): Total[] {
  const { column, total, rows: changed, nulls } = each;
  const least = CATEGORY_LIMITS.leastRows;
  if (!total || !Number.isFinite(total.before + total.after)) return [];
  const [before = 0, after = 0] = SIDES.map((side) => tally.rows[side] - nulls[side]);
  // Without a key, a row that differs may differ in another column alone.
  const replaced = tally.columns.filter(({ differs }) => differs).length === 1 ? tally.added : 0;
  const rewritten = changed ?? replaced;
  const isTelling = rewritten > 0 || MEASURE_NAME.test(column.name);
  const moved = Math.max(rewritten, Math.abs(after - before));
  if (!isTelling || moved < least || before < least || (after > 0 && after < least)) return [];
  const change = total.after - total.before;
  if (Math.abs(change) <= Math.abs(total.before) * (column.tolerance ?? 1e-12)) return [];
  const rounded = (value: number, digits: number): number => Number(value.toPrecision(digits));
  const percent = (100 * change) / Math.abs(total.before);
  return [
    {
      column: column.name,
      change_percent: total.before === 0 ? null : rounded(percent, 3),
      before: showsValues ? rounded(total.before, 12) : null,
      after: showsValues ? rounded(total.after, 12) : null,
    },
  ];
}

async function movesOf(
  sides: Sides,
  counted: Counted,
  column: SharedColumn,
): Promise<ColumnChange['moves']> {
  const { queries, dialect } = sides.comparer;
  const { mostValues, leastRows, mostChars } = CATEGORY_LIMITS;
  const columns = { shared: [column, ...counted.key], added: [], removed: [] };
  const [was, now] = SIDES.map((side) => dialect.toText(`sf_${side}.c0`));
  const pairs = `select ${was} as was, ${now} as became, count(case when sf_before.present = sf_after.present then 1 end) as moved
from ${joinedSql(matchingOf(sides, { ...counted, columns }))} group by 1, 2`;
  const isShort = (value: string): string => `coalesce(length(${value}), 0) <= ${mostChars}`;
  const found = await queries.rows(`with sf_pairs as (${pairs})
select was, became, moved from sf_pairs
cross join (select count(distinct was) as kinds_before, count(distinct became) as kinds_after from sf_pairs) sf_kinds
where kinds_before <= ${mostValues} and kinds_after <= ${mostValues} and moved >= ${leastRows}
and was is distinct from became and ${isShort('was')} and ${isShort('became')}
order by moved desc, was, became limit ${MOST_MOVES}`);
  const text = (value: unknown): string | null => (typeof value === 'string' ? value : null);
  return found.map((row) => ({
    from: text(row.was),
    to: text(row.became),
    rows: Number(row.moved),
  }));
}

function setAside({ tally, columns, unstable }: Counted): ColumnChange[] {
  const listed = (
    status: ColumnChange['status'],
    name: string,
    before?: Column,
    after?: Column,
  ): ColumnChange => ({
    name,
    status,
    rows: null,
    nulls_before: after ? null : (tally.loneNulls.get(name) ?? null),
    nulls_after: before ? null : (tally.loneNulls.get(name) ?? null),
    type_before: before?.type ?? null,
    type_after: after?.type ?? null,
    moves: [],
  });
  return [
    ...columns.added.map((column) => listed('added', column.name, undefined, column)),
    ...columns.removed.map((column) => listed('removed', column.name, column)),
    ...unstable.map(({ name, before, after }) => listed('unstable', name, before, after)),
  ];
}

/** The columns that differ, with as much of their values as `safety.mode` allows. */
export async function disclose(
  sides: Sides,
  counted: Counted,
): Promise<Pick<DataChange, 'columns' | 'totals'>> {
  const { comparer, models } = sides;
  const { tally, key } = counted;
  const showsValues = comparer.config.safety.mode !== 'schema-only';
  // In a bag, every column differs once a row is added.
  const canName = key.length > 0 || tally.rows.before === tally.rows.after;
  const changed = tally.columns.filter(
    ({ differs, column }) => column.isRetyped || column.isResized || (differs && canName),
  );
  // A column is sensitive on both sides if it is on either: the edit may be what masks it.
  const asked = differences(tally) > 0 ? SIDES : [];
  const withheld = await Promise.all(asked.map((side) => comparer.insight.withheld(models[side])));
  const isOpen = ({ column }: ColumnTally): boolean =>
    withheld.length > 0 &&
    !withheld.some((names) => SIDES.some((side) => names.has(column[side].name)));
  const moving = changed
    .filter((each) => showsValues && isOpen(each) && (each.rows ?? 0) >= CATEGORY_LIMITS.leastRows)
    .filter(({ column }) => SIDES.every((side) => CATEGORICAL.includes(column[side].kind)))
    .slice(0, MOST_MOVING_COLUMNS);

  const columns = changed.map(async (each): Promise<ColumnChange> => {
    const { column, rows, nulls } = each;
    return {
      name: column.name,
      status: column.isRetyped || column.isResized ? 'retyped' : 'changed',
      rows,
      nulls_before: nulls.before,
      nulls_after: nulls.after,
      type_before: column.before.type,
      type_after: column.after.type,
      moves: moving.includes(each) ? await movesOf(sides, counted, column).catch(orElse([])) : [],
    };
  });
  return {
    columns: [...(await Promise.all(columns)), ...setAside(counted)],
    totals: tally.columns.filter(isOpen).flatMap((each) => totalOf(each, counted, showsValues)),
  };
}
