import type { JoinRows, Rows, Value } from '../../../../core/types/query.ts';
import { code } from '../../../../core/words.ts';
import { drivingTable, stepsIn } from '../../../../sql/rows.ts';
import { isConstant, required } from '../../../../sql/values.ts';
import {
  isNamedAfter,
  looksLikeKey,
  ownKeysByName,
  subjectOf,
  suggestsParts,
  wordsOf,
} from '../names.ts';
import { covers } from './carriers.ts';
import type { Key, KeyContext } from './key.ts';

/** A join seen from the side that drives it, which for a right join is the right. */
export interface Sides {
  readonly main: Rows;
  readonly other: Rows;
  readonly mainValues: readonly Value[];
  readonly otherValues: readonly Value[];
}

/**
 * `lookup` finds at most one row. `meant-as-lookup` could find several, but the model is not
 * written for that: it is where a grain breaks. `widens` adds rows on purpose.
 */
export type JoinRole = 'lookup' | 'meant-as-lookup' | 'widens' | 'unclear';

export function sidesOf(join: JoinRows): Sides {
  const lefts = join.pairs.map((pair) => pair.left);
  const rights = join.pairs.map((pair) => pair.right);
  return join.type === 'right'
    ? { main: join.right, other: join.left, mainValues: rights, otherValues: lefts }
    : { main: join.left, other: join.right, mainValues: lefts, otherValues: rights };
}

interface Reading {
  readonly role: JoinRole;
  readonly key: Key | null;
}

export function readJoin(join: JoinRows, outer: readonly Value[], context: KeyContext): Reading {
  const sides = sidesOf(withWhereEqualities(join, outer));
  const conditions = [...outer, ...join.conditions];
  const keepsUnmatched = join.type !== 'inner' && join.type !== 'cross';
  const main = context.keyOf(sides.main, keepsUnmatched ? outer : conditions);
  if (join.type === 'filter' || join.type === 'nearest') return { role: 'lookup', key: main };

  const other = context.keyOf(sides.other, conditions);
  if (join.type === 'full') return { role: 'unclear', key: fullJoinKey(sides, main, other) };
  if (findsOneRow(sides, other, context)) {
    const atRisk = main?.atRisk || other?.atRisk;
    return { role: 'lookup', key: main && { ...main, atRisk } };
  }
  if (main?.values.length === 0) return { role: 'widens', key: other };

  const added = other?.values.filter((value) => !covers(sides.otherValues, [value])) ?? [];
  const role = intendedRole(sides, main, added, context);
  if (role === 'meant-as-lookup') {
    const doubted = main?.doubted || !isSurelyLookup(sides, main, other, context);
    return { role, key: main && { ...main, atRisk: true, doubted } };
  }
  if (role === 'unclear' || !main || !other) return { role, key: null };
  const isOneToMany = sides.mainValues.length > 0 && covers(sides.mainValues, main.values);
  const key: Key = {
    values: isOneToMany && !keepsUnmatched ? other.values : [...main.values, ...added],
    reason: `the join to ${code(otherName(sides, context) || 'a subquery')} adds rows`,
    guessed: main.guessed || other.guessed,
    doubted: main.doubted || other.doubted,
  };
  return { role, key };
}

/** `from a, b where a.id = b.id` has its join condition in the WHERE clause. */
function withWhereEqualities(join: JoinRows, conditions: readonly Value[]): JoinRows {
  if (join.type !== 'cross') return join;
  const rightSteps = new Set<Rows>(stepsIn(join.right));
  const isRight = (value: Value): boolean => value.kind === 'column' && rightSteps.has(value.table);
  const pairs = conditions.flatMap((condition) => {
    const [a, b] = condition.kind === 'call' && condition.name === 'eq' ? condition.args : [];
    if (!a || !b || isRight(a) === isRight(b) || isConstant(a) || isConstant(b)) return [];
    return isRight(b) ? [{ left: a, right: b }] : [{ left: b, right: a }];
  });
  return { ...join, pairs };
}

function findsOneRow(sides: Sides, key: Key | null, context: KeyContext): boolean {
  const table = drivingTable(sides.other);
  const isPlain = stepsIn(sides.other).every(({ kind }) => kind === 'table' || kind === 'filter');
  const keys = [...(key ? [key] : []), ...(table && isPlain ? context.tableKeys(table) : [])];
  return keys.some(({ values }) => covers(sides.otherValues, values));
}

/** Both sides keyed by the join's columns give one row for each value of either. */
function fullJoinKey(sides: Sides, main: Key | null, other: Key | null): Key | null {
  if (!main || !other) return null;
  const isOneToOne =
    covers(sides.mainValues, main.values) && covers(sides.otherValues, other.values);
  const values = [...main.values, ...other.values];
  return isOneToOne ? { values, reason: 'both sides of its full join have that key' } : null;
}

function otherName(sides: Sides, context: KeyContext): string {
  const table = drivingTable(sides.other);
  return (table && context.nodeOf(table)?.name) ?? '';
}

/** Tells a join that is meant to add rows from one that does so by mistake. */
function intendedRole(
  sides: Sides,
  main: Key | null,
  added: readonly Value[],
  context: KeyContext,
): JoinRole {
  const showsAdded =
    added.length > 0 && added.every((value) => context.outputsFor(value).length > 0);
  const isNamedForMain = namedColumn(main, context) !== undefined;

  if (sides.mainValues.length === 0) {
    const makesRows = stepsIn(sides.other).some((step) => step.kind === 'generated');
    return isNamedForMain && !makesRows && !showsAdded ? 'meant-as-lookup' : 'widens';
  }
  if (isNamedForOther(sides, added, context)) return 'widens';
  if (isNamedForMain) return 'meant-as-lookup';
  if (showsAdded) return 'unclear';
  const isOnOwnKey = !main || covers(sides.mainValues, main.values);
  return isOnOwnKey && suggestsParts(context.node.name) && (main?.values.length ?? 1) === 1
    ? 'unclear'
    : 'meant-as-lookup';
}

/** The output column that is the whole key and that the model's name points to. */
function namedColumn(key: Key | null, context: KeyContext): string | undefined {
  const [only, second] = key?.values ?? [];
  const names = only && !second ? context.outputsFor(only) : [];
  return names.find((name) => context.namedKeys.includes(name));
}

/**
 * Nobody joins a summary, or a table by its apparent key, to get more rows. A join to a table's
 * own rows could be meant to, unless the model's name rules that out.
 */
function isSurelyLookup(
  sides: Sides,
  main: Key | null,
  other: Key | null,
  context: KeyContext,
): boolean {
  const named = namedColumn(main, context);
  if (other?.grouped || (named && isNamedAfter(context.node.name, named))) return true;
  const isOnOwnKey = !main || covers(sides.mainValues, main.values);
  return !other && !isOnOwnKey && sides.mainValues.length > 0 && !hasSeveralKeys(sides, context);
}

/** As a table that links products to tags has. */
function hasSeveralKeys(sides: Sides, context: KeyContext): boolean {
  const columns = [...(drivingTable(sides.other)?.columns.keys() ?? [])];
  const keys = columns.filter(looksLikeKey);
  return (
    keys.length > sides.otherValues.length &&
    ownKeysByName(otherName(sides, context), keys).length === 0
  );
}

/** As `order_payments` is, where it joins orders to payments. */
function isNamedForOther(sides: Sides, added: readonly Value[], context: KeyContext): boolean {
  const subject = subjectOf(context.node.name);
  const mainTable = drivingTable(sides.main);
  const mainWords = subjectOf((mainTable && context.nodeOf(mainTable)?.name) ?? '');
  const addedWords = added
    .map(required)
    .flatMap((value) => (value.kind === 'column' ? wordsOf(value.name) : []));
  const isSummary = stepsIn(sides.other).some((step) => step.kind === 'group');
  const otherWords = isSummary ? [] : subjectOf(otherName(sides, context)).slice(-1);
  return [...otherWords, ...addedWords].some(
    (word) => subject.includes(word) && !mainWords.includes(word),
  );
}
