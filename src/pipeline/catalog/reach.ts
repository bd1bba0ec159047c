import { reachableFrom } from '../../core/graph.ts';
import type { DataChange } from '../../core/types/data-change.ts';
import type { ModelOutcome, Timed } from '../../core/types/outcome.ts';
import type { BreakingChange, Finding, Report } from '../../core/types/report.ts';
import { VOLUME_TEST } from '../../checks/volume/settings.ts';
import { findAffected, type Affected } from '../../sql/impact/affected.ts';
import { impactText } from '../../sql/impact/text.ts';
import { readersOf, type Origin } from './readers.ts';
import type { RunCatalog } from './run-catalog.ts';

/** Reads after a sentence on what dbt knows. `affected` is what that sentence was made from. */
async function impactOutside(
  run: RunCatalog,
  { nodeId, column }: { readonly nodeId: string; readonly column: string | null },
  affected: readonly Affected[],
): Promise<string | null> {
  const own = { uniqueId: nodeId, columns: column === null ? null : [column], certain: true };
  const models = affected
    .filter(({ kind }) => kind === 'model')
    .map(({ uniqueId, columns, certain }) => ({ uniqueId, columns: columns ?? null, certain }));
  const text = impactText(await readersOf(run, [own, ...models]));
  return text && `Outside dbt: ${text.charAt(0).toLowerCase()}${text.slice(1)}`;
}

const bothImpacts = (inside: string | null, outside: string | null): string | null =>
  [inside, outside].filter(Boolean).join(' ') || null;

async function withFindingsReach(
  run: RunCatalog,
  timed: Timed<ModelOutcome>,
): Promise<Timed<ModelOutcome>> {
  const { node, project, lineage } = timed.outcome.model;
  const findings: Finding[] = [];
  for (const finding of timed.outcome.findings) {
    // Rows that repeat or are missing reach every reader, whichever columns it takes.
    const isOfRows = finding.grain || finding.artifact_id.includes(VOLUME_TEST);
    const subject = { nodeId: node.uniqueId, column: isOfRows ? null : finding.column };
    const affected = findAffected({ manifest: project.manifest, lineage, ...subject });
    findings.push({
      ...finding,
      impact: bothImpacts(finding.impact, await impactOutside(run, subject, affected)),
    });
  }
  return { ...timed, outcome: { ...timed.outcome, findings } };
}

/** Below a model that went uncompared, anything may have changed. */
function uncomparedBelow(
  run: RunCatalog,
  { model_unique_id: id }: DataChange,
  all: readonly DataChange[],
): Origin[] {
  const compared = new Set(
    all.filter(({ status }) => status !== 'not-compared').map((each) => each.model_unique_id),
  );
  const ids = reachableFrom([id], (parent) =>
    run.manifest
      .children(parent)
      .map(({ uniqueId }) => uniqueId)
      .filter((child) => !compared.has(child)),
  );
  return ids.slice(1).map((uniqueId) => ({ uniqueId, columns: null, certain: false }));
}

async function withChangesReach(
  run: RunCatalog,
  changes: readonly DataChange[],
): Promise<DataChange[]> {
  const reached: DataChange[] = [];
  for (const change of changes) {
    const columns =
      change.rows_added || change.rows_removed
        ? null
        : change.columns
            .filter(({ status }) => status !== 'unstable' && status !== 'added')
            .map(({ name }) => name);
    const origins =
      change.status === 'changed' && columns?.length !== 0
        ? [
            { uniqueId: change.model_unique_id, columns, certain: true },
            ...uncomparedBelow(run, change, changes),
          ]
        : [];
    reached.push({
      ...change,
      consumers: [...change.consumers, ...(await readersOf(run, origins))],
    });
  }
  return reached;
}

/** A change breaks something if anything known reads it, and now the catalog's readers are known. */
export async function withBreakingReach(
  run: RunCatalog,
  changes: readonly BreakingChange[],
  affected: readonly (readonly Affected[])[],
): Promise<BreakingChange[]> {
  const reached: BreakingChange[] = [];
  for (const [index, change] of changes.entries()) {
    const subject = { nodeId: change.model_unique_id, column: change.column };
    const outside = change.kind.startsWith('test-')
      ? null
      : await impactOutside(run, subject, affected[index] ?? []);
    reached.push(
      outside === null
        ? change
        : { ...change, severity: 'breaking', impact: bothImpacts(change.impact, outside) },
    );
  }
  return reached;
}

/** Names what findings and changes of data reach outside dbt, and adds the catalog's notes. */
export async function withReach(
  run: RunCatalog | null,
  reviewed: readonly Timed<ModelOutcome>[],
  ofRun: Partial<Report>,
): Promise<{ finished: readonly Timed<ModelOutcome>[]; ofRun: Partial<Report> }> {
  if (run === null) return { finished: reviewed, ofRun };
  const changes = await withChangesReach(run, ofRun.data_changes ?? []);
  const finished = await Promise.all(reviewed.map((each) => withFindingsReach(run, each)));
  return {
    finished,
    ofRun: { ...ofRun, data_changes: changes, notes: [...run.notes, ...(ofRun.notes ?? [])] },
  };
}
