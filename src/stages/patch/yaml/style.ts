import { isMap, isScalar, isSeq, visit, type Document, type YAMLSeq } from 'yaml';
import { columnOf, contentColumn, keyOf, lastLineEnd, startOf } from './positions.ts';

/** How a file is laid out, so that new lines look like their neighbours. */
export interface Style {
  readonly lineBreak: string;
  /** From a key to the keys of the mapping below it. */
  readonly mapIndent: number;
  /** From a key to the dashes of the list below it. */
  readonly listIndent: number;
  /** From a dash to its item. */
  readonly dashWidth: number;
  /** The keys whose lists have blank lines between items. */
  readonly spacedLists: ReadonlySet<string>;
  /** Null where the file has no tests. */
  readonly testsKey: string | null;
  /** Lists of bare test names are written `[unique, not_null]`. */
  readonly flowTests: boolean;
}

export const TESTS_KEYS = ['data_tests', 'tests'];

export const DEFAULT_STYLE: Style = {
  lineBreak: '\n',
  mapIndent: 2,
  listIndent: 2,
  dashWidth: 2,
  spacedLists: new Set(['models']),
  testsKey: null,
  flowTests: false,
};

/** The earliest wins a tie. */
export function commonest<T>(values: readonly T[]): T | undefined {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

export function detectStyle(text: string, document: Document, fallback: Style): Style {
  const mapIndents: number[] = [];
  const listIndents: number[] = [];
  const dashWidths: number[] = [];
  const testsKeys: string[] = [];
  const flowTests: boolean[] = [];
  const gaps = { models: [] as boolean[], columns: [] as boolean[] };

  visit(document, {
    Pair(_, pair) {
      const { value } = pair;
      const key = keyOf(pair) ?? '';
      if (TESTS_KEYS.includes(key) && isSeq(value) && value.items.length > 0) {
        testsKeys.push(key);
        if (value.items.every(isScalar)) flowTests.push(value.flow === true);
      }
      if (!(isMap(value) || isSeq(value)) || value.flow) return;
      const keyColumn = contentColumn(text, startOf(pair));
      if (isMap(value)) {
        mapIndents.push(contentColumn(text, startOf(value)) - keyColumn);
        return;
      }
      listIndents.push(columnOf(text, startOf(value)) - keyColumn);
      dashWidths.push(dashWidthOf(text, value));
      if (key === 'models' || key === 'columns') gaps[key].push(...blankGaps(text, value));
    },
  });

  const listIndent = commonest(listIndents.filter((indent) => indent >= 0));
  const spaced = Object.entries(gaps).filter(
    ([key, blanks]) => commonest(blanks) ?? fallback.spacedLists.has(key),
  );
  return {
    lineBreak: /\r?\n/.exec(text)?.[0] ?? fallback.lineBreak,
    mapIndent:
      commonest(mapIndents.filter((indent) => indent > 0)) ?? (listIndent || fallback.mapIndent),
    listIndent: listIndent ?? fallback.listIndent,
    dashWidth: commonest(dashWidths) ?? fallback.dashWidth,
    spacedLists: new Set(spaced.map(([key]) => key)),
    testsKey: commonest(testsKeys) ?? fallback.testsKey,
    flowTests: commonest(flowTests) ?? fallback.flowTests,
  };
}

function dashWidthOf(text: string, list: YAMLSeq): number {
  const dash = startOf(list);
  return /^- +(?=[^\s#])/.exec(text.slice(dash, dash + 10))?.[0].length ?? 2;
}

/** For each two neighbours in a block list, whether a blank line parts them. */
export function blankGaps(text: string, list: YAMLSeq): boolean[] {
  return list.items.slice(1).map((item, index) => {
    const between = text.slice(lastLineEnd(text, list.items[index]), startOf(item));
    return /\n[ \t]*\r?\n/.test(between);
  });
}
