import type { Value } from '../../core/types/query.ts';
import { findAll, listAt, nameAt, nodeAt, unwrap, type Fields, type SqlNode } from '../ast.ts';
import { nameParts, resolveExpression } from './expression.ts';
import {
  columnOf,
  generatedFrom,
  partOf,
  unlistedIn,
  wholeRow,
  type Field,
  type Relation,
} from './relation.ts';
import { findSource, resolveName, type Scope } from './scope.ts';
import { namesAt } from './source.ts';
import { functionName, WIDE_GENERATORS } from './vocabulary.ts';

export interface SelectList extends Omit<Relation, 'rows'> {
  readonly aliases: ReadonlyMap<string, Value>;
  /** How many fields come before the first star that could not be expanded. */
  readonly certainPositions: number;
}

export function resolveSelectList(items: readonly SqlNode[], from: Scope): SelectList {
  const aliases = new Map<string, Value>();
  const scope = { ...from, aliases };
  const fields: Field[] = [];
  const stars: Relation[] = [];
  let certainPositions = Infinity;
  for (const item of items.map(unwrap)) {
    const expanded = item.star ? expandStar(item.star, scope) : unnamedColumns(item, scope);
    if (expanded) {
      if (!expanded.complete) certainPositions = Math.min(certainPositions, fields.length);
      stars.push(expanded);
      fields.push(...expanded.fields);
      continue;
    }
    for (const field of fieldsOfItem(item, scope)) {
      fields.push(field);
      aliases.set(field.name.toLowerCase(), field.value);
    }
  }
  const complete = stars.every((star) => star.complete);
  return { fields, aliases, certainPositions, complete, unlisted: unlistedIn(stars) };
}

/** `explode(m) as (key, value)` is one item and two columns. */
function fieldsOfItem(item: SqlNode, scope: Scope): Field[] {
  const field = resolveItem(item, scope);
  const names = namesAt(item.alias, 'column_aliases');
  const { pool } = scope.context.resolution;
  if (names.length === 0) return [field];
  return names.map((name) => ({ name, value: partOf(field.value, name, pool) }));
}

/** An expression without an alias has an empty name: each warehouse makes up its own. */
function resolveItem(item: SqlNode, scope: Scope): Field {
  const expression = nodeAt(item.alias, 'this') ?? item;
  const name = nameAt(item.alias, 'alias') ?? impliedName(expression, scope) ?? '';
  return { name, value: resolveExpression(expression, scope) };
}

function impliedName(expression: SqlNode, scope: Scope): string | undefined {
  const { castKeepsName } = scope.context.resolution.traits;
  const castOperand = castKeepsName ? nodeAt(expression.cast, 'this') : null;
  return nameParts(castOperand ?? expression)?.at(-1);
}

/** DuckDB's `COLUMNS(...)` and Spark's `inline(...)` stand for columns that the SQL does not name. */
function unnamedColumns(item: SqlNode, scope: Scope): Relation | null {
  const { traits, pool } = scope.context.resolution;
  if (WIDE_GENERATORS.has(functionName(item))) {
    return generatedFrom(resolveExpression(item, scope), null, pool);
  }
  if (!traits.hasColumnsExpression) return null;
  const calls = [...findAll(item, 'function'), ...findAll(item, 'columns')];
  if (!calls.some((call) => functionName(call) === 'columns')) return null;
  return generatedFrom(pool.untraced([wholeRow(scope.input, pool)]), null, pool);
}

function expandStar(star: Fields, scope: Scope): Relation {
  const { pool, named } = scope.context.resolution;
  const relation = starredRelation(nameAt(star, 'table'), scope);
  const excluded = namesAt(star, 'except').map((name) => name.split('.').at(-1) ?? name);
  for (const name of excluded) named.add(columnOf(relation, name, pool));

  const changed = new Map<string, Field>();
  for (const replacement of listAt(star, 'replace')) {
    const name = nameAt(replacement, 'alias') ?? '';
    const expression = nodeAt(replacement, 'this');
    const value = expression ? resolveExpression(expression, scope) : pool.untraced();
    changed.set(name.toLowerCase(), { name, value });
  }
  for (const pair of listAt(star, 'rename')) {
    const [from = '', to = ''] = listAt(pair).map((identifier) => nameAt(identifier) ?? '');
    const value = changed.get(from.toLowerCase())?.value ?? columnOf(relation, from, pool);
    changed.set(from.toLowerCase(), { name: to, value });
  }

  const removed = new Set(excluded.map((name) => name.toLowerCase()));
  const kept = relation.fields
    .filter((field) => !removed.has(field.name.toLowerCase()))
    .map((field) => changed.get(field.name.toLowerCase()) ?? field);
  const isGone = (name: string): boolean => removed.has(name) || changed.has(name);
  return {
    ...relation,
    fields: [...kept, ...[...changed.values()].filter((field) => !kept.includes(field))],
    unlisted: (name) => (isGone(name.toLowerCase()) ? [] : relation.unlisted(name)),
  };
}

function starredRelation(qualifier: string | null, scope: Scope): Relation {
  if (qualifier === null) return scope.input;
  const parts = qualifier.split('.');
  const source = findSource(scope, parts.at(-1) ?? '');
  if (source) return source.relation;
  return generatedFrom(resolveName(scope, parts), null, scope.context.resolution.pool);
}
