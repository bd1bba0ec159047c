import pLimit from 'p-limit';
import type { Env } from '../core/types/host.ts';
import type { ProviderName } from '../core/types/llm.ts';
import { createBudget, reserveAll, type Budget } from './budget.ts';
import { connect, type Connected } from './connect.ts';
import { cancelled, LlmFailure } from './failures.ts';
import { costOf, promptTokens } from './prices.ts';
import { PROVIDERS } from './providers/index.ts';
import { requestKey, type ReplyCache } from './reply-cache.ts';
import { promptBytes, type BilledReply, type LlmRequest, type Reply } from './request.ts';

/** The services call their own counts estimates. */
const COUNT_MARGIN = 1.05;

interface ClientOptions {
  readonly env: Env;
  readonly cache: ReplyCache;
  readonly maxConcurrentCalls: number;
  readonly maxCostUsd: number | undefined;
}

export interface Call {
  readonly signal: AbortSignal;
  /** Awaited before anything leaves; if it throws, nothing does. */
  beforeSend(key: string): Promise<void>;
}

interface SendCall extends Call {
  afterReply(key: string, reply: BilledReply): Promise<void>;
  /** Only a reply that can be read is cached, or taken from the cache. */
  canRead(text: string): boolean;
  /** Limits that hold for this call, besides the run's own. */
  readonly caps: readonly Budget[];
}

export interface Usage {
  llm_calls: number;
  input_tokens: number;
  output_tokens: number;
  cost_usd: number | null;
}

export interface LlmClient {
  send(request: LlmRequest, call: SendCall): Promise<Reply>;
  /** Free of charge, though the prompt is sent. Null where the service has no counter. */
  countTokens(request: LlmRequest, call: Call): Promise<number | null>;
  usage(): Readonly<Usage>;
}

/** One for a run, whichever providers it uses: it holds the limits on concurrency and cost. */
export function createLlmClient(options: ClientOptions): LlmClient {
  const { cache } = options;
  const limit = pLimit(options.maxConcurrentCalls);
  const runBudgets = options.maxCostUsd === undefined ? [] : [createBudget(options.maxCostUsd)];
  const usage: Usage = { llm_calls: 0, input_tokens: 0, output_tokens: 0, cost_usd: 0 };
  const connections: Partial<Record<ProviderName, Promise<Connected>>> = {};

  const serviceFor = ({ settings: { provider } }: LlmRequest): Promise<Connected> =>
    (connections[provider] ??= connect(PROVIDERS[provider], options.env));

  /** Takes a slot and audits once, however many attempts follow. */
  function inTurn<T>(
    request: LlmRequest,
    call: Call,
    work: (service: Connected) => Promise<T>,
  ): Promise<T> {
    return limit(async () => {
      if (call.signal.aborted) throw cancelled();
      const service = await serviceFor(request);
      await call.beforeSend(requestKey(request));
      return work(service);
    });
  }

  async function count(
    { countTokens, withRetries }: Connected,
    request: LlmRequest,
    signal: AbortSignal,
  ): Promise<number | null> {
    if (!countTokens) return null;
    return withRetries(request.settings.retries, signal, () => countTokens(request, signal));
  }

  /** With no counter, bytes stand in: no token is shorter than one. */
  async function mostTokens(
    service: Connected,
    request: LlmRequest,
    signal: AbortSignal,
  ): Promise<number> {
    const counted = await count(service, request, signal);
    return counted === null ? promptBytes(request) : Math.ceil(counted * COUNT_MARGIN);
  }

  function record({ settings }: LlmRequest, { tokens }: BilledReply): void {
    const usd = costOf(settings, tokens);
    usage.input_tokens += promptTokens(tokens);
    usage.output_tokens += tokens.output;
    usage.cost_usd = usd === null || usage.cost_usd === null ? null : usage.cost_usd + usd;
  }

  async function create(
    service: Connected,
    request: LlmRequest,
    { signal, caps }: SendCall,
  ): Promise<{ reply: BilledReply; shortBecause: Error | null }> {
    const budgets = [...caps, ...runBudgets];
    const isSized = budgets.some(({ needsPromptSize }) => needsPromptSize);
    const promptSize = isSized ? await mostTokens(service, request, signal) : 0;
    return service.withRetries(request.settings.retries, signal, async () => {
      const reservation = await reserveAll(budgets, request, promptSize);
      try {
        usage.llm_calls += 1;
        const reply = await service.create(request, reservation.maxTokens, signal);
        record(request, reply);
        reservation.settle(reply.tokens);
        return { reply, shortBecause: reservation.shortBecause };
      } catch (failure) {
        const wasFree = failure instanceof LlmFailure && !failure.handling.maybeBilled;
        reservation.settle(wasFree ? 'free' : 'unknown');
        throw failure;
      }
    });
  }

  return {
    async send(request, call) {
      const key = requestKey(request);
      // A cut-off is kept too, so that the next run goes straight to the halves.
      const isWorthKeeping = ({ stop, text }: Reply): boolean =>
        stop === 'cut-off' || (stop === 'done' && call.canRead(text));
      const stored = await cache.read(key);
      if (stored && isWorthKeeping(stored)) {
        cache.markUsed(key);
        return stored;
      }
      const { reply, shortBecause } = await inTurn(request, call, (service) =>
        create(service, request, call),
      );
      await call.afterReply(key, reply);
      if (shortBecause && reply.stop === 'cut-off') throw shortBecause;
      if (isWorthKeeping(reply)) await cache.store(key, reply);
      return reply;
    },
    async countTokens(request, call) {
      if (!(await serviceFor(request)).countTokens) return null;
      return inTurn(request, call, (service) => count(service, request, call.signal));
    },
    usage: () => ({ ...usage }),
  };
}
