import type { Config } from '../core/config/schema.ts';
import type { ProviderName } from '../core/types/llm.ts';
import { PROVIDERS } from './providers/index.ts';
import type { Settings, Step } from './request.ts';

const DEFAULT_EFFORT = { llm: 'medium', grade: 'low' } as const;

/** `auto` is Anthropic or nothing, so that a stray key sends nothing anywhere. */
const named = (provider: Config['llm']['provider']): ProviderName =>
  provider === 'auto' || provider === 'rules' ? 'anthropic' : provider;

/** A key that `grade` leaves out comes from `llm`, except the effort and another provider's model. */
export function settingsFor({ llm, grade }: Config, step: Step): Settings {
  const own: Partial<Config['grade']> = step === 'grade' ? grade : {};
  const provider = named(own.provider ?? llm.provider);
  const { defaultModel, takesEffort } = PROVIDERS[provider];
  const sharesModel = llm.provider === 'rules' || provider === named(llm.provider);
  const model = own.model ?? (sharesModel ? llm.model : undefined) ?? defaultModel;
  const usual = takesEffort.test(model) ? DEFAULT_EFFORT[step] : 'none';
  const effort = (step === 'grade' ? grade.effort : llm.effort) ?? usual;
  return {
    step,
    provider,
    model,
    maxOutputTokens: own.max_output_tokens ?? llm.max_output_tokens,
    cacheTtl: own.cache_ttl ?? llm.cache_ttl,
    effort: effort === 'none' ? undefined : effort,
    timeoutSeconds: llm.timeout_seconds,
    retries: {
      'rate-limit': own.max_retries_429 ?? llm.max_retries_429,
      server: own.max_retries_5xx ?? llm.max_retries_5xx,
      connection: own.max_retries_conn ?? llm.max_retries_conn,
    },
  };
}
