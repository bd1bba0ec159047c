import { retry } from '@octokit/plugin-retry';
import { throttling } from '@octokit/plugin-throttling';
import { Octokit } from '@octokit/rest';
import Bottleneck from 'bottleneck/light.js';
import { VERSION } from '../core/version.ts';

const REQUEST_TIMEOUT_MS = 30_000;
const OUTAGE_RETRIES = 2;
const RATE_LIMIT_RETRIES = 2;
/** Covers a secondary limit's minute. The hourly limit is not worth a runner's time. */
const MAX_RATE_LIMIT_WAIT_SECONDS = 90;
const PROXY_VARIABLES = ['https_proxy', 'HTTPS_PROXY', 'http_proxy', 'HTTP_PROXY'];

export interface GitHub {
  readonly api: Octokit;
  readonly repo: { readonly owner: string; readonly repo: string };
}

export interface Connection {
  readonly token: string;
  readonly apiUrl: string;
  readonly repo: GitHub['repo'];
  readonly log: (message: string) => void;
}

/** For a request that creates something: a 502 can follow a success, and a retry would post twice. */
export const NO_RETRY = { request: { retries: 0 } } as const;

export function connect({ token, apiUrl, repo, log }: Connection): GitHub {
  function shouldWait(seconds: number, _request: unknown, _api: unknown, tries: number): boolean {
    const wait = seconds <= MAX_RATE_LIMIT_WAIT_SECONDS && tries < RATE_LIMIT_RETRIES;
    if (wait) log(`GitHub limited the rate. Waiting ${seconds} s.`);
    return wait;
  }
  // The plugin spaces writes up to 3 s apart. A run makes too few to reach the 80 a minute allowed.
  const unspaced = new Bottleneck.Group({ maxConcurrent: 1 });
  const silent = (): void => undefined;

  const api = new (Octokit.plugin(retry, throttling))({
    auth: token,
    baseUrl: apiUrl.replace(/\/+$/, ''),
    userAgent: `signalforge/${VERSION}`,
    log: { debug: silent, info: silent, warn: silent, error: silent },
    request: { fetch: fetchWithTimeout },
    retry: { retries: OUTAGE_RETRIES, doNotRetry: [400, 401, 403, 404, 409, 410, 422, 429, 451] },
    throttle: {
      onRateLimit: shouldWait,
      onSecondaryRateLimit: shouldWait,
      write: unspaced,
      notifications: unspaced,
    },
  });
  return { api, repo };
}

/** The toolkit's fetch honours a self-hosted runner's proxy, but is slow to load. */
async function chooseFetch(): Promise<typeof fetch> {
  if (!PROXY_VARIABLES.some((name) => process.env[name])) return fetch;
  const { defaults } = await import('@actions/github/lib/utils');
  return defaults.request?.fetch as typeof fetch;
}

async function fetchWithTimeout(url: string, init: RequestInit): Promise<Response> {
  const send = await chooseFetch();
  return send(url, { ...init, signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS) });
}
