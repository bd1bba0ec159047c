import type { AuthClient } from 'google-auth-library';
import { messageOf, SignalForgeError } from '../../core/errors.ts';
import type { Host } from '../../core/types/host.ts';
import type { Target } from '../../core/types/project.ts';
import { requestToken, TokenRefused } from '../token.ts';
import type { BigQueryProfile } from './profile.ts';

type Library = typeof import('google-auth-library');
type ProfileOf<M> = Extract<BigQueryProfile, { method: M }>;

export interface Login {
  readonly authClient: AuthClient;
  /** The project that runs the jobs and pays for them. */
  readonly projectId: string;
}

/** Honours gcloud's variables for private endpoints. */
function serviceOrigin(service: 'sts' | 'iamcredentials', host: Host): string {
  const override = host.env[`CLOUDSDK_API_ENDPOINT_OVERRIDES_${service.toUpperCase()}`];
  return override ? new URL(override).origin : `https://${service}.googleapis.com`;
}

function keyClient(library: Library, { key, scopes }: ProfileOf<'key'>): AuthClient {
  const client = new library.JWT({
    email: key.client_email,
    key: key.private_key,
    keyId: key.private_key_id,
    scopes,
  });
  const { token_uri: tokenUri } = key;
  // dbt asks the key's own `token_uri`; this library has a fixed address.
  if (tokenUri) {
    client.transporter.interceptors.request.add({
      resolved: (request) => {
        if (request.url.pathname === '/token') request.url = new URL(tokenUri);
        return Promise.resolve(request);
      },
    });
  }
  return client;
}

function secretsClient(library: Library, profile: ProfileOf<'oauth-secrets'>): AuthClient {
  const client = new library.OAuth2Client({
    clientId: profile.client_id,
    clientSecret: profile.client_secret,
    endpoints: profile.token_uri ? { oauth2TokenUrl: profile.token_uri } : {},
  });
  const canRefresh = profile.refresh_token && profile.client_id && profile.client_secret;
  client.setCredentials(
    canRefresh ? { refresh_token: profile.refresh_token } : { access_token: profile.token },
  );
  return client;
}

function federatedClient(
  library: Library,
  profile: ProfileOf<'external-oauth-wif'>,
  host: Host,
): AuthClient {
  const { request_url: url, request_data: form } = profile.token_endpoint;
  return new library.IdentityPoolClient({
    type: 'external_account',
    audience: profile.workload_pool_provider_path,
    subject_token_type: 'urn:ietf:params:oauth:token-type:jwt',
    token_url: `${serviceOrigin('sts', host)}/v1/token`,
    service_account_impersonation_url: profile.service_account_impersonation_url,
    scopes: profile.scopes,
    subject_token_supplier: {
      async getSubjectToken() {
        const token = await requestToken(url, form, host.env);
        host.secrets.add(token);
        return token;
      },
    },
  });
}

/** The library's own class for this prints a warning that no option turns off. */
function impersonatingClient(
  library: Library,
  source: AuthClient,
  profile: BigQueryProfile,
  host: Host,
): AuthClient {
  const account = `projects/-/serviceAccounts/${profile.impersonate_service_account}`;
  const client = new library.OAuth2Client();
  client.refreshHandler = async () => {
    const { data } = await source.request<{ accessToken: string; expireTime: string }>({
      url: `${serviceOrigin('iamcredentials', host)}/v1/${account}:generateAccessToken`,
      method: 'POST',
      data: { scope: profile.scopes },
    });
    return { access_token: data.accessToken, expiry_date: Date.parse(data.expireTime) };
  };
  return client;
}

async function directLogin(
  library: Library,
  profile: BigQueryProfile,
  host: Host,
): Promise<{ authClient: AuthClient; projectId: string | undefined }> {
  const projectId = profile.execution_project ?? profile.project;
  switch (profile.method) {
    case 'key':
      return {
        authClient: keyClient(library, profile),
        projectId: projectId ?? profile.key.project_id,
      };
    case 'oauth-secrets':
      return { authClient: secretsClient(library, profile), projectId };
    case 'external-oauth-wif':
      return { authClient: federatedClient(library, profile, host), projectId };
    case 'oauth': {
      const auth = new library.GoogleAuth({ scopes: profile.scopes, projectId });
      return {
        authClient: await auth.getClient(),
        projectId: projectId ?? (await auth.getProjectId().catch(() => undefined)),
      };
    }
  }
}

function loginFailure(error: unknown, target: Target): SignalForgeError {
  const details = { where: target.file, cause: error };
  const reason = messageOf(error);
  if (reason.includes('Could not load the default credentials')) {
    return new SignalForgeError('warehouse-auth', 'Google’s default credentials were not found.', {
      ...details,
      fix: 'In Actions, run google-github-actions/auth before this step. Elsewhere, run `gcloud auth application-default login` or set GOOGLE_APPLICATION_CREDENTIALS.',
    });
  }
  const unreachable = /\bE(CONN\w+|NOTFOUND|AI_AGAIN|TIMEDOUT|\w+UNREACH)\b/.test(reason);
  const { status = 0 } = error as { status?: number };
  return !(error instanceof TokenRefused) && (unreachable || status >= 500)
    ? new SignalForgeError('warehouse-connection', `Cannot sign in to Google: ${reason}`, details)
    : new SignalForgeError('warehouse-auth', `Google refused the credentials: ${reason}`, details);
}

/** Fetches a token at once, so that bad credentials are told apart from a bad query. */
export async function logIn(profile: BigQueryProfile, target: Target, host: Host): Promise<Login> {
  const library = await import('google-auth-library');
  const signIn = async (): ReturnType<typeof directLogin> => {
    const direct = await directLogin(library, profile, host);
    const authClient = profile.impersonate_service_account
      ? impersonatingClient(library, direct.authClient, profile, host)
      : direct.authClient;
    if (profile.quota_project) authClient.quotaProjectId = profile.quota_project;
    const { token } = await authClient.getAccessToken();
    if (token) host.secrets.add(token);
    return { authClient, projectId: direct.projectId };
  };
  const { authClient, projectId } = await signIn().catch((error: unknown) => {
    throw loginFailure(error, target);
  });
  if (projectId) return { authClient, projectId };
  throw new SignalForgeError('profile-invalid', 'The BigQuery target names no project.', {
    where: target.file,
    fix: 'Add `project` to the target.',
  });
}
