import type { DbtNode } from '../../../core/types/project.ts';
import type { Candidate } from '../../../core/types/tests.ts';

export interface ProposedAbove extends Candidate {
  readonly onlyWarns?: boolean;
}

/** The tests that this run proposes for a model's parents, by unique id. */
export type ProposedUpstream = ReadonlyMap<string, readonly ProposedAbove[]>;

/** Hands each model's proposal to its children, so that one run does not propose a test twice over. */
export interface Proposals {
  /** Started in this order, a model never waits for one that has not started. */
  readonly parentsFirst: readonly DbtNode[];
  /** Only the first call for a model counts. Call it with none for a model that ends early. */
  publish(node: DbtNode, tests: readonly ProposedAbove[]): void;
  upstreamOf(node: DbtNode): Promise<ProposedUpstream>;
}

export function createProposals(nodes: readonly DbtNode[]): Proposals {
  const byId = new Map(nodes.map((node) => [node.uniqueId, node]));
  const resolvers = new Map<string, (tests: readonly ProposedAbove[]) => void>();
  const published = new Map<string, Promise<readonly ProposedAbove[]>>();
  const parentsFirst: DbtNode[] = [];

  function add(id: string): void {
    const node = byId.get(id);
    if (!node || published.has(id)) return;
    published.set(id, new Promise((resolve) => resolvers.set(id, resolve)));
    node.parentIds.forEach(add);
    parentsFirst.push(node);
  }
  nodes.forEach(({ uniqueId }) => add(uniqueId));

  return {
    parentsFirst,
    publish: (node, tests) => resolvers.get(node.uniqueId)?.(tests),
    async upstreamOf(node) {
      const earlier = parentsFirst.slice(0, Math.max(0, parentsFirst.indexOf(node)));
      const proposed = new Map<string, readonly ProposedAbove[]>();
      for (const { uniqueId } of earlier.filter((other) =>
        node.parentIds.includes(other.uniqueId),
      )) {
        proposed.set(uniqueId, (await published.get(uniqueId)) ?? []);
      }
      return proposed;
    },
  };
}
