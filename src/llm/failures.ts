import type { ErrorCode } from '../core/error-catalogue.ts';
import { SignalForgeError, type ErrorDetails } from '../core/errors.ts';
import { retryAfterSeconds } from '../core/waiting.ts';
import { code, joinWords } from '../core/words.ts';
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

/** How messages speak of one provider. */
export interface Service {
  readonly name: string;
  /** What it signs in with, to follow "refused". */
  readonly credential: string;
  /** The advice where that is missing or refused. */
  readonly signIn: string;
  /** The variable that gives it another address. */
  readonly addressVariable: string;
}

/** There are no credentials to try. */
export class NotSignedIn extends LlmFailure {
  constructor(what: string, { signIn: fix }: Service, cause?: unknown) {
    super('llm-auth', what, { lasting: true }, { fix, cause });
  }
}

export interface HttpFailure {
  /** Null where the SDK could not sign the request, and so sent none. */
  readonly status: number | null;
  readonly message: string | undefined;
  readonly errorCode?: string | null | undefined;
  readonly headers?: Headers | undefined;
  /** For a service that does not say so with a 401 or 403. */
  readonly refusesCredentials?: boolean | undefined;
  /** The reply had begun, so some of it may be billed. */
  readonly midStream?: boolean;
}

const OUT_OF_MONEY =
  /spend(ing)?.(limit|cap)|usage limits?|credit balance|credits are depleted|insufficient_quota/i;
const NEVER_CONNECTED = /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UND_ERR_CONNECT_TIMEOUT)$|CERT/;
const MAX_MESSAGE_CHARS = 300;

export function httpFailure(
  service: Service,
  failure: HttpFailure,
  settings: Settings,
  cause: unknown,
): LlmFailure {
  const { name } = service;
  const { status, message, errorCode } = failure;
  const reason = message?.replace(/\s+/g, ' ').slice(0, MAX_MESSAGE_CHARS).replace(/\.$/, '');
  if (status === null)
    return new NotSignedIn(`Cannot sign in to ${name}: ${reason}.`, service, cause);
  const said = reason ? `(${status}: ${reason}).` : `(${status}).`;
  const again = {
    retryAfterSeconds: retryAfterSeconds(failure.headers),
    maybeBilled: failure.midStream,
  };

  if (status === 402 || (status < 500 && OUT_OF_MONEY.test(`${errorCode} ${message}`))) {
    const fix = 'Raise the account’s spend limit or add credit; a retry cannot help.';
    const what = `The ${name} account has reached its spend limit ${said}`;
    return new LlmFailure('llm-rate-limit', what, { lasting: true }, { fix, cause });
  }
  if (status === 401 || status === 403 || failure.refusesCredentials) {
    const what = `${name} refused ${service.credential} ${said}`;
    return new LlmFailure('llm-auth', what, { lasting: true }, { fix: service.signIn, cause });
  }
  if (status === 429) {
    const what = `${name} limited the rate of requests ${said}`;
    return new LlmFailure('llm-rate-limit', what, { retry: 'rate-limit', ...again }, { cause });
  }
  if (status >= 500 || status === 408) {
    const what = `${name} ${status === 529 || status === 503 ? 'is overloaded' : 'failed'} ${said}`;
    return new LlmFailure('llm-unavailable', what, { retry: 'server', ...again }, { cause });
  }
  const what = `${name} refused a request to ${code(settings.model)} ${said}`;
  const keys = ['model', 'effort', 'max_output_tokens'].map((key) =>
    code(`${settings.step}.${key}`),
  );
  const fix = `Check ${joinWords(keys)}, or set ${code(`${settings.step}.provider: rules`)}.`;
  return new LlmFailure('llm-rejected', what, { maybeBilled: failure.midStream }, { fix, cause });
}

export function timedOut({ name }: Service, { timeoutSeconds }: Settings): LlmFailure {
  const what = `${name} gave no whole reply within ${timeoutSeconds} s.`;
  const fix = `Run again later, raise ${code('llm.timeout_seconds')}, or lower ${code('llm.effort')}.`;
  return new LlmFailure(
    'llm-unavailable',
    what,
    { retry: 'connection', maybeBilled: true },
    { fix },
  );
}

function systemCode(thrown: unknown): string | undefined {
  if (!(thrown instanceof Error)) return undefined;
  const own = 'code' in thrown && typeof thrown.code === 'string' ? thrown.code : undefined;
  return systemCode(thrown.cause) ?? own;
}

export function connectionFailure({ name }: Service, cause: unknown): LlmFailure {
  const reason = systemCode(cause);
  const maybeBilled = !NEVER_CONNECTED.test(reason ?? '');
  const happened = maybeBilled
    ? `The connection to ${name} ended without a whole reply`
    : `${name} could not be reached`;
  const what = `${happened}${reason ? ` (${reason})` : ''}.`;
  return new LlmFailure('llm-unavailable', what, { retry: 'connection', maybeBilled }, { cause });
}

export function cancelled(): SignalForgeError {
  return new SignalForgeError('cancelled', 'The run was stopped before the LLM answered.');
}
