import { subschemas } from '../anthropic-rules.ts';
import {
  API_KEY,
  badRequest,
  inPieces,
  promptTokens,
  sendJson,
  textBlocks,
  type Output,
  type Wire,
} from './wire.ts';

const ROUTE = /^\/v1(?:beta)?\/models\/([^:]+):(countTokens|streamGenerateContent\?alt=sse)$/;
const KEYWORDS = `type format title description enum items prefixItems minItems maxItems minimum
  maximum anyOf oneOf properties additionalProperties required`.split(/\s+/);
const FINISHES: Record<string, string> = { end_turn: 'STOP', refusal: 'PROHIBITED_CONTENT' };
const THOUGHT_TOKENS = 2;

export function geminiProblem(model: string, body: any, isCount: boolean): string | undefined {
  const { responseJsonSchema: schema, ...config } = body.generationConfig ?? {};
  const unknown = subschemas(schema ?? {})
    .flatMap((each) => Object.keys(each))
    .find((key) => !KEYWORDS.includes(key));
  const level = config.thinkingConfig?.thinkingLevel;
  if (isCount && body.systemInstruction) return 'Unknown name "systemInstruction".';
  if (unknown) return `Unknown name "${unknown}" in the response schema.`;
  if (schema && config.responseMimeType !== 'application/json') return 'A schema needs JSON.';
  if (config.maxOutputTokens > 65_536) return 'maxOutputTokens is too large.';
  if (level && model.startsWith('gemini-2'))
    return 'Thinking level is not supported for this model.';
  return level && !['LOW', 'MEDIUM', 'HIGH'].includes(level)
    ? 'Invalid thinking level.'
    : undefined;
}

const frame = (json: object) => `data: ${JSON.stringify(json)}\r\n\r\n`;
const candidate = (part: object, more = {}) => ({
  candidates: [{ content: { role: 'model', parts: [part] }, ...more }],
});
const ending = ({ stop, usage }: Output, text: string) => ({
  ...candidate({ text }, { finishReason: FINISHES[stop] ?? 'MAX_TOKENS' }),
  usageMetadata: {
    promptTokenCount: promptTokens(usage),
    candidatesTokenCount: usage.output_tokens - THOUGHT_TOKENS,
    thoughtsTokenCount: THOUGHT_TOKENS,
  },
});

export const gemini: Wire = {
  env: (url) => ({ GEMINI_API_KEY: API_KEY, GOOGLE_GEMINI_BASE_URL: url }),
  read({ url = '', headers }, raw) {
    const [, model, action] = ROUTE.exec(url) ?? [];
    if (!model) return null;
    const isCount = action === 'countTokens';
    const body = JSON.parse(raw);
    const blocks = (content: any) => textBlocks(content?.parts.map(({ text }: any) => text) ?? []);
    const { maxOutputTokens, responseJsonSchema: schema } = body.generationConfig ?? {};
    const message = {
      model,
      stream: true,
      max_tokens: maxOutputTokens,
      system: blocks(body.systemInstruction),
      messages: [{ content: body.contents.flatMap(blocks) }],
      output_config: { format: schema },
    };
    if (headers['x-goog-api-key'] !== API_KEY) {
      const refusal = { status: 400, errorCode: 'API_KEY_INVALID', message: 'API key not valid.' };
      return { isCount, message, refusal };
    }
    const refusal = /^gemini-(3\.8|2\.5)-flash$/.test(model)
      ? badRequest(geminiProblem(model, body, isCount))
      : { status: 404, message: `models/${model} is not found.` };
    return { isCount, message, refusal };
  },
  // It gives the wait in the body, and no header.
  fail(response, { status, message, errorCode, retryAfter }) {
    const details = [
      ...(errorCode ? [{ reason: errorCode }] : []),
      ...(retryAfter === undefined ? [] : [{ retryDelay: `${retryAfter}s` }]),
    ];
    sendJson(response, status, { error: { code: status, message, details } });
  },
  counted: (tokens) => ({ totalTokens: tokens }),
  whole: (output) => ending(output, output.text),
  stream: (output) => ({
    type: 'text/event-stream',
    frames: [
      frame(candidate({ text: 'Hm.', thought: true })),
      ...inPieces(output.text).map((text) => frame(candidate({ text }))),
      frame(ending(output, '')),
    ],
  }),
  failedFrame: frame({ error: { code: 503, message: 'Overloaded.', status: 'UNAVAILABLE' } }),
  outOfMoney: {
    status: 429,
    message: 'Your project has exceeded its spending cap.',
    retryAfter: 0,
  },
};
