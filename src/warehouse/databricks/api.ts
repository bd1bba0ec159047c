import { setTimeout as delay } from 'node:timers/promises';
import { z } from 'zod';
import { messageOf, QueryError, SignalForgeError } from '../../core/errors.ts';
import { parseJson } from '../../core/json.ts';
import { proxiedFetch } from '../../core/proxy.ts';
import type { Host } from '../../core/types/host.ts';
import type { Target } from '../../core/types/project.ts';
import { retryAfterSeconds } from '../../core/waiting.ts';
import { TokenRefused } from '../token.ts';
import { signIn, type AuthHeaders } from './auth.ts';
import type { DatabricksProfile } from './profile.ts';

const REQUEST_TIMEOUT_MS = 60_000;
const FIRST_WAIT_MS = 250;
const LONGEST_WAIT_MS = 30_000;
/** The service asks for patience with these, so they get about a minute of it. */
const BUSY = [429, 503];
const TRIES_WHEN_BUSY = 9;
const TRIES_WHEN_BROKEN = 3;

const refusalSchema = z.object({ message: z.string() });

interface Reply {
  /** 0 where none came. */
  readonly status: number;
  readonly body: unknown;
  readonly reason: string;
  readonly retryAfterMs: number;
}

/**
 * Posts `body`, or else gets, under the Statement Execution API. `signal` stops further tries but
 * not a request under way: its reply may name a statement that must then be cancelled.
 */
export type Api = (path: string, signal: AbortSignal, body?: object) => Promise<unknown>;

/** `fetch` says only "fetch failed"; the cause names the address. */
const reasonOf = (error: unknown): string =>
  messageOf(error instanceof Error && error.cause instanceof Error ? error.cause : error);

async function replyOf(response: Response): Promise<Reply> {
  const { status, headers } = response;
  // Undefined for a gateway's page, which says nothing that the status does not.
  const body = parseJson((await response.text()) || '{}');
  const message = refusalSchema.safeParse(body).data?.message;
  const reason = message ?? headers.get('x-databricks-reason-phrase') ?? `HTTP ${status}`;
  return { status, body, reason, retryAfterMs: (retryAfterSeconds(headers) ?? 0) * 1000 };
}

function triesFor({ status }: Reply): number {
  if (BUSY.includes(status)) return TRIES_WHEN_BUSY;
  return status === 0 || status >= 500 ? TRIES_WHEN_BROKEN : 1;
}

/** `stopped` ends the requests that are still under way. */
export function createApi(
  profile: DatabricksProfile,
  target: Target,
  host: Host,
  stopped: AbortSignal,
): Api {
  const fetcher = proxiedFetch(host.env);
  let signedIn: Promise<AuthHeaders> | undefined;

  function outage(kind: 'auth' | 'connection', what: string, fix?: string): SignalForgeError {
    const details = { where: target.file, ...(fix ? { fix } : {}) };
    return new SignalForgeError(`warehouse-${kind}`, host.secrets.hide(what), details);
  }

  async function send(path: string, body: object | undefined): Promise<Reply> {
    const credentials = (signedIn ??= signIn(profile, host));
    const forget = (): void => void (signedIn === credentials && (signedIn = undefined));
    try {
      const identity = await credentials.catch((error: unknown) => {
        forget();
        throw error;
      });
      const response = await fetcher(`${profile.origin}/api/2.0/sql/statements${path}`, {
        method: body ? 'POST' : 'GET',
        headers: {
          ...profile.headers,
          ...identity,
          accept: 'application/json',
          'content-type': 'application/json',
          'user-agent': 'signalforge',
        },
        body: body ? JSON.stringify(body) : null,
        redirect: 'manual',
        signal: AbortSignal.any([stopped, AbortSignal.timeout(REQUEST_TIMEOUT_MS)]),
      });
      if (isDenied(response)) forget();
      return await replyOf(response);
    } catch (error) {
      if (error instanceof SignalForgeError) throw error;
      if (error instanceof TokenRefused) {
        throw outage('auth', `Cannot sign in to Databricks: ${error.message}`);
      }
      return { status: 0, body: undefined, reason: reasonOf(error), retryAfterMs: 0 };
    }
  }

  function failureOf(reply: Reply, path: string): Error {
    const { status, reason } = reply;
    if (isDenied(reply)) {
      const fix =
        'Check the target’s credentials, and that they have CAN USE on the SQL warehouse.';
      return outage('auth', `Databricks refused the request: ${reason}`, fix);
    }
    if (status === 0 || status === 503) {
      return outage('connection', `Cannot reach Databricks: ${reason}`);
    }
    if (status < 400) {
      const what = `${profile.origin} answered with a page or a redirect, and not as Databricks’ API.`;
      const fix = 'Check `host`, and that this machine’s network may reach the workspace.';
      return outage('connection', what, fix);
    }
    if (status === 404 && path === '') {
      const fix = 'Check `host` and `http_path` against the warehouse’s Connection details.';
      return outage('connection', `Databricks has no such SQL warehouse: ${reason}`, fix);
    }
    return new QueryError(status === 429 || status >= 500 ? 'backend' : 'other', reason);
  }

  return async (path, signal, body) => {
    let mayRenew = profile.signIn.by !== 'token';
    for (let tries = 1; ; tries += 1) {
      const reply = await send(path, body);
      if (reply.status === 200 && reply.body !== undefined) return reply.body;
      signal.throwIfAborted();
      // An OAuth token lasts an hour, and a run may last longer.
      if (isDenied(reply) && mayRenew) mayRenew = false;
      else if (tries >= triesFor(reply)) throw failureOf(reply, path);
      else {
        const backOff = FIRST_WAIT_MS * 2 ** (tries - 1) * (1 + Math.random() / 4);
        const wait = Math.min(Math.max(backOff, reply.retryAfterMs), LONGEST_WAIT_MS);
        await delay(wait, undefined, { signal });
      }
    }
  };
}

function isDenied({ status }: { readonly status: number }): boolean {
  return status === 401 || status === 403;
}
