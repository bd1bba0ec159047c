import type { Rows, Value } from '../../core/types/query.ts';
import {
  fieldsOf,
  kindOf,
  listAt,
  nameAt,
  nodeAt,
  nodesAt,
  unwrap,
  valueAt,
  type Fields,
  type SqlNode,
} from '../ast.ts';
import { resolveAll } from './expression.ts';
import { resolveFrom } from './from.ts';
import { candidates, generatedFrom, renamed, wholeRow, type Relation } from './relation.ts';
import type { Context } from './scope.ts';
import { distinctRows, limited, resolveSelect } from './select.ts';
import { namesAt } from './source.ts';

/**
 * Each mention of a CTE is resolved afresh, so that the two sides of a self-join differ. Past this
 * many mentions they share values, or CTEs that each read the last one twice would never finish.
 */
const MAX_CTE_COPIES = 12;

export function resolveQuery(wrapped: SqlNode, outer: Context): Relation {
  const node = unwrap(wrapped);
  const query = fieldsOf(node);
  const context = withCtes(query.with, outer);
  switch (kindOf(node)) {
    case 'select':
      return resolveSelect(query, context);
    case 'subquery': {
      const inner = resolveAt(query, 'this', context);
      return { ...inner, rows: limited(query, inner.rows) };
    }
    case 'union':
      return union(query, context);
    case 'intersect':
    case 'except':
      return difference(query, context);
    case 'values':
      return valuesList(query, context);
    default:
      return unknownRelation(context);
  }
}

function resolveAt(fields: unknown, name: string, context: Context): Relation {
  const node = nodeAt(fields, name);
  return node ? resolveQuery(node, context) : unknownRelation(context);
}

function unknownRelation({ resolution }: Context): Relation {
  return generatedFrom(resolution.pool.untraced(), null, resolution.pool);
}

function withCtes(clause: unknown, outer: Context): Context {
  const isRecursive = valueAt(clause, 'recursive') === true;
  return listAt(clause, 'ctes').reduce<Context>(
    (context, cte) => withCte(cte, isRecursive, context),
    outer,
  );
}

function withCte(cte: unknown, isRecursive: boolean, before: Context): Context {
  const name = nameAt(cte, 'alias')?.toLowerCase();
  const binding = (resolve: () => Relation): Context => ({
    ...before,
    findCte: (wanted) => (wanted.toLowerCase() === name ? resolve() : before.findCte(wanted)),
  });
  const inside = isRecursive ? binding(() => unknownRelation(before)) : before;

  let copies = 0;
  let last: Relation | undefined;
  return binding(() => {
    if (last && copies >= MAX_CTE_COPIES) {
      return { ...last, rows: { kind: 'generated', input: last.rows } };
    }
    copies += 1;
    last = renamed(resolveAt(cte, 'this', inside), namesAt(cte, 'columns'), before.resolution.pool);
    return last;
  });
}

/** A chain of the same kind of union, as one list. */
function branchesOf(query: Fields): readonly SqlNode[] {
  const [left, right] = [nodeAt(query, 'left'), nodeAt(query, 'right')];
  if (!left || !right) return [];
  const inner = left.union;
  const continues =
    inner && !inner.with && inner.all === query.all && !inner.by_name && !query.by_name;
  return [...(continues ? branchesOf(inner) : [left]), right];
}

function union(query: Fields, context: Context): Relation {
  const { pool } = context.resolution;
  const branches = branchesOf(query).map((branch) => resolveQuery(branch, context));
  const [first = unknownRelation(context)] = branches;
  const complete = branches.every((branch) => branch.complete);
  const isByName = query.by_name === true || query.corresponding === true;
  const linesUp = complete && branches.every(({ fields }) => fields.length === first.fields.length);

  const valueNamed = (name: string): Value => {
    const values = branches.map((branch) => pool.either(candidates(branch, name)));
    if (isByName)
      return pool.make(
        { kind: 'union' },
        values.map((v) => v ?? pool.literal(null)),
      );
    // Columns line up by position, which an unexpanded star hides.
    return pool.untraced(values.filter((value) => value !== null));
  };
  const valueInPosition = (at: number): Value =>
    pool.make(
      { kind: 'union' },
      branches.flatMap((branch) => branch.fields[at]?.value ?? []),
    );

  const names = isByName ? namesInAny(branches) : first.fields.map((field) => field.name);
  const fields = names.map((name, at) => ({
    name,
    value: linesUp && !isByName ? valueInPosition(at) : valueNamed(name),
  }));
  const rows: Rows = {
    kind: 'union',
    branches: branches.map((branch) => branch.rows),
    columns: fields.map((field) => field.value),
  };
  const all: Relation = {
    fields,
    complete: isByName ? complete : first.complete,
    unlisted: (name) => [valueNamed(name)],
    rows,
  };
  return { ...all, rows: limited(query, query.all ? rows : distinctRows(all, context)) };
}

function namesInAny(branches: readonly Relation[]): readonly string[] {
  const fields = branches.flatMap((branch) => branch.fields);
  return [...new Map(fields.map(({ name }) => [name.toLowerCase(), name])).values()];
}

/** INTERSECT and EXCEPT keep some of the left side's rows, chosen by the right side's values. */
function difference(query: Fields, context: Context): Relation {
  const { pool } = context.resolution;
  const left = resolveAt(query, 'left', context);
  const right = resolveAt(query, 'right', context);
  const linesUp = left.complete && right.complete;
  const chosen = (value: Value, at: number): Value => {
    const other = linesUp ? right.fields[at]?.value : null;
    return pool.call('compared', [value, other ?? wholeRow(right, pool)]);
  };
  return {
    fields: left.fields.map((field, at) => ({ ...field, value: chosen(field.value, at) })),
    complete: left.complete,
    unlisted: (name) => left.unlisted(name).map((value) => chosen(value, -1)),
    rows: { kind: 'subset', input: left.rows },
  };
}

function valuesList(query: Fields, context: Context): Relation {
  const { pool, traits } = context.resolution;
  const scope = resolveFrom({}, context);
  const rows = listAt(query, 'expressions').map((row) =>
    resolveAll(nodesAt(row, 'expressions'), scope),
  );
  const fields = (rows[0] ?? []).map((_value, at) => ({
    name: traits.valuesColumnName(at),
    value: pool.make(
      { kind: 'union' },
      rows.flatMap((row) => row[at] ?? []),
    ),
  }));
  return { fields, complete: true, unlisted: () => [], rows: { kind: 'generated', input: null } };
}
