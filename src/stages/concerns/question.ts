import { structuredPatch } from 'diff';
import { clip, sqlForPrompt } from '../../core/prompt.ts';
import type { EditedFile } from '../../core/types/change.ts';
import type { LlmAccess, Question } from '../../core/types/llm.ts';
import type { SqlParser } from '../../sql/parser.ts';
import { bareSql } from '../../sql/tokens/bare.ts';
import type { Fact } from './comparison.ts';
import { instructionsFor } from './instructions.ts';
import { replyEnvelope, replyFormat, type Claim, type Reply } from './reply.ts';
import type { ConcernRequest } from './request.ts';

const MAX_SOURCE_CHARS = 120_000;
const MAX_DIFF_CHARS = 20_000;
const MAX_TITLE_CHARS = 300;
const MAX_DESCRIPTION_CHARS = 4000;
/** A reply's usual size, thinking included. It sets estimates, never limits. */
const EXPECTED_TOKENS = 1000;

export interface Retry {
  readonly claim: Claim;
  readonly error: string;
}

export interface QuestionInput extends ConcernRequest {
  readonly llm: LlmAccess;
  /** The lines of the model's file. */
  readonly lines: readonly string[];
  readonly facts: readonly Fact[];
  readonly parser: SqlParser;
}

function diffOf({ path, before, after }: EditedFile): string {
  const options = { context: 2, stripTrailingCr: true, maxEditLength: 2000 };
  const hunks = structuredPatch('', '', before, after, '', '', options)?.hunks;
  const text = hunks?.map(({ lines }) => lines.join('\n')).join('\n[…]\n') ?? 'It is rewritten.';
  return `${path}\n${text}`;
}

function editJson({ edit }: QuestionInput, files: readonly EditedFile[]): string | undefined {
  if (edit?.comparison?.status === 'new') return 'The model is new.';
  return files.length > 0 ? clip(files.map(diffOf).join('\n\n'), MAX_DIFF_CHARS) : undefined;
}

/** A reader of the pull request does not see its HTML comments, so neither does the LLM. */
export function pullRequestJson({
  pullRequest,
}: ConcernRequest): Record<string, string> | undefined {
  if (pullRequest === null) return undefined;
  const description = pullRequest.description.replace(/<!--[^]*?(-->|$)/g, '').trim();
  return {
    title: clip(pullRequest.title, MAX_TITLE_CHARS),
    description: clip(description, MAX_DESCRIPTION_CHARS),
  };
}

export function questionFor(input: QuestionInput, retries: readonly Retry[] = []): Question<Reply> {
  const { model, facts, parser } = input;
  const { node, dialect, project } = model;
  const instructions = instructionsFor(dialect);
  // Other files, such as dbt_project.yml, may hold settings that are no part of a prompt.
  const files = input.edit?.files.filter(({ path }) => path.endsWith('.sql')) ?? [];
  const compiled = sqlForPrompt(node, project.manifest);
  const showsMore = compiled !== sqlForPrompt({ ...node, compiledCode: null }, project.manifest);
  const numbered = input.lines.map((line, at) => `${at + 1}|${line}`).join('\n');
  const retry = retries.map(({ claim, error }) => ({ ...claim, error }));
  return {
    purpose: 'concerns',
    instructions,
    context: { ...input.setting(input.llm.briefing), sql: undefined, tests_drafted: undefined },
    contextRecurs: false,
    task: {
      source: clip(numbered, MAX_SOURCE_CHARS),
      compiled_sql: showsMore ? compiled : undefined,
      edit: editJson(input, files),
      pull_request: pullRequestJson(input),
      comparison:
        facts.length > 0 ? facts.map(({ id, told }) => ({ id, measured: told })) : undefined,
      retry: retry.length > 0 ? retry : undefined,
    },
    format: replyFormat,
    envelope: replyEnvelope,
    expectedOutputTokens: EXPECTED_TOKENS,
    topic: [
      instructions,
      files.map(({ before }) => bareSql(before, dialect, parser)),
      pullRequestJson(input),
      facts.map(({ id }) => id),
    ],
    items: [retries.length === 0 ? 'concerns' : JSON.stringify(retries.map(({ claim }) => claim))],
  };
}
