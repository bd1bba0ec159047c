import type { FileChange, FileReader } from '../core/types/proposal.ts';
import type { Report } from '../core/types/report.ts';
import { wasTested } from '../stages/report/index.ts';
import type { Label } from './authorship.ts';
import type { Changes } from './changes.ts';
import type { Checkout } from './checkout.ts';
import type { PullRequest } from './pull-request.ts';

/** What publishing needs to know of a run that reached the pipeline. */
export interface ReviewedRun {
  readonly checkout: Checkout;
  readonly pull: PullRequest | null;
  readonly changes: Changes | null;
  /** The models came from the changed files, not from `select`. */
  readonly byChanges: boolean;
  readonly maxDiffChars: number;
  readonly proposal: {
    readonly projectPath: string;
    readonly patch: string;
    readonly changesAgainst: (read: FileReader) => Promise<readonly FileChange[]>;
    readonly patchOf: (changes: readonly FileChange[]) => string;
  };
}

/** A remark that this run did not repeat is fixed only if the run could have found it again. */
export function lookedAt(report: Report, { byChanges }: ReviewedRun, label: Label): boolean {
  if (report.command !== 'generate' && report.command !== 'prune-existing') return false;
  if (label.kind === 'regression') {
    const change = report.data_changes.find(
      ({ model_unique_id }) => model_unique_id === label.model,
    );
    if (change) return change.status !== 'not-compared' && !change.partial;
    if (report.data_changes.some(({ status }) => status === 'not-compared')) return false;
  }
  const model = report.models.find(({ model_unique_id }) => model_unique_id === label.model);
  if (model !== undefined) {
    if (label.kind === 'regression') return byChanges;
    if (label.kind === 'concern') return model.concerns_checked;
    const entry = model.entries.find(({ artifact_id }) => artifact_id === label.artifact);
    if (entry === undefined) return wasTested(model);
    return (
      entry.reason !== 'kept-without-evidence' || (entry.failures !== null && wasTested(model))
    );
  }
  const failed = report.errors.some(({ code }) => !/^(gate|grade)-/.test(code));
  return byChanges && !failed && report.not_reviewed.length === 0;
}

/** A run that only failed says so on the check, and starts no review. */
export function hasSomethingToSay(report: Report, { byChanges, changes }: ReviewedRun): boolean {
  const { models, estimates, breaking, not_reviewed, data_changes } = report;
  if (byChanges && changes?.incomplete) return true;
  return [models, estimates, breaking, not_reviewed, data_changes].some((list) => list.length > 0);
}
