import type { ProviderName } from '../../../src/core/types/llm.ts';
import { bedrock } from './bedrock.ts';
import { anthropic } from './claude.ts';
import { gemini } from './gemini.ts';
import { openai } from './openai.ts';
import { vertex } from './vertex.ts';
import type { Wire } from './wire.ts';

/** A new provider does not compile until it has a stand-in, which the conformance suite then runs. */
export const WIRES: Record<ProviderName, Wire> = { anthropic, openai, gemini, bedrock, vertex };
