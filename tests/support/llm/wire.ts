import type { IncomingMessage, ServerResponse } from 'node:http';

export const API_KEY = 'sk-ant-stand-in-0123456789';

export interface Usage {
  input_tokens: number;
  cache_creation_input_tokens: number;
  cache_read_input_tokens: number;
  output_tokens: number;
}

export interface Failure {
  status: number;
  retryAfter?: number;
  errorCode?: string;
  message?: string;
}

/** One request, whichever service it was meant for. */
export interface Received {
  isCount: boolean;
  /** The request in the shape of Anthropic's, which the stand-in works from. */
  message: any;
  /** What the service would answer instead of a reply. */
  refusal?: Failure | undefined;
}

export interface Output {
  text: string;
  /** In Anthropic's words. */
  stop: string;
  usage: Usage;
}

/** How one service speaks. The first frame of a stream holds no text, and the last ones say why it stops. */
export interface Wire {
  /** Explicit credentials and the address, so that no SDK looks for either. */
  env(url: string): Record<string, string>;
  /** Null for an address that the service does not have; a string is a whole answer in JSON. */
  read(request: IncomingMessage, raw: string): Received | string | null;
  fail(response: ServerResponse, failure: Failure): void;
  counted(tokens: number): object;
  whole(output: Output, message: any): object;
  stream(output: Output, message: any): { type: string; frames: (string | Buffer)[] };
  /** The service failing after a stream has begun. */
  failedFrame: string | Buffer;
  outOfMoney: Failure;
}

export function sendJson(response: ServerResponse, status: number, json: object, headers = {}) {
  response.writeHead(status, { 'content-type': 'application/json', ...headers });
  response.end(JSON.stringify(json));
}

export const retryHeader = ({ retryAfter }: Failure) =>
  retryAfter === undefined ? {} : { 'retry-after': retryAfter };

export const badRequest = (message: string | undefined): Failure | undefined =>
  message === undefined ? undefined : { status: 400, message };

export const inPieces = (text: string): string[] => text.match(/[^]{1,200}/gu) ?? [];

export const textBlocks = (texts: string[]) => texts.map((text) => ({ type: 'text', text }));

export const promptTokens = (usage: Usage) =>
  usage.input_tokens + usage.cache_creation_input_tokens + usage.cache_read_input_tokens;
