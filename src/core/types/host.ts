import type { Secrets } from '../secrets.ts';

export type Env = Readonly<Record<string, string | undefined>>;

export type Stage = 'base' | 'compare' | 'safety' | 'draft' | 'prune' | 'grade' | 'diff';

export type Progress =
  | {
      readonly event: 'model';
      readonly model: string;
      readonly index: number;
      readonly total: number;
    }
  | {
      readonly event: 'stage';
      readonly model: string;
      readonly stage: Stage;
      readonly detail: string;
    }
  | {
      readonly event: 'stage-done';
      readonly model: string;
      readonly stage: Stage;
      readonly seconds: number;
    };

/** All that a run takes from the program around it. The host hides secrets in what it prints. */
export interface Host {
  readonly cwd: string;
  readonly env: Env;
  readonly secrets: Secrets;
  /** Aborted on SIGINT or SIGTERM. */
  readonly signal: AbortSignal;
  progress(progress: Progress): void;
  warn(message: string): void;
  /** Shown even under `--quiet`: something is left for the user to clean up. */
  alert(message: string): void;
}
