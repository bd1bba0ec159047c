import { z } from 'zod';
import { SignalForgeError } from '../../core/errors.ts';
import type { Target } from '../../core/types/project.ts';
import { code } from '../../core/words.ts';
import type { WarehouseContext } from '../driver.ts';
import { invalidProfile, readNamedFile, readSettings, text } from '../settings.ts';

const WAREHOUSE_PATH = /^\/?sql\/[\d.]+\/(?:warehouses|endpoints)\/([\w-]+)\/?(?:\?(.*))?$/;
const CLUSTER_PATH = /^\/?sql\/protocolv1\//;
const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;
const FITS_HEADER = /^[ -~]*$/;
const COPY_AGAIN = 'holds a character that no token has, perhaps an invisible one; copy it again';
const CATALOG_PROPERTY = 'databricks.catalog';

const trimmed = text.transform((value) => value.trim());
const headers = z.record(z.string(), text);

const schema = z.object({
  host: trimmed,
  http_path: trimmed,
  catalog: trimmed.optional(),
  schema: text.optional(),
  token: trimmed.refine((token) => FITS_HEADER.test(token), COPY_AGAIN).optional(),
  auth_type: text.optional(),
  client_id: trimmed.optional(),
  client_secret: trimmed.optional(),
  azure_client_id: trimmed.optional(),
  azure_client_secret: trimmed.optional(),
  oidc_token_filepath: text.optional(),
  session_properties: z.record(z.string(), z.unknown()).default({}),
  connection_parameters: z.object({ http_headers: headers.nullish() }).optional(),
});

type Settings = z.infer<typeof schema>;

export interface Client {
  readonly id: string;
  readonly secret: string;
}

export type SignIn =
  | { readonly by: 'token'; readonly token: string }
  | { readonly by: 'oauth' | 'azure'; readonly client: Client }
  /** Read afresh each time, since whatever issues such a token also replaces it. */
  | { readonly by: 'federation'; readonly clientId: string; readonly idToken: () => string };

export interface DatabricksProfile {
  readonly origin: string;
  readonly warehouseId: string;
  readonly catalog: string | undefined;
  readonly schema: string | undefined;
  readonly signIn: SignIn;
  /** Sent with every request to the workspace's API. */
  readonly headers: Readonly<Record<string, string>>;
  /** The names of those that dbt sets and we cannot. */
  readonly sessionProperties: readonly string[];
}

function originOf(host: string, target: Target): string {
  const address = host.includes('://') ? host : `https://${host}`;
  const url = URL.canParse(address) ? new URL(address) : null;
  // Plain HTTP would send the token in the clear.
  if (url?.protocol === 'https:' || (url?.protocol === 'http:' && LOOPBACK.test(url.hostname))) {
    return url.origin;
  }
  throw invalidProfile(target, [
    '`host`: must be the workspace’s host name, such as `dbc-a1b2.cloud.databricks.com`, or its https:// address',
  ]);
}

function unusable(target: Target, why: string, fix: string): SignalForgeError {
  const what = `The databricks target ${code(target.name)} ${why}.`;
  return new SignalForgeError('profile-invalid', what, { where: target.file, fix });
}

function warehouseOf(path: string, target: Target): { id: string; workspace: string | null } {
  const [, id, query] = WAREHOUSE_PATH.exec(path) ?? [];
  if (id) return { id, workspace: new URLSearchParams(query).get('o') };
  throw unusable(
    target,
    CLUSTER_PATH.test(path)
      ? 'names a cluster, and queries can be sent only to a SQL warehouse'
      : 'has an `http_path` that names no SQL warehouse',
    'Set `http_path` to `/sql/1.0/warehouses/<id>`, from the warehouse’s Connection details. To keep dbt on a cluster, add a second target and name that one to SignalForge.',
  );
}

function federationOf(settings: Settings, target: Target, context: WarehouseContext): SignIn {
  const { env } = context.host;
  if (!settings.client_id) throw invalidProfile(target, ['`client_id`: is missing']);
  const variable = env.DATABRICKS_OIDC_TOKEN_ENV || 'DATABRICKS_OIDC_TOKEN';
  const path = settings.oidc_token_filepath ?? env.DATABRICKS_OIDC_TOKEN_FILEPATH;
  const idToken = (): string => {
    const key = 'oidc_token_filepath';
    const inFile = settings.auth_type === 'file-oidc';
    const found = inFile ? path && readNamedFile({ key, path }, target, context) : env[variable];
    const token = found?.toString().trim();
    if (!token) throw invalidProfile(target, [`${code(inFile ? key : variable)}: gives no token`]);
    context.host.secrets.add(token);
    return token;
  };
  idToken();
  return { by: 'federation', clientId: settings.client_id, idToken };
}

/** In dbt-databricks' own order. */
function signInOf(settings: Settings, target: Target, context: WarehouseContext): SignIn {
  const clientOf = (prefix: '' | 'azure_'): Client => {
    const [id, secret] = [settings[`${prefix}client_id`], settings[`${prefix}client_secret`]];
    if (id && secret) return { id, secret };
    throw invalidProfile(target, [
      `${code(`${prefix}client_${id ? 'secret' : 'id'}`)}: is missing`,
    ]);
  };
  const { token, auth_type: type } = settings;
  if (token) return { by: 'token', token };
  if (type === 'env-oidc' || type === 'file-oidc') return federationOf(settings, target, context);
  if (settings.azure_client_id ?? settings.azure_client_secret) {
    return { by: 'azure', client: clientOf('azure_') };
  }
  if (settings.client_secret) return { by: 'oauth', client: clientOf('') };
  throw unusable(
    target,
    type === 'oauth' ? 'signs in through a browser, which needs a person' : 'has no credentials',
    'Give it `token`; or `auth_type: oauth` with a service principal’s `client_id` and `client_secret`, or its `azure_client_id` and `azure_client_secret`. An empty secret counts as none.',
  );
}

export function readDatabricksProfile(
  target: Target,
  context: WarehouseContext,
): DatabricksProfile {
  const settings = readSettings(target, schema, { database: 'catalog' });
  const { [CATALOG_PROPERTY]: catalog, ...properties } = settings.session_properties;
  const origin = originOf(settings.host, target);
  const { id, workspace } = warehouseOf(settings.http_path, target);
  return {
    origin,
    warehouseId: id,
    catalog: settings.catalog ?? (typeof catalog === 'string' ? catalog : 'hive_metastore'),
    schema: settings.schema,
    signIn: signInOf(settings, target, context),
    headers: {
      ...settings.connection_parameters?.http_headers,
      // A host that serves several workspaces is told which by `?o=` in the path.
      ...(workspace ? { 'x-databricks-workspace-id': workspace } : {}),
    },
    sessionProperties: Object.keys(properties),
  };
}
