import { columnOf, columnsOf } from '../../../checks/index.ts';
import { referencedIds } from '../../../checks/references.ts';
import type { ModelContext } from '../../../core/types/model.ts';
import type { DbtNode } from '../../../core/types/project.ts';
import type { TestSpec } from '../../../core/types/tests.ts';
import { mentions } from '../../../sql/varying.ts';

/** The model's columns that the test reads. */
export function columnsNamedBy(spec: TestSpec, { columns }: ModelContext): readonly string[] {
  if (spec.type !== 'custom_sql') return columnsOf(spec) ?? [columnOf(spec) ?? []].flat();
  return columns.map(({ name }) => name).filter((name) => mentions(spec.sql, name));
}

/** The tables besides the model that the test reads. */
export function othersReadBy(spec: TestSpec, { node, project }: ModelContext): DbtNode[] {
  const inSql = spec.type === 'custom_sql' ? referencedIds(spec.sql, node, project.manifest) : [];
  const ids = spec.type === 'relationships' ? [spec.to] : inSql;
  return ids.flatMap((id) => project.manifest.node(id) ?? []);
}
