import pLimit from 'p-limit';
import { ancestorsOf } from '../../core/ancestry.ts';
import { messageOf, SignalForgeError } from '../../core/errors.ts';
import { asksWarehouse } from '../../core/pasted-values.ts';
import { mentions } from '../../core/patterns.ts';
import type { EditedNode } from '../../core/types/change.ts';
import type { DbtNode } from '../../core/types/project.ts';
import { code } from '../../core/words.ts';
import { compareModel, uncounted, type Compared, type Upstream } from './compare-model.ts';
import { checkBaseRuns, unlistedColumns, withoutHeadColumns } from './listed-columns.ts';
import { inOrder } from './order.ts';
import { readPair } from './pair.ts';
import { createQueries, orElse, Uncomparable } from './queries.ts';
import type { CompareRequest } from './request.ts';
import type { Comparer } from './sides.ts';
import { createVersions, type Pair } from './sql/versions.ts';

export interface Visited extends Compared {
  readonly node: DbtNode;
  readonly edit: EditedNode | undefined;
  readonly changedParents: readonly string[];
  /** It lies past `compare.max_downstream`, and is in no list. */
  readonly isBeyond: boolean;
  /** Its children must be compared too, and this is what they inherit. */
  readonly handsDown: Upstream | null;
}

export function createComparer(request: CompareRequest): Comparer {
  const versions = createVersions(request);
  return { ...request, queries: createQueries(request), versions, described: new Map() };
}

/** Nothing that goes wrong here may cost more than this model's comparison. */
function asNotCompared(thrown: unknown, { warn }: Comparer): Compared {
  if (thrown instanceof Uncomparable)
    return uncounted({ status: 'not-compared', why: thrown.message });
  if (thrown instanceof SignalForgeError && thrown.code === 'cancelled') throw thrown;
  warn(`A model was not compared: ${messageOf(thrown)}`);
  const why =
    thrown instanceof SignalForgeError
      ? 'The warehouse is unavailable. The log has its message.'
      : 'SignalForge failed on it. Please report the message in the log.';
  return uncounted({ status: 'not-compared', why });
}

/** Jinja has read the head's table on both sides, so what it wrote from that cannot show a change. */
function checkParentsShow({ after }: Pair, parents: readonly Visited[]): void {
  const hidden = parents.find(({ node, item }) => {
    const isReshaped = item.columns?.some(
      ({ status }) => status !== 'changed' && status !== 'unstable',
    );
    const matters = isReshaped || asksWarehouse(after.node) || mentions(after.sql, node.identifier);
    return after.hiddenParents.includes(node.uniqueId) && matters;
  });
  if (!hidden) return;
  throw new Uncomparable(
    `It reads ${code(hidden.node.name)} through Jinja, so it cannot be run on the base’s version.`,
  );
}

async function newModel(
  comparer: Comparer,
  node: DbtNode,
  readsChanged: boolean,
): Promise<Compared> {
  const { base, versions, queries } = comparer;
  const compiled = base.after(node.uniqueId);
  async function countRows(): Promise<number | null> {
    // Its table may hold what an earlier version of a changed parent gave.
    if (readsChanged && 'node' in compiled)
      versions.differ(node.uniqueId, { after: await versions.read(compiled) });
    return queries.countRows(await versions.queryOf(node.uniqueId, 'after'));
  }
  const rows = await countRows().catch(orElse(null));
  return uncounted({ status: 'new', rows_after: rows });
}

/** How one model is compared: by running it, or by pricing that. */
export type Visit = typeof compareModel;

/** A model with its changed parents, and whether it may be counted. */
interface Turn extends Pick<Visited, 'node' | 'edit' | 'isBeyond'> {
  readonly parents: readonly Visited[];
  /** An edited model lies below it, so each side needs its own version even if it is not counted. */
  readonly isAboveEdit: boolean;
}

async function countPair(
  comparer: Comparer,
  pair: Pair,
  turn: Turn,
  upstream: Upstream,
  visit: Visit,
): Promise<Compared> {
  const { node, edit, parents, isBeyond } = turn;
  const why = comparer.leftOut.get(node.uniqueId);
  if (why !== undefined || isBeyond) return uncounted({ status: 'not-compared', why: why ?? null });
  if (edit) await checkBaseRuns(comparer, pair, parents);
  else checkParentsShow(pair, parents);
  const result = await visit(comparer, pair, edit, upstream);
  const unlisted =
    result.item.status !== 'not-compared' && unlistedColumns({ node, item: result.item }, parents);
  if (!unlisted) return result;
  const caveats = [result.item.why, unlisted].filter(Boolean).join(' ');
  return { ...result, item: { ...result.item, partial: true, why: caveats } };
}

async function visitModel(comparer: Comparer, turn: Turn, visit: Visit): Promise<Visited> {
  const { node, edit, parents, isBeyond, isAboveEdit } = turn;
  const { versions } = comparer;
  const upstream: Upstream = {
    origins: [...new Set(parents.flatMap(({ handsDown }) => handsDown?.origins ?? []))],
    hasRegression: parents.some(({ handsDown }) => handsDown?.hasRegression),
  };
  let pair: Pair | null = null;
  async function run(): Promise<Compared> {
    if (isBeyond && !isAboveEdit) return uncounted({ status: 'not-compared' });
    pair = await readPair(comparer, node, edit);
    if (pair === null) return newModel(comparer, node, parents.length > 0);
    if (!edit) pair = await withoutHeadColumns(comparer, pair, parents);
    return countPair(comparer, pair, turn, upstream, visit);
  }
  const compared = await run().catch((thrown: unknown) => asNotCompared(thrown, comparer));

  const { status } = compared.item;
  if (pair && status === 'identical') versions.agree(node.uniqueId, pair);
  if (pair && (status === 'changed' || (status === 'not-compared' && isAboveEdit)))
    versions.differ(node.uniqueId, pair);
  const own =
    edit && status !== 'new'
      ? [{ model: node.name, clause: 'the SQL changed', location: null }]
      : [];
  const handed: Upstream = {
    origins: status === 'changed' ? compared.origins : [...upstream.origins, ...own],
    hasRegression: upstream.hasRegression || compared.found.length > 0,
  };
  return {
    ...compared,
    node,
    edit,
    isBeyond,
    changedParents: parents.map((parent) => parent.node.uniqueId),
    handsDown: versions.differs(node.uniqueId) ? handed : null,
  };
}

/** Few enough that, when the time is spent, some models are done and not all half done. */
const MODELS_AT_ONCE = 8;

/** Visits the edited nodes, then their descendants, stopping below any that is identical. */
export async function walk(comparer: Comparer, visit: Visit = compareModel): Promise<Visited[]> {
  const { base, project, config } = comparer;
  const editedNodes = base.edited.map(({ node }) => node);
  const aboveEdits = ancestorsOf(editedNodes, project.manifest);
  const visited = new Map<string, Promise<Visited | null>>();
  const slot = pLimit(MODELS_AT_ONCE);
  let downstreamLeft = config.compare.max_downstream;

  // Edited models start at once. Others wait their turn, so that the limit always leaves out the same ones.
  let previous: Promise<unknown> = Promise.resolve();
  for (const node of inOrder(editedNodes, project.manifest)) {
    const edit = base.edited.find((each) => each.node.uniqueId === node.uniqueId);
    const above = Promise.all(node.parentIds.flatMap((id) => visited.get(id) ?? []));
    const admitted = Promise.all([above, edit ? null : previous]).then(([found]): Turn | null => {
      const parents = found.flatMap((parent) => (parent?.handsDown ? [parent] : []));
      if (!edit && parents.length === 0) return null;
      const isBeyond = !edit && downstreamLeft-- <= 0;
      return { node, edit, parents, isBeyond, isAboveEdit: aboveEdits.has(node.uniqueId) };
    });
    if (!edit) previous = admitted;
    visited.set(
      node.uniqueId,
      admitted.then((turn) => turn && slot(() => visitModel(comparer, turn, visit))),
    );
  }
  return (await Promise.all(visited.values())).filter((each) => each !== null);
}
