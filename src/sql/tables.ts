import type { DbtNode } from '../core/types/project.ts';
import { sameName } from '../core/words.ts';
import { isEphemeralCte, withoutEphemeralPrefix } from './ephemeral.ts';

/** The parent, or the model itself, that a table name in its compiled SQL stands for. */
export function nodeNamed(
  nameParts: readonly string[],
  model: DbtNode,
  parents: readonly DbtNode[],
): DbtNode | null {
  const name = nameParts.at(-1) ?? '';
  if (isEphemeralCte(name)) {
    const bare = withoutEphemeralPrefix(name);
    const ephemerals = parents.filter((parent) => parent.materialized === 'ephemeral');
    const byAlias = ephemerals.find((parent) => sameName(parent.identifier, bare));
    return byAlias ?? ephemerals.find((parent) => sameName(parent.name, bare)) ?? null;
  }
  if (nameParts.length < 2) return null;

  const exact = [...parents, model].find((node) => isPathOf(nameParts, node));
  if (exact) return exact;
  // A deferred parent is read from production: the same table name in another schema.
  const deferred = parents.filter(
    (parent) => sameName(parent.identifier, name) && !isMentioned(parent, model),
  );
  return deferred.length === 1 ? (deferred[0] ?? null) : null;
}

function isPathOf(nameParts: readonly string[], node: DbtNode): boolean {
  const declared = [node.database ?? '', node.schema, node.identifier].join('.');
  const built = node.relationName?.replaceAll(/["`]/g, '') ?? declared;
  const written = `.${nameParts.join('.')}`.toLowerCase();
  return [declared, built].some((path) => `.${path}`.toLowerCase().endsWith(written));
}

function isMentioned(parent: DbtNode, model: DbtNode): boolean {
  return parent.relationName !== null && (model.compiledCode ?? '').includes(parent.relationName);
}
