import { setTimeout as sleep } from 'node:timers/promises';
import pLimit from 'p-limit';
import { proxiedFetch } from '../core/proxy.ts';
import type { Host } from '../core/types/host.ts';
import { formatBytes, formatNumber } from '../core/words.ts';
import { CatalogError } from './catalog.ts';

export const CATALOG_LIMITS = {
  requests: 1000,
  atOnce: 8,
  requestSeconds: 10,
  /** Counted only while a request is open. */
  totalSeconds: 90,
  replyBytes: 16_000_000,
};

const RETRY_MS = 500;

export interface Reply {
  /** False for a 404. */
  readonly found: boolean;
  readonly text: string;
}

/** Takes a path with its query, and gives the same reply for it each time. */
export type Get = (path: string) => Promise<Reply>;

/** Not this one request, but the catalog as a whole: there is no use in sending more. */
class Outage extends CatalogError {}

async function textOf(response: Response, mostBytes: number): Promise<string> {
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    bytes += chunk.length;
    if (bytes > mostBytes)
      throw new CatalogError(`a reply is larger than ${formatBytes(mostBytes)}`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}

function refusal(status: number): CatalogError {
  if (status === 401) return new Outage('it did not accept the token (HTTP 401)');
  if (status === 403) return new CatalogError('the token may not read this (HTTP 403)');
  // To follow it would hand the token to whatever host it names.
  if (status < 400)
    return new Outage(`it redirects elsewhere (HTTP ${status}); give its final address`);
  return new (status === 429 || status > 500 ? Outage : CatalogError)(`it answered HTTP ${status}`);
}

export function createGet(
  base: string,
  token: string,
  host: Pick<Host, 'env' | 'signal'>,
  limits = CATALOG_LIMITS,
): Get {
  const fetch = proxiedFetch(host.env);
  const inTurn = pLimit(limits.atOnce);
  const replies = new Map<string, Promise<Reply>>();
  let outage: Outage | null = null;
  let sent = 0;
  let waitedMs = 0;
  let waitedUntil = 0;

  async function send(path: string): Promise<{ status: number; text: string }> {
    if (outage) throw outage;
    if (sent >= limits.requests)
      throw new Outage(`the run used up its ${formatNumber(limits.requests)} requests`);
    if (waitedMs > limits.totalSeconds * 1000)
      throw new Outage(`the run has waited ${limits.totalSeconds} seconds for it`);
    sent += 1;
    const started = performance.now();
    const timeout = AbortSignal.timeout(limits.requestSeconds * 1000);
    try {
      const response = await fetch(base + path, {
        headers: token === '' ? {} : { authorization: `Bearer ${token}` },
        redirect: 'manual',
        signal: AbortSignal.any([host.signal, timeout]),
      });
      return { status: response.status, text: await textOf(response, limits.replyBytes) };
    } catch (error) {
      if (error instanceof CatalogError) throw error;
      if (timeout.aborted)
        throw new Outage(`it gave no answer in ${limits.requestSeconds} seconds`);
      const { code } = ((error as Error).cause ?? {}) as { code?: unknown };
      return { status: 0, text: typeof code === 'string' ? ` (${code})` : '' };
    } finally {
      const now = performance.now();
      waitedMs += now - Math.max(started, waitedUntil);
      waitedUntil = now;
    }
  }

  async function ask(path: string): Promise<Reply> {
    let { status, text } = await send(path);
    if (!host.signal.aborted && (status === 0 || status === 429 || status >= 500)) {
      await sleep(RETRY_MS);
      ({ status, text } = await send(path));
    }
    if (status === 0) throw new Outage(`the connection failed${text}`);
    if (status !== 200 && status !== 404) throw refusal(status);
    return { found: status === 200, text };
  }

  return (path) => {
    const reply =
      replies.get(path) ??
      inTurn(() =>
        ask(path).catch((error: unknown) => {
          if (error instanceof Outage) outage ??= error;
          throw error;
        }),
      );
    replies.set(path, reply);
    return reply;
  };
}
