import type { ProviderName } from '../../core/types/llm.ts';
import { anthropic } from './anthropic.ts';
import { bedrock } from './bedrock.ts';
import { gemini } from './gemini.ts';
import { openai } from './openai.ts';
import type { Provider } from './provider.ts';
import { vertex } from './vertex.ts';

export const PROVIDERS: Readonly<Record<ProviderName, Provider>> = {
  anthropic,
  openai,
  gemini,
  bedrock,
  vertex,
};
