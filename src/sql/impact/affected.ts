import { mentions } from '../../core/patterns.ts';
import type { Consumer, DbtNode, Manifest } from '../../core/types/project.ts';
import type { ColumnRef, Lineage } from '../../core/types/shape.ts';

export interface ImpactQuery {
  readonly manifest: Manifest;
  readonly lineage: Lineage;
  readonly nodeId: string;
  /** Null for the whole model, which reaches every reader. */
  readonly column: string | null;
  /** Leaves out a direct reader, such as one that the same change has already adapted. */
  readonly isSpared?: (child: DbtNode) => boolean;
}

export interface Affected {
  readonly uniqueId: string;
  readonly kind: 'model' | Consumer['kind'];
  readonly name: string;
  readonly owner: string | null;
  /** False where lineage could not tell. */
  readonly certain: boolean;
  /** The names of what it is reached through. */
  readonly via: readonly string[];
  /** A model's columns that are reached, where it is only some of them. */
  readonly columns?: readonly string[];
}

/** How a node is affected: in named columns for certain, or in all of them for certain or maybe. */
interface Reach {
  readonly name: string;
  readonly certain: boolean;
  readonly columns: ReadonlySet<string>;
  readonly rest: 'all' | 'maybe' | 'none';
}

export function displayName({ name, version }: DbtNode): string {
  return version === null ? name : `${name}.v${version}`;
}

/** Everything downstream that uses a column: models parents first, then what reads the models. */
export function findAffected(query: ImpactQuery): Affected[] {
  const { manifest, nodeId, column } = query;
  const origin = manifest.node(nodeId);
  if (!origin) return [];
  const reached = new Map<string, Reach>();
  reached.set(nodeId, {
    name: displayName(origin),
    certain: true,
    // Lineage follows whole columns, so a struct's field stands for the struct.
    columns: new Set(column === null ? [] : [column, column.split('.')[0] ?? ''].map(lower)),
    rest: column === null ? 'all' : 'none',
  });

  const affected: Affected[] = [];
  for (const node of descendants(manifest, nodeId)) {
    const ids = node.parentIds.filter(
      (id) => reached.has(id) && !(id === nodeId && query.isSpared?.(node)),
    );
    const parents = new Map(ids.map((id) => [id, reached.get(id) as Reach]));
    const reach = parents.size > 0 ? reachOfModel(node, parents, query.lineage) : null;
    if (!reach) continue;
    reached.set(node.uniqueId, reach);
    const { name, certain } = reach;
    const via = [...parents.values()].map((parent) => parent.name);
    affected.push({
      uniqueId: node.uniqueId,
      kind: 'model',
      name,
      owner: null,
      certain,
      via,
      ...(reach.rest === 'none' ? { columns: [...reach.columns] } : {}),
    });
  }
  return [...affected, ...affectedConsumers(manifest.consumers(), reached)];
}

const lower = (name: string): string => name.toLowerCase();

/** Each comes after those of its parents that are descendants too. */
function descendants(manifest: Manifest, nodeId: string): DbtNode[] {
  const waitingFor = new Map([[nodeId, 0]]);
  for (const id of waitingFor.keys()) {
    for (const { uniqueId } of manifest.children(id)) {
      waitingFor.set(uniqueId, (waitingFor.get(uniqueId) ?? 0) + 1);
    }
  }
  const ordered: DbtNode[] = [];
  const release = (id: string): void => {
    for (const child of manifest.children(id)) {
      const left = (waitingFor.get(child.uniqueId) ?? 0) - 1;
      waitingFor.set(child.uniqueId, left);
      if (left === 0) ordered.push(child);
    }
  };
  release(nodeId);
  for (const node of ordered) release(node.uniqueId);
  return ordered;
}

function reachOfModel(
  node: DbtNode,
  parents: ReadonlyMap<string, Reach>,
  lineage: Lineage,
): Reach | null {
  const name = displayName(node);
  const rests = [...parents.values()].map(({ rest }) => rest);
  if (rests.includes('all')) return { name, certain: true, columns: new Set(), rest: 'all' };
  const maybe: Reach = { name, certain: false, columns: new Set(), rest: 'maybe' };
  const shape = [...parents.values()].some(({ columns }) => columns.size > 0)
    ? lineage.shapeOf(node.uniqueId)
    : null;
  if (!shape) return maybe;

  const isHit = ({ nodeId, column }: ColumnRef): boolean =>
    parents.get(nodeId)?.columns.has(lower(column)) ?? false;
  const isUnclear =
    rests.includes('maybe') ||
    !shape.allColumnsKnown ||
    shape.columns.some(({ traced }) => !traced);
  if (!shape.reads.some(isHit)) return isUnclear ? maybe : null;
  const derived = shape.columns.filter(({ sources }) => sources.some(isHit));
  const columns = new Set(derived.map((derivedColumn) => lower(derivedColumn.name)));
  // A column that only filters or joins decides which rows there are.
  return { name, certain: true, columns, rest: isUnclear || columns.size === 0 ? 'maybe' : 'none' };
}

const CONSUMER_ORDER = ['semantic_model', 'metric', 'exposure'];

function affectedConsumers(
  consumers: readonly Consumer[],
  reached: Map<string, Reach>,
): Affected[] {
  const affected: Affected[] = [];
  const ordered = consumers.toSorted(
    (a, b) => CONSUMER_ORDER.indexOf(a.kind) - CONSUMER_ORDER.indexOf(b.kind),
  );
  // Metrics build on metrics, in any order.
  for (let known = -1; known < affected.length;) {
    known = affected.length;
    for (const consumer of ordered.filter(({ uniqueId }) => !reached.has(uniqueId))) {
      const parents = consumer.dependsOn.flatMap((id) => reached.get(id) ?? []);
      const reach = parents.length > 0 ? reachOfConsumer(consumer, parents) : null;
      if (!reach) continue;
      reached.set(consumer.uniqueId, reach);
      const { uniqueId, kind, name, owner } = consumer;
      const via = parents.map((parent) => parent.name);
      affected.push({ uniqueId, kind, name, owner, certain: reach.certain, via });
    }
  }
  return affected;
}

function reachOfConsumer({ kind, name, expressions }: Consumer, parents: Reach[]): Reach | null {
  const columns = new Set(parents.flatMap((parent) => [...parent.columns]));
  const rests = parents.map(({ rest }) => rest);
  const rest = (['all', 'maybe'] as const).find((some) => rests.includes(some)) ?? 'none';
  // A semantic model often has its model's name, and the graph must tell them apart.
  const reach = { name: `${kind.replace('_', ' ')} ${name}`, columns, rest } as const;
  if (expressions === null) return { ...reach, certain: parents.some(({ certain }) => certain) };
  const readsOne = [...columns].some((column) => expressions.some((sql) => mentions(sql, column)));
  if (readsOne || rest === 'all') return { ...reach, certain: true };
  return rest === 'maybe' ? { ...reach, certain: false } : null;
}
