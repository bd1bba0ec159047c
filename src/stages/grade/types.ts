import type { Candidate, DraftedDoc } from '../../core/types/tests.ts';

export type Gradable =
  | { readonly id: string; readonly doc: DraftedDoc }
  | { readonly id: string; readonly test: Candidate };

/** One mark for each criterion, or null where the artifact was not graded. */
export interface Marked {
  readonly artifact: Gradable;
  readonly marks: readonly number[] | null;
  readonly why: string | null;
}

/** `score` and `passed` are null where it could not be graded; `why` then says why. */
export interface Grade {
  readonly score: number | null;
  readonly passed: boolean | null;
  readonly why: string | null;
}

export interface Grading {
  readonly grades: ReadonlyMap<string, Grade>;
  /** The content of grade.json. */
  readonly sidecar: object;
}
