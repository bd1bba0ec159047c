import { messageOf, QueryError, SignalForgeError } from '../../core/errors.ts';
import type { Target } from '../../core/types/project.ts';

const AUTH_CLASS = '28';
const INSUFFICIENT_PRIVILEGE = '42501';
const READ_ONLY_TRANSACTION = '25006';
const TOO_MANY_CONNECTIONS = '53300';
const QUERY_CANCELLED = '57014';
/** No such table; no such schema. */
const MISSING = ['42P01', '3F000'];
/** Insufficient resources; a limit of the program, such as a statement that is too complex. */
const OUT_OF_RESOURCES = /^5[34]/;
/** A conflict with another transaction or a lock; a system or internal error. */
const SERVER_FAILED = /^(40|55P03|58|XX)/;
/** Connection exceptions, and the server shutting down. */
const CONNECTION_LOST = /^(08|57P)/;

/** The SQLSTATE; null where the error came from the network and not from the server. */
function stateOf(error: unknown): string | null {
  const isFromServer = error instanceof Error && 'severity' in error && 'code' in error;
  return isFromServer ? String(error.code) : null;
}

export function lacksTls(error: unknown): boolean {
  return /does not support SSL/.test(messageOf(error));
}

export function refusedByHostRules(error: unknown): boolean {
  return stateOf(error) === '28000';
}

export function hasNoMoreConnections(error: unknown): boolean {
  return stateOf(error) === TOO_MANY_CONNECTIONS;
}

/** A replica, or a role without the TEMPORARY privilege. */
export function forbidsTempTables(error: unknown): boolean {
  const state = stateOf(error);
  if (state === INSUFFICIENT_PRIVILEGE) return /temporary/i.test(messageOf(error));
  return state === READ_ONLY_TRANSACTION || state === '0A000';
}

export function connectionFailure(error: unknown, target: Target): SignalForgeError {
  // A name with several addresses fails with one error for each, and no message of its own.
  const reason = messageOf(error instanceof AggregateError ? error.errors[0] : error);
  const state = stateOf(error);
  const details = { where: target.file, cause: error };
  if (/password must be a( non-empty)? string/.test(reason)) {
    const what = 'Postgres asks for a password, and the target has none.';
    return new SignalForgeError('warehouse-auth', what, details);
  }
  return state?.startsWith(AUTH_CLASS) || state === INSUFFICIENT_PRIVILEGE
    ? new SignalForgeError('warehouse-auth', `Postgres refused the login: ${reason}`, details)
    : new SignalForgeError(
        'warehouse-connection',
        `Cannot connect to Postgres: ${reason}`,
        details,
      );
}

export function queryFailure(error: unknown, target: Target): Error {
  const state = stateOf(error);
  if (state === null || (CONNECTION_LOST.test(state) && state !== '08P01')) {
    const what = `The connection to Postgres was lost: ${messageOf(error)}`;
    return new SignalForgeError('warehouse-connection', what, { where: target.file, cause: error });
  }
  if (state === QUERY_CANCELLED) return new QueryError('timeout', messageOf(error), error);
  if (OUT_OF_RESOURCES.test(state)) return new QueryError('resources', messageOf(error), error);
  if (SERVER_FAILED.test(state)) return new QueryError('backend', messageOf(error), error);
  const failure = MISSING.includes(state) ? 'missing-relation' : 'other';
  return new QueryError(failure, messageOf(error), error);
}
