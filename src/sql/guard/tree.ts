import type { Dialect } from '../../core/types/warehouse.ts';
import { code } from '../../core/words.ts';
import {
  fieldsOf,
  kindOf,
  listAt,
  nameAt,
  nodeAt,
  nodesAt,
  nodesIn,
  valueAt,
  type Fields,
  type SqlNode,
} from '../ast.ts';
import { allowedFunctions, notAllowed } from './functions.ts';
import { CALL_LIKE_SYNTAX, QUERY_KINDS, SAFE_KINDS } from './kinds.ts';
import { RELATION } from './references.ts';
import { Refused } from './refused.ts';

/** What the walk met, to compare with the text: the parser keeps some clauses unparsed. */
export interface Seen {
  selects: number;
  relations: number;
  /** Tables and CTEs that name their columns, as in `t(a, b)`, which reads like a call. */
  readonly aliasesWithColumns: Set<string>;
}

interface Walk {
  readonly dialect: Dialect;
  readonly functions: ReadonlySet<string>;
  readonly seen: Seen;
}

export function checkTree(statement: SqlNode, dialect: Dialect): Seen {
  if (!QUERY_KINDS.has(kindOf(statement))) throw new Refused('it is not a SELECT');
  const seen = { selects: 0, relations: 0, aliasesWithColumns: new Set<string>() };
  checkNode(statement, new Set(), { dialect, functions: allowedFunctions(dialect), seen });
  return seen;
}

function checkNode(node: SqlNode, outerCtes: ReadonlySet<string>, walk: Walk): void {
  const kind = kindOf(node);
  const { with: withClause, ...fields } = fieldsOf(node);
  const ctes = checkCtes(withClause, outerCtes, walk);

  if (kind === 'select') checkSelect(fields, walk);
  else if (kind === 'table') checkTable(fields, ctes, walk);
  else if (kind === 'function' || kind === 'aggregate_function') checkCall(fields, walk);
  else if (kind === 'method_call') throw new Refused(notAllowed(`.${nameAt(fields, 'method')}`));
  else if (kind === 'dot' && walk.dialect.traits.dotCanCallFunction) {
    // Postgres reads `(x).f` as the call `f(x)`.
    throw new Refused(notAllowed(nameAt(fields, 'field') ?? ''));
  } else if (!QUERY_KINDS.has(kind) && !SAFE_KINDS.has(kind) && !walk.functions.has(kind)) {
    throw new Refused(`it uses ${code(kind)}, which is not allowed in a test`);
  }

  if (listAt(fields, 'column_aliases').length > 0) {
    walk.seen.aliasesWithColumns.add(nameAt(fields, 'alias')?.toLowerCase() ?? '');
  }
  for (const child of nodesIn(Object.values(fields))) checkNode(child, ctes, walk);
}

/** A CTE sees only those before it: inside itself, its own name is a real table's. */
function checkCtes(clause: unknown, outer: ReadonlySet<string>, walk: Walk): ReadonlySet<string> {
  if (valueAt(clause, 'recursive') === true) throw new Refused('it is recursive');
  let visible = outer;
  for (const cte of listAt(clause, 'ctes')) {
    const body = nodeAt(cte, 'this');
    if (!body || !(QUERY_KINDS.has(kindOf(body)) || kindOf(body) === 'values')) {
      throw new Refused('one of its CTEs is not a SELECT');
    }
    checkNode(body, visible, walk);
    visible = new Set([...visible, storedName(valueAt(cte, 'alias'), walk.dialect)]);
    if (listAt(cte, 'columns').length > 0) {
      walk.seen.aliasesWithColumns.add(nameAt(cte, 'alias')?.toLowerCase() ?? '');
    }
  }
  return visible;
}

function storedName(identifier: unknown, dialect: Dialect): string {
  const name = nameAt(identifier, 'name') ?? '';
  const ignoresCase = dialect.traits.quotedNamesIgnoreCase;
  if (!ignoresCase && valueAt(identifier, 'quoted') === true) return name;
  // Warehouses differ on the case of other letters, so those must match exactly.
  return name.replace(/[a-z]+/gi, (ascii) => dialect.fold(ascii.toLowerCase()));
}

function checkSelect(fields: Fields, walk: Walk): void {
  walk.seen.selects += 1;
  if (fields.into != null) throw new Refused('it writes a table');
  if (listAt(fields, 'locks').length > 0) throw new Refused('it locks rows');
  const joined = listAt(fields, 'joins').map((join) => nodeAt(join, 'this'));
  const opened = listAt(fields, 'lateral_views').map((view) => nodeAt(view, 'this'));
  for (const source of [...nodesAt(fields, 'from', 'expressions'), ...joined, ...opened]) {
    checkSource(source, walk);
  }
}

function checkSource(source: SqlNode | null, walk: Walk): void {
  const kind = source ? kindOf(source) : '';
  const fields = source ? fieldsOf(source) : {};
  if (kind === 'table' || kind === 'values' || QUERY_KINDS.has(kind)) return;
  if (['alias', 'lateral', 'paren'].includes(kind))
    return checkSource(nodeAt(fields, 'this'), walk);
  if (kind === 'joined_table') {
    for (const part of [fields, ...listAt(fields, 'joins')]) {
      checkSource(nodeAt(part, part === fields ? 'left' : 'this'), walk);
    }
    return;
  }
  const name = (kind === 'function' && nameAt(fields, 'name')?.toLowerCase()) || kind;
  // In Postgres, `x.f` is the call `f(x)` where `x` is the alias of a function.
  const { arrayOpeners, dotCanCallFunction } = walk.dialect.traits;
  if (!arrayOpeners.includes(name) || dotCanCallFunction)
    throw new Refused(`it reads from ${code(name)}, which is not a table of the project`);
}

function checkTable(fields: Fields, ctes: ReadonlySet<string>, walk: Walk): void {
  const parts = ['catalog', 'schema', 'name'].flatMap((part) => nameAt(fields, part) ?? []);
  if (parts.length === 1 && parts[0] === RELATION) {
    walk.seen.relations += 1;
  } else if (parts.length !== 1 || !ctes.has(storedName(fields.name, walk.dialect))) {
    const advice = `only ${code('this')}, ${code('ref()')} and ${code('source()')} may name a table`;
    throw new Refused(`it reads ${code(parts.join('.'))}, and ${advice}`);
  }
}

function checkCall(fields: Fields, { functions, dialect }: Walk): void {
  const written = nameAt(fields, 'name')?.toLowerCase() ?? '';
  const name = dialect.traits.hasSafePrefix ? written.replace(/^safe\./, '') : written;
  if (!functions.has(name) && !CALL_LIKE_SYNTAX.has(name)) throw new Refused(notAllowed(written));
}
