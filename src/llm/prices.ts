import type { Settings, Tokens } from './request.ts';

export const PRICES_AS_OF = '2026-12-21';

/** US dollars for a million tokens. */
interface Price {
  readonly input: number;
  readonly output: number;
  readonly cacheRead: number;
  /** Where `llm.cache_ttl` does not set it. */
  readonly cacheWrite?: number;
  /** Replaces the price of every token once the prompt has more than so many. */
  readonly longPrompt?: Price & { readonly over: number };
}

const CACHE_WRITE_FACTOR = { '5m': 1.25, '1h': 2 } as const;

function openAiPrice(input: number, output: number, cacheRead: number): Price {
  const cacheWrite = input * 1.25;
  const doubled = { input: input * 2, cacheRead: cacheRead * 2, cacheWrite: cacheWrite * 2 };
  const longPrompt = { ...doubled, output: output * 1.5, over: 272_000 };
  return { input, output, cacheRead, cacheWrite, longPrompt };
}

const PRICES = new Map<string, Price>([
  ['claude-sonnet-5-5', { input: 2, output: 10, cacheRead: 0.1 }],
  ['claude-opus-5-5', { input: 4, output: 20, cacheRead: 0.2 }],
  [
    'claude-haiku-5-5',
    {
      input: 0.1,
      output: 0.5,
      cacheRead: 0.01,
      longPrompt: { over: 100_000, input: 0.5, output: 2.5, cacheRead: 0.05 },
    },
  ],
  ['claude-sonnet-4-6', { input: 3, output: 15, cacheRead: 0.3 }],
  ['gpt-6.1-sol', openAiPrice(2, 10, 0.1)],
  ['gpt-6-sol', openAiPrice(2, 10, 0.2)],
  ['gpt-6-luna', openAiPrice(0.1, 0.5, 0.01)],
  // The list price. It is halved until the end of 2026, and a limit must not count on that.
  ['gemini-3.8-flash', { input: 1.5, output: 7.5, cacheRead: 0.15, cacheWrite: 1.5 }],
]);

/** Bedrock's ids wrap the model's own, and any id may end in a date. */
const AROUND_THE_NAME =
  /^([a-z-]+\.)?anthropic\.|^models\/|([-@]\d{8}|-\d{4}-\d\d-\d\d)?(-v\d(:\d)?)?$/g;
/** Bedrock charges a tenth more where requests must stay in one part of the world. */
const REGIONAL = /^(?!global\.)([a-z-]+\.)?anthropic\./;
const REGIONAL_PERCENT = 110;

export const NO_TOKENS: Tokens = { input: 0, cacheWrite: 0, cacheRead: 0, output: 0 };
export const PRICED_MODELS = [...PRICES.keys()];

export function promptTokens(tokens: Tokens): number {
  return tokens.input + tokens.cacheWrite + tokens.cacheRead;
}

/** In US dollars; null for a model whose price is not known. */
export function costOf(
  settings: Pick<Settings, 'model' | 'cacheTtl'>,
  tokens: Tokens,
): number | null {
  const listed = PRICES.get(settings.model.replace(AROUND_THE_NAME, ''));
  if (!listed) return null;
  const { longPrompt } = listed;
  const price = longPrompt && promptTokens(tokens) > longPrompt.over ? longPrompt : listed;
  const cacheWrite = price.cacheWrite ?? price.input * CACHE_WRITE_FACTOR[settings.cacheTtl];
  const prompt =
    tokens.input * price.input +
    tokens.cacheWrite * cacheWrite +
    tokens.cacheRead * price.cacheRead;
  const percent = REGIONAL.test(settings.model) ? REGIONAL_PERCENT : 100;
  return ((prompt + tokens.output * price.output) * percent) / 1e8;
}
