import { rm } from 'node:fs/promises';
import { asSignalForgeError } from '../core/errors.ts';
import type { Base } from '../core/types/change.ts';
import type { Report } from '../core/types/report.ts';
import { count } from '../core/words.ts';
import type { RerunBudget } from '../rerun/budget.ts';
import {
  compareModels,
  nothingCompared,
  QUERIES_FOLDER,
  type CompareRequest,
  type Comparison,
} from '../stages/compare/index.ts';
import { contractFor } from '../stages/contracts/index.ts';
import { draftByRules, grainOf } from '../stages/draft/index.ts';
import { emptyReport } from '../stages/report/index.ts';
import { clearModel } from '../stages/safety/index.ts';
import type { BaseSide } from './base.ts';
import { marksAbove } from './catalog/facts.ts';
import { stagesOf } from './progress.ts';
import type { RunInputs } from './setup/inputs.ts';
import type { Selected } from './setup/select.ts';
import { withServices, type Services } from './setup/services.ts';

const NO_VALUES = 'Some tags are unknown, so the comparison shows only counts for those models.';

/** Null where there is no warehouse to compare in. */
export function compareRequest(
  services: Services,
  { notReviewed }: Selected,
  { base, budget }: { readonly base: Base; readonly budget: RerunBudget },
): CompareRequest | null {
  const { warehouse, scanner, contracts, parser, catalog } = services;
  if (!warehouse || !scanner) return null;
  const leftOut = base.edited.flatMap(({ node }) =>
    notReviewed
      .filter(({ model }) => model === node.name)
      .map(({ why }) => [node.uniqueId, why] as const),
  );
  return {
    ...services,
    projectPath: services.location.projectPath,
    base,
    budget,
    leftOut: new Map(leftOut),
    warehouse,
    warn: services.warnOnce,
    scrub: scanner.scrub,
    insight: {
      grain: grainOf,
      tests: (model) => draftByRules(model).tests,
      async withheld(model) {
        // A model below the edit has other parents, whose tags have not been read yet.
        const marks = catalog ? await marksAbove(catalog, [model.node], NO_VALUES) : [];
        if (marks === null) return new Set(model.columns.map(({ name }) => name));
        const { sensitive } = contractFor([...contracts, ...marks], model, {
          parser,
          ciBuild: true,
        });
        return clearModel(services, model, sensitive).policy().withheld;
      },
    },
  };
}

/** An earlier run's queries go, so that none is taken for this change's. */
async function withQueriesSaved(
  { stateDir, host, request }: Services,
  comparison: Comparison,
): Promise<Comparison> {
  const unsaved = {
    ...comparison,
    items: comparison.items.map((item) => ({ ...item, query_path: null })),
  };
  if (request.dryRun) return unsaved;
  try {
    await rm(stateDir.path(QUERIES_FOLDER), { recursive: true, force: true });
    for (const [file, sql] of comparison.queries)
      await stateDir.write(file, host.secrets.hide(sql));
    return comparison;
  } catch {
    return unsaved;
  }
}

/** The compare stage. Whatever stops it costs only the comparison. */
export async function compare(
  services: Services,
  selected: Selected,
  baseSide: BaseSide,
): Promise<Comparison> {
  const { edited } = baseSide;
  const request =
    baseSide.base && edited.length > 0 && compareRequest(services, selected, baseSide);
  if (!request)
    return nothingCompared(
      edited,
      services.location.projectPath,
      baseSide.base ? '' : baseSide.why,
    );
  const detail = `running both sides of ${count(edited.length, 'edited model')}`;
  const comparison = await stagesOf(services.host, null)('compare', detail, () =>
    compareModels(request),
  );
  return withQueriesSaved(services, comparison);
}

/** For a change to seeds alone. With no model to review, nothing else needs the warehouse. */
export async function compareAlone(
  inputs: RunInputs,
  selected: Selected,
  baseSide: BaseSide,
): Promise<{ comparison: Comparison; outcomes: []; usage: Report['usage'] }> {
  const { edited } = baseSide;
  const nodes = { ...selected, models: edited.map(({ node }) => node) };
  const config = { ...inputs.config, llm: { ...inputs.config.llm, provider: 'rules' as const } };
  let why = '';
  try {
    const { results, usage } = await withServices(
      { ...inputs, config, recordError: () => undefined },
      nodes,
      (services) => compare(services, selected, baseSide),
    );
    if (results) return { comparison: results, outcomes: [], usage };
  } catch (thrown) {
    const error = asSignalForgeError(thrown);
    if (error.code === 'cancelled') throw error;
    why = inputs.host.secrets.hide(`${error.message} ${error.fix}`);
  }
  return {
    comparison: nothingCompared(edited, inputs.location.projectPath, why),
    outcomes: [],
    usage: emptyReport('generate', []).usage,
  };
}
