import { z } from 'zod';
import { proxiedFetch } from '../../core/proxy.ts';
import type { Host } from '../../core/types/host.ts';
import { requestToken, TokenRefused } from '../token.ts';
import type { Client, DatabricksProfile } from './profile.ts';

export type AuthHeaders = Readonly<Record<string, string>>;

const TIMEOUT_MS = 30_000;
/** Azure Databricks' own application id, the same in every tenant. */
const AZURE_DATABRICKS = '2ff814a6-3304-4ab8-85cb-cd0e6f879c1d';
const AZURE_CLOUDS = [
  ['.azuredatabricks.net', 'login.microsoftonline.com', 'management.core.windows.net'],
  ['.databricks.azure.us', 'login.microsoftonline.us', 'management.core.usgovcloudapi.net'],
  ['.databricks.azure.cn', 'login.chinacloudapi.cn', 'management.core.chinacloudapi.cn'],
] as const;

const form = (fields: Record<string, string>): string => new URLSearchParams(fields).toString();
const bearer = (token: string): AuthHeaders => ({ authorization: `Bearer ${token}` });

function get(url: string, { env }: Host): Promise<Response> {
  return proxiedFetch(env)(url, { redirect: 'manual', signal: AbortSignal.timeout(TIMEOUT_MS) });
}

async function secretToken(
  host: Host,
  url: string,
  fields: Record<string, string>,
  headers?: AuthHeaders,
): Promise<string> {
  const token = await requestToken(url, form(fields), host.env, headers);
  host.secrets.add(token);
  return token;
}

/** A workspace has its own token service, unless its host serves a whole account and says so. */
async function tokenUrlOf(origin: string, host: Host): Promise<string> {
  const response = await get(`${origin}/.well-known/databricks-config`, host);
  const config = z
    .object({ oidc_endpoint: z.string(), account_id: z.string().default('') })
    .safeParse(await response.json().catch(() => null)).data;
  const named = config?.oidc_endpoint.replace('{account_id}', config.account_id);
  const root = named?.startsWith(`${origin}/`) ? named.replace(/\/$/, '') : `${origin}/oidc`;
  return `${root}/v1/token`;
}

async function asServicePrincipal(
  origin: string,
  client: Client,
  host: Host,
): Promise<AuthHeaders> {
  const basic = Buffer.from(`${client.id}:${client.secret}`).toString('base64');
  host.secrets.add(basic);
  const fields = { grant_type: 'client_credentials', scope: 'all-apis' };
  const url = await tokenUrlOf(origin, host);
  return bearer(await secretToken(host, url, fields, { authorization: `Basic ${basic}` }));
}

/** The workspace's sign-in page redirects to its tenant's. */
async function tenantOf(origin: string, host: Host): Promise<string> {
  if (host.env.ARM_TENANT_ID) return host.env.ARM_TENANT_ID;
  const response = await get(`${origin}/aad/auth`, host);
  await response.body?.cancel();
  const location = response.headers.get('location') ?? '';
  const tenant = /^https?:\/\/[^/]+\/([\w.-]+)\/oauth2\//.exec(location)?.[1];
  if (tenant) return tenant;
  throw new TokenRefused('the workspace names no Azure tenant; set `ARM_TENANT_ID`');
}

function azureCloudOf(origin: string): (typeof AZURE_CLOUDS)[number] | undefined {
  return AZURE_CLOUDS.find(([zone]) => new URL(origin).hostname.endsWith(zone));
}

async function throughAzure(origin: string, client: Client, host: Host): Promise<AuthHeaders> {
  const [, login, management] = azureCloudOf(origin) ?? AZURE_CLOUDS[0];
  const named = host.env.AZURE_AUTHORITY_HOST || login;
  const authority = (named.includes('://') ? named : `https://${named}`).replace(/\/$/, '');
  const url = `${authority}/${await tenantOf(origin, host)}/oauth2/token`;
  const tokenFor = (resource: string): Promise<string> =>
    secretToken(host, url, {
      grant_type: 'client_credentials',
      client_id: client.id,
      client_secret: client.secret,
      resource,
    });
  return {
    ...bearer(await tokenFor(AZURE_DATABRICKS)),
    // It admits a principal that has a role on the Azure resource and is not yet in the workspace.
    'x-databricks-azure-sp-management-token': await tokenFor(`https://${management}/`),
  };
}

/** The headers that say who we are. Throws `TokenRefused` where the credentials are wrong. */
export async function signIn(profile: DatabricksProfile, host: Host): Promise<AuthHeaders> {
  const { origin, signIn: method } = profile;
  switch (method.by) {
    case 'token':
      return bearer(method.token);
    case 'azure':
      return throughAzure(origin, method.client, host);
    case 'federation':
      return bearer(
        await secretToken(host, await tokenUrlOf(origin, host), {
          grant_type: 'urn:ietf:params:oauth:grant-type:token-exchange',
          subject_token_type: 'urn:ietf:params:oauth:token-type:jwt',
          subject_token: method.idToken(),
          client_id: method.clientId,
          scope: 'all-apis',
        }),
      );
    case 'oauth':
      return asServicePrincipal(origin, method.client, host).catch((error: unknown) => {
        // Older profiles keep an Azure secret under these keys. Databricks' own start with `dose`.
        const isOnAzure = azureCloudOf(origin) ?? host.env.AZURE_AUTHORITY_HOST;
        const mayBeAzure = isOnAzure && !method.client.secret.startsWith('dose');
        if (!(error instanceof TokenRefused) || !mayBeAzure) throw error;
        return throughAzure(origin, method.client, host);
      });
  }
}
