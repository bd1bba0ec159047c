import { createPrivateKey } from 'node:crypto';
import type { ConnectionOptions } from 'snowflake-sdk';
import { z } from 'zod';
import type { Target } from '../../core/types/project.ts';
import { code } from '../../core/words.ts';
import type { WarehouseContext } from '../driver.ts';
import { invalidProfile, readNamedFile, readSettings, text, wholeNumber } from '../settings.ts';

const schema = z.object({
  // As in dbt: an underscore is not valid in a host name.
  account: text.transform((account) => account.replaceAll('_', '-')),
  user: text.optional(),
  role: text.optional(),
  warehouse: text.optional(),
  database: text.optional(),
  schema: text.optional(),
  host: text.optional(),
  port: wholeNumber.optional(),
  protocol: z.enum(['http', 'https']).default('https'),
  proxy_host: text.optional(),
  proxy_port: wholeNumber.optional(),
  query_tag: text.default('signalforge'),
  authenticator: text.optional(),
  password: text.optional(),
  token: text.optional(),
  private_key: text.optional(),
  private_key_path: text.optional(),
  private_key_passphrase: text.optional(),
  oauth_client_id: text.optional(),
  oauth_client_secret: text.optional(),
  workload_identity_provider: text
    .transform((provider) => provider.toUpperCase())
    .pipe(z.enum(['AWS', 'AZURE', 'GCP', 'OIDC']))
    .optional(),
  workload_identity_entra_resource: text.optional(),
});

type Settings = z.infer<typeof schema>;

export interface SnowflakeProfile {
  readonly options: ConnectionOptions & { readonly accessUrl: string };
  /** Set where `options.token` is a refresh token, to be exchanged first. */
  readonly oauthClient: { readonly id: string; readonly secret: string } | null;
  readonly queryTag: string;
}

/** The driver takes only unencrypted PKCS#8 PEM; dbt also takes base64 DER and encrypted keys. */
function privateKeyOf(
  settings: Settings,
  target: Target,
  context: WarehouseContext,
): string | null {
  const { private_key: inline, private_key_path: path, private_key_passphrase } = settings;
  if (inline && path) {
    throw invalidProfile(target, ['give `private_key` or `private_key_path`, not both']);
  }
  const key = path ? 'private_key_path' : 'private_key';
  const content = path ? readNamedFile({ key, path }, target, context).toString() : inline;
  if (!content) return null;
  const source = content.includes('-----BEGIN')
    ? { key: content.replaceAll('\\n', '\n') }
    : ({ key: Buffer.from(content, 'base64'), format: 'der', type: 'pkcs8' } as const);
  try {
    // With no passphrase at all, OpenSSL may prompt for one.
    const parsed = createPrivateKey({ ...source, passphrase: private_key_passphrase ?? '' });
    const pem = parsed.export({ format: 'pem', type: 'pkcs8' }).toString();
    context.host.secrets.add(pem);
    return pem;
  } catch {
    throw invalidProfile(target, [
      `${code(key)}: not a PEM or base64 DER private key, or \`private_key_passphrase\` is wrong or missing`,
    ]);
  }
}

function credentialsOf(
  settings: Settings,
  target: Target,
  context: WarehouseContext,
): ConnectionOptions {
  const need = <K extends keyof Settings>(key: K): NonNullable<Settings[K]> => {
    const value = settings[key];
    if (value === undefined) throw invalidProfile(target, [`${code(key)}: is missing`]);
    return value;
  };
  const { user: username, token, authenticator = 'snowflake' } = settings;
  switch (authenticator.toLowerCase()) {
    case 'oauth':
    case 'jwt':
      return { authenticator: 'OAUTH', username, token: need('token') };
    case 'programmatic_access_token':
      return {
        authenticator: 'PROGRAMMATIC_ACCESS_TOKEN',
        username,
        token: settings.password ?? need('token'),
      };
    case 'workload_identity':
      return {
        authenticator: 'WORKLOAD_IDENTITY',
        username,
        token,
        workloadIdentityProvider: need('workload_identity_provider'),
        workloadIdentityAzureEntraIdResource: settings.workload_identity_entra_resource,
      };
    case 'externalbrowser':
    case 'username_password_mfa':
    case 'oauth_authorization_code':
      throw invalidProfile(target, [
        `${code(`authenticator: ${authenticator}`)} needs a person to sign in; use a key pair or a token`,
      ]);
  }
  const privateKey = privateKeyOf(settings, target, context);
  if (privateKey) return { authenticator: 'SNOWFLAKE_JWT', username: need('user'), privateKey };
  if (!settings.password) {
    throw invalidProfile(target, [
      'it has no `password`, `private_key`, `private_key_path`, or `authenticator` with `token`',
    ]);
  }
  const isOkta = authenticator.startsWith('https://');
  return {
    authenticator: isOkta ? authenticator : 'SNOWFLAKE',
    username: need('user'),
    password: settings.password,
  };
}

export function readSnowflakeProfile(target: Target, context: WarehouseContext): SnowflakeProfile {
  const settings = readSettings(target, schema, { username: 'user' });
  const { account, role, warehouse, database, oauth_client_id: id } = settings;
  const { oauth_client_secret: secret } = settings;
  const host = settings.host ?? `${account}.snowflakecomputing.com`;
  const port = settings.port ? `:${settings.port}` : '';
  const refreshes = settings.authenticator?.toLowerCase() === 'oauth' && id && secret;
  return {
    options: {
      accessUrl: `${settings.protocol}://${host}${port}`,
      account,
      role,
      warehouse,
      database,
      schema: settings.schema,
      proxyHost: settings.proxy_host,
      proxyPort: settings.proxy_port,
      ...credentialsOf(settings, target, context),
    },
    oauthClient: refreshes ? { id, secret } : null,
    queryTag: settings.query_tag,
  };
}
