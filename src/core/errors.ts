import { ERROR_CATALOGUE, type ErrorCode, type Tier } from './error-catalogue.ts';

export interface ErrorDetails {
  /** A file, `file:line`, or a model's unique id. */
  readonly where?: string;
  /** Replaces the catalogue's advice where a more exact one is known. */
  readonly fix?: string;
  readonly violations?: readonly string[];
  readonly cause?: unknown;
}

export class SignalForgeError extends Error {
  readonly code: ErrorCode;
  readonly tier: Exclude<Tier, 0>;
  readonly where: string | null;
  readonly fix: string;
  readonly violations: readonly string[];

  constructor(code: ErrorCode, what: string, details: ErrorDetails = {}) {
    super(what, { cause: details.cause });
    this.name = 'SignalForgeError';
    this.code = code;
    this.tier = ERROR_CATALOGUE[code].tier;
    this.where = details.where ?? null;
    this.fix = details.fix ?? ERROR_CATALOGUE[code].fix;
    this.violations = details.violations ?? [];
  }
}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

export function asSignalForgeError(thrown: unknown): SignalForgeError {
  if (thrown instanceof SignalForgeError) return thrown;
  return new SignalForgeError('unexpected', `Unexpected error: ${messageOf(thrown)}`, {
    cause: thrown,
  });
}

export function highestTier(errors: readonly { readonly tier: Tier }[]): Tier {
  return errors.reduce<Tier>((highest, { tier }) => (tier > highest ? tier : highest), 0);
}

/** One error for each code: calls made side by side tend to fail for the same reason. */
export function distinctErrors(errors: readonly SignalForgeError[]): SignalForgeError[] {
  return errors.filter((error, at) => errors.findIndex(({ code }) => code === error.code) === at);
}

export type QueryFailure =
  | 'missing-relation'
  | 'timeout'
  | 'bytes-limit'
  | 'partition-filter'
  /** It needed more than its `memoryBytes`. */
  | 'memory'
  /** It was too large or too complex for the warehouse. */
  | 'resources'
  /** The warehouse failed by itself, and may not fail again. */
  | 'backend'
  | 'other';

/** One query failed and the connection is still good. The message may quote data: scrub it. */
export class QueryError extends Error {
  readonly failure: QueryFailure;

  constructor(failure: QueryFailure, message: string, cause?: unknown) {
    super(message, { cause });
    this.name = 'QueryError';
    this.failure = failure;
  }
}
