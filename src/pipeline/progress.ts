import type { Host, Stage } from '../core/types/host.ts';
import type { DbtNode } from '../core/types/project.ts';

type InStage = <T>(stage: Stage, detail: string, work: () => T | Promise<T>) => Promise<T>;

/** Runs one model's stages, or for null the whole change's, and tells the host when each starts and ends. */
export function stagesOf(host: Host, node: DbtNode | null): InStage {
  const model = node?.uniqueId ?? 'the change';
  return async (stage, detail, work) => {
    const started = performance.now();
    host.progress({ event: 'stage', model, stage, detail });
    const result = await work();
    const seconds = (performance.now() - started) / 1000;
    host.progress({ event: 'stage-done', model, stage, seconds });
    return result;
  };
}
