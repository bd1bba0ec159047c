import type { ErrorCode } from '../core/error-catalogue.ts';
import { SignalForgeError, type ErrorDetails } from '../core/errors.ts';
import { code } from '../core/words.ts';
import type { Settings } from './request.ts';

interface Handling {
  /** Which retry allowance it draws on; absent where no retry can help. */
  readonly retry?: keyof Settings['retries'];
  readonly retryAfterSeconds?: number;
  /** Every later call would fail in the same way. */
  readonly lasting?: boolean;
  /** The request may have run although no reply came. */
  readonly maybeBilled?: boolean;
}

export class LlmFailure extends SignalForgeError {
  readonly handling: Handling;

  constructor(errorCode: ErrorCode, what: string, handling: Handling, details?: ErrorDetails) {
    super(errorCode, what, details);
    this.handling = handling;
  }
}

interface HttpFailure {
  readonly status: number;
  readonly message: string | null;
  readonly errorCode: string | null;
  readonly headers: Headers | undefined;
}

const OUT_OF_MONEY = /spend.limit|usage limits?|credit balance/i;
const NEVER_CONNECTED = /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UND_ERR_CONNECT_TIMEOUT)$|CERT/;
const MAX_MESSAGE_CHARS = 300;

function retryAfterSeconds(headers: Headers | undefined): number | undefined {
  const value = headers?.get('retry-after')?.trim();
  if (!value) return undefined;
  const seconds = /^[\d.]+$/.test(value) ? Number(value) : (Date.parse(value) - Date.now()) / 1000;
  return Number.isNaN(seconds) ? undefined : Math.max(0, seconds);
}

export function httpFailure(failure: HttpFailure, settings: Settings, cause: unknown): LlmFailure {
  const { status, message, errorCode } = failure;
  const reason = message?.replace(/\s+/g, ' ').slice(0, MAX_MESSAGE_CHARS).replace(/\.$/, '');
  const said = reason ? `(${status}: ${reason}).` : `(${status}).`;
  const wait = { retryAfterSeconds: retryAfterSeconds(failure.headers) };

  if (status === 402 || (status < 500 && OUT_OF_MONEY.test(`${errorCode} ${message}`))) {
    const fix =
      'Raise the spend limit or add credit in the Anthropic console; a retry cannot help.';
    const what = `The Anthropic account has reached its spend limit ${said}`;
    return new LlmFailure('llm-rate-limit', what, { lasting: true }, { fix, cause });
  }
  if (status === 401 || status === 403) {
    const what = `Anthropic refused the API key ${said}`;
    return new LlmFailure('llm-auth', what, { lasting: true }, { cause });
  }
  if (status === 429) {
    const what = `Anthropic limited the rate of requests ${said}`;
    return new LlmFailure('llm-rate-limit', what, { retry: 'rate-limit', ...wait }, { cause });
  }
  if (status >= 500 || status === 408) {
    const what = `Anthropic ${status === 529 ? 'is overloaded' : 'failed'} ${said}`;
    return new LlmFailure('llm-unavailable', what, { retry: 'server', ...wait }, { cause });
  }
  const what = `Anthropic refused a request to ${code(settings.model)} ${said}`;
  const keys = [`${settings.step}.model`, `${settings.step}.max_output_tokens`].map(code);
  const fix = `Check ${keys.join(' and ')}, or set ${code(`${settings.step}.provider: rules`)}.`;
  return new LlmFailure('llm-rejected', what, {}, { fix, cause });
}

function systemCode(thrown: unknown): string | undefined {
  if (!(thrown instanceof Error)) return undefined;
  const own = 'code' in thrown && typeof thrown.code === 'string' ? thrown.code : undefined;
  return systemCode(thrown.cause) ?? own;
}

export function connectionFailure(cause: unknown): LlmFailure {
  const reason = systemCode(cause);
  const maybeBilled = !NEVER_CONNECTED.test(reason ?? '');
  const happened = maybeBilled
    ? 'The connection to Anthropic ended without a whole reply'
    : 'Anthropic could not be reached';
  const what = `${happened}${reason ? ` (${reason})` : ''}.`;
  return new LlmFailure('llm-unavailable', what, { retry: 'connection', maybeBilled }, { cause });
}

export function cancelled(): SignalForgeError {
  return new SignalForgeError('cancelled', 'The run was stopped before the LLM answered.');
}
