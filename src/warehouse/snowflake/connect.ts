import { dirname } from 'node:path';
import type { Connection, SnowflakeError } from 'snowflake-sdk';
import { messageOf, SignalForgeError } from '../../core/errors.ts';
import type { Env, Host } from '../../core/types/host.ts';
import type { Target } from '../../core/types/project.ts';
import { requestToken, TokenRefused } from '../token.ts';
import type { SnowflakeProfile } from './profile.ts';

type Sdk = typeof import('snowflake-sdk');

/** Snowflake numbers every refused login 39xxxx. */
const LOGIN_REFUSED = /^39\d{4}$/;

async function loadSdk(): Promise<Sdk> {
  // On import the driver would probe cloud metadata addresses and load a native telemetry library.
  process.env.SNOWFLAKE_DISABLE_PLATFORM_DETECTION = 'true';
  process.env.SNOWFLAKE_DISABLE_MINICORE = 'true';
  // It looks for a config file beside itself, and an ES module bundle has no __dirname.
  (globalThis as { __dirname?: string }).__dirname ??= dirname(process.execPath);
  const loaded: Sdk & { default?: Sdk } = await import('snowflake-sdk');
  return loaded.default ?? loaded;
}

/** As for the driver, the profile's proxy beats the environment's. */
function withProfileProxy({ options }: SnowflakeProfile, env: Env): Env {
  if (!options.proxyHost) return env;
  const proxy = [options.proxyHost, options.proxyPort].filter(Boolean).join(':');
  return { https_proxy: proxy, http_proxy: proxy };
}

async function accessToken(profile: SnowflakeProfile, host: Host): Promise<string | undefined> {
  const { oauthClient: client, options } = profile;
  if (!client) return options.token;
  const form = new URLSearchParams({
    grant_type: 'refresh_token',
    refresh_token: options.token ?? '',
  });
  const basic = Buffer.from(`${client.id}:${client.secret}`).toString('base64');
  const url = `${options.accessUrl}/oauth/token-request`;
  const token = await requestToken(url, form.toString(), withProfileProxy(profile, host.env), {
    authorization: `Basic ${basic}`,
  });
  host.secrets.add(token);
  return token;
}

function loginFailure(error: unknown, target: Target): SignalForgeError {
  const details = { where: target.file, cause: error };
  const { code, cause } = error as SnowflakeError;
  if (error instanceof TokenRefused || LOGIN_REFUSED.test(String(code))) {
    const what = `Snowflake refused the login: ${messageOf(error)}`;
    return new SignalForgeError('warehouse-auth', what, details);
  }
  const what = `Cannot connect to Snowflake: ${messageOf(cause ?? error)}`;
  return new SignalForgeError('warehouse-connection', what, details);
}

export async function logIn(
  profile: SnowflakeProfile,
  target: Target,
  host: Host,
): Promise<Connection> {
  const sdk = await loadSdk();
  // By default it logs to the console and to a file in the working folder.
  sdk.configure({ logLevel: 'OFF' });
  try {
    const connection = sdk.createConnection({
      ...profile.options,
      token: await accessToken(profile, host),
      application: 'SignalForge',
      queryTag: profile.queryTag,
      sfRetryMaxLoginRetries: 2,
    });
    return await new Promise((resolve, reject) => {
      connection
        .connectAsync((error) => (error ? reject(error) : resolve(connection)))
        .catch(reject);
    });
  } catch (error) {
    throw loginFailure(error, target);
  }
}
