import { messageOf, QueryError, SignalForgeError, type QueryFailure } from '../../core/errors.ts';
import type { Target } from '../../core/types/project.ts';

/** What the client throws: `code` is an HTTP status, or a system error's name. */
interface ApiFailure {
  readonly code?: number | string;
  readonly response?: { readonly body?: unknown };
  readonly errors?: readonly { readonly reason?: string; readonly message?: string }[];
}

const RETRIED_STATUSES = [408, 429, 500, 502, 503, 504];
const OUT_OF_RESOURCES = [
  'resourcesExceeded',
  'responseTooLarge',
  'billingTierLimitExceeded',
  'quotaExceeded',
];
/** Reasons for which another try may succeed. */
const PASSING = /^(job)?(backendError|internalError|rateLimitExceeded)$/i;
/** The project cannot run any job at all. */
const PROJECT_REFUSED = /bigquery\.jobs\.create|has not enabled BigQuery|has not been used in/i;

function reasonOf(error: unknown): string | undefined {
  return (error as ApiFailure).errors?.[0]?.reason;
}

/** A job over the byte limit can come back as a 500, and no retry will mend it. */
export function isRetryable(error: unknown): boolean {
  // The client asks before it has parsed the body.
  const { code, response } = error as ApiFailure;
  const body = JSON.stringify(response?.body ?? '');
  if (body.includes('bytesBilledLimitExceeded')) return false;
  return body.includes('rateLimitExceeded') || RETRIED_STATUSES.includes(Number(code));
}

export function alreadyExists(error: unknown): boolean {
  return (error as ApiFailure).code === 409;
}

function queryFailureOf(reason: string | undefined, message: string): QueryFailure {
  if (reason === 'bytesBilledLimitExceeded') return 'bytes-limit';
  if (/without a filter over column/i.test(message)) return 'partition-filter';
  if (OUT_OF_RESOURCES.includes(reason ?? '') || /query is too (complex|large)/i.test(message))
    return 'resources';
  // An answer about one job has a reason. A network failure or a proxy's error page has none.
  if (reason === undefined || PASSING.test(reason)) return 'backend';
  if (reason === 'notFound') return 'missing-relation';
  return reason === 'timeout' || /job timed out/i.test(message) ? 'timeout' : 'other';
}

export function classify(error: unknown, target: Target): Error {
  if (error instanceof QueryError || error instanceof SignalForgeError) return error;
  const { code, errors } = error as ApiFailure;
  const reason = reasonOf(error);
  const message = errors?.[0]?.message ?? messageOf(error);
  const details = { where: target.file, cause: error };
  if (code === 401 || PROJECT_REFUSED.test(message)) {
    return new SignalForgeError('warehouse-auth', `BigQuery refused the login: ${message}`, {
      ...details,
      ...(code !== 401 && {
        fix: 'Grant the account roles/bigquery.jobUser on the project that runs the jobs, and enable the BigQuery API there.',
      }),
    });
  }
  return new QueryError(queryFailureOf(reason, message), message, error);
}
