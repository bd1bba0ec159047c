import { columnOf, columnsOf } from '../../../checks/index.ts';
import { referencedIds } from '../../../checks/references.ts';
import { withAncestors } from '../../../core/ancestry.ts';
import { mentions } from '../../../core/patterns.ts';
import type { ModelContext } from '../../../core/types/model.ts';
import type { DbtNode } from '../../../core/types/project.ts';
import type { ColumnShape } from '../../../core/types/shape.ts';
import type { TestSpec } from '../../../core/types/tests.ts';
import { sameName } from '../../../core/words.ts';
import { testedSpecs } from '../declared.ts';

/** A column that a test reads, or one upstream that it is computed from. */
export interface Stage {
  readonly node: DbtNode;
  readonly column: string;
  /** The test reads it unchanged. */
  readonly isCopied?: boolean;
  /** The project has the same kind of test on it or on the way down, and that passes on every run. */
  readonly isVouchedFor?: boolean;
}

function columnsNamedBy(spec: TestSpec, { columns }: ModelContext): readonly string[] {
  if (spec.type !== 'custom_sql') return columnsOf(spec) ?? [columnOf(spec) ?? []].flat();
  return columns.map(({ name }) => name).filter((name) => mentions(spec.sql, name));
}

export function shapeOfColumn(
  { node, column }: Stage,
  { lineage }: ModelContext,
): ColumnShape | undefined {
  return lineage.shapeOf(node.uniqueId)?.columns.find(({ name }) => sameName(name, column));
}

/** The columns behind a test, in the nodes that are of interest. No other node's SQL is read. */
export function stagesOfColumns(
  spec: TestSpec,
  model: ModelContext,
  isOfInterest: (node: DbtNode) => boolean,
): Stage[] {
  const { manifest } = model.project;
  const stages = new Map<string, Stage>();
  const add = (stage: Stage): void => {
    const id = `${stage.node.uniqueId} ${stage.column.toLowerCase()}`;
    if (!stages.has(id) && withAncestors(stage.node, manifest).some(isOfInterest))
      stages.set(id, stage);
  };
  for (const column of columnsNamedBy(spec, model))
    add({ node: model.node, column, isCopied: true });
  for (const stage of stages.values()) {
    const shape = shapeOfColumn(stage, model);
    for (const { nodeId, column } of shape?.sources ?? []) {
      const node = manifest.node(nodeId);
      if (!node) continue;
      const isTested = testedSpecs(node, manifest).some(
        (theirs) => theirs.type === spec.type && sameName(columnOf(theirs) ?? '', column),
      );
      const isCopied = stage.isCopied && Boolean(shape?.passthrough);
      add({ node, column, isCopied, isVouchedFor: stage.isVouchedFor || isTested });
    }
  }
  return [...stages.values()].filter(({ node }) => isOfInterest(node));
}

/** The tables besides the model that the test reads. */
export function othersReadBy(spec: TestSpec, { node, project }: ModelContext): DbtNode[] {
  const inSql = spec.type === 'custom_sql' ? referencedIds(spec.sql, node, project.manifest) : [];
  const ids = spec.type === 'relationships' ? [spec.to] : inSql;
  return ids.flatMap((id) => project.manifest.node(id) ?? []);
}
