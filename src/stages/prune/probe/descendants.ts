import type { ModelContext, Table } from '../../../core/types/model.ts';
import type { DbtNode, Manifest } from '../../../core/types/project.ts';
import { readFullBuild, type FullBuild } from '../../../rerun/full-build.ts';
import { lineageAround } from '../../../sql/lineage.ts';
import type { ProbeClients } from './prepare.ts';

/** Each one is re-run for each fault, so the chain is kept short. */
const MOST_REBUILT = 6;

/** Nearest first. */
export function descendantsOf(nodeId: string, manifest: Manifest): DbtNode[] {
  const found = new Set(manifest.children(nodeId));
  for (const { uniqueId } of found)
    for (const child of manifest.children(uniqueId)) found.add(child);
  return [...found];
}

async function buildOf(
  node: DbtNode,
  { model, parser, findTable }: ProbeClients,
): Promise<FullBuild | null> {
  if (node.resourceType !== 'model' || node.build.hookWrites.length > 0) return null;
  const [table, ...found] = await Promise.all([node.uniqueId, ...node.parentIds].map(findTable));
  const parents = found.filter((parent): parent is Table => parent !== null);
  if (!table) return null;
  const { project, dialect } = model;
  const lineage = lineageAround([table, ...parents], {
    manifest: project.manifest,
    parser,
    dialect,
  });
  const existingTests = project.manifest.testsOf(node.uniqueId);
  const shape = lineage.shapeOf(node.uniqueId);
  const context: ModelContext = {
    ...table,
    project,
    dialect,
    parents,
    existingTests,
    shape,
    lineage,
  };
  const build = readFullBuild(context, parser);
  return 'obstacle' in build ? null : build;
}

/**
 * The nearest descendants that have tests or lead to some, parents first. One is taken only with
 * every descendant that it reads, or it would mix faulty rows with sound ones.
 */
export async function chainBelow(clients: ProbeClients): Promise<FullBuild[]> {
  const { node: root, project } = clients.model;
  const { manifest } = project;
  const below = descendantsOf(root.uniqueId, manifest);
  const affected = new Set([root, ...below].map(({ uniqueId }) => uniqueId));
  const isTested = ({ uniqueId }: DbtNode): boolean => manifest.testsOf(uniqueId).length > 0;
  const chain: FullBuild[] = [];
  const done = new Set([root.uniqueId]);
  const waiting = new Set(below);
  const readsRebuilt = (node: DbtNode): string[] => node.parentIds.filter((id) => affected.has(id));
  while (chain.length < MOST_REBUILT) {
    const ready = [...waiting].filter((node) => readsRebuilt(node).every((id) => done.has(id)));
    const next =
      ready.find(isTested) ??
      ready.find(({ uniqueId }) => descendantsOf(uniqueId, manifest).some(isTested));
    if (!next) break;
    waiting.delete(next);
    const { builds } = clients.cache;
    if (!builds.has(next.uniqueId)) builds.set(next.uniqueId, buildOf(next, clients));
    const build = await builds.get(next.uniqueId);
    const reads = (id: string): boolean =>
      build?.inputs.some(({ table }) => table.node.uniqueId === id) ?? false;
    if (!build || !readsRebuilt(next).every(reads)) continue;
    chain.push(build);
    done.add(next.uniqueId);
  }
  return chain;
}
