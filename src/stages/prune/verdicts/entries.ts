import { columnOf, docId, testLabel } from '../../../checks/index.ts';
import type { Measurement } from '../../../core/types/checks.ts';
import type { Decided } from '../../../core/types/outcome.ts';
import type { ProposedTest } from '../../../core/types/proposal.ts';
import type { Entry } from '../../../core/types/report.ts';
import type { Candidate, DraftedDoc, Rejected } from '../../../core/types/tests.ts';
import { code } from '../../../core/words.ts';
import { tierOf, type Verdict } from './decide.ts';
import { isUnproven, isUnsafeToPropose } from './doubts.ts';

type EntryHead = Pick<Entry, 'artifact_id' | 'test_type' | 'column' | 'label' | 'author'>;

const UNGRADED = { score: null, passed: null, grade_why: null };

export function verdictEntry(
  head: EntryHead,
  { reason, why }: Verdict,
  measurement?: Measurement,
): Decided['entry'] {
  const tier = tierOf(reason);
  const measured = measurement?.status === 'measured' ? measurement : null;
  const isEmpty =
    measurement?.status === 'unmeasured' &&
    measurement.cause === 'empty' &&
    head.test_type !== 'custom_sql';
  return {
    ...head,
    tier,
    reason,
    drop_reason: tier === 'dropped' ? reason : null,
    failures:
      measured?.uncounted && measured.value ? null : (measured?.value ?? (isEmpty ? 0 : null)),
    sampled: measured?.sampled ?? false,
    why,
    ...UNGRADED,
  };
}

export function decidedTest(
  test: Candidate,
  verdict: Verdict,
  measurement: Measurement,
  failingSeverity: 'warn' | 'error',
): Decided {
  const { id, spec, author, asserts } = test;
  const head = {
    artifact_id: id,
    test_type: spec.type,
    column: columnOf(spec),
    label: testLabel(spec, asserts),
    author,
  };
  const entry = verdictEntry(head, verdict, measurement);
  if (entry.tier === 'dropped' || isUnsafeToPropose(test, measurement))
    return { entry, proposed: null };
  const mayFail =
    ['kept', 'kept-without-evidence'].includes(verdict.reason) ||
    (measurement.status === 'measured' && isUnproven(test, measurement));
  const proposed: ProposedTest = {
    ...test,
    severity: mayFail && failingSeverity === 'warn' ? 'warn' : null,
  };
  return { entry, proposed };
}

export function decidedDoc(doc: DraftedDoc): Decided {
  const { column, author, rationale } = doc;
  const why = `${rationale.charAt(0).toUpperCase()}${rationale.slice(1).replace(/\.?$/, '.')}`;
  const head = {
    artifact_id: docId(doc),
    test_type: null,
    column,
    label: column === null ? 'the model' : code(column),
    author,
  };
  return {
    entry: {
      ...head,
      text: doc.text,
      tier: 'kept',
      reason: null,
      drop_reason: null,
      failures: null,
      sampled: false,
      why,
      ...UNGRADED,
    },
    proposed: doc,
  };
}

export function decidedRejection(
  { artifactId, testType, column, reason, why }: Rejected,
  author: Entry['author'],
): Decided {
  const label = `${testType === null ? 'description' : code(testType)}${column === null ? '' : ` on ${code(column)}`}`;
  const head = { artifact_id: artifactId, test_type: testType, column, label, author };
  return { entry: verdictEntry(head, { reason, why }), proposed: null };
}
