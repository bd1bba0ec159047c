import { mentions } from '../core/patterns.ts';
import type { Check } from '../core/types/checks.ts';
import type { DbtNode, Manifest } from '../core/types/project.ts';
import type { TestSpec } from '../core/types/tests.ts';
import { referencedIds } from './references.ts';
import { failuresSql } from './sql.ts';

/** The other nodes that the check reads, by unique id. */
export function nodesRead({ plan }: Check): readonly string[] {
  return plan.shape === 'query' ? plan.nodeIds : [];
}

/** Whether the check's SQL has this name in it. */
export function checkMentions(check: Check, name: string): boolean {
  return mentions(failuresSql(check, { self: 'sf_table', node: () => 'sf_table' }), name);
}

/** The nodes that a test of `node` names. */
export function othersReadBy(spec: TestSpec, node: DbtNode, manifest: Manifest): DbtNode[] {
  const inSql = spec.type === 'custom_sql' ? referencedIds(spec.sql, node, manifest) : [];
  const ids = spec.type === 'relationships' ? [spec.to] : inSql;
  return ids.flatMap((id) => manifest.node(id) ?? []);
}
