import type { GenerateContentConfig, GenerateContentResponse, ThinkingLevel } from '@google/genai';
import { z } from 'zod';
import { parseJson } from '../../core/json.ts';
import type { HttpFailure } from '../failures.ts';
import { withoutConst } from '../json-schema.ts';
import type { BilledReply, LlmRequest, Reply } from '../request.ts';
import { checkedKey, readBody, unfinished, variable, type Provider } from './provider.ts';

/** Every other reason is one of Google's many filters. */
const STOPS: Readonly<Record<string, Reply['stop']>> = { STOP: 'done', MAX_TOKENS: 'cut-off' };

const errorSchema = z.object({
  error: z.object({
    message: z.string().optional(),
    details: z
      .array(z.object({ reason: z.string().optional(), retryDelay: z.string().optional() }))
      .catch([]),
  }),
});

function configOf({ settings, system, schema }: LlmRequest): GenerateContentConfig {
  const thinkingLevel = settings.effort?.toUpperCase() as ThinkingLevel | undefined;
  return {
    systemInstruction: system,
    responseMimeType: 'application/json',
    responseJsonSchema: withoutConst(schema),
    ...(thinkingLevel ? { thinkingConfig: { thinkingLevel } } : {}),
  };
}

function replyOf(pieces: readonly GenerateContentResponse[]): BilledReply {
  const candidates = pieces.flatMap((piece) => piece.candidates ?? []);
  const finish =
    candidates.findLast(({ finishReason }) => finishReason)?.finishReason ??
    pieces[0]?.promptFeedback?.blockReason;
  if (!finish) throw unfinished(candidates.length > 0, gemini);
  const parts = candidates.flatMap(({ content }) => content?.parts ?? []);
  const usage = pieces.findLast(({ usageMetadata }) => usageMetadata)?.usageMetadata;
  const cacheRead = usage?.cachedContentTokenCount ?? 0;
  return {
    stop: STOPS[finish] ?? 'refused',
    text: parts.map(({ text, thought }) => (thought ? '' : (text ?? ''))).join(''),
    tokens: {
      input: (usage?.promptTokenCount ?? 0) - cacheRead,
      cacheWrite: 0,
      cacheRead,
      output: (usage?.candidatesTokenCount ?? 0) + (usage?.thoughtsTokenCount ?? 0),
    },
  };
}

/** The SDK's message is the error's JSON, after some words of its own where a stream had begun. */
function failureOf({ status, message }: { status: number; message: string }): HttpFailure {
  const { error } = errorSchema.safeParse(parseJson(message.replace(/^[^{]*/, ''))).data ?? {};
  const delay = error?.details.find(({ retryDelay }) => retryDelay)?.retryDelay;
  const isBadKey = error?.details.some(({ reason }) => reason?.startsWith('API_KEY_'));
  return {
    status,
    message: error?.message,
    refusesCredentials: isBadKey,
    headers: delay ? new Headers({ 'retry-after': String(parseFloat(delay)) }) : undefined,
    midStream: !message.startsWith('{'),
  };
}

export const gemini: Provider = {
  name: 'Gemini',
  credential: 'the API key',
  signIn: 'Set GOOGLE_API_KEY (the google-api-key input), or set `llm.provider: rules`.',
  addressVariable: 'GOOGLE_GEMINI_BASE_URL',
  defaultModel: 'gemini-3.8-flash',
  takesEffort: /^(models\/)?gemini-([3-9]|(flash|pro).*-latest)/,
  async connect({ env, baseUrl, fetch }) {
    const apiKey = checkedKey(variable(env, 'GOOGLE_API_KEY', 'GEMINI_API_KEY'), gemini);
    const { GoogleGenAI, ApiError } = await import('@google/genai');
    // `vertexai` is spelled out, or a variable set for another tool could send requests elsewhere.
    const { models } = new GoogleGenAI({
      apiKey,
      vertexai: false,
      httpOptions: { baseUrl, fetch },
    });
    return {
      async create(request, maxOutputTokens, abortSignal) {
        const stream = await models.generateContentStream({
          model: request.settings.model,
          contents: [request.context, request.task],
          config: { ...configOf(request), maxOutputTokens, abortSignal },
        });
        const pieces: GenerateContentResponse[] = [];
        for await (const piece of stream) pieces.push(piece);
        return replyOf(pieces);
      },
      async countTokens({ settings, system, context, task, schema }, abortSignal) {
        // The counter takes contents alone, so the rest is counted as if it were among them.
        const contents = [system, JSON.stringify(schema), context, task];
        const body = await models.countTokens({
          model: settings.model,
          contents,
          config: { abortSignal },
        });
        return readBody(z.object({ totalTokens: z.number() }), body, gemini).totalTokens;
      },
      readFailure: (thrown) => (thrown instanceof ApiError ? failureOf(thrown) : null),
    };
  },
};
