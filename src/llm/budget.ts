import type { Config } from '../core/config/schema.ts';
import { SignalForgeError } from '../core/errors.ts';
import { sum } from '../core/lists.ts';
import { CapReached } from '../core/types/llm.ts';
import { code, joinWords } from '../core/words.ts';
import { costOf, NO_TOKENS, PRICED_MODELS, promptTokens } from './prices.ts';
import type { LlmRequest, Settings, Tokens } from './request.ts';

export interface Reservation {
  /** Less than the configured limit where what is left covers no more. */
  readonly maxTokens: number;
  /** Call once: with the tokens billed, with `free`, or with `unknown` to be charged the most. */
  settle(billed: Tokens | 'free' | 'unknown'): void;
  /** Why the reply had so little room; null where it had all that the config gives. */
  readonly shortBecause: SignalForgeError | null;
}

export interface Budget {
  readonly needsPromptSize: boolean;
  reserve(request: LlmRequest, promptSize: number): Promise<Reservation>;
}

interface Limit {
  readonly most: number;
  /** What one call uses up, in the limit's own unit. */
  readonly charge: (settings: Settings, tokens: Tokens) => number;
  /** `crowdedOut`: the call would have fitted, but for what optional calls spent. */
  readonly exhausted: (crowdedOut: boolean) => SignalForgeError;
}

/** Sets aside the most that each call can use before it starts, so calls side by side cannot overspend. */
function budgetOf({ most, charge, exhausted }: Limit): Budget {
  let spent = 0;
  let spentOnOptional = 0;
  const open = new Set<{ amount: number; settled: Promise<void> }>();

  return {
    needsPromptSize: true,
    async reserve({ settings, expectedOutputTokens, isOptional }, promptSize) {
      const { maxOutputTokens } = settings;
      const worstCase = (output: number): number =>
        charge(settings, { ...NO_TOKENS, cacheWrite: promptSize, output });

      const least = Math.min(expectedOutputTokens, maxOutputTokens);
      const fitsAlone = (output: number): boolean =>
        spentOnOptional > 0 && spent - spentOnOptional + worstCase(output) <= most;

      function hold(maxTokens: number): Reservation {
        let announce = (): void => undefined;
        const settled = new Promise<void>((resolve) => (announce = resolve));
        const held = { amount: worstCase(maxTokens), settled };
        open.add(held);
        return {
          maxTokens,
          shortBecause: maxTokens < maxOutputTokens ? exhausted(fitsAlone(maxTokens + 1)) : null,
          settle(billed) {
            const known = typeof billed === 'object' ? charge(settings, billed) : 0;
            const amount = billed === 'unknown' ? held.amount : known;
            spent += amount;
            if (isOptional) spentOnOptional += amount;
            open.delete(held);
            announce();
          },
        };
      }

      for (;;) {
        const held = sum([...open].map(({ amount }) => amount));
        if (spent + held + worstCase(maxOutputTokens) <= most) return hold(maxOutputTokens);
        if (open.size === 0) break;
        await Promise.race([...open].map(({ settled }) => settled));
      }
      const perToken = worstCase(1) - worstCase(0);
      const affordable = perToken > 0 ? Math.floor((most - spent - worstCase(0)) / perToken) : 0;
      if (affordable < least) throw exhausted(fitsAlone(least));
      return hold(affordable);
    },
  };
}

function inDollars(key: string): Limit['charge'] {
  return (settings, tokens) => {
    const usd = costOf(settings, tokens);
    if (usd !== null) return usd;
    const what = `${code(key)} cannot be held: the price of ${code(settings.model)} is not known.`;
    const fix = `Remove the limit, or choose among ${joinWords(PRICED_MODELS.map(code))}.`;
    throw new SignalForgeError('llm-cost-limit', what, { fix });
  };
}

/** `llm.max_cost_usd`, for a whole run. */
export function createBudget(limitUsd: number): Budget {
  const key = 'llm.max_cost_usd';
  const what = `The next LLM call could take the run past ${code(key)} ($${Number(limitUsd.toFixed(4))}).`;
  const exhausted = (crowdedOut: boolean): SignalForgeError =>
    crowdedOut ? new CapReached(key) : new SignalForgeError('llm-cost-limit', what);
  return budgetOf({ most: limitUsd, charge: inDollars(key), exhausted });
}

/** The caps on grading one model. */
export function gradeCaps(grade: Config['grade']): Budget[] {
  const charges: [keyof typeof grade & `max_grade_${string}`, Limit['charge']][] = [
    ['max_grade_calls', () => 1],
    ['max_grade_tokens', (_, tokens) => promptTokens(tokens) + tokens.output],
    ['max_grade_cost_usd', inDollars('grade.max_grade_cost_usd')],
  ];
  return charges.flatMap(([key, charge]) => {
    const most = grade[key];
    if (most === undefined) return [];
    const budget = budgetOf({ most, charge, exhausted: () => new CapReached(`grade.${key}`) });
    return { ...budget, needsPromptSize: key !== 'max_grade_calls' };
  });
}

/** A reservation in every budget, or in none. */
export async function reserveAll(
  budgets: readonly Budget[],
  request: LlmRequest,
  promptSize: number,
): Promise<Reservation> {
  const held: Reservation[] = [];
  const settle: Reservation['settle'] = (billed) => held.forEach((each) => each.settle(billed));
  try {
    for (const budget of budgets) held.push(await budget.reserve(request, promptSize));
  } catch (thrown) {
    settle('free');
    throw thrown;
  }
  const [tightest] = held.toSorted((a, b) => a.maxTokens - b.maxTokens);
  return {
    maxTokens: tightest?.maxTokens ?? request.settings.maxOutputTokens,
    shortBecause: tightest?.shortBecause ?? null,
    settle,
  };
}
