import type { z } from 'zod';
import type { Env } from '../../core/types/host.ts';
import { LONGEST_TIMER_MS } from '../../core/waiting.ts';
import { LlmFailure, NotSignedIn, type HttpFailure, type Service } from '../failures.ts';
import type { BilledReply, LlmRequest } from '../request.ts';

/** One attempt each, through the vendor's SDK, with none of its own retries. */
export interface Transport {
  create(request: LlmRequest, maxTokens: number, signal: AbortSignal): Promise<BilledReply>;
  /** Absent where the service has no free counter to rely on. */
  readonly countTokens?: (request: LlmRequest, signal: AbortSignal) => Promise<number>;
  /** What the SDK threw, where it is the service's own answer and not a broken connection. */
  readFailure(thrown: unknown): HttpFailure | null;
}

export interface Connection {
  readonly env: Env;
  /** Checked already; undefined for the service's own address. */
  readonly baseUrl: string | undefined;
  readonly fetch: typeof fetch;
}

export interface Provider extends Service {
  readonly defaultModel: string;
  /** The models known to take an effort. Others may answer one with a 400. */
  readonly takesEffort: RegExp;
  /** Loads the SDK. Throws `LlmFailure` where the credentials are missing. */
  connect(connection: Connection): Promise<Transport>;
}

/** `connect` keeps the time itself, so each SDK's timeout is set as far off as a timer allows. */
export const NO_SDK_TIMEOUT = LONGEST_TIMER_MS;

export const variable = (env: Env, ...names: readonly string[]): string | undefined =>
  names.map((name) => env[name]?.trim()).find(Boolean);

export function checkedKey(key: string | undefined, service: Service): string {
  if (key !== undefined && /^[!-~]+$/.test(key)) return key;
  const { name, signIn: fix } = service;
  if (key === undefined)
    throw new NotSignedIn(`The provider is ${name}, and there is no API key.`, service);
  const what = `The ${name} API key holds a space or a stray character.`;
  throw new LlmFailure('llm-auth', what, {}, { fix });
}

function notFromService({ name, addressVariable }: Service): LlmFailure {
  const what = `The answer did not come from ${name}’s API.`;
  const fix = `Check ${addressVariable} and any proxy, then run again.`;
  return new LlmFailure('llm-unavailable', what, { retry: 'server' }, { fix });
}

export function readBody<T>(schema: z.ZodType<T>, body: unknown, service: Service): T {
  const parsed = schema.safeParse(body);
  if (parsed.success) return parsed.data;
  throw notFromService(service);
}

/** Some gateways send the whole reply at once, though a stream was asked for. */
export function isWhole(response: Response): boolean {
  return response.headers.get('content-type')?.includes('application/json') === true;
}

/** A stream that stops before it says why is a broken connection, whatever text came first. */
export function unfinished(sawAnything: boolean, service: Service): Error {
  return sawAnything ? new Error('The stream ended early.') : notFromService(service);
}
