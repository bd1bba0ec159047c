import { columnOf, columnsOf } from '../../../checks/index.ts';
import { withAncestors } from '../../../core/ancestry.ts';
import { mentions } from '../../../core/patterns.ts';
import type { ModelContext } from '../../../core/types/model.ts';
import type { DbtNode } from '../../../core/types/project.ts';
import type { ColumnShape } from '../../../core/types/shape.ts';
import type { TestSpec } from '../../../core/types/tests.ts';
import { sameName } from '../../../core/words.ts';
import { testedSpecs } from '../declared.ts';

/** A column that a test reads, or one upstream that it is computed from. */
export interface TracedColumn {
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
  { node, column }: TracedColumn,
  { lineage }: ModelContext,
): ColumnShape | undefined {
  return lineage.shapeOf(node.uniqueId)?.columns.find(({ name }) => sameName(name, column));
}

/** The columns behind a test, in the nodes that are of interest. No other node's SQL is read. */
export function columnsBehind(
  spec: TestSpec,
  model: ModelContext,
  isOfInterest: (node: DbtNode) => boolean,
): TracedColumn[] {
  const { manifest } = model.project;
  const behind = new Map<string, TracedColumn>();
  const add = (traced: TracedColumn): void => {
    const id = `${traced.node.uniqueId} ${traced.column.toLowerCase()}`;
    if (!behind.has(id) && withAncestors(traced.node, manifest).some(isOfInterest))
      behind.set(id, traced);
  };
  for (const column of columnsNamedBy(spec, model))
    add({ node: model.node, column, isCopied: true });
  for (const traced of behind.values()) {
    const shape = shapeOfColumn(traced, model);
    for (const { nodeId, column } of shape?.sources ?? []) {
      const node = manifest.node(nodeId);
      if (!node) continue;
      const isTested = testedSpecs(node, manifest).some(
        (theirs) => theirs.type === spec.type && sameName(columnOf(theirs) ?? '', column),
      );
      const isCopied = traced.isCopied && Boolean(shape?.passthrough);
      add({ node, column, isCopied, isVouchedFor: traced.isVouchedFor || isTested });
    }
  }
  return [...behind.values()].filter(({ node }) => isOfInterest(node));
}
