import type { YAMLMap, YAMLSeq } from 'yaml';
import {
  beginsLine,
  columnOf,
  contentColumn,
  deletion,
  endOf,
  insertion,
  lineEnd,
  lineStart,
  startOf,
  type Splice,
} from './positions.ts';
import type { Style } from './style.ts';

/** What may follow the last item on its line, where the closing bracket is further down. */
const REST_OF_LINE = /^[ \t]*(,)?[ \t]*(#.*)?$/;

type Flow = YAMLMap | YAMLSeq;

/** Adds rendered items at the end of a `[...]` or `{...}`, one a line where its items are so. */
export function appendToFlow(text: string, flow: Flow, items: string[], style: Style): Splice[] {
  if (items.length === 0) return [];
  const last = flow.items.at(-1);
  if (last === undefined) return [fillEmptyFlow(text, flow, items, style)];
  const end = lineEnd(text, endOf(last));
  const [, comma, comment] = REST_OF_LINE.exec(text.slice(endOf(last), end)) ?? [];
  if (!beginsLine(text, startOf(last)) && !comment) {
    return [insertion(endOf(last), items.map((item) => `, ${item}`).join(''))];
  }
  const first = flow.items.find(
    (item) => lineEnd(text, startOf(item)) === lineEnd(text, startOf(last)),
  );
  const margin = style.lineBreak + ' '.repeat(columnOf(text, startOf(first)));
  const lines = items.map((item) => margin + item).join(',');
  if (comma) return [insertion(end, `${lines},`)];
  // A comment stays beside the item that it was written for.
  return [insertion(endOf(last), ','), insertion(comment ? end : endOf(last), lines)];
}

function fillEmptyFlow(text: string, flow: Flow, items: string[], style: Style): Splice {
  const inside = startOf(flow) + 1;
  if (!items.some((item) => item.startsWith('{'))) return insertion(inside, items.join(', '));
  const margin = style.lineBreak + ' '.repeat(contentColumn(text, startOf(flow)) + style.mapIndent);
  return insertion(inside, items.map((item) => margin + item).join(','));
}

/** Takes each item out with one comma: the one after it, or before it where none that stays follows. */
export function removeFromFlow(text: string, flow: Flow, removed: ReadonlySet<unknown>): Splice[] {
  const items: readonly unknown[] = flow.items;
  const lastKept = items.findLastIndex((item) => !removed.has(item));
  return items.flatMap((item, index) => {
    if (!removed.has(item)) return [];
    const [start, end] =
      index < lastKept
        ? [startOf(item), startOf(items[index + 1])]
        : [index === 0 ? startOf(item) : endOf(items[index - 1]), endOf(item)];
    const endOfLine = lineEnd(text, endOf(item));
    const hasComment = [
      text.slice(start, startOf(item)),
      text.slice(endOf(item), Math.max(end, endOfLine)),
    ].some((near) => /^[^\]}]*#/.test(near));
    if (!hasComment) return [deletion(start, end)];
    // Other items' comments stay. A comma may be left before the closing bracket, which YAML allows.
    const rest = text.slice(endOf(item), endOfLine);
    return beginsLine(text, startOf(item)) && REST_OF_LINE.test(rest)
      ? [deletion(lineEnd(text, lineStart(text, startOf(item)) - 1), endOfLine)]
      : [deletion(startOf(item), endOf(item) + (/^ *,/.exec(rest)?.[0].length ?? 0))];
  });
}
