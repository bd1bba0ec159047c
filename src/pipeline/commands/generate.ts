import { once } from '../../core/lazy.ts';
import type { ModelOutcome, Timed } from '../../core/types/outcome.ts';
import type { Report } from '../../core/types/report.ts';
import { count } from '../../core/words.ts';
import type { Comparison } from '../../stages/compare/index.ts';
import {
  constraintChecks,
  contractFor,
  findDrift,
  uncheckedConstraints,
} from '../../stages/contracts/index.ts';
import { draftModel, grainOf } from '../../stages/draft/index.ts';
import { gradeModel } from '../../stages/grade/index.ts';
import { mergeFindings, pruneDrafts } from '../../stages/prune/index.ts';
import { clearModel } from '../../stages/safety/index.ts';
import { findBaseSide } from '../base.ts';
import { breakingChanges } from '../breaking.ts';
import { catalogDocs } from '../catalog/facts.ts';
import { compare, compareAlone } from '../compare.ts';
import { concernsAbout, type Changed } from '../concerns.ts';
import { eachModel, type ModelWork } from '../each-model.ts';
import { finish, type Reviewed } from '../finish.ts';
import { stagesOf } from '../progress.ts';
import type { RunInputs } from '../setup/inputs.ts';
import { readAhead } from '../setup/read-ahead.ts';
import { select, type Selected } from '../setup/select.ts';
import { llmFor, withServices, type EarlyServices, type Services } from '../setup/services.ts';

interface Reviews {
  readonly comparison: Comparison;
  readonly outcomes: readonly Timed<ModelOutcome>[];
}

/** The whole run. Stages that see all models are here; those that see one are below. */
export async function generate(inputs: RunInputs): Promise<Reviewed> {
  const selected = await select(inputs);
  const baseSideOnce = once(() => findBaseSide(inputs, selected));
  const startDbt = (services: EarlyServices): Promise<unknown> => {
    readAhead(services, selected.models);
    return baseSideOnce();
  };
  const reviewAll = async (services: Services): Promise<Reviews> => {
    const baseSide = await baseSideOnce();
    const comparison = await compare(services, selected, baseSide);
    const review = reviewModel({ edited: baseSide.edited, comparisons: comparison.items });
    const outcomes = await eachModel(services, selected.models, review, comparison.changes);
    return { comparison, outcomes: mergeFindings(outcomes) };
  };
  const { results, usage } = await withServices(inputs, selected, reviewAll, startDbt);
  const baseSide = await baseSideOnce();
  const run = results ? { ...results, usage } : await compareAlone(inputs, selected, baseSide);
  const breaking = await breakingChanges(inputs, selected, baseSide, run.outcomes);
  // The patch stage, then the report and its gates.
  return finish(inputs, run.outcomes, { ...breaking, ...ofRun(selected, run) }, selected.catalog);
}

function reviewModel(changed: Changed): ModelWork<ModelOutcome> {
  return async (services, model, proposals) => {
    const { config, contracts, parser, ciBuild } = services;
    const stage = stagesOf(services.host, model.node);
    const contract = contractFor(contracts, model, { parser, ciBuild });

    const safety = await stage('safety', `${config.safety.mode} mode`, () =>
      clearModel(services, model, contract.sensitive),
    );
    const { drafter, grader } = llmFor(services, model, safety);
    const offered = await catalogDocs(services.catalog, model);
    const drafting = drafter ? `asking ${drafter.model}` : 'by rules';
    const [draft, concerns] = await stage('draft', drafting, () =>
      Promise.all([
        draftModel(services, { ...safety, model, llm: drafter, offered }),
        concernsAbout(services, model, contract.sensitive, changed),
      ]),
    );
    const candidates = await concerns.withoutDisputed(draft.candidates);
    const tested = { clients: services, model, grain: grainOf(model), proposals, candidates };
    const alongside = [...constraintChecks(model), ...contract.checks];
    const running = `running ${count(candidates.tests.length, 'drafted test')}`;
    const pruned = await stage('prune', running, () =>
      pruneDrafts({ ...safety, ...draft, ...tested, alongside }),
    );
    const graded = await stage('grade', grader ? 'asking the grader' : 'skipped, with no LLM', () =>
      gradeModel(services, { ...pruned, llm: grader, rewrite: draft.rewrite }),
    );

    const { measurements } = pruned;
    const unchecked = uncheckedConstraints(model, measurements, services.location.projectPath);
    return {
      ...pruned,
      ...graded,
      concerns: concerns.report,
      drift: findDrift(model, measurements),
      contract_rules: [...contract.evaluate(measurements), ...unchecked],
      notes: [...draft.notes, ...concerns.notes, ...pruned.notes],
    };
  };
}

function ofRun(
  selected: Selected,
  { comparison, usage }: { comparison: Comparison; usage: Report['usage'] },
): Partial<Report> {
  return {
    data_changes: [...comparison.items],
    notes: [...selected.notes, ...comparison.notes],
    not_reviewed: selected.notReviewed,
    usage,
  };
}
