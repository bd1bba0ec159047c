import { distinctErrors, SignalForgeError } from '../../core/errors.ts';
import { clip } from '../../core/prompt.ts';
import { CapReached, type LlmAccess, type Partly, type Question } from '../../core/types/llm.ts';
import { timerMs } from '../../core/waiting.ts';
import { code } from '../../core/words.ts';
import { batchesOf, itemOf, questionFor, type GradeScope } from './questions.ts';
import { gradeItem, HIGHEST_MARK, LOWEST_MARK, rubricOf } from './rubric.ts';
import type { Gradable, Marked } from './types.ts';

const MAX_WHY_CHARS = 200;

function ungraded(artifact: Gradable, why: string): Marked {
  return { artifact, marks: null, why: `${why}.` };
}

function failed(batch: readonly Gradable[], error: SignalForgeError): Partly<Marked[]> {
  if (error instanceof CapReached) {
    const why = `${code(error.key)} was reached`;
    return { value: batch.map((artifact) => ungraded(artifact, why)), errors: [] };
  }
  const why =
    error.code === 'llm-cost-limit' ? 'a limit on cost allowed no call' : 'the LLM gave no answer';
  return { value: batch.map((artifact) => ungraded(artifact, why)), errors: [error] };
}

/** `idOf` gives an artifact's id in the request that the reply answers. */
function readMarks(
  batch: readonly Gradable[],
  raw: readonly unknown[],
  { settings }: GradeScope,
  idOf: (artifact: Gradable) => number,
): Marked[] {
  const isMark = (mark: number): boolean => mark >= LOWEST_MARK && mark <= HIGHEST_MARK;
  const items = raw
    .flatMap((item) => gradeItem.safeParse(item).data ?? [])
    .filter(({ marks }) => marks.length === rubricOf(settings).length && marks.every(isMark));
  return batch.map((artifact) => {
    const item = items.find(({ id }) => id === idOf(artifact));
    if (!item) return ungraded(artifact, 'the LLM’s reply had no usable marks for it');
    const why = clip((item.why ?? '').replace(/\s+/g, ' ').trim(), MAX_WHY_CHARS);
    return { artifact, marks: item.marks, why: why || null };
  });
}

/** The marks that earlier runs gave to the same text. */
async function recallMarks(
  artifacts: readonly Gradable[],
  scope: GradeScope,
  llm: LlmAccess,
): Promise<Marked[]> {
  const replies = await llm.recall(questionFor(artifacts, scope));
  return replies
    .flatMap(({ value, answered }) =>
      readMarks(
        artifacts.filter((artifact) => answered.has(itemOf(artifact, scope))),
        value.grades,
        scope,
        (artifact) => (answered.get(itemOf(artifact, scope)) ?? -1) + 1,
      ),
    )
    .filter(({ marks }) => marks !== null);
}

/** Aborts once the time for grading one model is up. */
export function gradingClock({ settings }: GradeScope): AbortSignal {
  return AbortSignal.timeout(timerMs(settings.total_budget_seconds));
}

/** Marks many artifacts on all criteria in each call, in their order. What cannot be graded gets no marks. */
export async function markArtifacts(
  artifacts: readonly Gradable[],
  scope: GradeScope,
  llm: LlmAccess,
  signal: AbortSignal,
): Promise<Partly<Marked[]>> {
  async function grade(batch: readonly Gradable[]): Promise<Partly<Marked[]>> {
    try {
      const answer = await llm.ask({ ...questionFor(batch, scope), signal });
      if (answer.outcome === 'cut-off') return await gradeHalves(batch);
      if (answer.outcome === 'malformed') {
        const what = 'The LLM’s grades were not the JSON that was asked for.';
        return failed(batch, new SignalForgeError('llm-unavailable', what));
      }
      return {
        value: readMarks(batch, answer.value.grades, scope, (each) => batch.indexOf(each) + 1),
        errors: [],
      };
    } catch (thrown) {
      if (!(thrown instanceof SignalForgeError)) throw thrown;
      if (thrown.code !== 'cancelled' || !signal.aborted) return failed(batch, thrown);
      const why = `${code('grade.total_budget_seconds')} ran out`;
      return { value: batch.map((artifact) => ungraded(artifact, why)), errors: [] };
    }
  }

  async function gradeHalves(batch: readonly Gradable[]): Promise<Partly<Marked[]>> {
    if (batch.length < 2) {
      const what = 'The LLM’s grades were cut off, even for one artifact.';
      throw new SignalForgeError('llm-rejected', what, {
        fix: `Raise ${code('grade.max_output_tokens')}.`,
      });
    }
    const cut = Math.floor(batch.length / 2);
    const first = await grade(batch.slice(0, cut));
    const [error] = first.errors;
    const second = error ? failed(batch.slice(cut), error) : await grade(batch.slice(cut));
    return { value: [...first.value, ...second.value], errors: second.errors };
  }

  const recalled = await recallMarks(artifacts, scope, llm);
  const known = new Set(recalled.map(({ artifact }) => artifact));
  const fresh = artifacts.filter((artifact) => !known.has(artifact));
  const parts = await Promise.all(batchesOf(fresh, scope).map(grade));
  const all = [...recalled, ...parts.flatMap(({ value }) => value)];
  const byArtifact = new Map(all.map((marked) => [marked.artifact, marked]));
  return {
    value: artifacts.flatMap((artifact) => byArtifact.get(artifact) ?? []),
    errors: distinctErrors(parts.flatMap(({ errors }) => errors)),
  };
}

/** What `markArtifacts` would ask. */
export function gradeQuestions(
  artifacts: readonly Gradable[],
  scope: GradeScope,
): Question<unknown>[] {
  return batchesOf(artifacts, scope).map((batch) => questionFor(batch, scope));
}
