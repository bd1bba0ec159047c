import { distinctErrors, SignalForgeError } from '../../core/errors.ts';
import type { ModelContext } from '../../core/types/model.ts';
import type { Estimate } from '../../core/types/report.ts';
import type { Draft } from '../../core/types/tests.ts';
import { costOfAsking } from '../../llm/index.ts';
import { PRICES_AS_OF } from '../../llm/prices.ts';
import { estimateCompareBytes } from '../../stages/compare/index.ts';
import { concernQuestions } from '../../stages/concerns/index.ts';
import { contractFor } from '../../stages/contracts/index.ts';
import {
  draftByRules,
  draftVolume,
  planLlmDraft,
  promptContextOf,
} from '../../stages/draft/index.ts';
import { gradeQuestions, likelyArtifacts } from '../../stages/grade/index.ts';
import { estimatePruneBytes } from '../../stages/prune/index.ts';
import { clearModel, dataTokens, readableColumns } from '../../stages/safety/index.ts';
import { findBaseSide } from '../base.ts';
import { compareRequest } from '../compare.ts';
import { eachModel } from '../each-model.ts';
import { finish, type Reviewed } from '../finish.ts';
import type { RunInputs } from '../setup/inputs.ts';
import { select, type Selected } from '../setup/select.ts';
import { withServices, type Services } from '../setup/services.ts';

/** BigQuery's on-demand price in US regions. */
const USD_PER_BYTE = 6.25 / 2 ** 40;

async function llmCost(
  services: Services,
  model: ModelContext,
  rules: Draft,
): Promise<Pick<Estimate, 'draft_usd' | 'grade_usd'>> {
  const { llm, config, contracts, parser } = services;
  if (llm === null) return { draft_usd: 0, grade_usd: 0 };
  const { sensitive } = contractFor(contracts, model, { parser, ciBuild: true });
  const { briefing, redact, withheld } = clearModel(services, model, sensitive).policy();
  const gateway = llm.gatewayFor(model, redact, parser);

  const drafter = llm.drafts && { ...llm.drafts, ...gateway, briefing };
  const plan = planLlmDraft(services, model, drafter, rules);
  const concerns = concernQuestions(services, {
    model,
    llm: drafter,
    setting: () => promptContextOf(model, briefing),
    edit: null,
    pullRequest: null,
  });
  const brief = { model, briefing, settings: config.grade };
  const grading = llm.grades ? gradeQuestions(likelyArtifacts(rules, plan.unwritten), brief) : [];
  const extraTokens = dataTokens(readableColumns(model, withheld).length, config.safety);
  const [draft, grade] = await Promise.all([
    costOfAsking([...plan.questions, ...concerns], gateway, { extraTokens }),
    costOfAsking(grading, gateway, { extraTokens: 0 }),
  ]);
  distinctErrors([...draft.errors, ...grade.errors]).forEach(services.recordError);
  return { draft_usd: draft.value, grade_usd: grade.value };
}

async function estimateModel(services: Services, model: ModelContext): Promise<Estimate> {
  const { host } = services;
  const draft = draftByRules(model);
  const llm = await llmCost(services, model, draft);
  const bytes = await estimatePruneBytes(services, model, draft, draftVolume(model));
  if (bytes === null)
    host.warn(
      'The warehouse cost is unknown: only BigQuery estimates, and only queries that it can run.',
    );
  return {
    model_unique_id: model.node.uniqueId,
    ...llm,
    warehouse_bytes: bytes,
    warehouse_usd: bytes === null ? null : bytes * USD_PER_BYTE,
    compare_bytes: null,
    prices_as_of: PRICES_AS_OF,
  };
}

/** dbt is not run for a warehouse that cannot price a query. */
async function compareBytes(
  services: Services,
  selected: Selected,
): Promise<ReadonlyMap<string, number>> {
  const baseSide = services.warehouse?.maxBytesPerQuery
    ? await findBaseSide(services, selected)
    : null;
  const request = baseSide?.base && compareRequest(services, selected, baseSide);
  return request ? estimateCompareBytes(request) : new Map();
}

function withCompare(estimate: Estimate, bytes: number): Estimate {
  if (estimate.warehouse_bytes === null) return estimate;
  const total = estimate.warehouse_bytes + bytes;
  return {
    ...estimate,
    warehouse_bytes: total,
    warehouse_usd: total * USD_PER_BYTE,
    compare_bytes: bytes,
  };
}

/** What a review would cost. Makes no billable call. */
export async function estimate(inputs: RunInputs): Promise<Reviewed> {
  const selected = await select(inputs);
  // An estimate is still worth having when the warehouse is down; its cost shows as unknown.
  const recordError = (error: SignalForgeError): void =>
    error.code.startsWith('warehouse-')
      ? inputs.host.warn(error.message)
      : inputs.recordError(error);
  const { results, usage } = await withServices(
    { ...inputs, recordError },
    selected,
    async (services) => {
      const models = await eachModel(services, selected.models, estimateModel);
      const shares = await compareBytes(services, selected);
      const total = [...shares.values()].reduce((sum, bytes) => sum + bytes, 0);
      const own = models.map(({ outcome }) => shares.get(outcome.model_unique_id) ?? 0);
      // An edited seed has no estimate of its own, so its share goes with the first model's.
      const rest = own.reduce((left, bytes) => left - bytes, total);
      return models.map(({ outcome }, at) =>
        withCompare(outcome, (own[at] ?? 0) + (at === 0 ? rest : 0)),
      );
    },
  );
  const estimates = results ?? [];
  return finish(
    inputs,
    [],
    { not_reviewed: selected.notReviewed, estimates, usage },
    selected.catalog,
  );
}
