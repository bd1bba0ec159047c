import { subschemas } from '../anthropic-rules.ts';
import {
  API_KEY,
  badRequest,
  inPieces,
  promptTokens,
  retryHeader,
  sendJson,
  textBlocks,
  type Output,
  type Wire,
} from './wire.ts';

const FIELDS = `model messages response_format max_tokens max_completion_tokens reasoning_effort
  stream stream_options store temperature`.split(/\s+/);
const FINISHES: Record<string, string> = { end_turn: 'stop', refusal: 'stop' };

function schemaProblem(root: any): string | undefined {
  const all = subschemas(root);
  const objects = all.filter(({ type }) => type === 'object');
  const unsupported = ['oneOf', 'allOf', 'not'].find((key) => all.some((each) => key in each));
  if (root.type !== 'object') return 'the root must be an object';
  if (unsupported) return `'${unsupported}' is not permitted`;
  if (objects.some((each) => each.additionalProperties !== false)) {
    return "'additionalProperties' is required to be false";
  }
  const isWhole = ({ properties, required }: any) =>
    Object.keys(properties).every((key) => required?.includes(key));
  return objects.every(isWhole) ? undefined : "'required' must include every key in properties";
}

export function openAiProblem(body: any): string | undefined {
  const extra = Object.keys(body).find((key) => !FIELDS.includes(key));
  const reasons = body.model.startsWith('gpt-6');
  const format = body.response_format?.json_schema;
  if (extra) return `Unknown parameter: '${extra}'.`;
  if (reasons && 'max_tokens' in body) return "Use 'max_completion_tokens' instead.";
  if (reasons && 'temperature' in body) return "Unsupported parameter: 'temperature'.";
  if (!reasons && 'reasoning_effort' in body) return "Unsupported parameter: 'reasoning_effort'.";
  if (body.stream_options && !body.stream) return "'stream_options' needs 'stream'.";
  if (format && !/^[\w-]{1,64}$/.test(format.name ?? '')) return "Invalid 'json_schema.name'.";
  return format?.strict ? schemaProblem(format.schema) : undefined;
}

/** A strict reply has every field, with null for those that a model would leave out. */
function withEveryField(value: any, schema: any): any {
  if (Array.isArray(value)) return value.map((item) => withEveryField(item, schema.items ?? {}));
  if (typeof value !== 'object' || value === null) return value;
  const fits = ({ properties: p }: any) =>
    p && (!p.type || [p.type.const, p.type.enum].flat().includes(value.type));
  const { properties = {} } = [schema, ...(schema.anyOf ?? [])].find(fits) ?? {};
  return Object.fromEntries(
    Object.keys(properties).map((key) => [
      key,
      withEveryField(value[key] ?? null, properties[key]),
    ]),
  );
}

function said({ text, stop }: Output, message: any): { content?: string; refusal?: string } {
  if (stop === 'refusal') return { refusal: 'I cannot help with that.' };
  const { schema } = message.output_config.format;
  const isJson = stop === 'end_turn' && text.startsWith('{');
  return { content: isJson ? JSON.stringify(withEveryField(JSON.parse(text), schema)) : text };
}

const usageOf = ({ usage }: Output) => ({
  prompt_tokens: promptTokens(usage),
  completion_tokens: usage.output_tokens,
  prompt_tokens_details: { cached_tokens: usage.cache_read_input_tokens },
});
const finishOf = ({ stop }: Output) => FINISHES[stop] ?? 'length';
const frame = (json: object) => `data: ${JSON.stringify(json)}\n\n`;
const chunk = (delta: object, finish_reason: string | null = null) =>
  frame({ object: 'chat.completion.chunk', choices: [{ index: 0, delta, finish_reason }] });

export const openai: Wire = {
  env: (url) => ({ OPENAI_API_KEY: API_KEY, OPENAI_BASE_URL: `${url}/v1` }),
  read({ url, headers }, raw) {
    if (url !== '/v1/chat/completions') return null;
    const body = JSON.parse(raw);
    const [system, user] = body.messages;
    const message = {
      ...body,
      max_tokens: body.max_completion_tokens ?? body.max_tokens,
      system: system.content,
      messages: [{ content: textBlocks(user.content.split('\n\n')) }],
      output_config: { format: body.response_format.json_schema },
    };
    // The local model stands for one on a compatible server, which asks for no key.
    if (body.model !== 'llama' && headers.authorization !== `Bearer ${API_KEY}`) {
      return { isCount: false, message, refusal: { status: 401, message: 'Incorrect API key.' } };
    }
    const refusal = /^(gpt-6(\.1)?-(sol|luna)|gpt-4\.1|llama)$/.test(body.model)
      ? badRequest(openAiProblem(body))
      : { status: 404, message: `The model ${body.model} does not exist.` };
    return { isCount: false, message, refusal };
  },
  fail(response, failure) {
    const error = { message: failure.message, type: 'error', code: failure.errorCode ?? null };
    sendJson(response, failure.status, { error }, retryHeader(failure));
  },
  counted: () => ({}),
  whole: (output, message) => ({
    choices: [{ message: said(output, message), finish_reason: finishOf(output) }],
    usage: usageOf(output),
  }),
  stream(output, message) {
    const { content = '', refusal } = said(output, message);
    const counts = message.stream_options?.include_usage && message.model !== 'llama';
    const frames = [
      chunk({ role: 'assistant', content: '', refusal }),
      ...inPieces(content).map((piece) => chunk({ content: piece })),
      chunk({}, finishOf(output)),
      `${counts ? frame({ choices: [], usage: usageOf(output) }) : ''}data: [DONE]\n\n`,
    ];
    return { type: 'text/event-stream', frames };
  },
  failedFrame: frame({ error: { message: 'The server had an error.', type: 'server_error' } }),
  outOfMoney: { status: 429, errorCode: 'insufficient_quota', retryAfter: 0 },
};
