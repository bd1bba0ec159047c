import { CLAUDE_TAKES_EFFORT, messagesTransport, SDK_OPTIONS } from './messages.ts';
import { variable, type Provider } from './provider.ts';

export const bedrock: Provider = {
  name: 'Amazon Bedrock',
  credential: 'the AWS credentials',
  signIn:
    'Sign in to AWS, as aws-actions/configure-aws-credentials does, with a role that may call bedrock:InvokeModelWithResponseStream; or set AWS_BEARER_TOKEN_BEDROCK.',
  addressVariable: 'ANTHROPIC_BEDROCK_BASE_URL',
  defaultModel: 'global.anthropic.claude-sonnet-5-5',
  takesEffort: CLAUDE_TAKES_EFFORT,
  async connect({ env, baseUrl, fetch }) {
    const { AnthropicBedrock } = await import('@anthropic-ai/bedrock-sdk');
    const awsRegion = variable(env, 'AWS_REGION', 'AWS_DEFAULT_REGION') ?? 'us-east-1';
    const options = {
      ...SDK_OPTIONS,
      fetch,
      awsRegion,
      baseURL: baseUrl ?? `https://bedrock-runtime.${awsRegion}.amazonaws.com`,
      apiKey: variable(env, 'AWS_BEARER_TOKEN_BEDROCK') ?? null,
    };
    const awsAccessKey = variable(env, 'AWS_ACCESS_KEY_ID');
    const awsSecretKey = variable(env, 'AWS_SECRET_ACCESS_KEY');
    const awsSessionToken = variable(env, 'AWS_SESSION_TOKEN');
    // With no keys, the SDK looks where the AWS command line does.
    const client =
      awsAccessKey && awsSecretKey
        ? new AnthropicBedrock({ ...options, awsAccessKey, awsSecretKey, awsSessionToken })
        : new AnthropicBedrock(options);
    // Counting tokens takes a permission of its own, which a role made for inference lacks.
    return { ...(await messagesTransport(client.messages, bedrock)), countTokens: undefined };
  },
};
