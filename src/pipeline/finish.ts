import { asSignalForgeError } from '../core/errors.ts';
import type { ModelOutcome, Timed } from '../core/types/outcome.ts';
import type { FileChange, FileReader } from '../core/types/proposal.ts';
import type { Report } from '../core/types/report.ts';
import { listYamlFiles } from '../dbt/yaml-files.ts';
import {
  planChanges,
  planChecked,
  projectReader,
  unifiedDiff,
  writeProposals,
} from '../stages/patch/index.ts';
import {
  emptyReport,
  gateNotes,
  modelReport,
  skippedTestNotes,
  trippedGates,
} from '../stages/report/index.ts';
import type { RunCatalog } from './catalog/index.ts';
import { withReach } from './catalog/reach.ts';
import { ofModel } from './model-error.ts';
import { stagesOf } from './progress.ts';
import type { RunResult } from './request.ts';
import type { RunInputs } from './setup/inputs.ts';
import { projectParser } from './setup/project-parser.ts';

/** `errors` are those of the gates. `report` has neither its errors nor its tier yet. */
export type Reviewed = Pick<
  RunResult,
  'report' | 'errors' | 'patch' | 'written' | 'changesAgainst' | 'patchOf'
>;

/** The end of every command: one patch from all proposals, the report, and its gates. */
export async function finish(
  inputs: RunInputs,
  reviewed: readonly Timed<ModelOutcome>[],
  whole: Partial<Report>,
  catalog: RunCatalog | null,
): Promise<Reviewed> {
  const { finished, ofRun } = await withReach(catalog, reviewed, whole);
  const { request, host, location, config, project, stateDir, runId } = inputs;
  const keep = (error: unknown): void => inputs.recordError(asSignalForgeError(error));

  const outcomes = finished.map(({ outcome }) => outcome);
  const planning = {
    project,
    proposals: outcomes.map(({ proposal }) => proposal),
    force: request.force,
    listYaml: () => listYamlFiles(project),
    maxYamlBytes: config.diff.existing_schema_size_limit_bytes,
  };
  const layout = { prefix: location.projectPath, contextLines: config.diff.context_lines };
  const shown = (edits: readonly FileChange[]): string =>
    unifiedDiff(edits, { ...layout, readable: true });
  // `git apply` refuses a patch with no context.
  const patchOf = (edits: readonly FileChange[]): string =>
    unifiedDiff(edits, { ...layout, contextLines: Math.max(1, layout.contextLines) });
  const { plan, refused, check } = await planChecked(
    { ...planning, read: projectReader(project.dir) },
    projectParser(inputs),
  );
  const models = [];
  for (const each of finished) {
    const { node } = each.outcome.model;
    const own = plan.perModel.get(node.uniqueId);
    if (own?.error) keep(ofModel(node, own.error));
    models.push(
      await stagesOf(host, node)('diff', 'placing the proposal', () =>
        modelReport(
          { config, runId, projectPath: location.projectPath },
          each,
          own,
          shown(own?.changes ?? []),
        ),
      ),
    );
  }

  const report: Report = {
    ...emptyReport(request.command, []),
    ...ofRun,
    models,
    patch_check: check,
    notes: [
      ...(ofRun.notes ?? []),
      ...(request.command === 'generate' ? gateNotes(models, config.gate) : []),
      ...skippedTestNotes(models, config.gate),
    ],
  };
  const sidecars = outcomes.flatMap(({ gradeSidecar }) => gradeSidecar ?? []);
  // There is one grade.json, and a failed gate sends its reader there.
  const grades =
    sidecars.findLast((each) => 'passed' in each && each.passed === false) ?? sidecars.at(-1);
  if (grades)
    await stateDir.write('grade.json', `${JSON.stringify(grades, null, 2)}\n`).catch(keep);
  const proposals = planning.proposals.filter(
    ({ node }) => !plan.perModel.get(node.uniqueId)?.error,
  );
  const written = request.write
    ? await writeProposals({ ...planning, proposals, refused }).catch(keep)
    : [];
  return {
    report,
    errors: trippedGates(report, config.gate, request),
    patch: patchOf(plan.changes),
    written: written ?? [],
    changesAgainst: async (read: FileReader) =>
      (await planChanges({ ...planning, refused, read })).changes,
    patchOf,
  };
}
