import { SignalForgeError } from '../../core/errors.ts';
import type { EditedNode } from '../../core/types/change.ts';
import type { DbtNode } from '../../core/types/project.ts';
import { code } from '../../core/words.ts';
import { ancestorsOf, mentions } from '../../sql/impact/affected.ts';
import { compareModel, uncounted, type Compared, type Upstream } from './compare-model.ts';
import { unlistedColumns, withoutHeadColumns } from './listed-columns.ts';
import { inOrder } from './order.ts';
import { readPair } from './pair.ts';
import { createQueries, orElse, Uncomparable } from './queries.ts';
import type { CompareRequest } from './request.ts';
import type { Comparer } from './sides.ts';
import { asksWarehouse } from './sql/template.ts';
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
function asNotCompared(thrown: unknown): Compared {
  if (thrown instanceof Uncomparable)
    return uncounted({ status: 'not-compared', why: thrown.message });
  if (thrown instanceof SignalForgeError && thrown.code === 'cancelled') throw thrown;
  const why =
    thrown instanceof SignalForgeError
      ? 'The warehouse is unavailable. Run again once it answers.'
      : `SignalForge failed on it (${thrown instanceof Error ? thrown.name : 'unknown'}). Please report this.`;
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
  async function countRows(): Promise<(number | null)[]> {
    // Its table may hold what an earlier version of a changed parent gave.
    if (readsChanged && 'node' in compiled)
      versions.differ(node.uniqueId, { after: await versions.read(compiled) });
    return queries.numbers(
      ['count(*)'],
      `(\n${await versions.queryOf(node.uniqueId, 'after')}\n) sf_rows`,
    );
  }
  const [rows = null] = await countRows().catch(orElse([]));
  return uncounted({ status: 'new', rows_after: rows });
}

/** How one model is compared: by running it, or by pricing that. */
export type Visit = typeof compareModel;

/** Visits the edited nodes, then their descendants, stopping below any that is identical. */
export async function walk(comparer: Comparer, visit: Visit = compareModel): Promise<Visited[]> {
  const { base, project, versions, config, leftOut } = comparer;
  const editedNodes = base.edited.map(({ node }) => node);
  const aboveEdits = ancestorsOf(editedNodes, project.manifest);
  const visited = new Map<string, Promise<Visited | null>>();
  let downstreamLeft = config.compare.max_downstream;

  async function compare(
    node: DbtNode,
    edit: EditedNode | undefined,
    parents: Visited[],
  ): Promise<Visited> {
    const changedParents = parents.map((parent) => parent.node.uniqueId);
    const upstream: Upstream = {
      origins: [...new Set(parents.flatMap(({ handsDown }) => handsDown?.origins ?? []))],
      hasRegression: parents.some(({ handsDown }) => handsDown?.hasRegression),
    };
    const isBeyond = !edit && downstreamLeft-- <= 0;
    let pair: Pair | null = null;
    async function run(): Promise<Compared> {
      if (isBeyond && !aboveEdits.has(node.uniqueId)) return uncounted({ status: 'not-compared' });
      pair = await readPair(comparer, node, edit);
      if (pair === null) return newModel(comparer, node, parents.length > 0);
      const why = leftOut.get(node.uniqueId);
      if (why !== undefined || isBeyond) return uncounted({ status: 'not-compared', why });
      if (!edit) checkParentsShow(pair, parents);
      if (!edit) pair = await withoutHeadColumns(comparer, pair, parents);
      const result = await visit(comparer, pair, edit, upstream);
      const unlisted =
        result.item.status === 'not-compared' ? null : unlistedColumns(node, parents);
      if (unlisted === null) return result;
      return {
        ...result,
        item: {
          ...result.item,
          partial: true,
          why: [result.item.why, unlisted].filter(Boolean).join(' '),
        },
      };
    }
    const compared = await run().catch(asNotCompared);
    const { status, partial } = compared.item;
    // A model that could not be counted must still be each side's own for an edited one below it.
    const isNeeded = status === 'not-compared' && aboveEdits.has(node.uniqueId);
    if (pair && (status === 'changed' || isNeeded)) versions.differ(node.uniqueId, pair);
    const own = { model: node.name, clause: 'the SQL changed', location: null };
    const origins =
      status === 'changed'
        ? compared.origins
        : [...upstream.origins, ...(edit && status !== 'new' ? [own] : [])];
    const hasRegression = upstream.hasRegression || compared.found.length > 0;
    const handsDown = versions.differs(node.uniqueId) ? { origins, hasRegression } : null;
    const item = { ...compared.item, partial: partial ?? false };
    return { ...compared, item, node, edit, changedParents, isBeyond, handsDown };
  }

  // Edited models start at once. Others wait their turn, so that the limit always leaves out the same ones.
  let turn: Promise<unknown> = Promise.resolve();
  for (const node of inOrder(editedNodes, project.manifest)) {
    const edit = base.edited.find((each) => each.node.uniqueId === node.uniqueId);
    const above = Promise.all(node.parentIds.flatMap((id) => visited.get(id) ?? []));
    const started = Promise.all([above, edit ? null : turn]).then(([found]) => {
      const parents = found
        .filter((parent) => parent !== null)
        .filter(({ handsDown }) => handsDown);
      return { result: edit || parents.length > 0 ? compare(node, edit, parents) : null };
    });
    if (!edit) turn = started;
    visited.set(
      node.uniqueId,
      started.then(({ result }) => result),
    );
  }
  return (await Promise.all(visited.values())).filter((each) => each !== null);
}
