import { parseJson } from '../core/json.ts';
import type { Env } from '../core/types/host.ts';
import { isRecord } from '../core/values.ts';

const SECRET_KEY =
  /(^|_)(pass|password|passphrase|passcode|pwd|token|secret|private_key|private_key_id|access_key|access_key_id|account_key|api_key|key_id|connection_string|sslpassword)$/i;

/** Connection strings, such as those that DuckDB attaches, carry their credentials inside. */
const EMBEDDED = [/:\/\/[^\s:/@]*:([^\s/]+)@/g, /(?:password|token|secret|key)=([^\s&;]+)/gi];

/** Every value in a target's settings that must never be shown. */
export function credentialsIn(value: unknown, key = ''): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => credentialsIn(item, key));
  if (isRecord(value)) return Object.entries(value).flatMap(([k, item]) => credentialsIn(item, k));
  if (typeof value !== 'string' && typeof value !== 'number') return [];
  const text = String(value);
  if (SECRET_KEY.test(key)) return [text];
  if (key === 'keyfile_json') return [text, ...credentialsIn(parseJson(text))];
  return EMBEDDED.flatMap((pattern) =>
    [...text.matchAll(pattern)].flatMap((match) => match[1] ?? []),
  );
}

/** dbt's own convention for variables that it scrubs from its logs. */
export function secretVariables(env: Env): string[] {
  return Object.entries(env).flatMap(([name, value]) =>
    name.startsWith('DBT_ENV_SECRET') && value ? [value] : [],
  );
}
