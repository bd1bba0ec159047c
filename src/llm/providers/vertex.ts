import type { ClientOptions } from '@anthropic-ai/vertex-sdk';
import { messageOf } from '../../core/errors.ts';
import type { Env } from '../../core/types/host.ts';
import { NotSignedIn } from '../failures.ts';
import { CLAUDE_TAKES_EFFORT, messagesTransport, SDK_OPTIONS } from './messages.ts';
import { variable, type Provider } from './provider.ts';

async function signIn(env: Env): Promise<Pick<ClientOptions, 'authClient' | 'projectId'>> {
  const { GoogleAuth } = await import('google-auth-library');
  const auth = new GoogleAuth({
    scopes: 'https://www.googleapis.com/auth/cloud-platform',
    projectId: variable(env, 'ANTHROPIC_VERTEX_PROJECT_ID', 'GOOGLE_CLOUD_PROJECT'),
  });
  try {
    // The SDK's types name its own, older copy of the library. It only asks for headers.
    const authClient = (await auth.getClient()) as unknown as ClientOptions['authClient'];
    return { authClient, projectId: await auth.getProjectId() };
  } catch (cause) {
    // A parser's message quotes the file, which holds a key.
    const why = cause instanceof SyntaxError ? 'the credentials are not JSON' : messageOf(cause);
    const what = `Cannot sign in to Vertex AI: ${why.split('\n')[0]?.replace(/\.\s*$/, '')}.`;
    throw new NotSignedIn(what, vertex);
  }
}

export const vertex: Provider = {
  name: 'Vertex AI',
  credential: 'the Google credentials',
  signIn:
    'Sign in to Google Cloud, as google-github-actions/auth does, with the role Vertex AI User, and set ANTHROPIC_VERTEX_PROJECT_ID.',
  addressVariable: 'ANTHROPIC_VERTEX_BASE_URL',
  defaultModel: 'claude-sonnet-5-5',
  takesEffort: CLAUDE_TAKES_EFFORT,
  async connect({ env, baseUrl, fetch }) {
    const { AnthropicVertex } = await import('@anthropic-ai/vertex-sdk');
    const client = new AnthropicVertex({
      ...SDK_OPTIONS,
      ...(await signIn(env)),
      fetch,
      region: variable(env, 'CLOUD_ML_REGION') ?? 'global',
      baseURL: baseUrl ?? null,
    });
    return messagesTransport(client.messages, vertex);
  },
};
