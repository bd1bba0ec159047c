import type { ModelContext } from '../../core/types/model.ts';
import type { ModelOutcome } from '../../core/types/outcome.ts';
import { count } from '../../core/words.ts';
import {
  constraintChecks,
  contractFor,
  findDrift,
  uncheckedConstraints,
} from '../../stages/contracts/index.ts';
import { draftModel, grainOf } from '../../stages/draft/index.ts';
import { gradeModel } from '../../stages/grade/index.ts';
import { mergeFindings, pruneDrafts, type Proposals } from '../../stages/prune/index.ts';
import { clearModel } from '../../stages/safety/index.ts';
import { findBaseline } from '../base.ts';
import { breakingChanges } from '../breaking.ts';
import { catalogDocs } from '../catalog/facts.ts';
import { compare, compareAlone } from '../compare.ts';
import { concernsAbout, type Changed } from '../concerns.ts';
import { eachModel } from '../each-model.ts';
import { finish, type Reviewed } from '../finish.ts';
import { stagesOf } from '../progress.ts';
import type { RunInputs } from '../setup/inputs.ts';
import { select } from '../setup/select.ts';
import { llmFor, withServices, type Services } from '../setup/services.ts';

/** The whole run. Stages that see all models are here; those that see one are below. */
export async function generate(inputs: RunInputs): Promise<Reviewed> {
  const selected = await select(inputs);
  const baseline = await findBaseline(inputs, selected);
  const { results, usage } = await withServices(inputs, selected, async (services) => {
    const comparison = await compare(services, selected, baseline);
    const review = reviewModel.bind(null, {
      edited: baseline.edited,
      comparisons: comparison.items,
    });
    const outcomes = await eachModel(services, selected.models, review, comparison.changes);
    return { comparison, outcomes: mergeFindings(outcomes) };
  });
  const run = results
    ? { ...results, usage }
    : { ...(await compareAlone(inputs, selected, baseline)), outcomes: [] };
  const before = selected.state ?? baseline.base?.manifest ?? null;
  const breaking = await breakingChanges(inputs, before, run.outcomes, selected.catalog);
  // The patch stage, then the report and its gates.
  return finish(
    inputs,
    run.outcomes,
    {
      ...breaking,
      data_changes: [...run.comparison.items],
      notes: [...selected.notes, ...run.comparison.notes],
      not_reviewed: selected.notReviewed,
      usage: run.usage,
    },
    selected.catalog,
  );
}

async function reviewModel(
  changed: Changed,
  services: Services,
  model: ModelContext,
  proposals: Proposals,
): Promise<ModelOutcome> {
  const { config, contracts, parser, ciBuild } = services;
  const stage = stagesOf(services.host, model.node);

  const contract = contractFor(contracts, model, { parser, ciBuild });
  const safety = await stage('safety', `${config.safety.mode} mode`, () =>
    clearModel(services, model, contract.sensitive),
  );
  const { drafter, grader } = llmFor(services, model, safety);

  const offered = await catalogDocs(services.catalog, model);
  const [draft, concerns] = await stage(
    'draft',
    drafter ? `asking ${drafter.model}` : 'by rules',
    () =>
      Promise.all([
        draftModel(services, { ...safety, model, llm: drafter, offered }),
        concernsAbout(services, model, contract.sensitive, changed),
      ]),
  );
  const candidates = await concerns.withoutDisputed(draft.candidates);

  const tested = { clients: services, model, grain: grainOf(model), proposals };
  const alongside = [...constraintChecks(model), ...contract.checks];
  const running = `running ${count(candidates.tests.length, 'drafted test')}`;
  const pruned = await stage('prune', running, () =>
    pruneDrafts({ ...tested, ...safety, ...draft, candidates, alongside }),
  );

  const graded = await stage('grade', grader ? 'asking the grader' : 'skipped, with no LLM', () =>
    gradeModel(services, { ...pruned, llm: grader, rewrite: draft.rewrite }),
  );

  return {
    ...pruned,
    ...graded,
    concerns: concerns.report,
    drift: findDrift(model, pruned.measurements),
    contract_rules: [
      ...contract.evaluate(pruned.measurements),
      ...uncheckedConstraints(model, pruned.measurements, services.location.projectPath),
    ],
    notes: [...draft.notes, ...concerns.notes, ...pruned.notes],
  };
}
