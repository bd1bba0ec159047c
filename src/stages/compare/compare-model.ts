import type { EditedNode } from '../../core/types/change.ts';
import type { DataChange } from '../../core/types/data-change.ts';
import { code } from '../../core/words.ts';
import { editsOf, type Edit } from './causes/edits.ts';
import { findCauses, type Causes, type Origin } from './causes/index.ts';
import { editedLines } from './causes/lines.ts';
import { emptyInputs, uncomparedPart, uncountedParts } from './caveats.ts';
import { countDifferences, type Counted } from './count/index.ts';
import { differences } from './count/tally.ts';
import { disclose } from './disclose.ts';
import { orElse, Uncomparable } from './queries.ts';
import { findRegressions, type Evidence, type FoundRegression } from './regressions/index.ts';
import { rowsQuery } from './rows-query.ts';
import { modelOn, type Comparer, type Sides } from './sides.ts';
import { touchedBy } from './touched.ts';
import type { Pair } from './sql/versions.ts';

/** What a model inherits from its changed parents. */
export interface Upstream {
  readonly origins: readonly Origin[];
  /** Its own broken keys and nulls then only repeat what was said there. */
  readonly hasRegression: boolean;
}

export interface Compared {
  readonly item: Pick<DataChange, 'status'> & Partial<DataChange>;
  readonly edits: readonly Edit[];
  readonly origins: readonly Origin[];
  readonly found: readonly FoundRegression[];
  /** Null where nothing was counted. */
  readonly evidence: Evidence | null;
  /** Selects the rows that differ. Unlike `item.query`, it is here even where it may not be shown. */
  readonly query: string | null;
}

const NOTHING_FOUND = { edits: [], origins: [], found: [], evidence: null, query: null };

export const uncounted = (item: Compared['item']): Compared => ({ ...NOTHING_FOUND, item });

const EMPTY = `It has no rows on either side, which proves nothing. Build it on a target with data.`;

/** The same SQL over the same inputs needs no comparing. Its rows are counted for the reader. */
async function sameSql(
  { queries, versions }: Comparer,
  pair: Pair,
  edit?: EditedNode,
): Promise<Compared> {
  const unseen = edit && uncomparedPart(edit, pair);
  if (unseen) throw new Uncomparable(unseen);
  const rows = await Promise.resolve()
    .then(() => queries.countRows(versions.query(pair.after.sql, 'after')))
    .catch(orElse(null));
  const lines = edit?.files.flatMap(editedLines) ?? [];
  const isForOtherTarget =
    lines.length > 0 && edit?.files.some(({ after }) => /\btarget\.(?!type)/.test(after));
  return uncounted({
    status: 'identical',
    why: isForOtherTarget
      ? 'Its SQL is the same on this target, and was not compiled for others.'
      : null,
    rows_before: rows,
    rows_after: rows,
    rows_added: 0,
    rows_removed: 0,
  });
}

/** The search for causes starts with the base's SQL on the head's parents. Asking now saves a wait. */
async function describeFirstStep({ queries, versions }: Comparer, pair: Pair): Promise<void> {
  await Promise.resolve()
    .then(() => queries.columnsOf(versions.query(pair.before.sql, 'after')))
    .catch(orElse(null));
}

function seedCauses({ node, files }: EditedNode): Causes {
  const location = files.flatMap(editedLines)[0]?.location ?? null;
  const clause = 'the seed’s file changed';
  const effect = { moreRows: 0, columns: [], moreNulls: [] };
  const sql = { before: '', after: '' };
  return {
    steps: [{ edits: [], needs: [], isUpstream: false, sql, effect, joins: [], clause, location }],
    causes: [{ what: 'The seed’s file changed.', location, has_effect: true, together_with: [] }],
    origins: [{ model: node.name, clause, location }],
  };
}

function countsOf({ tally, key }: Counted): Partial<DataChange> {
  return {
    key: key.map(({ name }) => name),
    rows_before: tally.rows.before,
    rows_after: tally.rows.after,
    rows_added: tally.added,
    rows_removed: tally.removed,
    rows_modified: tally.modified,
  };
}

/** Runs one model on both sides, and says what differs and why. Throws `Uncomparable`. */
export async function compareModel(
  comparer: Comparer,
  pair: Pair,
  edit: EditedNode | undefined,
  upstream: Upstream,
): Promise<Compared> {
  const seed = pair.after.node.resourceType === 'seed' ? edit : undefined;
  const edits = edit && !seed ? editsOf(pair, edit.files, comparer) : [];
  if (!seed && edits.length === 0 && upstream.origins.length === 0)
    return sameSql(comparer, pair, edit);

  const [before, after] = await Promise.all([
    modelOn(comparer, pair.before, 'before'),
    modelOn(comparer, pair.after, 'after'),
    edits.length > 0 && upstream.origins.length > 0 && describeFirstStep(comparer, pair),
  ]);
  const sides: Sides = { comparer, pair, models: { before, after } };
  const rewritten = (edits.length > 0 && touchedBy(sides, edits)?.columns) || [];
  const counted = await countDifferences(sides, rewritten);
  const { tally } = counted;
  const disclosed = await disclose(sides, counted);
  if (tally.rows.before + tally.rows.after === 0)
    return {
      ...uncounted({ status: 'not-compared', why: EMPTY, ...countsOf(counted), ...disclosed }),
      edits,
    };

  const { shared, added, removed } = counted.columns;
  const isChanged =
    differences(tally) + added.length + removed.length > 0 ||
    shared.some(({ isRetyped }) => isRetyped);
  const leftOut = [
    ...uncountedParts(counted, rewritten),
    edit && uncomparedPart(edit, pair),
  ].filter(Boolean);
  const caveats = [...leftOut, !isChanged && edits.length > 0 && (await emptyInputs(sides))];
  const item = {
    ...countsOf(counted),
    ...disclosed,
    why: caveats.filter(Boolean).join(' ') || null,
    partial: leftOut.length > 0,
  };
  const name = code(pair.after.node.name);
  if (!isChanged) {
    const evidence = { ...sides, counted, steps: [], name };
    return { ...NOTHING_FOUND, item: { ...item, status: 'identical' }, edits, evidence };
  }

  const { steps, causes, origins } = seed
    ? seedCauses(seed)
    : await findCauses(sides, counted, edits, upstream.origins);
  const own = upstream.hasRegression ? steps.filter((step) => step.edits.length > 0) : steps;
  const evidence: Evidence = { ...sides, counted, steps: own, name };
  const found = await findRegressions(evidence);
  const query = differences(tally) > 0 ? rowsQuery(sides, counted) : null;
  return {
    item: {
      ...item,
      status: 'changed',
      causes: [...causes],
      query: query?.mayBeShown ? query.sql : null,
    },
    edits,
    origins,
    found,
    evidence,
    query: query?.sql ?? null,
  };
}
