import { createVerify, generateKeyPairSync } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { behindProxy, serveProxy } from '../../support/proxy.ts';
import { scratchDir } from '../../support/run.ts';
import {
  confineToLoopback,
  openTarget,
  SCAN,
  serve,
  type Answer,
  type Received,
} from '../../support/warehouse.ts';
import { serveBigQuery } from './bigquery-stand-in.ts';

confineToLoopback();
afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

const keys = generateKeyPairSync('rsa', { modulusLength: 2048 });
const PEM = keys.privateKey.export({ type: 'pkcs8', format: 'pem' }).toString();
const POOL = '//iam.googleapis.com/projects/1/locations/global/workloadIdentityPools/p/providers/q';

function isSigned(assertion = ''): boolean {
  const [header, claims, signature = ''] = assertion.split('.');
  const verifier = createVerify('sha256').update(`${header}.${claims}`);
  return verifier.verify(keys.publicKey, signature, 'base64url');
}

/** Google's token services and Entra's. Each gives its token only for the right proof. */
function issueToken({ url, body, headers }: Received): Answer {
  const granted = (token: string) => ({ access_token: token, expires_in: 3600 });
  if (url.pathname === '/key' && isSigned(body.assertion)) return granted('from-key');
  if (url.pathname === '/refresh' && body.refresh_token === 'refresh-me')
    return granted('refreshed');
  if (url.pathname === '/entra' && body.client_secret === 'entra-secret')
    return granted('identity');
  if (url.pathname === '/v1/token' && body.subject_token === 'identity' && body.audience === POOL) {
    return granted('federated');
  }
  const account = /serviceAccounts\/(\w+)@.*:generateAccessToken/.exec(url.pathname)?.[1];
  if (account && headers.authorization) {
    const accessToken = `${account}-via-${headers.authorization.replace('Bearer ', '')}`;
    return { accessToken, expireTime: new Date(Date.now() + 3_600_000).toISOString() };
  }
  return [400, { error: 'invalid_grant', error_description: 'Bad proof' }];
}

function file(content: object | string): string {
  const path = join(scratchDir(), 'credentials');
  writeFileSync(path, typeof content === 'string' ? content : JSON.stringify(content));
  return path;
}

const key = (origin: string) => ({
  type: 'service_account',
  project_id: 'from-the-key',
  client_email: 'ci@acme.example',
  private_key: PEM,
  token_uri: `${origin}/key`,
});
const refresh = (origin: string, token = 'refresh-me') => ({
  method: 'oauth-secrets',
  refresh_token: token,
  client_id: 'id',
  client_secret: 'secret',
  token_uri: `${origin}/refresh`,
});
const entra = (origin: string, secret = 'entra-secret') => ({
  method: 'external-oauth-wif',
  workload_pool_provider_path: POOL,
  token_endpoint: {
    type: 'entra',
    request_url: `${origin}/entra`,
    request_data: `grant_type=client_credentials&client_secret=${secret}`,
  },
});
const impersonationUrl = (origin: string) =>
  `${origin}/v1/projects/-/serviceAccounts/dbt@acme.example:generateAccessToken`;

/** What google-github-actions/auth leaves behind. */
function defaultCredentials(origin: string) {
  const credentials = {
    type: 'external_account',
    audience: POOL,
    subject_token_type: 'urn:ietf:params:oauth:token-type:jwt',
    token_url: `${origin}/v1/token`,
    credential_source: { file: file('identity') },
  };
  vi.stubEnv('GOOGLE_APPLICATION_CREDENTIALS', file(credentials));
  return { method: 'oauth' };
}

async function open(settingsFor: (origin: string) => object, moreEnv = {}) {
  const { origin } = await serve(issueToken);
  const api = await serveBigQuery();
  const env = {
    CLOUDSDK_API_ENDPOINT_OVERRIDES_STS: origin,
    CLOUDSDK_API_ENDPOINT_OVERRIDES_IAMCREDENTIALS: origin,
    ...moreEnv,
  };
  return { api, ...openTarget({ ...api.profile, ...settingsFor(origin) }, { env }) };
}

test.each<[string, string, (origin: string) => object]>([
  ['a key file', 'from-key', (at) => ({ method: 'service-account', keyfile: file(key(at)) })],
  [
    'a key in the profile, its line ends escaped',
    'from-key',
    (at) => ({
      method: 'service-account-json',
      keyfile_json: { ...key(at), private_key: PEM.replaceAll('\n', '\\n') },
    }),
  ],
  [
    'a key in base64',
    'from-key',
    (at) => ({ method: 'service-account-json', keyfile_json: btoa(JSON.stringify(key(at))) }),
  ],
  ['an access token', 'given', () => ({ method: 'oauth-secrets', token: 'given' })],
  ['a refresh token', 'refreshed', refresh],
  ['default credentials from workload identity', 'federated', defaultCredentials],
  ['Entra', 'federated', entra],
  [
    'Entra, as a service account',
    'dbt-via-federated',
    (at) => ({ ...entra(at), service_account_impersonation_url: impersonationUrl(at) }),
  ],
  [
    'impersonation',
    'dbt-via-refreshed',
    (at) => ({ ...refresh(at), impersonate_service_account: 'dbt@acme.example' }),
  ],
])('signs in with %s, in silence, and masks the token', async (_name, token, settingsFor) => {
  const warn = vi.spyOn(console, 'warn');
  const { api, warehouse, host } = await open(settingsFor);
  expect(await warehouse.query('select 1', SCAN)).toEqual([{ n: 1 }]);
  const sent = new Set(api.requests.map(({ headers }) => headers.authorization));
  expect([...sent]).toEqual([`Bearer ${token}`]);
  expect(host.secrets.hide(token)).toBe('***');
  expect(warn).not.toHaveBeenCalled();
});

test('takes the project from the key, and sends the quota project', async () => {
  const { api, warehouse } = await open((at) => ({
    method: 'service-account-json',
    keyfile_json: key(at),
    project: null,
    quota_project: 'quota',
  }));
  await warehouse.describe('t');
  expect(api.requests[0]!.url.pathname).toContain('/projects/from-the-key/');
  expect(api.requests[0]!.headers['x-goog-user-project']).toBe('quota');
});

test.each<[string, (origin: string) => object]>([
  ['refresh token', (at) => refresh(at, 'revoked')],
  ['Entra secret', (at) => entra(at, 'expired')],
])('a refused %s is tier 3, and BigQuery is never asked', async (_name, settingsFor) => {
  const { api, warehouse } = await open(settingsFor);
  await expect(warehouse.describe('t')).rejects.toMatchObject({ code: 'warehouse-auth', tier: 3 });
  expect(api.requests).toEqual([]);
});

test('missing default credentials name the step that provides them', async () => {
  vi.stubEnv('GOOGLE_APPLICATION_CREDENTIALS', '');
  vi.stubEnv('HOME', scratchDir());
  vi.stubEnv('CLOUDSDK_CONFIG', scratchDir());
  const { warehouse } = await open(() => ({ method: 'oauth' }));
  await expect(warehouse.describe('t')).rejects.toMatchObject({
    code: 'warehouse-auth',
    fix: expect.stringContaining('google-github-actions/auth'),
  });
});

test.each([
  [{}, /`method`: must be oauth/],
  [{ method: 'service-account' }, /`keyfile`: is missing/],
  [{ method: 'service-account', keyfile: PEM }, /^`keyfile`: there is no file at that path$/],
  [
    { method: 'service-account-json', keyfile_json: '{"private_key": sEcReT' },
    /not a service account key/,
  ],
  [{ method: 'oauth-secrets', refresh_token: 'alone' }, /`client_id`/],
  [
    { method: 'oauth', maximum_bytes_billed: '1GB' },
    /`maximum_bytes_billed`: must be a whole number/,
  ],
])('a wrong profile is tier 1 and names the key: %#', (settings, violation) => {
  expect(() => openTarget({ type: 'bigquery', ...settings })).toThrow(
    expect.objectContaining({ tier: 1, violations: [expect.stringMatching(violation)] }),
  );
});

test('Entra is asked for its token through the runner’s proxy', async () => {
  const { url, seen } = await serveProxy();
  const { warehouse } = await open((origin) => entra(behindProxy(origin)), { http_proxy: url });
  await warehouse.query('select 1', SCAN);
  expect(seen).toEqual([expect.stringMatching(/^POST http:\/\/service.invalid:\d+\/entra$/)]);
});
