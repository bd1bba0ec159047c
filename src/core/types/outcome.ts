import type { ModelContext } from './model.ts';
import type { ExistingTest } from './project.ts';
import type { Proposal, ProposedTest } from './proposal.ts';
import type { Entry, Finding, ModelReport } from './report.ts';
import type { DraftedDoc } from './tests.ts';

/** An entry, and the part of the proposal that it stands for. */
export interface Decided {
  readonly entry: Omit<Entry, 'in_patch'>;
  readonly proposed: ProposedTest | DraftedDoc | ExistingTest | null;
}

/** Where a finding's symptom shows, as names that are equal for the same symptom in the same columns. */
export interface FindingCause {
  readonly own: string;
  /** Places that must show it too. */
  readonly sure: readonly string[];
  /** Places upstream that would explain it if they showed it. */
  readonly likely: readonly string[];
}

/** One model with its verdicts, not yet turned into a patch. */
export interface ModelOutcome extends Pick<
  ModelReport,
  | 'focus'
  | 'failing_tests'
  | 'drafter'
  | 'rows'
  | 'findings'
  | 'own_tests'
  | 'skipped_tests'
  | 'probe'
  | 'drift'
  | 'contract_rules'
  | 'notes'
> {
  readonly model: ModelContext;
  readonly decided: readonly Decided[];
  readonly proposal: Proposal;
  readonly causes?: ReadonlyMap<Finding, FindingCause>;
  /** Absent for a command that asks for none. */
  readonly concerns?: Pick<ModelReport, 'concerns' | 'concerns_checked' | 'broken_promise'>;
  /** The content of grade.json, where the model was graded. */
  readonly gradeSidecar: object | null;
}

export interface Timed<T> {
  readonly outcome: T;
  readonly seconds: number;
}
