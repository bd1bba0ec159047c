import type { JoinRows, Rows, Value } from '../../core/types/query.ts';
import {
  conjuncts,
  isFields,
  listAt,
  nameAt,
  nodeAt,
  nodesAt,
  unwrap,
  type Fields,
  type SqlNode,
} from '../ast.ts';
import { tablesIn } from '../rows.ts';
import { isCall, partsOf } from '../values.ts';
import { resolveAll } from './expression.ts';
import {
  columnOf,
  listed,
  madeOptional,
  unlistedIn,
  type Field,
  type Relation,
} from './relation.ts';
import type { Context, Scope, Source } from './scope.ts';
import { namesAt, resolveSource, writtenName } from './source.ts';

const JOIN_TYPES: readonly (readonly [RegExp, JoinRows['type']])[] = [
  [/Semi|Anti/, 'filter'],
  [/AsOf/, 'nearest'],
  [/Left|OuterApply/, 'left'],
  [/Right/, 'right'],
  [/Full|Outer|Positional/, 'full'],
  [/Cross|Implicit|Lateral/, 'cross'],
];

/** The scope that a SELECT's FROM clause and joins give to the rest of it. */
export function resolveFrom(select: Fields, context: Context): Scope {
  const [first, ...others] = nodesAt(select, 'from', 'expressions');
  const nothing: Relation = {
    fields: [],
    complete: true,
    unlisted: () => [],
    rows: { kind: 'single' },
  };
  const empty = scopeOver(context, [], nothing);
  if (!first) return empty;
  const commas = others.map((item) => ({ this: item, kind: 'Cross' }));
  const joined = joinAll(resolveItem(first, empty), [...commas, ...listAt(select, 'joins')]);
  return listAt(select, 'lateral_views').filter(isFields).reduce(withLateralView, joined);
}

/** `lateral view explode(items) e as item` repeats each row once for each of its items. */
function withLateralView(left: Scope, view: Fields): Scope {
  const { this: generator, table_alias: alias, column_aliases } = view;
  const source = resolveSource({ lateral: { this: generator, alias, column_aliases } }, left);
  const isNamed = source.relation.fields.length > 0;
  const relation = { ...source.relation, complete: isNamed };
  const right = scopeOver(left.context, [{ ...source, relation }], relation);
  return sideBySide(left, right, [], { kind: 'generated', input: left.input.rows });
}

function scopeOver(context: Context, sources: readonly Source[], input: Relation): Scope {
  const over = { aggregates: input.rows, windows: input.rows };
  return { context, sources, input, aliases: new Map(), namedWindows: [], over };
}

/** An item is one source, or several joined inside parentheses. */
function resolveItem(item: SqlNode, before: Scope): Scope {
  const nested = unwrap(item).joined_table;
  const head = nodeAt(nested, 'left');
  if (!head) {
    const source = resolveSource(item, before);
    return scopeOver(before.context, [source], source.relation);
  }
  const joined = joinAll(resolveItem(head, before), listAt(nested, 'joins'));
  const alias = nameAt(nested, 'alias')?.toLowerCase();
  return alias ? { ...joined, sources: [{ alias, relation: joined.input }] } : joined;
}

function joinAll(start: Scope, joins: readonly unknown[]): Scope {
  return joins.filter(isFields).reduce(join, start);
}

function join(left: Scope, syntax: Fields): Scope {
  const item = nodeAt(syntax, 'this');
  if (!item) return left;
  const { context } = left;
  const { pool, joins } = context.resolution;
  const right = resolveItem(item, left);
  const kind = nameAt(syntax, 'kind') ?? '';
  const shared = kind.startsWith('Natural') ? commonNames(left, right) : namesAt(syntax, 'using');
  const rows = joinRows(syntax, shared, left, right);
  if (!joins.has(syntax)) {
    const name = writtenName(item) ?? right.sources[0]?.alias ?? '';
    joins.set(syntax, { syntax, item, name, relation: right.input, rows });
  }
  if (rows.type === 'filter') return scopeOver(context, left.sources, { ...left.input, rows });

  const optional = (side: Scope): Scope =>
    scopeOver(
      context,
      side.sources.map((source) => ({ ...source, relation: madeOptional(source.relation, pool) })),
      madeOptional(side.input, pool),
    );
  const leftSide = rows.type === 'full' || kind.endsWith('Right') ? optional(left) : left;
  const rightSide =
    ['full', 'left'].includes(rows.type) || kind === 'AsOfLeft' ? optional(right) : right;
  const merged = shared.map((name) => ({ name, value: mergedValue(name, rows, left, right) }));
  return sideBySide(leftSide, rightSide, merged, rows);
}

function commonNames(left: Scope, right: Scope): readonly string[] {
  const names = left.input.fields.map((field) => field.name);
  return names.filter((name) => listed(right.input, name).length > 0);
}

function joinRows(syntax: Fields, shared: readonly string[], left: Scope, right: Scope): JoinRows {
  const { pool, named } = left.context.resolution;
  const both = sideBySide(left, right, [], left.input.rows);
  const written = [nodeAt(syntax, 'on'), nodeAt(syntax, 'match_condition')].flatMap(conjuncts);
  const implied = shared.map((name) =>
    pool.call('eq', [columnOf(left.input, name, pool), columnOf(right.input, name, pool)]),
  );
  for (const condition of implied) named.add(condition);

  const conditions = [...implied, ...resolveAll(written, both)];
  const kind = nameAt(syntax, 'kind') ?? '';
  return {
    kind: 'join',
    type: JOIN_TYPES.find(([pattern]) => pattern.test(kind))?.[1] ?? 'inner',
    left: left.input.rows,
    right: right.input.rows,
    conditions,
    pairs: pairsAmong(conditions, left.input.rows, right.input.rows),
  };
}

function pairsAmong(conditions: readonly Value[], left: Rows, right: Rows): JoinRows['pairs'] {
  const leftTables = new Set(tablesIn(left));
  const rightTables = new Set(tablesIn(right));
  const sideOf = (value: Value): 'left' | 'right' | 'both' | null => {
    const tables = partsOf([value]).flatMap((part) => (part.kind === 'column' ? [part.table] : []));
    const readsLeft = tables.some((table) => leftTables.has(table));
    const readsRight = tables.some((table) => rightTables.has(table));
    if (readsLeft) return readsRight ? 'both' : 'left';
    return readsRight ? 'right' : null;
  };
  return conditions.flatMap((condition) => {
    const [a, b] = isCall(condition, 'eq', 'null_safe_eq') ? condition.args : [];
    if (!a || !b || a.kind === 'literal' || b.kind === 'literal') return [];
    // A side that reads no table, such as a generated date, belongs to whichever side is left over.
    const [sideA, sideB] = [sideOf(a), sideOf(b)];
    if (sideA === sideB || sideA === 'both' || sideB === 'both') return [];
    return sideA === 'left' || sideB === 'right'
      ? [{ left: a, right: b }]
      : [{ left: b, right: a }];
  });
}

/** The one column that USING makes of two. */
function mergedValue(name: string, rows: JoinRows, left: Scope, right: Scope): Value {
  const { pool } = left.context.resolution;
  const sides = [columnOf(left.input, name, pool), columnOf(right.input, name, pool)] as const;
  if (rows.type === 'full') return pool.call('coalesce', sides);
  return rows.type === 'right' ? sides[1] : sides[0];
}

function sideBySide(left: Scope, right: Scope, merged: readonly Field[], rows: Rows): Scope {
  const mergedByName = new Map(merged.map((field) => [field.name.toLowerCase(), field]));
  const mergedAs = (field: Field): Field | undefined => mergedByName.get(field.name.toLowerCase());
  const unmerged = (side: Scope): Field[] => side.input.fields.filter((field) => !mergedAs(field));
  const inPlace = left.context.resolution.traits.usingKeepsColumnOrder && left.input.complete;
  const leftFields = inPlace
    ? left.input.fields.map((field) => mergedAs(field) ?? field)
    : [...merged, ...unmerged(left)];
  return scopeOver(left.context, [...left.sources, ...right.sources], {
    fields: [...leftFields, ...unmerged(right)],
    complete: left.input.complete && right.input.complete,
    unlisted: unlistedIn([left.input, right.input]),
    rows,
  });
}
