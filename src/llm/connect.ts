import { proxiedFetch } from '../core/proxy.ts';
import type { Env } from '../core/types/host.ts';
import { timerMs } from '../core/waiting.ts';
import { cancelled, connectionFailure, httpFailure, LlmFailure, timedOut } from './failures.ts';
import { variable, type Provider } from './providers/provider.ts';
import type { BilledReply, LlmRequest } from './request.ts';
import { createRetrier, type Retrier } from './retry.ts';

/** One provider for a run. Each call is one attempt, and throws `LlmFailure` whoever the vendor. */
export interface Connected {
  create(request: LlmRequest, maxTokens: number, signal: AbortSignal): Promise<BilledReply>;
  /** Null where the service has no free counter. */
  readonly countTokens: ((request: LlmRequest, signal: AbortSignal) => Promise<number>) | null;
  readonly withRetries: Retrier;
}

function addressOf({ addressVariable }: Provider, env: Env): string | undefined {
  const address = variable(env, addressVariable);
  if (!address || (/^https?:\/\//i.test(address) && URL.canParse(address))) return address;
  const fix = 'Set it to an address that starts with https://, or unset it.';
  throw new LlmFailure('llm-unavailable', `${addressVariable} is not a URL.`, {}, { fix });
}

export async function connect(provider: Provider, env: Env): Promise<Connected> {
  const fetch = proxiedFetch(env, { waitsForever: true });
  const transport = await provider.connect({ env, baseUrl: addressOf(provider, env), fetch });

  async function attempt<T>(
    { settings }: LlmRequest,
    signal: AbortSignal,
    call: (signal: AbortSignal) => Promise<T>,
  ): Promise<T> {
    const clock = new AbortController();
    const timer = setTimeout(() => clock.abort(), timerMs(settings.timeoutSeconds));
    try {
      return await call(AbortSignal.any([signal, clock.signal]));
    } catch (thrown) {
      if (signal.aborted) throw cancelled();
      if (clock.signal.aborted) throw timedOut(provider, settings);
      if (thrown instanceof LlmFailure) throw thrown;
      const failure = transport.readFailure(thrown);
      throw failure
        ? httpFailure(provider, failure, settings, thrown)
        : connectionFailure(provider, thrown);
    } finally {
      clearTimeout(timer);
    }
  }

  const { countTokens } = transport;
  return {
    create: (request, maxTokens, signal) =>
      attempt(request, signal, (either) => transport.create(request, maxTokens, either)),
    countTokens: countTokens
      ? (request, signal) => attempt(request, signal, (either) => countTokens(request, either))
      : null,
    withRetries: createRetrier(),
  };
}
