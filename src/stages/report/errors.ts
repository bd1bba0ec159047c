import { ERROR_CATALOGUE } from '../../core/error-catalogue.ts';
import type { SignalForgeError } from '../../core/errors.ts';
import type { ReportedError } from '../../core/types/report.ts';
import { oneLine } from './escape.ts';

export function toReportedError(error: SignalForgeError): ReportedError {
  return {
    code: error.code,
    tier: error.tier,
    what: error.message,
    where: error.where,
    why: ERROR_CATALOGUE[error.code].why,
    fix: error.fix,
    doc: `docs/errors.md#${error.code}`,
    violations: [...error.violations],
  };
}

/** An outage that stopped twenty models is recorded for each, and shown once. */
export function worthShowing(errors: readonly ReportedError[]): ReportedError[] {
  return [...new Map(errors.map((error) => [`${error.code} ${error.what}`, error])).values()];
}

/** The shape that scripts read from stderr. */
export function formatError(error: ReportedError): string {
  return [
    `ERROR: ${oneLine(error.what)}`,
    ...error.violations.map((violation) => `  - ${oneLine(violation)}`),
    `  ↳ Remediation: ${oneLine(error.fix)}`,
  ].join('\n');
}
