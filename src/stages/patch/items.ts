import { testLabel } from '../../checks/index.ts';
import type { ExistingTest } from '../../core/types/project.ts';
import type { Proposal, ProposedTest } from '../../core/types/proposal.ts';
import type { DraftedDoc } from '../../core/types/tests.ts';
import { code, count, joinWords } from '../../core/words.ts';

/** One thing that a proposal does: add a test, add a description, or remove a test. */
export type Item = ProposedTest | DraftedDoc | ExistingTest;

export interface LeftOut {
  readonly item: Item;
  readonly reason: string;
}

export function itemsOf({ docs, tests, removals }: Proposal): Item[] {
  return [...docs, ...tests, ...removals];
}

/** Parts a proposal into what may be placed and what may not. */
export function without(
  proposal: Proposal,
  reasonOf: (item: Item) => string | undefined,
): { readonly proposal: Proposal; readonly leftOut: readonly LeftOut[] } {
  const isKept = (item: Item): boolean => reasonOf(item) === undefined;
  const { docs, tests, removals } = proposal;
  return {
    proposal: {
      ...proposal,
      docs: docs.filter(isKept),
      tests: tests.filter(isKept),
      removals: removals.filter(isKept),
    },
    leftOut: itemsOf(proposal).flatMap((item) =>
      isKept(item) ? [] : { item, reason: reasonOf(item) ?? '' },
    ),
  };
}

const MOST_NAMED = 3;

/** One sentence for each reason. */
export function notesOn(leftOut: readonly LeftOut[]): string[] {
  return [...new Set(leftOut.map(({ reason }) => reason))].map((reason) => {
    const labels = leftOut
      .filter((entry) => entry.reason === reason)
      .map(({ item }) => label(item));
    const rest = labels.splice(MOST_NAMED).length;
    const names = joinWords(rest > 0 ? [...labels, count(rest, 'other')] : labels);
    return `Not in the patch, because ${reason}: ${names}.`;
  });
}

function label(item: Item): string {
  if ('uniqueId' in item) return `removing ${code(item.name)}`;
  if ('basis' in item) return testLabel(item.spec, item.asserts);
  return item.column === null ? 'the description' : `the description of ${code(item.column)}`;
}
