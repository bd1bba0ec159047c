import { isMap, isScalar, isSeq, type Pair, type Scalar, type YAMLMap, type YAMLSeq } from 'yaml';
import { linesAfter, removeBlockItem, removeBlockPair } from './block.ts';
import { appendToFlow, removeFromFlow } from './flow.ts';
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
import { asList, asMapping, REMOVED, type Mapping } from './value.ts';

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
  const [before, after] = [asList(edit.before), asList(edit.after)];
  const added = after.slice(before.length);
  const removed = list.items.filter((_, index) => after[index] === REMOVED);
  const within = list.items.flatMap((item, index) =>
    after[index] === REMOVED
      ? []
      : editNode(source, item, { before: before[index], after: after[index] }, key),
  );
  if (list.flow) {
    const appended = appendToFlow(text, list, added.map(flowText), style);
    return [...within, ...removeFromFlow(list, new Set(removed)), ...appended];
  }
  const spaced =
    added.length > 0 && (commonest(blankGaps(text, list)) ?? style.spacedLists.has(key));
  const lines = added.flatMap((item) => [...(spaced ? [''] : []), ...blockItem(item, style)]);
  return [
    ...within,
    ...removed.map((item) => removeBlockItem(text, list, item)),
    ...linesAfter(text, list, { lines, column: columnOf(text, startOf(list)) }, style),
  ];
}

function editMap(source: Source, map: YAMLMap, before: Mapping, after: Mapping): Splice[] {
  const { text, style } = source;
  const removed = new Set<Pair>();
  const splices: Splice[] = [];
  const additions = newKeysByPredecessor(map, before, after);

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
  return [...splices, ...removeFromFlow(map, removed), ...appendToFlow(text, map, pairs, style)];
}

function newKeysByPredecessor(
  map: YAMLMap,
  before: Mapping,
  after: Mapping,
): Map<Pair | undefined, string[]> {
  const additions = new Map<Pair | undefined, string[]>();
  let predecessor = map.items.at(0);
  for (const key of Object.keys(after)) {
    if (key in before) predecessor = ownPair(map, key) ?? predecessor;
    else additions.set(predecessor, [...(additions.get(predecessor) ?? []), key]);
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
