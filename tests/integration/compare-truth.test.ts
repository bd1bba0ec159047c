import { expect, test } from 'vitest';
import { editsOf, place } from './compare/case.ts';
import { casesFor } from './compare/cases/index.ts';
import { runsOn } from './compare/expectations.ts';
import { bagDifference, differs, isKey, keyedDifference, type Table } from './compare/truth.ts';

// The other compare suites trust this code, so its own answers are written out here.

const table = (...rows: [id: string | null, value: string | null][]): Table => ({
  columns: ['id', 'value'].map((name) => ({ name, type: 'text', kind: 'text' })),
  rows: rows.map(([id, value]) => ({ id, value })),
});

test('matched rows are modified, and the rest added or removed', () => {
  const before = table(['1', 'a'], ['2', null], ['3', 'c'], ['4', null]);
  const after = table(['2', 'null'], ['4', null], ['1', 'a'], ['5', 'e'], ['6', 'c']);
  const { rowsOf, ...rows } = keyedDifference(before, after, ['id'], ['id', 'value']);
  expect(rows).toEqual({ added: 2, removed: 1, modified: 1 });
  expect([rowsOf('id'), rowsOf('value')]).toEqual([0, 1]);
});

test('bags count each repeat, and ignore order and what is set aside', () => {
  const before = table(['1', 'a'], ['1', 'a'], ['1', 'a'], ['2', 'b']);
  const after = table(['2', 'b'], ['2', 'b'], ['1', 'a']);
  expect(bagDifference(before, after, ['id', 'value'])).toEqual({ added: 1, removed: 2 });
  const renumbered = table(['7', 'b'], ['8', 'a'], ['9', 'b']);
  expect([differs(after, renumbered, []), differs(after, renumbered, ['id'])]).toEqual([
    true,
    false,
  ]);
});

test('a key is there, unique and never null', () => {
  const rows = table(['1', 'a'], ['1', 'b'], ['2', 'a']);
  const keys = [['id'], ['id', 'value'], ['id', 'value', 'missing']];
  expect(keys.map((key) => isKey(rows, key))).toEqual([false, true, false]);
  expect(isKey(table(['1', 'a'], [null, 'b']), ['id'])).toBe(false);
});

test.skipIf(process.env.SIGNALFORGE_COMPARE_CASES)('an edit’s lines are the head’s', () => {
  const edit = editsOf({ '@m': 'a\nb\nc' });
  const placed = place('x', [edit('', 'b', 'B'), edit('', 'c', 'c\nd'), edit('', 'b\n', '')]);
  expect(placed.map(({ editedLines }) => editedLines.flat())).toEqual([
    ['models/x1_m.sql:2'],
    ['models/x2_m.sql:4'],
    ['models/x3_m.sql:1', 'models/x3_m.sql:2'],
  ]);
});

test.skipIf(process.env.SIGNALFORGE_COMPARE_CASES).each(['duckdb', 'postgres'] as const)(
  '%s runs at least 100 edits that change data, and 30 refactors',
  (warehouse) => {
    const { edits, refactors } = casesFor(warehouse);
    const changing = edits.filter(runsOn(warehouse)).filter(({ noEffect }) => !noEffect);
    expect(changing.length).toBeGreaterThanOrEqual(100);
    expect(refactors.filter(runsOn(warehouse)).length).toBeGreaterThanOrEqual(30);
  },
);
