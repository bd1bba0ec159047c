import { BlockList, isIP } from 'node:net';
import type { Dispatcher, RequestInit as UndiciInit } from 'undici';
import type { Env } from './types/host.ts';

const LOOPBACK = /^(localhost|127(\.\d+){3}|::1)$/;
const HAS_SCHEME = /^[a-z][\w+.-]*:\/\//i;

const variable = (env: Env, name: string): string | undefined =>
  (env[name] || env[name.toUpperCase()])?.trim() || undefined;

function inRange(host: string, range: string): boolean {
  const [network = '', bits] = range.split('/');
  const version = isIP(host);
  if (version === 0 || version !== isIP(network) || !/^\d+$/.test(bits ?? '')) return false;
  if (Number(bits) > (version === 4 ? 32 : 128)) return false;
  const family = version === 4 ? 'ipv4' : 'ipv6';
  const list = new BlockList();
  list.addSubnet(network, Number(bits), family);
  return list.check(host, family);
}

/** One entry of `no_proxy`: `*`, a domain and all under it, an address or a range; a port is optional. */
function exempts(entry: string, host: string, port: string): boolean {
  if (entry === '*' || entry === host) return true;
  if (entry.includes('/')) return inRange(host, entry);
  const [, name = '', onlyPort = port] = /^(?:\*?\.|\[)?(.*?)\]?(?::(\d+))?$/.exec(entry) ?? [];
  return name !== '' && onlyPort === port && (host === name || host.endsWith(`.${name}`));
}

/** The proxy for this address, chosen as an Actions runner does. Null for a direct request. */
export function proxyFor(url: URL, env: Env): URL | null {
  const secure = url.protocol === 'https:';
  const name = secure ? 'https_proxy' : 'http_proxy';
  const given = variable(env, name);
  const host = url.hostname.replace(/^\[|\]$/g, '');
  if (given === undefined || LOOPBACK.test(host)) return null;
  const port = url.port || (secure ? '443' : '80');
  const exemptions =
    variable(env, 'no_proxy')
      ?.toLowerCase()
      .split(/[\s,]+/) ?? [];
  if (exemptions.some((entry) => exempts(entry, host, port))) return null;
  const address = HAS_SCHEME.test(given) ? given : `http://${given}`;
  if (/^https?:/i.test(address) && URL.canParse(address)) return new URL(address);
  // The value stays out of the message: it may hold a password.
  throw new Error(`${name} is not an http:// or https:// address.`);
}

async function optionsOf(request: Request): Promise<UndiciInit> {
  const { method, redirect } = request;
  const body = request.body && (await request.arrayBuffer());
  return { method, redirect, body, headers: [...request.headers] };
}

/**
 * Node's own `fetch` ignores `https_proxy`, `http_proxy` and `no_proxy`. This one honours them. Node's
 * also gives up after 300 s of silence; `waitsForever` is for a caller with a timeout of its own.
 */
export function proxiedFetch(env: Env, { waitsForever = false } = {}): typeof fetch {
  const agents = new Map<string | undefined, Dispatcher>();
  const patience = waitsForever ? { headersTimeout: 0, bodyTimeout: 0 } : {};
  return async (input, init) => {
    const url = new URL(input instanceof Request ? input.url : input);
    const proxy = proxyFor(url, env);
    if (proxy === null && !waitsForever) return fetch(input, init);

    const undici = await import('undici');
    // Most proxies refuse to tunnel plain HTTP, so that is sent to them as it is.
    const dispatcher =
      agents.get(proxy?.href) ??
      (proxy
        ? new undici.ProxyAgent({ ...patience, uri: proxy.href, proxyTunnel: false })
        : new undici.Agent(patience));
    agents.set(proxy?.href, dispatcher);
    const options = await optionsOf(new Request(input, init));
    // A Request's own signal stops following the caller's once the Request is collected.
    const signal = init?.signal ?? (input instanceof Request ? input.signal : null);
    const reply = await undici.fetch(url, { ...options, signal, dispatcher }).catch((thrown) => {
      throw signal?.aborted || !proxy ? thrown : failureThrough(proxy, thrown);
    });
    const { status, statusText } = reply;
    // SDKs check for the global class.
    return new Response(reply.body, { status, statusText, headers: [...reply.headers] });
  };
}

/** Shaped as `fetch` fails, with the reason as its cause. */
function failureThrough(proxy: URL, thrown: unknown): TypeError {
  let root = thrown as Error & { code?: unknown };
  while (root.cause instanceof Error) root = root.cause;
  const reason = new Error(`${root.message} (through the proxy ${proxy.host})`);
  return new TypeError('fetch failed', { cause: Object.assign(reason, { code: root.code }) });
}
