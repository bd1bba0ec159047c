import { isMap, isScalar, isSeq } from 'yaml';
import { listOf } from '../../../core/values.ts';
import { endsFileWithoutBreak } from '../../../core/yaml.ts';
import { keyOf } from './positions.ts';
import { asMapping, REMOVED } from './value.ts';

/**
 * Text under `|` or `>` on the last line of a file has no line break at its end, and would gain
 * one from any line put after it. So what is added there goes above it.
 */
export function hasOpenEnd(text: string, node: unknown): boolean {
  if (isMap(node)) return !node.flow && hasOpenEnd(text, node.items.at(-1)?.value);
  if (isSeq(node)) return !node.flow && hasOpenEnd(text, node.items.at(-1));
  return isScalar(node) && endsFileWithoutBreak(node, text);
}

/** The value as it reads once new list items stand above the open end. */
export function withOpenEndLast(node: unknown, value: unknown): unknown {
  if (value === REMOVED) return value;
  if (isMap(node)) {
    const last = node.items.at(-1);
    const key = last && keyOf(last);
    const mapping = asMapping(value);
    return key ? { ...mapping, [key]: withOpenEndLast(last.value, mapping[key]) } : value;
  }
  if (!isSeq(node)) return value;
  const at = node.items.length - 1;
  const list = listOf(value);
  return [...list.toSpliced(at, 1), withOpenEndLast(node.items[at], list[at])];
}
