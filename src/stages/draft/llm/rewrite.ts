import { z } from 'zod';
import { SignalForgeError } from '../../../core/errors.ts';
import { inChunks } from '../../../core/lists.ts';
import type { LlmAccess, Objection, Question, Rewrite } from '../../../core/types/llm.ts';
import { singleLine } from '../../../core/words.ts';
import { clause, MAX_DOC_CHARS } from './read-reply.ts';
import { REWRITING } from './instructions.ts';
import type { Scope } from './specs.ts';

const TEXTS_A_CALL = 20;
/** Rough sizes of a reply, thinking included. They set estimates, never limits. */
const TOKENS = { base: 300, text: 50 };

const rewritten = z.object({ id: z.int(), text: z.string() });
const rewriteFormat = z.object({ rewrites: z.array(rewritten) });
const envelope = z.object({ rewrites: z.array(z.unknown()) });
type Reply = z.infer<typeof envelope>;

const textOf = ({ to }: Objection): string | undefined => ('text' in to ? to.text : to.asserts);

function objectionJson(objection: Objection): object {
  const { to, why } = objection;
  const about = 'text' in to ? { describes: to.column ?? 'the model' } : { test: to.spec };
  return { ...about, text: textOf(objection), objection: why ?? undefined };
}

const itemOf = (objection: Objection): string => JSON.stringify(objectionJson(objection));

/** Writes anew what the grader objected to. The new text is screened as a first draft is. */
export function createRewriter(llm: LlmAccess, context: object, { evidence }: Scope): Rewrite {
  const questionFor = (batch: readonly Objection[]): Question<Reply> => ({
    purpose: 'rewrite',
    instructions: REWRITING,
    context,
    contextRecurs: false,
    task: { rewrite: batch.map((each, at) => ({ id: at + 1, ...objectionJson(each) })) },
    format: rewriteFormat,
    envelope,
    expectedOutputTokens: TOKENS.base + TOKENS.text * batch.length,
    topic: [REWRITING],
    items: batch.map(itemOf),
  });

  function read({ rewrites }: Reply, objection: Objection, place: number): [Objection, string][] {
    const items = rewrites.flatMap((raw) => rewritten.safeParse(raw).data ?? []);
    const written = items.find(({ id }) => id === place + 1)?.text ?? '';
    const text = 'text' in objection.to ? singleLine(written) : clause(written);
    const isUnsafe = evidence.quotesSample(written) || evidence.inventsPlaceholder(written);
    const isUsable = text !== '' && text !== textOf(objection) && text.length <= MAX_DOC_CHARS;
    return isUsable && !isUnsafe ? [[objection, text]] : [];
  }

  async function ask(batch: readonly Objection[]): Promise<[Objection, string][]> {
    try {
      const answer = await llm.ask(questionFor(batch));
      if (answer.outcome !== 'answered') return [];
      return batch.flatMap((objection, at) => read(answer.value, objection, at));
    } catch (thrown) {
      if (thrown instanceof SignalForgeError) return [];
      throw thrown;
    }
  }

  return async (objections) => {
    const earlier = await llm.recall(questionFor(objections));
    const recalled = earlier.flatMap(({ value, answered }) =>
      objections.flatMap((objection) => {
        const place = answered.get(itemOf(objection));
        return place === undefined ? [] : read(value, objection, place);
      }),
    );
    const open = objections.filter(
      (each) => !earlier.some(({ answered }) => answered.has(itemOf(each))),
    );
    const batches = inChunks(open, TEXTS_A_CALL);
    return new Map([...recalled, ...(await Promise.all(batches.map(ask))).flat()]);
  };
}
