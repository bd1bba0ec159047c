import { replaceReferences } from '../../../checks/references.ts';
import { withoutConfig } from '../../../core/jinja-text.ts';
import type { DbtNode, Manifest } from '../../../core/types/project.ts';
import { EPHEMERAL_PREFIX } from '../../../sql/ephemeral.ts';

/**
 * A manifest from `dbt parse` has no compiled SQL. A model gets it here if its only Jinja is
 * references and config, or if the head compiled the same source.
 */
export function withReadableSql(state: Manifest, head: Manifest): Manifest {
  const completed = new Map<string, DbtNode>();

  function compiledCodeOf(node: DbtNode): string | null {
    const sql = replaceReferences(
      withoutConfig(node.rawCode),
      node,
      state,
      ({ relationName, name }) => relationName ?? EPHEMERAL_PREFIX + name,
    );
    if (!/\{[{%]/.test(sql)) return sql;
    const twin = head.node(node.uniqueId);
    return twin?.rawCode === node.rawCode ? twin.compiledCode : null;
  }

  return {
    ...state,
    node(uniqueId) {
      const node = completed.get(uniqueId) ?? state.node(uniqueId);
      if (!node || node.compiledCode !== null || node.resourceType !== 'model') return node;
      completed.set(uniqueId, { ...node, compiledCode: compiledCodeOf(node) });
      return completed.get(uniqueId);
    },
  };
}
