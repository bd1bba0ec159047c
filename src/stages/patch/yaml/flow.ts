import type { YAMLMap, YAMLSeq } from 'yaml';
import {
  beginsLine,
  columnOf,
  contentColumn,
  deletion,
  endOf,
  insertion,
  lineEnd,
  startOf,
  type Splice,
} from './positions.ts';
import type { Style } from './style.ts';

type Flow = YAMLMap | YAMLSeq;

/** Adds rendered items at the end of a `[...]` or `{...}`, one a line where its items are so. */
export function appendToFlow(text: string, flow: Flow, items: string[], style: Style): Splice[] {
  if (items.length === 0) return [];
  const last = flow.items.at(-1);
  if (last === undefined) return [fillEmptyFlow(text, flow, items, style)];
  if (!beginsLine(text, startOf(last))) {
    return [insertion(endOf(last), items.map((item) => `, ${item}`).join(''))];
  }
  const margin = style.lineBreak + ' '.repeat(columnOf(text, startOf(last)));
  const end = lineEnd(text, endOf(last));
  const hasTrailingComma = /^ *, *(?:#.*)?$/.test(text.slice(endOf(last), end));
  return hasTrailingComma
    ? [insertion(end, items.map((item) => `${margin}${item},`).join(''))]
    : [insertion(endOf(last), items.map((item) => `,${margin}${item}`).join(''))];
}

function fillEmptyFlow(text: string, flow: Flow, items: string[], style: Style): Splice {
  const inside = startOf(flow) + 1;
  if (!items.some((item) => item.startsWith('{'))) return insertion(inside, items.join(', '));
  const margin = style.lineBreak + ' '.repeat(contentColumn(text, startOf(flow)) + style.mapIndent);
  return insertion(inside, items.map((item) => margin + item).join(','));
}

/** Takes each item out with one comma: the one after it, or before it where none that stays follows. */
export function removeFromFlow(flow: Flow, removed: ReadonlySet<unknown>): Splice[] {
  const items: readonly unknown[] = flow.items;
  const lastKept = items.findLastIndex((item) => !removed.has(item));
  return items.flatMap((item, index) => {
    if (!removed.has(item)) return [];
    if (index < lastKept) return [deletion(startOf(item), startOf(items[index + 1]))];
    return [deletion(index === 0 ? startOf(item) : endOf(items[index - 1]), endOf(item))];
  });
}
