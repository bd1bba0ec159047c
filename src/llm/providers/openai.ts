import type OpenAI from 'openai';
import { z } from 'zod';
import { strictSchema, withoutNulls } from '../json-schema.ts';
import {
  BYTES_PER_TOKEN,
  promptBytes,
  type LlmRequest,
  type Reply,
  type Tokens,
} from '../request.ts';
import {
  checkedKey,
  isWhole,
  NO_SDK_TIMEOUT,
  readBody,
  unfinished,
  variable,
  type Provider,
} from './provider.ts';

// Chat Completions, because it is the API that Azure, Ollama and other compatible servers share.

const REASONS = /^(gpt-[5-9]|o\d)(?!.*-chat)/;
const OPENAI_HOSTS = /(^|\.)(openai\.com|azure\.com|azure-api\.net)$/;

const STOPS: Readonly<Record<string, Reply['stop']>> = {
  length: 'cut-off',
  content_filter: 'refused',
};

const said = z.object({ content: z.string().nullish(), refusal: z.string().nullish() }).nullish();
const count = z.number().nullish();
const usageSchema = z.object({
  prompt_tokens: z.number(),
  completion_tokens: z.number(),
  prompt_tokens_details: z.object({ cached_tokens: count, cache_write_tokens: count }).nullish(),
});
/** A piece of a stream, or a whole reply. */
const pieceSchema = z.object({
  choices: z.array(z.object({ delta: said, message: said, finish_reason: z.string().nullish() })),
  usage: usageSchema.nullish(),
});

function paramsOf(
  request: LlmRequest,
  maxTokens: number,
  baseUrl: string | undefined,
): OpenAI.ChatCompletionCreateParamsStreaming {
  const { model, effort } = request.settings;
  // OpenAI's newer models refuse `max_tokens`, and some other servers know no other name for it.
  const isOpenAi = !baseUrl || OPENAI_HOSTS.test(new URL(baseUrl).hostname) || REASONS.test(model);
  const schema = strictSchema(request.schema);
  return {
    model,
    messages: [
      { role: 'system', content: request.system },
      { role: 'user', content: `${request.context}\n\n${request.task}` },
    ],
    response_format: { type: 'json_schema', json_schema: { name: 'reply', strict: true, schema } },
    ...(isOpenAi ? { max_completion_tokens: maxTokens } : { max_tokens: maxTokens }),
    ...(effort ? { reasoning_effort: effort } : {}),
    stream: true,
    stream_options: { include_usage: true },
  };
}

/** A server that reports no usage gets an estimate, so that limits on spending still hold. */
function tokensOf(
  usage: z.infer<typeof usageSchema> | null | undefined,
  request: LlmRequest,
  text: string,
): Tokens {
  const prompt = usage?.prompt_tokens ?? Math.ceil(promptBytes(request) / BYTES_PER_TOKEN);
  const cacheRead = usage?.prompt_tokens_details?.cached_tokens ?? 0;
  const cacheWrite = usage?.prompt_tokens_details?.cache_write_tokens ?? 0;
  const output = usage?.completion_tokens ?? Math.ceil(text.length / BYTES_PER_TOKEN);
  return { input: prompt - cacheRead - cacheWrite, cacheRead, cacheWrite, output };
}

export const openai: Provider = {
  name: 'OpenAI',
  credential: 'the API key',
  signIn: 'Set OPENAI_API_KEY (the openai-api-key input), or set `llm.provider: rules`.',
  addressVariable: 'OPENAI_BASE_URL',
  defaultModel: 'gpt-6.1-sol',
  takesEffort: REASONS,
  async connect({ env, baseUrl, fetch }) {
    // A local server needs no key, though the SDK insists on one.
    const key = variable(env, 'OPENAI_API_KEY') ?? (baseUrl ? 'none' : undefined);
    const apiKey = checkedKey(key, openai);
    const { default: Client, APIError } = await import('openai');
    const client = new Client({
      apiKey,
      baseURL: baseUrl ?? null,
      fetch,
      maxRetries: 0,
      timeout: NO_SDK_TIMEOUT,
      logLevel: 'off',
    });
    return {
      async create(request, maxTokens, signal) {
        const { data, response } = await client.chat.completions
          .create(paramsOf(request, maxTokens, baseUrl), { signal })
          .withResponse();
        const pieces: z.infer<typeof pieceSchema>[] = [];
        for await (const piece of isWhole(response) ? [await response.json()] : data) {
          pieces.push(readBody(pieceSchema, piece, openai));
        }
        const choices = pieces.flatMap((piece) => piece.choices);
        const finish = choices.findLast((choice) => choice.finish_reason)?.finish_reason;
        if (!finish) throw unfinished(pieces.length > 0, openai);
        const parts = choices.map(({ delta, message }) => delta ?? message);
        const text = parts.map((part) => part?.content ?? '').join('');
        return {
          stop: parts.some((part) => part?.refusal) ? 'refused' : (STOPS[finish] ?? 'done'),
          text: withoutNulls(text, request.schema),
          tokens: tokensOf(pieces.findLast(({ usage }) => usage)?.usage, request, text),
        };
      },
      readFailure(thrown) {
        if (!(thrown instanceof APIError) || thrown.headers === undefined) return null;
        return {
          status: Number(thrown.status ?? 500),
          message: z.object({ message: z.string() }).safeParse(thrown.error).data?.message,
          errorCode: thrown.code,
          headers: thrown.headers as Headers,
          midStream: thrown.status === undefined,
        };
      },
    };
  },
};
