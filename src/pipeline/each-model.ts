import pLimit from 'p-limit';
import type { ModelChange } from '../core/types/change.ts';
import type { ModelContext } from '../core/types/model.ts';
import type { Timed } from '../core/types/outcome.ts';
import type { DbtNode } from '../core/types/project.ts';
import { createProposals, type Proposals } from '../stages/prune/index.ts';
import { ofModel } from './model-error.ts';
import { modelContext } from './setup/model-context.ts';
import type { Services } from './setup/services.ts';

/** Enough to keep the LLM and the warehouse busy; each has its own limit besides. */
const MODELS_AT_ONCE = { local: 8, remote: 16 };

export type ModelWork<T> = (
  services: Services,
  model: ModelContext,
  proposals: Proposals,
) => Promise<T>;

/** Runs models side by side and gives their results in order. One failure stops no other model. */
export async function eachModel<T>(
  services: Services,
  nodes: readonly DbtNode[],
  work: ModelWork<T>,
  changes?: ReadonlyMap<string, ModelChange>,
): Promise<Timed<T>[]> {
  const { host } = services;
  const proposals = createProposals(nodes);
  const results = new Map<DbtNode, Timed<T>>();
  const atOnce = MODELS_AT_ONCE[services.dialect.traits.runsInProcess ? 'local' : 'remote'];
  await pLimit(atOnce).map(proposals.parentsFirst, async (node, index) => {
    const recordError = (error: unknown): void => services.recordError(ofModel(node, error));
    try {
      if (host.signal.aborted) return;
      const started = performance.now();
      host.progress({
        event: 'model',
        model: node.uniqueId,
        index: index + 1,
        total: nodes.length,
      });
      const model = {
        ...(await modelContext(node, services)),
        change: changes?.get(node.uniqueId),
      };
      const outcome = await work({ ...services, recordError }, model, proposals);
      results.set(node, { outcome, seconds: (performance.now() - started) / 1000 });
    } catch (error) {
      recordError(error);
    } finally {
      proposals.publish(node, []);
    }
  });
  return nodes.flatMap((node) => results.get(node) ?? []);
}
