import { mentions } from '../../../core/patterns.ts';
import type { ModelContext } from '../../../core/types/model.ts';
import type { DbtNode, Manifest } from '../../../core/types/project.ts';
import type { BreakingChange, Report } from '../../../core/types/report.ts';
import type { Lineage } from '../../../core/types/shape.ts';
import { code, sameName } from '../../../core/words.ts';
import { displayName, findAffected, type Affected } from '../../../sql/impact/affected.ts';
import { impactText } from '../../../sql/impact/text.ts';
import { withReadableSql } from './readable-sql.ts';
import type { Change } from './change.ts';
import { columnChanges } from './columns.ts';
import { testChanges } from './tests.ts';

export interface Comparison {
  /** The base branch's manifest. */
  readonly state: Manifest;
  readonly manifest: Manifest;
  /** The models under review. */
  readonly models: readonly ModelContext[];
  readonly lineageOf: (manifest: Manifest) => Lineage;
  /**
   * Relative to the project; null where the run has no change set. The base may have moved on
   * since the branch was made, so only what the change touched is blamed on it.
   */
  readonly changedPaths: readonly string[] | null;
}

interface Found {
  readonly base: DbtNode;
  readonly change: Change;
  readonly affected: readonly Affected[];
}

export function findBreakingChanges(comparison: Comparison): {
  readonly breaking: BreakingChange[];
  /** What each of them reaches inside dbt. */
  readonly affected: readonly (readonly Affected[])[];
  readonly graph: Report['impact_graph'];
} {
  const state = withReadableSql(comparison.state, comparison.manifest);
  const readable = { ...comparison, state };
  const lineage = comparison.lineageOf(state);
  const ofColumns = changedColumns(readable, lineage);
  const found = [
    ...removedModels(readable, lineage),
    ...ofColumns,
    ...changedTests(readable, ofColumns),
  ];
  return {
    breaking: found.map(reported),
    affected: found.map(({ affected }) => affected),
    graph: graphOf(found),
  };
}

/** What the base promises to readers that the manifest cannot see; null for an ordinary model. */
function promiseOf(node: DbtNode): string | null {
  if (node.contractEnforced) return 'Its contract is enforced.';
  if (node.version !== null) return 'It is a versioned model.';
  return node.access === 'public' ? 'It is a public model.' : null;
}

/** A change breaks something if the model is promised to others, or if anything known reads it. */
function reported({ base, change, affected }: Found): BreakingChange {
  const promise = promiseOf(base);
  return {
    model_unique_id: base.uniqueId,
    ...change,
    what: promise ? `${change.what} ${promise}` : change.what,
    severity: promise || affected.length > 0 ? 'breaking' : 'warning',
    impact: impactText(affected),
  };
}

function graphOf(found: readonly Found[]): Report['impact_graph'] {
  const edges = new Map<string, Report['impact_graph'][number]>();
  for (const { kind, name, via, certain } of found.flatMap(({ affected }) => affected)) {
    const to = kind === 'model' ? name : `${kind.replace('_', ' ')} ${name}`;
    for (const from of via) {
      const key = JSON.stringify([from, to]);
      edges.set(key, { from, to, certain: certain || edges.get(key)?.certain === true });
    }
  }
  return [...edges.values()];
}

function isTouched({ changedPaths }: Comparison, ...paths: (string | null)[]): boolean {
  return changedPaths === null || paths.some((path) => path && changedPaths.includes(path));
}

function removedModels(comparison: Comparison, lineage: Lineage): Found[] {
  const { state, manifest } = comparison;
  const added = manifest.models().filter(({ uniqueId }) => !state.node(uniqueId));
  return state.models().flatMap((base): Found[] => {
    if (manifest.node(base.uniqueId) || base.packageName !== state.projectName) return [];
    if (base.materialized === 'ephemeral') return [];
    if (!isTouched(comparison, base.path, base.patchPath, 'dbt_project.yml')) return [];
    // Under another name or version it may still build the same table.
    if (added.some(({ identifier }) => sameName(identifier, base.identifier))) return [];

    const twin = added.find(({ rawCode }) => rawCode.trim() === base.rawCode.trim());
    const fate = twin ? `is renamed to ${code(displayName(twin))}` : 'is removed or disabled';
    const what = `The model ${code(displayName(base))} ${fate}, so its table is no longer built.`;
    // dbt does not parse while a model refers to one that has gone, so those have been adapted.
    const query = { manifest: state, lineage, nodeId: base.uniqueId, column: null };
    const affected = findAffected({ ...query, isSpared: () => true }).filter(
      ({ kind }) => kind === 'exposure',
    );
    return [{ base, change: { kind: 'model-removed', column: null, what }, affected }];
  });
}

function changedColumns({ state, manifest, models }: Comparison, lineage: Lineage): Found[] {
  const consumers = new Map(manifest.consumers().map((one) => [one.uniqueId, one]));
  return models.flatMap((model) => {
    const nodeId = model.node.uniqueId;
    const base = state.node(nodeId);
    if (!base) return [];
    return columnChanges({ node: base, shape: lineage.shapeOf(nodeId) }, model).map((change) => {
      const column = change.column ?? '';
      const isGone = change.kind !== 'column-retyped';
      const isSpared = (before: DbtNode): boolean => {
        const now = manifest.node(before.uniqueId);
        if (!now?.parentIds.includes(nodeId)) return true;
        return isGone && hasStoppedReading(before, now, column, model.lineage, nodeId);
      };
      const affected = findAffected({ manifest: state, lineage, nodeId, column, isSpared });
      return { base, change, affected: affected.filter(isStillThere) };
    });
  });

  function isStillThere({ uniqueId, kind }: Affected): boolean {
    return kind === 'model' ? manifest.node(uniqueId) !== undefined : consumers.has(uniqueId);
  }
}

/** Whether the same change adapted a reader: it dropped the name, or now only gives it as an alias. */
function hasStoppedReading(
  before: DbtNode,
  now: DbtNode,
  column: string,
  lineage: Lineage,
  parentId: string,
): boolean {
  if (before.rawCode === now.rawCode || !mentions(before.rawCode, column)) return false;
  if (!mentions(now.rawCode, column)) return true;
  const shape = lineage.shapeOf(now.uniqueId);
  const kept = shape?.columns.find(({ name }) => sameName(name, column));
  const readsIt = shape?.reads.some(
    (read) => read.nodeId === parentId && sameName(read.column, column),
  );
  return kept?.traced === true && readsIt === false;
}

function changedTests(comparison: Comparison, ofColumns: readonly Found[]): Found[] {
  const { state, manifest, models, changedPaths } = comparison;
  const underReview = new Set(models.map(({ node }) => node.uniqueId));
  const told = new Set<string>();
  return state.models().flatMap((base): Found[] => {
    const { uniqueId } = base;
    const isInScope = changedPaths !== null || underReview.has(uniqueId);
    if (!isInScope || !manifest.node(uniqueId)) return [];
    const before = state.testsOf(uniqueId);
    if (!before.some(({ path }) => isTouched(comparison, path))) return [];

    const hasGone = (column: string | null): boolean =>
      ofColumns.some(
        (other) =>
          other.base.uniqueId === uniqueId &&
          other.change.kind !== 'column-retyped' &&
          sameName(other.change.column ?? '', column ?? ''),
      );
    return testChanges(displayName(base), before, manifest.testsOf(uniqueId)).flatMap(
      ({ test, ...change }) => {
        // A singular test belongs to every model that it reads.
        if (told.has(test.uniqueId) || hasGone(test.column)) return [];
        told.add(test.uniqueId);
        return isTouched(comparison, test.path) ? [{ base, change, affected: [] }] : [];
      },
    );
  });
}
