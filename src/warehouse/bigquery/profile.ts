import { z } from 'zod';
import type { Target } from '../../core/types/project.ts';
import type { WarehouseContext } from '../driver.ts';
import { invalidProfile, readNamedFile, readSettings, text, wholeNumber } from '../settings.ts';

const DEFAULT_MAX_BYTES = 1_000_000_000;

/** dbt's own defaults. Drive is for tables that are backed by a sheet. */
const DEFAULT_SCOPES = ['bigquery', 'cloud-platform', 'drive', 'userinfo.email'].map(
  (scope) => `https://www.googleapis.com/auth/${scope}`,
);

const common = z.object({
  project: text.optional(),
  execution_project: text.optional(),
  quota_project: text.optional(),
  location: text.optional(),
  api_endpoint: text.optional(),
  reservation: text.optional(),
  // dbt reads 0 as unset.
  maximum_bytes_billed: wholeNumber.default(0).transform((bytes) => bytes || DEFAULT_MAX_BYTES),
  job_retries: wholeNumber.default(1),
  impersonate_service_account: text.optional(),
  scopes: z.array(z.string()).default(DEFAULT_SCOPES),
});

const schema = z.discriminatedUnion(
  'method',
  [
    common.extend({ method: z.literal('oauth') }),
    common.extend({ method: z.literal('service-account'), keyfile: text }),
    common.extend({
      method: z.literal('service-account-json'),
      keyfile_json: z.union([z.string(), z.record(z.string(), z.unknown())], 'is missing'),
    }),
    common
      .extend({
        method: z.literal('oauth-secrets'),
        token: text.optional(),
        refresh_token: text.optional(),
        client_id: text.optional(),
        client_secret: text.optional(),
        token_uri: z.url().optional(),
      })
      .refine((set) => set.token ?? (set.refresh_token && set.client_id && set.client_secret), {
        path: ['token'],
        error: 'is missing; give it, or `refresh_token`, `client_id` and `client_secret`',
      }),
    common.extend({
      method: z.literal('external-oauth-wif'),
      workload_pool_provider_path: text,
      service_account_impersonation_url: z.url().optional(),
      token_endpoint: z.object({
        type: z.literal('entra'),
        request_url: z.url(),
        request_data: text,
      }),
    }),
  ],
  'must be oauth, oauth-secrets, service-account, service-account-json or external-oauth-wif',
);

const keySchema = z.object({
  client_email: z.string(),
  private_key: z.string().transform((key) => key.replaceAll('\\n', '\n')),
  private_key_id: z.string().optional(),
  project_id: z.string().optional(),
  token_uri: z.url().optional(),
});

export type ServiceAccountKey = z.infer<typeof keySchema>;
type Settings = z.infer<typeof schema>;

/** Both service account methods become one, with the key read and checked. */
export type BigQueryProfile =
  | Exclude<Settings, { method: `service-account${string}` }>
  | (z.infer<typeof common> & { method: 'key'; key: ServiceAccountKey });

/** A key is JSON, or JSON in base64. The parser's own message would quote it. */
function decodeKey(content: string | object): unknown {
  if (typeof content !== 'string') return content;
  const trimmed = content.trim();
  try {
    return JSON.parse(trimmed.startsWith('{') ? trimmed : atob(trimmed));
  } catch {
    return null;
  }
}

export function readBigQueryProfile(target: Target, context: WarehouseContext): BigQueryProfile {
  const settings = readSettings(target, schema, { database: 'project', retries: 'job_retries' });
  if (settings.method !== 'service-account' && settings.method !== 'service-account-json') {
    return settings;
  }
  const isFile = settings.method === 'service-account';
  const content = isFile
    ? readNamedFile({ key: 'keyfile', path: settings.keyfile }, target, context).toString()
    : settings.keyfile_json;
  const key = keySchema.safeParse(decodeKey(content)).data;
  if (!key) {
    throw invalidProfile(target, [
      `\`${isFile ? 'keyfile' : 'keyfile_json'}\`: not a service account key (JSON with ` +
        '`client_email` and `private_key`); for workload identity use `method: oauth`',
    ]);
  }
  context.host.secrets.add(key.private_key);
  return { ...common.parse(settings), method: 'key', key };
}
