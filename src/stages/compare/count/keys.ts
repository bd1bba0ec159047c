import type { ModelContext } from '../../../core/types/model.ts';
import type { Dialect, TypeKind } from '../../../core/types/warehouse.ts';
import { sameName } from '../../../core/words.ts';
import { namedLikeKey } from '../../../rerun/keys.ts';
import { stepsIn } from '../../../sql/rows.ts';
import { partsOf, required } from '../../../sql/values.ts';
import type { Queries } from '../queries.ts';
import type { Insight } from '../request.ts';
import { resolvedQuery } from '../sides.ts';
import { SIDES, type Side } from '../sql/versions.ts';
import { asOneValue, type SharedColumn } from './columns.ts';

export type Key = readonly SharedColumn[];

/** How one side's rows stand to a key. */
export interface KeyCount {
  readonly rows: number;
  /** Rows with a null in the key. */
  readonly nulls: number;
  /** Distinct keys among the other rows. */
  readonly distinct: number;
}

export interface CountedKey extends Readonly<Record<Side, KeyCount>> {
  readonly key: Key;
}

const MOST_KEYS = 6;
const UNFIT_FOR_KEYS: readonly TypeKind[] = ['float', 'json', 'array', 'struct'];

export const isUnique = ({ rows, nulls, distinct }: KeyCount): boolean => distinct === rows - nulls;
export const holds = (counted: KeyCount): boolean => counted.nulls === 0 && isUnique(counted);
export const holdsOnBoth = (counted: CountedKey): boolean =>
  SIDES.every((side) => holds(counted[side]));

/** The output columns of the SQL's last GROUP BY. */
function groupedColumns(model: ModelContext): string[] {
  const query = resolvedQuery(model);
  const group = query && stepsIn(query.rows).find(({ kind }) => kind === 'group');
  if (group?.kind !== 'group' || group.by === 'distinct') return [];
  const names = model.columns.map(({ name }) => name);
  return names.filter((name) => {
    const value = query?.column(name);
    return value && group.keys.includes(required(value));
  });
}

/** Whether the column is computed by a window, such as a row's number. */
export function isWindowed(model: ModelContext, name: string): boolean {
  const value = resolvedQuery(model)?.column(name);
  return Boolean(value && partsOf([value]).some(({ kind }) => kind === 'window'));
}

/** What could be the model's key, the likeliest first. A column that is unique by chance is not. */
export function likelyKeys(
  models: Readonly<Record<Side, ModelContext>>,
  shared: readonly SharedColumn[],
  insight: Insight,
): Key[] {
  const named = shared.map(({ name }) => name).filter(namedLikeKey);
  const dates = shared.filter(({ after }) => after.kind === 'date').map(({ name }) => name);
  const isSeed = models.after.node.resourceType === 'seed';
  const lists = [
    ...SIDES.map((side) => insight.grain(models[side]) ?? []),
    ...SIDES.flatMap((side) => models[side].existingTests).map(({ spec }) => {
      if (spec?.type === 'unique_combination') return spec.columns;
      return spec?.type === 'unique' ? [spec.column] : [];
    }),
    groupedColumns(models.before),
    ...named.slice(0, 2).map((name) => [name]),
    isSeed ? shared.slice(0, 1).map(({ name }) => name) : [],
    named.slice(0, 3),
    named.length > 0 ? [...named.slice(0, 2), ...dates.slice(0, 1)] : [],
  ];
  const keys = lists.flatMap((names) => {
    const key = shared.filter((column) => names.some((name) => sameName(name, column.name)));
    const isFit = key.every((column) =>
      SIDES.every((side) => !UNFIT_FOR_KEYS.includes(column[side].kind)),
    );
    // A row's number moves whenever a row before it comes or goes.
    const isNumbering = key.length === 1 && isWindowed(models.after, key[0]?.name ?? '');
    return key.length > 0 && key.length === names.length && isFit && !isNumbering ? [key] : [];
  });
  const labelled = new Map(keys.map((key) => [key.map(({ name }) => name).join(), key]));
  return [...labelled.values()].slice(0, MOST_KEYS);
}

function wholeKeySql(key: Key, side: Side, dialect: Dialect): string {
  return asOneValue(
    key.map((column) => column.valueOn(side)),
    dialect,
  );
}

export async function countKeys(
  keys: readonly Key[],
  sql: Readonly<Record<Side, string>>,
  queries: Queries,
  dialect: Dialect,
): Promise<CountedKey[]> {
  if (keys.length === 0) return [];
  const selects = SIDES.map((side, index) => {
    const counts = keys
      .map((key) => wholeKeySql(key, side, dialect))
      .map(
        (whole, at) =>
          `count(${whole}) as filled_${at}, count(distinct ${whole}) as distinct_${at}`,
      );
    return `select ${index} as side, count(*) as all_rows, ${counts.join(', ')} from (\n${sql[side]}\n) sf_rows`;
  });
  const found = await queries.rows(selects.join('\nunion all\n'));
  const on = (side: Side, at: number): KeyCount => {
    const row = found.find((each) => Number(each.side) === SIDES.indexOf(side));
    const rows = Number(row?.all_rows);
    const nulls = rows - Number(row?.[`filled_${at}`]);
    return { rows, nulls, distinct: Number(row?.[`distinct_${at}`]) };
  };
  return keys.map((key, at) => ({ key, before: on('before', at), after: on('after', at) }));
}

/** Up to this many rows, counting distinct keys costs next to nothing. */
const FEW_ROWS = 100_000;

/**
 * Whether a key holds on the first of the base's rows, and the rows that each side has. A small
 * base is seen whole, so the head's rows need no count: a join on its key cannot multiply them.
 */
export async function previewKey(
  key: Key,
  sql: Readonly<Record<Side, string>>,
  queries: Queries,
  dialect: Dialect,
): Promise<{ rows: Partial<Record<Side, number>>; seemsToHold: boolean }> {
  const first = `select ${wholeKeySql(key, 'before', dialect)} as whole from (\n${sql.before}\n) sf_rows limit ${FEW_ROWS}`;
  const [seen, distinct] = await queries.numbers(
    ['count(*)', 'count(distinct whole)'],
    `(${first}) sf_first`,
  );
  if (seen !== FEW_ROWS) return { rows: { before: seen ?? 0 }, seemsToHold: distinct === seen };
  const counts = SIDES.map((side) => `(select count(*) from (\n${sql[side]}\n) sf_rows)`);
  const [before, after] = await queries.numbers(counts, '(select 1 as one) sf_once');
  return { rows: { before: before ?? 0, after: after ?? 0 }, seemsToHold: distinct === FEW_ROWS };
}
