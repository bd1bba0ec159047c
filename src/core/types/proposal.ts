import { SignalForgeError } from '../errors.ts';
import type { DbtNode, ExistingTest } from './project.ts';
import type { DraftedDoc, DraftedTest } from './tests.ts';
import type { Column } from './warehouse.ts';

export interface ProposedTest extends DraftedTest {
  /** `warn` for a test that fails today, so that accepting it breaks no build. */
  readonly severity: 'warn' | null;
}

/** What a review would change for one model, apart from any file's layout. */
export interface Proposal {
  readonly node: DbtNode;
  readonly columns: readonly Column[];
  readonly tests: readonly ProposedTest[];
  readonly docs: readonly DraftedDoc[];
  readonly removals: readonly ExistingTest[];
}

/** Reads a path relative to the project; null where there is no such file. */
export type FileReader = (path: string) => Promise<Uint8Array | null>;

/** A path relative to the project. Null means that the file does not exist on that side. */
export interface FileChange {
  readonly path: string;
  readonly before: Uint8Array | null;
  readonly after: Uint8Array | null;
}

/** Where one model's proposal goes in the project's files. */
export interface ModelPlan {
  /** Null for a model of an installed package. */
  readonly schemaPath: string | null;
  readonly existingYaml: string | null;
  readonly proposedYaml: string;
  readonly testFiles: readonly { readonly path: string; readonly sql: string }[];
  /** Against the original files, as if no other model were under review. */
  readonly changes: readonly FileChange[];
  readonly notes: readonly string[];
  /** What the patch lacks; `notes` or `error` says why. */
  readonly unplaced: readonly (ProposedTest | DraftedDoc | ExistingTest)[];
  readonly error: SignalForgeError | null;
}
