import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text as readText } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { promptBlocks } from './anthropic-rules.ts';
import { readQuestion, scriptedReply, type Asked } from './anthropic-script.ts';
import { anthropic } from './llm/claude.ts';
import { sendJson, type Failure, type Usage, type Wire } from './llm/wire.ts';

export { customTest } from './anthropic-script.ts';
export { API_KEY, type Usage } from './llm/wire.ts';

const CHARS_A_TOKEN = 3.5;
const MIN_CACHED_TOKENS = 1024;

export interface Call extends Asked {
  /** The request's body, as it came over the wire and parsed. */
  raw: string;
  body: any;
  /** The same in the shape of Anthropic's, whatever the provider. */
  message: any;
  receivedAt: number;
  /** Set once the call has been answered with a message. */
  usage?: Usage;
  answeredAt?: number;
}

export type Fault =
  | Failure
  | 'fails-midway'
  | 'ends-midway'
  | 'stalls-midway'
  | 'unstreamed'
  | 'drop'
  | 'hang'
  | 'refusal'
  | 'cut-off'
  | 'context-window'
  | 'malformed'
  | 'not-a-message';

export interface AnthropicOptions {
  /** Replaces or edits the scripted reply. A string is sent as it is; undefined keeps the script's. */
  reply?: (call: Call, scripted: any) => object | string | undefined;
  /** `index` counts calls to /v1/messages from 0, retries included. */
  fault?: (call: Call, index: number) => Fault | undefined;
  latency?: { seconds: number; tokensPerSecond: number };
}

export interface Anthropic {
  /** Give this to the child process. */
  env: Record<string, string> & { ANTHROPIC_API_KEY: string; ANTHROPIC_BASE_URL: string };
  /** Every request to /v1/messages, and every one to the free count_tokens. */
  calls: Call[];
  counts: Call[];
  /** The messages of the 400s that it gave by its own rules. */
  refusals: string[];
  mostAtOnce: number;
  /** May be replaced between runs. */
  options: AnthropicOptions;
  close(): Promise<void>;
}

const tokensIn = (text: string) => Math.ceil(text.length / CHARS_A_TOKEN);

/** The prompt up to each cache breakpoint that is long enough to be cached, and the whole of it. */
function prefixesOf(body: any): { cacheable: string[]; whole: string } {
  let whole = JSON.stringify(body.output_config?.format ?? '');
  const cacheable: string[] = [];
  for (const block of promptBlocks(body)) {
    whole += block.text ?? '';
    if (block.cache_control && tokensIn(whole) >= MIN_CACHED_TOKENS) cacheable.push(whole);
  }
  return { cacheable, whole };
}

function outputOf(call: Call, fault: Fault | undefined, options: AnthropicOptions) {
  if (fault === 'refusal') return { text: '', stop: 'refusal' };
  if (fault === 'malformed') return { text: 'Here is my draft: {"tests": [', stop: 'end_turn' };
  const scripted = scriptedReply(call);
  const reply = options.reply?.(call, scripted) ?? scripted;
  const text = typeof reply === 'string' ? reply : JSON.stringify(reply);
  const half = text.slice(0, text.length / 2);
  const room = Math.floor(call.message.max_tokens * CHARS_A_TOKEN);
  if (fault === 'cut-off') return { text: half, stop: 'max_tokens' };
  if (fault === 'context-window') return { text: half, stop: 'model_context_window_exceeded' };
  return { text: text.slice(0, room), stop: text.length > room ? 'max_tokens' : 'end_turn' };
}

/** A loopback stand-in for Anthropic, or with `wire` for another provider. Tokens and latency are simulated. */
export async function startAnthropic(
  options: AnthropicOptions = {},
  wire: Wire = anthropic,
): Promise<Anthropic> {
  const cachedPrefixes = new Set<string>();
  let atOnce = 0;

  async function answer(call: Call, fault: Fault | undefined, response: ServerResponse) {
    const { message } = call;
    const { model } = message;
    const { text, stop } = outputOf(call, fault, standIn.options);
    const { cacheable, whole } = prefixesOf(message);
    const read = tokensIn(cacheable.findLast((prefix) => cachedPrefixes.has(model + prefix)) ?? '');
    const cached = tokensIn(cacheable.at(-1) ?? '');
    const usage = {
      input_tokens: tokensIn(whole) - cached,
      cache_creation_input_tokens: cached - read,
      cache_read_input_tokens: read,
      output_tokens: tokensIn(text),
    };
    const { seconds = 0, tokensPerSecond = Infinity } = standIn.options.latency ?? {};
    await sleep(seconds * 1000);
    cacheable.forEach((prefix) => cachedPrefixes.add(model + prefix));
    await sleep((usage.output_tokens / tokensPerSecond) * 1000);
    const output = { text, stop, usage };
    call.usage = usage;
    call.answeredAt = Date.now();
    if (!message.stream || fault === 'unstreamed') {
      return sendJson(response, 200, wire.whole(output, message));
    }
    const { type, frames } = wire.stream(output, message);
    const breaks = typeof fault === 'string' && fault.endsWith('-midway');
    response.writeHead(200, { 'content-type': type });
    for (const frame of breaks ? frames.slice(0, -2) : frames) response.write(frame);
    if (fault === 'stalls-midway') return;
    response.end(fault === 'fails-midway' ? wire.failedFrame : undefined);
  }

  async function handle(request: IncomingMessage, response: ServerResponse) {
    const sendError = (failure: Failure) =>
      wire.fail(response, { message: 'Scripted failure', ...failure });
    const raw = await readText(request);
    const received = request.method === 'POST' ? wire.read(request, raw) : null;
    if (received === null) return sendError({ status: 404, message: 'Not found' });
    if (typeof received === 'string') return sendJson(response, 200, JSON.parse(received));
    const { isCount, message, refusal } = received;
    const body = JSON.parse(raw);
    const call: Call = { ...readQuestion(message), raw, body, message, receivedAt: Date.now() };
    const index = (isCount ? standIn.counts : standIn.calls).push(call) - 1;

    if (refusal?.status === 400) standIn.refusals.push(refusal.message!);
    if (refusal) return sendError(refusal);
    if (isCount) return sendJson(response, 200, wire.counted(tokensIn(prefixesOf(message).whole)));

    const fault = standIn.options.fault?.(call, index);
    if (typeof fault === 'object') return sendError(fault);
    if (fault === 'drop') return void request.socket.destroy();
    if (fault === 'not-a-message') return sendJson(response, 200, { login: 'required' });
    if (fault === 'hang') return;
    standIn.mostAtOnce = Math.max(standIn.mostAtOnce, ++atOnce);
    await answer(call, fault, response).finally(() => atOnce--);
  }

  // A bug in a test's script must fail that test, so it is left to surface as a rejection.
  const server = createServer((request, response) => {
    void handle(request, response).catch((error) => {
      response.destroy();
      throw error;
    });
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve).unref());
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const standIn: Anthropic = {
    env: wire.env(url) as Anthropic['env'],
    calls: [],
    counts: [],
    refusals: [],
    mostAtOnce: 0,
    options,
    close: () => new Promise((resolve) => server.close(() => resolve()).closeAllConnections()),
  };
  return standIn;
}
