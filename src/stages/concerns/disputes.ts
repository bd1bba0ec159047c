import { checkOf, columnOf, docId } from '../../checks/index.ts';
import type { Concern } from '../../core/types/concern.ts';
import type { ModelContext } from '../../core/types/model.ts';
import type { Candidates, DraftedDoc, Rejected } from '../../core/types/tests.ts';
import type { ProvedFix, Prover } from './prover.ts';

export interface Proved {
  readonly concern: Concern;
  readonly fix: ProvedFix | null;
}

const named = ({ location }: Concern): string =>
  location ? `the concern on line ${location.line}` : 'a concern';

/** The model's own description speaks of its rows and its main figures, so any concern disputes it. */
function disputes({ concern }: Proved, { column, author }: DraftedDoc): boolean {
  return column === null ? author === 'llm' : concern.columns.includes(column);
}

/** The draft without the descriptions and tests that would make a proved bug the rule. */
export async function withoutDisputed(
  candidates: Candidates,
  proved: readonly Proved[],
  model: ModelContext,
  prover: Prover,
): Promise<Candidates> {
  const dropped = new Map<string, Rejected>();
  const drop = (head: Omit<Rejected, 'reason'>): void => {
    if (!dropped.has(head.artifactId))
      dropped.set(head.artifactId, { ...head, reason: 'contradicted' });
  };
  const checks = candidates.tests.map(({ id, spec }) => checkOf(id, spec, model));
  for (const each of proved) {
    const { concern, fix } = each;
    for (const doc of candidates.docs.filter((one) => disputes(each, one))) {
      const why = `It could document what ${named(concern)} disputes.`;
      drop({ artifactId: docId(doc), testType: null, column: doc.column, why });
    }
    const broken = new Set((fix ? await prover.brokenBy(fix, checks) : []).map(({ id }) => id));
    for (const { id, spec } of candidates.tests.filter((test) => broken.has(test.id))) {
      const why = `It passes today, and would fail with the fix for ${named(concern)}.`;
      drop({ artifactId: id, testType: spec.type, column: columnOf(spec), why });
    }
  }
  return {
    ...candidates,
    tests: candidates.tests.filter(({ id }) => !dropped.has(id)),
    docs: candidates.docs.filter((doc) => !dropped.has(docId(doc))),
    rejected: [...candidates.rejected, ...dropped.values()],
  };
}
