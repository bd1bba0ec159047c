import { distinctErrors, SignalForgeError } from '../../../core/errors.ts';
import type { DataStatistics, LlmAccess, Partly, Question } from '../../../core/types/llm.ts';
import { code } from '../../../core/words.ts';
import { combine, readReply, unanswered, type LlmDraft } from './read-reply.ts';
import { DESCRIBING, instructionsFor } from './instructions.ts';
import { docsFormat, replyEnvelope, replyFormat, testHeading, type DraftReply } from './reply.ts';
import type { Scope } from './specs.ts';
import {
  asksForTests,
  divide,
  expectedTokens,
  halve,
  itemsOf,
  NO_TASK,
  planTasks,
  taskJson,
  type Task,
} from './tasks.ts';

export const MALFORMED = 'The LLM’s reply was not the JSON that was asked for.';
/** Stands for a model's blind spots as a whole, which the LLM is shown only once. */
const BLIND_SPOTS = 'blind spots';

export type Purpose = 'draft' | 'repair' | 'blind-spots';

interface CallerOptions {
  readonly llm: LlmAccess;
  readonly scope: Scope;
  readonly context: Readonly<Record<string, unknown>>;
  readonly statistics: DataStatistics | null;
  /** All that the first round is to write. */
  readonly draft: Task;
  /** How many calls may run side by side. */
  readonly slots: number;
}

/** Gets tasks answered: from earlier replies where it can, else in calls of a size that fits. */
export interface Caller {
  /** `more` is added to the task's JSON. */
  answer(purpose: Purpose, task: Task, more?: object): Promise<Partly<LlmDraft>>;
  /** What the first round would ask with nothing cached. */
  plan(): Question<unknown>[];
  /** Whether any reply was new. */
  hasAsked(): boolean;
  /** Drops the new replies from the cache, so that the next run asks again. */
  forget(): Promise<void>;
}

export function combineCalls(parts: readonly Partly<LlmDraft>[]): Partly<LlmDraft> {
  return {
    value: combine(parts.map(({ value }) => value)),
    errors: distinctErrors(parts.flatMap(({ errors }) => errors)),
  };
}

function failed(task: Task, error: SignalForgeError): Partly<LlmDraft> {
  const rejected = task.requests.flatMap((request) =>
    unanswered(request, 'the LLM gave no answer'),
  );
  return { value: combine([{ rejected }]), errors: [error] };
}

/** An earlier reply, without its tests for what is no longer asked. */
function stillWanted(reply: DraftReply, task: Task, purpose: Purpose): DraftReply {
  const takesOthers = task.whole || task.columns.length > 0 || purpose === 'blind-spots';
  const tests = reply.tests.filter((raw) => {
    const { answers } = testHeading.parse(raw);
    return answers === undefined ? takesOthers : task.requests.some(({ id }) => id === answers);
  });
  return { ...reply, tests };
}

export function createCaller(options: CallerOptions): Caller {
  const { llm, scope, context, statistics, draft, slots } = options;
  const { dialect } = scope.model;
  const forgetters: (() => Promise<void>)[] = [];
  // A reply is screened against the sample, so it holds only while the sample is the same.
  const shownData = [statistics?.columns.map(({ name }) => name), [...(statistics?.sample ?? [])]];
  const topic = [instructionsFor(dialect, true), scope.excludedTypes, shownData];
  // Follow-ups repeat the draft's own prompt, which the service has cached.
  const describesToo = planTasks(draft, slots).some(
    (task) => asksForTests(task) && task.describe.length > 0,
  );

  function questionFor(purpose: Purpose, task: Task, more?: object): Question<DraftReply> {
    const testing = asksForTests(task);
    return {
      purpose,
      instructions: testing
        ? instructionsFor(dialect, describesToo || task.describe.length > 0)
        : DESCRIBING,
      context: testing
        ? context
        : { ...context, tests_drafted: undefined, keys_elsewhere: undefined },
      contextRecurs: testing,
      task: { ...taskJson(task, scope.excludedTypes, statistics), ...more },
      format: testing ? replyFormat : docsFormat,
      envelope: replyEnvelope,
      expectedOutputTokens: expectedTokens(task),
      topic,
      items: [...itemsOf(task), ...(purpose === 'blind-spots' ? [BLIND_SPOTS] : [])],
    };
  }

  async function run(purpose: Purpose, task: Task, more?: object): Promise<Partly<LlmDraft>> {
    try {
      const answer = await llm.ask(questionFor(purpose, task, more));
      if (answer.outcome === 'answered') {
        forgetters.push(answer.forget);
        return { value: readReply(answer.value, task, scope), errors: [] };
      }
      if (answer.outcome === 'cut-off') return await runHalves(purpose, task, more);
      return failed(task, new SignalForgeError('llm-unavailable', MALFORMED));
    } catch (thrown) {
      if (!(thrown instanceof SignalForgeError)) throw thrown;
      return failed(task, thrown);
    }
  }

  /** One after the other, so that a limit too low for any reply wastes few calls. */
  async function runHalves(purpose: Purpose, task: Task, more?: object): Promise<Partly<LlmDraft>> {
    const halves = halve(task);
    if (!halves) {
      const what = 'The LLM’s reply was cut off, even for the smallest request.';
      throw new SignalForgeError('llm-rejected', what, {
        fix: `Raise ${code('llm.max_output_tokens')}.`,
      });
    }
    const first = await run(purpose, halves[0], more);
    const [error] = first.errors;
    const second = error ? failed(halves[1], error) : await run(purpose, halves[1], more);
    return combineCalls([first, second]);
  }

  return {
    async answer(purpose, all, more) {
      const earlier = await llm.recall(questionFor(purpose, all, more));
      let open = all;
      const recalled = earlier.map(({ value, answered }) => {
        const [done, rest] = divide(open, answered);
        open = rest;
        return {
          done,
          value: readReply(stillWanted(value, done, purpose), done, scope),
          errors: [],
        };
      });
      // In the order in which they would be asked, so that the review reads the same.
      const place = ({ columns, describe }: Task): number =>
        columns[0] === undefined
          ? all.columns.length + all.describe.findIndex((column) => describe.includes(column))
          : all.columns.indexOf(columns[0]);
      recalled.sort((a, b) => place(a.done) - place(b.done));
      if (earlier.some(({ answered }) => answered.has(BLIND_SPOTS))) open = NO_TASK;
      const asked = planTasks(open, slots).map((task) => run(purpose, task, more));
      return combineCalls([...recalled, ...(await Promise.all(asked))]);
    },
    plan: () => planTasks(draft, slots).map((task) => questionFor('draft', task)),
    hasAsked: () => forgetters.length > 0,
    forget: async () => void (await Promise.all(forgetters.map((forget) => forget()))),
  };
}
