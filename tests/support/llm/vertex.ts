import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchDir } from '../run.ts';
import { anthropic, claudeRefusal } from './claude.ts';
import { API_KEY, badRequest, retryHeader, sendJson, type Wire } from './wire.ts';

const ROUTE =
  /^\/v1\/projects\/shop-project\/locations\/global\/publishers\/anthropic\/models\/(.+):(rawPredict|streamRawPredict)$/;

/** What google-github-actions/auth writes for workload identity, with the stand-in as the token service. */
function credentialsFile(url: string): string {
  const dir = scratchDir();
  writeFileSync(join(dir, 'oidc'), 'the-runner’s-token');
  const credentials = {
    type: 'external_account',
    audience:
      '//iam.googleapis.com/projects/1/locations/global/workloadIdentityPools/p/providers/p',
    subject_token_type: 'urn:ietf:params:oauth:token-type:jwt',
    token_url: `${url}/token`,
    credential_source: { file: join(dir, 'oidc') },
  };
  writeFileSync(join(dir, 'credentials.json'), JSON.stringify(credentials));
  return join(dir, 'credentials.json');
}

export const vertex: Wire = {
  ...anthropic,
  env: (url) => ({
    GOOGLE_APPLICATION_CREDENTIALS: credentialsFile(url),
    METADATA_SERVER_DETECTION: 'none',
    ANTHROPIC_VERTEX_PROJECT_ID: 'shop-project',
    ANTHROPIC_VERTEX_BASE_URL: `${url}/v1`,
  }),
  read({ url = '', headers }, raw) {
    if (url === '/token') return JSON.stringify({ access_token: API_KEY, expires_in: 3600 });
    const [, model] = ROUTE.exec(url) ?? [];
    if (!model) return null;
    const isCount = model === 'count-tokens';
    const { anthropic_version: version, ...body } = JSON.parse(raw);
    const message = { model, ...body };
    if (headers.authorization !== `Bearer ${API_KEY}`) {
      return { isCount, message, refusal: { status: 401, message: 'Invalid credentials.' } };
    }
    const refusal =
      badRequest(version ? undefined : 'anthropic_version: Field required') ??
      badRequest(
        !isCount && 'model' in body ? 'model: Extra inputs are not permitted' : undefined,
      ) ??
      claudeRefusal(message, isCount);
    return { isCount, message, refusal };
  },
  fail(response, failure) {
    const error = { code: failure.status, message: failure.message };
    sendJson(response, failure.status, [{ error }], retryHeader(failure));
  },
  outOfMoney: { status: 429, message: 'The project has exceeded its spending cap.', retryAfter: 0 },
};
