import type { ModelReport, Report } from '../core/types/report.ts';

export interface Locations {
  readonly reportPath: string | null;
  readonly patchPath: string | null;
  readonly reviewUrl: string | null;
}

export function outputsOf(report: Report, locations: Locations): Record<string, string | number> {
  const total = (of: (model: ModelReport) => number): number =>
    report.models.reduce((sum, model) => sum + of(model), 0);
  return {
    'exit-tier': report.exit_tier,
    models: report.models.length,
    kept: total((model) => model.kept_count),
    'kept-uncertain': total((model) => model.kept_uncertain_count),
    dropped: total((model) => model.dropped_count),
    flagged: total((model) => model.flagged_count),
    findings: total((model) => model.findings.length),
    'data-changes': report.data_changes.filter(({ status }) => status === 'changed').length,
    regressions: report.data_changes.flatMap(({ regressions }) => regressions).length,
    concerns: total((model) => model.concerns.length),
    'report-path': locations.reportPath ?? '',
    'patch-path': locations.patchPath ?? '',
    'review-url': locations.reviewUrl ?? '',
  };
}
