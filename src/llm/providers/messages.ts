import type Anthropic from '@anthropic-ai/sdk';
import { z } from 'zod';
import type { HttpFailure, Service } from '../failures.ts';
import type { BilledReply, LlmRequest, Reply } from '../request.ts';
import { isWhole, NO_SDK_TIMEOUT, readBody, unfinished, type Transport } from './provider.ts';

// Claude's Messages API, as Anthropic, Bedrock and Vertex AI all serve it.

export const CLAUDE_TAKES_EFFORT = /claude-((sonnet|opus)-4-[6-9]|opus-4-5|[a-z]+-[5-9])(?!\d)/;

export const SDK_OPTIONS = {
  maxRetries: 0,
  timeout: NO_SDK_TIMEOUT,
  logLevel: 'off',
  openTelemetry: false,
} as const;

const tokenCount = z
  .number()
  .nullish()
  .transform((count) => count ?? 0);
const messageSchema = z.object({
  content: z.array(z.object({ type: z.string(), text: z.string().optional() })),
  stop_reason: z.string().nullable(),
  usage: z.object({
    input_tokens: tokenCount,
    output_tokens: tokenCount,
    cache_creation_input_tokens: tokenCount,
    cache_read_input_tokens: tokenCount,
  }),
});

const STOPS: Readonly<Record<string, Reply['stop']>> = {
  max_tokens: 'cut-off',
  model_context_window_exceeded: 'cut-off',
  refusal: 'refused',
};

/** An error in the middle of a stream has a type, and no status of its own. */
const STREAM_STATUSES: Readonly<Record<string, number>> = {
  overloaded_error: 529,
  rate_limit_error: 429,
  throttlingException: 429,
  invalid_request_error: 400,
  validationException: 400,
};

/** Bedrock's own errors have a bare message, and Vertex AI's may come in a list. */
const cloudError = z.union([
  z.object({ message: z.string() }).transform(({ message }) => message),
  z
    .array(z.object({ error: z.object({ message: z.string() }) }))
    .transform(([first]) => first?.error.message),
]);

function promptOf(
  request: LlmRequest,
): Pick<Anthropic.MessageCreateParams, 'model' | 'system' | 'messages' | 'output_config'> {
  const { model, cacheTtl, effort } = request.settings;
  const cached = { cache_control: { type: 'ephemeral', ttl: cacheTtl } } as const;
  return {
    model,
    system: [{ type: 'text', text: request.system, ...cached }],
    messages: [
      {
        role: 'user',
        content: [
          { type: 'text', text: request.context, ...(request.cacheContext ? cached : {}) },
          { type: 'text', text: request.task },
        ],
      },
    ],
    output_config: {
      format: { type: 'json_schema', schema: request.schema },
      ...(effort ? { effort } : {}),
    },
  };
}

async function messageFrom(
  events: AsyncIterable<Anthropic.RawMessageStreamEvent>,
  service: Service,
): Promise<unknown> {
  let usage: object | undefined;
  let stopReason: string | null = null;
  let text = '';
  for await (const event of events) {
    if (event.type === 'message_start') usage = event.message.usage;
    if (event.type === 'content_block_delta' && event.delta.type === 'text_delta') {
      text += event.delta.text;
    }
    if (event.type === 'message_delta') {
      stopReason = event.delta.stop_reason;
      const counted = Object.entries(event.usage).filter(([, count]) => count !== null);
      usage = { ...usage, ...Object.fromEntries(counted) };
    }
  }
  if (stopReason === null) throw unfinished(usage !== undefined, service);
  return { content: [{ type: 'text', text }], stop_reason: stopReason, usage };
}

function replyOf(body: unknown, service: Service): BilledReply {
  const { content, stop_reason: stopReason, usage } = readBody(messageSchema, body, service);
  return {
    stop: STOPS[stopReason ?? ''] ?? 'done',
    text: content.flatMap((block) => (block.type === 'text' ? (block.text ?? '') : [])).join(''),
    tokens: {
      input: usage.input_tokens,
      cacheWrite: usage.cache_creation_input_tokens,
      cacheRead: usage.cache_read_input_tokens,
      output: usage.output_tokens,
    },
  };
}

export async function messagesTransport(
  messages: Pick<Anthropic['messages'], 'create' | 'countTokens'>,
  service: Service,
): Promise<Transport> {
  const { APIError, APIConnectionError } = await import('@anthropic-ai/sdk');
  return {
    async create(request, maxTokens, signal) {
      const params = { ...promptOf(request), max_tokens: maxTokens, stream: true } as const;
      const { data, response } = await messages.create(params, { signal }).withResponse();
      const message = await (isWhole(response) ? response.json() : messageFrom(data, service));
      return replyOf(message, service);
    },
    async countTokens(request, signal) {
      const body = await messages.countTokens(promptOf(request), { signal });
      return readBody(z.object({ input_tokens: z.number() }), body, service).input_tokens;
    },
    readFailure(thrown): HttpFailure | null {
      if (thrown instanceof APIConnectionError) {
        // This is how the clouds' SDKs say that they could not sign in.
        const { message } = thrown;
        return /credentials/.test(message) ? { status: null, message } : null;
      }
      if (!(thrown instanceof APIError) || thrown.headers === undefined) return null;
      const midStream = typeof thrown.status !== 'number';
      return {
        status: midStream ? (STREAM_STATUSES[thrown.type ?? ''] ?? 500) : Number(thrown.status),
        message: thrown.apiMessage ?? cloudError.safeParse(thrown.error).data,
        errorCode: thrown.errorCode,
        headers: thrown.headers as Headers,
        midStream,
      };
    },
  };
}
