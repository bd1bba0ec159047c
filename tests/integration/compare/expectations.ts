import { describe, expect, test } from 'vitest';
import type { Built } from './builds.ts';
import { isEdited, parentsOf, relationsOf, tableOf, type File, type Placed } from './case.ts';
import {
  bagDifference,
  columnOf,
  differs,
  isKey,
  keyedDifference,
  nullsIn,
  sharedColumns,
  type Table,
} from './truth.ts';
import type { Warehouse } from './words.ts';

/** Filled in by `beforeAll`, after the tests are declared. */
export interface Outcome {
  built: Built;
  items: Record<string, any>;
}

/** The fields of an item that a failure prints. */
const SHOWN = `edited status why key rows_before rows_after rows_added rows_removed rows_modified
  columns name rows nulls_before nulls_after`.split(/\s+/);

const setAsideIn = ({ open = [], random = [] }: Placed) => [...open, ...random];
const lower = (name: string) => name.toLowerCase();

function sidesOf(file: File, built: Built): [Table, Table] {
  return [built.before[tableOf(file)]!, built.after[tableOf(file)]!];
}

const hasChanged = (file: File, placed: Placed, built: Built) =>
  file.base === null || differs(...sidesOf(file, built), setAsideIn(placed));

/** What is edited, and each child of something that changed. */
function compared(placed: Placed, built: Built): File[] {
  const files = relationsOf(placed);
  const changed = files.filter((file) => hasChanged(file, placed, built)).map(({ name }) => name);
  return files.filter(
    (file) => isEdited(file, placed) || parentsOf(file.head).some((name) => changed.includes(name)),
  );
}

/** A column that is retyped within its kind, as from `int` to `bigint`, may be called either. */
function expectedColumns(
  item: any,
  before: Table,
  after: Table,
  rowsOf?: (name: string) => number,
) {
  const listed = new Map<string, any>(item.columns.map((each: any) => [lower(each.name), each]));
  const names = new Set([...before.columns, ...after.columns].map(({ name }) => name));
  return [...names].flatMap((name): [string, object][] => {
    const [was, is] = [columnOf(before, name), columnOf(after, name)];
    if (!was) return [[name, { status: 'added' }]];
    if (!is) return [[name, { status: 'removed' }]];
    const said = listed.get(name)?.status;
    if (said === 'unstable') return [[name, { status: said }]];
    const counts = {
      nulls_before: nullsIn(before, name),
      nulls_after: nullsIn(after, name),
      ...(rowsOf && { rows: rowsOf(name) }),
    };
    if (was.kind !== is.kind || (was.type !== is.type && said === 'retyped')) {
      return [[name, { status: 'retyped', ...counts }]];
    }
    // Without a key no row is matched, so a column need not be listed. One that is must differ.
    const { added, removed } = bagDifference(before, after, [name]);
    const isChanged = rowsOf ? rowsOf(name) > 0 : said && added + removed > 0;
    return isChanged ? [[name, { status: 'changed', ...counts }]] : [];
  });
}

function expectCounts(file: File, placed: Placed, { built, items }: Outcome): void {
  const item = items[file.name];
  const about = `${file.name}: ${JSON.stringify(item, SHOWN)}`;
  if (file.base === null) return void expect.soft(item.status, about).toBe('new');
  if (item.status === 'not-compared') return void expect.soft(item.why, about).toBe('compared');

  const [before, after] = sidesOf(file, built);
  const setAside = setAsideIn(placed);
  const key: string[] = item.key.map(lower);
  // Which rows an open `limit` keeps is up to each build, so a key among them cannot be matched.
  const matchable = key.length > 0 && !key.some((name) => placed.open?.includes(name));
  if (key.length > 0) {
    expect.soft([isKey(before, key), isKey(after, key)], about).toEqual([true, true]);
  }
  const shared = sharedColumns(before, after, setAside);
  const keyed = matchable ? keyedDifference(before, after, key, shared) : undefined;
  const { added, removed } = keyed ?? bagDifference(before, after, shared);
  expect.soft(item, about).toMatchObject({
    edited: isEdited(file, placed),
    status: hasChanged(file, placed, built) ? 'changed' : 'identical',
    rows_before: before.rows.length,
    rows_after: after.rows.length,
    rows_added: added,
    rows_removed: removed,
    rows_modified: key.length > 0 ? (keyed?.modified ?? 0) : null,
  });

  const listed = Object.fromEntries(item.columns.map((each: any) => [lower(each.name), each]));
  const expected = Object.fromEntries(expectedColumns(item, before, after, keyed?.rowsOf));
  expect.soft(Object.keys(listed).sort(), about).toEqual(Object.keys(expected).sort());
  expect.soft(listed, about).toMatchObject(expected);
  const unstable = Object.keys(listed).filter((name) => listed[name].status === 'unstable');
  expect.soft(setAside, about).toEqual(expect.arrayContaining(unstable));
  expect.soft(unstable, about).toEqual(expect.arrayContaining(placed.random ?? []));

  // Otherwise counting every change as bags would pass.
  const first = after.columns[0]!.name;
  const isId = first.endsWith('_id') && shared.includes(first);
  if (item.status === 'changed' && isId && isKey(before, [first]) && isKey(after, [first])) {
    expect.soft(key, `${about} has a key`).not.toEqual([]);
  }
}

function expectItems(placed: Placed, outcome: Outcome): void {
  const { built, items } = outcome;
  const changed = relationsOf(placed).some(
    (file) => file.base !== null && hasChanged(file, placed, built),
  );
  expect(changed, 'the two builds differ').toBe(!placed.noEffect);

  const expected = compared(placed, built);
  const reported = relationsOf(placed).filter(({ name }) => name in items);
  expect.soft(reported.map(({ name }) => name)).toEqual(expected.map(({ name }) => name));
  for (const file of expected.filter(({ name }) => name in items)) {
    if (placed.incrementalBranch) {
      expect(items[file.name].status).not.toBe('changed');
      expect(items[file.name].why).toMatch(/incremental/i);
    } else {
      expectCounts(file, placed, outcome);
    }
    if (placed.noEffect) expect.soft(items[file.name].regressions).toEqual([]);
  }
}

const effectiveEdits = ({ effective, editedLines, noEffect }: Placed) =>
  effective ?? (editedLines.length === 1 && !noEffect ? [0] : []);

/** An edited model names each edit that changed it. No model names a line that was not edited. */
function expectCauses(placed: Placed, { built, items }: Outcome): void {
  for (const file of compared(placed, built)) {
    if (file.base === null || !hasChanged(file, placed, built)) continue;
    const causes: any[] = items[file.name]?.causes ?? [];
    const about = `${file.name}: ${JSON.stringify(causes)}`;
    const named = causes.flatMap(({ location }) =>
      location ? [`${location.path}:${location.line}`] : [],
    );
    expect.soft(placed.editedLines.flat(), about).toEqual(expect.arrayContaining(named));
    if (!isEdited(file, placed) || file.kind === 'seed') continue;
    for (const lines of effectiveEdits(placed).map((index) => placed.editedLines[index]!)) {
      expect.soft(named, about).toContainEqual(expect.toBeOneOf(lines));
    }
  }
}

export const runsOn = (warehouse: Warehouse) => (placed: Placed) => !placed.notOn?.[warehouse];

/** Declares the tests of each case. One that the warehouse cannot run is skipped, with the reason. */
export function testCases(title: string, warehouse: Warehouse, cases: Placed[], outcome: Outcome) {
  if (cases.length === 0) return;
  describe(title, () => {
    for (const placed of cases) {
      const obstacle = placed.notOn?.[warehouse];
      test(placed.name, ({ skip }) => {
        skip(obstacle !== undefined, obstacle);
        expectItems(placed, outcome);
      });
      if (obstacle || effectiveEdits(placed).length === 0) continue;
      test(`${placed.name}: the cause`, () => expectCauses(placed, outcome));
    }
  });
}
