import type { Report } from '../core/types/report.ts';
import { renderReview } from '../stages/report/index.ts';
import { patchInCheck, patchInSummary } from './apply-command.ts';
import { MAX_CHECK_BYTES } from './check.ts';
import type { GitHub } from './client.ts';
import type { Offer } from './offer.ts';
import { MAX_BODY_BYTES } from './review.ts';

const MAX_SUMMARY_BYTES = 1024 * 1024 - 100;

export interface PageOptions {
  readonly repo: GitHub['repo'];
  readonly headSha: string;
  readonly runUrl: string;
  readonly serverUrl: string;
  readonly maxDiffChars: number | undefined;
}

/** The same report for each place that shows it, within that place's limit. */
export interface Pages {
  check(report: Report): { readonly summary: string; readonly text: string | undefined };
  review(report: Report, checkRunId: number | null): string;
  jobSummary(report: Report): string;
}

export function createPages(offer: Offer, options: PageOptions): Pages {
  const { runUrl, maxDiffChars } = options;
  const inCheck = patchInCheck(offer.patch, options.repo, options.serverUrl);
  const inSummary = patchInSummary(offer.patch);

  /** The surest way to accept that is open, where the command that reads the check is not. */
  function hint(summaryName: string): string | undefined {
    if (offer.committed) return `Committed to this branch as ${offer.committed}.`;
    if (inSummary) return `To accept all of it, paste the command at the end of ${summaryName}.`;
    if (offer.patch === '') return undefined;
    return 'The patch is too large to post. Set `commit: true`, or upload the file that the `patch-path` output names.';
  }
  const linkedHint = hint(`the [job summary](${runUrl})`);

  function render(report: Report, maxChars: number, applyHint: string | undefined): string {
    return renderReview(report, { maxChars, maxDiffChars, summaryUrl: runUrl, applyHint });
  }

  return {
    check: (report) => ({
      summary: render(report, MAX_CHECK_BYTES, linkedHint),
      text: inCheck?.text,
    }),
    review(report, checkRunId) {
      const applyHint = inCheck && checkRunId !== null ? inCheck.hint(checkRunId) : linkedHint;
      const stamp = `<sub>Reviewed at ${options.headSha} in [this run](${runUrl}).</sub>`;
      return `${render(report, MAX_BODY_BYTES - stamp.length, applyHint).trimEnd()}\n\n${stamp}`;
    },
    jobSummary(report) {
      const maxChars = MAX_SUMMARY_BYTES - Buffer.byteLength(inSummary ?? '');
      const page = renderReview(report, { maxChars, applyHint: hint('this page') });
      return [page.trimEnd(), inSummary].filter(Boolean).join('\n\n');
    },
  };
}
