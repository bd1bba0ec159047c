import { columnOf } from '../../../checks/index.ts';
import { failsBuildAtOnce } from '../../../checks/thresholds.ts';
import type { ModelContext } from '../../../core/types/model.ts';
import type { Cover, Credit, ProbedFault, ProbeResult } from '../../../core/types/probe.ts';
import type { Candidate, TestType } from '../../../core/types/tests.ts';
import { namedLikeKey } from '../../../rerun/keys.ts';
import { inheritedTest } from './inherited.ts';
import { parentTestInWords } from './upstream.ts';

export interface CoverRequest {
  readonly model: ModelContext;
  readonly result: ProbeResult;
  readonly existingIds: Iterable<string>;
  /** Those that pass today. */
  readonly candidates: readonly Candidate[];
  /** Tests, existing or proposed, that fail today. What they would also notice is no blind spot. */
  readonly failingIds?: Iterable<string>;
  /** Passing tests, existing or drafted, that would only warn. */
  readonly warningIds?: Iterable<string>;
  /** Candidates that an earlier cover chose and children may rely on. */
  readonly chosenIds?: Iterable<string>;
  /** How many tests may be chosen. The grain, declared rules and the LLM's are chosen past it. */
  readonly room?: number;
  /** How much of the room earlier proposals took. That never keeps out a test for lost rows. */
  readonly accepted?: number;
}

const USUAL_FIRST: readonly TestType[] = [
  'unique',
  'relationships',
  'accepted_values',
  'not_null',
  'unique_combination',
  'row_count_between',
  'custom_sql',
];

/** Lower for the test that a person would write first: built in, and on a key. */
function unusualness({ spec, author }: Candidate): number {
  const offKey = spec.type === 'not_null' && !namedLikeKey(columnOf(spec) ?? '');
  return USUAL_FIRST.indexOf(spec.type) * 4 + Number(offKey) * 2 + Number(author === 'llm');
}

/** Greedy, then without any test that later picks made needless. */
function fewestTests(faults: readonly ProbedFault[], candidates: readonly Candidate[]): string[] {
  const ids = candidates.toSorted((a, b) => unusualness(a) - unusualness(b)).map(({ id }) => id);
  let chosen: string[] = [];
  const missedBy = (tests: readonly string[]): ProbedFault[] =>
    faults.filter(({ caughtBy }) => !caughtBy.some((id) => tests.includes(id)));
  for (;;) {
    const open = missedBy(chosen);
    const gains = ids.map((id) => open.filter(({ caughtBy }) => caughtBy.includes(id)).length);
    const most = Math.max(0, ...gains);
    const best = ids[gains.indexOf(most)];
    if (most === 0 || best === undefined) break;
    chosen.push(best);
  }
  const uncaught = missedBy(chosen).length;
  for (const id of ids.toReversed()) {
    const without = chosen.filter((other) => other !== id);
    if (missedBy(without).length === uncaught) chosen = without;
  }
  return chosen;
}

/** The fewest of the suite's tests, here or upstream, that catch these faults. */
function coveringTests(catches: readonly ProbedFault[], suite: readonly string[]): string[] {
  const catchers = catches.map(({ caughtBy, caughtUpstreamBy }) => [
    ...(caughtUpstreamBy === null ? [] : [caughtUpstreamBy]),
    ...suite.filter((id) => caughtBy.includes(id)),
  ]);
  const reach = (name: string): number => catchers.filter((names) => names.includes(name)).length;
  const picked: string[] = [];
  for (const names of catchers) {
    const [widest] = names.toSorted((a, b) => reach(b) - reach(a));
    if (widest !== undefined && !names.some((name) => picked.includes(name))) picked.push(widest);
  }
  return picked.sort((a, b) => reach(b) - reach(a));
}

/** The wider test that checks all that this one does. A part is not probed where its whole is. */
export function wholeOf({ partOf }: Candidate, tests: readonly Candidate[]): Candidate | undefined {
  return partOf && tests.find(({ spec }) => spec === partOf);
}

/** Credits existing tests, then the grain and declared rules, then as few others as catch the rest. */
export function chooseCover(request: CoverRequest): Cover {
  const { model, result, candidates } = request;
  const existing = [...request.existingIds];
  const failing = [...(request.failingIds ?? [])];
  const caught = (fault: ProbedFault, tests: readonly string[]): boolean =>
    fault.caughtUpstreamBy !== null || fault.caughtBy.some((id) => tests.includes(id));
  const warning = new Set(request.warningIds);
  const missedBy = (faults: readonly ProbedFault[], tests: readonly string[]): ProbedFault[] =>
    faults.filter((fault) => !caught(fault, tests));
  // A warning lets the build go on, so it stands in only for another warning.
  const withoutWarnings = result.faults.map((fault) => ({
    ...fault,
    caughtBy: fault.caughtBy.filter((id) => !warning.has(id)),
    caughtUpstreamBy: fault.upstreamOnlyWarns ? null : fault.caughtUpstreamBy,
  }));

  const earlier = [...(request.chosenIds ?? [])];
  const isGiven = ({ id, basis }: Candidate): boolean =>
    basis === 'grain' || basis === 'declared' || earlier.includes(id);
  const given = candidates.filter(isGiven).map(({ id }) => id);
  const optional = candidates.filter((candidate) => !isGiven(candidate));
  const unstopped = missedBy(withoutWarnings, [...existing, ...given]);
  const ofRows = fewestTests(
    unstopped,
    optional.filter(({ guardsRows }) => guardsRows),
  );
  const firm = [...ofRows, ...fewestTests(missedBy(unstopped, ofRows), optional)];
  const rest = fewestTests(missedBy(result.faults, [...existing, ...given, ...firm]), optional);
  const byRules = [...firm, ...rest].filter((id) =>
    optional.some((test) => test.id === id && test.author === 'rules'),
  );
  const { room = Infinity, accepted = 0 } = request;
  const outranked = byRules.filter(
    (id, at) => given.length + at + (ofRows.includes(id) ? 0 : accepted) >= room,
  );
  const chosen = [...given, ...firm, ...rest].filter((id) => !outranked.includes(id));
  const suite = [...existing, ...chosen];

  function creditOf(candidate: Candidate): Credit {
    const { id, spec } = candidate;
    const whole = wholeOf(candidate, candidates);
    if (whole && !chosen.includes(whole.id)) return creditOf(whole);
    if (whole) return { outcome: 'redundant', by: whole.id, alsoBy: [], catches: [] };
    const catches = result.faults.filter(({ caughtBy }) => caughtBy.includes(id));
    if (chosen.includes(id)) {
      const others = suite.filter((other) => other !== id);
      const shared = (fault: ProbedFault): number => Number(caught(fault, others));
      return { outcome: 'chosen', catches: catches.sort((a, b) => shared(a) - shared(b)) };
    }
    const more = missedBy(catches, suite).length;
    if (more > 0) return { outcome: 'outranked', more };
    const inherited = inheritedTest(model, spec);
    const [by, ...alsoBy] = coveringTests(
      (warning.has(id) ? result.faults : withoutWarnings).filter(({ caughtBy }) =>
        caughtBy.includes(id),
      ),
      suite,
    );
    if (by !== undefined) return { outcome: 'redundant', by, alsoBy, catches };
    if (inherited && (warning.has(id) || failsBuildAtOnce(inherited.test))) {
      const words = parentTestInWords(inherited.test, inherited.parent);
      return { outcome: 'redundant', by: words, alsoBy: [], catches };
    }
    const { refused = 0, overBudget = 0 } = result.untried ?? {};
    if (refused > 0) return { outcome: 'unsettled', refused };
    if (!result.probedIds.has(id)) return { outcome: 'not-probed' };
    return { outcome: 'caught-nothing', ...(overBudget > 0 && { untried: overBudget }) };
  }

  // A descendant's test fails far from the cause, so it counts as a catch and replaces no test here.
  const open = result.faults.filter(({ caughtDownstreamBy }) => caughtDownstreamBy === undefined);
  const openToday = open.map((fault) =>
    fault.upstreamIsProposed ? { ...fault, caughtUpstreamBy: null } : fault,
  );
  return {
    credits: new Map(candidates.map((candidate) => [candidate.id, creditOf(candidate)])),
    caughtBefore: result.faults.length - missedBy(openToday, existing).length,
    caughtAfter: result.faults.length - missedBy(open, suite).length,
    blindSpots: missedBy(open, suite)
      .filter(({ undoesEdit }) => !undoesEdit)
      .filter(({ worsens }) => !worsens.some((id) => failing.includes(id)))
      .map((fault) => ({
        ...fault,
        untriedTests: fault.untriedTests?.filter((id) => !failing.includes(id)),
      })),
  };
}
