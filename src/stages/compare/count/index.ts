import type { Table } from '../../../core/types/model.ts';
import { code, count, formatNumber, joinWords, sameName } from '../../../core/words.ts';
import { orElse, Uncomparable } from '../queries.ts';
import { statementsOn, type Sides } from '../sides.ts';
import type { Side, Variation } from '../sql/versions.ts';
import { pairColumns, type Columns, type SharedColumn } from './columns.ts';
import { likelyKeys } from './keys.ts';
import { countOnce, matchingOf, type Round } from './round.ts';
import { differences, tally, type Tally } from './tally.ts';
import { findUnstable } from './unstable.ts';
import { combine, sampled, sortedAggregates } from './variations.ts';

export interface Counted extends Round {
  /** They differ from run to run, and are not among `columns`. */
  readonly unstable: readonly SharedColumn[];
  /** What was left out to fit a budget, as a sentence. */
  readonly sample: string | null;
}

const SAMPLE_RATES = [20, 1000];
/** Setting one column aside can show that another is unstable. */
const MOST_ROUNDS = 3;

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
  const all = pairColumns(sides);
  let refusal: Uncomparable;
  try {
    return { ...(await countStable(sides, all, {}, edited)), sample: null };
  } catch (thrown) {
    if (!(thrown instanceof Uncomparable) || thrown.limit === null) throw thrown;
    refusal = thrown;
  }

  if (refusal.limit === 'bytes') {
    const some = fewerColumns(sides, all, edited);
    if ([0, all.shared.length].includes(some.shared.length)) throw refusal;
    const names = joinWords(some.shared.map(({ name }) => code(name)));
    const sample = `To keep to the limit on bytes, only ${names} of its ${count(all.shared.length, 'column')} were compared.`;
    return { ...(await countStable(sides, some, {}, edited)), sample };
  }
  const driver = storedDriver(sides);
  if (!driver) throw refusal;
  for (const rate of SAMPLE_RATES) {
    const variation = sampled(driver, rate, sides.comparer.dialect);
    const counted = await countStable(sides, all, variation, edited).catch(orElse(null));
    if (counted === null) continue;
    if (counted.tally.rows.before + counted.tally.rows.after === 0) break;
    const sample = `To keep to the budget, it was compared on a repeatable sample: 1 in ${formatNumber(rate)} rows of ${code(driver.node.name)}.`;
    return { ...counted, sample };
  }
  throw refusal;
}
