import { createVerify, generateKeyPairSync } from 'node:crypto';
import { existsSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { serveProxy } from '../../support/proxy.ts';
import { scratchDir } from '../../support/run.ts';
import {
  confineToLoopback,
  openTarget,
  SCAN,
  serve,
  type Answer,
  type Received,
} from '../../support/warehouse.ts';

confineToLoopback();

const { privateKey, publicKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
const ENCRYPTED = { type: 'pkcs8', cipher: 'aes-256-cbc', passphrase: 'open sesame' } as const;
const PEM = privateKey.export({ type: 'pkcs8', format: 'pem' }).toString();
const ENCRYPTED_PEM = privateKey.export({ ...ENCRYPTED, format: 'pem' }).toString();

const refusal = (code: string, message: string) => ({ success: false, code, message, data: {} });

function isAuthentic({ AUTHENTICATOR: method, TOKEN: token, PASSWORD: password }: any): boolean {
  if (method === 'SNOWFLAKE') return password === '12345678';
  if (method !== 'SNOWFLAKE_JWT') return token === 'good-token';
  const [header, claims, signature] = token.split('.');
  const { sub } = JSON.parse(Buffer.from(claims, 'base64url').toString());
  const verifier = createVerify('sha256').update(`${header}.${claims}`);
  return sub === 'ACME-PROD.CI' && verifier.verify(publicKey, signature, 'base64url');
}

/** The driver's protocol, with no engine behind it: every query gives one row, `N = 1`. */
async function open(settings: object = { password: 12345678 }, failure?: Answer) {
  let abortQuery = () => {};
  function answer({ url, body, headers }: Received): Answer | Promise<Answer> {
    if (url.pathname === '/oauth/token-request') {
      const known = headers.authorization === `Basic ${btoa('id:secret')}`;
      return known && body.refresh_token === 'refresh-me'
        ? { access_token: 'good-token' }
        : [400, { error: 'invalid_grant' }];
    }
    if (url.pathname.endsWith('login-request')) {
      if (!isAuthentic(body.data)) return refusal('390100', 'Incorrect username or password.');
      const validity = { validityInSeconds: 3600, masterValidityInSeconds: 3600 };
      return { success: true, data: { token: 's', masterToken: 'm', parameters: [], ...validity } };
    }
    if (url.pathname.endsWith('abort-request')) abortQuery();
    if (!url.pathname.endsWith('query-request')) return { success: true };
    if (body.sqlText.includes('slow')) {
      return new Promise((resolve) => (abortQuery = () => resolve(refusal('000604', 'Canceled'))));
    }
    const rowtype = [{ name: 'N', type: 'fixed', precision: 38, scale: 0 }];
    const data = { parameters: [], rowtype, rowset: [['1']], total: 1, returned: 1 };
    return failure ?? { success: true, data };
  }
  const { port, requests } = await serve(answer);
  const address = { protocol: 'http', host: '127.0.0.1', port, insecure_mode: true };
  const target = { type: 'snowflake', account: 'acme_prod', user: 'ci', ...address, ...settings };
  const sent = (path: string) => requests.filter(({ url }) => url.pathname.endsWith(path));
  return { sent, ...openTarget(target) };
}

function keyFile(): string {
  const path = join(scratchDir(), 'key.p8');
  writeFileSync(path, ENCRYPTED_PEM);
  return path;
}

describe('signing in', () => {
  const passphrase = { private_key_passphrase: ENCRYPTED.passphrase };
  const der = privateKey.export({ ...ENCRYPTED, format: 'der' }).toString('base64');
  const client = { authenticator: 'oauth', oauth_client_id: 'id', oauth_client_secret: 'secret' };
  const token = 'good-token';

  test.each([
    ['a password of digits', 'SNOWFLAKE', { password: 12345678 }],
    ['a PEM key', 'SNOWFLAKE_JWT', { private_key: PEM }],
    ['a PEM key on one line', 'SNOWFLAKE_JWT', { private_key: PEM.replaceAll('\n', '\\n') }],
    ['an encrypted DER key', 'SNOWFLAKE_JWT', { private_key: der, ...passphrase }],
    ['an encrypted key file', 'SNOWFLAKE_JWT', { private_key_path: keyFile(), ...passphrase }],
    ['an OAuth token', 'OAUTH', { authenticator: 'oauth', token }],
    ['a refresh token', 'OAUTH', { ...client, token: 'refresh-me' }],
    ['a JWT', 'OAUTH', { authenticator: 'jwt', token }],
    [
      'an access token',
      'PROGRAMMATIC_ACCESS_TOKEN',
      { authenticator: 'programmatic_access_token', token },
    ],
  ])('works with %s', async (_name, method, settings) => {
    const { warehouse, sent } = await open(settings);
    expect(await warehouse.query('select 1', SCAN)).toEqual([{ n: 1 }]);
    expect(sent('login-request').map(({ body }) => body.data.AUTHENTICATOR)).toEqual([method]);
  });

  test('leaves OCSP checks off, as the driver does', async () => {
    const { warehouse } = await open({ password: 12345678, insecure_mode: false });
    await warehouse.query('select 1', SCAN);
    const config = createRequire(import.meta.url)('snowflake-sdk/dist/lib/global_config.js');
    expect(config.isOCSPChecksDisabled()).toBe(true);
  });

  test('asks for a token through the profile’s proxy', async () => {
    const { port, seen } = await serveProxy();
    const proxied = { host: 'service.invalid', proxy_host: '127.0.0.1', proxy_port: port };
    const { warehouse, sent } = await open({ ...client, token: 'revoked', ...proxied });
    await expect(warehouse.describe('t')).rejects.toThrow(/invalid_grant/);
    expect(seen).toEqual([expect.stringMatching(/^POST http:.*\/oauth\/token-request$/)]);
    expect(sent('token-request')).toHaveLength(1);
  });

  test('with workload identity sends its token to no host but Snowflake’s', async () => {
    const identity = { authenticator: 'workload_identity', workload_identity_provider: 'oidc' };
    const { warehouse, sent } = await open({ ...identity, token });
    await expect(warehouse.describe('t')).rejects.toThrow(/requires a recognized Snowflake host/);
    expect(sent('-request')).toEqual([]);
  });

  test.each([{ password: 'wrong' }, { ...client, token: 'revoked' }])(
    'is tried once when refused: %j',
    async (settings) => {
      const { warehouse, sent } = await open(settings);
      for (const attempt of [1, 2]) {
        const refused = warehouse.query(`select ${attempt}`, SCAN);
        await expect(refused).rejects.toMatchObject({ code: 'warehouse-auth' });
      }
      expect(sent('-request')).toHaveLength(1);
    },
  );

  test.each([
    [{}, /no `password`/],
    [{ private_key: ENCRYPTED_PEM }, /`private_key_passphrase` is wrong or missing/],
    [{ private_key: PEM, private_key_path: 'key.p8' }, /not both/],
    [{ authenticator: 'externalbrowser' }, /needs a person/],
    [{ authenticator: 'oauth' }, /`token`: is missing/],
  ])('is not tried with a wrong profile: %#', async (settings, violation) => {
    await expect(open(settings)).rejects.toMatchObject({
      tier: 1,
      violations: [expect.stringMatching(violation)],
    });
  });
});

describe('a statement', () => {
  test('runs alone, with the profile’s tag, role and warehouse, and leaves no log', async () => {
    const settings = { password: 12345678, query_tag: 'ci', role: 'reader', warehouse: 'small' };
    const { warehouse, sent } = await open(settings);
    await warehouse.query('select 1', SCAN);
    await warehouse.close();
    const login = Object.fromEntries(sent('login-request')[0]!.url.searchParams);
    expect(login).toMatchObject({ roleName: 'reader', warehouse: 'small' });
    expect(sent('query-request')[0]!.body.parameters).toEqual({
      QUERY_TAG: 'ci',
      STATEMENT_TIMEOUT_IN_SECONDS: 60,
      MULTI_STATEMENT_COUNT: 1,
    });
    expect(sent('/session').map(({ url }) => url.searchParams.get('delete'))).toEqual(['true']);
    expect(existsSync('snowflake.log')).toBe(false);
  });

  test('is aborted on the server at its timeout', async () => {
    const { warehouse, sent } = await open();
    const slow = warehouse.query('select slow', { ...SCAN, timeoutSeconds: 0.5 });
    await expect(slow).rejects.toMatchObject({ failure: 'timeout' });
    const requestId = sent('query-request')[0]!.url.searchParams.get('requestId');
    expect(sent('abort-request').map(({ body }) => body)).toEqual([{ requestId }]);
  });

  test.each([
    ['002003', { failure: 'missing-relation' }],
    ['000630', { failure: 'timeout' }],
    ['000904', { failure: 'other' }],
    ['000606', { code: 'warehouse-connection', fix: expect.stringContaining('`warehouse`') }],
  ])('that fails with %s is %j', async (code, expected) => {
    const { warehouse } = await open(undefined, refusal(code, 'Refused'));
    await expect(warehouse.query('select 1', SCAN)).rejects.toMatchObject(expected);
  });

  test('that may not make a temporary table does without', async () => {
    const { warehouse } = await open(undefined, refusal('090106', 'No current schema'));
    expect(await warehouse.materialise('select 1', SCAN)).toBeNull();
  });
});
