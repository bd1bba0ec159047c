import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { openWorkspace, STATEMENTS } from '../../support/databricks.ts';
import { scratchDir } from '../../support/run.ts';
import { confineToLoopback, SCAN, type Answer, type Received } from '../../support/warehouse.ts';

confineToLoopback();

const OAUTH = { token: '', auth_type: 'oauth', client_id: 'app', client_secret: 'dose-secret' };
const AZURE = { token: '', azure_client_id: 'app', azure_client_secret: 'azure-secret' };
const AZURE_DATABRICKS = '2ff814a6-3304-4ab8-85cb-cd0e6f879c1d';

function tokenService({ url, body }: Received): Answer | undefined {
  if (url.pathname === '/aad/auth') {
    return [302, {}, { location: `${url.origin}/tenant-1/oauth2/authorize?state=1` }];
  }
  if (url.pathname.endsWith('/token')) return { access_token: `issued-${body.resource ?? 'here'}` };
  return undefined;
}

async function signedIn(settings: object, env = {}, script = tokenService) {
  const workspace = await openWorkspace(script, settings, env);
  await workspace.warehouse.query('select 2', SCAN);
  return { ...workspace, headers: workspace.requests.at(-1)!.headers };
}

describe('signing in', () => {
  test('a token comes before any other credentials', async () => {
    const { headers, sentTo } = await signedIn({ ...OAUTH, ...AZURE, token: 'dapi-first' });
    expect([headers.authorization, sentTo('/token')]).toEqual(['Bearer dapi-first', []]);
  });

  test('OAuth asks the workspace once, and hides what it gets', async () => {
    const { headers, sentTo, host } = await signedIn(OAUTH);
    expect(sentTo('/oidc/v1/token')).toMatchObject([
      {
        headers: { authorization: `Basic ${btoa('app:dose-secret')}` },
        body: { grant_type: 'client_credentials', scope: 'all-apis' },
      },
    ]);
    expect(headers.authorization).toBe('Bearer issued-here');
    expect(host.secrets.hide('issued-here')).not.toContain('issued');
  });

  test('a host that serves a whole account names its token service', async () => {
    const { sentTo } = await signedIn(OAUTH, {}, (request) =>
      request.url.pathname === '/.well-known/databricks-config'
        ? { oidc_endpoint: `${request.url.origin}/oidc/accounts/{account_id}`, account_id: 'a1' }
        : tokenService(request),
    );
    expect(sentTo('/oidc/accounts/a1/v1/token')).toHaveLength(1);
  });

  test.each([
    ['tenant-1', {}],
    ['tenant-2', { ARM_TENANT_ID: 'tenant-2' }],
  ])('an Azure service principal asks %s', async (tenant, env) => {
    const { headers, sentTo } = await signedIn({ ...OAUTH, ...AZURE }, env);
    const body = { client_id: 'app', client_secret: 'azure-secret' };
    expect(sentTo(`/${tenant}/oauth2/token`)).toMatchObject([{ body }, { body }]);
    expect(headers).toMatchObject({
      authorization: `Bearer issued-${AZURE_DATABRICKS}`,
      'x-databricks-azure-sp-management-token': 'issued-https://management.core.windows.net/',
    });
  });

  test('an Azure secret under the older keys still works', async () => {
    const { headers } = await signedIn({ ...OAUTH, client_secret: 'azure' }, {}, (request) =>
      request.url.pathname === '/oidc/v1/token' ? [401, {}] : tokenService(request),
    );
    expect(headers.authorization).toBe(`Bearer issued-${AZURE_DATABRICKS}`);
  });

  test.each(['env-oidc', 'file-oidc'])('%s exchanges an identity token', async (type) => {
    const path = join(scratchDir(), 'token');
    writeFileSync(path, 'file-oidc\n');
    const settings = { token: '', auth_type: type, client_id: 'app', oidc_token_filepath: path };
    const { sentTo } = await signedIn(settings, { DATABRICKS_OIDC_TOKEN: 'env-oidc' });
    expect(sentTo('/v1/token')).toMatchObject([
      { body: { subject_token: type, client_id: 'app' } },
    ]);
  });

  test('a token that has expired is renewed, once', async () => {
    let refusals = 1;
    const { warehouse, sentTo } = await signedIn(OAUTH, {}, (request) =>
      request.url.pathname === STATEMENTS && refusals-- > 0 ? [403, {}] : tokenService(request),
    );
    expect(sentTo('/token')).toHaveLength(2);
    refusals = Infinity;
    await expect(warehouse.query('select 2', SCAN)).rejects.toMatchObject({
      code: 'warehouse-auth',
    });
    expect(sentTo('/token')).toHaveLength(3);
  });

  test('a wrong Databricks secret is tier 3, and is not offered to Azure', async () => {
    const refuse = (): Answer => [401, { error_description: 'Client authentication failed' }];
    const { warehouse, sentTo } = await openWorkspace(refuse, OAUTH, { ARM_TENANT_ID: 't' });
    await expect(warehouse.query('select 2', SCAN)).rejects.toMatchObject({
      code: 'warehouse-auth',
      message: expect.stringContaining('Client authentication failed'),
    });
    expect(sentTo('/token')).toHaveLength(1);
  });
});

describe('the profile', () => {
  test.each<[object, RegExp]>([
    [{ http_path: 'sql/protocolv1/o/1/0101-abc' }, /names a cluster[^]*sql\/1.0\/warehouses/],
    [{ http_path: 'abc123' }, /names no SQL warehouse/],
    [{ http_path: '' }, /`http_path`: is missing/],
    [{ token: '', auth_type: 'oauth' }, /browser[^]*client_secret/],
    [{ token: 'dapi\u200b123' }, /`token`: holds a character that no token has/],
    [{ token: '' }, /no credentials/],
    [{ token: '', client_secret: 'dose' }, /`client_id`: is missing/],
    [{ ...AZURE, azure_client_secret: '' }, /`azure_client_secret`: is missing/],
    [{ token: '', auth_type: 'env-oidc', client_id: 'app' }, /DATABRICKS_OIDC_TOKEN/],
    [{ host: 'http://workspace.invalid' }, /https/],
    [{ host: 'not a host' }, /`host`/],
  ])('%j is tier 1', async (settings, said) => {
    const error = await openWorkspace(undefined, settings).catch((thrown) => thrown);
    expect(error).toMatchObject({ code: 'profile-invalid', tier: 1 });
    expect(`${error.message} ${JSON.stringify(error)}`).toMatch(said);
  });

  test('the catalog is dbt’s, and other session properties are warned of', async () => {
    const plain = await signedIn({});
    expect([plain.requests[0]!.body.catalog, plain.warnings]).toEqual(['hive_metastore', []]);
    const { requests, warnings } = await signedIn({
      session_properties: { 'databricks.catalog': 'main', ansi_mode: false },
    });
    expect(requests[0]!.body.catalog).toBe('main');
    expect(warnings).toEqual([expect.stringContaining('(`ansi_mode`)')]);
  });
});
