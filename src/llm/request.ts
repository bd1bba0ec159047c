import type { ProviderName } from '../core/types/llm.ts';

export type Step = 'llm' | 'grade';

export interface Settings {
  /** The config block that these came from, for messages. */
  readonly step: Step;
  readonly provider: ProviderName;
  readonly model: string;
  readonly maxOutputTokens: number;
  readonly cacheTtl: '5m' | '1h';
  /** Undefined where none is sent. */
  readonly effort: 'low' | 'medium' | 'high' | undefined;
  readonly timeoutSeconds: number;
  readonly retries: Readonly<Record<'rate-limit' | 'server' | 'connection', number>>;
}

export interface LlmRequest {
  readonly settings: Settings;
  readonly system: string;
  readonly context: string;
  readonly cacheContext: boolean;
  readonly task: string;
  readonly schema: Readonly<Record<string, unknown>>;
  readonly expectedOutputTokens: number;
  /** A call that no run needs in order to pass. */
  readonly isOptional: boolean;
}

export interface Tokens {
  /** Neither read from the prompt cache nor written to it. */
  readonly input: number;
  readonly cacheWrite: number;
  readonly cacheRead: number;
  readonly output: number;
}

export interface Reply {
  readonly stop: 'done' | 'cut-off' | 'refused';
  readonly text: string;
}

export interface BilledReply extends Reply {
  readonly tokens: Tokens;
}

/** For estimates, where no service has counted. */
export const BYTES_PER_TOKEN = 3;

export function promptBytes({ system, context, task, schema }: LlmRequest): number {
  return Buffer.byteLength(system + context + task + JSON.stringify(schema));
}
