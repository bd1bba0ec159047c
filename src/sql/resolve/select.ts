import type { GroupRows, Rows, Value } from '../../core/types/query.ts';
import {
  conjuncts,
  listAt,
  nodeAt,
  nodesAt,
  nodesIn,
  valueAt,
  walk,
  type Fields,
  type SqlNode,
} from '../ast.ts';
import { partsOf } from '../values.ts';
import { nameParts, resolveAll, resolveExpression } from './expression.ts';
import { resolveFrom } from './from.ts';
import { listed, wholeRow, type Relation } from './relation.ts';
import type { Context, Scope } from './scope.ts';
import { resolveSelectList, type SelectList } from './select-list.ts';
import { functionName, isAggregate, QUERY_KINDS, ROW_GENERATORS } from './vocabulary.ts';

const SUBTOTALS = new Set(['rollup', 'cube', 'grouping sets', 'grouping_sets']);

export function resolveSelect(select: Fields, context: Context): Relation {
  const from = resolveFrom(select, context);
  const items = nodesAt(select, 'expressions');

  // Aggregates and windows point at the rows that they run over, while WHERE and GROUP BY may
  // name the select list. So the steps are made first, and their lists are filled in afterwards.
  const where: Value[] = [];
  const keys: Value[] = [];
  const having: Value[] = [];
  const filtered = select.where_clause ? filter(from.input.rows, where) : from.input.rows;
  const grouped = isGrouped(select, items) ? group(filtered, 'group by', keys) : filtered;
  const summarised = hasSubtotals(select) ? generated(grouped) : grouped;
  const windowed = select.having ? filter(summarised, having) : summarised;

  const over = { aggregates: filtered, windows: windowed };
  const listScope = { ...from, namedWindows: listAt(select, 'windows'), over };
  const list = resolveSelectList(items, listScope);
  const scope = { ...listScope, aliases: list.aliases };
  where.push(...conditionsOf(select.where_clause, scope));
  keys.push(...groupKeys(select, list, scope, filtered));
  having.push(...conditionsOf(select.having, scope));
  for (const node of nodesIn(select.order_by)) selected(node, list, scope);

  const { pool } = context.resolution;
  const relation = { ...list, rows: finalRows(select, windowed, list, scope) };
  if (select.kind === 'VALUE' || select.connect) {
    const everything = pool.untraced([wholeRow(relation, pool)]);
    return { fields: [], complete: false, unlisted: () => [everything], rows: generated(windowed) };
  }
  return relation;
}

function filter(input: Rows, conditions: readonly Value[]): Rows {
  return { kind: 'filter', input, conditions };
}

function group(input: Rows, by: GroupRows['by'], keys: readonly Value[]): Rows {
  return { kind: 'group', by, input, keys };
}

function generated(input: Rows): Rows {
  return { kind: 'generated', input };
}

function conditionsOf(clause: unknown, scope: Scope): Value[] {
  return resolveAll(conjuncts(nodeAt(clause, 'this')), scope);
}

/** Whether any item holds such a node outside of windows and subqueries. */
function holds(items: readonly SqlNode[], matches: (node: SqlNode) => boolean): boolean {
  let found = false;
  for (const item of items) {
    walk(item, (node) => {
      found ||= matches(node);
      return !found && !node.window_function && !QUERY_KINDS.has(functionName(node));
    });
  }
  return found;
}

function isGrouped(select: Fields, items: readonly SqlNode[]): boolean {
  return Boolean(select.group_by) || holds(items, isAggregate);
}

function hasSubtotals(select: Fields): boolean {
  return nodesIn(select.group_by).some((node) => SUBTOTALS.has(functionName(node)));
}

function groupKeys(select: Fields, list: SelectList, scope: Scope, input: Rows): Value[] {
  const written = nodesAt(select, 'group_by', 'expressions');
  if (written.length > 0 || valueAt(select, 'group_by', 'all') !== true) {
    return written.map((node) => selected(node, list, scope));
  }
  const isSummary = (part: Value): boolean => part.kind === 'aggregate' && part.over === input;
  const values = list.fields.map((field) => field.value);
  const unknown = list.complete ? [] : [scope.context.resolution.pool.untraced()];
  return [...values.filter((value) => !partsOf([value]).some(isSummary)), ...unknown];
}

/** An item of GROUP BY, ORDER BY or DISTINCT ON, which may point into the select list. */
function selected(node: SqlNode, list: SelectList, scope: Scope): Value {
  const { traits, pool } = scope.context.resolution;
  if (node.literal?.literal_type === 'number') {
    const position = Number(node.literal.value);
    const field = position <= list.certainPositions ? list.fields[position - 1] : null;
    return field?.value ?? pool.untraced();
  }
  const [name, field] = nameParts(node) ?? [];
  const alias = name && !field ? list.aliases.get(name.toLowerCase()) : undefined;
  const isShadowed = !traits.groupByPrefersAlias && listed(scope.input, name ?? '').length > 0;
  return alias && !isShadowed ? alias : resolveExpression(node, scope);
}

function finalRows(select: Fields, input: Rows, list: SelectList, scope: Scope): Rows {
  let rows = select.qualify ? filter(input, conditionsOf(select.qualify, scope)) : input;
  const makesRows = (node: SqlNode): boolean => ROW_GENERATORS.has(functionName(node));
  if (holds(nodesAt(select, 'expressions'), makesRows)) rows = generated(rows);

  const distinctOn = nodesAt(select, 'distinct_on').map((node) => selected(node, list, scope));
  if (distinctOn.length > 0) rows = group(rows, 'distinct on', distinctOn);
  else if (select.distinct) rows = distinctRows({ ...list, rows }, scope.context);
  return limited(select, rows);
}

export function distinctRows(relation: Relation, context: Context): Rows {
  const unknown = relation.complete ? [] : [context.resolution.pool.untraced()];
  const values = relation.fields.map((field) => field.value);
  return group(relation.rows, 'distinct', [...values, ...unknown]);
}

export function limited(query: Fields, input: Rows): Rows {
  const isLimited = ['limit', 'offset', 'fetch', 'top', 'sample'].some((name) => query[name]);
  return isLimited ? { kind: 'subset', input } : input;
}
