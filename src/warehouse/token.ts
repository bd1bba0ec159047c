import { z } from 'zod';
import { proxiedFetch } from '../core/proxy.ts';
import type { Env } from '../core/types/host.ts';

const TIMEOUT_MS = 30_000;

const replySchema = z.object({
  access_token: z.string().optional(),
  error: z.string().optional(),
  error_description: z.string().optional(),
});

/** The token service answered, and gave no token. */
export class TokenRefused extends Error {}

/** Posts an OAuth form and gives the access token in the reply. */
export async function requestToken(
  url: string,
  form: string,
  env: Env,
  headers: Readonly<Record<string, string>> = {},
): Promise<string> {
  const response = await proxiedFetch(env)(url, {
    method: 'POST',
    headers: {
      accept: 'application/json',
      'content-type': 'application/x-www-form-urlencoded',
      ...headers,
    },
    body: form,
    signal: AbortSignal.timeout(TIMEOUT_MS),
  }).catch((error: unknown) => {
    // fetch says only "fetch failed"; the cause names the address.
    throw error instanceof Error && error.cause instanceof Error ? error.cause : error;
  });
  const reply = replySchema.safeParse(await response.json().catch(() => null)).data;
  if (reply?.access_token) return reply.access_token;
  const reason = reply?.error_description ?? reply?.error ?? `HTTP ${response.status}`;
  const message = `${new URL(url).host} gave no token: ${reason}`;
  throw response.status >= 500 ? new Error(message) : new TokenRefused(message);
}
