import { testLabel } from '../../checks/index.ts';
import type { Config } from '../../core/config/schema.ts';
import { asSignalForgeError, distinctErrors, type SignalForgeError } from '../../core/errors.ts';
import type { StateDir } from '../../core/state-dir.ts';
import type { LlmAccess, Partly, Rewrite } from '../../core/types/llm.ts';
import type { ModelContext } from '../../core/types/model.ts';
import type { Decided, ModelOutcome } from '../../core/types/outcome.ts';
import { gradingClock, markArtifacts } from './marks.ts';
import { mendWrongText, type Mended } from './rewrite.ts';
import { summarise } from './summary.ts';
import type { Gradable, Grade, Marked } from './types.ts';

interface GradeClients {
  readonly config: Config;
  readonly stateDir: StateDir;
  readonly recordError: (error: SignalForgeError) => void;
}

interface GradeRequest extends Pick<ModelOutcome, 'decided' | 'proposal'> {
  readonly model: ModelContext;
  /** Null where nothing is graded. */
  readonly llm: LlmAccess | null;
  /** Null where no LLM drafts, and wrong text can only be left out. */
  readonly rewrite: Rewrite | null;
}

function withGrade(decided: Decided, grade: Grade | undefined): Decided {
  if (!grade) return decided;
  const { entry } = decided;
  const tier = entry.tier === 'kept' && grade.passed === false ? 'flagged' : entry.tier;
  return {
    ...decided,
    entry: { ...entry, tier, score: grade.score, passed: grade.passed, grade_why: grade.why },
  };
}

/** A test stays whatever became of its sentence: the warehouse has vouched for the test itself. */
function withMendedText(decided: Decided, mended: Mended | undefined): Decided {
  const { entry, proposed } = decided;
  if (!mended || proposed === null) return decided;
  const { artifact } = mended.marked;
  if ('basis' in proposed) {
    const asserts = mended.text ?? undefined;
    const label = testLabel(proposed.spec, asserts);
    return { entry: { ...entry, label }, proposed: { ...proposed, asserts } };
  }
  if (mended.text !== null && 'doc' in artifact) {
    const why = 'Rewritten by the LLM, as the grader found its first text wrong or misleading.';
    return { entry: { ...entry, author: 'llm', why }, proposed: artifact.doc };
  }
  const why = 'Left out of the patch: the grader found it wrong or misleading.';
  return { entry: { ...entry, why }, proposed: null };
}

function gradable({ entry: { artifact_id: id }, proposed }: Decided): Gradable[] {
  if (proposed === null) return [];
  if ('text' in proposed) return [{ id, doc: proposed }];
  return 'basis' in proposed ? [{ id, test: { ...proposed, id } }] : [];
}

/** Grades all that is proposed, flags what fails a criterion, and keeps wrong text out of the patch. */
export async function gradeModel(
  { config, stateDir, recordError }: GradeClients,
  { model, decided, proposal, llm, rewrite }: GradeRequest,
): Promise<Pick<ModelOutcome, 'decided' | 'proposal' | 'gradeSidecar'>> {
  if (llm === null) return { decided, proposal, gradeSidecar: null };
  const scope = { model, briefing: llm.briefing, settings: config.grade };
  const clock = gradingClock(scope);
  const mark = (artifacts: readonly Gradable[]): Promise<Partly<Marked[]>> =>
    markArtifacts(artifacts, scope, llm, clock);

  const first = await mark(decided.flatMap(gradable));
  const mended = await mendWrongText(first.value, clock.aborted ? null : rewrite, mark);
  const marked = first.value.map((each) => mended.get(each.artifact.id)?.marked ?? each);
  const summary = summarise(model.node.uniqueId, marked, config.grade);
  const { grades, sidecar } = summary.value;

  const records = [...grades].map(([id, grade]) => ({
    model_unique_id: model.node.uniqueId,
    artifact_id: id,
    ...grade,
  }));
  const unwritten = await stateDir.audit('grade', ...records).then(
    () => [],
    (thrown: unknown) => [asSignalForgeError(thrown)],
  );
  distinctErrors([...first.errors, ...summary.errors, ...unwritten]).forEach(recordError);

  const graded = decided.map((each) => {
    const id = each.entry.artifact_id;
    return each.proposed ? withMendedText(withGrade(each, grades.get(id)), mended.get(id)) : each;
  });
  const proposed = graded.flatMap((each) => each.proposed ?? []);
  return {
    decided: graded,
    proposal: {
      ...proposal,
      tests: proposed.filter((each) => 'basis' in each),
      docs: proposed.filter((each) => 'text' in each),
    },
    gradeSidecar: sidecar,
  };
}
