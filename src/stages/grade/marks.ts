import { distinctErrors, SignalForgeError } from '../../core/errors.ts';
import { clip } from '../../core/prompt.ts';
import type { Ask, Partly, Question } from '../../core/types/llm.ts';
import { code } from '../../core/words.ts';
import { batchesOf, questionFor, type Brief } from './questions.ts';
import { gradeItem, HIGHEST_MARK, LOWEST_MARK, rubricOf } from './rubric.ts';
import { summarise, type Marked } from './summary.ts';
import type { Gradable, Grading } from './types.ts';

const MAX_WHY_CHARS = 200;
/** A longer delay overflows Node's timers, which then fire at once. */
const MAX_TIMER_MS = 2 ** 31 - 1;

function ungraded({ id }: Gradable, why: string): Marked {
  return { id, marks: null, why: `${why}.` };
}

function failed(batch: readonly Gradable[], error: SignalForgeError): Partly<Marked[]> {
  const why =
    error.code === 'llm-cost-limit'
      ? `${code('llm.max_cost_usd')} was reached`
      : 'the LLM gave no answer';
  return { value: batch.map((artifact) => ungraded(artifact, why)), errors: [error] };
}

function readMarks(
  batch: readonly Gradable[],
  raw: readonly unknown[],
  criteria: number,
): Marked[] {
  const isMark = (mark: number): boolean => mark >= LOWEST_MARK && mark <= HIGHEST_MARK;
  const items = raw
    .flatMap((item) => gradeItem.safeParse(item).data ?? [])
    .filter(({ marks }) => marks.length === criteria && marks.every(isMark));
  return batch.map((artifact, at) => {
    const item = items.find(({ id }) => id === at + 1);
    if (!item) return ungraded(artifact, 'the LLM’s reply had no usable marks for it');
    const why = clip((item.why ?? '').replace(/\s+/g, ' ').trim(), MAX_WHY_CHARS);
    return { id: artifact.id, marks: item.marks, why: why || null };
  });
}

/** Grades many artifacts on all criteria in each call. What cannot be graded gets no score. */
export async function gradeArtifacts(
  artifacts: readonly Gradable[],
  brief: Brief,
  ask: Ask,
): Promise<Partly<Grading>> {
  const { settings } = brief;
  const signal = AbortSignal.timeout(
    Math.min(MAX_TIMER_MS, Math.ceil(settings.total_budget_seconds * 1000)),
  );

  async function grade(batch: readonly Gradable[]): Promise<Partly<Marked[]>> {
    try {
      const answer = await ask({ ...questionFor(batch, brief), signal });
      if (answer.outcome === 'cut-off') return await gradeHalves(batch);
      if (answer.outcome === 'malformed') {
        const what = 'The LLM’s grades were not the JSON that was asked for.';
        return failed(batch, new SignalForgeError('llm-unavailable', what));
      }
      return {
        value: readMarks(batch, answer.value.grades, rubricOf(settings).length),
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

  const parts = await Promise.all(batchesOf(artifacts, brief.calls).map(grade));
  const summary = summarise(
    brief.model.node.uniqueId,
    parts.flatMap(({ value }) => value),
    settings,
  );
  const errors = distinctErrors([...parts, summary].flatMap((part) => part.errors));
  return { value: summary.value, errors };
}

/** What `gradeArtifacts` would ask. */
export function gradeQuestions(artifacts: readonly Gradable[], brief: Brief): Question<unknown>[] {
  return batchesOf(artifacts, brief.calls).map((batch) => questionFor(batch, brief));
}
