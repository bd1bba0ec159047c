import type { ModelContext, Table } from '../../../core/types/model.ts';
import type { Value } from '../../../core/types/query.ts';
import { code, count, formatNumber, joinWords, sameName } from '../../../core/words.ts';
import { isCall, partsOf } from '../../../sql/values.ts';
import { orElse, Uncomparable } from '../queries.ts';
import type { Sides } from '../sides.ts';
import { SIDES, type Side, type Variation } from '../sql/versions.ts';
import { pairColumns, type Columns, type SharedColumn } from './columns.ts';
import {
  countKeys,
  holdsOnBoth,
  likelyKeys,
  previewKey,
  type CountedKey,
  type Key,
  type KeyCount,
} from './keys.ts';
import { differences, tally, type Matching, type Tally } from './tally.ts';
import { findUnstable, statementsOn, type Observed } from './unstable.ts';
import { combine, sampled, sortedAggregates } from './variations.ts';

export interface Counted extends Observed {
  /** Without the unstable ones. */
  readonly columns: Columns;
  readonly unstable: readonly SharedColumn[];
  /** Each likely key that was tried, the likeliest first. */
  readonly keys: readonly CountedKey[];
  /** What was left out to fit a budget, as a sentence. */
  readonly sample: string | null;
}

const SAMPLE_RATES = [20, 1000];
/** Setting one column aside can show that another is unstable. */
const MOST_ROUNDS = 3;

export function matchingOf(
  { comparer, pair }: Sides,
  { columns, key, variation }: Pick<Counted, 'columns' | 'key' | 'variation'>,
): Matching {
  const on = (side: Side): string => comparer.versions.query(pair[side].sql, side, variation);
  return { sql: { before: on('before'), after: on('after') }, columns, key };
}

const SCALING = ['mul', 'div', 'neg', 'cast', 'coalesce'];

function isOnlyScaled({ lineage, node }: ModelContext, name: string): boolean {
  const value = lineage.queryOf(node.uniqueId)?.column(name);
  const isPlain = (part: Value): boolean =>
    ['column', 'literal', 'optional'].includes(part.kind) || isCall(part, ...SCALING);
  return Boolean(value && partsOf([value]).every(isPlain));
}

export function columnsOf(sides: Sides): Columns {
  const { comparer, models } = sides;
  const readsNoSums = SIDES.every((side) =>
    statementsOn(sides, side, true).every((sql, at) => at === 0 || !/\b(sum|avg)\s*\(/i.test(sql)),
  );
  const mayCancel = (name: string): boolean =>
    !readsNoSums || !SIDES.every((side) => isOnlyScaled(models[side], name));
  const described = { before: models.before.columns, after: models.after.columns };
  const { config, dialect } = comparer;
  return pairColumns(
    described,
    config.compare.ignore_columns,
    models.after.node.name,
    dialect,
    mayCancel,
  );
}

type Round = Pick<Counted, 'tally' | 'key' | 'keys' | 'variation' | 'columns'>;

/**
 * Counting distinct keys costs a query, and on a large model a third of the comparison. The join can
 * prove the key instead: a repeated key that has a match multiplies rows, and the others are counted.
 * Null where the key turns out not to hold.
 */
async function provedByJoin(
  { comparer }: Sides,
  matching: Matching,
): Promise<{ counted: CountedKey; tally: Tally } | null> {
  const { queries, dialect, warehouse } = comparer;
  const { key, sql } = matching;
  // Where bytes are billed, a further query costs more than it saves.
  const preview =
    warehouse.maxBytesPerQuery === null && (await previewKey(key, sql, queries, dialect));
  if (!preview || !preview.seemsToHold) return null;
  const found = await tally({ ...matching, checksKey: true }, queries, dialect);
  const isProved =
    SIDES.every((side) => found.rows[side] === (preview.rows[side] ?? found.rows[side])) &&
    found.unmatchedKeys === found.added + found.removed;
  const whole = (rows: number): KeyCount => ({ rows, nulls: 0, distinct: rows });
  return isProved
    ? {
        counted: { key, before: whole(found.rows.before), after: whole(found.rows.after) },
        tally: found,
      }
    : null;
}

async function countOnce(sides: Sides, columns: Columns, variation: Variation): Promise<Round> {
  const { queries, dialect, insight } = sides.comparer;
  const { sql } = matchingOf(sides, { columns, key: [], variation });
  const by = (key: Key): Promise<Tally> => tally({ sql, columns, key }, queries, dialect);
  const likely = likelyKeys(sides.models, columns.shared, insight);

  // The first is nearly always right, and each further one costs a count of distinct values.
  const proved = likely[0] && (await provedByJoin(sides, { sql, columns, key: likely[0] }));
  const keys = proved
    ? [proved.counted]
    : await countKeys(likely.slice(0, 1), sql, queries, dialect);
  const first = keys.find(holdsOnBoth)?.key;
  let best = first && { key: first, tally: proved?.tally ?? (await by(first)) };
  // An edit to the key's own expression makes every row look new.
  const isPoor = ({ added, removed, rows }: Tally): boolean =>
    Math.min(added, removed) * 2 > Math.min(rows.before, rows.after);
  if (!best || isPoor(best.tally)) {
    const others = await countKeys(likely.slice(1), sql, queries, dialect);
    keys.push(...others);
    for (const { key } of others.filter(holdsOnBoth)) {
      const counted = await by(key);
      if (!best || counted.added < best.tally.added) best = { key, tally: counted };
      if (!isPoor(best.tally)) break;
    }
  }
  return { ...(best ?? { key: [], tally: await by([]) }), keys, variation, columns };
}

/** Sorting can undo a pairing of two aggregates, so it counts only where it adds no difference. */
async function withSortedAggregates(sides: Sides, round: Round): Promise<Round> {
  const statements = (side: Side): string[] => statementsOn(sides, side, false);
  const both = { before: statements('before'), after: statements('after') };
  const sorted = differences(round.tally) > 0 && sortedAggregates(both, sides.comparer);
  if (!sorted) return round;
  const variation = combine(round.variation, sorted);
  const { queries, dialect } = sides.comparer;
  const matching = matchingOf(sides, { ...round, variation });
  const again = await tally(matching, queries, dialect).catch(orElse(round.tally));
  const size = (counted: Tally): number =>
    counted.columns.reduce((sum, { rows }) => sum + (rows ?? 0), differences(counted));
  return size(again) <= size(round.tally) ? { ...round, tally: again, variation } : round;
}

async function countStable(
  sides: Sides,
  all: Columns,
  variation: Variation,
  edited: readonly string[],
): Promise<Omit<Counted, 'sample'>> {
  let round = await withSortedAggregates(sides, await countOnce(sides, all, variation));
  for (let left = MOST_ROUNDS; left > 0 && differences(round.tally) > 0; left -= 1) {
    const unstable = await findUnstable(sides, round, edited);
    if (unstable.length === 0) break;
    const shared = round.columns.shared.filter(({ name }) => !unstable.includes(name));
    round = await countOnce(sides, { ...all, shared }, round.variation);
  }
  const unstable = all.shared.filter((column) => !round.columns.shared.includes(column));
  return { ...round, unstable };
}

/** The table at the head of the model's FROM chain, through any changed ancestors. */
function storedDriver({ comparer, pair, models }: Sides): Table | undefined {
  const { stored } = comparer.versions.inputsOf(pair.after.sql, 'after');
  const { lineage, node } = models.after;
  let id = lineage.shapeOf(node.uniqueId)?.drivingParentId;
  while (id && !stored.some((table) => table.node.uniqueId === id))
    id = lineage.shapeOf(id)?.drivingParentId;
  return stored.find((table) => table.node.uniqueId === id) ?? stored[0];
}

/** A warehouse that bills by bytes charges for columns, not rows, so there the sample is of columns. */
function fewerColumns(sides: Sides, all: Columns, edited: readonly string[]): Columns {
  const [key = []] = likelyKeys(sides.models, all.shared, sides.comparer.insight);
  const shared = all.shared.filter(
    (column) => key.includes(column) || edited.some((name) => sameName(name, column.name)),
  );
  return { ...all, shared };
}

/** Counts what differs: in full where the budget allows, and otherwise on a repeatable sample. */
export async function countDifferences(sides: Sides, edited: readonly string[]): Promise<Counted> {
  const all = columnsOf(sides);
  let refusal: Uncomparable;
  try {
    return { ...(await countStable(sides, all, {}, edited)), sample: null };
  } catch (thrown) {
    if (!(thrown instanceof Uncomparable) || thrown.limit === null) throw thrown;
    refusal = thrown;
  }

  const driver = storedDriver(sides);
  if (refusal.limit === 'bytes') {
    const some = fewerColumns(sides, all, edited);
    if ([0, all.shared.length].includes(some.shared.length)) throw refusal;
    const names = joinWords(some.shared.map(({ name }) => code(name)));
    const sample = `To keep to the limit on bytes, only ${names} of its ${count(all.shared.length, 'column')} were compared.`;
    return { ...(await countStable(sides, some, {}, edited)), sample };
  }
  for (const rate of driver ? SAMPLE_RATES : []) {
    const variation = sampled(driver as Table, rate, sides.comparer.dialect);
    const counted = await countStable(sides, all, variation, edited).catch(orElse(null));
    if (counted === null) continue;
    if (counted.tally.rows.before + counted.tally.rows.after === 0) break;
    const sample = `To keep to the budget, it was compared on a repeatable sample: 1 in ${formatNumber(rate)} rows of ${code(driver?.node.name ?? '')}.`;
    return { ...counted, sample };
  }
  throw refusal;
}
