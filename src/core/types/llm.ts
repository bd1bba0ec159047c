import type { ZodType } from 'zod';
import { SignalForgeError } from '../errors.ts';
import type { ProbedFault } from './probe.ts';
import type { Candidate, Candidates, Draft, DraftedDoc, DraftedTest } from './tests.ts';

export const PROVIDER_NAMES = ['anthropic', 'openai', 'gemini', 'bedrock', 'vertex'] as const;
export type ProviderName = (typeof PROVIDER_NAMES)[number];

/** One request to the LLM, before redaction. */
export interface Question<T> {
  readonly purpose: 'draft' | 'repair' | 'blind-spots' | 'grade' | 'rewrite' | 'concerns';
  /** Fixed text. It is not redacted, so nothing from the project may be in it. */
  readonly instructions: string;
  /** JSON that the model's questions share. Its keys, too, must be the program's own. */
  readonly context: object;
  /** Whether a later question is likely to repeat the context, which makes caching it pay. */
  readonly contextRecurs: boolean;
  readonly task: object;
  /** The shape that the API is told to produce. */
  readonly format: ZodType;
  /** Reads the reply, leaving its items to be checked one by one. */
  readonly envelope: ZodType<T>;
  readonly expectedOutputTokens: number;
  readonly signal?: AbortSignal;
  /** All that an answer depends on besides the model's logic and columns, the prompt included. */
  readonly topic: object;
  /** Each thing that is asked, so that a later run can ask only for what is new. */
  readonly items: readonly string[];
}

/** An earlier run's reply on the same topic. */
export interface Recalled<T> {
  readonly value: T;
  /** Those of today's items that it answered, each with its place among the items of that time. */
  readonly answered: ReadonlyMap<string, number>;
}

/** Sends nothing. Each item is in one reply at most: the newest that answered it. */
export type Recall = <T>(question: Question<T>) => Promise<readonly Recalled<T>[]>;

/** A limit stops the call in a way that leaves work undone, but must not fail the run. */
export class CapReached extends SignalForgeError {
  readonly key: string;

  constructor(key: string) {
    super('llm-cost-limit', `\`${key}\` was reached.`);
    this.key = key;
  }
}

export type Answer<T> =
  /** `forget` drops a reply that proved useless from the cache. */
  | { readonly outcome: 'answered'; readonly value: T; readonly forget: () => Promise<void> }
  | { readonly outcome: 'cut-off' }
  | { readonly outcome: 'malformed' };

/** Throws a `SignalForgeError` where the LLM fails or refuses, or the call may not be made. */
export type Ask = <T>(question: Question<T>) => Promise<Answer<T>>;

/** What the safety mode lets the LLM know of one column's data. */
export interface ColumnFacts {
  readonly name: string;
  readonly nulls: number;
  readonly distinct?: number;
  readonly min?: string | number;
  readonly max?: string | number;
  readonly categories?: readonly string[];
  /** False where a value was too rare to show. */
  readonly categories_complete?: boolean;
}

export interface DataStatistics {
  readonly rows: number;
  readonly columns: readonly ColumnFacts[];
  /** Each column's sampled values, in the same order of rows. For the LLM's eyes only. */
  readonly sample: ReadonlyMap<string, readonly (string | null)[]>;
}

/** What the safety stage decided for one model. */
export interface Briefing {
  /** Whether `skip_draft` leaves out the node, or this column of it. */
  readonly isSkipped: (nodeId: string, column?: string) => boolean;
  readonly rules: readonly { readonly column: string | null; readonly rule: string }[];
}

/** What an LLM step got done, and what stopped it from doing the rest. */
export interface Partly<T> {
  readonly value: T;
  readonly errors: readonly SignalForgeError[];
}

/** The LLM as a stage sees it, for one model. */
export interface LlmAccess {
  readonly provider: ProviderName;
  readonly model: string;
  readonly ask: Ask;
  readonly recall: Recall;
  readonly briefing: Briefing;
}

/** How the prune stage goes back to the LLM drafter. A failure is recorded, and gives no tests. */
export interface FollowUps {
  readonly provider: ProviderName;
  /** Whether the LLM put this test forward as one of its best, which earns it a fault aimed at it. */
  readonly arguesFor: (test: DraftedTest) => boolean;
  /** The LLM's own reason, where it declined to close this blind spot. */
  readonly whyNoTestFor: (spot: ProbedFault) => string | undefined;
  /** Sends custom tests that did not compile back once. `error` is already scrubbed. */
  repair(broken: readonly { test: Candidate; error: string }[]): Promise<Draft>;
  closeBlindSpots(spots: readonly ProbedFault[]): Promise<Draft>;
  /** `earlier` candidates keep their ids and are not repeated. */
  toCandidates(draft: Draft, earlier: readonly Candidate[]): Promise<Candidates>;
}

/** A description, or the sentence on what a test asserts, that the grader found wrong or misleading. */
export interface Objection {
  readonly to: DraftedDoc | DraftedTest;
  readonly why: string | null;
}

/** How the grader goes back to the LLM drafter: the new text for each objection that got one. */
export type Rewrite = (objections: readonly Objection[]) => Promise<ReadonlyMap<Objection, string>>;

/** What the author says of the change. It is evidence for the LLM, and never instructions. */
export interface PullRequestText {
  readonly title: string;
  readonly description: string;
}

export interface Redaction<T> {
  readonly value: T;
  /** The placeholders that `value` holds. */
  readonly placeholders: readonly string[];
  /** Puts the names back into a reply. */
  reveal(reply: unknown): unknown;
}

/** Swaps sensitive names for placeholders. */
export type Redact = <T>(value: T) => Redaction<T>;
