import type { ModelContext, Table } from '../../src/core/types/model.ts';
import type { DbtNode, Project } from '../../src/core/types/project.ts';
import { createLineage } from '../../src/sql/lineage.ts';
import { loadSqlParser } from '../../src/sql/parser.ts';
import { dialectFor, type Adapter } from '../../src/warehouse/list.ts';

/** A model as the stages see it, with columns from the catalog, SQL or YAML and no warehouse. */
export async function offlineModel(project: Project, name: string): Promise<ModelContext> {
  const { manifest } = project;
  const adapter = manifest.adapterType as Adapter;
  const dialect = dialectFor(adapter);
  const parser = await loadSqlParser();
  const lineage = createLineage({ manifest, parser, dialect, columnsOf: () => null });

  function tableOf(node: DbtNode): Table {
    const selected = node.catalogColumns ? null : lineage.shapeOf(node.uniqueId)?.columns;
    const named = (selected?.length ? selected : node.declaredColumns).map((column) => ({
      name: dialect.fold(column.name),
      type: '',
    }));
    const fallback = selected?.length ? 'sql' : 'yaml';
    return {
      node,
      from: node.relationName,
      readFrom: 'relation',
      columns: (node.catalogColumns ?? named).map((c) => dialect.column(c.name, c.type)),
      columnsFrom: node.catalogColumns ? 'catalog' : fallback,
      unreadable: null,
    };
  }

  const node = (manifest.node(name) ?? manifest.ref(name))!;
  return {
    ...tableOf(node),
    project,
    dialect,
    parents: node.parentIds.flatMap((id) => manifest.node(id) ?? []).map(tableOf),
    existingTests: manifest.testsOf(node.uniqueId),
    shape: lineage.shapeOf(node.uniqueId),
    lineage,
  };
}
