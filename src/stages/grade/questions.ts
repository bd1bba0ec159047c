import { testLabel } from '../../checks/index.ts';
import type { Config } from '../../core/config/schema.ts';
import { evenParts } from '../../core/lists.ts';
import { clip, sqlForPrompt } from '../../core/prompt.ts';
import type { Briefing, Question } from '../../core/types/llm.ts';
import type { ModelContext } from '../../core/types/model.ts';
import { INSTRUCTIONS, replyEnvelope, replyFormat, rubricOf } from './rubric.ts';
import type { Gradable } from './types.ts';

/** Below this, another call saves less time than its copy of the SQL costs. */
const MIN_ARTIFACTS_A_CALL = 14;
const MAX_ARTIFACTS_A_CALL = 150;
const MAX_DOCS = 60;
const MAX_DOC_CHARS = 300;
/** Rough sizes of a reply, thinking included. They set estimates, never limits. */
const TOKENS = { base: 300, artifact: 15, mark: 3 };

/** What every question to the grader about one model is made from. */
export interface GradeScope {
  readonly model: ModelContext;
  readonly briefing: Briefing;
  readonly settings: Config['grade'];
}

export function batchesOf(artifacts: readonly Gradable[], { settings }: GradeScope): Gradable[][] {
  const calls = Math.min(settings.max_concurrent_calls, settings.max_grade_calls || Infinity);
  const worthwhile = Math.min(calls, Math.ceil(artifacts.length / MIN_ARTIFACTS_A_CALL));
  const batches = Math.max(worthwhile, Math.ceil(artifacts.length / MAX_ARTIFACTS_A_CALL));
  return evenParts(artifacts, batches);
}

function artifactJson(artifact: Gradable, model: ModelContext): object {
  if ('doc' in artifact) {
    const { column, text, author, rationale } = artifact.doc;
    return {
      describes: column ?? 'the model',
      type: model.columns.find(({ name }) => name === column)?.type || undefined,
      text,
      origin: author === 'rules' ? rationale : undefined,
    };
  }
  const { spec, asserts, rationale } = artifact.test;
  return { test: spec, asserts, reason: rationale };
}

export const itemOf = (artifact: Gradable, { model }: GradeScope): string =>
  JSON.stringify(artifactJson(artifact, model));

function contextOf({ model, briefing, settings }: GradeScope): object {
  const docs = [model, ...model.parents].flatMap(({ node }) =>
    node.declaredColumns
      .filter(({ name, description }) => description && !briefing.isSkipped(node.uniqueId, name))
      .map(({ name, description }) => `${node.name}.${name}: ${clip(description, MAX_DOC_CHARS)}`),
  );
  return {
    model: model.node.name,
    description: clip(model.node.description, MAX_DOC_CHARS) || undefined,
    sql: sqlForPrompt(model.node, model.project.manifest),
    existing_docs: docs.slice(0, MAX_DOCS),
    existing_tests: model.existingTests
      .filter(({ column }) => !briefing.isSkipped(model.node.uniqueId, column ?? undefined))
      .map(({ spec, name }) => (spec ? testLabel(spec) : name)),
    rubric: rubricOf(settings),
  };
}

/** An artifact's id in the request is its place in the batch, counted from 1. */
export function questionFor(
  batch: readonly Gradable[],
  scope: GradeScope,
): Question<{ grades: unknown[] }> {
  const artifacts = batch.map((artifact, at) => ({
    id: at + 1,
    ...artifactJson(artifact, scope.model),
  }));
  return {
    purpose: 'grade',
    instructions: INSTRUCTIONS,
    context: contextOf(scope),
    // Calls that start together cannot read each other's cache; only a wide model has later ones.
    contextRecurs:
      scope.model.columns.length > scope.settings.max_concurrent_calls * MAX_ARTIFACTS_A_CALL,
    task: { artifacts },
    format: replyFormat,
    envelope: replyEnvelope,
    topic: [INSTRUCTIONS, rubricOf(scope.settings)],
    items: batch.map((artifact) => itemOf(artifact, scope)),
    expectedOutputTokens:
      TOKENS.base +
      batch.length * (TOKENS.artifact + TOKENS.mark * rubricOf(scope.settings).length),
  };
}
