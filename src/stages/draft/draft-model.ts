import type { Config } from '../../core/config/schema.ts';
import { SignalForgeError } from '../../core/errors.ts';
import {
  CapReached,
  type Briefing,
  type DataStatistics,
  type FollowUps,
  type LlmAccess,
  type Partly,
  type Question,
  type Rewrite,
} from '../../core/types/llm.ts';
import type { ModelContext, TableFinder } from '../../core/types/model.ts';
import type { Candidates, Draft } from '../../core/types/tests.ts';
import { guardSql } from '../../sql/guard/index.ts';
import type { SqlParser } from '../../sql/parser.ts';
import { isRuleTested } from './already-there.ts';
import { toCandidates } from './candidates.ts';
import { draftContext } from './llm/context.ts';
import { createDrafter, type Drafter } from './llm/index.ts';
import type { Guard } from './llm/specs.ts';
import { EMPTY_DRAFT, mergeDrafts } from './merge.ts';
import { draftByRules } from './rules/index.ts';
import { draftVolume, withoutVolume } from './rules/volume.ts';
import { untestedRules } from './untested-rules.ts';

const DRAFT_INCOMPLETE =
  'The LLM’s draft is missing or incomplete: the rule-based results stand, but descriptions and tests of business rules may be absent.';

interface DraftClients {
  readonly config: Config;
  readonly parser: SqlParser;
  readonly findTable: TableFinder;
  readonly recordError: (error: SignalForgeError) => void;
}

interface DraftRequest {
  readonly model: ModelContext;
  readonly skippedColumns: ReadonlySet<string>;
  readonly businessRules: Briefing['rules'];
  readonly statistics: () => Promise<DataStatistics | null>;
  /** Descriptions that people wrote elsewhere, which come before any that we would draft. */
  readonly offered?: Draft['docs'];
  /** Null where the rules draft alone. */
  readonly llm: LlmAccess | null;
}

export interface Drafted {
  readonly candidates: Candidates;
  /** Tests that would have caught a regression, where `candidates` lacks them. */
  readonly guards: Candidates['tests'];
  readonly notes: readonly string[];
  readonly followUps: FollowUps | null;
  /** Null where no LLM drafts. */
  readonly rewrite: Rewrite | null;
}

function llmDrafter(
  { config, parser }: DraftClients,
  model: ModelContext,
  llm: LlmAccess,
  rules: Draft,
  statistics: DataStatistics | null,
): Drafter {
  const guarding = { parser, dialect: model.dialect, manifest: model.project.manifest };
  const guard: Guard = (sql) => guardSql(sql, guarding);
  return createDrafter({
    llm,
    slots: config.grade.max_concurrent_calls,
    model,
    rules,
    statistics,
    guard,
    excludedTypes: config.llm.exclude_tests,
  });
}

/** The rules' draft and the LLM's together, less what the project has or has declined. */
export async function draftModel(clients: DraftClients, request: DraftRequest): Promise<Drafted> {
  const { config, findTable, recordError } = clients;
  const { model, skippedColumns, llm } = request;
  const filter = { excludedTypes: config.llm.exclude_tests, skippedColumns, findTable };
  const recorded = ({ value, errors }: Partly<Draft>): Draft => {
    errors.filter((error) => !(error instanceof CapReached)).forEach(recordError);
    return value;
  };

  const byRules = mergeDrafts({ ...EMPTY_DRAFT, docs: request.offered ?? [] }, draftByRules(model));
  const drafter = llm && llmDrafter(clients, model, llm, byRules, await request.statistics());
  const more = (await drafter?.draft()) ?? {
    value: untestedRules(request.businessRules.filter(({ rule }) => !isRuleTested(rule, model))),
    errors: [],
  };
  const candidates = await toCandidates(
    mergeDrafts(byRules, recorded(more), draftVolume(model)),
    model,
    filter,
  );
  const capped = more.errors.flatMap((error) => (error instanceof CapReached ? error.message : []));
  const guards = { ...EMPTY_DRAFT, tests: model.change?.guards.map(({ test }) => test) ?? [] };
  return {
    candidates,
    guards: (await toCandidates(guards, model, { ...filter, earlier: candidates.tests })).tests,
    notes: more.errors.length > 0 ? [DRAFT_INCOMPLETE, ...capped] : [],
    followUps: drafter && {
      provider: llm.provider,
      arguesFor: drafter.arguesFor,
      whyNoTestFor: drafter.whyNoTestFor,
      repair: (broken) => drafter.repair(broken).then(recorded),
      closeBlindSpots: (spots) => drafter.closeBlindSpots(spots).then(recorded),
      toCandidates: (draft, earlier) =>
        toCandidates(withoutVolume(mergeDrafts(draft)), model, { ...filter, earlier }),
    },
    rewrite: drafter && drafter.rewrite,
  };
}

/** What the drafter is told of a model and its neighbours, for another question to the LLM. */
export function promptContextOf(model: ModelContext, briefing: Briefing): Record<string, unknown> {
  return draftContext(model, EMPTY_DRAFT, briefing);
}

interface DraftPlan {
  readonly questions: readonly Question<unknown>[];
  /** How many descriptions and tests the LLM is likely to add. */
  readonly unwritten: number;
}

/** What `draftModel` would ask, for an estimate. */
export function planLlmDraft(
  clients: DraftClients,
  model: ModelContext,
  llm: LlmAccess | null,
  rules: Draft,
): DraftPlan {
  if (llm === null) return { questions: [], unwritten: 0 };
  const { questions, docs } = llmDrafter(clients, model, llm, rules, null).plan();
  // About one column in four gets a test from the LLM that survives pruning.
  return { questions, unwritten: docs + Math.ceil(model.columns.length / 4) };
}
