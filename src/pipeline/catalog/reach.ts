import type { Asset } from '../../catalog/catalog.ts';
import { assetsReached, type Reached, type Start } from '../../catalog/reach.ts';
import type { DataChange } from '../../core/types/data-change.ts';
import type { ModelOutcome, Timed } from '../../core/types/outcome.ts';
import type { BreakingChange, Finding, Report } from '../../core/types/report.ts';
import { VOLUME_TEST } from '../../checks/volume/settings.ts';
import { findAffected, type Affected } from '../../sql/impact/affected.ts';
import { impactText } from '../../sql/impact/text.ts';
import type { RunCatalog } from './run-catalog.ts';

type Reader = DataChange['consumers'][number];

/** A dbt node that something reaches. Null columns stand for all. */
interface Origin {
  readonly uniqueId: string;
  readonly columns: readonly string[] | null;
  readonly certain: boolean;
}

const INCOMPLETE = 'What lies outside dbt may be named only in part.';
/** A review lists no more of one kind, so no more owners are asked for. */
const MOST_OWNED = 6;
/** Steps on the way to a dashboard, named only where the catalog shows none. */
const PARTS_OF_DASHBOARD = ['dashboardDataModel', 'chart'];
const KINDS_FIRST = ['dashboard', 'pipeline'];

const dbtNames = new WeakMap<RunCatalog, ReadonlySet<string>>();

function isDbts(run: RunCatalog, { type, fullName }: Asset): boolean {
  const names =
    dbtNames.get(run) ??
    new Set(
      run.manifest
        .nodes()
        // A source below a model is filled by something outside dbt.
        .filter(({ resourceType }) => resourceType !== 'source')
        .flatMap((node) => run.catalog.namesOf(run.inProduction(node)))
        .map((name) => name.toLowerCase()),
    );
  dbtNames.set(run, names);
  return type === 'table' && names.has(fullName.toLowerCase());
}

async function startsOf(run: RunCatalog, origins: readonly Origin[]): Promise<Start[]> {
  const starts = origins.map(async ({ uniqueId, columns, certain }) => {
    const node = run.manifest.node(uniqueId) ?? run.state?.node(uniqueId);
    const asset = node && (await run.tableOf(node));
    return asset
      ? [{ asset, certain, columns: columns?.map((name) => name.toLowerCase()) ?? null }]
      : [];
  });
  return (await Promise.all(starts)).flat();
}

async function readersOf(run: RunCatalog, origins: readonly Origin[]): Promise<Reader[]> {
  const found = new Map<string, Reached>();
  await run.attempt(
    async () =>
      assetsReached(
        run.catalog,
        await startsOf(run, origins),
        (asset) => isDbts(run, asset),
        found,
      ),
    INCOMPLETE,
  );
  const hasDashboard = [...found.values()].some(({ asset }) => asset.type === 'dashboard');
  const rank = ({ asset }: Reached): number => KINDS_FIRST.indexOf(asset.type) + 1 || Infinity;
  const named = [...found.values()]
    .filter(({ asset }) => !hasDashboard || !PARTS_OF_DASHBOARD.includes(asset.type))
    .sort((a, b) => Math.sign(rank(a) - rank(b)) || a.asset.name.localeCompare(b.asset.name, 'en'));
  return Promise.all(
    named.map(async (one) => {
      const { asset, certain } = one;
      const alike = named.filter(
        (other) => other.asset.type === asset.type && other.certain === certain,
      );
      const owners =
        alike.indexOf(one) < MOST_OWNED
          ? await run.attempt(() => run.catalog.owners(asset), INCOMPLETE)
          : null;
      const kind = asset.type.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
      return { kind, name: asset.name, owner: owners?.join(', ') || null, certain };
    }),
  );
}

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
  const ids = new Set([id]);
  for (const parent of ids) {
    for (const { uniqueId } of run.manifest.children(parent))
      if (!compared.has(uniqueId)) ids.add(uniqueId);
  }
  return [...ids].slice(1).map((uniqueId) => ({ uniqueId, columns: null, certain: false }));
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
