import { orElse, Uncomparable } from '../queries.ts';
import { statementsOn, type Sides } from '../sides.ts';
import { SIDES, type Side, type Variation } from '../sql/versions.ts';
import type { SharedColumn } from './columns.ts';
import { isWindowed, type Key } from './keys.ts';
import type { Round } from './round.ts';
import { differences, tally, type Tally } from './tally.ts';
import { combine, isOpenToChance, reordered, tiesAtRandom } from './variations.ts';

/** Chance explains a difference of about its own size. One far larger is the edit's. */
const couldBeChance = (observed: number, byChance: number): boolean =>
  byChance > 0 && observed <= 3 * byChance + 5;

/** Pairs of ways to run one side that its SQL gives no reason to tell apart. */
function rerunsOf(sides: Sides, side: Side): (readonly [Variation, Variation])[] {
  const { comparer } = sides;
  const { dialect } = comparer;
  if (!statementsOn(sides, side, true).some(isOpenToChance)) return [];
  const random = tiesAtRandom(comparer);
  const hasWindows = statementsOn(sides, side, false).some((sql) => random.sql?.(sql) !== sql);
  return [
    [reordered('asc', dialect), reordered('desc', dialect)],
    hasWindows ? [{}, random] : [{}, {}],
  ];
}

/** The same column on both sides of a comparison of one side with itself. */
function onOneSide(column: SharedColumn, side: Side): SharedColumn {
  return { ...column, valueOn: () => column.valueOn(side) };
}

/**
 * A function or a source that we cannot see into may draw at random too. Two sums of hashes can
 * show that, at a fraction of a comparison's cost.
 */
async function variesUnseen(sides: Sides, observed: Round, suspects: Key): Promise<boolean> {
  const { comparer, pair } = sides;
  const { dialect, versions, queries } = comparer;
  const sums = suspects.map((column, at) => {
    const value = column.valueOn('after');
    return `sum(${column.tolerance === null ? dialect.hash([value]) : `abs(${value})`}) as sum_${at}`;
  });
  const from = versions.query(pair.after.sql, 'after', observed.variation);
  const sql = `select ${['count(*) as all_rows', ...sums].join(', ')} from (\n${from}\n) sf_rows`;
  const [first = {}, second = {}] = await queries.rows(`${sql}\nunion all\n${sql}`);
  return ['all_rows', ...suspects.map((_, at) => `sum_${at}`)].some((name, at) => {
    const [a, b] = [Number(first[name]), Number(second[name])];
    return Math.abs(a - b) > Math.abs(a) * (suspects[at - 1]?.tolerance ?? 0);
  });
}

/** The columns that chance explains, given how one side differs from itself. */
function explainedBy(noise: Tally, observed: Tally, sides: Sides): string[] {
  if (noise.modified !== null) {
    const rowsOf = (name: string): number =>
      observed.columns.find(({ column }) => column.name === name)?.rows ?? 0;
    return noise.columns
      .filter(({ column, rows }) => couldBeChance(rowsOf(column.name), rows ?? 0))
      .map(({ column }) => column.name);
  }
  if (!couldBeChance(differences(observed), differences(noise))) return [];
  if (noise.rows.before !== noise.rows.after) {
    throw new Uncomparable(
      'Even its number of rows differs from run to run. Make its sampling or filters repeatable.',
    );
  }
  const names = noise.columns.map(({ column }) => column.name);
  const moved = names.filter((_, at) => noise.columns[at]?.differs);
  // The same numbers given to other rows leave each column's values as they were.
  return moved.length > 0 ? moved : names.filter((name) => isWindowed(sides.models.after, name));
}

/** The names of the differing columns that also differ between two runs of one side. */
export async function findUnstable(
  sides: Sides,
  observed: Round,
  edited: readonly string[],
): Promise<string[]> {
  const { comparer, pair } = sides;
  const { versions, queries, dialect } = comparer;
  const { tally: seen, key, variation } = observed;
  const all = seen.columns.map(({ column }) => column);
  const differing = seen.columns.filter(({ differs }) => differs).map(({ column }) => column);
  const keyMoved = seen.added > 0 && seen.removed > 0;

  function rerun(side: Side, ways: readonly Variation[], byKey: boolean): Promise<Tally> {
    const [before = '', after = ''] = ways.map((way) =>
      versions.query(pair[side].sql, side, combine(variation, way)),
    );
    const ownKey = byKey ? key.map((column) => onOneSide(column, side)) : [];
    const others = (byKey ? differing : all).map((column) => onOneSide(column, side));
    const columns = { shared: [...ownKey, ...others], added: [], removed: [] };
    return tally({ sql: { before, after }, columns, key: ownKey }, queries, dialect);
  }

  const attempts = SIDES.toReversed().flatMap((side) =>
    rerunsOf(sides, side).map((ways) => ({ side, ways })),
  );
  // The edit itself explains the columns that it rewrote, and rows that only came or only went.
  const suspects = (keyMoved ? [...key, ...differing] : differing).filter(
    ({ name }) => !edited.includes(name),
  );
  if (
    attempts.length === 0 &&
    suspects.length > 0 &&
    (await variesUnseen(sides, observed, suspects).catch(orElse(false)))
  )
    attempts.push({ side: 'after', ways: [{}, {}] });

  for (const { side, ways } of attempts) {
    let noise = await rerun(side, ways, key.length > 0).catch(orElse(null));
    // Chance decides the key itself, so rows cannot be matched on it.
    if (noise && key.length > 0 && seen.added + seen.removed > 0 && noise.added + noise.removed > 0)
      noise = await rerun(side, ways, false).catch(orElse(null));
    const unstable = noise ? explainedBy(noise, seen, sides) : [];
    if (unstable.length > 0) return unstable;
  }
  return [];
}
