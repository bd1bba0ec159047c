// The limits on a YAML document's depth and aliases, checked before it is expanded.
import { isAlias, isCollection, isMap, isNode, isPair, type Document, type Node } from 'yaml';
import type { ErrorCode } from './error-catalogue.ts';
import type { SignalForgeError } from './errors.ts';
import { LIMITS } from './limits.ts';
import { formatNumber } from './words.ts';

export type Refuse = (offset: number, problem: string, code?: ErrorCode) => SignalForgeError;

export const TOO_DEEP = `nesting is deeper than the limit of ${LIMITS.yamlDepth} levels`;
const TOO_MANY_ALIASES = `there are more aliases than the limit of ${formatNumber(LIMITS.yamlAliases)}`;
const TOO_EXPANDED = `aliases expand past the limit of ${formatNumber(LIMITS.yamlAliasValues)} values`;

interface Extent {
  readonly values: number;
  readonly depth: number;
}

/** Measures the document as if its aliases were expanded, without expanding them. */
export function checkShape(document: Document.Parsed, refuse: Refuse): void {
  const anchors = new Map<string, Extent | 'open'>();
  let aliases = 0;
  let aliased = 0;

  function measure(node: unknown, depth: number): Extent {
    if (!isNode(node)) return { values: 0, depth: 0 };
    const offset = startOf(node);
    const extent = isAlias(node) ? follow(node.source, offset) : descend(node, depth);
    if (depth + extent.depth > LIMITS.yamlDepth) throw refuse(offset, TOO_DEEP, 'input-too-large');
    return extent;
  }

  function follow(anchor: string, offset: number): Extent {
    const extent = anchors.get(anchor);
    if (!extent)
      throw refuse(offset, 'an alias has no anchor; a value that starts with * needs quotes');
    if (extent === 'open') throw refuse(offset, 'an alias refers to a value that contains it');
    aliases += 1;
    aliased += extent.values;
    if (aliases > LIMITS.yamlAliases) throw refuse(offset, TOO_MANY_ALIASES, 'input-too-large');
    if (aliased > LIMITS.yamlAliasValues) throw refuse(offset, TOO_EXPANDED, 'input-too-large');
    return extent;
  }

  function descend(node: Node, depth: number): Extent {
    if (depth > LIMITS.yamlDepth) throw refuse(startOf(node), TOO_DEEP, 'input-too-large');
    if (node.anchor) anchors.set(node.anchor, 'open');
    const extent = { values: 1, depth: 0 };
    for (const item of isCollection(node) ? node.items : []) {
      if (isPair(item) && isMap(node) && node.flow && isMap(item.key)) {
        throw refuse(startOf(node), 'a value that starts with {{ needs quotes');
      }
      for (const child of isPair(item) ? [item.key, item.value] : [item]) {
        const inner = measure(child, depth + 1);
        extent.values += inner.values;
        extent.depth = Math.max(extent.depth, inner.depth + 1);
      }
    }
    if (node.anchor) anchors.set(node.anchor, extent);
    return extent;
  }

  measure(document.contents, 0);
}

export function startOf(node: Node): number {
  return node.range?.[0] ?? 0;
}
