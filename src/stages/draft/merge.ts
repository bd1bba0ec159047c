import { specKey } from '../../checks/index.ts';
import type { Basis, Draft, DraftedDoc, DraftedTest } from '../../core/types/tests.ts';

const STRONGEST_FIRST: readonly Basis[] = ['grain', 'declared', 'reconciliation', 'guess'];

export const EMPTY_DRAFT: Draft = { tests: [], docs: [], rejected: [] };

/** One of each test and description. The earlier draft wins, unless the later has a stronger basis. */
export function mergeDrafts(...drafts: readonly Draft[]): Draft {
  const tests = new Map<string, DraftedTest>();
  for (const test of drafts.flatMap((draft) => draft.tests)) {
    const key = specKey(test.spec);
    const earlier = tests.get(key);
    if (!earlier || STRONGEST_FIRST.indexOf(test.basis) < STRONGEST_FIRST.indexOf(earlier.basis))
      tests.set(key, test);
  }
  const docs = new Map<string | null, DraftedDoc>();
  for (const doc of drafts.flatMap((draft) => draft.docs)) {
    if (!docs.has(doc.column)) docs.set(doc.column, doc);
  }
  return {
    tests: [...tests.values()],
    docs: [...docs.values()],
    rejected: drafts.flatMap((draft) => draft.rejected),
  };
}
