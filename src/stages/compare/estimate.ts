import { QueryError } from '../../core/errors.ts';
import { LEAST_BYTES_BILLED } from '../../rerun/budget.ts';
import { editsOf } from './causes/edits.ts';
import { uncounted } from './compare-model.ts';
import { pairColumns } from './count/columns.ts';
import { matchingOf } from './count/round.ts';
import { tallySql } from './count/tally.ts';
import type { CompareRequest } from './request.ts';
import { modelOn } from './sides.ts';
import { createComparer, walk } from './walk.ts';

/** Beside the count itself: the keys, two runs of each side against chance, and the regressions. */
const OTHER_RUNS = 8;
/** A run for each edit, and up to one more to see whether it has an effect. */
const RUNS_AN_EDIT = 2;

/**
 * A ceiling on what the comparison would bill, from dry runs, as if every model changed. It is
 * by the unique id of each edited node, whose share takes in the models below it.
 */
export async function estimateCompareBytes(
  request: CompareRequest,
): Promise<ReadonlyMap<string, number>> {
  const { warehouse, dialect, config } = request;
  const ceilings = new Map<string, number>();
  const visited = await walk(createComparer(request), async (comparer, pair, edit) => {
    const before = await modelOn(comparer, pair.before, 'before');
    const after = await modelOn(comparer, pair.after, 'after');
    const sides = { comparer, pair, models: { before, after } };
    const matching = matchingOf(sides, { columns: pairColumns(sides), key: [], variation: {} });
    const once = await warehouse.estimateBytes(tallySql(matching, dialect)).catch((thrown) => {
      if (thrown instanceof QueryError) return null;
      throw thrown;
    });
    const edits = edit ? editsOf(pair, edit.files, comparer) : [];
    const runs = 1 + OTHER_RUNS + RUNS_AN_EDIT * edits.length;
    if (once !== null)
      ceilings.set(pair.after.node.uniqueId, Math.max(once, LEAST_BYTES_BILLED) * runs);
    return uncounted({ status: 'changed' });
  });

  const [roots, shares] = [new Map<string, string>(), new Map<string, number>()];
  let left = config.compare.max_bytes;
  for (const { node, edit, changedParents } of visited) {
    const root = (edit ? undefined : roots.get(changedParents[0] ?? '')) ?? node.uniqueId;
    const bytes = Math.min(left, ceilings.get(node.uniqueId) ?? 0);
    roots.set(node.uniqueId, root);
    shares.set(root, (shares.get(root) ?? 0) + bytes);
    left -= bytes;
  }
  return shares;
}
