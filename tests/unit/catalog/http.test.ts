import { expect, test } from 'vitest';
import { CATALOG_LIMITS, createGet } from '../../../src/catalog/http.ts';
import { openMetadata } from '../../../src/catalog/openmetadata/index.ts';
import { plainText } from '../../../src/catalog/openmetadata/text.ts';
import { CATALOG_TOKEN, startOpenMetadata } from '../../support/openmetadata.ts';

async function open(fault?: Parameters<typeof startOpenMetadata>[1], limits = {}) {
  const { url, served } = await startOpenMetadata({ 'warehouse."MY.DB".MARTS.ORDERS': {} }, fault);
  const host = { env: {}, signal: new AbortController().signal };
  return {
    served,
    get: createGet(`${url}/api/v1`, CATALOG_TOKEN, host, {
      ...CATALOG_LIMITS,
      atOnce: 1,
      ...limits,
    }),
  };
}

test('a table is found as the warehouse stores its name, with a dotted part in quotes', async () => {
  const catalog = openMetadata((await open()).get, 'warehouse', (name) => name.toUpperCase());
  const place = { database: 'my.db', schema: 'marts', identifier: 'orders' };
  expect(await catalog.table(place)).toMatchObject({ fullName: 'warehouse."MY.DB".MARTS.ORDERS' });
  expect(await catalog.table({ ...place, identifier: 'a/b?c' })).toBeNull();
});

test('a passing failure is tried again', async () => {
  const statuses = [503];
  const { get } = await open(() => statuses.pop());
  expect(await get('/tables/name/a')).toMatchObject({ found: false });
});

test.each([
  ['an outage', () => 503, {}, /HTTP 503/, 2],
  ['a redirect', () => 302, {}, /redirects/, 1],
  ['silence', () => 'hang' as const, { requestSeconds: 0.05 }, /no answer/, 0],
  ['too many requests', undefined, { requests: 3 }, /used up its 3 requests/, 3],
  ['too long a wait', undefined, { totalSeconds: 0 }, /has waited/, 1],
])('%s ends the run’s requests', async (_, fault, limits, why, answered) => {
  const { get, served } = await open(fault, limits);
  const replies = Array.from({ length: 20 }, (_, index) => get(`/tables/name/t${index}`));
  await Promise.allSettled(replies);
  await expect(replies.at(-1)).rejects.toThrow(why);
  expect(served).toHaveLength(answered);
});

test('a reply that is too large is refused', async () => {
  const { get } = await open(undefined, { replyBytes: 10 });
  await expect(get('/tables/name/a')).rejects.toThrow(/larger than 10 B/);
});

test('a description loses its HTML, and keeps what only looks like it', () => {
  expect(plainText('<p>One <strong>big</strong> order</p><p>a < b, array<int> &lt;3</p>')).toBe(
    'One big order a < b, array<int> <3',
  );
});

test('a description’s numbered entities become their characters, once', () => {
  expect(
    plainText('&#34;net&#34; &#61; a &#43; b, it&#39;s &#x1F44D; &amp;#34; &#0; &#9999999;'),
  ).toBe(`"net" = a + b, it's 👍 &#34; &#0; &#9999999;`);
});
