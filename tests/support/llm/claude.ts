import { KNOWN_MODEL, requestProblem } from '../anthropic-rules.ts';
import {
  API_KEY,
  badRequest,
  inPieces,
  retryHeader,
  sendJson,
  type Failure,
  type Output,
  type Wire,
} from './wire.ts';

const ERROR_TYPES: Record<number, string> = {
  400: 'invalid_request_error',
  401: 'authentication_error',
  404: 'not_found_error',
  429: 'rate_limit_error',
  529: 'overloaded_error',
};

const heading = (model: string) => ({ id: 'msg_1', type: 'message', role: 'assistant', model });
const thinkingOf = (model: string) =>
  model.endsWith('-5-5') ? [{ type: 'thinking', thinking: '', signature: 'x' }] : [];

export function messageEvents({ text, stop, usage }: Output, { model }: any): any[] {
  const start = { ...heading(model), content: [], usage: { ...usage, output_tokens: 1 } };
  const block = (index: number, content_block: object, deltas: object[]) => [
    { type: 'content_block_start', index, content_block },
    ...deltas.map((delta) => ({ type: 'content_block_delta', index, delta })),
    { type: 'content_block_stop', index },
  ];
  const thinking = thinkingOf(model);
  const deltas = inPieces(text).map((piece) => ({ type: 'text_delta', text: piece }));
  return [
    { type: 'message_start', message: start },
    ...thinking.flatMap((each) => block(0, each, [{ type: 'thinking_delta', thinking: 'Hm.' }])),
    { type: 'ping' },
    ...(text ? block(thinking.length, { type: 'text', text: '' }, deltas) : []),
    {
      type: 'message_delta',
      delta: { stop_reason: stop, stop_sequence: null },
      usage: { input_tokens: null, output_tokens: usage.output_tokens },
    },
    { type: 'message_stop' },
  ];
}

const frame = (event: any) => `event: ${event.type}\ndata: ${JSON.stringify(event)}\n\n`;

export const claudeRefusal = (message: any, isCount: boolean): Failure | undefined =>
  KNOWN_MODEL.test(message.model)
    ? badRequest(requestProblem(message, isCount))
    : { status: 404, message: `model: ${message.model}` };

export const anthropic: Wire = {
  env: (url) => ({ ANTHROPIC_API_KEY: API_KEY, ANTHROPIC_BASE_URL: url }),
  read({ url, headers }, raw) {
    const path = url?.split('?')[0];
    const isCount = path === '/v1/messages/count_tokens';
    if (!isCount && path !== '/v1/messages') return null;
    const message = JSON.parse(raw);
    const hasKey =
      headers['x-api-key'] === API_KEY || headers.authorization === `Bearer ${API_KEY}`;
    if (!hasKey)
      return { isCount, message, refusal: { status: 401, message: 'invalid x-api-key' } };
    const refusal = headers['anthropic-version']
      ? claudeRefusal(message, isCount)
      : badRequest('anthropic-version: header is required');
    return { isCount, message, refusal };
  },
  fail(response, failure) {
    const { status, errorCode, message } = failure;
    const details = errorCode && { error_code: errorCode };
    const error = { type: ERROR_TYPES[status] ?? 'api_error', message, details };
    sendJson(response, status, { type: 'error', error }, retryHeader(failure));
  },
  counted: (tokens) => ({ input_tokens: tokens }),
  whole: ({ text, stop, usage }, { model }) => ({
    ...heading(model),
    content: [...thinkingOf(model), ...(text ? [{ type: 'text', text }] : [])],
    stop_reason: stop,
    stop_sequence: null,
    usage,
  }),
  stream: (output, message) => ({
    type: 'text/event-stream',
    frames: messageEvents(output, message).map(frame),
  }),
  failedFrame: frame({ type: 'error', error: { type: 'overloaded_error', message: 'Overloaded' } }),
  outOfMoney: { status: 429, errorCode: 'enforced_spend_limit_reached', retryAfter: 0 },
};
