import { SignalForgeError } from '../core/errors.ts';
import { sum } from '../core/lists.ts';
import type { Partly, Question } from '../core/types/llm.ts';
import { NotSignedIn } from './failures.ts';
import type { Gateway } from './gateway.ts';
import { costOf, NO_TOKENS } from './prices.ts';
import { BYTES_PER_TOKEN, promptBytes } from './request.ts';

/** The cost of asking with nothing cached. One free count sets the tokens per byte for all. */
export async function costOfAsking(
  questions: readonly Question<unknown>[],
  gateway: Gateway,
  options: { readonly extraTokens: number },
): Promise<Partly<number | null>> {
  const previews = questions.map((question) => gateway.preview(question));
  const [first] = previews;
  if (!first) return { value: 0, errors: [] };
  if (costOf(first.request.settings, NO_TOKENS) === null) return { value: null, errors: [] };

  let tokensPerByte = 1 / BYTES_PER_TOKEN;
  const errors: SignalForgeError[] = [];
  try {
    const counted = await first.countTokens();
    if (counted !== null) tokensPerByte = counted / promptBytes(first.request);
  } catch (thrown) {
    if (!(thrown instanceof SignalForgeError)) throw thrown;
    // An estimate needs no key.
    if (!(thrown instanceof NotSignedIn)) errors.push(thrown);
  }
  const costs = previews.map(({ request }) => {
    const prompt = promptBytes(request) * tokensPerByte + options.extraTokens / previews.length;
    const tokens = { ...NO_TOKENS, output: request.expectedOutputTokens };
    return costOf(request.settings, {
      ...tokens,
      [request.cacheContext ? 'cacheWrite' : 'input']: prompt,
    });
  });
  return { value: sum(costs.map((usd) => usd ?? 0)), errors };
}
