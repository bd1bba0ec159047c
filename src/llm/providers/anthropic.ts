import { CLAUDE_TAKES_EFFORT, messagesTransport, SDK_OPTIONS } from './messages.ts';
import { checkedKey, variable, type Provider } from './provider.ts';

export const anthropic: Provider = {
  name: 'Anthropic',
  credential: 'the API key',
  signIn: 'Set ANTHROPIC_API_KEY (the anthropic-api-key input), or set `llm.provider: rules`.',
  addressVariable: 'ANTHROPIC_BASE_URL',
  defaultModel: 'claude-sonnet-5-5',
  takesEffort: CLAUDE_TAKES_EFFORT,
  async connect({ env, baseUrl, fetch }) {
    const apiKey = checkedKey(variable(env, 'ANTHROPIC_API_KEY'), anthropic);
    const { default: Client } = await import('@anthropic-ai/sdk');
    const client = new Client({ ...SDK_OPTIONS, apiKey, baseURL: baseUrl ?? null, fetch });
    return messagesTransport(client.messages, anthropic);
  },
};
