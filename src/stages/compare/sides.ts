import type { ModelContext, Table } from '../../core/types/model.ts';
import type { DbtNode, Manifest } from '../../core/types/project.ts';
import type { Query } from '../../core/types/query.ts';
import type { Column } from '../../core/types/warehouse.ts';
import { createLineage } from '../../sql/lineage.ts';
import type { Queries } from './queries.ts';
import type { CompareRequest } from './request.ts';
import type { Template } from './sql/template.ts';
import type { Pair, Side, Versions } from './sql/versions.ts';

/** The clients that the models of one comparison share. */
export interface Comparer extends CompareRequest {
  readonly queries: Queries;
  readonly versions: Versions;
  /** The columns of each side's version of a changed node, once it has been compared. */
  readonly described: Map<Template, readonly Column[]>;
}

/** One model, ready to run on both sides. */
export interface Sides {
  readonly comparer: Comparer;
  readonly pair: Pair;
  readonly models: Readonly<Record<Side, ModelContext>>;
}

/** The project as one side has it: the head's, with that side's version of each changed node. */
function manifestOn(comparer: Comparer, side: Side, own: DbtNode): Manifest {
  const { project, base, versions } = comparer;
  const written = (side === 'before' && base.manifest) || project.manifest;
  return {
    ...written,
    node: (id) =>
      id === own.uniqueId
        ? own
        : (versions.templateOf(id, side)?.node ?? project.manifest.node(id) ?? written.node(id)),
  };
}

/** The model as one side would build it, in the form that the other stages read. */
export async function modelOn(
  comparer: Comparer,
  template: Template,
  side: Side,
): Promise<ModelContext> {
  const { versions, described, queries, parser, dialect } = comparer;
  const { node } = template;
  const sql = versions.query(template.sql, side);
  const columns = await queries.columnsOf(sql);
  described.set(template, columns);

  const manifest = manifestOn(comparer, side, node);
  const parents = node.parentIds.flatMap((id): Table[] => {
    const [table, version] = [versions.tableOf(id), versions.templateOf(id, side)];
    const own = version && described.get(version);
    if (!table || !version || !own) return table ? [table] : [];
    return [{ ...table, node: version.node, columns: own, columnsFrom: 'warehouse' }];
  });
  const columnsOf = (id: string): string[] | null =>
    parents
      .find((parent) => parent.node.uniqueId === id && parent.columnsFrom === 'warehouse')
      ?.columns.flatMap(({ name, nested }) => (nested ? [] : [name])) ?? null;
  const lineage = createLineage({ manifest, parser, dialect, columnsOf });
  return {
    node,
    from: `(\n${sql}\n)`,
    readFrom: 'compiled-sql',
    columns,
    columnsFrom: 'warehouse',
    unreadable: null,
    project: { ...comparer.project, manifest },
    dialect,
    parents,
    existingTests: manifest.testsOf(node.uniqueId),
    get shape() {
      return lineage.shapeOf(node.uniqueId);
    },
    lineage,
  };
}

export const resolvedQuery = ({ lineage, node }: ModelContext): Query | null =>
  lineage.queryOf(node.uniqueId);

/** All the SQL that a side runs, that of the views which it reads included. */
export function statementsOn({ comparer, pair }: Sides, side: Side, withViews: boolean): string[] {
  const { run, stored } = comparer.versions.inputsOf(pair[side].sql, side);
  const views = new Set(withViews ? stored.map(({ node }) => node) : []);
  for (const view of views) {
    if (view.materialized !== 'view' && view.materialized !== 'ephemeral') views.delete(view);
    else for (const id of view.parentIds) views.add(comparer.project.manifest.node(id) ?? view);
  }
  const ofViews = [...views].map(({ compiledCode, rawCode }) => compiledCode ?? rawCode);
  return [pair[side].sql, ...run.map(({ sql }) => sql), ...ofViews];
}
