import { SignalForgeError } from '../../core/errors.ts';
import type { LlmAccess, Question } from '../../core/types/llm.ts';
import { code, count } from '../../core/words.ts';
import type { Proof, Prover } from './prover.ts';
import { questionFor, type QuestionInput } from './question.ts';
import type { Claim, Reply } from './reply.ts';

/** Bounds the queries that one reply can have run. */
const MOST_TRIED = 6;

interface Tried {
  readonly claim: Claim;
  readonly proof: Proof;
}

interface Claims {
  readonly tried: readonly Tried[];
  /** A sentence for each reason why some claim was neither proved nor disproved. */
  readonly unchecked: readonly string[];
  readonly promise: Reply['broken_promise'];
}

async function replyTo(question: Question<Reply>, llm: LlmAccess): Promise<Reply> {
  const [earlier] = await llm.recall(question);
  if (earlier) return earlier.value;
  const answer = await llm.ask(question);
  if (answer.outcome === 'answered') return answer.value;
  throw answer.outcome === 'cut-off'
    ? new SignalForgeError('llm-rejected', 'The LLM’s concerns were cut off.', {
        fix: `Raise ${code('llm.max_output_tokens')}.`,
      })
    : new SignalForgeError(
        'llm-unavailable',
        'The LLM’s concerns were not the JSON that was asked for.',
      );
}

const isReadable = (claim: Claim | null): claim is Claim =>
  claim !== null && claim.what.trim() !== '' && claim.fix.trim() !== '';

/** What could not be checked is named, but never in the LLM's words: those are unproved. */
function uncheckedNotes(tried: readonly Tried[], unreadable: number): string[] {
  const stopped = tried.filter(({ proof }) => proof.outcome === 'stopped').length;
  const refused = tried.filter(({ proof }) => proof.outcome === 'refused').length + unreadable;
  const notShown = (amount: number): string =>
    `${count(amount, 'concern')} of the LLM’s could not be checked, and ${amount === 1 ? 'is' : 'are'} not shown`;
  const limits = `${code('probe.total_budget_seconds')}, ${code('probe.max_bytes')} or ${code('prune.test_timeout_seconds')}`;
  return [
    ...(stopped > 0 ? [`${notShown(stopped)}: raise ${limits}.`] : []),
    ...(refused > 0 ? [`${notShown(refused)}: it gave no query that could be run.`] : []),
  ];
}

/** Asks the LLM what is wrong, and runs each claim's query. One that cannot be run goes back once. */
export async function tryClaims(input: QuestionInput, prover: Prover): Promise<Claims> {
  let unreadable = 0;
  function tryAll({ concerns }: Reply, most: number): Promise<Tried[]> {
    const claims = concerns.filter(isReadable);
    unreadable += concerns.length - claims.length;
    return Promise.all(
      claims
        .slice(0, most)
        .map(async (claim) => ({ claim, proof: await prover.prove(claim.query.trim()) })),
    );
  }

  async function withRetries(first: Tried[]): Promise<Tried[]> {
    const retries = first.flatMap(({ claim, proof }) =>
      proof.outcome === 'refused' ? [{ claim, error: proof.error }] : [],
    );
    if (retries.length === 0) return first;
    const again = await replyTo(questionFor(input, retries), input.llm).catch((thrown: unknown) => {
      if (thrown instanceof SignalForgeError) return null;
      throw thrown;
    });
    if (again === null) return first;
    const settled = first.filter(({ proof }) => proof.outcome !== 'refused');
    return [...settled, ...(await tryAll(again, retries.length))];
  }

  const reply = await replyTo(questionFor(input), input.llm);
  const tried = await withRetries(await tryAll(reply, MOST_TRIED));
  return { tried, unchecked: uncheckedNotes(tried, unreadable), promise: reply.broken_promise };
}
