import { asSignalForgeError } from '../core/errors.ts';
import type { ModelOutcome, Timed } from '../core/types/outcome.ts';
import type { Report } from '../core/types/report.ts';
import { changesInProject } from '../dbt/changes/project-changes.ts';
import { createLineage } from '../sql/lineage.ts';
import { loadSqlParser } from '../sql/parser.ts';
import { findBreakingChanges } from '../stages/contracts/index.ts';
import { dialectFor } from '../warehouse/list.ts';
import type { BaseSide } from './base.ts';
import { withBreakingReach } from './catalog/reach.ts';
import type { RunInputs } from './setup/inputs.ts';
import type { Selected } from './setup/select.ts';

/** What the change breaks, against the base branch's manifest. Needs no warehouse. */
export async function breakingChanges(
  { project, changes, location, recordError }: RunInputs,
  { state: given, catalog }: Selected,
  { base }: BaseSide,
  finished: readonly Timed<ModelOutcome>[],
): Promise<Partial<Pick<Report, 'breaking' | 'impact_graph'>>> {
  const state = given ?? base?.manifest ?? null;
  if (state === null) return {};
  const { manifest } = project;
  const changed = changes && changesInProject(changes, location.projectPath);
  try {
    const reading = { parser: await loadSqlParser(), dialect: dialectFor(manifest.adapterType) };
    const { breaking, affected, graph } = findBreakingChanges({
      state,
      manifest,
      models: finished.map(({ outcome }) => outcome.model),
      lineageOf: (side) => createLineage({ ...reading, manifest: side, columnsOf: () => null }),
      changedPaths: changed?.map(({ path }) => path) ?? null,
    });
    return {
      breaking: catalog ? await withBreakingReach(catalog, breaking, affected) : breaking,
      impact_graph: graph,
    };
  } catch (error) {
    recordError(asSignalForgeError(error));
    return {};
  }
}
