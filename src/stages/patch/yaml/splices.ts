import {
  isAlias,
  isMap,
  type Alias,
  isScalar,
  isSeq,
  type Pair,
  type Scalar,
  type YAMLMap,
  type YAMLSeq,
} from 'yaml';
import { listOf } from '../../../core/values.ts';
import { linesAfter, linesBeforeList, removeBlockItem, removeBlockPair } from './block.ts';
import { appendToFlow, removeFromFlow } from './flow.ts';
import { hasOpenEnd } from './open-end.ts';
import {
  columnOf,
  contentColumn,
  endOf,
  insertion,
  keyOf,
  ownPair,
  startOf,
  type Splice,
} from './positions.ts';
import { blockItem, blockPair, blockValue, doubleQuoted, flowPair, flowText } from './render.ts';
import { blankGaps, commonest, type Style } from './style.ts';
import { asMapping, REMOVED, type Mapping } from './value.ts';

interface Source {
  readonly text: string;
  readonly style: Style;
}

/** One node's value, as the file has it and as it should be. Equal parts are the same object. */
interface Edit {
  readonly before: unknown;
  readonly after: unknown;
}

/** The splices that turn the text of a document into one that reads as `edit.after`. */
export function splicesFor(source: Source, root: unknown, edit: Edit): Splice[] {
  if (isMap(root) || edit.before === edit.after) return editNode(source, root, edit, '');
  const { text, style } = source;
  const blocks = Object.entries(asMapping(edit.after)).map(
    ([key, value]) => blockPair(key, value, style).join(style.lineBreak) + style.lineBreak,
  );
  const opening = text === '' || text.endsWith('\n') ? '' : style.lineBreak;
  return [insertion(text.length, opening + blocks.join(style.lineBreak))];
}

function editNode(source: Source, node: unknown, edit: Edit, key: string): Splice[] {
  if (edit.before === edit.after) return [];
  if (isMap(node)) return editMap(source, node, asMapping(edit.before), asMapping(edit.after));
  return isSeq(node) ? editList(source, node, edit, key) : [];
}

function editList(source: Source, list: YAMLSeq, edit: Edit, key: string): Splice[] {
  const { text, style } = source;
  const [before, after] = [listOf(edit.before), listOf(edit.after)];
  const added = after.slice(before.length);
  const removed = list.items.filter((_, index) => after[index] === REMOVED);
  const within = list.items.flatMap((item, index) =>
    after[index] === REMOVED
      ? []
      : editItem(source, list, item, { before: before[index], after: after[index] }, key),
  );
  if (list.flow) {
    const appended = appendToFlow(text, list, added.map(flowText), style);
    return [...within, ...removeFromFlow(text, list, new Set(removed)), ...appended];
  }
  const spaced =
    added.length > 0 && (commonest(blankGaps(text, list)) ?? style.spacedLists.has(key));
  const gap = spaced ? [''] : [];
  const lines = added.flatMap((item) => [...gap, ...blockItem(item, style)]);
  const above = list.items.at(hasOpenEnd(text, list) ? -2 : -1);
  return [
    ...within,
    ...removed.map((item) => removeBlockItem(text, list, item)),
    ...(above === undefined
      ? linesBeforeList(text, list, [...lines.slice(gap.length), ...gap], style)
      : linesAfter(text, above, { lines, column: columnOf(text, startOf(list)) }, style)),
  ];
}

function editItem(source: Source, list: YAMLSeq, item: unknown, edit: Edit, key: string): Splice[] {
  if (!isAlias(item) || edit.before === edit.after) return editNode(source, item, edit, key);
  return mergeAlias(source, item, edit, list.flow === true);
}

/** Turns `*column` into `<<: *column` with keys of its own, which leaves the anchor as it is. */
function mergeAlias({ text, style }: Source, alias: Alias, edit: Edit, inFlow: boolean): Splice[] {
  const before = asMapping(edit.before);
  const added = Object.entries(asMapping(edit.after)).filter(
    ([key, value]) => before[key] !== value,
  );
  const start = startOf(alias);
  if (inFlow) {
    const pairs = added.map(([key, value]) => `, ${flowPair(key, value)}`).join('');
    return [insertion(start, '{<<: '), insertion(endOf(alias), `${pairs}}`)];
  }
  const lines = added.flatMap(([key, value]) => blockPair(key, value, style));
  const column = columnOf(text, start);
  return [insertion(start, '<<: '), ...linesAfter(text, alias, { lines, column }, style)];
}

function editMap(source: Source, map: YAMLMap, before: Mapping, after: Mapping): Splice[] {
  const { text, style } = source;
  const removed = new Set<Pair>();
  const splices: Splice[] = [];
  const additions = newKeysByPredecessor(text, map, before, after);

  for (const pair of map.items) {
    const key = keyOf(pair);
    if (key !== null && before[key] !== after[key] && ownPair(map, key) === pair) {
      const edit = { before: before[key], after: after[key] };
      if (edit.after === REMOVED) removed.add(pair);
      else if (isScalar(pair.value)) splices.push(...fill(source, map, pair, pair.value, edit));
      else splices.push(...editNode(source, pair.value, edit, key));
    }
    if (map.flow) continue;
    const column = contentColumn(text, startOf(pair));
    const lines = (additions.get(pair) ?? []).flatMap((added) => [
      // At the top level, a blank line sets off a new section.
      ...(column === 0 ? [''] : []),
      ...blockPair(added, after[added], style),
    ]);
    splices.push(...linesAfter(text, pair, { lines, column }, style));
  }

  if (!map.flow) {
    return [...splices, ...[...removed].flatMap((pair) => removeBlockPair(text, map, pair))];
  }
  const pairs = [...additions.values()].flat().map((key) => flowPair(key, after[key]));
  return [
    ...splices,
    ...removeFromFlow(text, map, removed),
    ...appendToFlow(text, map, pairs, style),
  ];
}

function newKeysByPredecessor(
  text: string,
  map: YAMLMap,
  before: Mapping,
  after: Mapping,
): Map<Pair | undefined, string[]> {
  const additions = new Map<Pair | undefined, string[]>();
  let predecessor = map.items.at(0);
  const openEnd = hasOpenEnd(text, map) ? map.items.at(-1) : undefined;
  for (const key of Object.keys(after)) {
    const own = ownPair(map, key);
    // A key that `<<:` brings in is changed by giving the mapping one of its own.
    if (own || before[key] === after[key]) predecessor = own ?? predecessor;
    else {
      const above = predecessor === openEnd ? map.items.at(-2) : predecessor;
      additions.set(above, [...(additions.get(above) ?? []), key]);
    }
  }
  return additions;
}

/** Gives a value to a key that has none: nothing after the colon, `null`, `~` or blank text. */
function fill(source: Source, map: YAMLMap, pair: Pair, blank: Scalar, edit: Edit): Splice[] {
  const { text, style } = source;
  const [start, end] = [startOf(blank), endOf(blank)];
  if (typeof edit.before === 'string') return [fillQuotes(text, blank, String(edit.after))];

  const colon = text.indexOf(':', endOf(pair.key)) + 1;
  const value = map.flow ? flowText(edit.after) : blockValue(keyOf(pair) ?? '', edit.after, style);
  if (typeof value === 'string') {
    return [start === end ? insertion(colon, ` ${value}`) : { start, end, text: value }];
  }
  const column = contentColumn(text, startOf(pair));
  const lines = linesAfter(text, pair, { lines: value, column }, style);
  const isOnKeyLine = /^ +$/.test(text.slice(colon, start));
  return start === end ? lines : [{ start: isOnKeyLine ? colon : start, end, text: '' }, ...lines];
}

function fillQuotes(text: string, blank: Scalar, value: string): Splice {
  const [start, end] = [startOf(blank), endOf(blank)];
  const quoted = doubleQuoted(value);
  const needsEscapes = quoted.slice(1, -1).replace(/\\(["\\])/g, '$1') !== value;
  if (text[start] === "'" && !needsEscapes) {
    return { start, end, text: `'${value.replaceAll("'", "''")}'` };
  }
  return { start, end, text: quoted };
}
