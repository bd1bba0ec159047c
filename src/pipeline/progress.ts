import type { Host, Stage } from '../core/types/host.ts';
import type { DbtNode } from '../core/types/project.ts';

type InStage = <T>(stage: Stage, detail: string, work: () => T | Promise<T>) => Promise<T>;

/** Runs one model's stages, and tells the host when each starts and ends. */
export function stagesOf(host: Host, { uniqueId: model }: DbtNode): InStage {
  return async (stage, detail, work) => {
    const started = performance.now();
    host.progress({ event: 'stage', model, stage, detail });
    const result = await work();
    const seconds = (performance.now() - started) / 1000;
    host.progress({ event: 'stage-done', model, stage, seconds });
    return result;
  };
}
