import type { Config } from '../core/config/schema.ts';
import { LLM_SECRET_VARIABLES } from '../core/secrets.ts';
import type { StateDir } from '../core/state-dir.ts';
import type { Env, Host } from '../core/types/host.ts';
import type { Redact } from '../core/types/llm.ts';
import type { ModelContext } from '../core/types/model.ts';
import type { Report } from '../core/types/report.ts';
import type { SqlParser } from '../sql/parser.ts';
import { createLlmClient } from './client.ts';
import { createGateway, type Gateway } from './gateway.ts';
import { modelVersion } from './model-version.ts';
import { variable } from './providers/provider.ts';
import { openReplyCache } from './reply-cache.ts';
import type { Settings, Step } from './request.ts';
import { settingsFor } from './settings.ts';

export { costOfAsking } from './estimate.ts';

interface LlmOptions {
  readonly config: Config;
  /** Keys that beat the environment's, under the same names. */
  readonly keys: Env;
  readonly host: Host;
  readonly stateDir: StateDir;
  readonly noCache: boolean;
  readonly noGrade: boolean;
}

type Chosen = Pick<Settings, 'provider' | 'model'>;

/** The LLM for a whole run. Its cache, budget and limits are shared by all models. */
export interface Llm {
  /** Who drafts and who grades; null where no LLM does. */
  readonly drafts: Chosen | null;
  readonly grades: Chosen | null;
  gatewayFor(model: ModelContext, redact: Redact, parser: SqlParser): Gateway;
  usage(): Omit<Report['usage'], 'warehouse' | 'warehouse_queries' | 'bytes_billed'>;
}

/** Null where neither drafting nor grading uses an LLM. */
export function openLlm(options: LlmOptions): Llm | null {
  const { config, host, stateDir } = options;
  const given = Object.entries(options.keys).filter(([, key]) => key);
  const env: Env = { ...host.env, ...Object.fromEntries(given) };
  for (const name of LLM_SECRET_VARIABLES) host.secrets.add(env[name] ?? '');

  function chosenFor(step: Step, provider: Config['llm']['provider']): Chosen | null {
    const hasNoKey = provider === 'auto' && !variable(env, 'ANTHROPIC_API_KEY');
    return provider === 'rules' || hasNoKey ? null : settingsFor(config, step);
  }
  const drafts = chosenFor('llm', config.llm.provider);
  const grades = options.noGrade
    ? null
    : chosenFor('grade', config.grade.provider ?? config.llm.provider);
  if (!drafts && !grades) return null;

  const cache = openReplyCache(stateDir, { reads: !options.noCache });
  const client = createLlmClient({
    env,
    cache,
    maxConcurrentCalls: config.grade.max_concurrent_calls,
    maxCostUsd: config.llm.max_cost_usd,
  });
  const llmModels = new Set([drafts, grades].flatMap((chosen) => chosen?.model ?? []));
  const shared = { client, cache, config, host, stateDir };
  return {
    drafts,
    grades,
    gatewayFor: (model, redact, parser) =>
      createGateway({
        ...shared,
        modelId: model.node.uniqueId,
        version: modelVersion(model, parser),
        redact,
      }),
    usage: () => ({
      llm_model: [...llmModels].join(', '),
      ...client.usage(),
      llm_cached_replies: cache.used(),
    }),
  };
}
