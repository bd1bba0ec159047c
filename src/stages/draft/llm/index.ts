import { declinedTest, docId, specKey } from '../../../checks/index.ts';
import { distinctErrors, SignalForgeError } from '../../../core/errors.ts';
import type {
  DataStatistics,
  FollowUps,
  LlmAccess,
  Partly,
  Question,
  Rewrite,
} from '../../../core/types/llm.ts';
import type { ModelContext } from '../../../core/types/model.ts';
import type { ProbedFault } from '../../../core/types/probe.ts';
import type { Draft, DraftedTest, TestType } from '../../../core/types/tests.ts';
import { isDescribed, isRuleTested } from '../already-there.ts';
import { slugIn } from '../ids.ts';
import { EMPTY_DRAFT, mergeDrafts } from '../merge.ts';
import { createCaller, MALFORMED, combineCalls, type Purpose } from './calls.ts';
import { draftContext, specLine } from './context.ts';
import { gatherEvidence } from './evidence.ts';
import { combine, NO_TEST_FOR, unrepaired, type LlmDraft, type Refused } from './read-reply.ts';
import { createRewriter } from './rewrite.ts';
import type { Guard, Scope } from './specs.ts';
import { NO_TASK, numbered, type Task, type Request } from './tasks.ts';

const MAX_BLIND_SPOTS = 8;
/** Each of these tests gets a fault aimed at it, which almost any test would catch. */
const MAX_ARGUED = 5;
const MAX_EARLIER_TESTS = 40;
const MAX_REASONS = 5;
const NOTHING: Partly<Draft> = { value: EMPTY_DRAFT, errors: [] };

interface DrafterOptions {
  readonly model: ModelContext;
  readonly rules: Draft;
  readonly llm: LlmAccess;
  readonly statistics: DataStatistics | null;
  readonly excludedTypes: readonly TestType[];
  readonly guard: Guard;
  /** How many calls may run side by side. */
  readonly slots: number;
}

export interface Drafter extends Pick<FollowUps, 'arguesFor' | 'whyNoTestFor'> {
  draft(): Promise<Partly<Draft>>;
  repair(broken: readonly Refused[]): Promise<Partly<Draft>>;
  closeBlindSpots(spots: readonly ProbedFault[]): Promise<Partly<Draft>>;
  readonly rewrite: Rewrite;
  /** What `draft` would ask, and how many descriptions it would ask for. */
  plan(): { readonly questions: readonly Question<unknown>[]; readonly docs: number };
}

/** What the model still lacks. */
function firstTask({ model, rules, llm: { briefing } }: DrafterOptions): Task {
  const columns = model.columns
    .map(({ name }) => name)
    .filter((name) => !briefing.isSkipped(model.node.uniqueId, name));
  const isDeclined = declinedTest(model.node);
  const needsDescription = (column: string | null): boolean =>
    !isDescribed({ column }, model) &&
    !isDeclined(docId({ column })) &&
    !rules.docs.some((doc) => doc.column === column);
  const hasKey =
    rules.tests.some(({ basis }) => basis === 'grain') ||
    model.existingTests.some(({ macro }) => macro?.includes('unique'));
  const untested = briefing.rules.filter(({ rule }) => !isRuleTested(rule, model));
  return {
    describe: [null, ...columns].filter(needsDescription),
    columns,
    whole: true,
    grain: !hasKey,
    requests: numbered(untested.map((rule) => ({ ...rule, kind: 'rule' }))),
  };
}

/** Two parts of a draft can each reject the same thing. */
function withoutRepeats(draft: Draft): Draft {
  const rejected = new Map(draft.rejected.map((item) => [item.artifactId + item.why, item]));
  return { ...mergeDrafts(draft), rejected: [...rejected.values()] };
}

const isSameOrRepaired = (a: DraftedTest, b: DraftedTest): boolean =>
  specKey(a.spec) === specKey(b.spec) || (slugIn(a) !== null && slugIn(a) === slugIn(b));

const spotText = ({ condition, effectWithoutCounts }: ProbedFault): string =>
  `${condition}, ${effectWithoutCounts}`;

/** Invariants come first: the rules already draft the plain tests that the SQL gives reason for. */
function argued(tests: readonly DraftedTest[]): DraftedTest[] {
  return tests
    .filter(
      ({ basis, tentative, rationale }) => basis === 'guess' && !tentative && rationale !== '',
    )
    .toSorted((a, b) => Number(slugIn(b) !== null) - Number(slugIn(a) !== null))
    .slice(0, MAX_ARGUED);
}

/** Why a draft counts as failed: the LLM answered, something was owed, and nothing came of it. */
function whyUnusable({ value, errors }: Partly<Draft>, task: Task): string[] | null {
  if (value.tests.length + value.docs.length > 0) return null;
  if (errors.some(({ message }) => message !== MALFORMED)) return null;
  // Declining a business rule is an answer. And a documented model may rightly get nothing.
  const spoiled = value.rejected.filter(({ why }) => !why.startsWith(NO_TEST_FOR));
  const wasOwed = task.describe.includes(null) || (task.describe.length > 0 && spoiled.length > 0);
  if (!wasOwed && errors.length === 0) return null;
  return [...errors.map(({ message }) => message), ...spoiled.map(({ why }) => why)];
}

/** Drafts one model. Its methods report an LLM's failure in `errors`, and keep what was done. */
export function createDrafter(options: DrafterOptions): Drafter {
  const { model, llm, statistics } = options;
  const { briefing } = llm;
  const task = firstTask(options);
  const context = draftContext(model, options.rules, briefing);
  const evidence = gatherEvidence([context, briefing.rules], statistics);
  const scope: Scope = { ...options, briefing, evidence };
  const caller = createCaller({ ...options, scope, context, draft: task });
  const repaired = new Set<string>();
  const declined: LlmDraft['declined'][number][] = [];
  let own: readonly DraftedTest[] = [];

  async function followUp(
    purpose: Purpose,
    requests: readonly Request[],
    more?: object,
  ): Promise<Partly<LlmDraft>> {
    if (requests.length === 0) return combineCalls([]);
    const answer = await caller.answer(purpose, { ...NO_TASK, requests: numbered(requests) }, more);
    declined.push(...answer.value.declined);
    return answer;
  }

  /** No test is sent back twice. */
  async function repair(broken: readonly Refused[]): Promise<Partly<Draft>> {
    const fresh = broken.filter(({ test }) => !repaired.has(specKey(test.spec)));
    const requests = fresh.map((item): Request => ({ ...item, kind: 'broken' }));
    const { value, errors } = await followUp('repair', requests);
    for (const { spec } of value.tests) repaired.add(specKey(spec));
    return { value: withoutRepeats(value), errors };
  }

  const whyNotRepaired = ({ test }: Refused): string | undefined =>
    declined.find(({ request }) => request.kind === 'broken' && request.test === test)?.why;

  async function withRepairs({ value, errors }: Partly<LlmDraft>): Promise<Partly<Draft>> {
    const mended = await repair(value.refused);
    const slugs = new Set(mended.value.tests.map(slugIn));
    const rejected = value.refused
      .filter(({ test }) => !slugs.has(slugIn(test)))
      .map((refused) => unrepaired(refused, whyNotRepaired(refused)));
    return {
      value: withoutRepeats(combine([value, mended.value, { rejected }])),
      errors: distinctErrors([...errors, ...mended.errors]),
    };
  }

  return {
    async draft() {
      const drafted = await withRepairs(await caller.answer('draft', task));
      own = drafted.value.tests;
      // Earlier replies were usable, or they would have been forgotten: their work has been accepted.
      const isNew = caller.hasAsked() || drafted.errors.length > 0;
      const reasons = isNew ? whyUnusable(drafted, task) : null;
      if (reasons === null) return drafted;
      await caller.forget();
      const what = 'Nothing in the LLM’s draft could be used.';
      const violations = reasons.slice(0, MAX_REASONS);
      return { ...drafted, errors: [new SignalForgeError('draft-unusable', what, { violations })] };
    },
    repair,
    async closeBlindSpots(spots) {
      if (options.excludedTypes.includes('custom_sql')) return NOTHING;
      const requests = spots
        .slice(0, MAX_BLIND_SPOTS)
        .map((spot): Request => ({ kind: 'blind_spot', spot: spotText(spot) }));
      const earlier = own
        .slice(0, MAX_EARLIER_TESTS)
        .map(({ spec }) => specLine(spec, model.project.manifest));
      return withRepairs(await followUp('blind-spots', requests, { your_tests: earlier }));
    },
    rewrite: createRewriter(llm, context, scope),
    arguesFor: (test) =>
      test.author === 'llm' && argued(own).some((each) => isSameOrRepaired(each, test)),
    whyNoTestFor: (spot) =>
      declined.find(
        ({ request }) => request.kind === 'blind_spot' && request.spot === spotText(spot),
      )?.why,
    plan: () => ({ questions: caller.plan(), docs: task.describe.length }),
  };
}
