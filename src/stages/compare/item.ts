import { posix } from 'node:path';
import type { DataChange } from '../../core/types/data-change.ts';
import type { DbtNode } from '../../core/types/project.ts';
import { displayName } from '../../sql/impact/affected.ts';

/** A model's item in the report, with nothing counted. */
export function emptyItem(
  node: DbtNode,
  projectPath: string,
  known: Pick<DataChange, 'edited' | 'status'> & Partial<DataChange>,
): DataChange {
  const { edited, status, ...rest } = known;
  return {
    model_unique_id: node.uniqueId,
    model_name: displayName(node),
    model_path: posix.join(projectPath, node.path),
    edited,
    status,
    why: null,
    partial: false,
    key: [],
    rows_before: null,
    rows_after: null,
    rows_added: null,
    rows_removed: null,
    rows_modified: null,
    columns: [],
    totals: [],
    causes: [],
    regressions: [],
    changed_parents: [],
    consumers: [],
    query: null,
    query_path: null,
    ...rest,
  };
}
