import { specKey } from '../../../checks/index.ts';
import { distinctErrors, SignalForgeError } from '../../../core/errors.ts';
import type { Ask, Briefing, DataStatistics, Partly, Question } from '../../../core/types/llm.ts';
import type { ModelContext } from '../../../core/types/model.ts';
import type { ProbedFault } from '../../../core/types/probe.ts';
import type { Draft, DraftedTest, TestType } from '../../../core/types/tests.ts';
import { code, sameName } from '../../../core/words.ts';
import { mergeDrafts } from '../merge.ts';
import { draftContext } from './context.ts';
import { gatherEvidence } from './evidence.ts';
import { combine, harvest, unanswered, unrepaired, type Harvest, type Refused } from './harvest.ts';
import { instructionsFor } from './instructions.ts';
import { replyEnvelope, replyFormat, type DraftReply } from './reply.ts';
import type { Guard, Scope } from './specs.ts';
import {
  expectedTokens,
  halve,
  planTasks,
  taskJson,
  type Request,
  type Task,
  type Wanted,
} from './tasks.ts';

export { partsFor } from './tasks.ts';

/** Repairs and blind spots share these calls, whatever the model's width. */
export const MAX_FOLLOW_UPS = 2;
const MAX_BLIND_SPOTS = 8;
const MAX_REASONS = 5;
const MALFORMED = 'The LLM’s reply was not the JSON that was asked for.';
const NOTHING: Partly<Draft> = { value: { tests: [], docs: [], rejected: [] }, errors: [] };

interface DrafterOptions {
  readonly model: ModelContext;
  readonly rules: Draft;
  readonly briefing: Briefing;
  readonly statistics: DataStatistics | null;
  readonly excludedTypes: readonly TestType[];
  readonly guard: Guard;
  readonly ask: Ask;
}

export interface Drafter {
  draft(): Promise<Partly<Draft>>;
  repair(broken: readonly Refused[]): Promise<Partly<Draft>>;
  closeBlindSpots(spots: readonly ProbedFault[]): Promise<Partly<Draft>>;
  /** What `draft` would ask, and how many descriptions it would ask for. */
  plan(): { readonly questions: readonly Question<unknown>[]; readonly docs: number };
  followUpsLeft(): number;
}

type Purpose = Exclude<Question<unknown>['purpose'], 'grade'>;

function wantedFor(columns: readonly string[], options: DrafterOptions): Wanted {
  const { model, rules, excludedTypes } = options;
  const isDescribed = (column: string | null): boolean => {
    const declared =
      column === null
        ? model.node
        : model.node.declaredColumns.find(({ name }) => sameName(name, column));
    return Boolean(declared?.description.trim()) || rules.docs.some((doc) => doc.column === column);
  };
  const hasKey =
    rules.tests.some(({ basis }) => basis === 'grain') ||
    model.existingTests.some(({ macro }) => macro?.includes('unique'));
  const docs = new Set([null, ...columns].filter((column) => !isDescribed(column)));
  return { docs, grain: !hasKey, excludedTypes };
}

/** Two parts of a draft can each reject the same thing. */
function withoutRepeats(draft: Draft): Draft {
  const rejected = new Map(draft.rejected.map((item) => [item.artifactId + item.why, item]));
  return { ...mergeDrafts(draft), rejected: [...rejected.values()] };
}

/** Drafts one model. Its methods report an LLM's failure in `errors`, and keep what was done. */
export function createDrafter(options: DrafterOptions): Drafter {
  const { model, briefing, statistics, ask } = options;
  const columns = model.columns
    .map(({ name }) => name)
    .filter((name) => !briefing.isSkipped(model.node.uniqueId, name));
  const wanted = wantedFor(columns, options);
  const context = draftContext(model, options.rules, briefing);
  const scope: Scope = {
    ...options,
    evidence: gatherEvidence([context, briefing.rules], statistics),
  };
  const ruleRequests = briefing.rules.map((rule, at): Request => ({
    ...rule,
    kind: 'rule',
    id: at + 1,
  }));
  const tasks = planTasks(columns, ruleRequests);
  const repaired = new Set<string>();
  let followUpsLeft = MAX_FOLLOW_UPS;

  const questionFor = (purpose: Purpose, task: Task): Question<DraftReply> => ({
    purpose,
    instructions: instructionsFor(model.dialect),
    context,
    contextRecurs: true,
    task: taskJson(task, wanted, statistics),
    format: replyFormat,
    envelope: replyEnvelope,
    expectedOutputTokens: expectedTokens(task, wanted),
  });

  function failed(task: Task, error: SignalForgeError): Partly<Harvest> {
    const rejected = task.requests.flatMap((request) =>
      unanswered(request, 'the LLM gave no answer'),
    );
    return { value: combine([{ rejected }]), errors: [error] };
  }

  async function run(purpose: Purpose, task: Task): Promise<Partly<Harvest>> {
    try {
      const answer = await ask(questionFor(purpose, task));
      if (answer.outcome === 'answered') {
        return { value: harvest(answer.value, task, wanted, scope), errors: [] };
      }
      if (answer.outcome === 'cut-off') return await runHalves(purpose, task);
      return failed(task, new SignalForgeError('llm-unavailable', MALFORMED));
    } catch (thrown) {
      if (!(thrown instanceof SignalForgeError)) throw thrown;
      return failed(task, thrown);
    }
  }

  /** One after the other, so that a limit too low for any reply wastes few calls. */
  async function runHalves(purpose: Purpose, task: Task): Promise<Partly<Harvest>> {
    const halves = halve(task);
    if (!halves) {
      const what = 'The LLM’s reply was cut off, even for the smallest request.';
      throw new SignalForgeError('llm-rejected', what, {
        fix: `Raise ${code('llm.max_output_tokens')}.`,
      });
    }
    const first = await run(purpose, halves[0]);
    const [error] = first.errors;
    return together([first, error ? failed(halves[1], error) : await run(purpose, halves[1])]);
  }

  async function followUp(
    purpose: Purpose,
    requests: readonly Request[],
  ): Promise<Partly<Harvest>> {
    if (requests.length === 0 || followUpsLeft === 0) return together([]);
    followUpsLeft -= 1;
    const { value, errors } = await run(purpose, { columns: [], whole: false, requests });
    return { value: { ...value, docs: [] }, errors };
  }

  /** No test is sent back twice. */
  async function repair(broken: readonly Refused[]): Promise<Partly<Draft>> {
    const fresh = broken.filter(({ test }) => !repaired.has(specKey(test.spec)));
    const requests = fresh.map((item, at): Request => ({ ...item, kind: 'broken', id: at + 1 }));
    const { value, errors } = await followUp('repair', requests);
    for (const { spec } of value.tests) repaired.add(specKey(spec));
    return { value: withoutRepeats(value), errors };
  }

  async function withRepairs({ value, errors }: Partly<Harvest>): Promise<Partly<Draft>> {
    const mended = await repair(value.refused);
    const slugs = new Set(mended.value.tests.map(slugOf));
    const rejected = value.refused.filter(({ test }) => !slugs.has(slugOf(test))).map(unrepaired);
    return {
      value: withoutRepeats(combine([value, mended.value, { rejected }])),
      errors: distinctErrors([...errors, ...mended.errors]),
    };
  }

  return {
    async draft() {
      const parts = await Promise.all(tasks.map((task) => run('draft', task)));
      return withVerdict(await withRepairs(together(parts)), wanted);
    },
    repair,
    async closeBlindSpots(spots) {
      if (options.excludedTypes.includes('custom_sql')) return NOTHING;
      const requests = spots
        .slice(0, MAX_BLIND_SPOTS)
        .map(({ condition, effectWithoutCounts }, at): Request => ({
          kind: 'blind_spot',
          id: at + 1,
          spot: `${condition}, ${effectWithoutCounts}`,
        }));
      return withRepairs(await followUp('blind-spots', requests));
    },
    plan: () => ({
      questions: tasks.map((task) => questionFor('draft', task)),
      docs: wanted.docs.size,
    }),
    followUpsLeft: () => followUpsLeft,
  };
}

const slugOf = ({ spec }: DraftedTest): string | null =>
  spec.type === 'custom_sql' ? spec.slug : null;

/** Adds `draft-unusable` where the LLM answered and nothing came of it. */
function withVerdict(drafted: Partly<Draft>, wanted: Wanted): Partly<Draft> {
  const { value, errors } = drafted;
  const isOutage = errors.some(({ message }) => message !== MALFORMED);
  // A documented model may rightly get nothing; one with no description may not.
  const wasOwed = wanted.docs.has(null) || (wanted.docs.size > 0 && value.rejected.length > 0);
  const isEmpty = value.tests.length + value.docs.length === 0;
  if (!isEmpty || isOutage || (!wasOwed && errors.length === 0)) return drafted;
  const reasons = [
    ...errors.map(({ message }) => message),
    ...value.rejected.map(({ why }) => why),
  ];
  const what = 'Nothing in the LLM’s draft could be used.';
  const violations = reasons.slice(0, MAX_REASONS);
  return { value, errors: [new SignalForgeError('draft-unusable', what, { violations })] };
}

function together(parts: readonly Partly<Harvest>[]): Partly<Harvest> {
  return {
    value: combine(parts.map(({ value }) => value)),
    errors: distinctErrors(parts.flatMap(({ errors }) => errors)),
  };
}
