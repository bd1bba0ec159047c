import type { Config } from '../core/config/schema.ts';
import type { StateDir } from '../core/state-dir.ts';
import type { Host } from '../core/types/host.ts';
import type { Redact } from '../core/types/llm.ts';
import type { Report } from '../core/types/report.ts';
import { createLlmClient } from './client.ts';
import { createGateway, type Gateway } from './gateway.ts';
import { settingsFor } from './request.ts';

export { costOfAsking } from './estimate.ts';
export { PRICES_AS_OF } from './prices.ts';

interface LlmOptions {
  readonly config: Config;
  readonly apiKey: string | null | undefined;
  readonly host: Host;
  readonly stateDir: StateDir;
  readonly noCache: boolean;
  readonly noGrade: boolean;
}

/** The LLM for a whole run. Its cache, budget and limits are shared by all models. */
export interface Llm {
  /** Whether the LLM drafts, and whether it grades: each has its own provider. */
  readonly drafts: boolean;
  readonly grades: boolean;
  /** Whether the service can be asked to count tokens. */
  readonly canCount: boolean;
  gatewayFor(modelId: string, redact: Redact): Gateway;
  usage(): Omit<Report['usage'], 'warehouse' | 'warehouse_queries' | 'bytes_billed'>;
}

/** Null where neither drafting nor grading uses an LLM. */
export function openLlm(options: LlmOptions): Llm | null {
  const { config, host, stateDir, noCache } = options;
  const apiKey = options.apiKey?.trim() || undefined;
  const usesLlm = (provider: Config['llm']['provider']): boolean =>
    provider === 'anthropic' || (provider === 'auto' && apiKey !== undefined);
  const drafts = usesLlm(config.llm.provider);
  const grades = !options.noGrade && usesLlm(config.grade.provider ?? config.llm.provider);
  if (apiKey) host.secrets.add(apiKey);
  if (!drafts && !grades) return null;

  const client = createLlmClient({
    apiKey,
    baseUrl: host.env.ANTHROPIC_BASE_URL?.trim(),
    stateDir,
    noCache,
    maxConcurrentCalls: config.grade.max_concurrent_calls,
    maxCostUsd: config.llm.max_cost_usd,
  });
  const llmModels = new Set([
    ...(drafts ? [settingsFor(config, 'llm').model] : []),
    ...(grades ? [settingsFor(config, 'grade').model] : []),
  ]);
  return {
    drafts,
    grades,
    canCount: apiKey !== undefined,
    gatewayFor: (modelId, redact) =>
      createGateway({ client, config, host, stateDir, modelId, redact }),
    usage: () => ({ llm_model: [...llmModels].join(', '), ...client.usage() }),
  };
}
