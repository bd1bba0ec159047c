import type { Value } from '../../core/types/query.ts';
import {
  childrenOf,
  fieldsOf,
  kindOf,
  listAt,
  nameAt,
  nodeAt,
  nodesAt,
  nodesIn,
  unwrap,
  valueAt,
  type Fields,
  type SqlNode,
} from '../ast.ts';
import { conditionsIn } from '../rows.ts';
import { listed, wholeRow } from './relation.ts';
import { findSource, meaningsOf, resolveName, type Scope } from './scope.ts';
import { DATE_PARTS, functionName, HIDDEN_READS, isAggregate, QUERY_KINDS } from './vocabulary.ts';

type Resolver = (node: SqlNode, scope: Scope) => Value;

const RESOLVERS: Readonly<Record<string, Resolver>> = {
  column: reference,
  dot: reference,
  identifier: reference,
  var: keyword,
  star,
  literal,
  boolean: (node, scope) => scope.context.resolution.pool.literal(node.boolean?.value === true),
  null: (_node, scope) => scope.context.resolution.pool.literal(null),
  cast,
  try_cast: cast,
  safe_cast: cast,
  case: caseExpression,
  if_func: ifFunction,
  lambda,
  window_function: windowFunction,
};

export function resolveExpression(wrapped: SqlNode, scope: Scope): Value {
  const node = unwrap(wrapped);
  const kind = kindOf(node);
  if (QUERY_KINDS.has(kind)) return subquery(node, scope);
  return (RESOLVERS[kind] ?? (isAggregate(node) ? aggregate : call))(node, scope);
}

export function resolveAll(nodes: readonly SqlNode[], scope: Scope): Value[] {
  return nodes.map((node) => resolveExpression(node, scope));
}

/** An absent operand, such as a missing ELSE, is null. */
function operand(fields: Fields, name: string, scope: Scope): Value {
  const node = nodeAt(fields, name);
  return node ? resolveExpression(node, scope) : scope.context.resolution.pool.literal(null);
}

/** `a.b.c` as its parts; null for anything but a dotted name. */
export function nameParts(node: SqlNode): readonly string[] | null {
  const fields = fieldsOf(node);
  if (node.column || node.identifier) {
    return [nameAt(fields, 'table'), nameAt(fields, 'name')].filter((part) => part !== null);
  }
  const owner = node.dot ? nodeAt(fields, 'this') : null;
  const head = owner && nameParts(owner);
  return head && [...head, nameAt(fields, 'field') ?? ''];
}

function reference(node: SqlNode, scope: Scope): Value {
  const { pool } = scope.context.resolution;
  const parts = nameParts(node);
  if (!parts) return call(node, scope);
  const [name = ''] = parts;
  const byPosition = parts.some((part) => /^[#$]\d+$/.test(part));
  if (byPosition || parts.includes('*')) return pool.untraced([wholeRow(scope.input, pool)]);
  const isDatePart = parts.length === 1 && DATE_PARTS.has(name.toLowerCase());
  if (isDatePart && meaningsOf(scope, name).length === 0) return pool.literal(name.toLowerCase());
  return resolveName(scope, parts);
}

/** A bare word in a place where the parser expects a date part. It may yet be a column. */
function keyword(node: SqlNode, scope: Scope): Value {
  const { pool } = scope.context.resolution;
  const word = (nameAt(node.var, 'this') ?? '').toLowerCase();
  const columns = DATE_PARTS.has(word) ? listed(scope.input, word) : meaningsOf(scope, word);
  return pool.either([pool.literal(word), ...columns]) ?? pool.literal(word);
}

function star(node: SqlNode, scope: Scope): Value {
  const { pool } = scope.context.resolution;
  const qualifier = nameAt(node.star, 'table');
  if (qualifier === null) return wholeRow(scope.input, pool);
  const source = findSource(scope, qualifier);
  return source ? wholeRow(source.relation, pool) : resolveName(scope, qualifier.split('.'));
}

function literal(node: SqlNode, scope: Scope): Value {
  const { pool } = scope.context.resolution;
  const type = nameAt(node.literal, 'literal_type') ?? '';
  const text = nameAt(node.literal, 'value') ?? '';
  if (type === 'string') return pool.literal(text);
  if (type === 'number' && Math.abs(Number(text)) <= Number.MAX_SAFE_INTEGER) {
    return pool.literal(Number(text));
  }
  return pool.make({ kind: 'call', name: 'cast', detail: type }, [pool.literal(text)]);
}

function cast(node: SqlNode, scope: Scope): Value {
  const fields = fieldsOf(node);
  const type = nameAt(fields, 'to', 'name') ?? nameAt(fields, 'to', 'data_type') ?? '';
  return scope.context.resolution.pool.make(
    {
      kind: 'call',
      name: kindOf(node) === 'cast' ? 'cast' : 'try_cast',
      detail: type.toLowerCase(),
    },
    resolveAll(childrenOf(node), scope),
  );
}

function caseExpression(node: SqlNode, scope: Scope): Value {
  const { pool } = scope.context.resolution;
  const fields = fieldsOf(node);
  const tested = nodeAt(fields, 'operand') && operand(fields, 'operand', scope);
  const branches = resolveAll(nodesIn(fields.whens), scope).map((value, at) =>
    tested && at % 2 === 0 ? pool.call('eq', [tested, value]) : value,
  );
  return pool.make({ kind: 'case' }, [...branches, operand(fields, 'else_', scope)]);
}

function ifFunction(node: SqlNode, scope: Scope): Value {
  const args = ['condition', 'true_value', 'false_value'].map((name) =>
    operand(fieldsOf(node), name, scope),
  );
  return scope.context.resolution.pool.make({ kind: 'case' }, args);
}

/** Where `column -> 'key'` parses as a lambda too, a parameter keeps any other meaning it has. */
function lambda(node: SqlNode, scope: Scope): Value {
  const { pool, traits } = scope.context.resolution;
  const names = listAt(node.lambda, 'parameters').map((name) => nameAt(name) ?? '');
  if (traits.arrowIsAlwaysLambda) {
    const parameters = [...(scope.parameters ?? []), ...names.map((name) => name.toLowerCase())];
    return pool.call('lambda', resolveAll(childrenOf(node), { ...scope, parameters }));
  }
  const aliases = new Map(scope.aliases);
  for (const name of names) aliases.set(name.toLowerCase(), pool.call('parameter', []));
  const body = resolveAll(childrenOf(node), { ...scope, aliases });
  return pool.call('lambda', [...names.flatMap((name) => meaningsOf(scope, name)), ...body]);
}

function windowFunction(node: SqlNode, scope: Scope): Value {
  const { this: inner, ...clauses } = fieldsOf(node);
  const [applied] = nodesIn(inner);
  const specs = [clauses.over, ...inheritedWindows(clauses.over, scope.namedWindows)];
  const partition = resolveAll(
    specs.flatMap((spec) => nodesAt(spec, 'partition_by')),
    scope,
  );
  const order = specs
    .flatMap((spec) => listAt(spec, 'order_by'))
    .flatMap((item) =>
      resolveAll(nodesIn(valueAt(item, 'this')), scope).map((value) => ({
        value,
        descending: valueAt(item, 'desc') === true,
      })),
    );
  const operands = [...(applied ? operandsOf(applied) : []), ...nodesIn([clauses, specs.slice(1)])];
  const name = applied ? functionName(applied) : '';
  return scope.context.resolution.pool.make(
    { kind: 'window', name, partition, order, over: scope.over.windows },
    resolveAll(operands, scope),
    optionsOf(node),
  );
}

function operandsOf(node: SqlNode): readonly SqlNode[] {
  return nameParts(node) ? [node] : childrenOf(node);
}

function inheritedWindows(spec: unknown, windows: readonly unknown[]): readonly unknown[] {
  const name = nameAt(spec, 'window_name')?.toLowerCase();
  const found = windows.find((window) => nameAt(window, 'name')?.toLowerCase() === name);
  if (!found) return [];
  const inherited = valueAt(found, 'spec');
  const others = windows.filter((window) => window !== found);
  return [inherited, ...inheritedWindows(inherited, others)];
}

/** `count(*)`, `countif(c)` and `FILTER (WHERE c)` all become an aggregate of one expression. */
function aggregate(node: SqlNode, scope: Scope): Value {
  const { pool } = scope.context.resolution;
  const { filter, ...fields } = fieldsOf(node);
  const [first = pool.literal(1), ...others] = resolveAll(nodesIn(Object.values(fields)), scope);
  const onlyWhere = (value: Value, condition: Value): Value =>
    pool.make({ kind: 'case' }, [condition, value, pool.literal(null)]);

  const countsIf = kindOf(node) === 'count_if';
  const tested = countsIf ? onlyWhere(pool.literal(1), first) : first;
  const filtered = resolveAll(nodesIn(filter), scope).reduce(onlyWhere, tested);
  const name = countsIf ? 'count' : functionName(node);
  return pool.make(
    { kind: 'aggregate', name, distinct: fields.distinct === true, over: scope.over.aggregates },
    [filtered, ...others],
  );
}

function call(node: SqlNode, scope: Scope): Value {
  const { pool } = scope.context.resolution;
  const name = functionName(node);
  const args = resolveAll(childrenOf(node), scope);
  if (HIDDEN_READS.has(name)) return pool.untraced(args);
  const value = pool.make({ kind: 'call', name }, args, optionsOf(node));
  return fieldsOf(node).not === true ? pool.call('not', [value]) : value;
}

/** The settings that change a function's result without being expressions, such as a date part. */
function optionsOf(node: SqlNode): string {
  const { unit, field, position, over } = fieldsOf(node);
  const directions = listAt(over, 'order_by').map((item) => valueAt(item, 'desc'));
  const options = [unit, nameAt(field), position, ...directions].filter(Boolean);
  return options.length > 0 ? JSON.stringify(options) : '';
}

/** A subquery's result tells something of all that it selects and filters on. */
function subquery(node: SqlNode, scope: Scope): Value {
  const { pool, resolveQuery } = scope.context.resolution;
  const relation = resolveQuery(node, { ...scope.context, outer: scope });
  return pool.call('subquery', [wholeRow(relation, pool), ...conditionsIn(relation.rows)]);
}
