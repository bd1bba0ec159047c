import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { proxiedFetch, proxyFor } from '../../../src/core/proxy.ts';
import { behindProxy, serveProxy } from '../../support/proxy.ts';
import { confineToLoopback, serve } from '../../support/warehouse.ts';

confineToLoopback();

const API = 'https://api.acme.example/v1';
const chosen = (url: string, env: Record<string, string>) => proxyFor(new URL(url), env)?.host;

test('the variable for the address’s scheme names the proxy, in either case', () => {
  expect(chosen(API, { HTTPS_PROXY: 'http://big:1', https_proxy: 'small:2' })).toBe('small:2');
  expect(chosen(API, { HTTPS_PROXY: 'http://big:1', https_proxy: '' })).toBe('big:1');
  expect(chosen(API, { http_proxy: 'plain:1' })).toBeUndefined();
  expect(chosen('http://acme.example', { HTTP_PROXY: 'plain:1' })).toBe('plain:1');
});

test.each([
  [API, '*', true],
  [API, 'other.example, ACME.example', true],
  [API, '.acme.example', true],
  [API, '*.acme.example', true],
  [API, 'api.acme.example:443', true],
  [API, 'api.acme.example:8443', false],
  [API, 'me.example', false],
  [API, ' , ', false],
  ['https://10.1.2.3', '10.0.0.0/8', true],
  ['https://11.1.2.3', '10.0.0.0/8,10.0.0.0/99', false],
  ['https://[fd00::1]', 'fd00::1', true],
  ['https://[fd00::1]:8443', '[fd00::1]:8443', true],
  ['https://localhost:11434', '', true],
  ['https://127.0.0.1', '', true],
])('%s with no_proxy=%s is direct: %s', (url, no_proxy, direct) => {
  expect(chosen(url, { https_proxy: 'proxy:1', no_proxy })).toBe(direct ? undefined : 'proxy:1');
});

test('a proxy of another kind is refused without showing its password', () => {
  expect(() => chosen(API, { https_proxy: 'socks5://me:hunter2@proxy:1' })).toThrow(
    new Error('https_proxy is not an http:// or https:// address.'),
  );
});

test('a request goes through the proxy whole, with the proxy’s login', async () => {
  const [proxy, { origin, requests }] = [
    await serveProxy('me:p@ss'),
    await serve(() => [201, { ok: 1 }]),
  ];
  const fetch = proxiedFetch({ http_proxy: proxy.url.replace('//', '//me:p%40ss@') });
  const url = `${behindProxy(origin)}/v1?a=1`;
  const init = { method: 'POST', body: '{"n":1}', headers: new Headers({ 'x-key': 'k' }) };
  for (const reply of [await fetch(url, init), await fetch(new Request(url, init))]) {
    expect(reply).toBeInstanceOf(Response);
    expect([reply.status, await reply.json()]).toEqual([201, { ok: 1 }]);
  }
  expect(proxy.seen).toEqual([`POST ${url}`, `POST ${url}`]);
  expect(requests[1]).toMatchObject({ body: { n: 1 }, headers: { 'x-key': 'k' } });
});

test('HTTPS is tunnelled, so the proxy sees only the host', async () => {
  const proxy = await serveProxy();
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const host = `service.invalid:${(server.address() as AddressInfo).port}`;
  const stop = new AbortController();
  const reply = proxiedFetch({ https_proxy: proxy.url })(`https://${host}/secret`, stop);
  const [socket] = await once(server, 'connection');
  const [hello] = await once(socket, 'data');
  // A TLS handshake, which names the server.
  expect([hello[0], hello.includes('service.invalid')]).toEqual([0x16, true]);
  expect(proxy.seen).toEqual([`CONNECT ${host}`]);
  stop.abort();
  await expect(reply).rejects.toMatchObject({ name: 'AbortError' });
});

test.each(['http', 'https'])('a proxy that refuses %s is named as the cause', async (scheme) => {
  const { url, port } = await serveProxy('me:right');
  const fetch = proxiedFetch({ [`${scheme}_proxy`]: url.replace('//', '//me:wrong@') });
  const { cause } = await fetch(`${scheme}://service.invalid:1234`).catch((error) => error);
  expect(cause.message).toMatch(new RegExp(`407.*through the proxy 127.0.0.1:${port}`));
});
