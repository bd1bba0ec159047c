import type { Config } from '../../core/config/schema.ts';
import { asSignalForgeError, SignalForgeError } from '../../core/errors.ts';
import type { StateDir } from '../../core/state-dir.ts';
import type { LlmAccess } from '../../core/types/llm.ts';
import type { ModelContext } from '../../core/types/model.ts';
import type { Decided, ModelOutcome } from '../../core/types/outcome.ts';
import { gradeArtifacts } from './marks.ts';
import type { Gradable, Grade } from './types.ts';

interface GradeClients {
  readonly config: Config;
  readonly stateDir: StateDir;
  readonly recordError: (error: SignalForgeError) => void;
}

interface GradeRequest {
  readonly model: ModelContext;
  readonly decided: readonly Decided[];
  /** Null where nothing is graded. */
  readonly llm: LlmAccess | null;
  readonly calls: number;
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

function gradable({ entry: { artifact_id: id }, proposed }: Decided): Gradable[] {
  if (proposed === null) return [];
  if ('text' in proposed) return [{ id, doc: proposed }];
  return 'basis' in proposed ? [{ id, test: { ...proposed, id } }] : [];
}

/** Grades all that is proposed, and flags what fails a criterion. */
export async function gradeModel(
  { config, stateDir, recordError }: GradeClients,
  { model, decided, llm, calls }: GradeRequest,
): Promise<Pick<ModelOutcome, 'decided' | 'gradeSidecar'>> {
  if (llm === null) return { decided, gradeSidecar: null };
  const brief = { model, briefing: llm.briefing, settings: config.grade, calls };
  const { value, errors } = await gradeArtifacts(decided.flatMap(gradable), brief, llm.ask);
  const records = [...value.grades].map(([id, grade]) => ({
    model_unique_id: model.node.uniqueId,
    artifact_id: id,
    ...grade,
  }));
  const unwritten = await stateDir.audit('grade', ...records).then(
    () => [],
    (thrown: unknown) => [asSignalForgeError(thrown)],
  );
  [...errors, ...unwritten].forEach(recordError);
  return {
    decided: decided.map((each) =>
      withGrade(each, each.proposed ? value.grades.get(each.entry.artifact_id) : undefined),
    ),
    gradeSidecar: value.sidecar,
  };
}
