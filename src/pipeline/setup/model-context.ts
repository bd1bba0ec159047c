import { testsAsOf } from '../../checks/volume/as-of.ts';
import { checkColumnCount } from '../../core/limits.ts';
import type { ModelContext, Table } from '../../core/types/model.ts';
import type { DbtNode } from '../../core/types/project.ts';
import type { Lineage } from '../../core/types/shape.ts';
import type { Dialect } from '../../core/types/warehouse.ts';
import { sameName } from '../../core/words.ts';
import { lineageAround } from '../../sql/lineage.ts';
import type { Services } from './services.ts';

/** YAML may list few of a model's columns, or none; its SQL usually names them all. */
function withColumnsFromSql(table: Table, lineage: Lineage, dialect: Dialect): Table {
  const shape = table.columnsFrom === 'yaml' ? lineage.shapeOf(table.node.uniqueId) : null;
  if (!shape?.allColumnsKnown) return table;
  const columns = shape.columns.map(
    ({ name }) =>
      table.columns.find((declared) => sameName(declared.name, name)) ??
      dialect.column(/^\w+$/.test(name) ? dialect.fold(name) : name, ''),
  );
  return { ...table, columns, columnsFrom: 'sql' };
}

export async function modelContext(selected: DbtNode, services: Services): Promise<ModelContext> {
  const { project, dialect, parser, tables } = services;
  // It may have been given compiled SQL since it was selected.
  const node = project.manifest.node(selected.uniqueId) ?? selected;
  const [table, found] = await Promise.all([
    tables.forReview(node),
    Promise.all(node.parentIds.map(tables.find)),
  ]);
  checkColumnCount(table.columns.length, node.uniqueId);
  const parents = found.filter((parent) => parent !== null);
  const lineage = lineageAround([table, ...parents], {
    manifest: project.manifest,
    parser,
    dialect,
  });
  return {
    ...withColumnsFromSql(table, lineage, dialect),
    project,
    dialect,
    parents: parents.map((parent) => withColumnsFromSql(parent, lineage, dialect)),
    existingTests: testsAsOf(project.manifest.testsOf(node.uniqueId), services.asOf),
    shape: lineage.shapeOf(node.uniqueId),
    lineage,
  };
}
